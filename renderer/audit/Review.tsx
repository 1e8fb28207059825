import { type ReactElement, type ReactNode, useState } from 'react';
import { queryFields } from '#shared/audit/query';
import { stillOpen } from '#shared/audit/still-open';
import type { Typed } from '#shared/office/fields';
import type { State } from '#shared/office/state';
import type { Instant } from '#shared/time/local-time';
import { useEntries } from '../api/entries';
import { EntryList } from '../books/EntryList';
import { FieldList } from '../forms/FieldList';

const { review, from, to, unreviewed } = queryFields;

interface Props {
  state: State;
  now: Instant;
  ofGuest: boolean;
  selected: number | undefined;
  onSelect: (seq: number) => void;
  detail: ReactNode;
}

/** What the operations head is asked to look at. */
export function Review({ state, now, ofGuest, selected, onSelect, detail }: Props): ReactElement {
  const [filter, setFilter] = useState<Typed>({ review: 'any', unreviewed: true });
  const found = useEntries({ ...filter, review: filter.review || 'any', book: 'all' }, ofGuest);
  const open = stillOpen(state, now).filter(({ kind }) => ['any', '', kind].includes(String(filter.review)));
  return (
    <>
      <search className="card filters">
        <FieldList
          fields={{ review, from, to, unreviewed }}
          values={filter}
          onChange={(change) => setFilter({ ...filter, ...change })}
        />
      </search>
      <div className="columns grow">
        <div className="card stack">
          {open.length > 0 && (
            <ul className="notice warning scroll still-open" aria-label="Sin cerrar">
              {open.map(({ seq, kind, text }) => (
                <li key={`${kind}${seq}`}>
                  <button type="button" className="link" onClick={() => onSelect(seq)}>
                    {text}
                  </button>
                </li>
              ))}
            </ul>
          )}
          <EntryList
            label="Hallazgos"
            found={found}
            selected={selected}
            onSelect={({ seq }) => onSelect(seq)}
            empty="No hay asientos por revisar."
          />
        </div>
        {detail}
      </div>
    </>
  );
}
