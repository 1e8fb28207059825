import { type ReactElement, useState } from 'react';
import type { Typed } from '#shared/office/fields';
import { useEntries } from '../api/entries';
import { EntryDialog } from './EntryDialog';
import { EntryList } from './EntryList';

interface Props {
  title: string;
  /** Of the list, where it is not the title. */
  label?: string;
  query: Typed;
  empty: string;
  className?: string;
}

/** The entries that match a query, each of which opens in a dialog. */
export function EntryCard({ title, label = title, query, empty, className = '' }: Props): ReactElement {
  const [selected, setSelected] = useState<number | null>(null);
  return (
    <section className={`card stack ${className}`} aria-label={title}>
      <h2>{title}</h2>
      <EntryList label={label} found={useEntries(query)} onSelect={({ seq }) => setSelected(seq)} empty={empty} />
      <EntryDialog seq={selected} onChange={setSelected} />
    </section>
  );
}
