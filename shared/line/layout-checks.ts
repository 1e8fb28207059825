import { capitalise } from '../language/spanish';
import { type Finding, finding } from '../office/findings';
import { type Line, lineFields, type Section, sayTurnout, turnoutId } from './line';
import { formatPk } from './pk';
import { liesOnLine, saySection, sectionsOnTrack, zoneAt, zoneNames, zoneSections } from './sections';
import { common, covers, overlaps, type Point, type Stretch, sayPoint, saySpan, sayStretch, TRACKS } from './stretch';

type LayoutRule = (line: Line, officeDigit: number) => Finding[];

const named = (section: Section): string => `${capitalise(saySection(section))} (vía ${section.track})`;
const cantonsOf = (line: Line): Section[] => line.sections.filter(({ kind }) => kind === 'canton');
const pairs = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.flatMap((a, index) => items.slice(index + 1).map((b): [Item, Item] => [a, b]));
const onLine = (line: Line, point: Point): boolean => line.sections.some((section) => covers(section, point));
const malformed = (message: string, remedy = 'Corríjalo.'): Finding => finding('line-malformed', message, remedy);

const spansAscend: LayoutRule = (line) =>
  (['sections', 'tunnels', 'gradients', 'trackStates', 'speedLimits'] as const).flatMap((list) =>
    line[list].flatMap(({ from, to }, index) =>
      from < to
        ? []
        : [
            malformed(
              `${lineFields[list].label}, fila ${index + 1}: el pk final (${formatPk(to)}) no es mayor que el inicial (${formatPk(from)}).`,
            ),
          ],
    ),
  );

const noOverlaps: LayoutRule = (line) => [
  ...pairs(line.sections)
    .filter(([a, b]) => overlaps(a, b))
    .map(([a, b]) =>
      finding(
        'line-overlap',
        `${named(a)} y ${saySection(b)} se solapan ${saySpan(common(a, b) ?? a)}.`,
        'Una debe acabar donde empieza la otra.',
      ),
    ),
  ...pairs(line.gradients).flatMap(([a, b]) =>
    common(a, b)
      ? [finding('line-overlap', `Dos declividades se solapan ${saySpan(common(a, b) ?? a)}.`, 'Ajuste sus pks.')]
      : [],
  ),
];

interface Gap extends Stretch {
  /** Track 2 may stop at a zone and start again; and two railheads may be advancing to meet. */
  plausible: boolean;
}

const gapsIn = (line: Line): Gap[] =>
  TRACKS.flatMap((track) =>
    sectionsOnTrack(line, track).flatMap((section, index, all): Gap[] => {
      const next = all[index + 1];
      if (!next || next.from <= section.to) return [];
      const kinds = [section.kind, next.kind];
      return [
        {
          track,
          from: section.to,
          to: next.from,
          plausible: !kinds.includes('canton') && (track === 2 || kinds.includes('assembly')),
        },
      ];
    }),
  );
const sayGap = (gap: Gap): string => `No hay ninguna sección en ${sayStretch(gap)}.`;

const noGaps: LayoutRule = (line) =>
  gapsIn(line)
    .filter(({ plausible }) => !plausible)
    .map((gap) => finding('line-gap', sayGap(gap), 'Cada sección debe empezar donde acaba la anterior.'));

/** §4.1: three digits; the first is the office's, and the last is odd on track 1 and even on track 2. */
const cantonsNumbered: LayoutRule = (line, officeDigit) =>
  cantonsOf(line).flatMap((canton, index, all) => {
    const { name, track } = canton;
    const beside = track === 2 ? all.filter((other) => other.track === 1 && common(other, canton)) : [];
    const fault = [
      !/^\d{3}$/.test(name) && 'debe ser un número de tres cifras',
      !name.startsWith(String(officeDigit)) && `debe empezar por ${officeDigit}, la cifra de la oficina`,
      Number(name) % 2 !== track % 2 && `debe ser ${track === 1 ? 'impar' : 'par'}`,
      all.findIndex((other) => other.name === name) < index && 'está repetido',
      beside.length > 0 &&
        !beside.some((other) => Number(other.name) + 1 === Number(name)) &&
        `debe ser el siguiente al ${beside[0]?.name}, que tiene al lado`,
    ].find(Boolean);
    return fault ? [finding('canton-number', `${named(canton)}: su número ${fault}.`, 'Cambie el número.')] : [];
  });

/** §2.2: a canton lies between two shunting zones, or one and an assembly zone, or ends at another office. */
const cantonsBordered: LayoutRule = (line) =>
  cantonsOf(line).flatMap((canton) => {
    const borders = [canton.from, canton.to].map((pk) => {
      if (line.transitions.some((transition) => transition.track === canton.track && transition.pk === pk))
        return 'transition';
      return line.sections.find(
        (other) => other !== canton && other.track === canton.track && (other.from === pk || other.to === pk),
      )?.kind;
    });
    const sound = borders.every((kind) => kind && kind !== 'canton') && !borders.every((kind) => kind === 'assembly');
    const remedy =
      'Debe lindar con dos zonas de maniobras, con una y una zona de montaje, o con una transición a otra oficina.';
    return sound ? [] : [finding('canton-border', `${named(canton)} no está bien delimitado.`, remedy)];
  });

/** §2.2: cantons have no turnouts. */
const turnoutsPlaced: LayoutRule = (line) =>
  line.turnouts.flatMap((turnout, index) => {
    const zone = zoneAt(line, turnout);
    const canton = zone === undefined && cantonsOf(line).find((section) => covers(section, turnout));
    if (canton)
      return [
        finding(
          'turnout-in-canton',
          `El ${sayTurnout(turnout)} está en el cantón ${canton.name}.`,
          'Un tramo con desvíos es una zona de maniobras.',
        ),
      ];
    if (zone !== undefined && zone !== turnout.place) return [malformed(`El ${sayTurnout(turnout)} está en ${zone}.`)];
    return line.turnouts.findIndex((other) => turnoutId(other) === turnoutId(turnout)) < index
      ? [malformed(`El ${sayTurnout(turnout)} está repetido.`)]
      : [];
  });

/** Sections of one name are one zone, across which a train moves by word of mouth. */
const zonesAreOnePlace: LayoutRule = (line) =>
  zoneNames(line)
    .filter((zone) => pairs(zoneSections(line, zone)).some(([a, b]) => a.track === b.track || !common(a, b)))
    .map((zone) =>
      malformed(
        `Hay dos zonas de maniobras distintas que se llaman ${zone}.`,
        'Solo comparten nombre las dos vías de una misma zona.',
      ),
    );

const featuresOnLine: LayoutRule = (line) => [
  ...(['turnouts', 'stopSignals', 'derailers', 'accessPoints', 'transitions'] as const).flatMap((list) =>
    line[list].flatMap((point, index) =>
      onLine(line, point)
        ? []
        : [malformed(`${lineFields[list].label}, fila ${index + 1}: ${sayPoint(point)} está fuera de la línea.`)],
    ),
  ),
  ...(['trackStates', 'speedLimits'] as const).flatMap((list) =>
    line[list].flatMap((stretch, index) =>
      stretch.from >= stretch.to || liesOnLine(line, stretch)
        ? []
        : [malformed(`${lineFields[list].label}, fila ${index + 1}: el tramo se sale de la línea.`)],
    ),
  ),
  ...line.sidings
    .filter(({ place }) => !zoneNames(line).includes(place))
    .map(({ number, place }) =>
      malformed(`La vía de apartado ${number} es de ${place}, que no es una zona de maniobras.`),
    ),
];

/** §3.3.1.10: the office's track ends at a transition, which is why no authority can reach past one. */
const transitionsAtTheEnds: LayoutRule = (line) =>
  line.transitions
    .filter(({ track, pk }) =>
      ['from', 'to'].every((end) =>
        line.sections.some(
          (section) =>
            section.track === track && covers(section, { track, pk }) && section[end as 'from' | 'to'] !== pk,
        ),
      ),
    )
    .map((transition) =>
      malformed(
        `La transición con ${transition.office} no está en un extremo de la vía ${transition.track}.`,
        'Las secciones de la oficina acaban en la transición.',
      ),
    );

const hasSections: LayoutRule = (line) =>
  line.sections.length ? [] : [malformed('La línea no tiene ninguna sección.', 'Añada sus zonas y cantones.')];

const RULES = [
  hasSections,
  spansAscend,
  noOverlaps,
  noGaps,
  cantonsNumbered,
  cantonsBordered,
  turnoutsPlaced,
  zonesAreOnePlace,
  featuresOnLine,
  transitionsAtTheEnds,
];

/** What keeps a line from being published. */
export const layoutFaults = (line: Line, officeDigit: number): Finding[] =>
  RULES.flatMap((rule) => rule(line, officeDigit));

export const layoutWarnings = (line: Line): Finding[] =>
  gapsIn(line)
    .filter(({ plausible }) => plausible)
    .map((gap) => finding('line-gap', sayGap(gap), 'Compruebe que ahí no hay vía.'));
