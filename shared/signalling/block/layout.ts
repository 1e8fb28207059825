import * as f from '../../office/fields';
import { BLOCK_TYPES } from '../installation';

export const STATIONS = ['A', 'B'] as const;
export type Station = (typeof STATIONS)[number];
export const other = (station: Station): Station => (station === 'A' ? 'B' : 'A');

const isType =
  (...prefixes: string[]) =>
  ({ type }: f.Typed): boolean =>
    prefixes.some((prefix) => String(type).startsWith(prefix));
/** BCA and BSL always have these; the others, where the project says so. */
const extra = (label: string) => ({ ...f.flag(label), when: ({ type }: f.Typed) => type !== 'BCA' });

export const blockFields = {
  type: f.choice('Bloqueo', BLOCK_TYPES),
  A: f.text('Estación A'),
  B: f.text('Estación B'),
  circuits: f.withDefault(f.integer('Circuitos de trayecto', 2, 8), 4),
  ctc: f.withDefault(
    f.choice('A/CTC', { none: 'No tiene', same: 'En un mismo CTC', different: 'En distintos CTC' }),
    'none',
  ),
  boards: { ...f.flag('Pantallas ERTMS entre las señales'), when: isType('BA', 'BCA') },
  doubleTrack: { ...f.flag('Vía doble'), when: isType('BCA') },
  compatibleShunts: { ...f.flag('Maniobras compatibles con el bloqueo receptor'), when: isType('BA') },
  longShunts: f.flag('La maniobra toma el primer circuito'),
  oneDesk: f.flag('Un puesto manda las dos estaciones'),
  supervision: extra('Supervisa la secuencia (§5.7)'),
  closure: extra('Cierre individual (§5.9)'),
  prohibition: extra('Prohibición (§5.11)'),
  blocking: extra('BTV (§5.12)'),
};

/** One track between two stations. On a double line it is the track whose preferred direction is from A to B. */
export type Layout = f.Values<typeof blockFields>;

export const has = (layout: Layout, feature: 'supervision' | 'closure' | 'prohibition' | 'blocking'): boolean =>
  layout.type === 'BCA' || layout[feature];
export const isAutomatic = ({ type }: Layout): boolean => type.startsWith('BA');
/** §4: set from A to B for good. */
export const isPermanent = ({ type }: Layout): boolean => type === 'BAD' || type === 'BLAD';
export const isDoubleTrack = ({ type, doubleTrack }: Layout): boolean =>
  type === 'BCA' ? doubleTrack : !type.endsWith('U');

/** §5.6.1. With fewer than three circuits, closing the distant signal would change the other station's exit aspect. */
export const shuntsAreCompatible = (layout: Layout): boolean =>
  isAutomatic(layout) && layout.compatibleShunts && !layout.longShunts && layout.circuits >= 3;

export const pointsOf = (station: Station): string => `Agujas ${station}`;
export const throatOf = (station: Station): string => `Entrada ${station}`;

/** The circuits of the open line, in the order in which a train from this station meets them. */
export function lineFrom({ circuits }: Layout, station: Station): string[] {
  const names = Array.from({ length: circuits }, (_, index) => `T${index + 1}`);
  return station === 'A' ? names : names.reverse();
}

export const pathFrom = (layout: Layout, station: Station): string[] => [
  pointsOf(station),
  throatOf(station),
  ...lineFrom(layout, station),
  throatOf(other(station)),
  pointsOf(other(station)),
];

/** Each circuit's commands and alarms belong to one station: the nearer. */
export const ownerOf = (layout: Layout, circuit: string): Station =>
  pathFrom(layout, 'A').indexOf(circuit) < 2 + layout.circuits / 2 ? 'A' : 'B';

export interface LineSignal {
  id: string;
  kind: 'signal' | 'board' | 'distant';
  /** It faces the trains from this station. */
  from: Station;
  /** The index, in their order, of the circuit at whose start it stands. */
  at: number;
}

/** §4: the signals and boards of the open line that can show stop. Automatic release block has none. */
export function lineSignals(layout: Layout, from: Station): LineSignal[] {
  if (layout.type.startsWith('BL') || (isPermanent(layout) && from === 'B')) return [];
  return lineFrom(layout, from).flatMap((circuit, at): LineSignal[] => {
    if (at === 0) return [];
    if (at === layout.circuits - 1)
      return isAutomatic(layout) ? [{ id: distantOf(other(from)), kind: 'distant', from, at }] : [];
    const kind = layout.boards && at % 2 ? 'board' : 'signal';
    return [
      {
        id: `${kind === 'board' ? 'Pantalla' : isAutomatic(layout) ? 'Intermedia' : 'PCA'} ${circuit} hacia ${other(from)}`,
        kind,
        from,
        at,
      },
    ];
  });
}

export const distantOf = (station: Station): string => `Avanzada de ${station}`;
export const entrySignalOf = (station: Station): string => `Señal de entrada de ${station}`;
export const allLineSignals = (layout: Layout): LineSignal[] => STATIONS.flatMap((from) => lineSignals(layout, from));

/** The circuits from a place on the line to the next signal or board that can show stop. */
export const protectedFrom = (layout: Layout, from: Station, at: number): string[] =>
  lineFrom(layout, from).slice(at, lineSignals(layout, from).find((next) => next.at > at)?.at);
