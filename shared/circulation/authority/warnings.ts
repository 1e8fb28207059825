import { saySignalFault } from '../../emergencies/emergency';
import { formatPk } from '../../line/pk';
import { sectionsUnder } from '../../line/sections';
import { common, covers, overlaps, sayPoint } from '../../line/stretch';
import type { Situation } from '../../office/act';
import { type Finding, finding } from '../../office/findings';
import { doubtfulSignalsOn } from '../../signalling/passing';
import { MINUTE, timeAt } from '../../time/local-time';
import { fitnessWarnings } from '../../trains/fitness';
import { aboutPossession, aboutTrain, sayHold, sayPossession } from '../naming';
import { consistOfTrain, heldStretch, standingOnPlainTrack } from '../whereabouts';
import type { MovementRule } from './grant';

const TELL_DRIVER = 'Dígaselo al maquinista.';
const CLOSING_NOTICE = 30 * MINUTE;

const othersInTheCanton: MovementRule = ({ state, train, route }) =>
  sectionsUnder(state.line, route, 'canton').flatMap((canton) => [
    ...state.holds
      .filter((hold) => hold.train !== train && overlaps(heldStretch(hold), canton))
      .map((hold) =>
        finding('same-canton', `${sayHold(hold)}, en el cantón ${canton.name}.`, TELL_DRIVER, aboutTrain(hold.train)),
      ),
    ...standingOnPlainTrack(state)
      .filter((other) => other.train !== train && covers(canton, other))
      .map((other) =>
        finding(
          'same-canton',
          `El tren ${other.train} está detenido en ${sayPoint(other)}.`,
          TELL_DRIVER,
          aboutTrain(other.train),
        ),
      ),
  ]);

/** §5.1.3. */
const worksOnAdjacentTrack: MovementRule = ({ state, route }) =>
  state.possessions
    .filter((held) => !held.tracks.includes(route.track) && common(held, route))
    .map((held) =>
      finding(
        'adjacent-works',
        `${sayPossession(held)}, vía contigua.`,
        'Dígale que use el silbato al pasar.',
        aboutPossession(held),
      ),
    );

const obstaclesOnRoute: MovementRule = ({ state: { line }, route }) => [
  ...line.stopSignals
    .filter((signal) => covers(route, signal))
    .map(({ pk }) =>
      finding('stop-signal-on-route', `Hay una señal de parada en el pk ${formatPk(pk)}.`, 'Rebasarla exige un T.07.'),
    ),
  ...line.derailers
    .filter((derailer) => covers(route, derailer))
    .map(({ pk }) =>
      finding(
        'derailer-on-route',
        `Hay un calce descarrilador en el pk ${formatPk(pk)}.`,
        'Pasar exige su autorización expresa, con el calce abatido.',
      ),
    ),
];

/** §3.1. */
const faultySignals: MovementRule = ({ state, route }) =>
  state.signalFaults
    .filter((fault) => covers(route, fault))
    .map((fault) =>
      finding(
        'signal-fault',
        `${saySignalFault(fault)}.`,
        'Dígale al maquinista que obedezca la indicación más restrictiva.',
      ),
    );

const darkSignals: MovementRule = ({ state, route }) => doubtfulSignalsOn(state, route);

/** §4.5.6. */
const neighbourNotTold: MovementRule = ({ state, train, route }) =>
  state.line.transitions
    .filter(
      ({ track, pk }) =>
        track === route.track && pk === route.to && !state.notices.some(({ id }) => id === `sent:${train}`),
    )
    .map(({ office }) =>
      finding(
        'notice-missing',
        `El trayecto llega a la transición con ${office}.`,
        'Si el tren va a seguir, avise a esa oficina.',
        { cure: { act: 'notice-sent', typed: { train, office } } },
      ),
    );

const weakBrakes: MovementRule = ({ state, train }) => fitnessWarnings(consistOfTrain(state, train));

/** §4.3: the office is closed, or will be by the time that the run is over. */
export function closingWarning({ state: { office }, at }: Situation, lasting: number): Finding[] {
  const { opens, closes, timeZone } = office;
  if (!opens || !closes || opens === closes) return [];
  const isOpenAt = (time: string): boolean =>
    opens < closes ? opens <= time && time < closes : opens <= time || time < closes;
  if (isOpenAt(timeAt(at, timeZone)) && isOpenAt(timeAt(at + lasting + CLOSING_NOTICE, timeZone))) return [];
  return [
    finding(
      'office-closing',
      `El horario de la oficina es de ${opens} a ${closes}.`,
      'Asegúrese de que habrá quien reciba la liberación.',
    ),
  ];
}

export const WARNINGS: MovementRule[] = [
  othersInTheCanton,
  worksOnAdjacentTrack,
  obstaclesOnRoute,
  faultySignals,
  darkSignals,
  neighbourNotTold,
  weakBrakes,
];
