import * as f from '../office/fields';
import type { Seq } from '../office/ids';
import type { Day } from '../time/local-time';

export const VEHICLE_KINDS = { locomotive: 'Locomotora', machine: 'Maquinaria', wagon: 'Vagón' };
export const AIR_BRAKES = { on: 'En servicio', isolated: 'Aislado', none: 'No tiene' };
export const DEAD_MAN = { fitted: 'Sí', throttle: 'Regulador inestable', none: 'No' };

/** What changes from one day's work to the next, and the chief may record. */
export const runningOrderFields = {
  loadT: f.withDefault(f.decimal('Carga (t)', 0, 1000), 0),
  airBrake: f.choice('Freno automático', AIR_BRAKES),
  brakeRegime: f.withDefault(
    f.choice('Régimen de freno', { passenger: 'P/V viajeros', goods: 'G/M mercancías' }),
    'passenger',
  ),
  loadLever: f.withDefault(
    f.choice('Palanca de potencia', { none: 'No tiene', empty: 'En vacío', loaded: 'En cargado' }),
    'none',
  ),
  doubleCoupling: f.flag('Lleva doble enganche'),
};

export const vehicleFields = {
  id: { ...f.vehicle('Identificación'), control: 'text' as const },
  kind: f.choice('Tipo', VEHICLE_KINDS),
  company: f.optional(f.company()),
  lengthM: f.decimal('Longitud (m)', 0.5, 1000),
  tareT: f.decimal('Tara (t)', 0.01, 5000),
  brakedT: f.decimal('Masa frenada (t)', 0, 5000),
  maxKmh: f.speed('Velocidad máxima (km/h)'),
  ...runningOrderFields,
  changeoverT: f.optional(f.decimal('Masa de cambio de la palanca (t)', 0, 1000)),
  deadMan: f.withDefault(f.choice('Hombre muerto', DEAD_MAN), 'fitted'),
  parkingBrake: f.flag('Freno de estacionamiento'),
  recorder: f.flag('Registrador de velocidad'),
  special: f.flag('Vehículo especial (§6.4)'),
};

export interface Vehicle extends f.Values<typeof vehicleFields> {
  /** The latest acta de reconocimiento; its particulars are in its entry. */
  acta: { seq: Seq; date: Day; fit: boolean } | null;
  /** Safety devices reported faulty and not yet repaired. */
  defects: string[];
}

export const massOf = (vehicle: Vehicle): number => vehicle.tareT + vehicle.loadT;
export const isPowered = (vehicle: Vehicle): boolean => vehicle.kind !== 'wagon';

/** §6.4. */
export const isSpecial = (vehicle: Vehicle): boolean => vehicle.special || vehicle.maxKmh <= 10;

/** §6.7.2.1: loaded from the figure on the changeover lever or, where that is not known, with any load. */
export const isLoaded = (vehicle: Vehicle): boolean =>
  vehicle.changeoverT === undefined ? vehicle.loadT > 0 : massOf(vehicle) >= vehicle.changeoverT;

/** §6.7.2.1: a loaded wagon whose lever is at "empty" keeps its brake, which does not count. */
export const hasUnderpoweredBrake = (vehicle: Vehicle): boolean =>
  vehicle.airBrake === 'on' && vehicle.loadLever === 'empty' && isLoaded(vehicle);
