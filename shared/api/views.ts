import type { Role } from '../office/act';
import type { Entry } from '../office/entry';
import type { PersonId, Seq } from '../office/ids';
import type { Problem } from '../office/reading';
import type { State } from '../office/state';
import type { DrillView } from '../scenarios/drill';
import type { Instant } from '../time/local-time';

/** The header that carries an account's session. The loopback host's launch token goes in `Authorization`. */
export const SESSION_HEADER = 'Telefonema-Session';

/** How long the office holds a poll before it answers that nothing has changed. */
export const POLL_PATIENCE = 10_000;

export interface AccountView {
  name: string;
  role: Role;
  person: PersonId | null;
  disabled: boolean;
}

export interface BackupStatus {
  folder: string | null;
  last: { at: Instant; seq: Seq; file: string } | null;
  /** Why the latest attempt failed, if it did. */
  failure: string | null;
}

export interface SealView {
  entries: number;
  at: string;
  reason: string;
  fingerprint: string;
}

export interface Verdict {
  ok: boolean;
  entries: number;
  firstBad: Seq | null;
  message: string;
}

export interface JobView {
  id: string;
  title: string;
  /** From 0 to 1. */
  progress: number;
  status: 'running' | 'done' | 'failed';
  message: string;
  /** What it made, to download. */
  files: string[];
}

/** Another office's backup or export, open to be read. */
export interface GuestView {
  file: string;
  verdict: Verdict;
  /** Null for an export that does not start at the first entry. */
  state: State | null;
}

/** All that the screens show. It is sent again whenever any of it changes. */
export interface DeskView {
  version: string;
  now: Instant;
  /** Null when no register is open. While the desk is locked it holds only what the panel draws. */
  state: State | null;
  /** Why the register could not be opened. */
  refusal: string | null;
  hasOwnRegister: boolean;
  isDemo: boolean;
  /** `open` where there are no accounts to ask for: a drill, or no register. */
  access: 'open' | 'first-account' | 'locked' | 'signed-in';
  account: AccountView | null;
  backup: BackupStatus;
  jobs: JobView[];
  guest: GuestView | null;
  canChooseFolder: boolean;
  drill: DrillView | null;
}

/** An entry as the lists show it, with what later entries say of it. */
export interface Row extends Omit<Entry, 'effects' | 'freed'> {
  rectifiedBy: { seq: Seq; voids: boolean }[];
  review: { seq: Seq; text: string; account: string | null } | null;
}

export interface Page {
  rows: Row[];
  /** The `before` of the next page. */
  next: Seq | null;
}

export interface Recorded {
  entry: Entry;
  view: DeskView;
}

export interface Failure {
  code:
    | 'bad-input'
    | 'not-signed-in'
    | 'forbidden'
    | 'not-found'
    | 'conflict'
    | 'check-failed'
    | 'slow-down'
    | 'write-failed'
    | 'internal';
  message: string;
  problems?: Problem[];
}
