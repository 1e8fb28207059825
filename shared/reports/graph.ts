import type { Line } from '../line/line';
import { scaleOf } from '../line/scale';
import { type Area, type Span, sayArea, saySpan, type Track } from '../line/stretch';
import type { Seq } from '../office/ids';
import { type Planned, sayPlanned, titleOfPlan } from '../programme/item';
import { type Day, HOUR, type Instant, instantOf, plusDays, timeAt } from '../time/local-time';
import type { History } from './history';

export interface Period {
  start: Instant;
  end: Instant;
}

export const periodOf = (first: Day, last: Day, timeZone: string): Period => ({
  start: instantOf(`${first}T00:00`, timeZone),
  end: instantOf(`${plusDays(last, 1)}T00:00`, timeZone),
});

/** A day, with the line and the programme as they then stood. */
export interface DayRecord extends Period {
  timeZone: string;
  line: Line;
  planned: Planned[];
  history: History;
}

/** In fractions of the day across, and of the line down. */
export interface Shape {
  key: string;
  form: 'line' | 'box';
  tone: 'train' | 'works' | 'blocked' | 'free';
  style: 'actual' | 'open' | 'planned';
  x1: number;
  x2: number;
  y1: number;
  y2: number;
  label: string;
  description: string;
  seq: Seq;
}

export const acrossAt = ({ start, end }: Period, at: Instant): number => (at - start) / (end - start);

/** Every whole hour of the day, which has 23 or 25 when the clocks change. */
export const hoursOf = (day: DayRecord): { x: number; label: string }[] =>
  Array.from({ length: Math.round((day.end - day.start) / HOUR) + 1 }, (_, hour) => day.start + hour * HOUR).map(
    (at) => ({ x: acrossAt(day, at), label: timeAt(at, day.timeZone) }),
  );

/** Planned against actual on one track: trains as lines, and the rest as boxes. */
export function shapesOf(day: DayRecord, track: Track): Shape[] {
  const scale = scaleOf(day.line);
  const place = ({ from, to }: Span, start: Instant, end: Instant): Pick<Shape, 'x1' | 'x2' | 'y1' | 'y2'> => {
    const [x1, x2, y1, y2] = [acrossAt(day, start), acrossAt(day, end), scale.at(from), scale.at(to)];
    return { x1, x2, y1, y2 };
  };
  const times = ({ start, end }: Period): string => `de ${timeAt(start, day.timeZone)} a ${timeAt(end, day.timeZone)}`;
  const here = ({ tracks }: Area): boolean => tracks.includes(track);
  const shapes: Omit<Shape, 'key'>[] = [
    ...day.planned.filter(here).map((item) => ({
      ...place(item, item.starts, item.ends),
      form: item.kind === 'train' ? ('line' as const) : ('box' as const),
      tone: item.kind === 'manoeuvre' || item.kind === 'turnout' ? ('free' as const) : item.kind,
      style: 'planned' as const,
      label: item.kind === 'train' ? (item.trains?.[0] ?? '') : titleOfPlan(item),
      description: `Previsto: ${sayPlanned(item)}`,
      seq: item.seq,
    })),
    ...day.history.occupations
      .filter((held) => held.kind !== 'train' && here(held))
      .map((held) => ({
        ...place(held, held.start, held.end),
        form: 'box' as const,
        tone: held.kind,
        style: 'actual' as const,
        label: held.name,
        description: `${held.kind === 'works' ? 'Trabajos' : 'Vía bloqueada'} de ${held.name} en ${sayArea(held)}, ${times(held)}`,
        seq: held.seq,
      })),
    ...day.history.runs
      .filter((run) => run.track === track)
      .map((run) => ({
        ...place(run, run.start, run.end),
        form: 'line' as const,
        tone: 'train' as const,
        style: run.open ? ('open' as const) : ('actual' as const),
        label: run.train,
        description: `Tren ${run.train} ${saySpan(run)}, ${times(run)}${run.open ? ', sin liberar' : ''}`,
        seq: run.seq,
      })),
  ];
  return shapes.map((shape, index) => ({ ...shape, key: String(index) }));
}
