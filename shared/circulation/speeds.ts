import { TRACK_STATES } from '../line/line';
import { sectionsUnder } from '../line/sections';
import {
  common,
  directionOf,
  encloses,
  includes,
  lengthOf,
  oriented,
  past,
  type Span,
  type Stretch,
  saySpan,
} from '../line/stretch';
import type { State } from '../office/state';
import { isNight } from '../time/daylight';
import { HOUR, type Instant } from '../time/local-time';
import { type Ceiling, lowestOf } from '../trains/readiness';
import type { SpeedBand } from './model';

/** §4.5.1. */
const BY_DAY = 80;
const BY_NIGHT = 60;
const PUSHING = 40;
const LONG_TUNNEL = 300;
const BY_TRACK_STATE = { unballasted: 20, unwelded: 40, unstressed: 60 };

export const HIGHEST_CEILING: Ceiling = { kmh: BY_DAY, reason: 'de día' };

export interface Run {
  route: Stretch;
  special: boolean;
  pushed: boolean;
  /** The train's own limits. */
  ceilings: Ceiling[];
}
type LocalCeiling = Ceiling & Span;

function generalCeiling(state: State, at: Instant, pushed: boolean): Ceiling {
  if (pushed) return { kmh: PUSHING, reason: 'tren empujado' };
  if (isNight(at, state.office)) return { kmh: BY_NIGHT, reason: 'de noche' };
  return state.reducedVisibility ? { kmh: BY_NIGHT, reason: 'visibilidad reducida' } : HIGHEST_CEILING;
}

/** Track states and temporary limits on a route, cut to it and in running order: the ones that a grant speaks. */
export function restrictionsOn({ line, limitations }: State, route: Stretch): LocalCeiling[] {
  const direction = directionOf(route);
  const all: (LocalCeiling & { tracks: number[] })[] = [
    ...line.trackStates.map((it) => ({
      ...it,
      tracks: [it.track],
      kmh: BY_TRACK_STATE[it.state],
      reason: TRACK_STATES[it.state],
    })),
    ...line.speedLimits.map((it) => ({ ...it, tracks: [it.track], reason: 'limitación temporal' })),
    ...limitations.map((it) => ({ ...it, kmh: it.kmh ?? Number.POSITIVE_INFINITY, reason: it.text })),
  ];
  return all
    .flatMap(({ tracks, kmh, reason, ...span }) => {
      const part = tracks.includes(route.track) && common(span, route);
      return part ? [{ ...oriented(direction, part), kmh, reason }] : [];
    })
    .sort((a, b) => past(direction, b.from, a.from));
}

/** The sentence of a grant that gives the limitations, if there are any. */
export function sayRestrictions(restrictions: readonly LocalCeiling[]): string[] {
  const said = restrictions.map(({ kmh, reason, ...span }) =>
    Number.isFinite(kmh) ? `${kmh} km/h ${saySpan(span)} (${reason})` : `${reason} ${saySpan(span)}`,
  );
  return said.length ? [`Limitaciones: ${said.join('; ')}`] : [];
}

/** The lowest limit that applies, stretch by stretch in running order, with equal neighbours merged. */
export function bandsOf(
  route: Span,
  everywhere: Ceiling,
  local: readonly LocalCeiling[],
): Omit<SpeedBand, 'onSight'>[] {
  const cuts = [...new Set([route, ...local].flatMap(({ from, to }) => [from, to]))]
    .filter((pk) => includes(route, pk))
    .sort((a, b) => past(directionOf(route), b, a));
  const bands: Omit<SpeedBand, 'onSight'>[] = [];
  for (const [index, to] of cuts.slice(1).entries()) {
    const piece = { from: cuts[index] ?? to, to };
    const { kmh, reason } = lowestOf(
      everywhere,
      local.filter((ceiling) => encloses(ceiling, piece)),
    );
    const last = bands.at(-1);
    if (last?.kmh !== kmh) bands.push({ ...piece, kmh, reasons: [reason] });
    else Object.assign(last, { to, reasons: [...new Set([...last.reasons, reason])] });
  }
  return bands;
}

export function speedsFor(state: State, at: Instant, { route, special, pushed, ceilings }: Run): SpeedBand[] {
  const tunnels = state.line.tunnels
    .filter((tunnel) => lengthOf(tunnel) > LONG_TUNNEL)
    .map(({ from, to, name }) => ({ from, to, kmh: BY_NIGHT, reason: name }));
  const bands = bandsOf(route, lowestOf(generalCeiling(state, at, pushed), ceilings), [
    ...restrictionsOn(state, route),
    ...tunnels,
  ]);
  const crossesZone = (band: Span): boolean =>
    sectionsUnder(state.line, { ...band, track: route.track }, 'shunting').length > 0;
  return bands.map((band) => ({ ...band, onSight: special ? 'all' : crossesZone(band) ? 'zones' : null }));
}

/** The least time in which the part of these bands within a span can be run, in milliseconds. */
export const runningTime = (bands: readonly SpeedBand[], within: Span): number =>
  bands.reduce((sum, band) => {
    const part = common(band, within);
    return part ? sum + (lengthOf(part) / 1000 / band.kmh) * HOUR : sum;
  }, 0);
