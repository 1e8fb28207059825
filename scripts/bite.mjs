// Shows that the tests bite: switches off each refusal rule in turn, and expects some test to fail.
// Arguments narrow it to the rules whose file:line contains one of them.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT, run, setUp } from './setup.mjs';

const LOG = join(ROOT, '.scratch', 'rules.jsonl');

/** @param {string[]} files @param {Record<string, string>} env @returns {boolean} */
const passes = (files, env) => run('vitest', ['run', '--bail=1', ...files], { env, stdio: 'ignore' });

/** Every place in the domain that makes a finding, as file:line. @returns {string[]} */
const rules = () =>
  readdirSync(join(ROOT, 'shared'), { recursive: true })
    .map((name) => `shared/${String(name).replaceAll('\\', '/')}`)
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) =>
      readFileSync(join(ROOT, file), 'utf8')
        .split('\n')
        .flatMap((line, index) => (/\bfinding\(/.test(line) ? [`${file}:${index + 1}`] : [])),
    );

setUp();
mkdirSync(join(ROOT, '.scratch'), { recursive: true });
writeFileSync(LOG, '');
if (!passes(['shared/', 'tests/scenarios/'], { RULE_LOG: LOG })) fail('The tests fail with every rule on.');

/** @type {[rule: string, refusedIn?: string][]} */
const reached = readFileSync(LOG, 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const unreached = rules().filter((rule) => !reached.some(([seen]) => seen === rule));
for (const rule of unreached) console.log(`NOT REACHED  ${rule}`);

let [refusing, unnoticed] = [0, 0];
const asked = process.argv.slice(2);
for (const rule of rules().filter((name) => !asked.length || asked.some((part) => name.includes(part)))) {
  const files = [...new Set(reached.flatMap(([seen, file]) => (seen === rule && file ? [file] : [])))];
  if (!files.length) continue;
  const noticed = files.sort().find((file) => !passes([file], { RULE_OFF: rule }));
  console.log(noticed ? `bites        ${rule}  ${noticed.slice(ROOT.length + 1)}` : `UNNOTICED    ${rule}`);
  refusing++;
  if (!noticed) unnoticed++;
}
console.log(`${refusing} refusal rules, ${unnoticed} unnoticed; ${unreached.length} findings that no test reaches.`);
if (unnoticed || unreached.length || !refusing) process.exit(1);
