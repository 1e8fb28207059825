import { useSyncExternalStore } from 'react';
import { type DeskView, POLL_PATIENCE, type Recorded } from '#shared/api/views';
import type { Role } from '#shared/office/act';
import type { Entry } from '#shared/office/entry';
import type { Typed } from '#shared/office/fields';
import { initialState, type State } from '#shared/office/state';
import { type Day, dayAt, type Instant } from '#shared/time/local-time';
import { get, messageOf, post, setSession } from './client';

const RETRY_AFTER = 1000;
const ANSWER_WITHIN = POLL_PATIENCE + 5000;

interface Connection {
  view: DeskView | null;
  /** Why the view can no longer be taken as current. */
  lost: string | null;
}

let connection: Connection = { view: null, lost: null };
let poll = new AbortController();
const listeners = new Set<() => void>();

function publish(next: Connection): void {
  connection = next;
  for (const listener of listeners) listener();
}

/** Answers can overtake each other; an older one never replaces a newer. */
function show(view: DeskView): void {
  const [[run, count], [shownRun, shownCount]] = [view.version.split('.'), connection.view?.version.split('.') ?? []];
  if (run === shownRun && Number(count) < Number(shownCount)) return;
  const shown = connection.view;
  const sameState =
    shown?.access === view.access &&
    shown.state?.seq === view.state?.seq &&
    shown.state?.register.id === view.state?.register.id &&
    shown.state?.at === view.state?.at;
  publish({ view: sameState ? { ...view, state: shown.state } : view, lost: null });
}

export async function watchDesk(): Promise<never> {
  for (;;) {
    poll = new AbortController();
    const { signal } = poll;
    const after = connection.lost ? '' : (connection.view?.version ?? '');
    try {
      show(
        await get<DeskView>(`/api/desk?after=${after}`, AbortSignal.any([signal, AbortSignal.timeout(ANSWER_WITHIN)])),
      );
    } catch (error) {
      if (signal.aborted) continue;
      publish({ view: connection.view, lost: messageOf(error) });
      await new Promise((resolve) => setTimeout(resolve, RETRY_AFTER));
    }
  }
}

/** Signs in or out on this screen. */
export async function changeSession(session: string | null): Promise<void> {
  setSession(session);
  poll.abort();
  show(await get<DeskView>('/api/desk'));
}

export async function openRegister(register: 'own' | 'demo' | 'none', afresh = false): Promise<void> {
  show(await post<DeskView>('/api/open', { register, afresh }));
}

/** Resolves once the entry is on disk. Sending the same id again records nothing more. */
export async function record(command: Typed, id: string = crypto.randomUUID()): Promise<Entry> {
  const { entry, view } = await post<Recorded>('/api/commands', {
    id,
    command,
    register: connection.view?.state?.register.id,
  });
  show(view);
  return entry;
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useConnection = (): Connection => useSyncExternalStore(subscribe, () => connection);

export interface Office extends Omit<DeskView, 'state'> {
  state: State;
  today: Day;
  now: Instant;
  /** Whether the account has one of these roles. A drill has them all. */
  may: (...roles: readonly Role[]) => boolean;
}

/** For the screens, which are shown only once there is a view. */
export function useOffice(): Office {
  const { view } = useConnection();
  if (!view) throw new Error('No view yet');
  const state = view.state ?? initialState;
  const may = (...roles: readonly Role[]): boolean =>
    view.access === 'open' || roles.some((role) => role === view.account?.role);
  return { ...view, state, today: dayAt(view.now, state.office.timeZone), may };
}
