import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { inForce } from '#shared/circulation/in-force';
import type { Entry } from '#shared/office/entry';
import type { State } from '#shared/office/state';
import { dateAndTime } from '#shared/time/local-time';
import { get } from '../api/client';
import { useSource } from '../api/entries';
import { EntryDetail } from '../books/EntryDetail';
import { Panel } from '../panel/Panel';
import { Action } from '../ui/Action';
import { DateInput } from '../ui/DateInput';
import { Card } from '../ui/Table';

interface Past {
  state: State;
  entry: Entry | null;
  last: number;
}

interface Props {
  seq: number;
  onChange: (seq: number) => void;
  ofGuest: boolean;
}

/** The panel as it was after any entry, on the line of that day. */
export function Moment({ seq, onChange, ofGuest }: Props): ReactElement {
  const { key, suffix } = useSource(ofGuest);
  const [instant, setInstant] = useState('');
  const { data, error } = useQuery({
    queryKey: ['moment', ...key, seq],
    queryFn: () => get<Past>(`/api/moments/${seq}${suffix}`),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  if (!data) return <p className={error ? 'notice danger' : 'quiet'}>{error?.message ?? 'Cargando…'}</p>;
  const { state, entry, last } = data;
  const at = Math.min(seq, last);
  const goToInstant = async (): Promise<void> =>
    onChange((await get<Past>(`/api/moments?at=${encodeURIComponent(instant)}${suffix.replace('?', '&')}`)).state.seq);
  return (
    <>
      <div className="row notice warning">
        <strong>
          Pasado: tras el asiento {state.seq} de {last}
          {entry && `, ${dateAndTime(entry.at)}`}
          {state.edition && ` · edición ${state.edition.number} de la línea`}
        </strong>
        <button type="button" className="push" disabled={at <= 1} onClick={() => onChange(at - 1)}>
          Anterior
        </button>
        <button type="button" disabled={at >= last} onClick={() => onChange(at + 1)}>
          Siguiente
        </button>
        <DateInput kind="datetime" aria-label="Instante" value={instant} onChange={setInstant} />
        <Action run={goToInstant}>Ir a ese instante</Action>
      </div>
      <Panel state={state} />
      <div className="columns even grow">
        <Card title={`Asiento ${state.seq}`}>
          <EntryDetail seq={state.seq} ofGuest={ofGuest} onSelect={(row) => onChange(row.seq)} />
        </Card>
        <Card title="En vigor entonces">
          <p className="quiet">De servicio: {state.duty?.chief.name ?? 'nadie'}.</p>
          <ul className="stack">
            {inForce(state).map((item) => (
              <li key={item.key}>{item.text}</li>
            ))}
          </ul>
        </Card>
      </div>
    </>
  );
}
