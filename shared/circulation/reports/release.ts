import { duration, listOf } from '../../language/spanish';
import { formatPk, type Pk } from '../../line/pk';
import { hasPlainTrack, sectionsUnder } from '../../line/sections';
import { furthest, oriented, past, type Stretch, sayStretch } from '../../line/stretch';
import type { Ruling, Situation } from '../../office/act';
import { type Finding, finding } from '../../office/findings';
import { runProgresses } from '../../programme/rules';
import type { Telefonema } from '../../telefonemas/formulas';
import { HOUR } from '../../time/local-time';
import type { Hold, Origin } from '../model';
import { aboutTrain, sayCantons, sayHold } from '../naming';
import { runningTime } from '../speeds';
import { holdsOf, positionOf, sayWhereabouts } from '../whereabouts';
import { beforeFreeing, predates, shrink } from './shrinking';
import { watchStanding } from './standing';

type ReleaseAct = 'T.03' | 'T.06';

/** Longer than any shift. */
export const LONG_OPEN = 12 * HOUR;

export const longOpen = ({ at }: Situation, grant: Origin): Finding[] =>
  at - grant.at > LONG_OPEN
    ? [finding('long-open', `Lo concedido en el asiento ${grant.seq} ha estado en vigor ${duration(at - grant.at)}.`)]
    : [];

const freedBy = (hold: Hold, report: Stretch): Stretch => ({
  track: hold.track,
  from: hold.tail,
  to: oriented(hold.direction, report).to,
});

/** Why a report does not release this hold, if it does not. */
function mismatch(situation: Situation, act: ReleaseAct, hold: Hold, report: Stretch): string | null {
  const { line } = situation.state;
  const { from: near, to: far } = oriented(hold.direction, report);
  const ahead = (pk: Pk): boolean => past(hold.direction, hold.tail, pk) > 0;
  if (hold.track !== report.track) return `y no la vía ${report.track}`;
  if (!ahead(far)) return 'y lo que libera queda por detrás';
  if (past(hold.direction, hold.head, far) > 0) return `y el pk ${formatPk(far)} queda más allá`;
  const skipped = { track: hold.track, from: furthest(hold.direction, hold.tail, hold.start ?? hold.tail), to: near };
  if (past(hold.direction, skipped.from, near) > 0 && hasPlainTrack(line, skipped))
    return `y falta liberar antes ${sayStretch(skipped)}`;
  if (sectionsUnder(line, freedBy(hold, report), act === 'T.03' ? 'assembly' : 'canton').length) {
    return act === 'T.03' ? 'y la zona de montaje se libera con T.06' : 'y el cantón se libera con T.03';
  }
  const earlier = hold.authorities.filter((authority) => !predates(situation, authority));
  const grantedLater =
    earlier.length < hold.authorities.length && earlier.every(({ to }) => past(hold.direction, to, far) > 0);
  return grantedLater ? 'concedida después de la hora de este telefonema' : null;
}

function tooSoon({ at }: Situation, hold: Hold, freed: Stretch): Finding[] {
  const earliest = Math.max(
    ...hold.authorities.map((authority) => {
      const needed = runningTime(authority.speeds, freed);
      return needed ? authority.at + needed : 0;
    }),
  );
  if (at >= earliest) return [];
  const message = `A su velocidad máxima, el tren ${hold.train} aún tardaría ${duration(earliest - at + 59_999)} en llegar al pk ${formatPk(freed.to)}.`;
  return [finding('release-too-soon', message, 'Confirme el tren y los pks.', aboutTrain(hold.train))];
}

/** §4.5.1, §4.5.3: the train has run complete, so its tail moves up. */
export const release =
  (act: ReleaseAct) =>
  (situation: Situation, report: Telefonema<ReleaseAct>): Ruling => {
    const { state } = situation;
    const { train } = report;
    const words = { cantons: sayCantons(state.line, report) };
    const holds = holdsOf(state, train);
    const hold = holds.find((held) => !mismatch(situation, act, held, report));
    if (!hold) {
      const [held] = holds;
      const message = held
        ? `${sayHold(held)}, ${mismatch(situation, act, held, report)}.`
        : `El tren ${train} no ocupa ningún trayecto: está ${sayWhereabouts(state, train)}.`;
      const remedy = 'No se libera nada. Confirme tren, vía y pks con quien llama.';
      return {
        words,
        anomalies: [finding('release-mismatch', message, remedy, aboutTrain(train))],
        links: held ? [held.last.seq] : [],
      };
    }
    const links = [...new Set([...hold.authorities.map(({ seq }) => seq), hold.last.seq])];
    if (!situation.mayFree) return { words, links };

    const freed = freedBy(hold, report);
    const tail = freed.to;
    const authorities = hold.authorities.filter(
      ({ to }) =>
        past(hold.direction, tail, to) > 0 && hasPlainTrack(state.line, { track: hold.track, from: tail, to }),
    );
    const stop = hold.stop !== null && past(hold.direction, tail, hold.stop) > 0 ? hold.stop : null;
    const { place } = positionOf(state, train);
    const cantons = sectionsUnder(state.line, freed, 'canton').map(({ name }) => name);
    const skipped = finding(
      'partial-release-skipped',
      `Libera de una vez los cantones ${listOf(cantons)}.`,
      'Cada cantón se libera al dejarlo.',
    );
    return watchStanding(situation, [train], {
      words,
      links,
      anomalies: cantons.length > 1 ? [skipped] : [],
      warnings: [...tooSoon(situation, hold, freed), ...longOpen(situation, hold.authorities[0] ?? hold.last)],
      effects: [
        ...shrink(situation, { ...hold, tail, authorities, stop }, tail, place?.kind === 'standing' && place.parked),
        ...runProgresses(situation, train, freed),
      ],
      freed: beforeFreeing(state, hold),
    });
  };
