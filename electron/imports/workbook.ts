import { strFromU8, unzipSync, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import type { Cell } from '#shared/lists/cells';
import { HEADER_WITHIN } from '#shared/lists/interpret';
import { UserError } from '../failure';
import { checkRowCount, MAX_LIST_BYTES, MAX_LIST_MB, unreadable } from './limits';

const MAX_CELLS = 5_000_000;
const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]{1,3})(\d+)["'][^<>]*(?<!\/)>\s*<[^/]/g;

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

/** The reader fills in every cell up to the furthest value, so one stray value could use up all the memory. */
function checkExtent(sheet: string): void {
  let [rows, columns, rightmost] = [0, 0, ''];
  for (const [, letters = '', row] of sheet.matchAll(FILLED_CELL)) {
    rows = Math.max(rows, Number(row));
    if (columnNumber(letters) > columns) [columns, rightmost] = [columnNumber(letters), letters + row];
  }
  checkRowCount(rows - HEADER_WITHIN);
  if (rows * columns > MAX_CELLS)
    throw unreadable(
      `La hoja es demasiado grande: llega hasta la celda ${rightmost}. Borre lo que no sea de la lista.`,
    );
}

/** The reader waits for ever on some damaged archives, so it is given one that is known to be sound. */
function repacked(bytes: Uint8Array): Buffer {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ originalSize }) {
      unpacked += originalSize;
      if (unpacked > MAX_LIST_BYTES)
        throw unreadable(`El libro está dañado, o pasa de ${MAX_LIST_MB} MB una vez descomprimido.`);
      return true;
    },
  });
  for (const [name, part] of Object.entries(parts)) if (name.includes('worksheets/')) checkExtent(strFromU8(part));
  return Buffer.from(zipSync(parts, { level: 0 }));
}

/** Excel keeps a time as a fraction of a day, which can fall a hair short of the minute. */
const cellOf = (cell: unknown): Cell =>
  cell instanceof Date
    ? new Date(Math.round(cell.getTime() / 1000) * 1000 || 0).toISOString().slice(0, 19)
    : (cell as Cell);

/** The cells of each sheet of an XLSX. */
export async function sheetsOf(bytes: Uint8Array): Promise<Cell[][][]> {
  try {
    return (await readExcelFile(repacked(bytes))).map(({ data }) => data.map((row) => row.map(cellOf)));
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw unreadable('El archivo está dañado o no es un libro de Excel (XLSX). Guárdelo como XLSX o CSV.');
  }
}
