import type { Origin, SpeedBand } from '../circulation/model';
import type { Area } from '../line/stretch';
import type { Entitlement } from '../people/credentials';
import type { Party } from '../people/person';
import type { Day, Instant } from '../time/local-time';
import type { Effect } from './effects';
import type { Book, Entry, Freed, Way } from './entry';
import type { Fields, Typed, Values } from './fields';
import type { Finding } from './findings';
import type { PersonId, Seq, TrainCode } from './ids';
import type { State } from './state';

export const ROLES = { chief: 'Jefe de circulación', head: 'Jefe de operaciones', auditor: 'Auditor' };
export type Role = keyof typeof ROLES;

/** The account at the keyboard. Scenarios and drills have none. */
export interface Actor {
  name: string;
  role: Role;
  person: PersonId | null;
}

/** What is known when an act is ruled on. */
export interface Situation {
  state: State;
  /** When the act took place. */
  at: Instant;
  day: Day;
  /** The entry that it will become; its number is 0 unless it is a telefonema. */
  origin: Origin;
  actor: Actor | null;
  /** Who signs it: the caller, or the chief. */
  signer: Party;
  /** False for a telefonema with a repeated number, which frees and confirms nothing. */
  mayFree: boolean;
  /** It is being copied in from paper. */
  late: boolean;
  /** The entry that the act's `entry` field names. */
  cited: Entry | null;
}

/** What the rules make of an act. Effects are given even with refusals: one spoken on paper happened anyway. */
export interface Ruling {
  refusals?: Finding[];
  anomalies?: Finding[];
  warnings?: Finding[];
  /** Kept on the desk until the chief has dealt with them. */
  alarms?: Finding[];
  effects?: Effect[];
  /** A note's whole text. */
  text?: string;
  /** For a telefonema: the blanks that the desk fills in, and sentences that follow the formula. */
  words?: Record<string, string>;
  remarks?: string[];
  speeds?: SpeedBand[];
  links?: Seq[];
  recipient?: Party | null;
  /** Of a note, where it is not the chief on duty who signs. */
  signer?: Party;
  trains?: TrainCode[];
  area?: Area;
  freed?: Freed;
  /** Results worth keeping that are too long for the text and of no use to the state. */
  detail?: unknown;
  /** A rectification goes in the book of the entry that it rectifies. */
  book?: Book;
}

export interface ActForm<F extends Fields = Fields> {
  title: string;
  way: Way;
  book: Book | null;
  /** Who may record it; nobody, for what the program records by itself. */
  roles: readonly Role[];
  fields: F;
  /** A telefonema's words, with `{blanks}`. */
  formula?: string;
  /** Who may sign a received telefonema; anyone, if absent. */
  entitlement?: Entitlement;
}

export interface Act extends ActForm {
  rule: (situation: Situation, values: Typed) => Ruling;
}

/** Joins a form to its rule. `decide` reads the values through these same fields before it calls the rule. */
export const defineAct = <F extends Fields>(
  form: ActForm<F>,
  rule: (situation: Situation, values: Values<F>) => Ruling,
): Act => ({ ...form, rule: (situation, values) => rule(situation, values as Values<F>) });

/** The form of an act that is written down without a phone call. */
export const note = <F extends Fields>(
  title: string,
  book: Book | null,
  roles: readonly Role[],
  fields: F,
): ActForm<F> => ({ title, way: 'note', book, roles, fields });

export const refuse = (...refusals: Finding[]): Ruling => ({ refusals });
