import type { Hold } from '../circulation/model';
import { endAuthority } from '../circulation/reports/shrinking';
import { inLiveAuthority } from '../circulation/reports/standing';
import { isMoving, moveTo, positionOf, trainsInside } from '../circulation/whereabouts';
import { furthest } from '../line/stretch';
import type { Ruling, Situation } from '../office/act';
import { applyEffects, drop, type Effect, put } from '../office/effects';
import type { Entry } from '../office/entry';
import { byId } from '../office/ids';
import type { State } from '../office/state';
import { doneMeanwhile } from './meanwhile';

export const isGrant = ({ act }: Pick<Entry, 'act'>): boolean => ['T.02', 'T.05', 'T.11', 'T.14'].includes(act);

/** The hold as it was, joined with whatever has been granted on it since. */
function restoredHold(state: State, target: Entry, was: Hold): Hold {
  const now = byId(state.holds, was.id);
  if (!now) return { ...was, leftBehind: was.leftBehind || positionOf(state, was.train).seq > target.seq };
  if (now.last.seq === target.seq) return { ...was, leftBehind: now.leftBehind };
  const authorities = [
    ...was.authorities.filter(({ seq }) => !now.authorities.some((it) => it.seq === seq)),
    ...now.authorities,
  ];
  return { ...now, tail: was.tail, head: furthest(was.direction, was.head, now.head), authorities };
}

function putBack(state: State, target: Entry): Effect[] {
  const { holds = [], positions = [], possession, turnouts = [] } = target.freed ?? {};
  const restored = holds.map((was) => restoredHold(state, target, was));
  const running = restored.filter((hold) => isMoving(hold) && !hold.leftBehind).map(({ train }) => train);
  return [
    ...restored.map((hold) => put('holds', hold)),
    ...(possession ? [put('possessions', possession)] : []),
    ...positions.flatMap((was) => {
      const now = positionOf(state, was.id);
      if (running.includes(was.id)) return [put('positions', { ...now, place: { kind: 'running' }, seq: was.seq })];
      const gone = was.place?.kind === 'inside' && !possession && !byId(state.possessions, was.place.possession);
      return now.seq > target.seq || gone ? [] : [put('positions', { ...now, place: was.place, seq: was.seq })];
    }),
    ...turnouts.map((was) => put('turnouts', { ...was, order: byId(state.turnouts, was.id)?.order ?? was.order })),
  ];
}

export const isInForce = (state: State, grant: Pick<Entry, 'seq'>): boolean =>
  byId(state.possessions, grant.seq) !== undefined ||
  state.holds.some((hold) => hold.authorities.some(({ seq }) => seq === grant.seq));

/** What voiding an entry does at once. It only ever restricts: a voided grant waits for its holder. */
export function voidEntry({ state }: Situation, target: Entry): Ruling {
  const request = state.requests.find(({ seq }) => seq === target.seq);
  const effects: Effect[] = [
    ...(isGrant(target) ? [] : putBack(state, target)),
    ...(request ? [drop('requests', request.id)] : []),
    ...(byId(state.readBacks, target.seq) ? [drop('readBacks', target.seq)] : []),
    // The number is free again, so that the telefonema can be written down as it was really said.
    ...target.effects.flatMap((effect) =>
      'heard' in effect ? [{ unheard: effect.heard, number: effect.number }] : [],
    ),
    ...(target.act === 'agree-passage' ? withdrawAgreement(state, target) : []),
  ];
  const after = applyEffects(state, effects);
  return {
    effects,
    alarms: isGrant(target) ? [] : [...doneMeanwhile(state, target), ...inLiveAuthority(after, target.trains)],
  };
}

const withdrawAgreement = (state: State, target: Entry): Effect[] =>
  state.possessions.flatMap((held) =>
    held.kind === 'works' && target.links.includes(held.id)
      ? [put('possessions', { ...held, agreed: held.agreed.filter((train) => !target.trains.includes(train)) })]
      : [],
  );

/** Ends a voided grant, once its holder has said that they have not used it and will not. */
export function withdrawGrant(situation: Situation, grant: Entry): Effect[] {
  const { state, origin } = situation;
  const hold = state.holds.find(({ authorities }) => authorities.some(({ seq }) => seq === grant.seq));
  const authority = hold?.authorities.find(({ seq }) => seq === grant.seq);
  if (hold && authority) return endAuthority(situation, hold, authority);
  const returning = trainsInside(state, grant.seq).map((train) => {
    const { place } = positionOf(state, train);
    return moveTo(state, train, place?.kind === 'inside' ? place.cameFrom : place, origin.seq);
  });
  return [
    drop('possessions', grant.seq),
    ...returning,
    ...(grant.freed?.holds ?? []).map((taken) => put('holds', taken)),
  ];
}
