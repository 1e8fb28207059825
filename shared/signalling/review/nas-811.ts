import { quantity } from '../../language/spanish';
import { type Element, sayElement } from '../installation';
import {
  ahead,
  type Check,
  distanceTo,
  facingAlike,
  type Measurement,
  meanGradient,
  measure,
  notChecked,
  ofKind,
  type Survey,
  wayOf,
} from './survey';

const at = (section: string): string => `NAS 811 §${section}`;
const between = (a: Element, b: Element): string => `${a.id} – ${b.id}`;

/** Points further than this past a signal are not its station's. */
const SAME_STATION = 3000;
/** A circuit boundary further than this from a turnout or a signal was not placed for it. */
const NEARBY = 100;
const VISIBILITY = 5;
const ASFA_BALISE_TO_SIGNAL = 5;

const baliseOf = (survey: Survey, kind: 'advanceBalise' | 'signalBalise', signal: Element): Element | undefined =>
  ofKind(survey, kind).find((balise) => balise.signal === signal.id);

/** §6.10. On a high-speed line it grows with the fall from the advance balise to the danger point. */
function overlapFor(survey: Survey, signal: Element, danger: Element): { metres?: number; basis: string } {
  const { lineType, overlapM } = survey.settings;
  if (overlapM !== undefined) return { metres: overlapM, basis: 'el del proyecto' };
  if (lineType === 'conventional') return { metres: 250, basis: 'línea convencional' };
  const fall = -meanGradient(survey.line, (baliseOf(survey, 'advanceBalise', signal) ?? signal).pk, danger.pk);
  const metres = fall <= 10 ? 300 : fall <= 20 ? 350 : fall <= 30 ? 420 : undefined;
  return { metres, basis: fall > 0 ? `pendiente de ${quantity(fall)} ‰` : 'sin pendiente' };
}

/** §6.2. */
const overlaps: Check = (survey) =>
  ofKind(survey, 'entry', 'exit')
    .filter(({ kind, track }) => kind === 'entry' || track <= 2)
    .flatMap((signal) => {
      const within = (candidates: Element[]): Element | undefined =>
        ahead(signal, candidates).find((other) => distanceTo(signal, other) <= SAME_STATION);
      const targets: [Element | undefined, Measurement['level'], string][] = [
        [within(ofKind(survey, 'fouling')), signal.kind === 'entry' ? 'must' : 'recommended', 'al punto de peligro'],
        [within(ofKind(survey, 'toe', 'fouling', 'shunt')), 'general', 'a la zona de agujas'],
      ];
      return targets.flatMap(([target, level, where]) => {
        if (!target) return [];
        const { metres, basis } = overlapFor(survey, signal, target);
        const [source, subject, rule] = [
          at('6.2, §6.10'),
          between(signal, target),
          `Deslizamiento ${where} (${basis})`,
        ];
        return metres === undefined
          ? notChecked(source, subject, rule, 'La tabla acaba en 30 ‰.')
          : measure(source, level, subject, rule, distanceTo(signal, target), { min: metres });
      });
    });

const nextOf = (survey: Survey, from: Element, ...kinds: Element['kind'][]): Element | undefined =>
  ahead(from, facingAlike(from, ofKind(survey, ...kinds)))[0];

/** §6.2. */
const spacings: Check = (survey) =>
  ofKind(survey, 'board', 'pca', 'exit').flatMap((from) => {
    const next = nextOf(survey, from, 'entry', 'exit', 'pca', ...(from.kind === 'board' ? (['board'] as const) : []));
    if (!next) return [];
    const spacing = (rule: string, min: number, max: number): Measurement =>
      measure(at('6.2'), 'general', between(from, next), rule, distanceTo(from, next), { min, max });
    if (from.kind === 'board')
      return next.kind === 'board' ? spacing('Distancia entre pantallas ERTMS', 2500, 3500) : [];
    return from.kind === 'pca' || next.kind === 'pca'
      ? spacing('Distancia entre señales de PCA y de estación', 7000, 10_000)
      : [];
  });

/** §6.2. Outside automatic block, exit signals never warn of a stop (NAS 818 §4). */
const warningsToStop: Check = (survey) => {
  const automatic = survey.settings.block.startsWith('BA');
  return ofKind(survey, 'distant', 'intermediate', 'entry', ...(automatic ? (['exit'] as const) : [])).flatMap(
    (warning) => {
      const stop = nextOf(
        survey,
        warning,
        'entry',
        'exit',
        'pca',
        'intermediate',
        ...(automatic ? (['distant'] as const) : []),
      );
      if (!stop || (warning.kind === 'entry' && stop.kind !== 'exit')) return [];
      const max = survey.settings.lineType === 'conventional' ? 3000 : 5500;
      return measure(
        at('6.2'),
        'must',
        between(warning, stop),
        'Del anuncio de parada a la parada',
        distanceTo(warning, stop),
        { max },
      );
    },
  );
};

/** §6.3. */
const circuits: Check = (survey) =>
  ofKind(survey, 'circuit').flatMap((circuit) => {
    const end = circuit.to ?? circuit.pk;
    const [next] = ofKind(survey, 'circuit')
      .filter((other) => other.track === circuit.track && other.pk > circuit.pk)
      .sort((a, b) => a.pk - b.pk);
    return [
      measure(at('6.3'), 'must', circuit.id, 'Longitud del circuito', end - circuit.pk, { min: 20 }),
      ...(next
        ? [measure(at('6.3'), 'must', between(circuit, next), 'Zona muerta', Math.max(0, next.pk - end), { under: 3 })]
        : []),
    ];
  });

/** How far ahead of an element the nearest circuit starts to be occupied; negative if that is before it. */
function toOccupation(survey: Survey, element: Element): number | undefined {
  const starts = ofKind(survey, 'circuit')
    .filter(({ track }) => track === element.track)
    .map(({ pk, to = pk }) => distanceTo(element, { pk: wayOf(element) > 0 ? pk : to }));
  return starts.filter((distance) => Math.abs(distance) <= NEARBY).sort((a, b) => Math.abs(a) - Math.abs(b))[0];
}

/** §6.2. */
const circuitsAtSignals: Check = (survey) =>
  ofKind(survey, 'entry', 'exit', 'intermediate', 'pca', 'board').flatMap((signal) => {
    const distance = toOccupation(survey, signal);
    if (distance === undefined) return [];
    const rule = 'De la señal a la ocupación de su circuito';
    return distance < 0
      ? measure(at('6.2'), 'must', signal.id, rule, distance, { min: 0 })
      : measure(at('6.2'), 'recommended', signal.id, rule, distance, { max: 0 });
  });

/** §6.3, and the black spots of §6.6 that follow from it. */
const clearances: Check = (survey) =>
  ofKind(survey, 'toe', 'fouling').flatMap((point) => {
    const distance = toOccupation(survey, point);
    if (distance === undefined)
      return notChecked(
        at('6.3'),
        sayElement(point),
        'Margen hasta la frontera del circuito',
        `No hay ninguna frontera a menos de ${NEARBY} m.`,
      );
    const min = point.kind === 'fouling' ? 5 : survey.settings.lineType === 'conventional' ? 20 : 30;
    const clearance = measure(
      at('6.3'),
      'recommended',
      sayElement(point),
      'Margen hasta la frontera del circuito',
      0 - distance,
      { min },
    );
    const blackSpot: Measurement = {
      ...clearance,
      source: at('6.6'),
      level: 'must',
      rule: 'Punto negro',
      required: 'las incompatibilidades en el enclavamiento',
    };
    return point.kind === 'fouling' && !clearance.met ? [clearance, blackSpot] : clearance;
  });

/** §6.5. */
const derailers: Check = (survey) =>
  ofKind(survey, 'derailer').flatMap((derailer) => {
    const near = (other: Element): boolean =>
      other.track === derailer.track && Math.abs(other.pk - derailer.pk) <= NEARBY * 3;
    const [fouling] = facingAlike(derailer, ofKind(survey, 'fouling'))
      .filter(near)
      .sort((a, b) => Math.abs(a.pk - derailer.pk) - Math.abs(b.pk - derailer.pk));
    const signal = facingAlike(derailer, ofKind(survey, 'exit', 'shunt', 'entry')).find(
      (other) => near(other) && distanceTo(other, derailer) >= 0,
    );
    return [
      {
        source: at('6.5'),
        level: 'must' as const,
        subject: sayElement(derailer),
        rule: 'Protegido por una señal',
        measured: signal?.id ?? 'ninguna',
        required: 'una señal antes del calce',
        met: Boolean(signal),
      },
      ...(fouling
        ? [
            measure(
              at('6.5'),
              'must',
              between(derailer, fouling),
              'Del calce al piquete',
              distanceTo(derailer, fouling),
              { min: 5 },
            ),
          ]
        : []),
    ];
  });

/** §6.8: between the signals or buffers at its two ends, less their balises and the driver's view of them. */
const usefulLengths: Check = (survey) => {
  const ends = ofKind(survey, 'exit', 'shunt', 'buffer');
  const margin = (end: Element): number => {
    const balise = baliseOf(survey, 'signalBalise', end);
    return VISIBILITY + (end.kind === 'buffer' ? 0 : balise ? Math.abs(end.pk - balise.pk) : ASFA_BALISE_TO_SIGNAL);
  };
  return ends
    .filter(({ facing }) => facing === 'down')
    .flatMap((low) => {
      const [high] = ahead({ ...low, facing: 'up' }, [...ends, ...ofKind(survey, 'toe', 'entry')]).filter(
        ({ id }) => id !== low.id,
      );
      if (!high || !ends.includes(high) || high.facing !== 'up') return [];
      const metres = high.pk - low.pk - margin(low) - margin(high);
      const { sidingM } = survey.settings;
      const length = measure(
        at('6.8'),
        'general',
        `Vía ${low.track}, ${between(low, high)}`,
        'Longitud útil de estacionamiento',
        metres,
        { min: sidingM ?? 0 },
      );
      return sidingM === undefined
        ? { ...length, level: 'unchecked' as const, required: 'No se ha dado la que exige el proyecto.', met: null }
        : length;
    });
};

const beyondTheText: Check = () => [
  notChecked(at('6.1'), 'Todos', 'Denominación de los elementos', 'Necesita la NAG 2-0-1.0.'),
  notChecked(at('6.2'), 'Avanzadas e intermedias', 'Distancia de frenado', 'Necesita las tablas de frenado.'),
  notChecked(at('6.2, §6.10'), 'Señales de estación', 'Distancia de rebase intempestivo', 'La fija el proyecto.'),
  notChecked(at('6.7'), 'Balizas ERTMS', 'Ubicación', 'Necesita la NAS 840.'),
];

export const NAS_811: Check[] = [
  overlaps,
  spacings,
  warningsToStop,
  circuits,
  circuitsAtSignals,
  clearances,
  derailers,
  usefulLengths,
  beyondTheText,
];
