import type { Row, Verdict } from '#shared/api/views';
import type { State } from '#shared/office/state';
import type { Seal } from '../custody/seals';

/** The entries of both books over some days, with what vouches for them. */
export interface Extract {
  state: State;
  period: string;
  rows: Row[];
  verdict: Verdict;
  /** Null if the register failed its verification. */
  seal: Seal | null;
}
