import { Fault } from '../ui/Fault';
import './books.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, useEffect, useRef } from 'react';
import type { Row } from '#shared/api/views';
import { nameOfCode } from '#shared/office/codes';
import { WAYS } from '#shared/office/entry';
import { codesOf } from '#shared/office/findings';
import { dayOfStamp, timeOfStamp, weekdayDate } from '#shared/time/local-time';
import type { Found } from '../api/entries';

interface LineProps {
  row: Row;
  selected: boolean;
  onSelect: (row: Row) => void;
}

export function EntryLine({ row, selected, onSelect }: LineProps): ReactElement {
  const voided = row.rectifiedBy.some(({ voids }) => voids);
  const flagged = row.warnings.filter(({ code }) => ['clock-went-back', 'read-back-late', 'long-open'].includes(code));
  return (
    <button
      type="button"
      className={`entry ${row.way} ${voided ? 'voided' : ''}`}
      aria-current={selected}
      onClick={() => onSelect(row)}
    >
      <span className="row">
        <strong>
          {timeOfStamp(row.at)} {row.act.startsWith('T.') && row.act}
        </strong>
        <span className="quiet">{row.refusals ? 'Intento rechazado' : WAYS[row.way]}</span>
        {row.spokenAt && <span className="tag warning">Del papel</span>}
        {codesOf([...(row.refusals ?? []), ...row.anomalies, ...flagged]).map((code) => (
          <span key={code} className="tag danger">
            {nameOfCode(code)}
          </span>
        ))}
        {row.rectifiedBy.map(({ seq, voids }) => (
          <span key={seq} className="tag danger">
            {voids ? 'Anulado' : 'Rectificado'} por el asiento {seq}
          </span>
        ))}
        {row.review && <span className="tag clear">Revisado</span>}
        <span className="quiet push">asiento {row.seq}</span>
      </span>
      <span className="text">{row.text}</span>
    </button>
  );
}

interface Props {
  label: string;
  found: Found;
  selected?: number;
  onSelect: (row: Row) => void;
  empty: string;
}

/** Newest first, under day headings. Only what is in view is drawn, and more is fetched as the end nears. */
export function EntryList({ label, found, selected, onSelect, empty }: Props): ReactElement {
  const { rows, fetchMore, error, loading } = found;
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 64,
    getItemKey: (index) => rows[index]?.seq ?? index,
    overscan: 8,
  });
  const items = list.getVirtualItems();
  const nearEnd = (items.at(-1)?.index ?? 0) >= rows.length - 20;
  useEffect(() => {
    if (nearEnd) fetchMore?.();
  }, [nearEnd, fetchMore]);

  return (
    <div ref={scroller} className="entry-list scroll grow">
      <Fault message={error?.message} />
      {!rows.length && !error && !loading && <p className="quiet day">{fetchMore ? 'Buscando…' : empty}</p>}
      <ol aria-label={label} style={{ height: list.getTotalSize() }}>
        {items.map(({ key, index, start }) => {
          const row = rows[index];
          if (!row) return null;
          const day = dayOfStamp(row.at);
          return (
            <li key={key} ref={list.measureElement} data-index={index} style={{ transform: `translateY(${start}px)` }}>
              {day !== dayOfStamp(rows[index - 1]?.at ?? '') && <p className="caption day">{weekdayDate(day)}</p>}
              <EntryLine row={row} selected={row.seq === selected} onSelect={onSelect} />
            </li>
          );
        })}
      </ol>
    </div>
  );
}
