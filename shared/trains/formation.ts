import { aboutTrain } from '../circulation/naming';
import { areTogether, holdsOf, isMoving, positionOf, sayWhereabouts } from '../circulation/whereabouts';
import { listOf } from '../language/spanish';
import { defineAct, note, type Ruling, refuse } from '../office/act';
import { drop, type Effect, put, set } from '../office/effects';
import * as f from '../office/fields';
import { finding } from '../office/findings';
import { byId, type TrainCode, type VehicleId } from '../office/ids';
import type { State } from '../office/state';
import { onTrain } from './acts';
import { fitnessWarnings, unfitCauses } from './fitness';
import { trainWith } from './fleet-acts';
import { consistOf, newTrain, type Train } from './train';
import { isSpecial } from './vehicle';

const composition = { vehicles: f.vehicles('Composición, desde la locomotora') };

const isInService = (state: State, code: string): boolean =>
  Boolean(byId(state.trains, code) ?? byId(state.positions, code));

/** §4.4.1: the code after the last one given with this letter, skipping those still in service. */
function nextTrainCode(state: State, letter: string): TrainCode | undefined {
  const given = state.lastTrainCodes.find((code) => code.startsWith(letter));
  const highest = Math.max(
    0,
    ...state.trains.filter(({ id }) => id.startsWith(letter)).map(({ id }) => Number(id.slice(1))),
  );
  const last = given ? Number(given.slice(1)) : highest;
  return Array.from(
    { length: 99 },
    (_, step) => `${letter}${String(((last + step) % 99) + 1).padStart(2, '0')}` as TrainCode,
  ).find((code) => !isInService(state, code));
}

/** Whether a train can take a vehicle: it is in no train, or in one that is nowhere yet or at rest beside it. */
export function isWithinReach(state: State, code: TrainCode | undefined, vehicle: VehicleId): boolean {
  const donor = trainWith(state, vehicle);
  if (!donor || donor.id === code) return true;
  return (
    (!positionOf(state, donor.id).place && !donor.away) || (code !== undefined && areTogether(state, code, donor.id))
  );
}

export const removeTrain = (state: State, code: TrainCode): Effect[] => [
  drop('trains', code),
  drop('positions', code),
  drop('requests', `train:${code}`),
  ...state.parkingLeaves.filter(({ train }) => train === code).map(({ id }) => drop('parkingLeaves', id)),
  // A later train may be given this code, and must not inherit a place or an agreement.
  ...state.possessions.flatMap((held) => {
    const without = (trains: TrainCode[]): TrainCode[] => trains.filter((train) => train !== code);
    if (held.kind === 'works')
      return held.agreed.includes(code) ? [put('possessions', { ...held, agreed: without(held.agreed) })] : [];
    return held.trains.includes(code) ? [put('possessions', { ...held, trains: without(held.trains) })] : [];
  }),
];

const occupiesNothing = (state: State, code: TrainCode): boolean =>
  !holdsOf(state, code).length && !positionOf(state, code).sightings.length;

/**
 * A composition is a fact, recorded fit or not. A vehicle is in one train at a time, so it leaves the train that had
 * it; and a train whose every vehicle has been taken over by the one beside it (§6.3) has come to its end.
 */
function form(state: State, train: Train, vehicles: VehicleId[]): Ruling {
  const donors = state.trains.filter(
    (other) => other.id !== train.id && other.vehicles.some((id) => vehicles.includes(id)),
  );
  const left = (donor: Train): VehicleId[] => donor.vehicles.filter((id) => !vehicles.includes(id));
  const absorbed = donors.filter(
    (donor) => !left(donor).length && areTogether(state, train.id, donor.id) && occupiesNothing(state, donor.id),
  );
  const changed = vehicles.join('\n') !== train.vehicles.join('\n');
  const consist = consistOf(state.vehicles, { vehicles });
  const causes = unfitCauses(consist, train);
  return {
    text: `${listOf(vehicles) || 'sin vehículos'}${absorbed.map(({ id }) => `. Se hace cargo del tren ${id}, que causa baja`).join('')}`,
    trains: [train.id, ...donors.map(({ id }) => id)],
    warnings: [
      ...causes,
      ...fitnessWarnings(consist),
      ...vehicles
        .filter((id) => !isWithinReach(state, train.id, id))
        .flatMap((id) => {
          const donor = trainWith(state, id)?.id;
          return donor
            ? [
                finding(
                  'vehicle-elsewhere',
                  `${id} va en el tren ${donor}, que está ${sayWhereabouts(state, donor)}.`,
                  'Compruebe el vehículo.',
                ),
              ]
            : [];
        }),
      ...(changed && holdsOf(state, train.id).some(isMoving)
        ? [
            finding(
              'composition-changed',
              `El tren ${train.id} tiene marcha en vigor.`,
              'Sus velocidades eran para la composición anterior.',
            ),
          ]
        : []),
    ],
    effects: [
      put('trains', {
        ...train,
        vehicles,
        brakeTest: changed ? null : train.brakeTest,
        setAside: causes.length ? train.setAside : null,
      }),
      ...donors.flatMap((donor) =>
        absorbed.includes(donor)
          ? removeTrain(state, donor.id)
          : [put('trains', { ...donor, vehicles: left(donor), brakeTest: null })],
      ),
    ],
  };
}

const LETTERS = Object.fromEntries([...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => [letter, letter]));

const addTrain = defineAct(
  note('Alta de un tren', 'register', ['chief', 'head'], {
    letter: f.withDefault(f.choice('Letra', LETTERS), 'A'),
    code: f.optional({ ...f.train('Código, solo si ya lo tenía'), control: 'text' }),
    test: f.flag('Es un tren de pruebas (§5.3)'),
    ...composition,
  }),
  ({ state }, { letter, code: own, test, vehicles }) => {
    const code = own ?? nextTrainCode(state, letter);
    if (!code || byId(state.trains, code)) {
      return refuse(
        finding(
          'train-code-in-use',
          code ? `Ya hay un tren ${code} en servicio.` : `No queda ningún código con la ${letter}.`,
          'Use otro código.',
        ),
      );
    }
    const formed = form(state, { ...newTrain(code, []), test }, vehicles);
    const lastTrainCodes = own
      ? state.lastTrainCodes
      : [...state.lastTrainCodes.filter((last) => last[0] !== letter), code];
    return {
      ...formed,
      text: `Alta del tren ${code}: ${formed.text}`,
      effects: [...(formed.effects ?? []), set({ lastTrainCodes })],
    };
  },
);

const compose = onTrain(
  note('Cambiar la composición', 'register', ['chief', 'head'], composition),
  ({ state }, train, { vehicles }) => {
    const formed = form(state, train, vehicles);
    return { ...formed, text: `Composición del tren ${train.id}: ${formed.text}` };
  },
);

/** A train leaves the line from a shunting zone, or by road at an access point (§6.4). An empty one is no train. */
function canLeaveTheLine(state: State, train: Train): boolean {
  const { place } = positionOf(state, train.id);
  const consist = consistOf(state.vehicles, train);
  if (!place || place.kind === 'zone') return true;
  if (!consist.length)
    return state.trains.some(
      (other) => other !== train && other.vehicles.length && areTogether(state, train.id, other.id),
    );
  return (
    place.kind === 'standing' &&
    consist.every(isSpecial) &&
    state.line.accessPoints.some(({ track, pk }) => track === place.track && pk === place.pk)
  );
}

const withdrawTrain = onTrain(note('Baja de un tren', 'register', ['chief', 'head'], {}), ({ state }, train) => {
  const onTheLine = finding(
    'train-on-line',
    `El tren ${train.id} está ${sayWhereabouts(state, train.id)}${occupiesNothing(state, train.id) ? '' : ', y aún ocupa vía'}.`,
    'Solo causa baja en una zona de maniobras o, si es un vehículo especial, en un acceso.',
    aboutTrain(train.id),
  );
  return {
    refusals: occupiesNothing(state, train.id) && canLeaveTheLine(state, train) ? [] : [onTheLine],
    text: `Baja del tren ${train.id}, ${sayWhereabouts(state, train.id)}`,
    effects: removeTrain(state, train.id),
  };
});

export const FORMATION_ACTS = { 'add-train': addTrain, compose, 'withdraw-train': withdrawTrain };
