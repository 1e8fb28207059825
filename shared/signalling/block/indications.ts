import {
  allLineSignals,
  distantOf,
  has,
  isAutomatic,
  isDoubleTrack,
  isPermanent,
  type Layout,
  lineFrom,
  other,
  pointsOf,
  STATIONS,
  type Station,
  throatOf,
} from './layout';
import { authorisationFor, exitHindrance, hindranceOf, openAspect, towardsTheLine } from './signals';
import { anyOf, type Block, type BlockState } from './state';

/** Something that a station or the line should show, and why. */
export interface Indication {
  where: Station | 'line';
  name: string;
  value: string;
  why: string;
}
type Shown = [name: string, value: string, why: string];

/** Which of two things hold, said from one station's side. */
const sides = (own: boolean, far: boolean, words: [none: string, own: string, far: string, both: string]): string =>
  words[Number(own) + 2 * Number(far)] ?? '';

/** §5.2.1, §5.2.7. */
function direction(block: Block, at: Station): Shown {
  const { from, noData } = block.state;
  if (noData) return ['Bloqueo', 'sin datos', '§5.2.7'];
  if (from !== at) return ['Bloqueo', from ? 'receptor' : 'no establecido', '§5.2.1'];
  const { closes, prevents } = towardsTheLine(block, at);
  const hindrance = closes ?? (block.state[at].exitOpen ? undefined : prevents);
  return ['Bloqueo', hindrance ? 'emisor ocupado' : 'emisor libre', hindrance ?? '§5.2.1'];
}

function exitSignal(block: Block, at: Station): Shown {
  const { exit, exitOpen, stuck } = block.state[at];
  const { closes, prevents } = exitHindrance(block, at);
  if (stuck)
    return ['Señal de salida', 'cerrada en stick', `${closes ? `${closes}; ` : ''}necesita un nuevo mando (§5.5.1)`];
  if (!exitOpen) return ['Señal de salida', 'cerrada', closes ?? prevents ?? ''];
  const [aspect, section] = exit === 'shunt' ? ['abierta en maniobra', '5.6.2'] : openAspect(block, at, 0);
  return ['Señal de salida', aspect, `§${section}`];
}

const entryIsOpen = (block: Block, at: Station): boolean =>
  block.state[at].entry === 'set' && !anyOf(block, 'occupied', [throatOf(at), pointsOf(at)]);

function ofStation(block: Block, at: Station): Shown[] {
  const { layout, state } = block;
  const [own, far] = [state[at], state[other(at)]];
  const when = (applies: boolean, ...shown: Shown[]): Shown[] => (applies ? shown : []);
  const runaway = sides(own.runaway, far.runaway, ['no', 'propio', 'colateral', 'en ambos sentidos']);
  return [
    direction(block, at),
    exitSignal(block, at),
    ['Señal de entrada', entryIsOpen(block, at) ? 'abierta' : 'cerrada', 'según su itinerario'],
    ['Cierre de señales', state.signalsClosed ? (state.from === at ? 'colateral' : 'propio') : 'no', '§5.2.2'],
    ...when(!isPermanent(layout), [
      'Escape de material',
      runaway === 'no' ? runaway : `${runaway}, ${state.from ? 'con' : 'sin'} bloqueo`,
      '§5.2.3',
    ]),
    ...when(has(layout, 'prohibition'), [
      'Prohibición',
      sides(own.prohibits, far.prohibits, ['no', 'en sentido receptor', 'en sentido emisor', 'en ambos sentidos']),
      '§5.2.4',
    ]),
    ['Normalización', state.notNormalised.length ? 'no normalizado' : 'normalizado', '§5.2.5'],
    ...when(
      layout.ctc !== 'none',
      ['A/CTC', authorisationFor(block, at), '§5.2.6'],
      ['Mando de la colateral', far.central ? 'central' : 'local', '§5.13.1'],
    ),
    ['Sonería de proximidad', { silent: 'callada', taken: 'suena 10 s', approach: 'suena' }[own.proximityBell], '§5.4'],
    ['Sonería de averías', own.faultBell ? 'suena' : 'callada', '§5.4'],
  ];
}

function ofLine(block: Block): Shown[] {
  const { layout, state } = block;
  const circuits = lineFrom(layout, 'A').map((circuit): Shown => {
    const marks = [
      state.occupied.includes(circuit) ? 'ocupado' : 'libre',
      state.notNormalised.includes(circuit) && 'no normalizado',
      state.blocked.includes(circuit) && (isDoubleTrack(layout) ? 'BTV, también en la vía adyacente' : 'BTV'),
    ];
    return [circuit, marks.filter(Boolean).join(', '), '§5.2.8'];
  });
  const signals = allLineSignals(layout).map((signal): Shown => {
    const { closes, prevents } = hindranceOf(block, signal);
    if (!state.open.includes(signal.id))
      return [
        signal.id,
        state.redLampOut.includes(signal.id) ? 'cerrada, apagada' : 'cerrada',
        closes ?? prevents ?? '',
      ];
    if (signal.kind === 'distant')
      return [signal.id, entryIsOpen(block, other(signal.from)) ? 'abierta' : 'anuncio de parada', '§5.3.1'];
    const [aspect, section] = openAspect(block, signal.from, signal.at);
    return [signal.id, signal.kind === 'board' ? 'abierta' : aspect, `§${section}`];
  });
  const plainDistants = STATIONS.filter((at) => !isAutomatic(layout) && !(isPermanent(layout) && at === 'A'));
  return [
    ...circuits,
    ...signals,
    ...plainDistants.map(
      (at): Shown => [distantOf(at), entryIsOpen(block, at) ? 'abierta' : 'anuncio de parada', '§5.3.1'],
    ),
  ];
}

export function indicationsOf(layout: Layout, state: BlockState): Indication[] {
  const block = { layout, state };
  const placed = (where: Indication['where'], shown: Shown[]): Indication[] =>
    shown.map(([name, value, why]) => ({ where, name, value, why }));
  return [...STATIONS.flatMap((at) => placed(at, ofStation(block, at))), ...placed('line', ofLine(block))];
}

export const labelOf = (layout: Layout, { where, name }: Indication): string =>
  where === 'line' ? name : `${layout[where]}: ${name}`;
