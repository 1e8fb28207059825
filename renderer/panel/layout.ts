import type { Span, Track } from '#shared/line/stretch';
import type { Ref } from '#shared/office/findings';
import type { State } from '#shared/office/state';

/** The panel's rows, from the top. Track 1's labels stack above it, and track 2's below. */
export const Y = { zoneName: 13, track: { 1: 96, 2: 156 }, middle: 126, axis: 232, height: 238 } as const;
export const LANE_HEIGHT = 19;
export const LANES = 3;
export const MARGIN = 30;

/** -1 where a track's labels go up, 1 where they go down. */
export const outwards = (track: Track): number => (track === 1 ? -1 : 1);

/** What every layer is drawn from. */
export interface Drawing {
  state: State;
  /** From a pk to the drawing's own units. */
  x: (pk: number) => number;
  width: number;
  /** The line alone: it must not call a canton free. */
  layoutOnly: boolean;
  /** What is in the way of the telefonema being typed. */
  lit: readonly Ref[];
  onPick?: (ref: Ref) => void;
}

export function box({ x }: Drawing, { from, to }: Span, least = 0): { x: number; width: number } {
  const [left, right] = [Math.min(x(from), x(to)), Math.max(x(from), x(to))];
  const width = Math.max(least, right - left);
  return { x: (left + right - width) / 2, width };
}

/** Close enough to lay labels out without measuring them. */
export const textWidth = (text: string): number => text.length * 6.7;

/** The middle of the part of a span that is in view, so that its label follows the pan. */
export function visibleMiddle(drawing: Drawing, span: Span): number | null {
  const { x, width } = box(drawing, span);
  const [left, right] = [Math.max(0, x), Math.min(drawing.width, x + width)];
  return left <= right ? (left + right) / 2 : null;
}
