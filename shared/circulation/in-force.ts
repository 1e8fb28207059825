import { saySignalFault } from '../emergencies/emergency';
import { sayTurnout } from '../line/line';
import { sayArea, sayPoint } from '../line/stretch';
import type { State } from '../office/state';
import { doubtfulSignals, sayDoubt } from '../signalling/passing';
import { sayHold, sayParticulars, sayPossession, sayRestriction } from './naming';
import { sayWhereabouts } from './whereabouts';

export interface InForceItem {
  /** Changes when the thing does, so that a tick given to an earlier state of it does not count. */
  key: string;
  text: string;
}

/** All that keeps track from being free, one sentence each: for a contingency sheet, a restore or a handover. */
export const inForce = (state: State): InForceItem[] => [
  ...state.emergencies.map((emergency) => ({
    key: `emergency:${emergency.id}`,
    text: `Emergencia en ${sayArea(emergency)}: ${emergency.reason}.`,
  })),
  ...state.holds.map((hold) => ({ key: `hold:${hold.id}:${hold.last.seq}`, text: `${sayHold(hold)}.` })),
  ...state.possessions.map((held) => ({
    key: `possession:${held.id}:${held.holder.id}`,
    text: `${sayPossession(held)}; ${sayParticulars(state, held)}.`,
  })),
  ...state.positions.flatMap(({ id, place, seq, sightings }) => [
    ...(place?.kind === 'standing'
      ? [{ key: `train:${id}:${seq}`, text: `El tren ${id} está ${sayWhereabouts(state, id)}.` }]
      : []),
    ...sightings.map((sighting) => ({
      key: `sighting:${id}:${sighting.seq}`,
      text: `El tren ${id} se dio también en ${sayPoint(sighting)}, sin aclarar.`,
    })),
  ]),
  ...state.limitations.map((limitation) => ({
    key: `limitation:${limitation.id}`,
    text: `Limitación en ${sayArea(limitation)}: ${sayRestriction(limitation)}.`,
  })),
  ...state.turnouts
    .filter(({ confirmed }) => !confirmed)
    .map((turnout) => ({ key: `turnout:${turnout.id}`, text: `El ${sayTurnout(turnout)} está sin confirmar.` })),
  ...state.signalFaults.map((fault) => ({ key: `signal:${fault.id}`, text: `${saySignalFault(fault)}.` })),
  ...doubtfulSignals(state).map((signal) => ({ key: `doubtful:${signal.id}`, text: `${sayDoubt(state, signal)}.` })),
  ...(state.reducedVisibility ? [{ key: 'visibility', text: 'Visibilidad reducida.' }] : []),
];

/** Authorities that somebody out on the line is relying on. */
export const authoritiesInForce = (state: State): number => state.holds.length + state.possessions.length;
