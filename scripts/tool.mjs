// Bundles one of the tools written in TypeScript (see vite.config.ts) and runs it: `node scripts/tool.mjs bench`.
import { findChromium } from './chromium.mjs';
import { fail, run, setUp } from './setup.mjs';

const [name, ...args] = process.argv.slice(2);
setUp();
const env = { TOOL: name, TELEFONEMA_CHROMIUM: name === 'bench' ? await findChromium() : '' };
if (!run('vite', ['build', '--mode', 'tool', '--logLevel', 'warn'], { env, stdio: ['ignore', 2, 2] }))
  fail('The build failed.');
process.exitCode = run('node', [`.scratch/${name}-tool/main.js`, ...args], { env }) ? 0 : 1;
