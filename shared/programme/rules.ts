import { type Area, areaOverlaps, areasOverlap, directionOf, furthest, past, type Stretch } from '../line/stretch';
import type { Situation } from '../office/act';
import { type Effect, put } from '../office/effects';
import { type Finding, finding } from '../office/findings';
import type { TrainCode } from '../office/ids';
import type { State } from '../office/state';
import { HOUR, type Instant, instantOf, plusDays, timeAt } from '../time/local-time';
import { coincides, isLive, type Planned, sayPlanned } from './item';

/** §5.1.1. */
export const MAX_WORKS_LENGTH = 5000;
/** With no end given or programmed, works are taken to last a shift. */
const UNTIMED_WORKS = 8 * HOUR;
/** How early or late something may be done and still be the programmed item. */
const LEEWAY = 2 * HOUR;

const liveAround = (state: State, kind: Planned['kind'], at: Instant): Planned[] =>
  state.programme.filter((item) => item.kind === kind && isLive(item) && coincides(item, at - LEEWAY, at + LEEWAY));

export const plannedFor = (state: State, kind: 'works' | 'blocked', area: Area, at: Instant): Planned | undefined =>
  liveAround(state, kind, at).find((item) => areasOverlap(item, area) && item.ends > at);

/** The next time that the office's clock shows `until`, or else the programmed end. */
export function expectedEnd(
  { state, at, day }: Situation,
  until: string | undefined,
  planned: Planned | undefined,
): Instant | undefined {
  if (!until) return planned?.ends;
  const { timeZone } = state.office;
  return instantOf(`${until > timeAt(at, timeZone) ? day : plusDays(day, 1)}T${until}`, timeZone);
}

/** §5.1.1: no works where a train is programmed while they last. */
export const scheduledTrains = ({ state, at }: Situation, area: Area, end: Instant | undefined): Finding[] =>
  state.programme
    .filter((item) => item.kind === 'train' && isLive(item) && coincides(item, at, end ?? at + UNTIMED_WORKS))
    .filter((item) => areasOverlap({ ...item, from: item.reached ?? item.from }, area))
    .map((item) =>
      finding(
        'train-scheduled',
        `Está programado: ${sayPlanned(item)}.`,
        `Mueva o anule esa circulación en el programa${item.starts > at ? `, o dé un fin previsto no posterior a las ${item.start}` : ''}.`,
        { cure: { act: 'cancel-plan', typed: { item: item.id } } },
      ),
    );

/** §4.5.1: a manoeuvre planned on the route, while the train may be on it. */
export const manoeuvresOn = (state: State, route: Stretch, from: Instant, to: Instant): Planned[] =>
  state.programme.filter(
    (item) => item.kind === 'manoeuvre' && isLive(item) && coincides(item, from, to) && areaOverlaps(item, route),
  );

export const carriedOut = (item: Planned | undefined, { origin }: Situation): Effect[] =>
  item ? [put('programme', { ...item, doneBy: origin.seq })] : [];

export const turnoutsMoved = (situation: Situation, place: string, turnouts: readonly string[]): Effect[] =>
  carriedOut(
    liveAround(situation.state, 'turnout', situation.at).find(
      (item) => item.place === place && item.turnouts?.every((number) => turnouts.includes(number)),
    ),
    situation,
  );

/** A release takes the stretch run off the train's programmed run. */
export function runProgresses({ state, at, origin }: Situation, train: TrainCode, run: Stretch): Effect[] {
  const direction = directionOf(run);
  const item = liveAround(state, 'train', at).find(
    (it) =>
      it.trains?.includes(train) && directionOf(it) === direction && areaOverlaps({ ...it, tracks: [run.track] }, run),
  );
  if (!item) return [];
  const reached = furthest(direction, item.reached ?? item.from, run.to);
  return [
    put('programme', past(direction, item.to, reached) >= 0 ? { ...item, doneBy: origin.seq } : { ...item, reached }),
  ];
}
