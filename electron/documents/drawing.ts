import type { Content } from 'pdfmake/interfaces';
import { INK } from './pdf';

export const TONES = { train: '#0b57c2', works: '#8a5200', blocked: '#7731b0' };

const escaped = (text: string): string => text.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Collects the SVG of a figure. Users' text goes in only through `text`, which escapes it. */
export class Figure {
  private readonly parts: string[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  line(points: [x: number, y: number][], stroke = INK, width = 0.6, dash = ''): void {
    const dashed = dash ? ` stroke-dasharray="${dash}"` : '';
    this.parts.push(
      `<polyline points="${points.join(' ')}" fill="none" stroke="${stroke}" stroke-width="${width}"${dashed}/>`,
    );
  }

  box(x: number, y: number, width: number, height: number, fill: string, stroke = 'none', opacity = 1): void {
    this.parts.push(
      `<rect x="${x}" y="${y}" width="${Math.max(width, 1.5)}" height="${Math.max(height, 1)}" fill="${fill}" fill-opacity="${opacity}" stroke="${stroke}" stroke-width="0.6"/>`,
    );
  }

  text(x: number, y: number, text: string, { size = 7, fill = INK, anchor = 'middle' } = {}): void {
    this.parts.push(
      `<text x="${x}" y="${y}" font-family="Roboto" font-size="${size}" fill="${fill}" text-anchor="${anchor}">${escaped(text)}</text>`,
    );
  }

  get content(): Content {
    return {
      svg: `<svg xmlns="http://www.w3.org/2000/svg" width="${this.width}" height="${this.height}">${this.parts.join('')}</svg>`,
      width: this.width,
    };
  }
}
