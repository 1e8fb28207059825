import type { Pk } from '../line/pk';
import type { Area, Direction, Point, Span, Track } from '../line/stretch';
import type { PersonId, Seq, TrainCode } from '../office/ids';
import type { Party } from '../people/person';
import type { Instant } from '../time/local-time';

/** The telefonema that something stems from. */
export interface Origin {
  seq: Seq;
  number: number;
  at: Instant;
}

interface RequestBase extends Origin, Span {
  /** Whose it is; a newer request with the same id replaces it. */
  id: `train:${string}` | `person:${string}`;
  signer: Party;
}
export interface MovementRequest extends RequestBase {
  act: 'T.01' | 'T.04';
  train: TrainCode;
  pushed: boolean;
  headAgent?: PersonId;
  secondAgent?: PersonId;
}
export interface WorksRequest extends RequestBase, Area {
  act: 'T.10';
  work: string;
  compatible: boolean;
}
export interface BlockRequest extends RequestBase, Area {
  act: 'T.13';
  trains: TrainCode[];
}
export type Request = MovementRequest | WorksRequest | BlockRequest;

export interface SpeedBand extends Span {
  kmh: number;
  /** What sets the limit. */
  reasons: string[];
  /** Marcha a la vista: on all of it, or in the shunting zones that it crosses. */
  onSight: 'all' | 'zones' | null;
}

/** A T.02 or T.05 in force. */
export interface Authority extends Origin, Span {
  act: 'T.02' | 'T.05';
  special: boolean;
  /** Who asked for it, and is called about it. */
  holder: Party | null;
  speeds: SpeedBand[];
}

/** The stretch that a train holds, from its tail (the first point not released) to its head (its limit). */
export interface Hold {
  id: Seq;
  train: TrainCode;
  track: Track;
  direction: Direction;
  tail: Pk;
  head: Pk;
  /** Where its first authority starts, if that is ahead of where the train stood. A release may count from there. */
  start?: Pk;
  /** Oldest first. None once the train has stopped: the track behind it is held until a T.03 or T.06. */
  authorities: Authority[];
  /** The latest telefonema that shaped it, to link the next one to. */
  last: Origin;
  /** Where a T.08 or T.16 left the train, until it is released past that point. */
  stop: Pk | null;
  /**
   * The train has since been placed somewhere else (by an incident, a rectification or a telefonema from paper).
   * The stretch stays occupied until released, and releasing it does not move the train.
   */
  leftBehind: boolean;
}

export type Place =
  | { kind: 'running' }
  | { kind: 'zone'; zone: string }
  | ({ kind: 'standing'; parked: boolean } & Point)
  | { kind: 'inside'; possession: Seq; cameFrom: Place | null };

/** A point at which an irregular report put a train. It counts as standing there too. */
export interface Sighting extends Point {
  seq: Seq;
  /** Only the chief's record ends a doubt. Any other sighting ends with the train's next regular report. */
  doubt: boolean;
  /** The blocked track whose irregular T.15 gave it. */
  possession?: Seq;
}

export interface Position {
  id: TrainCode;
  place: Place | null;
  /** The entry that set the place. */
  seq: Seq;
  sightings: Sighting[];
  /** Of its last run, to offer the next one. */
  heading: Direction | null;
}

interface PossessionBase extends Origin, Area {
  id: Seq;
  holder: Party;
  /** When it is expected to be given back. */
  until?: Instant;
}
/** An occupation of the danger zone (T.11). */
export interface Works extends PossessionBase {
  kind: 'works';
  work: string;
  compatible: boolean;
  /** Trains whose passage has been agreed with the holder, for one grant each. */
  agreed: TrainCode[];
}
/** A blocked track: by a T.14 or, with number 0, assigned while the office was closed. */
export interface BlockedTrack extends PossessionBase {
  kind: 'blocked';
  trains: TrainCode[];
  consigna?: Seq;
}
export type Possession = Works | BlockedTrack;

export interface Limitation extends Area {
  id: Seq;
  at: Instant;
  text: string;
  kmh?: number;
  closed: boolean;
}

export type TurnoutPosition = 'straight' | 'diverging';

export interface TurnoutStatus {
  id: string;
  place: string;
  number: string;
  /** Null while unconfirmed. */
  confirmed: TurnoutPosition | null;
  order: (Origin & { position: TurnoutPosition; supervisor: Party }) | null;
  /** §9.2: it has lost detection. */
  undetected?: boolean;
  /** The entry that last changed it. */
  seq: Seq;
  at: Instant;
}

/** §6.8: the operations head's leave to park one train where it is otherwise forbidden. */
export interface ParkingLeave extends Area {
  id: Seq;
  train: TrainCode;
  measures: string;
  until: string;
}
