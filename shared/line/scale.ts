import type { Line } from './line';

export interface Scale {
  /** From a pk to a fraction of the drawing's width. Beyond the line's ends it is 0 or 1. */
  at: (pk: number) => number;
  /** The section limits, in order. */
  limits: number[];
}

/** Every section gets this share besides its own, which keeps a short zone legible beside a long canton. */
const BASE_WEIGHT = 14;

/** Linear within each section, with long sections shortened. */
export function scaleOf({ sections }: Pick<Line, 'sections'>): Scale {
  const limits = [...new Set(sections.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const offsets = [0];
  for (const [index, pk] of limits.slice(1).entries()) {
    const from = limits[index] ?? pk;
    const isWhole = sections.some((section) => section.from === from && section.to === pk);
    offsets.push((offsets[index] ?? 0) + (isWhole ? BASE_WEIGHT + (pk - from) ** 0.45 : (pk - from) ** 0.35));
  }
  const total = offsets.at(-1) || 1;
  const at = (pk: number): number => {
    const next = limits.findIndex((limit) => limit > pk);
    if (next <= 0) return next === 0 ? 0 : 1;
    const [from = 0, to = 1, start = 0, end = 0] = [limits[next - 1], limits[next], offsets[next - 1], offsets[next]];
    return (start + ((pk - from) / (to - from)) * (end - start)) / total;
  };
  return { at, limits };
}
