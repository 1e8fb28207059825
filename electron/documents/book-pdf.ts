import type { Row } from '#shared/api/views';
import { BOOKS, type Book, WAYS } from '#shared/office/entry';
import { sayFinding } from '#shared/office/findings';
import { sayParty } from '#shared/people/person';
import { dateAndTime, dayOfStamp, timeOfStamp, weekdayDate } from '#shared/time/local-time';
import { keyFingerprintOf } from '../custody/seals';
import type { Extract } from './extract';
import { frameOf, GREY, RED, SHADE } from './pdf';
import { heightOf, type Line, Pen } from './pen';

const TITLE = 'Libros de telefonemas';
/** In points. */
const PAGE = { left: 36, right: 559, top: 50, bottom: 796 };
const WIDTH = PAGE.right - PAGE.left;
const PADDING = 3;
const COLUMNS = { Asiento: 46, Hora: 32, Sentido: 52, Tipo: 30, Texto: 363 };
const WIDTHS = Object.values(COLUMNS);
/** A longer entry is cut into several boxes, so that it can go on over the page. */
const MOST_LINES = 50;

/** One row of boxes across the page. */
interface Band {
  cells: Line[][];
  widths: number[];
  shaded?: boolean;
  height?: number;
  /** Blank space and loose text have no box. */
  bare?: boolean;
}

const heightOfBand = ({ cells, height }: Band): number => height ?? Math.max(...cells.map(heightOf)) + 2 * PADDING;
const countOf = (items: Generator<unknown>): number => items.reduce<number>((count) => count + 1, 0);
const space = (height: number): Band => ({ cells: [], widths: [], height });

function notesOn(row: Row): Line[] {
  const aside = (text: string, color = GREY): Line => ({ text, size: 8, color });
  return [
    ...(row.recipient && row.way === 'sent' ? [aside(`Para ${sayParty(row.recipient)}.`)] : []),
    ...(row.way === 'note' && (row.account ?? row.signer)
      ? [aside(`Anotado por ${row.account ?? row.signer?.name}.`)]
      : []),
    ...(row.spokenAt
      ? [aside(`Copiado del papel: cursado el ${dateAndTime(row.spokenAt)}, anotado el ${dateAndTime(row.at)}.`, RED)]
      : []),
    ...row.anomalies.map((anomaly) => aside(`Anomalía: ${sayFinding(anomaly)}`, RED)),
    ...row.warnings.filter(({ code }) => code === 'clock-went-back').map((warning) => aside(warning.message, RED)),
    ...row.rectifiedBy.map(({ seq, voids }) =>
      aside(`${voids ? 'ANULADO' : 'Rectificado'} por el asiento ${seq}.`, RED),
    ),
  ];
}

function bandsOf(pen: Pen, row: Row): Band[] {
  const font = ({ sent: 'bold', received: 'normal', note: 'italics' } as const)[row.way];
  const lines = [{ text: row.text, size: 9, font }, ...notesOn(row)].flatMap((line) =>
    pen.wrap(line, COLUMNS.Texto - 2 * PADDING),
  );
  const margin = [String(row.seq), timeOfStamp(row.at), WAYS[row.way], row.act.startsWith('T.') ? row.act : ''];
  return Array.from({ length: Math.ceil(lines.length / MOST_LINES) }, (_, part) => ({
    cells: [...margin.map((text) => [{ text, size: 9 }]), lines.slice(part * MOST_LINES, (part + 1) * MOST_LINES)],
    widths: WIDTHS,
    shaded: row.way === 'sent',
  }));
}

const headingOf = (book: Book, day: string): Band[] => [
  { cells: [[{ text: `${BOOKS[book]} · ${weekdayDate(day)}`, size: 11, font: 'bold' }]], widths: [WIDTH] },
  { cells: Object.keys(COLUMNS).map((text) => [{ text, size: 9, font: 'bold' }]), widths: WIDTHS, shaded: true },
];

/** A heading opens each page, and stands wherever the date changes: entries keep their order if the clock went back. */
function* pagesOf(pen: Pen, book: Book, rows: Iterable<Row>): Generator<Band[]> {
  const total = (bands: Band[]): number => bands.reduce((sum, band) => sum + heightOfBand(band), 0);
  let page: Band[] = [];
  let shown = '';
  for (const row of rows) {
    const day = dayOfStamp(row.at);
    for (const band of bandsOf(pen, row)) {
      const next = [...(day === shown ? [] : [space(12), ...headingOf(book, day)]), band];
      if (page.length && total(page) + total(next) <= PAGE.bottom - PAGE.top) page.push(...next);
      else {
        if (page.length) yield page;
        page = [...headingOf(book, day), band];
      }
      shown = day;
    }
  }
  if (page.length) yield page;
}

function coverOf(pen: Pen, { state, seal, verdict, period }: Extract, book: Book, count: number): Band[] {
  const loose = (line: Line): Band => ({ cells: [pen.wrap(line, WIDTH)], widths: [WIDTH], bare: true });
  const particulars = {
    Periodo: period,
    'Asientos en este libro': count || 'Sin asientos en el periodo.',
    'Huella del sello': seal?.fingerprint ?? 'SIN SELLO',
    ...(seal && {
      'Asientos sellados': seal.entries,
      'Fecha del sello': dateAndTime(seal.at),
      'Clave de la oficina': keyFingerprintOf(seal),
    }),
  };
  const remark = { size: 8.5, color: GREY };
  const captions = ['Sello y firma del jefe de operaciones (NAV 5-2-0.1, §4.2.4)', 'Nombre y fecha'];
  return [
    space(110),
    loose({ text: BOOKS[book], size: 26, font: 'bold' }),
    loose({ text: `Oficina de circulación de ${state.office.name}`, size: 15 }),
    space(20),
    ...Object.entries(particulars).map(([label, value]) => ({
      cells: [[{ text: label, size: 9.5, color: GREY }], [{ text: String(value), size: 9.5 }]],
      widths: [130, WIDTH - 130],
    })),
    space(6),
    loose({
      text: `Registro ${state.register.id}. La numeración de los asientos es común a los dos libros y al resto del registro.`,
      ...remark,
    }),
    loose(
      verdict.ok
        ? { text: verdict.message, ...remark }
        : { text: `NO VERIFICADO. ${verdict.message}`, size: 9.5, font: 'bold', color: RED },
    ),
    space(14),
    { cells: captions.map((text) => [{ text, ...remark }]), widths: [WIDTH / 2, WIDTH / 2], height: 130 },
  ];
}

function* bothBooks(pen: Pen, extract: Extract): Generator<Band[]> {
  for (const book of Object.keys(BOOKS) as Book[]) {
    yield coverOf(pen, extract, book, countOf(extract.rows(book)));
    yield* pagesOf(pen, book, extract.rows(book));
  }
}

function draw(pen: Pen, bands: readonly Band[]): void {
  let y = PAGE.top;
  for (const band of bands) {
    const height = heightOfBand(band);
    let x = PAGE.left;
    for (const [index, width] of band.widths.entries()) {
      if (!band.bare) pen.box(x, y, width, height, band.shaded ? SHADE : undefined);
      pen.write(band.cells[index] ?? [], band.bare ? x : x + PADDING, y + PADDING);
      x += width;
    }
    y += height;
  }
}

/** Laid out twice, since "página n de m" needs the count before the first page is drawn. */
export function booksPdf(extract: Extract): Promise<Buffer> {
  const { state, seal } = extract;
  const pen = new Pen(TITLE);
  const count = countOf(bothBooks(pen, extract));
  const { head, drill, pageNumber } = frameOf(TITLE, state);
  const small = { size: 8, color: GREY };
  let number = 0;
  for (const page of bothBooks(pen, extract)) {
    pen.newPage();
    pen.write([{ text: head, ...small }], PAGE.left, 24);
    pen.writeUpTo({ text: drill, size: 8, font: 'bold', color: RED }, PAGE.right, 24);
    draw(pen, page);
    const foot = seal ? `Sello ${seal.fingerprint} · ${seal.entries} asientos` : 'SIN SELLO';
    pen.write([{ text: foot, ...small }], PAGE.left, PAGE.bottom + 14);
    pen.writeUpTo({ text: pageNumber(++number, count), ...small }, PAGE.right, PAGE.bottom + 14);
  }
  return pen.finish();
}
