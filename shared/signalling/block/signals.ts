import { setFrom, whyNotSet } from './direction';
import {
  allLineSignals,
  distantOf,
  entrySignalOf,
  isAutomatic,
  type LineSignal,
  lineFrom,
  lineSignals,
  other,
  pathFrom,
  pointsOf,
  protectedFrom,
  STATIONS,
  type Station,
  shuntsAreCompatible,
  throatOf,
} from './layout';
import { anyOf, type Block, firstObjection, mark } from './state';

/** Some causes close a signal; others only keep a closed one from opening. */
interface Hindrance {
  closes: string | undefined;
  prevents: string | undefined;
}

/** §5.13.1: the A/CTC that a station receives. */
export function authorisationFor({ layout, state }: Block, station: Station): 'innecesaria' | 'concedida' | 'retirada' {
  const giver = state[other(station)];
  const needed = layout.ctc !== 'none' && giver.central && (layout.ctc === 'different' || !state[station].central);
  return needed ? (giver.withholds ? 'retirada' : 'concedida') : 'innecesaria';
}

/** What stands between a train from a station and the end of the circuits that it is about to enter. */
function onTheLine(block: Block, from: Station, circuits: readonly string[], needsBlock: boolean): Hindrance {
  const { state } = block;
  const sending = state.from === from;
  return {
    closes: firstObjection(
      [state.noData, 'bloqueo sin datos (§5.14)'],
      [state[other(from)].runaway || (sending && state[from].runaway), 'escape de material (§5.10.2)'],
      [needsBlock && !sending, 'el bloqueo no está establecido en ese sentido (§5.3.1)'],
      [sending && state.signalsClosed, 'cierre de señales de bloqueo (§5.8.1)'],
      [anyOf(block, 'occupied', circuits), 'circuito ocupado (§5.5)'],
      [anyOf(block, 'notNormalised', circuits), 'circuito no normalizado (§5.7.1)'],
    ),
    prevents: firstObjection([anyOf(block, 'blocked', circuits), 'circuito con BTV (§5.12)']),
  };
}

export function hindranceOf(block: Block, signal: LineSignal): Hindrance {
  const { layout, state } = block;
  const { closes, prevents } = onTheLine(
    block,
    signal.from,
    protectedFrom(layout, signal.from, signal.at),
    signal.kind !== 'distant',
  );
  const own = firstObjection(
    [state.closedByHand.includes(signal.id), 'cierre individual (§5.9)'],
    [
      signal.kind === 'distant' && state[other(signal.from)].exit !== 'none',
      'su estación tiene una ruta de salida (§5.5.1)',
    ],
  );
  return { closes: own ?? closes, prevents };
}

/** For a train, leaving aside the station's own circuits. */
export function towardsTheLine(block: Block, station: Station): Hindrance {
  const { closes, prevents } = onTheLine(block, station, protectedFrom(block.layout, station, 0), true);
  const withheld = firstObjection(
    [block.state[other(station)].prohibits, 'bloqueo prohibido (§5.11)'],
    [authorisationFor(block, station) === 'retirada', 'A/CTC retirada (§5.13.2)'],
  );
  return { closes, prevents: prevents ?? withheld };
}

export const shuntCircuits = ({ layout }: Block, station: Station): string[] =>
  pathFrom(layout, station).slice(0, layout.longShunts ? 3 : 2);

function forShunt(block: Block, station: Station): Hindrance {
  const { layout, state } = block;
  const circuits = shuntCircuits(block, station);
  return {
    closes: firstObjection(
      [state.noData, 'bloqueo sin datos (§5.14)'],
      [state[other(station)].runaway, 'escape de material de la colateral (§5.10.2)'],
      [
        state.from === other(station) && !shuntsAreCompatible(layout),
        'maniobra incompatible con el bloqueo receptor (§5.6.1)',
      ],
      [state.from === station && state.signalsClosed, 'cierre de señales de bloqueo (§5.8.1)'],
      [anyOf(block, 'occupied', circuits), 'circuito ocupado (§5.5)'],
      [anyOf(block, 'notNormalised', circuits), 'circuito no normalizado (§5.7.1)'],
    ),
    prevents: firstObjection(
      [anyOf(block, 'blocked', circuits), 'circuito con BTV (§5.12)'],
      [
        anyOf(block, 'redLampOut', [entrySignalOf(station), distantOf(station)]),
        'no luce el rojo de la entrada o de la avanzada (§5.6.2)',
      ],
    ),
  };
}

export function exitHindrance(block: Block, station: Station): Hindrance {
  const { exit } = block.state[station];
  if (exit === 'none') return { closes: 'sin ruta de salida (§5.3.2)', prevents: undefined };
  if (exit === 'shunt') return forShunt(block, station);
  const { closes, prevents } = towardsTheLine(block, station);
  return {
    closes:
      closes ??
      firstObjection([anyOf(block, 'occupied', [pointsOf(station), throatOf(station)]), 'circuito ocupado (§5.5)']),
    prevents,
  };
}

/** Brings the block and every signal into line with the rest of the state. */
export function settle(block: Block): void {
  const { layout, state } = block;
  // §5.3.2: an exit route goes on asking for the block for as long as it is set.
  for (const station of STATIONS)
    if (state[station].exit === 'train' && !whyNotSet(block, station)) setFrom(block, station);

  for (const signal of allLineSignals(layout)) {
    const { closes, prevents } = hindranceOf(block, signal);
    mark(block, 'open', signal.id, !closes && (state.open.includes(signal.id) || !prevents));
  }
  for (const station of STATIONS) {
    const own = state[station];
    const { closes, prevents } = exitHindrance(block, station);
    // §5.5.1: whatever closes an exit signal leaves it closed.
    own.stuck = own.exit !== 'none' && (own.stuck || (own.exitOpen && closes !== undefined));
    own.exitOpen = !closes && !own.stuck && (own.exitOpen || !prevents);
  }
}

/** All that NAS 818 itself says of the aspect of an open signal. The sequences are in NAS 814. */
export function openAspect(block: Block, from: Station, at: number): [aspect: string, section: string] {
  const { layout, state } = block;
  const beyond = lineSignals(layout, from).filter((signal) => signal.at > at);
  const next = beyond.find(({ kind }) => kind !== 'board');
  const closedBoard = beyond.some(
    (board) => board.at < (next?.at ?? layout.circuits) && !state.open.includes(board.id),
  );
  if (isAutomatic(layout)) return [closedBoard ? 'parada selectiva' : 'abierta', '5.5.1'];
  if (layout.type !== 'BCA') return ['vía libre', '5.5.2'];
  if (closedBoard) return ['parada selectiva (FF7C)', '5.5.3'];
  const overlap = [next ? (lineFrom(layout, from)[next.at] ?? '') : throatOf(other(from))];
  const spoiled = (['occupied', 'blocked', 'notNormalised'] as const).some((list) => anyOf(block, list, overlap));
  return [spoiled ? 'parada selectiva (FF7D)' : 'vía libre', '5.5.3'];
}
