import { type Area, ascending } from '../../line/stretch';
import type { Ruling, Situation } from '../../office/act';
import { drop, put } from '../../office/effects';
import { consignaFor, sayTestConditions, sessionEnd } from '../../orders/consigna';
import type { Party } from '../../people/person';
import { partyFor } from '../../people/signers';
import { carriedOut, expectedEnd, plannedFor } from '../../programme/rules';
import type { Telefonema } from '../../telefonemas/formulas';
import { closingWarning } from '../authority/warnings';
import type { BlockedTrack, BlockRequest, Possession, WorksRequest } from '../model';
import { checkRequest, requestOfPerson } from '../requests';
import { holdsOf, moveTo, positionOf, reaches } from '../whereabouts';
import { BLOCK_RULES, isTakenOver, type PossessionGrant, trainsNearby, WORKS_RULES } from './rules';

/** What T.11 and T.14 share: each answers a request, and may carry out an item of the programme. */
function answer(
  situation: Situation,
  sent: Telefonema<'T.11'>,
  kind: Possession['kind'],
  request: WorksRequest | BlockRequest | undefined,
  give: (grant: PossessionGrant, holder: Party) => Ruling,
): Ruling {
  const { state, at } = situation;
  const area: Area = { tracks: sent.tracks, ...ascending(sent) };
  const holder = partyFor(state, sent.holder);
  const planned = plannedFor(state, kind, area, at);
  const named = request?.act === 'T.13' ? request.trains : [];
  const grant = { ...situation, area, holder: holder.id, named, until: expectedEnd(situation, sent.until, planned) };
  const given = give(grant, holder);
  return {
    ...given,
    refusals: [
      ...checkRequest(grant, request, { act: kind === 'works' ? 'T.10' : 'T.13', whose: holder.name }, area),
      ...(given.refusals ?? []),
    ],
    warnings: [...trainsNearby(grant), ...closingWarning(grant, (grant.until ?? at) - at)],
    effects: [
      ...(request ? [drop('requests', request.id)] : []),
      ...(given.effects ?? []),
      ...carriedOut(planned, situation),
    ],
    links: request ? [request.seq] : [],
    recipient: holder,
    trains: named,
  };
}

/** §5.1.1. */
export function grantWorks(situation: Situation, sent: Telefonema<'T.11'>): Ruling {
  const pending = requestOfPerson(situation.state, sent.holder);
  const request = pending?.act === 'T.10' ? pending : undefined;
  const { work, compatible } = request ?? { work: '____', compatible: false };
  return answer(situation, sent, 'works', request, (grant, holder) => {
    const { origin, area, until } = grant;
    return {
      refusals: WORKS_RULES.flatMap((rule) => rule(grant)),
      effects: [
        put('possessions', {
          ...origin,
          ...area,
          id: origin.seq,
          kind: 'works',
          holder,
          until,
          work,
          compatible,
          agreed: [],
        }),
      ],
      words: { work, compatible: compatible ? 'sí' : 'no' },
    };
  });
}

/** §5.2: blocks a stretch, and puts inside it the named trains that are already there. */
export function blockTrack(grant: PossessionGrant, holder: Party): Ruling {
  const { state, origin, area, named } = grant;
  const consigna = consignaFor(grant, area, holder.id, named);
  const until = grant.until ?? (consigna && sessionEnd(consigna, grant));
  const blocked: BlockedTrack = {
    ...origin,
    ...area,
    id: origin.seq,
    kind: 'blocked',
    holder,
    until,
    trains: named,
    consigna: consigna?.id,
  };
  const takenOver = state.holds.filter((hold) => isTakenOver(grant, hold));
  const entering = named
    .filter((train) => holdsOf(state, train).every((hold) => takenOver.includes(hold)))
    .map((train) => positionOf(state, train))
    .filter(({ place }) => reaches(state, place, blocked));
  return {
    refusals: BLOCK_RULES.flatMap((rule) => rule(grant)),
    remarks: consigna && sayTestConditions(state, consigna, area, named),
    effects: [
      put('possessions', blocked),
      ...takenOver.map((hold) => drop('holds', hold.id)),
      ...entering.map(({ id, place }) =>
        moveTo(state, id, { kind: 'inside', possession: blocked.id, cameFrom: place }, origin.seq),
      ),
    ],
    freed: takenOver.length ? { holds: takenOver } : undefined,
  };
}

export function grantBlock(situation: Situation, sent: Telefonema<'T.14'>): Ruling {
  const pending = requestOfPerson(situation.state, sent.holder);
  return answer(situation, sent, 'blocked', pending?.act === 'T.13' ? pending : undefined, blockTrack);
}
