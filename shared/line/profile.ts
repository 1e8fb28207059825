import type { Line } from './line';
import { extentOf } from './sections';

export interface ProfilePoint {
  pk: number;
  /** From 0 at the lowest point to 1 at the highest. */
  height: number;
}

/** The line's rise and fall, taking as level whatever has no gradient given. */
export function profileOf({ sections, gradients }: Line): ProfilePoint[] {
  const extent = extentOf(sections);
  if (!extent) return [];
  const pks = [...new Set([...sections, ...gradients].flatMap(({ from, to }) => [from, to]))]
    .filter((pk) => pk >= extent.from && pk <= extent.to)
    .sort((a, b) => a - b);
  const rises = pks.map((pk) =>
    gradients.reduce((sum, { from, to, permille }) => sum + Math.max(0, Math.min(pk, to) - from) * permille, 0),
  );
  const [lowest, highest] = [Math.min(...rises), Math.max(...rises)];
  return pks.map((pk, index) => ({
    pk,
    height: highest > lowest ? ((rises[index] ?? 0) - lowest) / (highest - lowest) : 0.5,
  }));
}
