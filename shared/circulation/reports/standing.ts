import { quantity } from '../../language/spanish';
import { areaCovers, covers, includes, type Point, sayPoint } from '../../line/stretch';
import type { Ruling, Situation } from '../../office/act';
import { applyEffects, type Effect, put } from '../../office/effects';
import { type Finding, finding } from '../../office/findings';
import { byId, type TrainCode } from '../../office/ids';
import type { State } from '../../office/state';
import type { Hold } from '../model';
import { aboutTrain, sayCrew, sayHold } from '../naming';
import { heldStretch, standingOnPlainTrack } from '../whereabouts';

/** §6.8. */
const STEEPEST_PARKING = 15;

const authorityCovers = (hold: Hold, point: Point): boolean =>
  covers(heldStretch(hold), point) && hold.authorities.some((authority) => includes(authority, point.pk));

/** §4.7.1: a train that stands where another is authorised to run. */
export const inLiveAuthority = (state: State, trains: readonly TrainCode[]): Finding[] =>
  standingOnPlainTrack(state)
    .filter(({ train }) => trains.includes(train))
    .flatMap((standing) =>
      state.holds
        .filter((hold) => hold.train !== standing.train && authorityCovers(hold, standing))
        .map((hold) =>
          finding(
            'train-in-live-authority',
            `El tren ${standing.train} queda en ${sayPoint(standing)}. ${sayHold(hold)}.`,
            `Llame ahora a ${sayCrew(state, hold.train)}, del tren ${hold.train}.`,
            { about: [`train:${standing.train}`, `train:${hold.train}`] },
          ),
        ),
    );

/** Adds to a report the anomaly, and the alarm, for each train that it leaves in another's way. */
export function watchStanding({ state }: Situation, trains: readonly TrainCode[], ruling: Ruling): Ruling {
  const dangers = inLiveAuthority(applyEffects(state, ruling.effects ?? []), trains);
  return {
    ...ruling,
    anomalies: [...(ruling.anomalies ?? []), ...dangers],
    alarms: [...(ruling.alarms ?? []), ...dangers],
  };
}

export interface Parking {
  anomalies: Finding[];
  effects: Effect[];
}

/** §6.8: no parking in a tunnel or on more than 15 ‰ without the operations head's leave. */
export function park({ state, day }: Situation, code: TrainCode, point: Point): Parking {
  const tunnel = state.line.tunnels.find((span) => includes(span, point.pk));
  const slope = state.line.gradients.find(
    (span) => includes(span, point.pk) && Math.abs(span.permille) > STEEPEST_PARKING,
  );
  const leave = state.parkingLeaves.some(
    (given) => given.train === code && day <= given.until && areaCovers(given, point),
  );
  const fault = tunnel
    ? `dentro de un túnel (${tunnel.name})`
    : slope && `en ${quantity(Math.abs(slope.permille))} milésimas`;
  const forbidden = finding(
    'parking-forbidden',
    `El tren ${code} queda estacionado ${fault}, en ${sayPoint(point)}.`,
    'Hay que moverlo, o que el jefe de operaciones lo autorice con medidas adicionales.',
    aboutTrain(code),
  );
  const train = byId(state.trains, code);
  return {
    anomalies: fault && !leave ? [forbidden] : [],
    effects: train?.brakeTest
      ? [put('trains', { ...train, brakeTest: { ...train.brakeTest, parkedSince: true } })]
      : [],
  };
}
