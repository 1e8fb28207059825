import { crewOf } from '../circulation/naming';
import { heldStretch, standingOnPlainTrack } from '../circulation/whereabouts';
import { quantity } from '../language/spanish';
import type { Pk } from '../line/pk';
import { zoneSections } from '../line/sections';
import {
  type Area,
  high,
  low,
  type Point,
  pointStretch,
  type Span,
  sayArea,
  sayPoint,
  stretchesOf,
  touches,
} from '../line/stretch';
import { type Finding, finding } from '../office/findings';
import { byId, type Seq, type TrainCode } from '../office/ids';
import type { State } from '../office/state';
import type { Party } from '../people/person';
import type { Instant } from '../time/local-time';

/** A stretch on which nothing new is granted. */
export interface Emergency extends Area {
  id: Seq;
  at: Instant;
  pk: Pk;
  reason: string;
}

/** §3.1: a fixed signal that is missing or cannot be read. */
export interface SignalFault extends Point {
  id: Seq;
  at: Instant;
  text: string;
}

export const saySignalFault = (fault: SignalFault): string => `Señal ${fault.text}, en ${sayPoint(fault)}`;

/** §3.5, §4.7. */
export const heldByEmergency = (state: State, area: Area): Finding[] =>
  state.emergencies
    .filter((emergency) => stretchesOf(emergency).some((held) => stretchesOf(area).some((part) => touches(held, part))))
    .map((emergency) =>
      finding(
        'emergency-hold',
        `Hay una emergencia en ${sayArea(emergency)}: ${emergency.reason}.`,
        'Levántela cuando no haya peligro.',
        {
          about: [`emergency:${emergency.id}`],
        },
      ),
    );

/** Everyone out on the line, on either track, nearest to a pk first; then the operations head. */
export function whomToCall(state: State, pk: Pk): string[] {
  const distance = (span: Span): number => Math.max(0, low(span) - pk, pk - high(span));
  const train = (code: TrainCode, doing: string, span: Span) => ({
    what: `Tren ${code} ${doing}`,
    party: crewOf(state, code),
    metres: distance(span),
  });
  const out: { what: string; party: Party | null; metres: number }[] = [
    ...state.holds
      .filter(({ authorities }) => authorities.length)
      .map((hold) => train(hold.train, `en marcha por la vía ${hold.track}`, heldStretch(hold))),
    ...state.possessions.map((held) => ({
      what: held.kind === 'works' ? 'Trabajos' : 'Vía bloqueada',
      party: held.holder,
      metres: distance(held),
    })),
    ...standingOnPlainTrack(state).map((point) => train(point.train, 'detenido', pointStretch(point))),
    ...state.positions.flatMap(({ id, place }) =>
      place?.kind === 'zone'
        ? zoneSections(state.line, place.zone)
            .slice(0, 1)
            .map((zone) => train(id, `en ${zone.name}`, zone))
        : [],
    ),
  ];
  const reach = (party: Party | null): string =>
    party ? `${party.name}, ${byId(state.people, party.id)?.phone ?? 'sin teléfono'}` : 'no consta quién';
  return [
    ...out
      .sort((a, b) => a.metres - b.metres)
      .map(
        ({ what, party, metres }) =>
          `${reach(party)} · ${what}, ${metres ? `a ${quantity(metres / 1000)} km` : 'en el punto'}`,
      ),
    ...state.people
      .filter(({ operationsHead }) => operationsHead)
      .map((head) => `${reach(head)} · jefe de operaciones`),
  ];
}
