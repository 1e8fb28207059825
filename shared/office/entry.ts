import type { Hold, Position, Possession, SpeedBand, TurnoutStatus } from '../circulation/model';
import type { Area } from '../line/stretch';
import type { Party } from '../people/person';
import { applyEffects, type Effect } from './effects';
import type { Typed } from './fields';
import type { Finding } from './findings';
import type { Seq, TrainCode } from './ids';
import type { State } from './state';

/** §2.4. */
export const BOOKS = { block: 'Libro de bloqueo', register: 'Libro de registro de telefonemas' };
export type Book = keyof typeof BOOKS;

export const WAYS = { sent: 'Emitido', received: 'Recibido', note: 'Anotación' };
export type Way = keyof typeof WAYS;

/** How things stood before an entry freed them: what voiding it puts back. */
export interface Freed {
  holds?: Hold[];
  positions?: Position[];
  possession?: Possession;
  turnouts?: TurnoutStatus[];
}

/** One line of the register. This is the stored format: add to it, and change nothing. */
export interface Entry {
  seq: Seq;
  /** Made by the client, so that a retry records once. */
  commandId: string;
  /** When it was written: local time with its offset. */
  at: string;
  act: string;
  /** Null for what is kept outside the two books. */
  book: Book | null;
  way: Way;
  number?: number;
  /** As spoken. */
  text: string;
  signer?: Party;
  recipient?: Party;
  /** The account at the keyboard. */
  account: string | null;
  /** For a telefonema copied in from paper, when it was spoken. */
  spokenAt?: string;
  /** The act's data, with pks in metres. */
  data: Typed;
  anomalies: Finding[];
  warnings: Finding[];
  /** Of a refused attempt. */
  refusals?: Finding[];
  speeds?: SpeedBand[];
  /** The earlier entries that it answers. */
  links: Seq[];
  trains: TrainCode[];
  area?: Area;
  effects: Effect[];
  freed?: Freed;
  /** The steps of a block test. */
  detail?: unknown;
  /** The SHA-256 of the snapshot of the state before it, where one was taken. */
  snapshot?: string;
}

export const evolve = (state: State, entry: Entry): State => ({
  ...applyEffects(state, entry.effects),
  seq: entry.seq,
  at: Date.parse(entry.at),
});

/** "T.02 Nº 12", or "asiento 40" for what has no number. */
export const sayEntry = ({ act, number, seq }: Pick<Entry, 'act' | 'number' | 'seq'>): string =>
  number === undefined ? `asiento ${seq}` : `${act.startsWith('T.') ? act : 'telefonema'} Nº ${number}`;
