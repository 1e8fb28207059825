import type { Row, Verdict } from '#shared/api/views';
import type { Book } from '#shared/office/entry';
import type { State } from '#shared/office/state';
import type { Seal } from '../custody/seals';

/** The entries of both books over some days, with what vouches for them. */
export interface Extract {
  state: State;
  period: string;
  /** Read anew at each call, so that a writer need not hold them all. */
  rows: (book?: Book) => Generator<Row>;
  verdict: Verdict;
  /** Null if the register failed its verification. */
  seal: Seal | null;
}
