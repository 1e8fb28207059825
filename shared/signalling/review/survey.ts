import type { Line } from '../../line/line';
import { asPk } from '../../line/pk';
import { common, type Direction, lengthOf } from '../../line/stretch';
import type { Element, ElementKind, Signalling } from '../installation';

export const LEVELS = {
  must: 'Debe',
  general: 'Criterio general',
  recommended: 'Recomendable',
  unchecked: 'No comprobado',
};

/** NAS 154 is at hand only as a 2024 draft, which quotes the wording in force beside the one that it proposes. */
export const WORDINGS = { current: 'NAS 154 en vigor', proposed: 'NAS 154, propuesta de 2024 (borrador)' };

export interface Survey {
  elements: Element[];
  line: Line;
  settings: Signalling;
  wording: keyof typeof WORDINGS;
}

/** One rule held against one thing. */
export interface Measurement {
  source: string;
  level: keyof typeof LEVELS;
  subject: string;
  rule: string;
  measured: string;
  required: string;
  /** Null where it could not be checked. */
  met: boolean | null;
}
export type Check = (survey: Survey) => Measurement[];

export type Bounds = { min?: number; max?: number; under?: number };

export function measure(
  source: string,
  level: Measurement['level'],
  subject: string,
  rule: string,
  metres: number,
  { min, max, under }: Bounds,
): Measurement {
  const limits =
    min !== undefined && max !== undefined
      ? `de ${min} a ${max}`
      : min !== undefined
        ? `al menos ${min}`
        : max !== undefined
          ? `como mucho ${max}`
          : `menos de ${under}`;
  const met = metres >= (min ?? -Infinity) && metres <= (max ?? Infinity) && metres < (under ?? Infinity);
  return { source, level, subject, rule, measured: `${metres} m`, required: `${limits} m`, met };
}

export const notChecked = (source: string, subject: string, rule: string, why: string): Measurement => ({
  source,
  level: 'unchecked',
  subject,
  rule,
  measured: '',
  required: why,
  met: null,
});

export const wayOf = ({ facing }: Element): Direction => (facing === 'down' ? -1 : 1);
export const ofKind = ({ elements }: Survey, ...kinds: ElementKind[]): Element[] =>
  elements.filter(({ kind }) => kinds.includes(kind));
export const distanceTo = (from: Element, to: { pk: number }): number => (to.pk - from.pk) * wayOf(from);

/** What a train that passes `from` meets next on its track, nearest first. */
export const ahead = (from: Element, candidates: readonly Element[]): Element[] =>
  candidates
    .filter((other) => other !== from && other.track === from.track && distanceTo(from, other) >= 0)
    .sort((a, b) => distanceTo(from, a) - distanceTo(from, b));

export const facingAlike = (element: Element, candidates: readonly Element[]): Element[] =>
  candidates.filter(({ facing }) => facing === element.facing);

/** The mean gradient from one pk to another, in ‰: positive uphill for a train that runs that way. */
export function meanGradient({ gradients }: Line, from: number, to: number): number {
  const run = { from: asPk(from), to: asPk(to) };
  const rise = gradients.reduce(
    (sum, gradient) => sum + lengthOf(common(gradient, run) ?? { from: run.from, to: run.from }) * gradient.permille,
    0,
  );
  return from === to ? 0 : rise / (to - from);
}
