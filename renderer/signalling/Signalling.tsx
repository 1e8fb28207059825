import './signalling.css';
import { type ReactElement, useMemo, useState } from 'react';
import { formatPk } from '#shared/line/pk';
import { toTyped } from '#shared/office/fields';
import { byId } from '#shared/office/ids';
import {
  ELEMENT_KINDS,
  type Element,
  elementFields,
  isSignal,
  STATUSES,
  sayElement,
  workingStopSignals,
} from '#shared/signalling/installation';
import { PRACTICE, passingOf, sayDoubt } from '#shared/signalling/passing';
import { reviewInstallation, sayResult } from '#shared/signalling/review/review';
import { LEVELS, WORDINGS } from '#shared/signalling/review/survey';
import { useOffice } from '../api/desk-store';
import { PrepareButton } from '../desk/PrepareButton';
import { ActButton } from '../forms/ActButton';
import { ListButtons } from '../lists/ListButtons';
import { SignallingButton } from '../office/OfficeButton';
import { Panel } from '../panel/Panel';
import { Print } from '../ui/Action';
import { Card, Facts, Table } from '../ui/Table';
import { Tabs } from '../ui/Tabs';
import { BlockBench } from './BlockBench';
import { SignallingLayer } from './SignallingLayer';

function ElementCard({ element }: { element: Element }): ReactElement {
  const { state, may } = useOffice();
  const which = { element: element.id };
  return (
    <Card title={sayElement(element)}>
      <Facts
        facts={[
          ['Vía', element.track],
          ['PK', formatPk(element.pk)],
          ['Estado', STATUSES[element.status]],
        ]}
      />
      {element.doubt && (
        <p className="notice danger">
          {sayDoubt(state, element)}. {PRACTICE}.
        </p>
      )}
      <div className="row">
        <ActButton act="element" typed={toTyped(elementFields, element)}>
          Cambiar
        </ActButton>
        {isSignal(element.kind) && (
          <ActButton act={element.doubt ? 'signal-cleared' : 'signal-doubtful'} typed={which} />
        )}
        {may('chief') && element.track <= 2 && workingStopSignals(state).includes(element) && (
          <PrepareButton proposal={passingOf(element)} />
        )}
        <ActButton act="remove-element" typed={which} />
      </div>
    </Card>
  );
}

function Installed(): ReactElement {
  const { state } = useOffice();
  const [selected, setSelected] = useState<string>();
  const element = byId(state.elements, selected);
  return (
    <>
      <Panel
        state={state}
        overlay={(drawing) => <SignallingLayer drawing={drawing} onPick={({ id }) => setSelected(id)} />}
      />
      <div className="columns grow">
        <Card
          title="Elementos"
          actions={
            <>
              <ActButton act="element">Añadir</ActButton>
              <ListButtons name="signalling" act="import-elements" />
            </>
          }
        >
          <Table
            label="Elementos"
            items={state.elements.toSorted((a, b) => a.track - b.track || a.pk - b.pk)}
            empty="Aún no hay ninguno. Añádalos, o importe su lista."
            isSelected={(row) => row === element}
            columns={[
              [
                'Nombre',
                ({ id }) => (
                  <button key={id} type="button" className="link" onClick={() => setSelected(id)}>
                    {id}
                  </button>
                ),
              ],
              ['Elemento', ({ kind }) => ELEMENT_KINDS[kind]],
              ['Vía', ({ track }) => track],
              ['PK', ({ pk, to }) => `${formatPk(pk)}${to === undefined ? '' : ` – ${formatPk(to)}`}`],
              ['Estado', ({ status, doubt }) => doubt ?? STATUSES[status]],
            ]}
          />
        </Card>
        {element ? (
          <ElementCard element={element} />
        ) : (
          <Card title="Elemento">
            <p className="quiet">
              Elija uno. En el panel: hueco, fuera de servicio; pálido, en pruebas; macizo, en servicio.
            </p>
          </Card>
        )}
      </div>
    </>
  );
}

function Review(): ReactElement {
  const { state } = useOffice();
  const [wording, setWording] = useState<keyof typeof WORDINGS>('current');
  const [all, setAll] = useState(false);
  const measurements = useMemo(() => reviewInstallation(state, wording), [state, wording]);
  const count = (met: boolean | null): number => measurements.filter((it) => it.met === met).length;
  return (
    <Card
      title={`No cumplen: ${count(false)} · sin comprobar: ${count(null)} · cumplen: ${count(true)}`}
      actions={
        <>
          <Tabs label="Redacción" tabs={WORDINGS} current={wording} onChange={setWording} />
          <label className="tick">
            <input type="checkbox" checked={all} onChange={({ target }) => setAll(target.checked)} />
            Ver lo que cumple
          </label>
          <Print name="review" id={wording}>
            PDF
          </Print>
        </>
      }
    >
      <Table
        label="Revisión"
        items={measurements.filter(({ met }) => all || !met)}
        empty=""
        columns={[
          [
            'Resultado',
            (it) => (
              <span
                key={it.rule}
                className={`tag ${it.met === false ? (it.level === 'must' ? 'danger' : 'warning') : it.met ? 'clear' : 'free'}`}
              >
                {sayResult(it)}
              </span>
            ),
          ],
          ['Exigencia', ({ level }) => LEVELS[level]],
          ['Elemento', ({ subject }) => subject],
          ['Regla', ({ rule }) => rule],
          ['Medido', ({ measured }) => measured],
          ['Pedido', ({ required }) => required],
          ['Fuente', ({ source }) => source],
        ]}
      />
    </Card>
  );
}

const TABS = { installed: 'Lo instalado', review: 'Revisión', block: 'Bloqueo' };
const PARTS = { installed: Installed, review: Review, block: BlockBench };

export function Signalling(): ReactElement {
  const [tab, setTab] = useState<keyof typeof TABS>('installed');
  const Part = PARTS[tab];
  return (
    <div className="screen">
      <header className="row">
        <h1>Pruebas de señalización</h1>
        <Tabs label="Vista" tabs={TABS} current={tab} onChange={setTab} />
        <p className="quiet push">Una ayuda: no manda ningún equipo ni libera vía.</p>
        <SignallingButton>Ajustes</SignallingButton>
      </header>
      <Part />
    </div>
  );
}
