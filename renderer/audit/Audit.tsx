import { type ReactElement, useState } from 'react';
import { queryFields } from '#shared/audit/query';
import type { Typed } from '#shared/office/fields';
import { readFields } from '#shared/office/reading';
import { initialState } from '#shared/office/state';
import { post } from '../api/client';
import { useOffice } from '../api/desk-store';
import { useEntries } from '../api/entries';
import { EntryDetail } from '../books/EntryDetail';
import { EntryList } from '../books/EntryList';
import { Custody } from '../custody/Custody';
import { Jobs } from '../custody/Jobs';
import { upload } from '../custody/Restore';
import { Action, FileAction } from '../ui/Action';
import { Card } from '../ui/Table';
import { Tabs } from '../ui/Tabs';
import { Filters } from './Filters';
import { Moment } from './Moment';
import { Review } from './Review';

const READING_TABS = { search: 'Buscar', review: 'Hallazgos', moment: 'El panel en el pasado' };
const TABS = { ...READING_TABS, custody: 'Sellos y copias' };

export function OpenGuest(): ReactElement {
  const [job, setJob] = useState<string | null>(null);
  return (
    <>
      <FileAction run={async (file) => setJob(await upload('/api/guest', file))}>
        Abrir la copia de otra oficina
      </FileAction>
      <Jobs only={job} />
    </>
  );
}

function Auditor({ ofGuest }: { ofGuest: boolean }): ReactElement {
  const { state: own, guest, now, may } = useOffice();
  const state = ofGuest ? (guest?.state ?? initialState) : own;
  const [tab, setTab] = useState<keyof typeof TABS>(
    location.hash.endsWith('/copias') && !ofGuest ? 'custody' : 'search',
  );
  const [filter, setFilter] = useState<Typed>({});
  const [selected, setSelected] = useState<number>();
  const reading = readFields(queryFields, filter);
  const problems = reading.ok ? [] : reading.problems;
  const readable = Object.entries(filter).filter(([name]) => !problems.some(({ path }) => path[0] === name));
  const found = useEntries(Object.fromEntries(readable), ofGuest);

  const detail = (
    <Card
      title={selected ? `Asiento ${selected}` : 'Asiento'}
      actions={
        selected && (
          <button type="button" onClick={() => setTab('moment')}>
            Ver el panel de entonces
          </button>
        )
      }
    >
      {selected ? (
        <EntryDetail seq={selected} ofGuest={ofGuest} onSelect={({ seq }) => setSelected(seq)} />
      ) : (
        <p className="quiet">Elija un asiento de la lista.</p>
      )}
    </Card>
  );
  return (
    <div className="screen">
      <header className="row">
        <h1>Auditoría</h1>
        <Tabs label="Vista" tabs={ofGuest ? READING_TABS : TABS} current={tab} onChange={setTab} />
        <div className="row push">
          {ofGuest ? (
            <Action run={() => post('/api/guest/close')}>Cerrar la copia</Action>
          ) : (
            may('head', 'auditor') && <OpenGuest />
          )}
        </div>
      </header>
      {guest && ofGuest && (
        <p className={`notice ${guest.verdict.ok ? 'clear' : 'danger'}`}>
          <strong>
            Solo lectura: «{guest.file}»{guest.state && `, de la oficina de ${guest.state.office.name}`}
            {guest.state?.register.drill && ' (simulacro)'}.
          </strong>{' '}
          {guest.verdict.message}
        </p>
      )}
      {tab === 'search' && (
        <>
          <Filters
            state={state}
            values={filter}
            problems={problems}
            onChange={(change) => setFilter({ ...filter, ...change })}
          />
          <div className="columns grow">
            <div className="card stack">
              <EntryList
                label="Asientos"
                found={found}
                selected={selected}
                onSelect={({ seq }) => setSelected(seq)}
                empty="Ningún asiento cumple esos filtros."
              />
            </div>
            {detail}
          </div>
        </>
      )}
      {tab === 'review' && (
        <Review
          state={state}
          now={ofGuest ? state.at : now}
          ofGuest={ofGuest}
          selected={selected}
          onSelect={setSelected}
          detail={detail}
        />
      )}
      {tab === 'moment' && <Moment seq={selected ?? state.seq} onChange={setSelected} ofGuest={ofGuest} />}
      {tab === 'custody' && <Custody />}
    </div>
  );
}

export function Audit(): ReactElement {
  const { guest } = useOffice();
  return <Auditor key={guest?.file ?? ''} ofGuest={guest !== null} />;
}
