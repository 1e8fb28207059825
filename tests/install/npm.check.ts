import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import formulas from '../scenarios/circulation/formulas.json';
import { world } from '../support/desk';
import { newFolder } from '../support/folders';

/** A user's shell: the machine's own Node, and nothing of the checkout's. */
function usersEnvironment(home) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(reg|user|cache))|NODE_ENV|DISPLAY|WAYLAND)/.test(name),
  );
  const PATH = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(inherited), PATH: PATH.join(delimiter), TELEFONEMA_DATA: join(home, 'own') };
}

const SOURCES = {
  'npm pack': (home, env) => {
    execFileSync('npm', ['pack', '--pack-destination', home], { env, stdio: 'ignore' });
    return join(home, readdirSync(home)[0]);
  },
  'a git URL': () => `git+${pathToFileURL(resolve('.'))}`,
};

test.each(Object.keys(SOURCES))('installed from %s, every command works', { timeout: 1_200_000 }, async (source) => {
  const home = newFolder();
  const env = usersEnvironment(home);
  const options = { cwd: home, env, encoding: 'utf8' };
  execFileSync(
    'npm',
    ['install', '--global', '--install-links', '--prefix', join(home, 'npm'), SOURCES[source](home, env)],
    options,
  );
  console.log(`Installed from ${source} on Node ${execFileSync('node', ['--version'], options)}`);
  const command = join(home, 'npm', 'bin', 'telefonema');
  const run = (...args) => {
    const { status, stdout, stderr } = spawnSync(command, args, options);
    expect(status, `${args.join(' ')}: ${stderr}`).toBe(0);
    return stdout;
  };

  writeFileSync(join(home, 'day.json'), JSON.stringify({ ...world, ...formulas }));
  expect(run('replay', 'day.json', '--json', '--data', 'data')).toContain('Autorizo a tren');
  run('seal', '--data', 'data', '--out', 'seal.json');
  run('backup', '--data', 'data', '--out', 'copy.sqlite');
  run('restore', 'copy.sqlite', '--data', 'restored');
  expect(run('verify', '--data', 'restored', '--seal', 'seal.json')).toContain('Registro íntegro');
  for (const [format, start] of Object.entries({
    pdf: '%PDF-',
    xlsx: 'PK',
    csv: '\uFEFFAsiento',
    jsonl: '{"format"',
  })) {
    run('export', '--data', 'data', '--format', format, '--out', `books.${format}`);
    expect(readFileSync(join(home, `books.${format}`), 'utf8').slice(0, start.length)).toBe(start);
  }
  expect(run('import', 'people', resolve('tests/fixtures/lists/people.csv'), '--dry-run', '--json')).toContain('Núñez');

  for (const args of [[], ['serve', '--data', 'served']]) {
    const desk = spawn(command, args, options);
    onTestFinished(() => desk.kill());
    const { origin, hash } = new URL(String((await once(desk.stdout, 'data'))[0]).trim());
    const headers = { Authorization: `Bearer ${hash.split('=')[1]}` };
    const ask = async (path, body) =>
      (await fetch(origin + path, { headers, method: body ? 'POST' : 'GET', body })).text();
    expect(await ask('/')).toContain('/assets/');
    expect(await ask('/api/open', '{"register":"demo"}')).toContain('Maquinista Uno');
    expect(await ask('/api/documents/contingency')).toMatch(/^%PDF-/);
  }
});
