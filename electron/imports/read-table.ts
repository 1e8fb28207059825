import Papa from 'papaparse';
import { LISTS, type ListName } from '#shared/lists/catalogue';
import type { Cell } from '#shared/lists/cells';
import { findLayout, matchedCount } from '#shared/lists/interpret';
import { checkRowCount, checkSize, unreadable } from './limits';
import { sheetsOf } from './workbook';

const MAX_COLUMNS = 100;

/** Old programs end a file with Ctrl+Z. */
const END_OF_FILE = '\u001a';

/** Signs that no Spanish list has, and that the accents of other code pages turn into. */
const OTHER_CODE_PAGE = /[\u0080-\u009f‚ƒ„†‡ˆŠ‹ŒŽ˜š›œžŸ¢£¤¥]|\p{L}[¡—–’]\p{Ll}/u;

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  return zerosAt(1) > start.length / 4 ? 'utf-16le' : zerosAt(0) > start.length / 4 ? 'utf-16be' : undefined;
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder('windows-1252').decode(bytes);
    const line = text
      .split('\n')
      .findIndex((written) => OTHER_CODE_PAGE.test(written) || /Ã[\u00A0-\u00BF]/.test(written));
    if (line < 0 || text.includes('\0')) return text;
    throw unreadable(
      `La línea ${line + 1} no está en UTF-8, UTF-16 ni Windows-1252, o los mezcla, y sus acentos saldrían mal. Guarde el archivo como «CSV UTF-8».`,
    );
  }
}

interface Candidate {
  table: Cell[][];
  fault?: string;
}

function textTables(bytes: Uint8Array): Candidate[] {
  const text = decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replaceAll(END_OF_FILE, '')
    .replace(/\r\n?/g, '\n');
  if (text.includes('\0')) throw unreadable('El archivo no es texto ni un libro de Excel (XLSX).');
  return ['\t', ';', ',', '|'].map((delimiter) => {
    // Spaces outside a quoted value would make its quotes part of the text.
    const tight = text.replace(new RegExp(`(^|[${delimiter}]) +"`, 'gm'), '$1"');
    const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n' });
    const open = errors.find(({ type }) => type === 'Quotes');
    return { table: data, fault: open && `Fila ${(open.row ?? 0) + 1}: hay unas comillas sin cerrar.` };
  });
}

const workbookTables = async (bytes: Uint8Array): Promise<Candidate[]> =>
  (await sheetsOf(bytes)).map((table) => ({ table }));

/** The cells of an XLSX, a CSV or a paste. Of its sheets or separators, the one that shows the list's header wins. */
export async function readTable({ list, bytes }: { list: ListName; bytes: Uint8Array }): Promise<Cell[][]> {
  if (!bytes.length) throw unreadable('El archivo está vacío.');
  checkSize(bytes.length);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw unreadable('Es un libro de Excel antiguo (XLS) o con contraseña. Guárdelo como XLSX o CSV.');
  const candidates =
    bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 0) < 8 ? await workbookTables(bytes) : textTables(bytes);
  const score = ({ table }: Candidate): number => {
    const layout = findLayout(LISTS[list], table);
    return matchedCount(layout) * 1000 + Math.min(layout.fields.length, 999);
  };
  const [best, second] = candidates.toSorted((a, b) => score(b) - score(a));
  if (!best || best.fault) throw unreadable(best?.fault ?? 'El libro no tiene hojas.');
  if (second && score(second) === score(best) && score(best) > 2000 && second.table.length > 1) {
    throw unreadable('El libro tiene varias hojas con esta lista. Deje solo una, o copie y pegue la que quiera.');
  }
  const table = best.table.slice(
    0,
    best.table.findLastIndex((row) => row.some((cell) => cell !== null && cell !== '')) + 1,
  );
  checkRowCount(table.length - findLayout(LISTS[list], table).headerRow - 1);
  return table.map((row) => row.slice(0, MAX_COLUMNS));
}
