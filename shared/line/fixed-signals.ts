import { type Finding, finding } from '../office/findings';
import { type FixedSignal, type Line, SIGNAL_KINDS, sayTurnout } from './line';
import { asPk, formatPk } from './pk';
import { extentOf, sectionsOnTrack } from './sections';
import { covers, type Direction, oriented, type Point, PROTECTION_DISTANCE, past, type Stretch } from './stretch';

/** §3.3.1.1. */
const DEFERRED_STOP_DISTANCE = 1000;
/** §3.3.1.2. */
const TO_FIRST_TURNOUT = 500;

const DIRECTIONS: Direction[] = [1, -1];
const START_OF = { shunting: 'shuntingStart', assembly: 'assemblyStart', canton: 'cantonStart' } as const;

const facingOf = (direction: Direction): FixedSignal['facing'] => (direction > 0 ? 'up' : 'down');
export const directionFaced = ({ facing }: Pick<FixedSignal, 'facing'>): Direction => (facing === 'up' ? 1 : -1);

const signal = (kind: FixedSignal['kind'], { track, pk }: Point, direction: Direction, before = 0): FixedSignal => ({
  kind,
  track,
  pk: asPk(pk - direction * before),
  facing: facingOf(direction),
});
const entrance = (stretch: Stretch, direction: Direction): Point => ({
  track: stretch.track,
  pk: oriented(direction, stretch).from,
});

/** A train running this way can be on the line just short of the point. */
const isApproached = (line: Line, { track, pk }: Point, direction: Direction): boolean =>
  line.sections.some((section) => covers(section, { track, pk: asPk(pk - direction) }));

/** §3.3.2.2 protects a derailer on the side of the works, taken as the side with more line. */
function towardsDerailer(line: Line, derailer: Point): Direction {
  const { from = 0, to = 0 } = extentOf(sectionsOnTrack(line, derailer.track)) ?? {};
  return derailer.pk - from > to - derailer.pk ? 1 : -1;
}

/** The signals of §3.3 whose place follows from the line. A limit's warning needs a braking distance, which does not. */
export function proposeSignals(line: Line): FixedSignal[] {
  const regulating = DIRECTIONS.flatMap((direction) => [
    ...line.sections.map((section) => signal(START_OF[section.kind], entrance(section, direction), direction)),
    ...line.transitions.map((transition) => signal('transition', transition, direction)),
    ...line.speedLimits.flatMap((limit) => [
      signal('limitStart', entrance(limit, direction), direction),
      signal('limitEnd', entrance(limit, -direction as Direction), direction),
    ]),
  ]).filter((proposed) => isApproached(line, proposed, directionFaced(proposed)));
  const protecting = line.derailers.map((derailer) =>
    signal('protection', derailer, towardsDerailer(line, derailer), PROTECTION_DISTANCE),
  );
  // A canton is entered from a zone, on sight, so its signal needs no announcing.
  const announcing = [...regulating, ...protecting]
    .filter(({ kind }) => ['shuntingStart', 'assemblyStart', 'transition', 'protection'].includes(kind))
    .map((announced) => signal('deferredStop', announced, directionFaced(announced), DEFERRED_STOP_DISTANCE));
  return [...regulating, ...protecting, ...announcing]
    .filter(
      (proposed, index, all) =>
        line.sections.some((section) => covers(section, proposed)) &&
        all.findIndex((other) => isSame(other, proposed)) === index,
    )
    .sort((a, b) => a.track - b.track || a.pk - b.pk);
}

const isSame = (a: FixedSignal, b: FixedSignal): boolean =>
  a.kind === b.kind && a.track === b.track && a.pk === b.pk && a.facing === b.facing;
const saySignal = ({ kind, pk, track }: FixedSignal): string =>
  `señal de ${SIGNAL_KINDS[kind].toLowerCase()} del pk ${formatPk(pk)} de la vía ${track}`;
const misplaced = (section: string, message: string, remedy: string): Finding =>
  finding('signal-distance', message, remedy, { section });

const distancesAhead = (from: FixedSignal, points: readonly Point[]): number[] =>
  points
    .filter(({ track }) => track === from.track)
    .map(({ pk }) => past(directionFaced(from), from.pk, pk))
    .filter((distance) => distance >= 0);

function deferredStopsAtTheirDistance(line: Line): Finding[] {
  return line.signals
    .filter(({ kind }) => kind === 'deferredStop')
    .flatMap((deferred) => {
      const announceable = line.signals.filter(
        ({ kind, facing }) => facing === deferred.facing && kind !== 'deferredStop' && !kind.startsWith('limit'),
      );
      const distances = distancesAhead(deferred, [...announceable, ...line.stopSignals]);
      if (distances.includes(DEFERRED_STOP_DISTANCE)) return [];
      const found = distances.length ? `está a ${Math.min(...distances)} m de la siguiente` : 'no anuncia ninguna';
      return [
        misplaced(
          '3.3.1.1',
          `La ${saySignal(deferred)} ${found}.`,
          `Debe estar a ${DEFERRED_STOP_DISTANCE} m de la que anuncia.`,
        ),
      ];
    });
}

function zonesStartWellBeforeTurnouts(line: Line): Finding[] {
  const placed = line.signals.filter(({ kind }) => kind === 'shuntingStart');
  const starts = placed.length ? placed : proposeSignals(line).filter(({ kind }) => kind === 'shuntingStart');
  return starts.flatMap((start) =>
    line.turnouts.flatMap((turnout) => {
      const [distance] = distancesAhead(start, [turnout]);
      if (distance === undefined || distance >= TO_FIRST_TURNOUT) return [];
      return [
        misplaced(
          '3.3.1.2',
          `La ${saySignal(start)} queda a ${distance} m del ${sayTurnout(turnout)}.`,
          `Debe estar al menos ${TO_FIRST_TURNOUT} m antes.`,
        ),
      ];
    }),
  );
}

const derailersProtected = (line: Line): Finding[] =>
  line.derailers
    .filter(
      (derailer) =>
        !line.signals.some(
          (placed) => placed.kind === 'protection' && distancesAhead(placed, [derailer])[0] === PROTECTION_DISTANCE,
        ),
    )
    .map(({ pk }) =>
      misplaced(
        '3.3.2.2',
        `El calce del pk ${formatPk(pk)} no tiene señal de protección a ${PROTECTION_DISTANCE} m.`,
        'Añádala del lado de los trabajos.',
      ),
    );

const missingSignals = (line: Line): FixedSignal[] =>
  proposeSignals(line).filter((proposed) => !line.signals.some((placed) => isSame(placed, proposed)));

/** Warnings, not refusals: the signals are a duty in the field, and the rules go by the sections. */
export function signalWarnings(line: Line): Finding[] {
  const missing = missingSignals(line);
  const [first] = missing;
  return [
    ...deferredStopsAtTheirDistance(line),
    ...zonesStartWellBeforeTurnouts(line),
    ...derailersProtected(line),
    ...(first
      ? [
          finding(
            'signal-missing',
            `Señales fijas que faltan: ${missing.length}, como la ${saySignal(first)}.`,
            'El editor de la línea las propone.',
          ),
        ]
      : []),
  ];
}
