import type { Pk } from '../../line/pk';
import { hasPlainTrack } from '../../line/sections';
import { furthest, past } from '../../line/stretch';
import type { Situation } from '../../office/act';
import { drop, type Effect, put } from '../../office/effects';
import type { Freed } from '../../office/entry';
import { byId } from '../../office/ids';
import type { State } from '../../office/state';
import { MINUTE } from '../../time/local-time';
import type { Authority, Hold, Origin, Place } from '../model';
import { heldStretch, moveTo, placeAt, positionOf } from '../whereabouts';

/** A telefonema copied from paper cannot free what was granted after it was spoken. */
export const predates = ({ late, at }: Situation, grant: Origin): boolean => late && at + MINUTE <= grant.at;

export const beforeFreeing = (state: State, hold: Hold): Freed => ({
  holds: [hold],
  positions: [positionOf(state, hold.train)],
});

/** §6.3: an order to set a train aside is spent when the train reaches a shunting zone. */
function spendSetAside(state: State, hold: Hold, place: Place): Effect[] {
  const train = byId(state.trains, hold.train);
  return train?.setAside && place.kind === 'zone' ? [put('trains', { ...train, setAside: null })] : [];
}

/**
 * Stores a hold that has got shorter. When no plain track is left in it, the train holds nothing and is at `rest`.
 */
export function shrink({ state, origin }: Situation, hold: Hold, rest: Pk, parked = false): Effect[] {
  const { train, track, leftBehind } = hold;
  if (!hasPlainTrack(state.line, heldStretch(hold))) {
    if (leftBehind) return [drop('holds', hold.id)];
    const place = placeAt(state, train, { track, pk: rest }, parked);
    const hasRun = byId(state.holds, hold.id)?.tail !== rest;
    return [
      drop('holds', hold.id),
      moveTo(state, train, place, origin.seq),
      ...(hasRun ? spendSetAside(state, hold, place) : []),
    ];
  }
  const stored = put('holds', { ...hold, last: origin });
  if (leftBehind || hold.authorities.length) return [stored];
  return [stored, moveTo(state, train, { kind: 'standing', track, pk: hold.head, parked }, origin.seq)];
}

/** Ends one authority that the train has not used: it falls back on the others, or on where it stood. */
export function endAuthority(situation: Situation, hold: Hold, ended: Authority): Effect[] {
  const authorities = hold.authorities.filter((authority) => authority.seq !== ended.seq);
  const rest = hold.stop !== null && past(hold.direction, hold.tail, hold.stop) > 0 ? hold.stop : hold.tail;
  const head = furthest(hold.direction, rest, ...authorities.map(({ to }) => to));
  return shrink(situation, { ...hold, authorities, head }, rest);
}
