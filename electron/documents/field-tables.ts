import type { Content } from 'pdfmake/interfaces';
import type { Fields, Typed } from '#shared/office/fields';
import { sayValue } from '#shared/telefonemas/wording';
import { grid } from './pdf';

export const pairsOf = (fields: Fields = {}, values: Typed = {}): [string, string][] =>
  Object.entries(fields).map(([name, field]) => [field.label, sayValue(field, values[name])]);

export const tableOf = (fields: Fields, rows: readonly Typed[]): Content =>
  grid(
    Object.values(fields).map(({ label }) => [label, '*']),
    rows.map((row) => pairsOf(fields, row).map(([, value]) => value)),
  );
