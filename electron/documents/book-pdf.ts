import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Row } from '#shared/api/views';
import { BOOKS, type Book, WAYS } from '#shared/office/entry';
import { sayFinding } from '#shared/office/findings';
import { dateAndTime, dayOfStamp, timeOfStamp, weekdayDate } from '#shared/time/local-time';
import { keyFingerprintOf } from '../custody/seals';
import type { Extract } from './extract';
import { GREY, headerCell, particulars, RED, RULED, remark, renderPdf, SHADE, signatureBoxes } from './pdf';

const COLUMNS = ['Asiento', 'Hora', 'Sentido', 'Tipo', 'Texto'];

function notesOn(row: Row): Content[] {
  const aside = (text: string, color = GREY): Content => ({ text, fontSize: 8, color });
  return [
    ...(row.recipient && row.way === 'sent' ? [aside(`Para ${row.recipient.name} (${row.recipient.company}).`)] : []),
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

const cellsOf = (row: Row): TableCell[] =>
  [
    { text: String(row.seq), alignment: 'right' as const },
    { text: timeOfStamp(row.at) },
    { text: WAYS[row.way], bold: row.way === 'sent' },
    { text: row.act.startsWith('T.') ? row.act : '' },
    { stack: [{ text: row.text, bold: row.way === 'sent', italics: row.way === 'note' }, ...notesOn(row)] },
  ].map((cell) => ({ ...cell, fillColor: row.way === 'sent' ? SHADE : undefined }));

/** A new heading wherever the date changes: entries keep their order even if the clock went back. */
function daysOf(rows: readonly Row[]): Row[][] {
  const days: Row[][] = [];
  for (const row of rows) {
    const current = days.at(-1);
    if (current?.[0] && dayOfStamp(current[0].at) === dayOfStamp(row.at)) current.push(row);
    else days.push([row]);
  }
  return days;
}

const dayTable = (book: Book, rows: Row[]): Content => ({
  margin: [0, 0, 0, 12],
  fontSize: 9,
  layout: RULED,
  table: {
    headerRows: 2,
    keepWithHeaderRows: 1,
    dontBreakRows: true,
    widths: [34, 24, 44, 22, 354],
    body: [
      [
        {
          text: `${BOOKS[book]} · ${weekdayDate(dayOfStamp(rows[0]?.at ?? ''))}`,
          colSpan: 5,
          bold: true,
          fontSize: 11,
        },
        '',
        '',
        '',
        '',
      ],
      COLUMNS.map(headerCell),
      ...rows.map(cellsOf),
    ],
  },
});

function cover(extract: Extract, book: Book, count: number, first: boolean): Content {
  const { state, seal, verdict, period } = extract;
  return {
    pageBreak: first ? undefined : 'before',
    stack: [
      { text: BOOKS[book], fontSize: 26, bold: true, margin: [0, 110, 0, 6] },
      { text: `Oficina de circulación de ${state.office.name}`, fontSize: 15, margin: [0, 0, 0, 24] },
      particulars([
        ['Periodo', period],
        ['Asientos en este libro', count],
        ['Huella del sello', seal?.fingerprint ?? 'SIN SELLO'],
        ['Asientos sellados', seal?.entries],
        ['Fecha del sello', seal ? dateAndTime(seal.at) : undefined],
        ['Clave de la oficina', seal ? keyFingerprintOf(seal) : undefined],
      ]),
      remark(
        `Registro ${state.register.id}. La numeración de los asientos es común a los dos libros y al resto del registro.`,
      ),
      verdict.ok ? remark(verdict.message) : { text: `NO VERIFICADO. ${verdict.message}`, color: RED, bold: true },
      signatureBoxes(['Sello y firma del jefe de operaciones (NAV 5-2-0.1, §4.2.4)', 'Nombre y fecha'], 130),
    ],
  };
}

export function booksPdf(extract: Extract): Promise<Buffer> {
  const { state, seal, rows } = extract;
  const content = (Object.keys(BOOKS) as Book[]).flatMap((book, index): Content[] => {
    const own = rows.filter((row) => row.book === book);
    const pages = own.length ? daysOf(own).map((day) => dayTable(book, day)) : [remark('Sin asientos en el periodo.')];
    return [
      cover(extract, book, own.length, index === 0),
      { stack: pages, pageBreak: own.length ? 'before' : undefined },
    ];
  });
  return renderPdf({
    title: 'Libros de telefonemas',
    state,
    content,
    foot: seal ? `Sello ${seal.fingerprint} · ${seal.entries} asientos` : 'SIN SELLO',
  });
}
