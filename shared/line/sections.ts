import { type Line, SECTION_KINDS, type Section } from './line';
import type { Pk } from './pk';
import {
  type Area,
  common,
  covers,
  high,
  lengthOf,
  low,
  overlaps,
  type Point,
  type Span,
  type Stretch,
  stretchesOf,
  type Track,
  touches,
} from './stretch';

export const sectionsOnTrack = (line: Line, track: Track): Section[] =>
  line.sections.filter((section) => section.track === track).sort((a, b) => low(a) - low(b));

export const sectionsUnder = (line: Line, stretch: Stretch, kind?: Section['kind']): Section[] =>
  sectionsOnTrack(line, stretch.track).filter(
    (section) => overlaps(section, stretch) && (!kind || section.kind === kind),
  );

/** The parts of a stretch that lie in cantons and assembly zones. */
export const plainParts = (line: Line, stretch: Stretch): Stretch[] =>
  sectionsUnder(line, stretch).flatMap((section) => {
    const part = section.kind === 'shunting' ? null : common(section, stretch);
    return part ? [{ track: stretch.track, ...part }] : [];
  });

export const hasPlainTrack = (line: Line, stretch: Stretch): boolean => plainParts(line, stretch).length > 0;

/** The stretch is not empty, and never leaves the sections of its track. */
export function liesOnLine(line: Line, stretch: Stretch): boolean {
  const laid = sectionsUnder(line, stretch).map((section) => lengthOf(common(section, stretch) ?? section));
  return lengthOf(stretch) > 0 && laid.reduce((sum, length) => sum + length, 0) >= lengthOf(stretch);
}

const shuntingSections = (line: Line): Section[] => line.sections.filter((section) => section.kind === 'shunting');

export const zoneNames = (line: Line): string[] => [...new Set(shuntingSections(line).map((section) => section.name))];
export const zoneSections = (line: Line, zone: string): Section[] =>
  shuntingSections(line).filter((section) => section.name === zone);

/** A shunting zone includes both its end points. */
export const zoneAt = (line: Line, point: Point): string | undefined =>
  shuntingSections(line).find((section) => covers(section, point))?.name;

export const isInZone = (line: Line, zone: string, point: Point): boolean =>
  zoneSections(line, zone).some((section) => covers(section, point));

export const zonesTouching = (line: Line, area: Area): string[] =>
  zoneNames(line).filter((zone) =>
    zoneSections(line, zone).some((section) => stretchesOf(area).some((part) => touches(section, part))),
  );

export const saySection = (section: Pick<Section, 'kind' | 'name'>): string =>
  `${SECTION_KINDS[section.kind].toLowerCase()} ${section.name}`;

/** Where a pk falls, to echo beside it: "Medina", "cantón 111", "cantón 111 / Medina". */
export function namePk(line: Line, pk: Pk, tracks: readonly Track[]): string | undefined {
  const names = tracks.map((track) =>
    sectionsOnTrack(line, track)
      .filter((section) => covers(section, { track, pk }))
      .map((section) => (section.kind === 'canton' ? saySection(section) : section.name)),
  );
  return names.find((found) => found.length > 0)?.join(' / ');
}

export function extentOf(spans: readonly Span[]): Span | undefined {
  if (!spans.length) return undefined;
  return { from: Math.min(...spans.map(low)) as Pk, to: Math.max(...spans.map(high)) as Pk };
}
