import { isPermanent, type Layout, type Station } from './layout';

export interface StationState {
  exit: 'none' | 'train' | 'shunt';
  exitOpen: boolean;
  /** Closed until it is commanded again. */
  stuck: boolean;
  entry: 'none' | 'set' | 'used';
  /** Stock has run away from this station. */
  runaway: boolean;
  /** It prohibits the block towards itself. */
  prohibits: boolean;
  central: boolean;
  /** It has withdrawn the A/CTC that it gives to the other. */
  withholds: boolean;
  /** Its points lead away from the line. */
  trapped: boolean;
  proximityBell: 'silent' | 'taken' | 'approach';
  faultBell: boolean;
}

export interface BlockState extends Record<Station, StationState> {
  /** The sending station, if the block is set. */
  from: Station | null;
  signalsClosed: boolean;
  noData: boolean;
  occupied: string[];
  /** Occupied in the right sequence. */
  inSequence: string[];
  notNormalised: string[];
  fallenObjects: string[];
  blocked: string[];
  /** Of the line's signals and boards. */
  open: string[];
  closedByHand: string[];
  redLampOut: string[];
}

const station = (): StationState => ({
  exit: 'none',
  exitOpen: false,
  stuck: false,
  entry: 'none',
  runaway: false,
  prohibits: false,
  central: false,
  withholds: false,
  trapped: false,
  proximityBell: 'silent',
  faultBell: false,
});

/** §5.3.1. */
export const restingBlock = (layout: Layout): BlockState => ({
  A: station(),
  B: station(),
  from: isPermanent(layout) ? 'A' : null,
  signalsClosed: false,
  noData: false,
  occupied: [],
  inSequence: [],
  notNormalised: [],
  fallenObjects: [],
  blocked: [],
  open: [],
  closedByHand: [],
  redLampOut: [],
});

/** A layout with a private copy of its state, which one event changes in place. */
export interface Block {
  layout: Layout;
  state: BlockState;
}

type Marks =
  'occupied' | 'inSequence' | 'notNormalised' | 'fallenObjects' | 'blocked' | 'open' | 'closedByHand' | 'redLampOut';

export function mark({ state }: Block, list: Marks, name: string, on: boolean): void {
  state[list] = [...state[list].filter((marked) => marked !== name), ...(on ? [name] : [])];
}

export const anyOf = ({ state }: Block, list: Marks, names: readonly string[]): boolean =>
  names.some((name) => state[list].includes(name));

/** The first of some objections that holds: each is a condition and why it objects, with its §. */
export const firstObjection = (...objections: [holds: boolean, why: string][]): string | undefined =>
  objections.find(([holds]) => holds)?.[1];

/** §5.4: bells ring only at a local desk that is in control. */
export function ringFault({ state }: Block, at: Station): void {
  state[at].faultBell ||= !state[at].central;
}
