import { listOf } from '#shared/language/spanish';
import { formatPk } from '#shared/line/pk';
import { titleOf } from '#shared/lists/interpret';
import type { List } from '#shared/lists/list';
import type { Field, Typed } from '#shared/office/fields';
import { sayValue } from '#shared/telefonemas/wording';
import type { Sheet, Value } from '../documents/spreadsheet';

function cellFor(field: Field, value: unknown): Value {
  if (value === undefined || (Array.isArray(value) && !value.length)) return undefined;
  if (field.control === 'date') return { day: String(value) };
  if (field.control === 'pk') return formatPk(Number(value));
  return field.control === 'number' ? Number(value) : sayValue(field, value);
}

/** A list as its importer reads it. With no rows it is the template. */
export const listSheet = (list: List, rows: readonly Typed[]): Sheet => ({
  name: list.title,
  columns: Object.keys(list.fields).map((name) => [titleOf(list, name), Math.max(16, titleOf(list, name).length + 3)]),
  rows: rows.map((row) => Object.entries(list.fields).map(([name, field]) => cellFor(field, row[name]))),
});

const EXAMPLES: Partial<Record<Field['control'], string>> = {
  pk: '136+886',
  date: '23/11/2025',
  time: '07:30',
  number: 'un número, como 20,7',
  tracks: '1, 2 o «1 y 2»',
  flag: 'Sí o No',
};

export const helpSheet = (list: List): Sheet => ({
  name: 'Ayuda',
  columns: [
    ['Columna', 30],
    ['Obligatoria', 12],
    ['Qué se escribe', 90],
  ],
  rows: Object.entries(list.fields).map(([name, { schema, control, options }]) => [
    titleOf(list, name),
    schema.safeParse(undefined).success ? 'No' : 'Sí',
    EXAMPLES[control] ?? (options ? `Uno de estos: ${listOf(options.map(({ label }) => label))}` : 'texto'),
  ]),
});
