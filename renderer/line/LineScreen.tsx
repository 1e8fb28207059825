import { type ReactElement, useMemo, useState } from 'react';
import { signalWarnings } from '#shared/line/fixed-signals';
import { layoutWarnings } from '#shared/line/layout-checks';
import { SIGNAL_KINDS, SIGNAL_MARKS } from '#shared/line/line';
import { initialState } from '#shared/office/state';
import { shortDate } from '#shared/time/local-time';
import { useOffice } from '../api/desk-store';
import { EntryCard } from '../books/EntryCard';
import { ActButton } from '../forms/ActButton';
import { Panel } from '../panel/Panel';
import { Print } from '../ui/Action';
import { Findings } from '../ui/Findings';
import { Card, Facts } from '../ui/Table';
import { LineEditor } from './LineEditor';
import { SurveyLayer } from './SurveyLayer';

function Published(): ReactElement {
  const { line } = useOffice().state;
  const drawn = useMemo(() => ({ ...initialState, line }), [line]);
  return (
    <>
      <Panel layoutOnly state={drawn} overlay={(drawing) => <SurveyLayer drawing={drawing} />} />
      <div className="columns even grow">
        <Card title="Señales fijas">
          <Facts
            facts={Object.entries(SIGNAL_MARKS).map(([kind, mark]) => [
              SIGNAL_KINDS[kind as keyof typeof SIGNAL_KINDS],
              mark,
            ])}
          />
          <Findings title="Por revisar" tone="warning" findings={[...layoutWarnings(line), ...signalWarnings(line)]} />
        </Card>
        <EntryCard
          title="Ediciones"
          query={{ text: 'edición línea', book: 'register' }}
          empty="No hay ediciones posteriores a la apertura del registro."
        />
      </div>
    </>
  );
}

export function LineScreen(): ReactElement {
  const { state, may } = useOffice();
  const { edition } = state;
  const [editing, setEditing] = useState(!edition && may('head'));
  return (
    <div className="screen">
      <header className="row">
        <h1>Línea</h1>
        <p className="quiet">{edition ? `Edición ${edition.number}, del ${shortDate(edition.day)}` : 'Sin publicar'}</p>
        {!editing && (
          <div className="row push">
            {edition && <ActButton act="advance-railhead" />}
            {edition && <ActButton act="track-state" />}
            {may('head') && (
              <button type="button" onClick={() => setEditing(true)}>
                Editar la línea
              </button>
            )}
            {edition && <Print name="diagram">Diagrama en PDF</Print>}
          </div>
        )}
      </header>
      {editing ? <LineEditor onClose={() => setEditing(false)} /> : <Published />}
    </div>
  );
}
