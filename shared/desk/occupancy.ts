import { heldStretch, standingOnPlainTrack } from '../circulation/whereabouts';
import type { Section } from '../line/line';
import { areaOverlaps, covers, overlaps } from '../line/stretch';
import type { Proposal } from '../office/findings';
import type { TrainCode } from '../office/ids';
import type { State } from '../office/state';

export const OCCUPANCY = { blocked: 'vía bloqueada', works: 'trabajos', train: 'ocupado', free: 'libre' };
export type Occupancy = keyof typeof OCCUPANCY;

export const trainsInZone = (state: State, zone: string): TrainCode[] =>
  state.positions.filter(({ place }) => place?.kind === 'zone' && place.zone === zone).map(({ id }) => id);

/** All that is true of some sections, the gravest first. */
export function occupancyOf(state: State, sections: readonly Section[]): Occupancy[] {
  const possessed = (kind: string): boolean =>
    state.possessions.some((held) => held.kind === kind && sections.some((section) => areaOverlaps(held, section)));
  const hasTrain = (section: Section): boolean =>
    state.holds.some((hold) => overlaps(heldStretch(hold), section)) ||
    (section.kind === 'shunting'
      ? trainsInZone(state, section.name).length > 0
      : standingOnPlainTrack(state).some((point) => covers(section, point)));
  const found = [
    possessed('blocked') && 'blocked',
    possessed('works') && 'works',
    sections.some(hasTrain) && 'train',
  ].filter(Boolean);
  return found.length ? (found as Occupancy[]) : ['free'];
}

/** For a section clicked on the panel: a train's position in a zone, or a request for works on plain track. */
export const nextForSection = ({ kind, name, track }: Section): Proposal =>
  kind === 'shunting' ? { act: 'locate', typed: { zone: name } } : { act: 'T.10', typed: { tracks: [track] } };
