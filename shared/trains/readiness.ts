import { type Finding, finding } from '../office/findings';
import { type Day, HOUR, type Instant, plusDays, shortDate } from '../time/local-time';
import type { Train } from './train';
import { isPowered, type Vehicle } from './vehicle';

const BRAKE_TEST_LIFE = 24 * HOUR;
export const DOCUMENT_DAYS = 7;

export interface Ceiling {
  kmh: number;
  reason: string;
}

export const documentLastDay = (issued: Day): Day => plusDays(issued, DOCUMENT_DAYS - 1);

function whyNoBrakeTest({ brakeTest }: Train, at: Instant, day: Day): string | null {
  if (!brakeTest) return 'no tiene prueba de freno con su composición actual';
  if (at - brakeTest.at >= BRAKE_TEST_LIFE) return 'hizo la prueba de freno hace 24 horas o más';
  if (brakeTest.parkedSince && brakeTest.day !== day)
    return 'quedó estacionado tras su prueba de freno, que es de otro día';
  return null;
}

/** §6.7.3: a brake test each day, before work starts. */
export function checkBrakeTest(train: Train, at: Instant, day: Day): Finding[] {
  const reason = whyNoBrakeTest(train, at, day);
  if (!reason) return [];
  return [
    finding('brake-test-missing', `El tren ${train.id} ${reason}.`, 'Anote la prueba cuando el maquinista la haga.', {
      cure: { act: 'brake-test', typed: { train: train.id } },
    }),
  ];
}

/** §2.4: the documento de tren lasts seven days. */
export function checkDocument({ id, documentIssued }: Train, day: Day): Finding[] {
  if (documentIssued && day <= documentLastDay(documentIssued)) return [];
  const message = documentIssued
    ? `El documento del tren ${id} valía hasta el ${shortDate(documentLastDay(documentIssued))}.`
    : `El tren ${id} no tiene documento de tren.`;
  return [
    finding('train-document-expired', message, 'Expida uno nuevo.', {
      cure: { act: 'train-document', typed: { train: id } },
    }),
  ];
}

/** §6.2: with neither a dead man's device nor an unstable throttle, nobody drives alone. */
export const needsSecondAgent = (consist: readonly Vehicle[]): boolean => consist.find(isPowered)?.deadMan === 'none';

/** The limits that a train carries wherever it runs. */
export function trainCeilings(consist: readonly Vehicle[], train: Pick<Train, 'setAside'>): Ceiling[] {
  const ceilings = consist.flatMap((vehicle): Ceiling[] => [
    { kmh: vehicle.maxKmh, reason: `máxima de ${vehicle.id}` },
    ...(vehicle.airBrake === 'none' ? [{ kmh: 20, reason: `${vehicle.id} sin freno automático` }] : []),
    ...(isPowered(vehicle) && !vehicle.recorder ? [{ kmh: 40, reason: `${vehicle.id} sin registrador` }] : []),
  ]);
  const driven = consist.find(isPowered);
  if (driven?.deadMan === 'throttle') ceilings.push({ kmh: 40, reason: `${driven.id} sin hombre muerto` });
  if (train.setAside) ceilings.push({ kmh: train.setAside.kmh, reason: 'orden de apartado' });
  return ceilings;
}

export const lowestOf = (first: Ceiling, others: readonly Ceiling[]): Ceiling =>
  others.reduce((lowest, ceiling) => (ceiling.kmh < lowest.kmh ? ceiling : lowest), first);
