import { memo, type ReactElement, useState } from 'react';
import { useEntries } from '../api/entries';
import { EntryDialog } from './EntryDialog';
import { EntryList } from './EntryList';

/** The latest entries of both books, beside the form. */
export const BookColumn = memo((): ReactElement => {
  const [selected, setSelected] = useState<number | null>(null);
  return (
    <section className="card stack book-column" aria-label="Libro">
      <h2>Libro</h2>
      <EntryList
        label="Últimos asientos"
        found={useEntries({})}
        onSelect={({ seq }) => setSelected(seq)}
        empty="Aún no hay asientos."
      />
      <EntryDialog seq={selected} onChange={setSelected} />
    </section>
  );
});
