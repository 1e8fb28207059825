import { sayHold, sayPossession } from '../circulation/naming';
import { sayWhereabouts } from '../circulation/whereabouts';
import { whomToCall } from '../emergencies/emergency';
import type { Pk } from '../line/pk';
import { past, sayStretch } from '../line/stretch';
import { applyEffects } from '../office/effects';
import type { Entry } from '../office/entry';
import { byId } from '../office/ids';
import type { State } from '../office/state';

/** What recording an entry would free or put back, by holder and limits: never a bare "are you sure?". */
export function consequencesOf(state: State, entry: Entry): string[] {
  if (entry.act === 'emergency')
    return [['Llame, por este orden, a:', ...whomToCall(state, entry.data.pk as Pk)].join('\n')];
  const after = applyEffects(state, entry.effects);
  const freedTrack = state.holds.flatMap((was) => {
    const { track, train } = was;
    const now = byId(after.holds, was.id) ?? { ...was, tail: was.head };
    const behind = past(was.direction, was.tail, now.tail) > 0 ? [{ track, from: was.tail, to: now.tail }] : [];
    const ahead = past(was.direction, now.head, was.head) > 0 ? [{ track, from: now.head, to: was.head }] : [];
    return [...behind, ...ahead].map(
      (part) => `Deja libre ${sayStretch(part)}, que ocupa el tren ${train}. Quedará ${sayWhereabouts(after, train)}.`,
    );
  });
  const ended = state.possessions
    .filter(({ id }) => !byId(after.possessions, id))
    .map((held) => `Termina esto: ${sayPossession(held)}.`);
  const restored = [
    ...after.holds.filter((hold) => hold !== byId(state.holds, hold.id)).map(sayHold),
    ...after.possessions.filter(({ id }) => !byId(state.possessions, id)).map(sayPossession),
  ];
  return [
    ...freedTrack,
    ...ended,
    ...(entry.act === 'rectify' ? restored.map((text) => `Vuelve a constar: ${text}.`) : []),
  ];
}
