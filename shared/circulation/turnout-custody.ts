import { listOf } from '../language/spanish';
import { sayTurnout, type Turnout, turnoutId } from '../line/line';
import { type Finding, finding } from '../office/findings';
import { byId, type Seq } from '../office/ids';
import type { State } from '../office/state';
import type { Party } from '../people/person';
import type { Instant } from '../time/local-time';

export const CHARGES = { contractor: 'el contratista de montaje', office: 'la oficina de circulación' };

/** §9.1, §9.2: whose a permanent turnout is, and how it is worked. A site turnout has no such record. */
export interface TurnoutCharge {
  id: string;
  charge: keyof typeof CHARGES;
  company?: string;
  interlocked: boolean;
}

/** The keys and cranks of a place, while they are out of the office. */
export interface KeysOut {
  id: string;
  seq: Seq;
  at: Instant;
  holder: Party;
}

/** §9.1, §9.2: someone must be on the spot with the keys, unless the interlocking works the turnout and detects it. */
export function keysInHand(state: State, turnouts: readonly Turnout[], supervisor: Party): Finding[] {
  return turnouts.flatMap((turnout) => {
    const custody = byId(state.turnoutCharges, turnoutId(turnout));
    const remote = custody?.interlocked && !byId(state.turnouts, turnoutId(turnout))?.undetected;
    const keys = byId(state.keys, turnout.place);
    if (custody?.charge !== 'office' || remote || keys?.holder.id === supervisor.id) return [];
    return [
      finding(
        'keys-not-handed',
        `El ${sayTurnout(turnout)} ${custody.interlocked ? 'ha perdido la comprobación' : 'está embridado'}, y sus llaves las tiene ${keys?.holder.name ?? 'la oficina'}.`,
        `Entrégueselas a ${supervisor.name}, que debe ir a pie de desvío.`,
        { cure: { act: 'hand-keys', typed: { place: turnout.place, holder: supervisor.id } } },
      ),
    ];
  });
}

export const contractorsTurnouts = (state: State, turnouts: readonly Turnout[]): Finding[] =>
  turnouts.flatMap((turnout) => {
    const custody = byId(state.turnoutCharges, turnoutId(turnout));
    return custody?.charge === 'contractor'
      ? [
          finding(
            'turnout-of-contractor',
            `El ${sayTurnout(turnout)} está a cargo de ${custody.company ?? CHARGES.contractor}.`,
            'Lo mueve e inmoviliza su personal.',
          ),
        ]
      : [];
  });

/** §9.1: several turnouts are moved from the last that the train will meet to the first. */
export function sayOrderOfMoves(turnouts: readonly Turnout[], towards: 'up' | 'down' | undefined): string[] {
  if (!towards || turnouts.length < 2) return [];
  const lastFirst = turnouts.toSorted((a, b) => (towards === 'up' ? b.pk - a.pk : a.pk - b.pk));
  return [`Orden de los movimientos: ${listOf(lastFirst.map(({ number }) => number))}`];
}
