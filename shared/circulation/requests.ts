import { listOf } from '../language/spanish';
import { type Area, ascending, directionOf, encloses, lengthOf, sayArea, saySpan, TRACKS } from '../line/stretch';
import { defineAct, note, type Ruling, refuse, type Situation } from '../office/act';
import { drop, put } from '../office/effects';
import * as f from '../office/fields';
import { type Finding, finding } from '../office/findings';
import { byId, type PersonId, type TrainCode } from '../office/ids';
import type { State } from '../office/state';
import { checkCredential } from '../people/credentials';
import { TELEFONEMAS, type Telefonema } from '../telefonemas/formulas';
import type { Request } from './model';

export const GRANT_FOR = { 'T.01': 'T.02', 'T.04': 'T.05', 'T.10': 'T.11', 'T.13': 'T.14' } as const;

export const requestOfTrain = (state: State, train: TrainCode): Request | undefined =>
  byId(state.requests, `train:${train}`);
export const requestOfPerson = (state: State, person: PersonId): Request | undefined =>
  byId(state.requests, `person:${person}`);

export const unknownTrains = (state: State, trains: readonly TrainCode[]): Finding[] =>
  trains
    .filter((train) => !byId(state.trains, train))
    .map((train) =>
      finding('train-unknown', `El tren ${train} no está en servicio.`, 'Compruebe el código, o dé de alta el tren.'),
    );

export const requestMovement =
  (act: 'T.01' | 'T.04') =>
  (
    { state, origin, signer }: Situation,
    { train, from, to, pushed, headAgent, secondAgent }: Telefonema<'T.01'>,
  ): Ruling => ({
    warnings: unknownTrains(state, [train]),
    effects: [
      put('requests', {
        ...origin,
        id: `train:${train}`,
        act,
        signer,
        train,
        from,
        to,
        pushed,
        headAgent,
        secondAgent,
      }),
    ],
  });

export function requestWorks({ origin, signer }: Situation, asked: Telefonema<'T.10'>): Ruling {
  const { tracks, work, compatible } = asked;
  const request = { ...origin, ...ascending(asked), signer, tracks, work, compatible };
  return { effects: [put('requests', { ...request, id: `person:${signer.id}`, act: 'T.10' })] };
}

export function requestBlock({ state, origin, signer }: Situation, asked: Telefonema<'T.13'>): Ruling {
  const request = { ...origin, ...ascending(asked), signer, tracks: asked.tracks, trains: asked.trains };
  return {
    warnings: unknownTrains(state, asked.trains),
    effects: [put('requests', { ...request, id: `person:${signer.id}`, act: 'T.13' })],
  };
}

export const sayRequest = (request: Request): string =>
  'train' in request
    ? `el tren ${request.train}, ${saySpan(request)}`
    : `${request.signer.name}, en ${sayArea(request)}`;

/** A grant answers a pending request, stays within it, and needs its signer's credential to be valid now. */
export function checkRequest(
  { state, day }: Situation,
  request: Request | undefined,
  wanted: { act: Request['act']; whose: string },
  granted: Area,
): Finding[] {
  if (!request) {
    return [
      finding('no-request', `No hay un ${wanted.act} pendiente de ${wanted.whose}.`, `Anote primero su ${wanted.act}.`),
    ];
  }
  const sameWay = !('train' in request) || !lengthOf(granted) || directionOf(request) === directionOf(granted);
  const tracksAsked: readonly number[] = 'tracks' in request ? request.tracks : TRACKS;
  const within = sameWay && encloses(request, granted) && granted.tracks.every((track) => tracksAsked.includes(track));
  const exceeds = finding(
    'exceeds-request',
    `El ${request.act} Nº ${request.number} es para ${sayRequest(request)}.`,
    `Cíñase a lo pedido, o que curse otro ${request.act}.`,
  );
  return [
    ...(within ? [] : [exceeds]),
    ...checkCredential(state.people, request.signer, TELEFONEMAS[request.act].entitlement ?? [], day),
  ];
}

export const notPending = (what: string): Ruling => refuse(finding('not-pending', what));

export const decline = defineAct(
  note('Denegar una petición', 'block', ['chief'], { request: f.entry('Petición'), reason: f.text('Motivo') }),
  ({ state }, { request: seq, reason }) => {
    const request = state.requests.find((pending) => pending.seq === seq);
    if (!request) return notPending('Esa petición ya no está pendiente.');
    const trains = 'train' in request ? [request.train] : 'trains' in request ? request.trains : [];
    const company = 'trains' in request && trains.length ? `, con ${listOf(trains)}` : '';
    return {
      text: `Se deniega el ${request.act} Nº ${request.number}, para ${sayRequest(request)}${company}. Motivo: ${reason}`,
      effects: [drop('requests', request.id)],
      links: [request.seq],
      recipient: request.signer,
      trains,
    };
  },
);
