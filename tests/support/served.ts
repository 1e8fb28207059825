import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** A real `serve` process. `before` is a command to run it under, and `node` more arguments for Node. */
export async function serve(folder, { flags = [], before = [], node = [] } = {}) {
  const [command, ...args] = [
    ...before,
    process.execPath,
    ...node,
    'dist/node/cli.js',
    'serve',
    '--data',
    folder,
    ...flags,
  ];
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  let complaint = '';
  child.stderr.on('data', (chunk) => {
    complaint += chunk;
  });
  const exited = once(child, 'exit');
  const [printed] = await Promise.race([
    once(child.stdout, 'data'),
    exited.then(() => Promise.reject(new Error(complaint))),
  ]);
  const address = String(printed).trim();
  const { origin, hash } = new URL(address);
  const headers = { Authorization: `Bearer ${hash.split('=')[1]}` };
  const call = async (path, body) => {
    const response = await fetch(origin + path, {
      headers,
      method: body ? 'POST' : 'GET',
      body: body && JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  };
  return {
    address,
    origin,
    headers,
    call,
    pid: child.pid,
    record: (command, id = crypto.randomUUID()) => call('/api/commands', { id, command }),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}
