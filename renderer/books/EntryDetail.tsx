import type { ReactElement } from 'react';
import type { Row } from '#shared/api/views';
import { nameOfAct } from '#shared/office/catalogue';
import { BOOKS } from '#shared/office/entry';
import { sayParty } from '#shared/people/person';
import { dateAndTime } from '#shared/time/local-time';
import { useThread } from '../api/entries';
import { ActButton } from '../forms/ActButton';
import { Print } from '../ui/Action';
import { Findings } from '../ui/Findings';
import { Speeds } from '../ui/Speeds';
import { Facts } from '../ui/Table';
import { EntryLine } from './EntryList';

interface Props {
  seq: number;
  onSelect: (row: Row) => void;
  ofGuest?: boolean;
}

/** An entry in full, with its thread: request, grant, release and whatever else names them. */
export function EntryDetail({ seq, onSelect, ofGuest = false }: Props): ReactElement | null {
  const thread = useThread(seq, ofGuest);
  const row = thread.find((other) => other.seq === seq);
  if (!row) return null;
  const repeated = thread.find(({ act, links, refusals }) => act === 'read-back' && !refusals && links.includes(seq));
  const linked = thread.filter(({ act }) => act !== 'read-back');
  const facts: [string, string | null | undefined][] = [
    ['Tipo', nameOfAct(row.act)],
    ['Libro', row.book ? BOOKS[row.book] : 'Fuera de los libros'],
    ['Anotado', `${dateAndTime(row.at)} (UTC${row.at.slice(19)})`],
    ['Cursado en papel', row.spokenAt && dateAndTime(row.spokenAt)],
    ['Para', row.recipient && sayParty(row.recipient)],
    ['Cuenta', row.account],
    ['Repetido', repeated && dateAndTime(repeated.at)],
  ];
  return (
    <div className="stack">
      <p className="notice">{row.text}</p>
      <Facts facts={facts.filter(([, value]) => value)} />
      <Findings title="Se rechazó por" tone="danger" findings={row.refusals ?? []} />
      <Findings title="Anomalías" tone="danger" findings={row.anomalies} />
      <Findings title="Avisos" tone="warning" findings={row.warnings} />
      <Speeds speeds={row.speeds} />
      {row.review && (
        <p className="notice clear">
          <strong>Revisado{row.review.account && ` por ${row.review.account}`}:</strong> {row.review.text}
        </p>
      )}
      {!ofGuest && (
        <div className="row">
          {row.book && (
            <ActButton act="rectify" typed={{ entry: seq }}>
              Rectificar
            </ActButton>
          )}
          <ActButton act="review" typed={{ entry: seq }} />
          {row.book && (
            <ActButton act="incident" typed={{ entry: seq }}>
              Enlazar un incidente
            </ActButton>
          )}
          {row.book && (
            <ActButton act="signal-fault" typed={{ entry: seq }}>
              Enlazar una señal
            </ActButton>
          )}
          {row.act === 'take-over' && row.book && (
            <Print name="handover" id={seq}>
              Relevo en PDF
            </Print>
          )}
        </div>
      )}
      {linked.length > 1 && (
        <>
          <h3 className="caption">Asientos enlazados</h3>
          <ol aria-label="Asientos enlazados">
            {linked.map((other) => (
              <li key={other.seq}>
                <EntryLine row={other} selected={other.seq === seq} onSelect={onSelect} />
              </li>
            ))}
          </ol>
        </>
      )}
    </div>
  );
}
