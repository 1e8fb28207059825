import { formatPk } from '../line/pk';
import type { Typed } from '../office/fields';
import { readFields } from '../office/reading';
import { type Cell, isWholeMetres, keyOf, type PkHabits, readCell, textIn } from './cells';
import type { List } from './list';

/** A header is looked for among this many rows, which leaves room for titles above it. */
export const HEADER_WITHIN = 30;

export interface Layout {
  headerRow: number;
  /** For each column of the file, the field that it holds. */
  fields: (string | null)[];
}

export interface Fault {
  /** From 1, as the spreadsheet numbers it. */
  row: number;
  column: string;
  message: string;
}

export interface Interpretation {
  /** As a form would hold them, ready for a command. */
  rows: Typed[];
  faults: Fault[];
}

const fieldTitled = (list: List, cell: Cell): string | null =>
  Object.entries(list.columns).find(([, { titles }]) =>
    titles.some((title) => keyOf(title) === keyOf(textIn(cell))),
  )?.[0] ?? null;

export const matchedCount = ({ fields }: Layout): number => new Set(fields.filter(Boolean)).size;

/** The row that names most of the list's columns or, if none names any, the first that has several cells. */
export function findLayout(list: List, table: readonly Cell[][]): Layout {
  const candidates = table
    .slice(0, HEADER_WITHIN)
    .map((row, headerRow) => ({ headerRow, fields: row.map((cell) => fieldTitled(list, cell)) }));
  const fallback = candidates.find(
    ({ headerRow }) => (table[headerRow] ?? []).filter((cell) => textIn(cell)).length > 1,
  ) ?? { headerRow: 0, fields: [] };
  return candidates.reduce((best, next) => (matchedCount(next) > matchedCount(best) ? next : best), fallback);
}

export const titleOf = (list: List, field: string): string => list.columns[field]?.titles[0] ?? field;
export const columnLetter = (index: number): string =>
  (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

function headerFaults(list: List, { headerRow, fields }: Layout): Fault[] {
  return Object.entries(list.fields).flatMap(([name, { schema }]) => {
    const count = fields.filter((field) => field === name).length;
    const needed = !schema.safeParse(undefined).success || list.expected?.includes(name);
    const message = count > 1 ? 'Hay dos columnas con este dato.' : !count && needed ? 'Falta esta columna.' : null;
    return message ? [{ row: headerRow + 1, column: titleOf(list, name), message }] : [];
  });
}

function pkHabits(list: List, layout: Layout, body: readonly Cell[][]): PkHabits {
  const pks = body.flatMap((row) =>
    row.filter((_, index) => list.fields[layout.fields[index] ?? '']?.control === 'pk').map(textIn),
  );
  return {
    inMetres: pks.some(isWholeMetres),
    inKilometres: pks.some((text) => /[+.,]/.test(text) && !isWholeMetres(text)),
  };
}

function readRow(
  list: List,
  layout: Layout,
  cells: readonly Cell[],
  habits: PkHabits,
): { values?: Typed; faults: [field: string, message: string][] } {
  const faults: [string, string][] = [];
  const typed: Typed = {};
  for (const [index, name] of layout.fields.entries()) {
    const [field, column, cell] = [list.fields[name ?? ''], list.columns[name ?? ''], cells[index] ?? null];
    if (!name || !field || !column || !textIn(cell)) continue;
    const reading = readCell(cell, field, column, habits);
    if ('fault' in reading) faults.push([name, reading.fault]);
    else typed[name] = reading.value;
  }
  const reading = readFields(list.fields, typed);
  const unread = reading.ok ? [] : reading.problems.filter(({ path }) => !faults.some(([name]) => name === path[0]));
  faults.push(...unread.map(({ path, message }): [string, string] => [String(path[0]), message]));
  const whole = reading.ok && !faults.length ? list.check?.(reading.value) : undefined;
  return {
    values: reading.ok && !faults.length && !whole ? reading.value : undefined,
    faults: whole ? [whole] : faults,
  };
}

const asTyped = (list: List, values: Typed): Typed =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      list.fields[name]?.control === 'pk' && typeof value === 'number' ? formatPk(value) : value,
    ]),
  );

/** Reads every row, and reports every fault by row and column. Nothing is to be stored unless there are none. */
export function interpret(list: List, table: readonly Cell[][], layout: Layout): Interpretation {
  const faults = headerFaults(list, layout);
  if (faults.length) return { rows: [], faults };
  const header = table[layout.headerRow] ?? [];
  const spelling = (cells: readonly Cell[]): string =>
    cells
      .map((cell) => keyOf(textIn(cell)))
      .join('|')
      .replace(/\|+$/, '');
  const habits = pkHabits(list, layout, table.slice(layout.headerRow + 1));
  const rows = new Map<string, { row: number; values: Typed }>();

  for (const [index, cells] of table.entries()) {
    const row = index + 1;
    if (index <= layout.headerRow || !cells.some((cell) => textIn(cell)) || spelling(cells) === spelling(header))
      continue;
    if (cells.slice(header.length).some((cell) => textIn(cell))) {
      faults.push({
        row,
        column: columnLetter(header.length),
        message: 'La fila tiene más columnas que la cabecera: ¿hay un separador sin comillas en algún valor?',
      });
      continue;
    }
    const { values, faults: own } = readRow(list, layout, cells, habits);
    faults.push(...own.map(([name, message]) => ({ row, column: titleOf(list, name), message })));
    if (!values) continue;
    const twin = rows.get(list.keyOf(values));
    const differing =
      twin &&
      Object.keys(list.fields).find(
        (name) =>
          keyOf(String(twin.values[name])) !== keyOf(String(values[name])) ||
          (typeof values[name] === 'number' && twin.values[name] !== values[name]),
      );
    if (differing)
      faults.push({ row, column: titleOf(list, differing), message: `Repite la fila ${twin.row} con otro valor.` });
    else if (!twin) rows.set(list.keyOf(values), { row, values });
  }
  if (!rows.size && !faults.length)
    faults.push({ row: layout.headerRow + 2, column: 'A', message: 'No hay ninguna fila bajo la cabecera.' });
  return { rows: [...rows.values()].map(({ values }) => asTyped(list, values)), faults };
}

export const sayFault = ({ row, column, message }: Fault): string => `Fila ${row}, columna «${column}»: ${message}`;
