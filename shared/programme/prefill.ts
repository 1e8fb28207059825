import { fold } from '../language/spanish';
import { formatPk } from '../line/pk';
import { sectionsUnder } from '../line/sections';
import type { Proposal } from '../office/findings';
import type { State } from '../office/state';
import type { Planned } from './item';

/** The telefonema with which a programmed item starts. A manoeuvre has none. */
export function telefonemaFor(state: State, item: Planned): Proposal | undefined {
  const by = state.people.find(({ name }) => fold(name) === fold(item.responsible ?? ''))?.id;
  const { tracks, trains, place, turnouts, position } = item;
  const run = { track: tracks[0] ?? 1, from: item.reached ?? item.from, to: item.to };
  const span = { from: formatPk(run.from), to: formatPk(run.to), ...(by && { by }) };
  const proposals: Record<Planned['kind'], Proposal | undefined> = {
    train: {
      act: sectionsUnder(state.line, run, 'canton').length ? 'T.01' : 'T.04',
      typed: { ...span, train: trains?.[0] },
    },
    works: { act: 'T.10', typed: { ...span, tracks, work: item.description, compatible: item.compatible } },
    blocked: { act: 'T.13', typed: { ...span, tracks, trains } },
    turnout: { act: 'T.17', typed: { place, turnouts, position, supervisor: by } },
    manoeuvre: undefined,
  };
  return proposals[item.kind];
}
