import { createRequire } from 'node:module';
import type { Content, TableCell, TDocumentDefinitions } from 'pdfmake/interfaces';
import type { State } from '#shared/office/state';

type Pdfmake = typeof import('pdfmake');

export const INK = '#1b2027';
export const GREY = '#5b6470';
export const RULE = '#b9c0c9';
export const SHADE = '#eef0f3';
export const RED = '#b3261e';

const require = createRequire(import.meta.url);

export const robotoFiles = (): Record<string, string> => require('pdfmake/fonts/Roboto.js').Roboto;

/** Loaded on first use: most processes never make a PDF. It may read its own fonts, and nothing else. */
function loadPdfmake(): Pdfmake {
  const pdfmake: Pdfmake = require('pdfmake');
  const fonts = { Roboto: robotoFiles() };
  pdfmake.setFonts(fonts);
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => Object.values(fonts.Roboto).includes(path));
  return pdfmake;
}

export interface Paper {
  title: string;
  /** The office that issues it. */
  state: Pick<State, 'office' | 'register'>;
  content: Content[];
  landscape?: boolean;
  /** For the foot of every page. */
  foot?: string;
}

interface Frame {
  head: string;
  drill: string;
  pageNumber: (page: number, pages: number) => string;
}

/** What every page of the office's papers says around its edge. */
export const frameOf = (title: string, { office, register }: Paper['state']): Frame => ({
  head: `Oficina de circulación de ${office.name} · ${title}`,
  drill: register.drill ? 'SIMULACRO: sin valor para la circulación' : '',
  pageNumber: (page, pages) => `página ${page} de ${pages}`,
});

export function renderPdf({ title, state, content, landscape, foot = '' }: Paper): Promise<Buffer> {
  const { head, drill, pageNumber } = frameOf(title, state);
  const definition: TDocumentDefinitions = {
    info: { title, creator: 'Telefonema' },
    language: 'es-ES',
    pageSize: 'A4',
    pageOrientation: landscape ? 'landscape' : 'portrait',
    pageMargins: [36, 50, 36, 46],
    defaultStyle: { fontSize: 9.5, color: INK },
    header: {
      margin: [36, 24, 36, 0],
      fontSize: 8,
      color: GREY,
      columns: [{ text: head }, { text: drill, width: 'auto', bold: true, color: RED }],
    },
    footer: (page, pages) => ({
      margin: [36, 14, 36, 0],
      fontSize: 8,
      color: GREY,
      columns: [{ text: foot }, { text: pageNumber(page, pages), width: 'auto' }],
    }),
    content,
  };
  return loadPdfmake().createPdf(definition).getBuffer();
}

export const heading = (text: string): Content => ({ text, fontSize: 17, bold: true, margin: [0, 0, 0, 8] });
export const subheading = (text: string): Content => ({ text, fontSize: 11.5, bold: true, margin: [0, 12, 0, 4] });
export const remark = (text: string): Content => ({ text, color: GREY, fontSize: 8.5, margin: [0, 4, 0, 4] });

const RULED = { hLineWidth: () => 0.5, vLineWidth: () => 0.5, hLineColor: () => RULE, vLineColor: () => RULE };
const headerCell = (text: string): TableCell => ({ text, bold: true, fillColor: SHADE });

type Width = number | '*' | 'auto';

export const grid = (columns: [title: string, width: Width][], rows: TableCell[][], rowHeight?: number): Content => ({
  layout: RULED,
  table: {
    headerRows: 1,
    dontBreakRows: true,
    widths: columns.map(([, width]) => width),
    heights: (row) => (row && rowHeight) || 'auto',
    body: [columns.map(([title]) => headerCell(title)), ...rows],
  },
});

/** A table to be filled in with a pen. */
export const blankRows = (columns: [title: string, width: Width][], count: number, height: number): Content =>
  grid(
    columns,
    Array.from({ length: count }, () => columns.map(() => '')),
    height,
  );

/** Labels and their values, two pairs to a row. */
export function particulars(pairs: [label: string, value: string | number | undefined][]): Content {
  const cells = pairs.flatMap(([label, value]): TableCell[] => [
    { text: label, color: GREY, fillColor: SHADE },
    String(value ?? ''),
  ]);
  const body = Array.from({ length: Math.ceil(cells.length / 4) }, (_, row) =>
    [0, 1, 2, 3].map((column) => cells[row * 4 + column] ?? ''),
  );
  return { layout: RULED, table: { widths: [110, '*', 110, '*'], body } };
}

export const bullets = (lines: string[], none: string): Content =>
  lines.length ? { ul: lines } : { text: none, color: GREY };

export const signatureBoxes = (captions: string[], height = 60): Content => ({
  margin: [0, 14, 0, 0],
  unbreakable: true,
  layout: RULED,
  table: {
    widths: captions.map(() => '*'),
    heights: height,
    body: [captions.map((text) => ({ text, color: GREY, fontSize: 8.5 }))],
  },
});
