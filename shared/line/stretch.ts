import { listOf } from '../language/spanish';
import { asPk, formatPk, type Pk } from './pk';

export const TRACKS = [1, 2] as const;
export type Track = (typeof TRACKS)[number];

/** Two pks. Their order matters only in a route, where it gives the direction. */
export interface Span {
  from: Pk;
  to: Pk;
}
export interface Stretch extends Span {
  track: Track;
}
/** The same span on one track or both. */
export interface Area extends Span {
  tracks: Track[];
}
export interface Point {
  track: Track;
  pk: Pk;
}
/** 1 towards higher pks. */
export type Direction = 1 | -1;

/** §3.3.1.9: a protection signal stands this far from what it protects. */
export const PROTECTION_DISTANCE = 360;

export const low = (span: Span): Pk => asPk(Math.min(span.from, span.to));
export const high = (span: Span): Pk => asPk(Math.max(span.from, span.to));
export const lengthOf = (span: Span): number => Math.abs(span.to - span.from);
export const directionOf = (span: Span): Direction => (span.to < span.from ? -1 : 1);
export const ascending = (span: Span): Span => ({ from: low(span), to: high(span) });

/** How far `pk` lies past `origin` for something that moves in `direction`; negative if behind. */
export const past = (direction: Direction, origin: Pk, pk: Pk): number => (pk - origin) * direction;
export const furthest = (direction: Direction, first: Pk, ...others: Pk[]): Pk =>
  others.reduce((best, pk) => (past(direction, best, pk) > 0 ? pk : best), first);
/** The span with its ends in running order. */
export const oriented = (direction: Direction, span: Span): Span =>
  direction === 1 ? ascending(span) : { from: high(span), to: low(span) };

export const includes = (span: Span, pk: Pk): boolean => low(span) <= pk && pk <= high(span);
export const encloses = (outer: Span, inner: Span): boolean => includes(outer, inner.from) && includes(outer, inner.to);
export const sameLimits = (a: Span, b: Span): boolean => low(a) === low(b) && high(a) === high(b);
export const covers = (stretch: Stretch, point: Point): boolean =>
  stretch.track === point.track && includes(stretch, point.pk);

/** What two spans share, if it is more than a point. */
export function common(a: Span, b: Span): Span | null {
  const from = asPk(Math.max(low(a), low(b)));
  const to = asPk(Math.min(high(a), high(b)));
  return from < to ? { from, to } : null;
}

export const overlaps = (a: Stretch, b: Stretch): boolean => a.track === b.track && common(a, b) !== null;
export const touches = (a: Stretch, b: Stretch): boolean =>
  a.track === b.track && low(a) <= high(b) && low(b) <= high(a);

/** The route ends at the target or less than 360 m short of it: the train would meet the protection signal. */
export function approaches(route: Stretch, target: Stretch, margin = PROTECTION_DISTANCE): boolean {
  if (route.track !== target.track) return false;
  const direction = directionOf(route);
  const gap = past(direction, route.to, oriented(direction, target).from);
  return gap >= 0 && gap < margin;
}

export const pointStretch = ({ track, pk }: Point): Stretch => ({ track, from: pk, to: pk });
export const stretchesOf = ({ tracks, from, to }: Area): Stretch[] => tracks.map((track) => ({ track, from, to }));
export const areaOf = ({ track, from, to }: Stretch): Area => ({ tracks: [track], from, to });
export const areaCovers = (area: Area, point: Point): boolean => stretchesOf(area).some((part) => covers(part, point));
export const areaOverlaps = (area: Area, stretch: Stretch): boolean =>
  stretchesOf(area).some((part) => overlaps(part, stretch));
export const areasOverlap = (a: Area, b: Area): boolean => stretchesOf(b).some((part) => areaOverlaps(a, part));
export const sameArea = (a: Area, b: Area): boolean =>
  sameLimits(a, b) && a.tracks.length === b.tracks.length && a.tracks.every((track) => b.tracks.includes(track));

export const saySpan = (span: Span): string => `entre el pk ${formatPk(span.from)} y el pk ${formatPk(span.to)}`;
export const sayArea = (area: Area): string => `la vía ${listOf(area.tracks)} ${saySpan(area)}`;
export const sayStretch = (stretch: Stretch): string => sayArea(areaOf(stretch));
export const sayPoint = (point: Point): string => `el pk ${formatPk(point.pk)} de la vía ${point.track}`;
