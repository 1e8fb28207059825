import type { Entry } from '../office/entry';

/** What an operations head is asked to look at. */
export const REVIEW_KINDS = {
  anomaly: 'Anomalía',
  refused: 'Intento rechazado',
  gap: 'Salto en una serie',
  readBack: 'Repetición sin confirmar a tiempo',
  longOpen: 'Abierta mucho tiempo',
  rectification: 'Rectificación',
  late: 'Copiado del papel',
  clock: 'Reloj atrasado',
};
export type ReviewKind = keyof typeof REVIEW_KINDS;

/** The reasons to review an entry that are plain from the entry itself. */
export function reviewKindsOf(entry: Entry): ReviewKind[] {
  const warned = (code: string): boolean => entry.warnings.some((warning) => warning.code === code);
  const applies: Record<ReviewKind, boolean> = {
    anomaly: entry.anomalies.some(({ code }) => code !== 'number-gap'),
    refused: entry.refusals !== undefined,
    gap: entry.anomalies.some(({ code }) => code === 'number-gap'),
    readBack: warned('read-back-late'),
    longOpen: warned('long-open'),
    rectification: entry.act === 'rectify' && !entry.refusals,
    late: entry.spokenAt !== undefined,
    clock: warned('clock-went-back'),
  };
  return (Object.keys(applies) as ReviewKind[]).filter((kind) => applies[kind]);
}
