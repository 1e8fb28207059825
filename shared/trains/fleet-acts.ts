import { notPending } from '../circulation/requests';
import { holdsOf, isMoving } from '../circulation/whereabouts';
import { fold, listOf } from '../language/spanish';
import { type Act, type ActForm, defineAct, note, type Ruling, refuse, type Situation } from '../office/act';
import { applyEffects, drop, type Effect, put } from '../office/effects';
import * as f from '../office/fields';
import { finding } from '../office/findings';
import { byId, type VehicleId } from '../office/ids';
import type { State } from '../office/state';
import { shortDate } from '../time/local-time';
import { actaFields } from './acta';
import { unfitCauses } from './fitness';
import { consistOf, type Train } from './train';
import { AIR_BRAKES, runningOrderFields, VEHICLE_KINDS, type Vehicle, vehicleFields } from './vehicle';

const vehicleField = { vehicle: f.vehicle() };

export const trainWith = (state: State, vehicle: VehicleId): Train | undefined =>
  state.trains.find(({ vehicles }) => vehicles.includes(vehicle));
const findVehicle = (state: State, id: string): Vehicle | undefined =>
  state.vehicles.find((vehicle) => fold(vehicle.id) === fold(id));

const brakesOf = ({ airBrake, brakeRegime, loadLever }: Vehicle): string => [airBrake, brakeRegime, loadLever].join();

/** Stores vehicles. A change to a brake ends its train's test, and a train that is fit again needs no setting aside. */
export function storeVehicles(state: State, vehicles: readonly Vehicle[]): Pick<Ruling, 'effects' | 'warnings'> {
  const stored: Effect[] = vehicles.map((vehicle) => put('vehicles', vehicle));
  const after = applyEffects(state, stored);
  const trains = state.trains.filter((train) => vehicles.some(({ id }) => train.vehicles.includes(id)));
  const isFit = (train: Train): boolean => !unfitCauses(consistOf(after.vehicles, train), train).length;
  const sameBrakes = (train: Train): boolean =>
    consistOf(after.vehicles, train).map(brakesOf).join() === consistOf(state.vehicles, train).map(brakesOf).join();
  return {
    effects: [
      ...stored,
      ...trains.map((train) =>
        put('trains', {
          ...train,
          brakeTest: sameBrakes(train) ? train.brakeTest : null,
          setAside: isFit(train) ? null : train.setAside,
        }),
      ),
    ],
    warnings: trains
      .filter((train) => !isFit(train) && holdsOf(state, train.id).some(isMoving))
      .map(({ id }) =>
        finding(
          'train-unfit',
          `El tren ${id} tiene marcha en vigor y no es apto.`,
          'Decida con él las condiciones de su apartado.',
          { section: '6.3' },
        ),
      ),
  };
}

const onVehicle = <F extends f.Fields>(
  form: ActForm<F>,
  rule: (situation: Situation, vehicle: Vehicle, values: f.Values<F>) => Ruling,
): Act =>
  defineAct({ ...form, fields: { ...vehicleField, ...form.fields } }, (situation, values) => {
    const vehicle = byId(situation.state.vehicles, (values as f.Values<typeof vehicleField>).vehicle);
    if (!vehicle) return notPending('Ese vehículo no está en el parque.');
    const train = trainWith(situation.state, vehicle.id);
    return { trains: train ? [train.id] : [], ...rule(situation, vehicle, values as f.Values<F>) };
  });

const addVehicle = defineAct(note('Alta de un vehículo', null, ['head'], vehicleFields), ({ state }, details) => {
  const known = findVehicle(state, details.id);
  if (known)
    return refuse(
      finding('already-listed', `${known.id} ya está en el parque.`, 'Dele otra identificación.', { section: '4.3.1' }),
    );
  return {
    text: `Alta de ${details.id} (${VEHICLE_KINDS[details.kind].toLowerCase()}), aún sin acta`,
    ...storeVehicles(state, [{ ...details, acta: null, defects: [] }]),
  };
});

const { id: _id, ...detailFields } = vehicleFields;
const pick = <F extends f.Fields>(fields: F, values: f.Values<F>): f.Values<F> =>
  Object.fromEntries(Object.keys(fields).map((name) => [name, (values as f.Typed)[name]])) as f.Values<F>;

const editVehicle = onVehicle(
  note('Cambiar los datos de un vehículo', null, ['head'], detailFields),
  ({ state }, vehicle, values) => ({
    text: `Nuevos datos de ${vehicle.id}`,
    ...storeVehicles(state, [{ ...vehicle, ...pick(detailFields, values) }]),
  }),
);

const setRunningOrder = onVehicle(
  note('Carga y freno de un vehículo', 'register', ['chief', 'head'], runningOrderFields),
  ({ state }, vehicle, values) => ({
    refusals:
      (vehicle.airBrake === 'none') === (values.airBrake === 'none')
        ? []
        : [
            finding(
              'not-pending',
              'Tener o no freno automático es un dato del vehículo.',
              'Lo cambia el jefe de operaciones en su ficha.',
              { section: '6.5' },
            ),
          ],
    text: `${vehicle.id}: carga de ${values.loadT} t, freno automático: ${AIR_BRAKES[values.airBrake].toLowerCase()}`,
    ...storeVehicles(state, [{ ...vehicle, ...pick(runningOrderFields, values) }]),
  }),
);

const retireVehicle = onVehicle(note('Baja de un vehículo', null, ['head'], {}), ({ state }, { id }) => {
  const train = trainWith(state, id);
  if (train)
    return refuse(finding('vehicle-in-train', `${id} va en el tren ${train.id}.`, 'Sáquelo antes de la composición.'));
  return { text: `Baja de ${id}`, effects: [drop('vehicles', id)] };
});

/** §6.5. */
const drawUpActa = onVehicle(
  note('Acta de reconocimiento', 'register', ['head'], actaFields),
  ({ state, origin }, vehicle, { date, fit, checks, inspector }) => {
    const faults = Object.entries(actaFields.checks.fields ?? {}).flatMap(([name, { label }]) =>
      (checks as f.Typed | undefined)?.[name] === 'faulty' ? [label.toLowerCase()] : [],
    );
    return {
      refusals:
        fit && faults.length
          ? [
              finding(
                'vehicle-defect',
                `No puede ser apto con defectos en: ${listOf(faults)}.`,
                'Corrija el resultado o la comprobación.',
                { section: '6.5' },
              ),
            ]
          : [],
      text: `Acta de reconocimiento de ${vehicle.id}, del ${shortDate(date)}, por ${inspector}: ${fit ? 'APTO' : 'NO APTO'}`,
      ...storeVehicles(state, [{ ...vehicle, acta: { seq: origin.seq, date, fit } }]),
    };
  },
);

/** §6.3. */
const reportDefect = onVehicle(
  note('Avería de un dispositivo', 'register', ['chief', 'head'], { device: f.text('Dispositivo averiado') }),
  ({ state }, vehicle, { device }) => ({
    text: `${vehicle.id} tiene averiado: ${device}`,
    ...storeVehicles(state, [{ ...vehicle, defects: [...new Set([...vehicle.defects, device])] }]),
  }),
);

const repair = onVehicle(
  note('Reparación', 'register', ['chief', 'head'], { device: f.optional(f.text('Dispositivo (vacío: todos)')) }),
  ({ state }, vehicle, { device }) => {
    const mended = vehicle.defects.filter((defect) => !device || fold(defect) === fold(device));
    return {
      text: `${vehicle.id} reparado: ${listOf(mended) || 'no constaba esa avería'}`,
      ...storeVehicles(state, [{ ...vehicle, defects: vehicle.defects.filter((defect) => !mended.includes(defect)) }]),
    };
  },
);

export const FLEET_ACTS = {
  'add-vehicle': addVehicle,
  'edit-vehicle': editVehicle,
  'running-order': setRunningOrder,
  'retire-vehicle': retireVehicle,
  acta: drawUpActa,
  defect: reportDefect,
  repair,
};
