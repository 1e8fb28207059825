import { memo, type ReactElement } from 'react';
import { EntryCard } from './EntryCard';

/** The latest entries of both books, beside the form. */
export const BookColumn = memo(
  (): ReactElement => (
    <EntryCard title="Libro" label="Últimos asientos" query={{}} empty="Aún no hay asientos." className="book-column" />
  ),
);
