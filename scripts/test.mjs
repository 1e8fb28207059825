// `npm test`, or some of its stages: `npm test -- lint unit`.
import { findChromium } from './chromium.mjs';
import { fail, run, setUp } from './setup.mjs';

/** @type {Record<string, () => boolean | Promise<boolean>>} */
const STAGES = {
  lint: () => run('biome', ['check', '--error-on-warnings', '.']),
  types: () => ['shared', 'electron', 'renderer', 'bench'].every((project) => run('tsc', ['-p', project])),
  unit: () => run('vitest', ['run']),
  browser: async () =>
    run('playwright', ['test', '--project=chromium'], { env: { TELEFONEMA_CHROMIUM: await findChromium() } }),
  kills: () => run('vitest', ['run', 'tests/processes'], { env: { KILLS: '200' } }),
  install: () => run('vitest', ['run', '--mode=install']),
  pictures: async () =>
    run('playwright', ['test', '--project=pictures'], { env: { TELEFONEMA_CHROMIUM: await findChromium() } }),
  desktop: () => run('playwright', ['test', '--project=electron']),
};

setUp();
const asked = process.argv.slice(2);
for (const name of asked.length ? asked : ['lint', 'types', 'unit', 'browser']) {
  const stage = STAGES[name] ?? fail(`There is no stage "${name}": choose from ${Object.keys(STAGES).join(', ')}.`);
  console.log(`\n== ${name}`);
  if (!(await stage())) fail(`The ${name} stage failed.`);
}
