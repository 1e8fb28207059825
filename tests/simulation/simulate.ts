// `npm run simulate -- [--steps N] [--seed N]`. A step is one act put to the office; each seed is one day.
import { parseArgs } from 'node:util';
import { simulateDay } from './day';

const { values } = parseArgs({
  options: { steps: { type: 'string', default: '1000000' }, seed: { type: 'string', default: '1' } },
});
const tally = {};
let [seed, steps] = [Number(values.seed), 0];
for (; steps < Number(values.steps); seed++) {
  const { violation, scenario } = simulateDay(seed, tally);
  steps += scenario.steps.length;
  if (violation) {
    console.error(`Seed ${seed} fails. ${violation}\nStandard output is a scenario for \`telefonema replay\`.`);
    console.log(JSON.stringify(scenario, null, 1));
    process.exitCode = 1;
    break;
  }
  if (seed % 100 === 0) console.error(`${steps} steps`);
}
if (!process.exitCode) {
  console.table(Object.fromEntries(Object.entries(tally).sort()));
  console.log(`Seeds ${values.seed} to ${seed - 1}: ${steps} steps, no violation.`);
}
