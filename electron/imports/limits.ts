import { quantity } from '#shared/language/spanish';
import { UserError } from '../failure';

/** Of a file, and of a workbook once unpacked. */
export const MAX_LIST_MB = 20;
export const MAX_LIST_BYTES = MAX_LIST_MB * 1024 * 1024;
const MAX_ROWS = 50_000;

export const unreadable = (message: string): UserError => new UserError('bad-input', message);

export function checkSize(bytes: number): void {
  if (bytes > MAX_LIST_BYTES) throw unreadable(`El archivo pasa de ${MAX_LIST_MB} MB.`);
}

export function checkRowCount(rows: number): void {
  if (rows > MAX_ROWS) throw unreadable(`La lista pasa de ${quantity(MAX_ROWS)} filas. Impórtela por partes.`);
}
