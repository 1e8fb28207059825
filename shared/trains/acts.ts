import { unknownTrains } from '../circulation/requests';
import { consistOfTrain } from '../circulation/whereabouts';
import { sayArea } from '../line/stretch';
import { type Act, type ActForm, defineAct, note, type Ruling, refuse, type Situation } from '../office/act';
import { drop, put } from '../office/effects';
import * as f from '../office/fields';
import { finding } from '../office/findings';
import { byId } from '../office/ids';
import { checkCredential } from '../people/credentials';
import { sayParty } from '../people/person';
import { partyFor } from '../people/signers';
import { shortDate } from '../time/local-time';
import { unfitCauses } from './fitness';
import { documentLastDay } from './readiness';
import type { Train } from './train';

const trainField = { train: f.train() };

/** An act on a train that is in service. */
export const onTrain = <F extends f.Fields>(
  form: ActForm<F>,
  rule: (situation: Situation, train: Train, values: f.Values<F>) => Ruling,
): Act =>
  defineAct({ ...form, fields: { ...trainField, ...form.fields } }, (situation, values) => {
    const { train: code } = values as f.Values<typeof trainField>;
    const train = byId(situation.state.trains, code);
    return train ? rule(situation, train, values as f.Values<F>) : refuse(...unknownTrains(situation.state, [code]));
  });

/** §2.4. */
const issueDocument = onTrain(
  note('Expedir el documento de tren', 'register', ['chief', 'head'], {}),
  ({ day }, train) => ({
    text: `Expedido el documento del tren ${train.id}, válido del ${shortDate(day)} al ${shortDate(documentLastDay(day))}`,
    effects: [put('trains', { ...train, documentIssued: day })],
  }),
);

/** §6.7.3. */
const recordBrakeTest = onTrain(
  note('Prueba de freno', 'register', ['chief'], { by: f.person('La hizo') }),
  ({ state, at, day }, train, { by }) => {
    const tester = partyFor(state, by);
    return {
      text: `Prueba de freno del tren ${train.id}, hecha por ${sayParty(tester)}`,
      warnings: checkCredential(state.people, tester, ['driver', 'operator'], day),
      effects: [put('trains', { ...train, driver: by, brakeTest: { at, day, parkedSince: false } })],
      recipient: tester,
    };
  },
);

/** §6.3: an unfit train must still be able to leave the line. */
const setAside = onTrain(
  note('Ordenar el apartado de un tren no apto', 'block', ['chief'], {
    conditions: f.text('Condiciones'),
    kmh: f.integer('Velocidad máxima (km/h)', 1, 80),
  }),
  ({ state, origin }, train, { conditions, kmh }) => ({
    refusals: unfitCauses(consistOfTrain(state, train.id), train).length
      ? []
      : [finding('not-pending', `El tren ${train.id} es apto: no necesita orden de apartado.`, '', { section: '6.3' })],
    text: `Se ordena apartar el tren ${train.id}, no apto, a ${kmh} km/h como máximo. Condiciones: ${conditions}`,
    effects: [put('trains', { ...train, setAside: { seq: origin.seq, conditions, kmh } })],
  }),
);

/** §6.6.1. */
const allowLength = onTrain(
  note('Autorizar un tren de más de 450 m', 'register', ['head'], {
    lengthM: f.integer('Longitud autorizada (m)', 450, 3000),
    reason: f.text('Motivo'),
  }),
  (_, train, { lengthM, reason }) => ({
    text: `El jefe de operaciones autoriza al tren ${train.id} hasta ${lengthM} m de longitud: ${reason}`,
    effects: [put('trains', { ...train, allowedLengthM: lengthM })],
  }),
);

/** §6.8. */
const allowParking = onTrain(
  note('Autorizar un estacionamiento excepcional', 'register', ['head'], {
    tracks: f.tracks(),
    from: f.pk('Desde el pk'),
    to: f.pk('Hasta el pk'),
    until: f.date('Hasta el día'),
    measures: f.paragraph('Medidas adicionales de seguridad'),
  }),
  ({ state, origin, day }, train, { tracks, from, to, until, measures }) => ({
    text: `El jefe de operaciones autoriza a estacionar el tren ${train.id} en ${sayArea({ tracks, from, to })} hasta el ${shortDate(until)}, con estas medidas: ${measures}`,
    effects: [
      ...state.parkingLeaves.filter((leave) => leave.until < day).map(({ id }) => drop('parkingLeaves', id)),
      put('parkingLeaves', { id: origin.seq, train: train.id, tracks, from, to, until, measures }),
    ],
  }),
);

export const TRAIN_ACTS = {
  'length-leave': allowLength,
  'parking-leave': allowParking,
  'train-document': issueDocument,
  'brake-test': recordBrakeTest,
  'set-aside': setAside,
};
