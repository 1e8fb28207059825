import { whyNotCancel } from './direction';
import {
  has,
  isDoubleTrack,
  isPermanent,
  lineFrom,
  other,
  ownerOf,
  pathFrom,
  pointsOf,
  STATIONS,
  type Station,
  throatOf,
} from './layout';
import { shuntCircuits } from './signals';
import { anyOf, type Block, mark, ringFault } from './state';

const isOccupied = (block: Block, circuit: string | undefined): boolean => anyOf(block, 'occupied', [circuit ?? '']);
const isOnLine = ({ layout }: Block, circuit: string | undefined): boolean =>
  lineFrom(layout, 'A').includes(circuit ?? '');
const isInShunt = (block: Block, circuit: string): boolean =>
  STATIONS.some((station) => block.state[station].exit === 'shunt' && shuntCircuits(block, station).includes(circuit));

/** The circuit before or after another, in the direction in which the block is set. */
function neighbour({ layout, state }: Block, circuit: string, step: 1 | -1): string | undefined {
  const path = state.from ? pathFrom(layout, state.from) : [];
  return path[path.indexOf(circuit) + step];
}

/** §5.7.1. */
const denormalise = (block: Block, circuit: string): void => {
  if (has(block.layout, 'supervision')) mark(block, 'notNormalised', circuit, true);
};

/** §5.10.1: only a station that is not sending can have a runaway. */
function runAway(block: Block, station: Station): void {
  if (isPermanent(block.layout) || block.state.from === station) return;
  block.state[station].runaway = true;
  for (const at of STATIONS) ringFault(block, at);
}

function watchLeaving(block: Block, station: Station, circuit: string): void {
  const own = block.state[station];
  const [first, second] = lineFrom(block.layout, station);
  const longShunt = own.exit === 'shunt' && block.layout.longShunts;
  const arriving =
    own.entry !== 'none' && anyOf(block, 'inSequence', [throatOf(station)]) && anyOf(block, 'inSequence', [circuit]);
  const pastTheThroat = circuit === first && isOccupied(block, throatOf(station)) && !longShunt && !arriving;
  const pastTheShunt = circuit === second && longShunt && isOccupied(block, first);
  if (pastTheThroat || pastTheShunt) runAway(block, station);
}

function followsInSequence(block: Block, circuit: string): boolean {
  const { from } = block.state;
  if (!from) return false;
  if (circuit === pointsOf(from) || circuit === throatOf(from)) return block.state[from].exit === 'train';
  return anyOf(block, 'inSequence', [neighbour(block, circuit, -1) ?? '']);
}

export function occupy(block: Block, circuit: string): void {
  const { layout, state } = block;
  if (isOccupied(block, circuit)) return;
  const inSequence = followsInSequence(block, circuit);
  mark(block, 'inSequence', circuit, inSequence);
  if (isOnLine(block, circuit) && !inSequence && !isInShunt(block, circuit)) {
    denormalise(block, circuit);
    ringFault(block, ownerOf(layout, circuit));
  }
  for (const station of STATIONS) {
    const own = state[station];
    watchLeaving(block, station, circuit);
    if (own.entry === 'set' && circuit === throatOf(station)) own.entry = 'used';
    // §5.4. The approach to an entry signal is taken to be the last circuit of the line.
    if (state.from === other(station) && circuit === lineFrom(layout, station)[0] && !own.central && !layout.oneDesk)
      own.proximityBell = 'approach';
  }
  mark(block, 'occupied', circuit, true);
}

/** §5.7.1, §5.7.2: a train in the right sequence normalises each circuit that it leaves; anything else upsets it. */
function superviseRelease(block: Block, circuit: string, wasInSequence: boolean): void {
  const { from } = block.state;
  const next = neighbour(block, circuit, 1);
  if (!from || isInShunt(block, circuit)) return;
  if (isOccupied(block, next)) {
    if (wasInSequence && !anyOf(block, 'fallenObjects', [circuit])) mark(block, 'notNormalised', circuit, false);
    return;
  }
  if (isOnLine(block, circuit)) denormalise(block, circuit);
  if (next && isOnLine(block, next) && (isOnLine(block, circuit) || wasInSequence)) denormalise(block, next);
}

/** §5.3.3: an arrival cancels the block on a single track, and against the preferred direction of a double one. */
function completeArrival(block: Block, station: Station): void {
  const { layout, state } = block;
  const from = other(station);
  if (state.from === from && (!isDoubleTrack(layout) || from === 'B') && !whyNotCancel(block, from)) state.from = null;
}

export function release(block: Block, circuit: string): void {
  if (!isOccupied(block, circuit)) return;
  const wasInSequence = anyOf(block, 'inSequence', [circuit]);
  mark(block, 'occupied', circuit, false);
  mark(block, 'inSequence', circuit, false);
  superviseRelease(block, circuit, wasInSequence);

  for (const station of STATIONS) {
    const own = block.state[station];
    if (circuit === pointsOf(station) && isOccupied(block, throatOf(station)) && own.exit !== 'shunt' && !own.trapped)
      runAway(block, station);
    if (circuit !== throatOf(station)) continue;
    if (own.exit === 'train' && wasInSequence && isOccupied(block, lineFrom(block.layout, station)[0]))
      own.exit = 'none';
    if (own.entry === 'used' && isOccupied(block, pointsOf(station))) {
      own.entry = 'none';
      if (wasInSequence) completeArrival(block, station);
    }
  }
}
