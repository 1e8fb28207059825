import type { Actor } from '../office/act';
import { type Finding, finding } from '../office/findings';
import { byId, type PersonId } from '../office/ids';
import type { State } from '../office/state';
import type { Day } from '../time/local-time';
import { checkCredential, type Entitlement, IS_CHIEF } from './credentials';
import { findByName, idFromName, type Party, partyOf } from './person';

/** Someone on the list, by id, or a caller by name and company. */
export type Caller = PersonId | Omit<Party, 'id'>;

/** Callers who are not on the list but have something pending or in force. */
export const unlistedParties = (state: State): Party[] =>
  [...state.requests.map(({ signer }) => signer), ...state.possessions.map(({ holder }) => holder)].filter(
    (party, index, all) => !byId(state.people, party.id) && byId(all, party.id) === all[index],
  );

export const findParty = (state: State, id: string): Party | undefined =>
  byId(state.people, id) ?? byId(unlistedParties(state), id);

export function partyFor(state: State, caller: Caller): Party {
  if (typeof caller === 'string') return partyOf(findParty(state, caller) ?? { id: caller, name: caller, company: '' });
  return partyOf(findByName(state.people, caller) ?? { ...caller, id: idFromName(caller) });
}

/** What is irregular about the signer of a received telefonema. */
export function checkCaller(state: State, signer: Party, entitlement: Entitlement | undefined, day: Day): Finding[] {
  const unlisted = finding(
    'signer-unlisted',
    `${signer.name} (${signer.company}) no está en la lista de personal.`,
    'Se anota con su nombre y empresa.',
  );
  return [
    ...(byId(state.people, signer.id) ? [] : [unlisted]),
    ...(entitlement ? checkCredential(state.people, signer, entitlement, day) : []),
  ];
}

export const officeClosed = (state: State): Finding[] =>
  state.closedSince === null
    ? []
    : [finding('office-closed', 'La oficina está cerrada.', 'Ábrala.', { cure: { act: 'open-office', typed: {} } })];

/** §2.1: all that the office sends is signed by a chief with a valid credential, who is the one on duty. */
export function checkChief(state: State, actor: Actor | null, day: Day): Finding[] {
  const notOnDuty = (message: string): Finding =>
    finding('no-chief-on-duty', message, 'Tome el servicio.', {
      cure: { act: state.duty ? 'take-over' : 'start-shift', typed: {} },
    });
  if (state.closedSince !== null) return officeClosed(state);
  if (!state.duty) return [notOnDuty('No hay jefe de circulación de servicio.')];
  const { chief } = state.duty;
  if (actor && actor.person !== chief.id) return [notOnDuty(`Está de servicio ${chief.name}, no ${actor.name}.`)];
  const invalid = checkCredential(state.people, chief, IS_CHIEF, day);
  return invalid.length ? [...invalid, notOnDuty('No hay de servicio un jefe de circulación habilitado.')] : [];
}
