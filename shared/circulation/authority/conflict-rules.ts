import { asPk, formatPk } from '../../line/pk';
import { plainParts } from '../../line/sections';
import {
  type Area,
  approaches,
  areaOverlaps,
  directionOf,
  high,
  lengthOf,
  low,
  oriented,
  overlaps,
  PROTECTION_DISTANCE,
  past,
  pointStretch,
  type Stretch,
  sayPoint,
  stretchesOf,
} from '../../line/stretch';
import { type Finding, finding } from '../../office/findings';
import type { TrainCode } from '../../office/ids';
import { sayPlanned } from '../../programme/item';
import { manoeuvresOn } from '../../programme/rules';
import { HOUR } from '../../time/local-time';
import { trainLength } from '../../trains/train';
import type { Hold, Works } from '../model';
import { aboutPossession, aboutTrain, sayHold, sayPossession } from '../naming';
import {
  blockedTracksIn,
  consistOfTrain,
  heldStretch,
  isMoving,
  type StandingTrain,
  standingOnPlainTrack,
  worksIn,
} from '../whereabouts';
import type { MovementGrant, MovementRule } from './grant';

/** For telling how long a train may take over its route. */
const SLOW_RUN_KMH = 20;

const otherHolds = ({ state, train }: MovementGrant): Hold[] => state.holds.filter((hold) => hold.train !== train);
const othersStanding = ({ state, train }: MovementGrant): StandingTrain[] =>
  standingOnPlainTrack(state).filter((standing) => standing.train !== train);

const plainTrackOf = ({ state }: MovementGrant, hold: Hold): Stretch[] => plainParts(state.line, heldStretch(hold));
const sharesPlainTrack = (grant: MovementGrant, hold: Hold): boolean =>
  plainTrackOf(grant, hold).some((part) => overlaps(part, grant.swept));
const approachesHold = (grant: MovementGrant, hold: Hold, margin?: number): boolean =>
  plainTrackOf(grant, hold).some((part) => approaches(grant.route, part, margin));
/** A train's pk is one point of it, and a long train reaches further from there than the protection distance. */
const marginFrom = ({ state }: MovementGrant, train: TrainCode): number =>
  Math.max(PROTECTION_DISTANCE, Math.ceil(trainLength(consistOfTrain(state, train))));
const approachesArea = ({ route }: MovementGrant, area: Area): boolean =>
  stretchesOf(area).some((part) => approaches(route, part));
const opposes = ({ route }: MovementGrant, hold: Hold): boolean => hold.direction !== directionOf(route);

const worksOnRoute = ({ state, swept }: MovementGrant): Works[] =>
  worksIn(state).filter((works) => areaOverlaps(works, swept));
export const compatibleWorksOnRoute = (grant: MovementGrant): Works[] =>
  worksOnRoute(grant).filter((works) => works.compatible);

/** §4.5.1: two trains never face each other on plain track. */
const noOpposingTrain: MovementRule = (grant) =>
  otherHolds(grant)
    .filter((hold) => opposes(grant, hold))
    .filter((hold) => sharesPlainTrack(grant, hold) || (isMoving(hold) && approachesHold(grant, hold)))
    .map((hold) =>
      finding(
        'opposing-train',
        `${sayHold(hold)}, en sentido contrario.`,
        `Espere a que lo libere, use la otra vía o termine a ${PROTECTION_DISTANCE} m o más de ese tramo.`,
        aboutTrain(hold.train),
      ),
    );

const noTrainStandingOnRoute: MovementRule = (grant) =>
  othersStanding(grant)
    .filter(({ track, pk }) => track === grant.swept.track && low(grant.swept) < pk && pk < high(grant.swept))
    .map((standing) =>
      finding(
        'train-on-route',
        `El tren ${standing.train} está detenido en ${sayPoint(standing)}.`,
        'Termine el trayecto antes de ese punto, o espere a que se retire.',
        aboutTrain(standing.train),
      ),
    );

/** §5.2: within a blocked track its holder directs the trains, not the office. */
const noBlockedTrack: MovementRule = ({ state, swept }) =>
  blockedTracksIn(state)
    .filter((blocked) => areaOverlaps(blocked, swept))
    .map((blocked) =>
      finding(
        'blocked-track',
        `${sayPossession(blocked)}.`,
        'Autorice solo hasta su límite, o espere el T.15.',
        aboutPossession(blocked),
      ),
    );

/** §5.1.1. */
const noIncompatibleWorks: MovementRule = (grant) =>
  worksOnRoute(grant)
    .filter((works) => !works.compatible)
    .map((works) =>
      finding(
        'works-incompatible',
        `${sayPossession(works)}, no compatibles con la circulación.`,
        'Termine antes de los trabajos, o espere su T.12.',
        aboutPossession(works),
      ),
    );

/** §5.1.2: the chief agrees each passage with the foreman. */
const passageAgreed: MovementRule = (grant) =>
  compatibleWorksOnRoute(grant)
    .filter((works) => !works.agreed.includes(grant.train))
    .map((works) =>
      finding(
        'works-agreement-missing',
        `${sayPossession(works)}, y no se ha acordado el paso del tren ${grant.train}.`,
        `Llame a ${works.holder.name} y anote el acuerdo.`,
        {
          ...aboutPossession(works),
          cure: { act: 'agree-passage', typed: { holder: works.holder.id, train: grant.train } },
        },
      ),
    );

/** §5.1.2: past the works, the train asks again before their second protection signal. */
const endsAtSecondProtectionSignal: MovementRule = (grant) =>
  compatibleWorksOnRoute(grant).flatMap((works) => {
    const direction = directionOf(grant.route);
    const signal = asPk(oriented(direction, works).to + direction * PROTECTION_DISTANCE);
    if (past(direction, signal, grant.route.to) <= 0) return [];
    return [
      finding(
        'beyond-protection-signal',
        `El trayecto rebasa la segunda señal de protección de los trabajos de ${works.holder.name} (T.11 Nº ${works.number}).`,
        `Autorice hasta el pk ${formatPk(signal)}: allí pedirá otra marcha.`,
        { ...aboutPossession(works), cure: { act: grant.act, typed: { to: formatPk(signal) } } },
      ),
    ];
  });

export interface Caution extends Pick<Finding, 'about'> {
  message: string;
  /** As the telefonema would give it. */
  cause: string;
}

/** §4.5.1: what, on the route or just past its end, rules out normal conditions. */
function cautionsFor(grant: MovementGrant): Caution[] {
  const near = (train?: TrainCode): string =>
    `, a menos de ${train ? marginFrom(grant, train) : PROTECTION_DISTANCE} m del final del trayecto`;
  const onRoute = compatibleWorksOnRoute(grant);
  const possessions = [...onRoute, ...grant.state.possessions.filter((held) => approachesArea(grant, held))];
  const holds = otherHolds(grant).filter((hold) =>
    sharesPlainTrack(grant, hold) ? !opposes(grant, hold) : approachesHold(grant, hold, marginFrom(grant, hold.train)),
  );
  const standing = othersStanding(grant).filter((point) =>
    approaches(grant.route, pointStretch(point), marginFrom(grant, point.train)),
  );
  const mayLast = (lengthOf(grant.route) / 1000 / SLOW_RUN_KMH) * HOUR;
  return [
    ...manoeuvresOn(grant.state, grant.swept, grant.at, grant.at + mayLast).map((item) => ({
      message: `Está programada: ${sayPlanned(item)}.`,
      cause: 'maniobra programada',
    })),
    ...possessions.map((held, index) => ({
      message: `${sayPossession(held)}${index < onRoute.length ? '' : near()}.`,
      cause: `${held.kind === 'works' ? 'trabajos' : 'vía bloqueada'} del pk ${formatPk(held.from)} al ${formatPk(held.to)}`,
      ...aboutPossession(held),
    })),
    ...holds.map((hold) => ({
      message: `${sayHold(hold)}${sharesPlainTrack(grant, hold) ? ', en el mismo sentido' : near(hold.train)}.`,
      cause: `tren ${hold.train} delante`,
      ...aboutTrain(hold.train),
    })),
    ...standing.map((point) => ({
      message: `El tren ${point.train} está detenido en ${sayPoint(point)}${near(point.train)}.`,
      cause: `tren ${point.train} detenido en el pk ${formatPk(point.pk)}`,
      ...aboutTrain(point.train),
    })),
  ];
}

const specialWhereNeeded: MovementRule = (grant) => {
  const cautions = grant.special ? [] : cautionsFor(grant);
  const typed = { conditions: 'special', cause: cautions.map(({ cause }) => cause).join('; ') };
  return cautions.map(({ message, about }) =>
    finding('special-conditions-required', message, 'Autorice en condiciones especiales, con ese motivo.', {
      about,
      cure: { act: grant.act, typed },
    }),
  );
};

/** The rules on who else is there. */
export const CONFLICT_RULES: MovementRule[] = [
  noOpposingTrain,
  noTrainStandingOnRoute,
  noBlockedTrack,
  noIncompatibleWorks,
  passageAgreed,
  endsAtSecondProtectionSignal,
  specialWhereNeeded,
];
