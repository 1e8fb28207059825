import { extractText } from 'unpdf';
import { expect, onTestFinished, vi } from 'vitest';
import { SESSION_HEADER } from '#shared/api/views';
import { createHandler } from '../../electron/api/handler';
import { Workspace } from '../../electron/office/workspace';
import { closedOffice, MORNING } from './folders';

export const PASSWORD = 'una contraseña';

/** The handler over a folder, called as the screens call it. */
export function openApi(folder, options = {}) {
  const clock = { now: MORNING + 3_600_000 };
  const workspace = new Workspace({ folder, clock: () => clock.now, ...options });
  let closed = false;
  const close = () => {
    if (!closed) workspace.close();
    closed = true;
  };
  onTestFinished(close);
  const handler = createHandler(workspace);
  const as = (session = '') => {
    const raw = (path, body) =>
      handler(
        new Request(`http://desk${path}`, {
          method: body === undefined ? 'GET' : 'POST',
          headers: { [SESSION_HEADER]: session },
          body: body instanceof Uint8Array || typeof body === 'string' ? body : JSON.stringify(body),
        }),
      );
    const call = async (path, body) => {
      const response = await raw(path, body);
      return { status: response.status, body: await response.json() };
    };
    return {
      raw,
      call,
      bytes: async (path) => Buffer.from(await (await raw(path)).arrayBuffer()),
      record: (command, id = crypto.randomUUID()) => call('/api/commands', { id, command }),
      view: async () => (await call('/api/desk')).body,
      /** Starts a job and waits for its end. */
      async job(path, body = {}) {
        const { body: id } = await call(path, body);
        const job = workspace.board.jobs.find((listed) => listed.id === id);
        if (!job) throw new Error(JSON.stringify(id));
        await vi.waitFor(() => expect(job.status).not.toBe('running'), { timeout: 60_000 });
        return job;
      },
    };
  };
  return { workspace, clock, close, as, ...as() };
}

/** A real register with an account of each role, all signed in. */
export async function staffedApi() {
  const { folder } = closedOffice({ drill: false });
  const api = openApi(folder);
  const first = (await api.call('/api/accounts/first', { name: 'Operaciones', password: PASSWORD })).body;
  const head = api.as(first.session);
  const signIn = async (account) => {
    await head.call('/api/accounts', { ...account, password: PASSWORD, isNew: true });
    return api.as((await api.call('/api/sign-in', { name: account.name, password: PASSWORD })).body.session);
  };
  const chief = await signIn({ name: 'Jefa Uno', role: 'chief', person: 'chief1' });
  const auditor = await signIn({ name: 'Auditor', role: 'auditor' });
  return { ...api, folder, head, chief, auditor, signIn, recoveryCode: first.recoveryCode };
}

export const pagesOf = async (pdf) =>
  (await extractText(new Uint8Array(pdf))).text.map((page) => page.replace(/\s+/g, ' '));
export const textOfPdf = async (pdf) => (await pagesOf(pdf)).join(' ');
