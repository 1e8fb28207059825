import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { INK, RULE, robotoFiles } from './pdf';

export interface Style {
  font?: 'normal' | 'bold' | 'italics';
  size: number;
  color?: string;
}
export interface Line extends Style {
  text: string;
}

export const heightOf = (lines: readonly Style[]): number => lines.reduce((sum, { size }) => sum + size * 1.2, 0);

/**
 * Draws A4 pages one after another and lets go of each. pdfmake lays a whole document out in memory first, which
 * suits the office's short papers but takes some 500 MB for a month of books.
 */
export class Pen {
  private readonly document: PDFKit.PDFDocument;

  constructor(title: string) {
    const PDFDocument: typeof import('pdfkit') = createRequire(import.meta.url)('pdfkit');
    const fonts = robotoFiles();
    const info = { Title: title, Creator: 'Telefonema' };
    this.document = new PDFDocument({ size: 'A4', margin: 0, autoFirstPage: false, lang: 'es-ES', info });
    for (const [name, file] of Object.entries(fonts)) this.document.registerFont(name, file);
  }

  newPage(): void {
    this.document.addPage();
  }

  widthOf({ text, font = 'normal', size }: Line): number {
    return this.document.font(font).fontSize(size).widthOfString(text);
  }

  /** Breaks at spaces, and within a word that is wider than the column. */
  wrap(line: Line, width: number): Line[] {
    const measure = (text: string): number => this.widthOf({ ...line, text });
    const pieces = line.text.split(/(?<= )/).flatMap((word) => (measure(word) > width ? [...word] : [word]));
    const lines: string[] = [];
    let [current, used] = ['', 0];
    for (const piece of pieces) {
      const taken = measure(piece);
      if (used + taken > width) {
        lines.push(current);
        [current, used] = ['', 0];
      }
      current += piece;
      used += taken;
    }
    return [...lines, current].map((text) => ({ ...line, text }));
  }

  write(lines: readonly Line[], x: number, top: number): void {
    let y = top;
    for (const line of lines) {
      const { text, font = 'normal', size, color = INK } = line;
      // Naming features keeps a word out of pdfkit's cache, where every entry's number would stay for good.
      const options = { lineBreak: false, features: /^\d+$/.test(text) ? [] : undefined };
      if (text) this.document.font(font).fontSize(size).fillColor(color).text(text, x, y, options);
      y += heightOf([line]);
    }
  }

  writeUpTo(line: Line, right: number, top: number): void {
    this.write([line], right - this.widthOf(line), top);
  }

  box(x: number, y: number, width: number, height: number, fill?: string): void {
    this.document.lineWidth(0.5).rect(x, y, width, height);
    if (fill) this.document.fillAndStroke(fill, RULE);
    else this.document.stroke(RULE);
  }

  finish(): Promise<Buffer> {
    this.document.end();
    return buffer(this.document);
  }
}
