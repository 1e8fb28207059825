import { lengthOf } from '../line/stretch';
import { HOUR, MINUTE } from '../time/local-time';
import type { History } from './history';

export interface CompanyFigures {
  company: string;
  worksHours: number;
  blockedHours: number;
  trainHours: number;
  trainKm: number;
  grants: number;
  meanWaitMinutes: number;
  longestWaitMinutes: number;
}

export const FIGURE_NAMES: Record<Exclude<keyof CompanyFigures, 'company'>, string> = {
  worksHours: 'Horas de trabajos',
  blockedHours: 'Horas de vía bloqueada',
  trainHours: 'Horas de marcha',
  trainKm: 'Trenes-km',
  grants: 'Concesiones',
  meanWaitMinutes: 'Espera media (min)',
  longestWaitMinutes: 'Espera máxima (min)',
};

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const rounded = (value: number): number => Math.round(value * 100) / 100;

/** Hours are of the clock, whether one track was held or both. */
export function figuresOf({ runs, occupations, waits }: History): CompanyFigures[] {
  const companies = [...new Set([...runs, ...occupations, ...waits].map(({ company }) => company))].sort((a, b) =>
    a.localeCompare(b, 'es'),
  );
  return companies.map((company) => {
    const own = <Item extends { company: string }>(items: readonly Item[]): Item[] =>
      items.filter((item) => item.company === company);
    const hours = (kind: string): number =>
      rounded(
        sum(
          own(occupations)
            .filter((held) => held.kind === kind)
            .map(({ start, end }) => end - start),
        ) / HOUR,
      );
    const waited = own(waits).map(({ start, end }) => (end - start) / MINUTE);
    return {
      company,
      worksHours: hours('works'),
      blockedHours: hours('blocked'),
      trainHours: hours('train'),
      trainKm: rounded(
        sum(
          own(runs)
            .filter(({ open }) => !open)
            .map(lengthOf),
        ) / 1000,
      ),
      grants: waited.length,
      meanWaitMinutes: rounded(sum(waited) / (waited.length || 1)),
      longestWaitMinutes: rounded(waited.reduce((longest, wait) => Math.max(longest, wait), 0)),
    };
  });
}
