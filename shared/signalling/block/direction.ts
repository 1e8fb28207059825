import { isPermanent, lineFrom, other, type Station, shuntsAreCompatible, throatOf } from './layout';
import { anyOf, type Block, firstObjection } from './state';

/** §5.3.2. */
export function whyNotSet(block: Block, from: Station): string | undefined {
  const { layout, state } = block;
  const far = state[other(from)];
  return firstObjection(
    [isPermanent(layout), 'este bloqueo está siempre establecido (§4)'],
    [state.noData, 'el bloqueo está sin datos (§5.3.2)'],
    [state.from === other(from), 'está establecido en sentido contrario (§5.3.2)'],
    [anyOf(block, 'occupied', lineFrom(layout, from)), 'hay un circuito de trayecto ocupado (§5.3.2)'],
    [far.exit === 'train', 'la colateral tiene mandado un itinerario de salida (§5.3.2)'],
    [
      far.exit === 'shunt' && !shuntsAreCompatible(layout),
      'la colateral tiene una maniobra de salida incompatible (§5.6.1)',
    ],
    [state.A.runaway || state.B.runaway, 'hay escape de material (§5.3.2)'],
    [far.prohibits, 'la colateral lo tiene prohibido (§5.11)'],
    [state.blocked.length > 0, 'hay un circuito con BTV (§5.12)'],
  );
}

export function setFrom({ layout, state }: Block, from: Station): void {
  const receiver = state[other(from)];
  if (state.from !== from && !receiver.central && !layout.oneDesk && receiver.proximityBell === 'silent')
    receiver.proximityBell = 'taken';
  state.from = from;
}

/** §5.3.3, §5.10.3. */
export function whyNotCancel(block: Block, from: Station): string | undefined {
  const { layout, state } = block;
  const ranAway = state[other(from)].runaway;
  return firstObjection(
    [isPermanent(layout), 'este bloqueo está siempre establecido (§4)'],
    [state.noData, 'el bloqueo está sin datos (§5.14)'],
    [state.from === other(from) || (state.from === null && !ranAway), 'no está establecido desde esta estación (§5.1)'],
    [state[from].exit === 'train', 'hay un itinerario de salida establecido (§5.3.3)'],
    [anyOf(block, 'occupied', lineFrom(layout, from)), 'hay un circuito de trayecto ocupado (§5.3.3)'],
    [state.signalsClosed, 'hay cierre de señales de bloqueo (§5.8.1)'],
    [
      ranAway && anyOf(block, 'occupied', [throatOf(other(from))]),
      'sigue ocupado el circuito de entrada de la estación del escape (§5.10.3)',
    ],
  );
}
