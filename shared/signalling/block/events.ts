import * as f from '../../office/fields';
import { setFrom, whyNotCancel, whyNotSet } from './direction';
import {
  allLineSignals,
  distantOf,
  entrySignalOf,
  has,
  isPermanent,
  type Layout,
  lineFrom,
  other,
  ownerOf,
  pathFrom,
  STATIONS,
  type Station,
  shuntsAreCompatible,
} from './layout';
import { occupy, release } from './occupation';
import { authorisationFor, settle } from './signals';
import { anyOf, type Block, type BlockState, firstObjection, mark, restingBlock, ringFault } from './state';

interface Action {
  name: string;
  /** What it is done to, besides or instead of a station. */
  targets?: (layout: Layout) => string[];
  /** It happens to the installation, and is nobody's command. */
  ofTheLine?: boolean;
  whyNot?: (block: Block, at: Station, target: string) => string | undefined;
  apply: (block: Block, at: Station, target: string) => void;
}

const lineCircuits = (layout: Layout): string[] => lineFrom(layout, 'A');
const allCircuits = (layout: Layout): string[] => pathFrom(layout, 'A');
const signalIds = (layout: Layout): string[] => allLineSignals(layout).map(({ id }) => id);
const lampIds = (layout: Layout): string[] => [
  ...new Set([...signalIds(layout), ...STATIONS.flatMap((at) => [distantOf(at), entrySignalOf(at)])]),
];

const needs =
  (feature: Parameters<typeof has>[1], section: string) =>
  ({ layout }: Block): string | undefined =>
    firstObjection([!has(layout, feature), `este bloqueo no tiene esa función (§${section})`]);

const whyNotBlocking: Action['whyNot'] = (block, at, circuit) =>
  needs('blocking', '5.12')(block) ??
  firstObjection([ownerOf(block.layout, circuit) !== at, 'ese circuito se manda desde la otra estación (§5.12)']);

const whyNotAuthorising: Action['whyNot'] = ({ layout, state }, at) =>
  firstObjection(
    [layout.ctc === 'none', 'este bloqueo no tiene esa función (§5.13)'],
    [!state[at].central, 'solo se manda desde el puesto central (§5.13.1)'],
  );

const setting =
  <Key extends keyof BlockState['A']>(key: Key, value: BlockState['A'][Key]): Action['apply'] =>
  ({ state }, at) => {
    state[at][key] = value;
  };
const marking =
  (list: Parameters<typeof mark>[1], on: boolean): Action['apply'] =>
  (block, _, target) =>
    mark(block, list, target, on);

/** §5.13.3: an A/CTC that becomes necessary starts out granted. */
const handControl =
  (central: boolean): Action['apply'] =>
  (block, at) => {
    const needless = STATIONS.filter((station) => authorisationFor(block, station) === 'innecesaria');
    block.state[at].central = central;
    for (const station of needless) block.state[other(station)].withholds = false;
  };

/** Giving a route again is what frees a signal that has stuck closed. */
const setRoute =
  (exit: 'train' | 'shunt'): Action['apply'] =>
  ({ state }, at) =>
    void Object.assign(state[at], { exit, stuck: false });
const conflictingRoute = ({ state }: Block, at: Station, exit: string): [boolean, string] => [
  state[at].entry !== 'none' || ![exit, 'none'].includes(state[at].exit),
  'la estación tiene establecida otra ruta por esa banda',
];

/** The commands of §5.1. */
const COMMANDS = {
  B: { name: 'Toma de bloqueo', whyNot: whyNotSet, apply: setFrom },
  AB: {
    name: 'Anulación de bloqueo',
    whyNot: whyNotCancel,
    apply({ state }, at) {
      state.from = null;
      state[other(at)].runaway = false;
    },
  },
  CSB: {
    name: 'Cierre de señales de bloqueo',
    whyNot: ({ state }, at) => firstObjection([state.from !== other(at), 'la estación no es receptora (§5.8.1)']),
    apply(block, at) {
      block.state.signalsClosed = true;
      if (!block.layout.oneDesk) ringFault(block, other(at));
    },
  },
  NSB: {
    name: 'Normalizar señales de bloqueo',
    whyNot: ({ state }, at) =>
      firstObjection([
        !state.signalsClosed || state.from !== other(at),
        'la estación no tiene cierre de señales (§5.8.2)',
      ]),
    apply: ({ state }) => void Object.assign(state, { signalsClosed: false }),
  },
  NB: {
    name: 'Normalizar bloqueo',
    whyNot: (block) =>
      firstObjection(
        [anyOf(block, 'occupied', lineCircuits(block.layout)), 'hay un circuito de trayecto ocupado (§5.7.2)'],
        [block.state.fallenObjects.length > 0, 'un detector sigue dando alarma (§5.7.2)'],
      ),
    apply: ({ state }) => void Object.assign(state, { notNormalised: [] }),
  },
  CSP: { name: 'Cese de sonería de proximidad', apply: setting('proximityBell', 'silent') },
  PB: { name: 'Prohibir bloqueo', whyNot: needs('prohibition', '5.11'), apply: setting('prohibits', true) },
  APB: { name: 'Anular prohibir bloqueo', whyNot: needs('prohibition', '5.11'), apply: setting('prohibits', false) },
  BTV: {
    name: 'Bloquear vía de trayecto',
    targets: lineCircuits,
    whyNot: whyNotBlocking,
    apply: marking('blocked', true),
  },
  ABTV: {
    name: 'Anular bloqueo de vía (DVT)',
    targets: lineCircuits,
    whyNot: whyNotBlocking,
    apply: marking('blocked', false),
  },
  AS: { name: 'Autorizar salida al CTC', whyNot: whyNotAuthorising, apply: setting('withholds', false) },
  AAS: { name: 'Anular autorización de salida', whyNot: whyNotAuthorising, apply: setting('withholds', true) },
  CS: {
    name: 'Cierre de señal',
    targets: signalIds,
    whyNot: needs('closure', '5.9'),
    apply: marking('closedByHand', true),
  },
  NPS: {
    name: 'Normalización de señal',
    targets: signalIds,
    whyNot: needs('closure', '5.9'),
    apply: marking('closedByHand', false),
  },
} satisfies Record<string, Action>;

/** What the interlocking does that the block depends on. */
const INTERLOCKING = {
  exit: {
    name: 'Itinerario de salida',
    whyNot: (block, at) =>
      firstObjection(
        [block.state.from === other(at), 'la estación es receptora (§5.3.2)'],
        conflictingRoute(block, at, 'train'),
      ),
    apply: setRoute('train'),
  },
  shunt: {
    name: 'Maniobra de salida',
    whyNot(block, at) {
      const receiving = block.state.from === other(at);
      return firstObjection(
        [receiving && !shuntsAreCompatible(block.layout), 'es incompatible con el bloqueo receptor (§5.6.1)'],
        [
          receiving && anyOf(block, 'occupied', lineFrom(block.layout, at).slice(0, 2)),
          'está ocupada la avanzada o su proximidad (§5.6.2)',
        ],
        conflictingRoute(block, at, 'shunt'),
      );
    },
    apply: setRoute('shunt'),
  },
  entry: {
    name: 'Itinerario de entrada',
    whyNot: ({ layout, state }, at) =>
      firstObjection(
        [isPermanent(layout) && at === 'A', 'por esta vía no se entra en esa estación (§4)'],
        [state[at].exit !== 'none', 'la estación tiene establecida otra ruta por esa banda'],
      ),
    apply: setting('entry', 'set'),
  },
  cancel: {
    name: 'Anular la ruta',
    apply: ({ state }, at) => void Object.assign(state[at], { exit: 'none', entry: 'none' }),
  },
  acknowledge: { name: 'Reconocer la alarma', apply: setting('faultBell', false) },
  central: { name: 'Pasar a mando central', apply: handControl(true) },
  local: { name: 'Pasar a mando local', apply: handControl(false) },
  trap: { name: 'Agujas hacia un mango', apply: setting('trapped', true) },
  untrap: { name: 'Agujas hacia el trayecto', apply: setting('trapped', false) },
} satisfies Record<string, Action>;

const happening = (name: string, apply: Action['apply'], targets?: Action['targets']): Action => ({
  name,
  apply,
  targets,
  ofTheLine: true,
});

const HAPPENINGS = {
  occupy: happening('Ocupar', (block, _, circuit) => occupy(block, circuit), allCircuits),
  release: happening('Liberar', (block, _, circuit) => release(block, circuit), allCircuits),
  counterFault: happening(
    'Avería de contadores de ejes en',
    (block, _, circuit) => {
      occupy(block, circuit);
      ringFault(block, ownerOf(block.layout, circuit));
    },
    lineCircuits,
  ),
  objectFalls: happening(
    'Cae un objeto en',
    (block, _, circuit) => {
      for (const list of ['fallenObjects', 'notNormalised'] as const) mark(block, list, circuit, true);
    },
    lineCircuits,
  ),
  objectRemoved: happening('Se retira el objeto de', marking('fallenObjects', false), lineCircuits),
  lampFails: happening(
    'Se funde el rojo de',
    (block, _, signal) => {
      mark(block, 'redLampOut', signal, true);
      ringFault(block, signal.endsWith('A') ? 'A' : 'B');
    },
    lampIds,
  ),
  lampMended: happening('Se repone el rojo de', marking('redLampOut', false), lampIds),
  dataLost: happening('Se pierden los datos', (block) => {
    block.state.noData = true;
    for (const at of STATIONS) ringFault(block, at);
  }),
  dataBack: happening('Vuelven los datos', ({ state }) => void Object.assign(state, { noData: false })),
  wait: happening('Pasan 10 segundos', ({ state }) => {
    for (const at of STATIONS) if (state[at].proximityBell === 'taken') state[at].proximityBell = 'silent';
  }),
};

export type ActionName = keyof typeof COMMANDS | keyof typeof INTERLOCKING | keyof typeof HAPPENINGS;
export const ACTIONS: Record<ActionName, Action> = { ...COMMANDS, ...INTERLOCKING, ...HAPPENINGS };

export const nameOfAction = (action: ActionName): string =>
  action in COMMANDS ? `${action}: ${ACTIONS[action].name}` : ACTIONS[action].name;

export const eventFields = {
  action: f.choice(
    'Acción',
    Object.fromEntries(Object.keys(ACTIONS).map((action) => [action, nameOfAction(action as ActionName)])) as Record<
      ActionName,
      string
    >,
  ),
  at: f.withDefault(f.choice('Estación', { A: 'A', B: 'B' }), 'A'),
  target: f.optional(f.text('Sobre')),
};
export type BlockEvent = f.Values<typeof eventFields>;

export const sayEvent = (layout: Layout, { action, at, target }: BlockEvent): string =>
  [!ACTIONS[action].ofTheLine && `${layout[at]},`, nameOfAction(action), ACTIONS[action].targets && target]
    .filter(Boolean)
    .join(' ');

export interface Response {
  state: BlockState;
  /** Why the command is rejected, with its §. */
  rejected?: string;
}

export function startBlock(layout: Layout): BlockState {
  const block = { layout, state: restingBlock(layout) };
  settle(block);
  return block.state;
}

/** The model: what a block of this layout does next. It leaves the state that it is given as it was. */
export function respond(layout: Layout, before: BlockState, { action, at, target = '' }: BlockEvent): Response {
  const { targets, whyNot, apply } = ACTIONS[action];
  const block = { layout, state: { ...before, A: { ...before.A }, B: { ...before.B } } };
  const rejected =
    targets && !targets(layout).includes(target)
      ? 'ese elemento no existe en este bloqueo'
      : whyNot?.(block, at, target);
  if (rejected) return { state: before, rejected };
  apply(block, at, target);
  settle(block);
  return { state: block.state };
}
