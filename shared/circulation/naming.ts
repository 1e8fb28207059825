import { listOf } from '../language/spanish';
import type { Line } from '../line/line';
import { sectionsUnder } from '../line/sections';
import { directionOf, type Stretch, sayArea, sayStretch } from '../line/stretch';
import type { Finding } from '../office/findings';
import { byId, type TrainCode } from '../office/ids';
import type { State } from '../office/state';
import type { Party } from '../people/person';
import type { Hold, Limitation, Possession } from './model';
import { heldStretch, holdsOf, trainsInside } from './whereabouts';

/** How the rules name what is in the way, so that every message names it alike. */
export function sayHold(hold: Hold): string {
  const newest = hold.authorities.at(-1);
  const under = newest ? `${newest.act} Nº ${newest.number}` : 'detenido, sin liberar lo recorrido';
  return `El tren ${hold.train} ocupa ${sayStretch(heldStretch(hold))} (${under})`;
}

export const sayGrant = ({ kind, number }: Possession): string =>
  number ? `${kind === 'works' ? 'T.11' : 'T.14'} Nº ${number}` : 'asignada con la oficina cerrada';
export const sayNumber = ({ number }: Possession): string => (number ? `Nº ${number}` : 'asignada');
export const returnActOf = ({ kind }: Possession): 'T.12' | 'T.15' => (kind === 'works' ? 'T.12' : 'T.15');

export const sayPossession = (held: Possession): string =>
  `${held.holder.name} tiene ${held.kind === 'works' ? 'trabajos en' : 'bloqueada'} ${sayArea(held)} (${sayGrant(held)})`;

/** What the works are, or which trains are inside the blocked track. */
export const sayParticulars = (state: State, held: Possession): string =>
  held.kind === 'works'
    ? `${held.work}, ${held.compatible ? '' : 'no '}compatibles`
    : `dentro: ${listOf(trainsInside(state, held.id)) || 'ningún tren'}`;

export function sayRestriction({ text, kmh, closed }: Pick<Limitation, 'text' | 'kmh' | 'closed'>): string {
  const speedUnsaid = kmh !== undefined && !new RegExp(`\\b${kmh} ?km/h`).test(text);
  const unsaid = [closed && 'no se puede circular', speedUnsaid && `${kmh} km/h`].filter(Boolean);
  return unsaid.length ? `${text} (${unsaid.join(', ')})` : text;
}

/** ", cantón 111," for the formula's "vía o cantón". */
export function sayCantons(line: Line, route: Stretch): string {
  const names = sectionsUnder(line, route, 'canton').map(({ name }) => name);
  if (directionOf(route) < 0) names.reverse();
  return names.length ? `, ${names.length > 1 ? 'cantones' : 'cantón'} ${listOf(names)},` : '';
}

/** Who answers for a train on the phone. */
export const crewOf = (state: State, train: TrainCode): Party | null =>
  holdsOf(state, train).at(-1)?.authorities.at(-1)?.holder ??
  byId(state.people, byId(state.trains, train)?.driver ?? undefined) ??
  null;

export function sayWhomToCall(state: State, party: Party | null, fallback: string): string {
  if (!party) return fallback;
  const phone = byId(state.people, party.id)?.phone;
  return phone ? `${party.name} (tel. ${phone})` : party.name;
}

export const sayCrew = (state: State, train: TrainCode): string =>
  sayWhomToCall(state, crewOf(state, train), `quien dirige el tren ${train}`);

export const aboutTrain = (train: TrainCode): Pick<Finding, 'about'> => ({ about: [`train:${train}`] });
export const aboutPossession = ({ id }: Possession): Pick<Finding, 'about'> => ({ about: [`possession:${id}`] });
