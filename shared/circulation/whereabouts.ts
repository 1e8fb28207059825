import { formatPk } from '../line/pk';
import { isInZone, zoneAt, zonesTouching } from '../line/sections';
import { areaCovers, type Point, type Stretch, sayArea, sayPoint } from '../line/stretch';
import { type Effect, put } from '../office/effects';
import { byId, type Seq, type TrainCode } from '../office/ids';
import type { State } from '../office/state';
import { consistOf, trainLength } from '../trains/train';
import type { Vehicle } from '../trains/vehicle';
import type { BlockedTrack, Hold, Place, Position, Works } from './model';

export const positionOf = (state: State, train: TrainCode): Position =>
  byId(state.positions, train) ?? { id: train, place: null, seq: 0, sightings: [], heading: null };

export const holdsOf = (state: State, train: TrainCode): Hold[] => state.holds.filter((hold) => hold.train === train);

/** The stretch that the train is on, as against any that it has left behind. */
export const currentHold = (state: State, train: TrainCode): Hold | undefined =>
  holdsOf(state, train).find((hold) => !hold.leftBehind);

export const heldStretch = ({ track, tail, head }: Hold): Stretch => ({ track, from: tail, to: head });
export const isMoving = (hold: Hold): boolean => hold.authorities.length > 0;
export const isInDoubt = (position: Position): boolean => position.sightings.some((sighting) => sighting.doubt);

export const worksIn = (state: State): Works[] => state.possessions.filter((held) => held.kind === 'works');
export const blockedTracksIn = (state: State): BlockedTrack[] =>
  state.possessions.filter((held) => held.kind === 'blocked');

export const trainsInside = (state: State, possession: Seq): TrainCode[] =>
  state.positions
    .filter(({ place }) => place?.kind === 'inside' && place.possession === possession)
    .map(({ id }) => id);

export const consistOfTrain = (state: State, train: TrainCode): Vehicle[] =>
  consistOf(state.vehicles, byId(state.trains, train));

export interface StandingTrain extends Point {
  train: TrainCode;
}

/** Every point of plain track at which some train counts as standing. */
export const standingOnPlainTrack = (state: State): StandingTrain[] =>
  state.positions
    .flatMap(({ id, place, sightings }) =>
      [...(place?.kind === 'standing' ? [place] : []), ...sightings].map(({ track, pk }) => ({ train: id, track, pk })),
    )
    .filter((point) => zoneAt(state.line, point) === undefined);

/** A train at this point is in the shunting zone there, or else standing. */
export function groundPlace(state: State, point: Point, parked = false): Place {
  const zone = zoneAt(state.line, point);
  return zone === undefined ? { kind: 'standing', track: point.track, pk: point.pk, parked } : { kind: 'zone', zone };
}

/** Whether a train at this place, if named, is inside the blocked track. */
export function reaches(state: State, place: Place | null, blocked: BlockedTrack): boolean {
  if (place === null) return true;
  if (place.kind === 'zone') return zonesTouching(state.line, blocked).includes(place.zone);
  if (place.kind !== 'standing') return false;
  const ground = groundPlace(state, place);
  return ground.kind === 'zone' ? reaches(state, ground, blocked) : areaCovers(blocked, place);
}

/** Where a train that holds nothing is, once it has arrived at a point. */
export function placeAt(state: State, train: TrainCode, point: Point, parked = false): Place {
  const ground = groundPlace(state, point, parked);
  const blocked = blockedTracksIn(state).find((held) => held.trains.includes(train) && reaches(state, ground, held));
  return blocked ? { kind: 'inside', possession: blocked.id, cameFrom: ground } : ground;
}

/** Gives a train its place on a regular report, which supersedes every sighting but a doubt. */
export function moveTo(state: State, train: TrainCode, place: Place | null, seq: Seq): Effect {
  const position = positionOf(state, train);
  return put('positions', { ...position, place, seq, sightings: position.sightings.filter(({ doubt }) => doubt) });
}

/** Whether a point is where the train is known to be, leaving aside what it holds. */
export function isAt(state: State, train: TrainCode, point: Point): boolean {
  const { place } = positionOf(state, train);
  switch (place?.kind) {
    case 'zone':
      return isInZone(state.line, place.zone, point);
    case 'standing':
      return place.track === point.track && Math.abs(place.pk - point.pk) <= trainLength(consistOfTrain(state, train));
    case 'inside': {
      const blocked = byId(state.possessions, place.possession);
      if (!blocked) return false;
      const touching = zonesTouching(state.line, blocked);
      return areaCovers(blocked, point) || touching.some((zone) => isInZone(state.line, zone, point));
    }
    default:
      return false;
  }
}

/** Both trains are at rest in one zone, in one blocked track, or buffer to buffer. */
export function areTogether(state: State, one: TrainCode, other: TrainCode): boolean {
  const [a, b] = [positionOf(state, one).place, positionOf(state, other).place];
  if (a?.kind === 'zone' && b?.kind === 'zone') return a.zone === b.zone;
  if (a?.kind === 'inside' && b?.kind === 'inside') return a.possession === b.possession;
  return a?.kind === 'standing' && b?.kind === 'standing' && (isAt(state, one, b) || isAt(state, other, a));
}

/** "en Base", "detenido en el pk 147+000 de la vía 1". */
export function sayWhereabouts(state: State, train: TrainCode): string {
  const { place } = positionOf(state, train);
  switch (place?.kind) {
    case 'zone':
      return `en ${place.zone}`;
    case 'standing':
      return `${place.parked ? 'estacionado' : 'detenido'} en ${sayPoint(place)}`;
    case 'inside': {
      const blocked = byId(state.possessions, place.possession);
      return `dentro de la vía bloqueada${blocked ? ` de ${blocked.holder.name}, en ${sayArea(blocked)}` : ''}`;
    }
    case 'running': {
      const hold = currentHold(state, train);
      return `en marcha${hold ? ` por la vía ${hold.track}, del pk ${formatPk(hold.tail)} al ${formatPk(hold.head)}` : ''}`;
    }
    default: {
      const away = byId(state.trains, train)?.away;
      return away ? `en la oficina de ${away}` : 'sin posición conocida';
    }
  }
}
