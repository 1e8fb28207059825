import Papa from 'papaparse';
import writeExcelFile, { type Cell } from 'write-excel-file/node';
import { dateAndTime, shortDate } from '#shared/time/local-time';

/** A day or a local time stamp, which a spreadsheet gets as a real date. */
export type DateValue = { day: string } | { stamp: string };
export type Value = string | number | DateValue | undefined;

export interface Sheet {
  name: string;
  columns: [title: string, width: number][];
  rows: Value[][];
}

function cellOf(value: Value): Cell {
  if (value === undefined || value === '') return null;
  if (typeof value === 'number') return { type: Number, value, alignVertical: 'top' };
  // As a String, text that opens with "=" stays text.
  if (typeof value === 'string') return { type: String, value, wrap: value.length > 40, alignVertical: 'top' };
  // Excel's dates have no time zone: the office's wall clock is written as if it were UTC.
  const [wallClock, format] =
    'day' in value ? [`${value.day}T00:00:00`, 'dd/mm/yyyy'] : [value.stamp.slice(0, 19), 'dd/mm/yyyy hh:mm'];
  return { type: Date, value: new Date(`${wallClock}Z`), format, alignVertical: 'top' };
}

export const xlsxOf = (sheets: Sheet[]): Promise<Buffer> =>
  writeExcelFile(
    sheets.map(({ name, columns, rows }) => ({
      sheet: name,
      stickyRowsCount: 1,
      columns: columns.map(([, width]) => ({ width })),
      data: [columns.map(([value]): Cell => ({ value, fontWeight: 'bold' })), ...rows.map((row) => row.map(cellOf))],
    })),
  ).toBuffer();

function textOf(value: Value): string {
  if (value === undefined) return '';
  if (typeof value === 'number') return String(value).replace('.', ',');
  if (typeof value === 'string') return value;
  return 'day' in value ? shortDate(value.day) : dateAndTime(value.stamp);
}

/** As a Spanish Excel expects it. A cell that it would run as a formula gets a leading apostrophe. */
export function csvOf({ columns, rows }: Sheet): Buffer {
  const table = [columns.map(([title]) => title), ...rows.map((row) => row.map(textOf))];
  return Buffer.from(`\uFEFF${Papa.unparse(table, { delimiter: ';', escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`);
}
