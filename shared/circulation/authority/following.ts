import { formatPk } from '../../line/pk';
import { plainParts, zoneAt } from '../../line/sections';
import { directionOf, overlaps, past } from '../../line/stretch';
import type { Ruling } from '../../office/act';
import { finding } from '../../office/findings';
import type { Hold } from '../model';
import { sayCrew, sayHold } from '../naming';
import type { MovementGrant } from './grant';

/** The trains that will run over this route's plain track, the same way and in normal conditions. */
const unwarned = ({ state, train, swept }: MovementGrant): Hold[] =>
  state.holds.filter(
    ({ train: other, track, direction, authorities }) =>
      other !== train &&
      direction === directionOf(swept) &&
      authorities.some(
        ({ special, from, to }) =>
          !special && plainParts(state.line, { track, from, to }).some((part) => overlaps(part, swept)),
      ),
  );

/**
 * §4.5.1 puts the second train on sight, which protects nobody if it gets out in front of the first. From the same
 * place, the telefonema gives the order of the two. From further on, the first driver has to be told.
 */
export function orderOfTrains(grant: MovementGrant): Required<Pick<Ruling, 'remarks' | 'alarms'>> {
  const { state, train, swept, cause } = grant;
  const zoneOf = (pk: Hold['tail']): string | undefined => zoneAt(state.line, { track: swept.track, pk });
  const start = zoneOf(swept.from);
  const shared = unwarned(grant);
  const level = shared.filter(({ tail }) => tail === swept.from || (start !== undefined && zoneOf(tail) === start));
  const behind = shared.filter((hold) => !level.includes(hold) && past(hold.direction, hold.tail, swept.from) > 0);
  return {
    remarks: level
      .filter((hold) => !cause?.includes(`tren ${hold.train} delante`))
      .map((hold) => `Circulará detrás del tren ${hold.train}`),
    alarms: behind.map((hold) =>
      finding(
        'train-behind',
        `${sayHold(hold)}, en condiciones normales, y no consta que haya pasado el pk ${formatPk(swept.from)}: el tren ${train} puede quedar delante de él.`,
        `Espere a que libere hasta ahí, o llame ahora a ${sayCrew(state, hold.train)} para que circule con marcha a la vista.`,
        { about: [`train:${train}`, `train:${hold.train}`] },
      ),
    ),
  };
}
