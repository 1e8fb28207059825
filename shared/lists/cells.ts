import { fold, listOf, wordsIn } from '../language/spanish';
import { formatPk, readPk } from '../line/pk';
import type { Field } from '../office/fields';
import { isDay, plusDays } from '../time/local-time';

/** As a spreadsheet or a text file gives it. Excel's own dates come as ISO text. */
export type Cell = string | number | boolean | null;

export type CellReading = { value: unknown } | { fault: string };

export interface Column {
  /** The first is the one that exports and templates use. */
  titles: string[];
  /** Other ways to write a choice. */
  synonyms?: Record<string, string[]>;
  unit?: string;
}

/** Letters and digits only, with no case or accents: the form in which headers and choices are compared. */
export const keyOf = (text: string): string => fold(text.normalize('NFKD')).replace(/[^a-z0-9]/g, '');

/** A number in Excel's exponent form, unless that form has dropped digits. */
const expanded = (written: string, decimals = '', exponent = ''): string =>
  Number(exponent) > Math.max(decimals.length, 4) ? written : String(Number(written.replace(',', '.')));

/** Without what spreadsheets wrap text in: `="0012"`, or the apostrophe that disarms a formula. */
export const textIn = (cell: Cell | undefined): string =>
  String(typeof cell === 'number' ? Number(cell.toPrecision(12)) : (cell ?? ''))
    .normalize('NFC')
    .replace(/[\u200B\u200E\u200F\u2060\uFEFF\u00AD]/g, '')
    .replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[=+\-@\d])/, '')
    .replace(/^-?\d(?:[.,](\d+))?E([+-]\d+)$/i, expanded);

const quoted = (text: string): string => `«${text.length > 40 ? `${text.slice(0, 40)}…` : text}»`;

export const YES = ['si', 's', 'x', 'true', 'verdadero', 'yes', 'y', '1'];
export const NO = ['no', 'n', 'false', 'falso', '0'];

function readFlag(text: string): CellReading {
  if ([...YES, ...NO].includes(keyOf(text))) return { value: YES.includes(keyOf(text)) };
  return { fault: `${quoted(text)} no es ni sí ni no.` };
}

function readChoice(text: string, { options = [] }: Field, { synonyms }: Column): CellReading {
  const key = keyOf(text.replace(/[.,]0+$/, ''));
  const option = options.find(({ value, label }) =>
    [String(value), label, ...(synonyms?.[String(value)] ?? [])].some((name) => keyOf(name) === key),
  );
  return option
    ? { value: option.value }
    : {
        fault: `${quoted(text)} no es un valor conocido. Los que valen son: ${listOf(options.map(({ label }) => label))}.`,
      };
}

/** "1.234" is a thousand and more to some and one and a bit to others; it is taken only if just one reading can be. */
function readNumber(cell: Cell, text: string, field: Field, { unit = '' }: Column): CellReading {
  if (typeof cell === 'number') return { value: Number(text) };
  const bare = (unit && text.toLowerCase().endsWith(unit) ? text.slice(0, -unit.length) : text)
    .replace(/[ ']/g, '')
    .replace(/^\+/, '')
    .replace('−', '-');
  const readings = [
    /^-?(\d+|[1-9]\d{0,2}(\.\d{3})+)?(,\d+)?$/.test(bare) && Number(bare.replaceAll('.', '').replace(',', '.')),
    /^-?(\d+|[1-9]\d{0,2}(,\d{3})+)?(\.\d+)?$/.test(bare) && Number(bare.replaceAll(',', '')),
  ].filter((reading) => reading !== false && /\d/.test(bare));
  const possible = [...new Set(readings)].filter((reading) => field.schema.safeParse(reading).success);
  if (possible.length > 1)
    return {
      fault: `${quoted(text)} puede ser ${possible.map((reading) => String(reading).replace('.', ',')).join(' o ')}. Escríbalo sin separador de miles y con uno o dos decimales.`,
    };
  return readings.length ? { value: possible[0] ?? readings[0] } : { fault: `${quoted(text)} no es un número.` };
}

const MONTHS = ['ene|jan', 'feb', 'mar', 'abr|apr', 'may', 'jun', 'jul', 'ago|aug', 'sep|set', 'oct', 'nov', 'dic|dec'];
const monthNamed = (name: string): number =>
  /^\d+$/.test(name) ? Number(name) : MONTHS.findIndex((starts) => new RegExp(`^(${starts})`).test(name)) + 1;
const EXCEL_EPOCH = '1899-12-30';

function dateParts(text: string): [year: string, month: string, day: string] | undefined {
  const plain = fold(text)
    .replace(/[t ]\d{1,2}:\d\d.*$/, '')
    .replace(/\b(de|del)\b/g, ' ')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const [a = '', b = '', c = '', ...more] = plain.split(/[\s/.,-]+/).filter(Boolean);
  if (more.length || !c) return undefined;
  if (/^\d{4}$/.test(a)) return [a, b, c];
  return /^\d/.test(a) ? [c, b, a] : [c, a, b];
}

/** The day comes first, as it does in Spain. */
function readDate(text: string): CellReading {
  if (/^[2-7]\d{4}([.,]\d+)?$/.test(text)) return { value: plusDays(EXCEL_EPOCH, Number.parseInt(text, 10)) };
  const [year = '', month = '', day = ''] = dateParts(text) ?? [];
  const iso = (m: string | number, d: string): string =>
    `${year.length === 2 ? `20${year}` : year}-${String(m).padStart(2, '0')}-${d.padStart(2, '0')}`;
  if (isDay(iso(monthNamed(month), day))) return { value: iso(monthNamed(month), day) };
  return {
    fault: `${quoted(text)} ${isDay(iso(day, month)) ? 'lleva el mes delante del día' : 'no es una fecha'}. Escriba las fechas como 23/11/2025.`,
  };
}

function readTime(cell: Cell, text: string): CellReading {
  const minutes = typeof cell === 'number' && cell >= 0 && cell < 1 ? Math.round(cell * 1440) : undefined;
  const [, hour, minute, half] =
    minutes === undefined
      ? (/^(?:\S+T)?(\d{1,2})[:h](\d\d)(?::\d\d)?(?: ?([ap])\.? ?m\.?)?(?: ?h)?$/i.exec(text) ?? [])
      : ['', Math.floor(minutes / 60), minutes % 60];
  if (hour === undefined) return { fault: `${quoted(text)} no es una hora. Escríbala como 07:30.` };
  const hours = half
    ? (Number(hour) % 12) + (String(half).toLowerCase() === 'p' ? 12 : 0)
    : Number(hour) % 24 || (Number(hour) === 24 ? 0 : Number(hour));
  return { value: [Number(hour) > 24 ? hour : hours, minute].map((part) => String(part).padStart(2, '0')).join(':') };
}

/** How the other pks of the same file are written. */
export interface PkHabits {
  inMetres: boolean;
  inKilometres: boolean;
}
export const isWholeMetres = (text: string): boolean => /^\d{4,6}([.,]0+)?$/.test(text);

/** Excel makes 136+886 into 136886 (by a format, or a thousands point) or into 136,886. */
function readPkCell(text: string, { inMetres, inKilometres }: PkHabits): CellReading {
  const doubt = (other: string): CellReading => ({
    fault: `${quoted(text)} puede estar en metros o ${other}. Escríbalo como 136+886.`,
  });
  if (isWholeMetres(text)) {
    const metres = Number.parseInt(text, 10);
    return inKilometres && metres < 2000 ? doubt('ser una suma hecha por Excel') : { value: formatPk(metres) };
  }
  if (inMetres && /^[1-9]\d{0,2}$/.test(text)) return doubt('en kilómetros, y otros pks del archivo están en metros');
  const reading = readPk(text);
  return reading.ok ? { value: formatPk(reading.pk) } : { fault: reading.message };
}

function readTracks(text: string): CellReading {
  const key = keyOf(text.replace(/[.,]0+$/, '')).replace(/vias?|v|y/g, '');
  const tracks = { '1': [1], '2': [2], '12': [1, 2], ambas: [1, 2], lasdos: [1, 2] }[key];
  return Array.isArray(tracks)
    ? { value: tracks }
    : { fault: `${quoted(text)} no es una vía: escriba 1, 2 o «1 y 2».` };
}

function readText(text: string): CellReading {
  if (/^\d([.,]\d+)?E\+\d+$/i.test(text))
    return { fault: `Excel ha abreviado ${quoted(text)} y se han perdido cifras. Dé a la columna formato de texto.` };
  if (/^#(REF|N\/[AD]|¡?VAL(UE|OR)|¿?N(AME|OMBRE)|¡?DIV|¡REF|#+$)/.test(text))
    return { fault: `${quoted(text)} es un error de Excel.` };
  if (/\uFFFD|Ã[\u00A0-\u00BF‘“]/.test(text))
    return { fault: `${quoted(text)} tiene acentos estropeados por un cambio de codificación.` };
  return { value: text.replace(/^(\d+)\.0$/, '$1') };
}

/** Turns a cell that is not empty into what the field's own form would hold. */
export function readCell(cell: Cell, field: Field, column: Column, habits: PkHabits): CellReading {
  const text = textIn(cell);
  switch (field.control) {
    case 'flag':
      return readFlag(text);
    case 'choice':
      return readChoice(text, field, column);
    case 'number':
      return readNumber(cell, text, field, column);
    case 'date':
      return readDate(text);
    case 'time':
      return readTime(cell, text);
    case 'pk':
      return readPkCell(text, habits);
    case 'trains':
    case 'turnouts':
      return { value: wordsIn(text) };
    case 'tracks':
      return readTracks(text);
    default:
      return readText(text);
  }
}
