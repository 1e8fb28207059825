import { tellOfLimitation } from '../circulation/limitations';
import type { Hold, Works } from '../circulation/model';
import { aboutPossession, aboutTrain, sayCrew, sayHold, sayPossession, sayWhomToCall } from '../circulation/naming';
import { statusOf, underAuthority } from '../circulation/turnouts';
import { heldStretch, isMoving, positionOf, standingOnPlainTrack, worksIn } from '../circulation/whereabouts';
import { turnoutId } from '../line/line';
import { plainParts } from '../line/sections';
import { approaches, areaOverlaps, covers, overlaps, type Stretch, sayPoint, stretchesOf } from '../line/stretch';
import { type Entry, sayEntry } from '../office/entry';
import { type Finding, finding } from '../office/findings';
import { byId } from '../office/ids';
import type { State } from '../office/state';

/** A voided entry, and the track that it had freed. */
interface Voided {
  state: State;
  target: Entry;
  holds: Hold[];
  /** Where no other train may be: the plain track of those holds, and the works or blocked track. */
  barred: Stretch[];
}

type Check = (voided: Voided) => Finding[];

const meets = (hold: Hold, part: Stretch): boolean =>
  overlaps(heldStretch(hold), part) || (isMoving(hold) && approaches(heldStretch(hold), part));

const grantedOver = ({ target }: Voided, what: string, calls: string[], about: Pick<Finding, 'about'>): Finding =>
  finding(
    'granted-over-voided-release',
    `${what}, concedido tras el ${sayEntry(target)} que ahora se anula.`,
    `Llame ahora a ${calls.join(' y a ')}.`,
    about,
  );

const trainsAuthorised: Check = (voided) => {
  const { state, target, holds, barred } = voided;
  const turnouts = state.line.turnouts.filter((turnout) => byId(target.freed?.turnouts ?? [], turnoutId(turnout)));
  return state.holds
    .filter((hold) => hold.last.seq > target.seq && !holds.some(({ train }) => train === hold.train))
    .filter((hold) => barred.some((part) => meets(hold, part)) || turnouts.some((it) => covers(heldStretch(hold), it)))
    .map((hold) => grantedOver(voided, sayHold(hold), [sayCrew(state, hold.train)], aboutTrain(hold.train)));
};

/** A train that has come and released its run holds nothing, and is in the way all the same. */
const trainsArrived: Check = (voided) => {
  const { state, target, holds, barred } = voided;
  return standingOnPlainTrack(state)
    .filter(({ train }) => !target.trains.includes(train) && positionOf(state, train).seq > target.seq)
    .filter((standing) => barred.some((part) => covers(part, standing)))
    .map((standing) =>
      grantedOver(
        voided,
        `El tren ${standing.train} está en ${sayPoint(standing)}, al final de un trayecto`,
        [standing, ...holds].map(({ train }) => sayCrew(state, train)),
        aboutTrain(standing.train),
      ),
    );
};

const possessionsGranted: Check = (voided) => {
  const { state, target, holds, barred } = voided;
  const inTheWay = (part: Stretch): boolean =>
    holds.some((hold) => meets(hold, part)) || barred.some((other) => overlaps(other, part));
  return state.possessions
    .filter((held) => held.seq > target.seq && stretchesOf(held).some(inTheWay))
    .map((held) =>
      grantedOver(voided, sayPossession(held), [sayWhomToCall(state, held.holder, '')], aboutPossession(held)),
    );
};

const turnoutsMoved: Check = ({ state, target, holds }) =>
  underAuthority(
    holds,
    state.line.turnouts.filter((turnout) => (statusOf(state, turnout)?.seq ?? 0) > target.seq),
    (train) => `El desvío puede haberse movido tras el ${sayEntry(target)}: llame ahora a ${sayCrew(state, train)}.`,
  );

const limitationsSet: Check = ({ state, target, holds }) =>
  state.limitations.filter(({ id }) => id > target.seq).flatMap((it) => tellOfLimitation(state, holds, it));

/** §5.1.2. */
const passagesGranted: Check = ({ state, target }) => {
  if (target.act !== 'agree-passage') return [];
  const crosses = ({ track, authorities }: Hold, works: Works): boolean =>
    authorities.some(({ seq, from, to }) => seq > target.seq && areaOverlaps(works, { track, from, to }));
  return worksIn(state)
    .filter(({ id }) => target.links.includes(id))
    .flatMap((works) =>
      state.holds
        .filter((hold) => target.trains.includes(hold.train) && crosses(hold, works))
        .map((hold) =>
          finding(
            'works-agreement-missing',
            `${sayHold(hold)}, con el acuerdo de paso que ahora se anula. ${sayPossession(works)}.`,
            `Llame ahora a ${sayWhomToCall(state, works.holder, '')} y a ${sayCrew(state, hold.train)}.`,
            aboutTrain(hold.train),
          ),
        ),
    );
};

const CHECKS = [trainsAuthorised, trainsArrived, possessionsGranted, turnoutsMoved, limitationsSet, passagesGranted];

/** The alarms for all that was done on the strength of an entry, between its writing and its voiding. */
export function doneMeanwhile(state: State, target: Entry): Finding[] {
  const { holds = [], possession } = target.freed ?? {};
  const barred = [
    ...holds.flatMap((hold) => plainParts(state.line, heldStretch(hold))),
    ...(possession ? stretchesOf(possession) : []),
  ];
  return CHECKS.flatMap((check) => check({ state, target, holds, barred }));
}
