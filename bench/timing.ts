export function percentile(samples: readonly number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? Number.NaN;
}

export const median = (samples: readonly number[]): number => percentile(samples, 0.5);

/** In milliseconds. */
export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const repeated = <Result>(times: number, work: (index: number) => Result): Result[] =>
  Array.from({ length: times }, (_, index) => work(index));

/** One line of the report. A figure meets its target when it is within every bound that it has. */
export interface Figure {
  what: string;
  value: number;
  unit?: 'MB';
  under?: number;
  baseline?: { what: string; value: number; within: number };
}

const round = (value: number): string => String(Number(value.toPrecision(3)));

export const isMet = ({ value, under = Number.POSITIVE_INFINITY, baseline }: Figure): boolean =>
  value < under && (!baseline || value <= baseline.value * baseline.within);

export function tableRow(size: number, figure: Figure): string {
  const { what, value, unit = 'ms', under, baseline } = figure;
  const beside = baseline
    ? `${baseline.what}: ${round(baseline.value)} ${unit} (${round(value / baseline.value)}×)`
    : '';
  const target = [baseline && `≤ ${baseline.within}×`, under && `< ${under} ${unit}`].filter(Boolean).join(', ');
  const cells = [
    what,
    size.toLocaleString('en'),
    `${round(value)} ${unit}`,
    beside,
    target,
    isMet(figure) ? 'yes' : '**no**',
  ];
  return `| ${cells.join(' | ')} |`;
}
