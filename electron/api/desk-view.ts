import type { DeskView } from '#shared/api/views';
import { initialState, type State } from '#shared/office/state';
import type { Workspace } from '../office/workspace';
import type { Caller } from './route';

export function identify({ current }: Workspace, session: string | undefined): Caller {
  if (!current || current.office.state.register.drill) return { access: 'open', account: null };
  const account = current.accounts.ofSession(session);
  if (account) return { access: 'signed-in', account };
  return { access: current.accounts.list().length ? 'locked' : 'first-account', account: null };
}

/** What the panel draws, and nothing about people but the names on it. */
const ON_THE_PANEL: (keyof State)[] = [
  'seq',
  'at',
  'register',
  'office',
  'line',
  'edition',
  'duty',
  'nextNumber',
  'reducedVisibility',
  'holds',
  'positions',
  'possessions',
  'limitations',
  'turnouts',
  'emergencies',
  'signalFaults',
  'closedSince',
  'signalling',
  'elements',
];

const panelOnly = (state: State): State => ({
  ...initialState,
  ...Object.fromEntries(ON_THE_PANEL.map((name) => [name, state[name]])),
  alarms: state.alarms.map((alarm) => ({ ...alarm, remedy: '' })),
});

export function deskView(workspace: Workspace, session: string | undefined): DeskView {
  const { current } = workspace;
  const { access, account } = identify(workspace, session);
  const admitted = access === 'open' || access === 'signed-in';
  const state = current?.office.state ?? null;
  return {
    version: workspace.changes.version,
    now: workspace.now,
    state: state && !admitted ? panelOnly(state) : state,
    refusal: workspace.refusal,
    hasOwnRegister: workspace.hasOwnRegister,
    isDemo: current?.isDemo ?? false,
    access,
    account,
    backup: (admitted && current?.custodian.status) || { folder: null, last: null, failure: null },
    jobs: admitted ? workspace.board.jobs : [],
    guest: (admitted && workspace.guest?.view) || null,
    drill: current?.drill?.view(current.office) ?? null,
    canChooseFolder: workspace.chooseFolder !== undefined,
  };
}
