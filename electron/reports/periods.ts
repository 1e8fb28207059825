import { coincides } from '#shared/programme/item';
import { type CompanyFigures, FIGURE_NAMES, figuresOf } from '#shared/reports/figures';
import { type DayRecord, periodOf } from '#shared/reports/graph';
import { historyOf } from '#shared/reports/history';
import { type Day, type Instant, plusDays, shortDate } from '#shared/time/local-time';
import { xlsxOf } from '../documents/spreadsheet';
import { type Register, reading } from '../register/register';
import { lastSeqUpTo } from '../register/search';

/** The record of some days, up to now if they are not over. */
export function recordOf(register: Register, first: Day, last: Day, now: Instant): DayRecord {
  const latest = register.stateAt();
  const { timeZone } = latest.office;
  const period = periodOf(first, last, timeZone);
  const [before, upTo] = [lastSeqUpTo(register, plusDays(first, -1)), lastSeqUpTo(register, last)];
  const then = register.stateAt(upTo);
  const voided = new Set(latest.rectifications.filter(({ voids }) => voids).map(({ target }) => target));
  const elapsed = { ...period, end: Math.min(period.end, now) };
  const history =
    now < period.start
      ? { runs: [], occupations: [], waits: [] }
      : historyOf(register.stateAt(before), register.entries(before + 1, upTo), elapsed, voided);
  const planned = then.programme.filter((item) => !item.cancelled && coincides(item, period.start, period.end));
  return { ...period, timeZone, line: then.edition ? then.line : latest.line, planned, history };
}

export interface PeriodInput {
  file: string;
  from: Day;
  to: Day;
  now: Instant;
}

export const periodFigures = ({ file, from, to, now }: PeriodInput): Promise<CompanyFigures[]> =>
  reading(file, (register) => figuresOf(recordOf(register, from, to, now).history));

export async function periodWorkbook(input: PeriodInput): Promise<Uint8Array> {
  const names = Object.entries(FIGURE_NAMES) as [keyof typeof FIGURE_NAMES, string][];
  const rows = (await periodFigures(input)).map((figures) => [
    figures.company,
    { day: input.from },
    { day: input.to },
    ...names.map(([name]) => figures[name]),
  ]);
  const columns: [string, number][] = [
    ['Empresa', 30],
    ['Desde', 12],
    ['Hasta', 12],
    ...names.map(([, title]): [string, number] => [title, 22]),
  ];
  return xlsxOf([{ name: `Uso de la vía ${shortDate(input.from).replaceAll('/', '-')}`, columns, rows }]);
}
