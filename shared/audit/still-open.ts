import { sayHold, sayPossession } from '../circulation/naming';
import { LONG_OPEN } from '../circulation/reports/release';
import { duration } from '../language/spanish';
import { sayEntry } from '../office/entry';
import { READ_BACK_PATIENCE } from '../office/housekeeping';
import type { Seq } from '../office/ids';
import type { State } from '../office/state';
import type { Instant } from '../time/local-time';
import type { ReviewKind } from './review-kinds';

export interface OpenMatter {
  kind: ReviewKind;
  seq: Seq;
  text: string;
}

/** Findings that no entry shows yet, because the entry that would close them is the one missing. */
export function stillOpen(state: State, now: Instant): OpenMatter[] {
  const grants = [
    ...state.holds.map((hold) => ({ ...(hold.authorities[0] ?? hold.last), said: sayHold(hold) })),
    ...state.possessions.map((held) => ({ ...held, said: sayPossession(held) })),
  ];
  return [
    ...state.readBacks
      .filter(({ at }) => now - at > READ_BACK_PATIENCE)
      .map(
        (pending): OpenMatter => ({
          kind: 'readBack',
          seq: pending.seq,
          text: `El ${sayEntry(pending)} lleva ${duration(now - pending.at)} sin repetición.`,
        }),
      ),
    ...grants
      .filter(({ at }) => now - at > LONG_OPEN)
      .map(
        ({ seq, said, at }): OpenMatter => ({
          kind: 'longOpen',
          seq,
          text: `${said}, desde hace ${duration(now - at)}.`,
        }),
      ),
  ];
}
