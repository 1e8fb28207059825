import { covers, type Point, sayPoint } from '../../line/stretch';
import type { Ruling, Situation } from '../../office/act';
import { type Effect, put } from '../../office/effects';
import { finding } from '../../office/findings';
import type { TrainCode } from '../../office/ids';
import type { Telefonema } from '../../telefonemas/formulas';
import { aboutTrain, sayHold } from '../naming';
import { currentHold, heldStretch, holdsOf, isAt, moveTo, placeAt, positionOf, sayWhereabouts } from '../whereabouts';
import { beforeFreeing, endAuthority, predates, shrink } from './shrinking';
import { park, watchStanding } from './standing';

function sight({ state, origin }: Situation, train: TrainCode, { track, pk }: Point, doubt: boolean): Effect {
  const position = positionOf(state, train);
  return put('positions', { ...position, sightings: [...position.sightings, { track, pk, doubt, seq: origin.seq }] });
}

function stopAt(situation: Situation, train: TrainCode, point: Point, parked: boolean): Ruling {
  const { state, origin, mayFree } = situation;
  const hold = currentHold(state, train);
  if (hold ? !covers(heldStretch(hold), point) : !isAt(state, train, point)) {
    const outside = finding(
      'position-outside-authority',
      `El tren ${train} consta ${sayWhereabouts(state, train)}, y se da en ${sayPoint(point)}.`,
      'No se libera nada y contará en los dos sitios hasta que aclare su posición. Confirme vía y pk con quien llama.',
      aboutTrain(train),
    );
    return {
      anomalies: [outside],
      effects: [sight(situation, train, point, true)],
      links: hold ? [hold.last.seq] : [],
    };
  }

  const position = positionOf(state, train);
  const frees = mayFree && !hold?.authorities.some((authority) => predates(situation, authority));
  if (hold) {
    const links = [hold.last.seq];
    if (!frees) return { links, effects: [sight(situation, train, point, false)] };
    const stopped = { ...hold, head: point.pk, stop: point.pk, authorities: [] };
    return { links, effects: shrink(situation, stopped, point.pk, parked), freed: beforeFreeing(state, hold) };
  }
  if (position.place?.kind !== 'standing') return {};
  const place = placeAt(state, train, frees ? point : position.place, parked);
  return { effects: [moveTo(state, train, place, origin.seq)], freed: { positions: [position] } };
}

/** §4.7.1: the track ahead is freed. The track behind waits for a T.03 or T.06, which vouch that the train is whole. */
export const reportStop = (situation: Situation, report: Telefonema<'T.08'>): Ruling =>
  watchStanding(situation, [report.train], stopAt(situation, report.train, report, false));

/** §6.8. */
export function reportParking(situation: Situation, report: Telefonema<'T.16'>): Ruling {
  const stop = stopAt(situation, report.train, report, true);
  const parking = park(situation, report.train, report);
  return watchStanding(situation, [report.train], {
    ...stop,
    anomalies: [...(stop.anomalies ?? []), ...parking.anomalies],
    alarms: parking.anomalies,
    effects: [...parking.effects, ...(stop.effects ?? [])],
  });
}

/** §4.7.2: the train gives up its newest authority. */
export function cancelAuthority(situation: Situation, { train, authority: number }: Telefonema<'T.09'>): Ruling {
  const { state } = situation;
  const hold = holdsOf(state, train).findLast((held) => held.authorities.length);
  const newest = hold?.authorities.at(-1);
  if (!hold || newest?.number !== number || predates(situation, newest)) {
    const message = hold
      ? `${sayHold(hold)}: el Nº ${number} no es su última autorización.`
      : `El tren ${train} no tiene autorización en vigor.`;
    return {
      anomalies: [
        finding(
          'authority-unknown',
          message,
          'No se libera nada. Confirme el número con quien llama.',
          aboutTrain(train),
        ),
      ],
    };
  }
  if (!situation.mayFree) return { links: [newest.seq] };
  return watchStanding(situation, [train], {
    links: [newest.seq],
    effects: endAuthority(situation, hold, newest),
    freed: beforeFreeing(state, hold),
    area: { tracks: [hold.track], from: newest.from, to: newest.to },
  });
}
