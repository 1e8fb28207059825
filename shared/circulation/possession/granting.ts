import { type Area, ascending } from '../../line/stretch';
import type { Ruling, Situation } from '../../office/act';
import { drop, type Effect, put } from '../../office/effects';
import { byId, type PersonId } from '../../office/ids';
import { type Party, partyOf } from '../../people/person';
import type { Telefonema } from '../../telefonemas/formulas';
import { closingWarning } from '../authority/warnings';
import type { BlockedTrack, Request } from '../model';
import { checkRequest, requestOfPerson } from '../requests';
import { holdsOf, moveTo, positionOf, reaches } from '../whereabouts';
import {
  BLOCK_RULES,
  isTakenOver,
  type PossessionGrant,
  type PossessionRule,
  trainsNearby,
  WORKS_RULES,
} from './rules';

const areaGranted = (sent: Area): Area => ({ tracks: sent.tracks, ...ascending(sent) });

function holderOf({ state }: Situation, id: PersonId, request: Request | undefined): Party {
  const listed = byId(state.people, id);
  return listed ? partyOf(listed) : (request?.signer ?? { id, name: id, company: '' });
}

function rule(
  grant: PossessionGrant,
  act: Request['act'],
  request: Request | undefined,
  rules: PossessionRule[],
  effects: Effect[],
): Ruling {
  const holder = holderOf(grant, grant.holder, request);
  return {
    refusals: [
      ...checkRequest(grant, request, { act, whose: holder.name }, grant.area),
      ...rules.flatMap((check) => check(grant)),
    ],
    warnings: [...trainsNearby(grant), ...closingWarning(grant, 0)],
    effects: [...(request ? [drop('requests', request.id)] : []), ...effects],
    links: request ? [request.seq] : [],
    recipient: holder,
    trains: grant.named,
  };
}

/** §5.1.1. */
export function grantWorks(situation: Situation, sent: Telefonema<'T.11'>): Ruling {
  const { state, origin } = situation;
  const pending = requestOfPerson(state, sent.holder);
  const request = pending?.act === 'T.10' ? pending : undefined;
  const area = areaGranted(sent);
  const { work, compatible } = request ?? { work: '____', compatible: false };
  const holder = holderOf(situation, sent.holder, request);
  const works = put('possessions', {
    ...origin,
    ...area,
    id: origin.seq,
    kind: 'works',
    holder,
    work,
    compatible,
    agreed: [],
  });
  return {
    ...rule({ ...situation, area, holder: sent.holder, named: [] }, 'T.10', request, WORKS_RULES, [works]),
    words: { work, compatible: compatible ? 'sí' : 'no' },
  };
}

/** §5.2. */
export function grantBlock(situation: Situation, sent: Telefonema<'T.14'>): Ruling {
  const { state, origin } = situation;
  const pending = requestOfPerson(state, sent.holder);
  const request = pending?.act === 'T.13' ? pending : undefined;
  const grant = { ...situation, area: areaGranted(sent), holder: sent.holder, named: request?.trains ?? [] };
  const holder = holderOf(situation, sent.holder, request);
  const blocked: BlockedTrack = {
    ...origin,
    ...grant.area,
    id: origin.seq,
    kind: 'blocked',
    holder,
    trains: grant.named,
  };

  const takenOver = state.holds.filter((hold) => isTakenOver(grant, hold));
  const entering = grant.named
    .filter((train) => holdsOf(state, train).every((hold) => takenOver.includes(hold)))
    .map((train) => positionOf(state, train))
    .filter(({ place }) => reaches(state, place, blocked));
  const effects = [
    put('possessions', blocked),
    ...takenOver.map((hold) => drop('holds', hold.id)),
    ...entering.map(({ id, place }) =>
      moveTo(state, id, { kind: 'inside', possession: blocked.id, cameFrom: place }, origin.seq),
    ),
  ];
  return {
    ...rule(grant, 'T.13', request, BLOCK_RULES, effects),
    freed: takenOver.length ? { holds: takenOver } : undefined,
  };
}
