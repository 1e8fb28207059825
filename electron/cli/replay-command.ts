import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Entry } from '#shared/office/entry';
import { sayFinding } from '#shared/office/findings';
import { difference, outcomeOf, type Scenario } from '#shared/scenarios/scenario';
import { attempting, UserError } from '../failure';
import { Office } from '../office/office';
import { loadScenario, replay } from '../office/replay';
import { registerIn } from '../paths';
import { lockFolder } from '../register/folder-lock';
import { Register } from '../register/register';

interface Options {
  json?: boolean;
  data?: string;
}

const describe = (step: number, entry: Entry): string =>
  [
    `${String(step).padStart(4)}  ${entry.text}`,
    ...[...(entry.refusals ?? []), ...entry.anomalies].map((found) => `      ${found.code}: ${sayFinding(found)}`),
  ].join('\n');

/** True if every step did as expected. */
function replayInto(folder: string, file: string, scenario: Scenario, json: boolean): boolean {
  const unlock = lockFolder(folder);
  const register = Register.open(registerIn(folder));
  try {
    if (!json) console.log(`${file}: ${scenario.title}`);
    let number = 0;
    let asExpected = true;
    for (const [step, entry] of replay(new Office(register, Date.now), file, scenario)) {
      number += 1;
      const outcome = outcomeOf(entry);
      console.log(json ? JSON.stringify({ file, step: number, ...outcome }) : describe(number, entry));
      const fault = step.expect && difference(step.expect, outcome);
      if (fault) console.error(`${file}: paso ${number} (${step.act}): ${fault}`);
      asExpected &&= !fault;
    }
    return asExpected;
  } finally {
    register.close();
    unlock();
  }
}

function checkKeptFolder(folder: string, files: readonly string[]): void {
  if (files.length > 1) throw new UserError('bad-input', '--data guarda un solo registro: indique un solo escenario.');
  if (existsSync(folder) && attempting(`usar la carpeta «${folder}»`, () => readdirSync(folder)).length) {
    throw new UserError(
      'bad-input',
      `La carpeta «${folder}» no está vacía. Un simulacro nunca se escribe sobre otros datos.`,
    );
  }
}

export function replayCommand(files: string[], { json = false, data }: Options): void {
  if (data) checkKeptFolder(data, files);
  const scenarios = files.map((file) => ({ file, scenario: loadScenario(file) }));
  for (const { file, scenario } of scenarios) {
    const folder = data ?? mkdtempSync(join(tmpdir(), 'telefonema-replay-'));
    const discard = (): void => {
      for (const made of data ? readdirSync(folder).map((name) => join(folder, name)) : [folder])
        rmSync(made, { recursive: true });
    };
    try {
      if (!replayInto(folder, file, scenario, json)) process.exitCode = 1;
    } catch (error) {
      // A scenario with a bad step leaves the folder as it found it, ready for the corrected one.
      if (!data || (error instanceof UserError && error.code === 'bad-input' && existsSync(folder))) discard();
      throw error;
    }
    if (!data) discard();
  }
}
