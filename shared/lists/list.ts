import type { Fields, Typed } from '../office/fields';
import type { State } from '../office/state';
import type { Column } from './cells';

/** A list that an office keeps in Excel: how its rows are read, and what the office has of it. */
export interface List {
  title: string;
  fields: Fields;
  columns: Record<string, Column>;
  /** Columns that the file must have, though a row may leave them empty. Those of required fields go without saying. */
  expected?: string[];
  /** Two rows with one key must say the same, and count as one. */
  keyOf: (row: Typed) => string;
  /** What is wrong with a row as a whole. */
  check?: (row: Typed) => [field: string, message: string] | undefined;
  /** For exports, with values as they are stored. */
  rowsOf: (state: State) => Typed[];
}
