import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Recorded } from '#shared/api/views';
import type { Typed } from '#shared/office/fields';
import { APP_ROOT } from '../electron/paths';

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export interface Served {
  address: string;
  call: <Answer>(path: string, body?: Typed) => Promise<Answer>;
  /** Returns the process's peak resident memory in MB, its threads included. */
  stop: () => Promise<number>;
}

/** The built product, in a process of its own. */
export async function serve(folder: string): Promise<Served> {
  const cli = join(APP_ROOT, 'dist', 'node', 'cli.js');
  const child = spawn(process.execPath, ['--import', REPORT_PEAK, cli, 'serve', '--data', folder]);
  let said = '';
  child.stderr.on('data', (chunk) => {
    said += chunk;
  });
  const address = String((await once(child.stdout, 'data'))[0]).trim();
  const { origin, hash } = new URL(address);
  return {
    address,
    async call(path, body) {
      const headers = { Authorization: `Bearer ${hash.split('=')[1]}` };
      const response = await fetch(origin + path, {
        headers,
        method: body ? 'POST' : 'GET',
        body: JSON.stringify(body),
      });
      if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
      return response.json();
    },
    async stop() {
      child.kill();
      await once(child, 'close');
      return (Number(said.trim().split('\n').at(-1)) * 1024) / 1e6;
    },
  };
}

/** Records a telefonema and its read-back after each pause until a job ends, and returns how long each telefonema took. */
export async function recordDuring({ call }: Served, pause: number, path: string, body: Typed): Promise<number[]> {
  const job = await call<string>(path, body);
  const record = (command: Typed): Promise<Recorded> => call('/api/commands', { id: randomUUID(), command });
  const samples: number[] = [];
  for (;;) {
    const start = performance.now();
    const command = { act: 'text-sent', to: 'driver0', text: 'Prueba de comunicación' };
    const { entry } = await record(command);
    samples.push(performance.now() - start);
    const { view } = await record({ act: 'read-back', telefonema: entry.seq });
    const { status, message } = view.jobs.find(({ id }) => id === job) ?? {};
    if (status === 'failed') throw new Error(`${path}: ${message}`);
    if (status === 'done') return samples;
    await sleep(pause);
  }
}
