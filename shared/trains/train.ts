import { byId, type PersonId, type Seq, type TrainCode, type VehicleId } from '../office/ids';
import type { Day, Instant } from '../time/local-time';
import { hasUnderpoweredBrake, massOf, type Vehicle } from './vehicle';

export interface Train {
  id: TrainCode;
  /** From the locomotive back. */
  vehicles: VehicleId[];
  brakeTest: { at: Instant; day: Day; parkedSince: boolean } | null;
  documentIssued: Day | null;
  /** Who last spoke for it: the desk offers them as the next signer. */
  driver: PersonId | null;
  /** §6.6.1: the operations head's leave to run at up to this length. */
  allowedLengthM: number | null;
  /** §6.3: the chief's order to take an unfit train off the line. */
  setAside: { seq: Seq; conditions: string; kmh: number } | null;
  /** §5.3: it runs under a consigna de pruebas. */
  test?: boolean;
  /** One of ours, while it is in this neighbouring office. */
  away?: string;
  /** A neighbour's train: the one vehicle that stands for it here. */
  visitor?: VehicleId;
}

export const newTrain = (id: TrainCode, vehicles: VehicleId[]): Train => ({
  id,
  vehicles,
  brakeTest: null,
  documentIssued: null,
  driver: null,
  allowedLengthM: null,
  setAside: null,
});

export const consistOf = (fleet: readonly Vehicle[], train: Pick<Train, 'vehicles'> | undefined): Vehicle[] =>
  (train?.vehicles ?? []).flatMap((id) => byId(fleet, id) ?? []);

/** Rounded to the hundredth, so that a sum of decimals meets a limit exactly when it should. */
const total = (consist: readonly Vehicle[], of: (vehicle: Vehicle) => number): number =>
  Math.round(consist.reduce((sum, vehicle) => sum + of(vehicle), 0) * 100) / 100;

export const trainLength = (consist: readonly Vehicle[]): number => total(consist, (vehicle) => vehicle.lengthM);
export const trainMass = (consist: readonly Vehicle[]): number => total(consist, massOf);
const brakedMass = (consist: readonly Vehicle[]): number =>
  total(consist, (vehicle) => (vehicle.airBrake === 'on' && !hasUnderpoweredBrake(vehicle) ? vehicle.brakedT : 0));

/** §6.7.2.3, rounded down to the tenth. */
export const brakePercentage = (consist: readonly Vehicle[]): number =>
  consist.length ? Math.floor((brakedMass(consist) * 1000) / trainMass(consist) + 1e-9) / 10 : 0;
