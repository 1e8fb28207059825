// Brings a checkout to where it can run. It needs nothing but Node 20, and says nothing on standard output.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
const SOURCES = ['shared', 'electron', 'renderer', 'docs/manual', 'vite.config.ts', 'package.json'];
/** better-sqlite3 13 crashes on anything older. */
const OLDEST_NODE = 22;

/** @param {string} message @returns {never} */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** The running Node if it will do, or else the one that is installed as an optional dependency. @returns {string} */
export function suitableNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > OLDEST_NODE || (major === OLDEST_NODE && minor >= 12)) return process.execPath;
  const require = createRequire(import.meta.url);
  for (const name of ['node', `node-${process.platform === 'win32' ? 'win' : process.platform}-${process.arch}`]) {
    try {
      const binary = join(
        dirname(require.resolve(`${name}/package.json`)),
        'bin',
        process.platform === 'win32' ? 'node.exe' : 'node',
      );
      if (existsSync(binary)) return binary;
    } catch {
      // Not installed under this name.
    }
  }
  return fail(
    `Telefonema necesita Node ${OLDEST_NODE}.12 o posterior, y este es el ${process.versions.node}. Instale Node 24.`,
  );
}

/**
 * Runs a command with the project's tools and a suitable Node first on the path.
 * @param {string} command @param {string[]} args @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} whether it succeeded
 */
export function run(command, args, options = {}) {
  const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const path = [dirname(suitableNode()), join(ROOT, 'node_modules', '.bin'), process.env[pathName]].join(delimiter);
  const env = { ...process.env, [pathName]: path, ...options.env };
  return (
    spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', shell: process.platform === 'win32', ...options, env })
      .status === 0
  );
}

/** @param {string} stampFile @param {string} digest @param {() => void} work */
function unlessDone(stampFile, digest, work) {
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === digest) return;
  work();
  writeFileSync(stampFile, digest);
}

/** @param {string[]} paths @returns {string} */
function digestOf(paths) {
  const hash = createHash('sha256');
  for (const path of paths.map((name) => join(ROOT, name)).filter(existsSync)) {
    const files = statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true }).map((name) => join(path, String(name)))
      : [path];
    for (const file of files.sort())
      if (statSync(file).isFile() && !file.endsWith('.test.ts')) hash.update(readFileSync(file));
  }
  return hash.digest('hex');
}

export function install() {
  unlessDone(join(ROOT, 'node_modules', '.installed'), digestOf(['package-lock.json']), () => {
    const options = {
      cwd: ROOT,
      stdio: ['ignore', 2, 2],
      shell: process.platform === 'win32',
      env: { ...process.env, TELEFONEMA_INSTALLING: '1' },
    };
    // An npm that is packing or installing this project hands its own flags down.
    const own = ['--global=false', '--dry-run=false'];
    const npm = spawnSync('npm', ['ci', '--include=dev', '--include=optional', '--loglevel=error', ...own], options);
    if (npm.status !== 0) fail('npm ci failed.');
  });
}

export function build() {
  unlessDone(join(ROOT, 'dist', '.built'), digestOf(SOURCES), () => {
    for (const mode of ['node', 'production']) {
      const options = { stdio: ['ignore', 2, 2], env: { NODE_ENV: 'production' } };
      if (!run('vite', ['build', '--mode', mode, '--logLevel', 'warn'], options)) fail('The build failed.');
    }
  });
}

export function setUp() {
  install();
  build();
}
