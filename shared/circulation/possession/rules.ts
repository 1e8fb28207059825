import { heldByEmergency } from '../../emergencies/emergency';
import { quantity } from '../../language/spanish';
import {
  type Area,
  approaches,
  areaCovers,
  areaOverlaps,
  areasOverlap,
  common,
  encloses,
  lengthOf,
  PROTECTION_DISTANCE,
  sameLimits,
  sayPoint,
  stretchesOf,
} from '../../line/stretch';
import type { Situation } from '../../office/act';
import { type Finding, finding } from '../../office/findings';
import { byId, type PersonId, type TrainCode } from '../../office/ids';
import { besideTests, checkTestRun } from '../../orders/consigna';
import { MAX_WORKS_LENGTH, scheduledTrains } from '../../programme/rules';
import type { Instant } from '../../time/local-time';
import { refuseIfUnfit } from '../../trains/fitness';
import { checkOnLine } from '../authority/route-rules';
import type { Hold } from '../model';
import { aboutPossession, aboutTrain, returnActOf, sayHold, sayPossession } from '../naming';
import { unknownTrains } from '../requests';
import { blockedTracksIn, consistOfTrain, heldStretch, isMoving, standingOnPlainTrack, worksIn } from '../whereabouts';

/** A T.11 or T.14 about to be sent. */
export interface PossessionGrant extends Situation {
  area: Area;
  holder: PersonId;
  /** The trains of a T.13; none for works. */
  named: TrainCode[];
  /** When it is expected to be given back. */
  until?: Instant;
}
export type PossessionRule = (grant: PossessionGrant) => Finding[];

/** The track behind a named, stopped train passes to the blocked track that it lies wholly within. */
export const isTakenOver = ({ area, named }: PossessionGrant, hold: Hold): boolean =>
  named.includes(hold.train) &&
  !isMoving(hold) &&
  area.tracks.includes(hold.track) &&
  encloses(area, heldStretch(hold));

const staysOnLine: PossessionRule = ({ state, area }) => stretchesOf(area).flatMap((part) => checkOnLine(state, part));

/** §5.1.1: an occupation of the danger zone is at most 5 km long. */
const worksWithinMaximumLength: PossessionRule = ({ area }) =>
  lengthOf(area) > MAX_WORKS_LENGTH
    ? [
        finding(
          'works-too-long',
          `El tramo mide ${quantity(lengthOf(area))} m.`,
          `Acórtelo a ${MAX_WORKS_LENGTH} m o menos.`,
        ),
      ]
    : [];

/** §5.1.1: a foreman has one occupation, or two side by side. */
export const foremanFree: PossessionRule = ({ state, area, holder }) =>
  worksIn(state)
    .filter((works) => works.holder.id === holder && (!sameLimits(works, area) || areasOverlap(works, area)))
    .map((works) =>
      finding(
        'foreman-busy',
        `${sayPossession(works)}.`,
        'Debe devolverlos antes con un T.12.',
        aboutPossession(works),
      ),
    );

/** §5.1.1, §5.2: no train is authorised over the stretch, nor up to its protection signal. */
const noTrainAuthorised: PossessionRule = (grant) =>
  grant.state.holds.flatMap((hold) => {
    const stretch = heldStretch(hold);
    const overlapping = areaOverlaps(grant.area, stretch) && !isTakenOver(grant, hold);
    const approaching =
      isMoving(hold) &&
      !grant.named.includes(hold.train) &&
      stretchesOf(grant.area).some((part) => approaches(stretch, part));
    if (!overlapping && !approaching) return [];
    const near = overlapping ? '' : `, hasta menos de ${PROTECTION_DISTANCE} m del tramo`;
    return [
      finding(
        'train-authorised',
        `${sayHold(hold)}${near}.`,
        'Espere a que lo libere, o acorte el tramo.',
        aboutTrain(hold.train),
      ),
    ];
  });

const nobodyElseHoldsIt: PossessionRule = ({ state, area }) =>
  state.possessions
    .filter((held) => areasOverlap(held, area))
    .map((held) =>
      finding(
        held.kind === 'works' ? 'works-overlap' : 'blocked-track',
        `${sayPossession(held)}.`,
        `Espere su ${returnActOf(held)}, o acorte el tramo.`,
        aboutPossession(held),
      ),
    );

/** §5.2 asks for a stretch free of trains. Named ones do not count, or none left by a T.15 could ever move. */
const noUnnamedTrainStanding: PossessionRule = ({ state, area, named }) =>
  standingOnPlainTrack(state)
    .filter((standing) => !named.includes(standing.train) && areaCovers(area, standing))
    .map((standing) =>
      finding(
        'train-on-route',
        `El tren ${standing.train} está en ${sayPoint(standing)} y el T.13 no lo nombra.`,
        'Que curse otro T.13 que lo incluya, o acorte el tramo.',
        { ...aboutTrain(standing.train), section: '5.2' },
      ),
    );

const namedTrainsFree: PossessionRule = ({ state, named }) =>
  blockedTracksIn(state).flatMap((blocked) =>
    named
      .filter((train) => blocked.trains.includes(train))
      .map((train) =>
        finding(
          'train-in-blocked-track',
          `${sayPossession(blocked)}, con el tren ${train}.`,
          'Espere su T.15, o que lo pida sin ese tren.',
          aboutPossession(blocked),
        ),
      ),
  );

const namedTrainsFit: PossessionRule = ({ state, named }) =>
  named.flatMap((code) => {
    const train = byId(state.trains, code);
    if (train?.away)
      return [
        finding('train-elsewhere', `El tren ${code} está en la oficina de ${train.away}.`, 'Anote antes su entrada.'),
      ];
    return train ? refuseIfUnfit(consistOfTrain(state, code), train) : unknownTrains(state, [code]);
  });

const noEmergency: PossessionRule = ({ state, area }) => heldByEmergency(state, area);
const noTrainScheduled: PossessionRule = (grant) => scheduledTrains(grant, grant.area, grant.until);
const notBesideTests: PossessionRule = ({ state, area }) => besideTests(state, area);
const testsUnderConsigna: PossessionRule = (grant) => checkTestRun(grant, grant.area, grant.holder, grant.named);

export const WORKS_RULES: PossessionRule[] = [
  noEmergency,
  noTrainScheduled,
  notBesideTests,
  staysOnLine,
  worksWithinMaximumLength,
  foremanFree,
  noTrainAuthorised,
  nobodyElseHoldsIt,
];
export const BLOCK_RULES: PossessionRule[] = [
  noEmergency,
  notBesideTests,
  testsUnderConsigna,
  staysOnLine,
  noTrainAuthorised,
  nobodyElseHoldsIt,
  noUnnamedTrainStanding,
  namedTrainsFree,
  namedTrainsFit,
];

/** §5.1.3: the trains that the holder should hear about. */
export const trainsNearby: PossessionRule = ({ state, area, named }) => [
  ...state.holds
    .filter((hold) => isMoving(hold) && !area.tracks.includes(hold.track) && common(heldStretch(hold), area))
    .map((hold) =>
      finding('adjacent-train', `${sayHold(hold)}, vía contigua.`, 'Dígaselo al encargado.', aboutTrain(hold.train)),
    ),
  ...standingOnPlainTrack(state)
    .filter((standing) => !named.includes(standing.train) && areaCovers(area, standing))
    .map((standing) =>
      finding(
        'train-nearby',
        `El tren ${standing.train} está en ${sayPoint(standing)}.`,
        'Dígaselo al encargado.',
        aboutTrain(standing.train),
      ),
    ),
];
