import { byId, type PersonId } from './ids';
import type { Collections, Settings, State } from './state';

type Name = keyof Collections;

/**
 * What an entry did, as decided when it was written. Applying one involves no rule, so a later change to the
 * rules never rewrites the past. These shapes, and those of the values in them, are the stored format.
 */
export type Effect =
  | { set: Partial<Settings> }
  | { put: Name; value: Collections[Name] }
  | { drop: Name; id: string | number }
  | { heard: PersonId; number: number }
  | { unheard: PersonId; number: number };

const NUMBERS_REMEMBERED = 100;

export const set = (values: Partial<Settings>): Effect => ({ set: values });
export const put = <N extends Name>(name: N, value: Collections[N]): Effect => ({ put: name, value });
export const drop = <N extends Name>(name: N, id: Collections[N]['id']): Effect => ({ drop: name, id });

function apply(state: State, effect: Effect): State {
  if ('set' in effect) return { ...state, ...effect.set };
  if ('put' in effect) {
    const items: Collections[Name][] = state[effect.put];
    const index = items.findIndex(({ id }) => id === effect.value.id);
    return { ...state, [effect.put]: index < 0 ? [...items, effect.value] : items.with(index, effect.value) };
  }
  if ('drop' in effect) return { ...state, [effect.drop]: state[effect.drop].filter(({ id }) => id !== effect.id) };

  const id = 'heard' in effect ? effect.heard : effect.unheard;
  const known = byId(state.series, id)?.recent ?? [];
  const recent =
    'heard' in effect
      ? [...known, effect.number].slice(-NUMBERS_REMEMBERED)
      : known.filter((number) => number !== effect.number);
  return apply(state, put('series', { id, recent }));
}

export const applyEffects = (state: State, effects: readonly Effect[]): State => effects.reduce(apply, state);
