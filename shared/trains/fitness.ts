import { listOf, quantity } from '../language/spanish';
import type { Code } from '../office/codes';
import { type Finding, finding } from '../office/findings';
import { brakePercentage, type Train, trainLength } from './train';
import { hasUnderpoweredBrake, isLoaded, isPowered, type Vehicle } from './vehicle';

const MAX_LENGTH = 450;
const MIN_BRAKE_PERCENTAGE = 65;

type FitnessRule = (consist: readonly Vehicle[], train: Train) => Finding[];

const names = (vehicles: readonly Vehicle[]): string => listOf(vehicles.map(({ id }) => id));
const isIsolated = (vehicle: Vehicle | undefined): boolean => vehicle?.airBrake === 'isolated';
const recompose = (train: Train): Finding['cure'] => ({ act: 'compose', typed: { train: train.id } });

const blame = (code: Code, culprits: readonly Vehicle[], fault: string, remedy: string): Finding[] =>
  culprits.length ? [finding(code, `${fault}: ${names(culprits)}.`, remedy)] : [];

/** §2.3: a train is, or includes, a vehicle that moves by itself. */
const hasTraction: FitnessRule = (consist, train) =>
  consist.some(isPowered)
    ? []
    : [finding('no-traction', 'No lleva ningún vehículo motor.', 'Añada uno.', { cure: recompose(train) })];

/** §6.1, §6.5. */
const everyVehicleInspected: FitnessRule = (consist) =>
  blame(
    'vehicle-not-inspected',
    consist.filter((vehicle) => !vehicle.acta?.fit),
    'Sin acta de reconocimiento favorable',
    'El jefe de operaciones debe levantar el acta, o hay que retirar el vehículo del tren.',
  );

/** §6.3. */
const noFaultyDevice: FitnessRule = (consist) =>
  consist
    .filter((vehicle) => vehicle.defects.length)
    .map(({ id, defects }) =>
      finding('vehicle-defect', `${id} tiene averiado: ${listOf(defects)}.`, 'Anote la reparación cuando se haga.', {
        cure: { act: 'repair', typed: { vehicle: id } },
      }),
    );

/** §6.6.1. */
const withinLength: FitnessRule = (consist, train) => {
  const limit = Math.max(MAX_LENGTH, train.allowedLengthM ?? 0);
  if (trainLength(consist) <= limit) return [];
  return [
    finding(
      'too-long',
      `Mide ${quantity(trainLength(consist))} m y el máximo es ${limit} m.`,
      'Acórtelo, o que el jefe de operaciones autorice esa longitud.',
      { cure: recompose(train) },
    ),
  ];
};

/** §6.7.2.2, §6.7.2.3, which are stricter than §6.7. */
const endBrakesInService: FitnessRule = (consist) =>
  blame(
    'end-brake-isolated',
    consist.filter((vehicle, index) => isIsolated(vehicle) && (index === 0 || index === consist.length - 1)),
    'Freno aislado en cabeza o en cola',
    'Ponga en los extremos vehículos con el freno en servicio.',
  );

/** §6.7.2.3. */
const atMostTwoIsolatedInARow: FitnessRule = (consist) => {
  const threeFrom = (start: number): boolean => [0, 1, 2].every((step) => isIsolated(consist[start + step]));
  return blame(
    'consecutive-brakes-isolated',
    consist.filter((_, index) => [0, 1, 2].some((back) => threeFrom(index - back))),
    'Más de dos frenos aislados seguidos',
    'Intercale vehículos con el freno en servicio.',
  );
};

const lowBraking = (consist: readonly Vehicle[]): Finding[] =>
  consist.length && brakePercentage(consist) < MIN_BRAKE_PERCENTAGE
    ? [
        finding(
          'brake-percentage',
          `El porcentaje de frenado es del ${quantity(brakePercentage(consist))} %, por debajo del ${MIN_BRAKE_PERCENTAGE} %.`,
          'Añada masa frenada o retire carga.',
        ),
      ]
    : [];
const someBrakeDiscounted = (consist: readonly Vehicle[]): boolean =>
  consist.some((vehicle) => isIsolated(vehicle) || hasUnderpoweredBrake(vehicle));

/** §6.7.2.3: the percentage binds once some brake is out of the count. */
const enoughBraking: FitnessRule = (consist) => (someBrakeDiscounted(consist) ? lowBraking(consist) : []);

/** §6.7.1: vehicles with no air brake go at the end away from the locomotive. */
const unbrakedAtTheEnd: FitnessRule = (consist) =>
  blame(
    'unbraked-position',
    consist.filter(
      (vehicle, index) =>
        vehicle.airBrake === 'none' && consist.slice(index).some(({ airBrake }) => airBrake !== 'none'),
    ),
    'Sin freno automático y por delante de vehículos frenados',
    'Páselo al extremo más alejado de la locomotora.',
  );

/** §6.7.1. */
const unbrakedDoubleCoupled: FitnessRule = (consist) =>
  blame(
    'double-coupling-missing',
    consist.filter((vehicle) => consist.length > 1 && vehicle.airBrake === 'none' && !vehicle.doubleCoupling),
    'Sin freno automático ni doble enganche',
    'Ponga el doble enganche y anótelo en el estado del vehículo.',
  );

/** §6.7.2. */
const passengerRegime: FitnessRule = (consist) =>
  blame(
    'brake-regime',
    consist.filter((vehicle) => vehicle.airBrake === 'on' && vehicle.brakeRegime === 'goods'),
    'Cambiador de régimen en G/M',
    'Páselo a P/V y anótelo en el estado del vehículo.',
  );

/** §6.7.2.1. */
const emptyWagonsSetToEmpty: FitnessRule = (consist) =>
  blame(
    'load-lever',
    consist.filter((vehicle) => vehicle.airBrake === 'on' && vehicle.loadLever === 'loaded' && !isLoaded(vehicle)),
    'Vacío y con la palanca en «cargado»',
    'Pase la palanca a «vacío» o, si no se puede, aísle su freno.',
  );

/** §6.7.2.4. */
const enoughParkingBrakes: FitnessRule = (consist) => {
  const count = (vehicles: readonly Vehicle[]): number => vehicles.filter((vehicle) => vehicle.parkingBrake).length;
  const needed = Math.ceil(consist.length / 5);
  const faults = [
    count(consist) < needed && `lleva ${count(consist)} y necesita ${needed}`,
    !count(consist.slice(0, 3)) && 'ninguno entre los tres primeros',
    !count(consist.slice(-3)) && 'ninguno entre los tres últimos',
  ].filter(Boolean);
  if (!consist.length || !faults.length) return [];
  return [
    finding(
      'parking-brakes',
      `Frenos de estacionamiento: ${faults.join('; ')}.`,
      'Reordene o añada vehículos que lo tengan.',
    ),
  ];
};

const RULES: FitnessRule[] = [
  hasTraction,
  everyVehicleInspected,
  noFaultyDevice,
  withinLength,
  endBrakesInService,
  atMostTwoIsolatedInARow,
  enoughBraking,
  unbrakedAtTheEnd,
  unbrakedDoubleCoupled,
  passengerRegime,
  emptyWagonsSetToEmpty,
  enoughParkingBrakes,
];

/** Every reason for which a train is unfit to run. */
export const unfitCauses = (consist: readonly Vehicle[], train: Train): Finding[] =>
  RULES.flatMap((rule) => rule(consist, train));

export const fitnessWarnings = (consist: readonly Vehicle[]): Finding[] =>
  someBrakeDiscounted(consist) ? [] : lowBraking(consist);

/** `train-unfit` with each of its causes, unless the chief has ordered the train set aside. */
export function refuseIfUnfit(consist: readonly Vehicle[], train: Train): Finding[] {
  const causes = unfitCauses(consist, train);
  if (!causes.length || train.setAside) return [];
  const unfit = finding(
    'train-unfit',
    `El tren ${train.id} no es apto para circular.`,
    'Subsane las causas. Para sacarlo de la línea, ordene su apartado.',
    { about: [`train:${train.id}`], cure: { act: 'set-aside', typed: { train: train.id } } },
  );
  return [unfit, ...causes];
}
