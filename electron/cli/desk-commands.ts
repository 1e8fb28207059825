import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createHandler } from '../api/handler';
import { serveOnLoopback } from '../api/loopback';
import { Workspace } from '../office/workspace';
import { APP_ROOT, defaultDataFolder } from '../paths';

const DOWNLOAD_PATIENCE = 180_000;

/** Returns the desk's address, and serves it until the process is told to stop. */
export async function serveCommand({
  data,
  port = 0,
  demo,
}: {
  data?: string;
  port?: number;
  demo?: boolean;
}): Promise<string> {
  const workspace = new Workspace({ folder: data ?? defaultDataFolder(), demo });
  const loopback = await serveOnLoopback(createHandler(workspace), port).catch((error) => {
    workspace.close();
    throw error;
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      loopback.close();
      workspace.close();
      process.exit(0);
    });
  }
  if (workspace.refusal) console.error(workspace.refusal);
  console.log(loopback.address);
  return loopback.address;
}

/** Electron's package fetches its runtime on first use, which fails behind many proxies. */
function electronRuntime(): string | null {
  let folder: string;
  try {
    folder = dirname(createRequire(import.meta.url).resolve('electron'));
  } catch {
    return null;
  }
  const installed = (): string | null => {
    const file =
      existsSync(join(folder, 'path.txt')) && join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
    return file && existsSync(file) ? file : null;
  };
  if (!installed())
    spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_PATIENCE });
  return installed();
}

const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);

/** Opens the desk in its own window or, failing that, in the browser. */
export async function openCommand(): Promise<void> {
  const runtime = hasDisplay() ? electronRuntime() : null;
  if (runtime) {
    const [code] = await once(spawn(runtime, [APP_ROOT], { stdio: 'inherit' }), 'exit').catch(() => [1]);
    if (code === 0) return;
  }
  console.error(
    'Electron no está disponible en este equipo: el mismo puesto se sirve en esta dirección, para el navegador.',
  );
  const address = await serveCommand({});
  if (!hasDisplay()) return;
  const { default: open } = await import('open');
  await open(address).then(
    (browser) => browser.on('error', () => undefined),
    () => undefined,
  );
}
