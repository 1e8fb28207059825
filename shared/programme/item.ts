import { listOf } from '../language/spanish';
import type { Pk } from '../line/pk';
import { type Area, sayArea } from '../line/stretch';
import * as f from '../office/fields';
import type { Seq } from '../office/ids';
import { TURNOUT_POSITIONS } from '../telefonemas/formulas';
import { type Day, type Instant, instantOf, plusDays, shortDate } from '../time/local-time';

const PLAN_KINDS = {
  train: 'Tren',
  works: 'Trabajos',
  blocked: 'Vía bloqueada',
  manoeuvre: 'Maniobra',
  turnout: 'Movimiento de desvíos',
};
type Kind = keyof typeof PLAN_KINDS;

const only = <Field extends f.Field>(kinds: Kind[], field: Field): Field => ({
  ...field,
  when: ({ kind }: f.Typed) => kinds.includes(kind as Kind),
});
const ON_TRACK: Kind[] = ['train', 'works', 'blocked', 'manoeuvre'];

export const planFields = {
  kind: f.choice('Tipo', PLAN_KINDS),
  company: f.company(),
  day: f.date('Fecha'),
  start: f.time('Hora de inicio'),
  end: f.time('Hora de fin'),
  tracks: only(ON_TRACK, f.optional(f.tracks())),
  from: only(ON_TRACK, f.optional(f.pk('PK inicio'))),
  to: only(ON_TRACK, f.optional(f.pk('PK fin'))),
  trains: only(['train', 'blocked', 'manoeuvre'], f.optional(f.trains('Trenes'))),
  compatible: only(['works'], f.flag('Compatibles con la circulación')),
  place: only(['turnout'], f.optional(f.zone('Dependencia'))),
  turnouts: only(['turnout'], f.optional(f.turnouts('Desvíos'))),
  position: only(['turnout'], f.optional(f.choice('Posición', TURNOUT_POSITIONS))),
  responsible: f.optional(f.text('Responsable')),
  description: f.optional(f.text('Descripción')),
};
export type Plan = f.Values<typeof planFields>;

/** An item of the programme. A train's `from` and `to` give its direction. */
export interface Planned extends Omit<Plan, keyof Area>, Area {
  id: string;
  seq: Seq;
  starts: Instant;
  ends: Instant;
  cancelled: boolean;
  /** The entry that carried it out. */
  doneBy: Seq | null;
  /** How far a train has got with its run. */
  reached?: Pk;
}

/** What a plan lacks for its kind. */
export function lacking(plan: Partial<Plan>): [field: string, message: string] | undefined {
  const needed =
    plan.kind === 'turnout' ? (['place', 'turnouts', 'position'] as const) : (['tracks', 'from', 'to'] as const);
  const absent = needed.find((name) => plan[name] === undefined);
  if (absent) return [absent, `Falta el dato «${planFields[absent].label}».`];
  return plan.kind === 'train' && plan.trains?.length !== 1
    ? ['trains', 'Una circulación lleva un tren, y solo uno.']
    : undefined;
}

/** An end that is not after the start is on the next day. */
export const timesOf = (
  { day, start, end }: { day: Day; start: string; end: string },
  timeZone: string,
): Pick<Planned, 'starts' | 'ends'> => ({
  starts: instantOf(`${day}T${start}`, timeZone),
  ends: instantOf(`${end > start ? day : plusDays(day, 1)}T${end}`, timeZone),
});

export const isLive = ({ cancelled, doneBy }: Planned): boolean => !cancelled && doneBy === null;
export const coincides = (item: Pick<Planned, 'starts' | 'ends'>, from: Instant, to: Instant): boolean =>
  item.starts < to && from < item.ends;

export const titleOfPlan = (item: Planned): string =>
  [PLAN_KINDS[item.kind], listOf(item.trains ?? [])].filter(Boolean).join(' ');

export const whereIs = (item: Planned): string =>
  item.kind === 'turnout' ? `desvío/s nº ${listOf(item.turnouts ?? [])} de ${item.place}` : sayArea(item);

export const sayPlanned = (item: Planned): string =>
  `${titleOfPlan(item)} (${item.company}), el ${shortDate(item.day)} de ${item.start} a ${item.end}, en ${whereIs(item)}`;
