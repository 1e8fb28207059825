import { type Area, areaOverlaps, ascending, sayArea, stretchesOf } from '../line/stretch';
import { defineAct, note, type Ruling, type Situation } from '../office/act';
import { drop, put, set } from '../office/effects';
import * as f from '../office/fields';
import { type Finding, finding } from '../office/findings';
import { byId } from '../office/ids';
import type { State } from '../office/state';
import { limitationFields } from '../telefonemas/formulas';
import { checkOnLine } from './authority/route-rules';
import type { Hold, Limitation } from './model';
import { aboutTrain, sayCrew, sayHold, sayRestriction } from './naming';
import { notPending } from './requests';
import { heldStretch, isMoving } from './whereabouts';

/** A train that already has its authority has not heard of the new restriction. */
const tellTrain = (state: State, hold: Hold, news: string): Finding =>
  finding(
    'limitation-in-authority',
    `${sayHold(hold)}, y no conoce ${news}.`,
    `Llame a ${sayCrew(state, hold.train)}.`,
    aboutTrain(hold.train),
  );

export const tellOfLimitation = (state: State, holds: readonly Hold[], limitation: Limitation): Finding[] =>
  holds
    .filter((hold) => isMoving(hold) && areaOverlaps(limitation, heldStretch(hold)))
    .map((hold) => tellTrain(state, hold, `esta limitación: ${sayRestriction(limitation)}`));

export function impose(
  { state, origin }: Situation,
  area: Area,
  restriction: f.Values<typeof limitationFields>,
): Ruling {
  const { text, kmh, closed } = restriction;
  const limitation = { id: origin.seq, at: origin.at, tracks: area.tracks, ...ascending(area), text, kmh, closed };
  return { effects: [put('limitations', limitation)], alarms: tellOfLimitation(state, state.holds, limitation) };
}

export const setLimitation = defineAct(
  note('Establecer una limitación', 'register', ['chief'], {
    tracks: f.tracks(),
    from: f.pk('Desde el pk'),
    to: f.pk('Hasta el pk'),
    ...limitationFields,
  }),
  (situation, limitation) => ({
    ...impose(situation, limitation, limitation),
    refusals: stretchesOf(limitation).flatMap((part) => checkOnLine(situation.state, part)),
    text: `Se establece una limitación en ${sayArea(limitation)}: ${sayRestriction(limitation)}`,
  }),
);

export const liftLimitation = defineAct(
  note('Levantar una limitación', 'register', ['chief'], {
    limitation: f.entry('Limitación'),
    reason: f.text('Motivo'),
  }),
  ({ state }, { limitation: id, reason }) => {
    const limitation = byId(state.limitations, id);
    if (!limitation) return notPending('Esa limitación ya no está en vigor.');
    const { tracks, from, to } = limitation;
    return {
      text: `Se levanta la limitación de ${sayArea(limitation)}: ${sayRestriction(limitation)}. Motivo: ${reason}`,
      effects: [drop('limitations', id)],
      links: [id],
      area: { tracks, from, to },
    };
  },
);

/** §4.5.1: in reduced visibility the night's limits apply. */
export const setVisibility = defineAct(
  note('Visibilidad', 'register', ['chief'], { reduced: f.either('Visibilidad', 'reducida', 'normal') }),
  ({ state }, { reduced }) => ({
    text: reduced
      ? 'Visibilidad reducida: se aplican las limitaciones de la circulación de noche'
      : 'Visibilidad normal',
    effects: [set({ reducedVisibility: reduced })],
    warnings:
      reduced && !state.reducedVisibility
        ? state.holds.filter(isMoving).map((hold) => tellTrain(state, hold, 'la visibilidad reducida'))
        : [],
  }),
);
