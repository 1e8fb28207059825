import { readFileSync } from 'node:fs';
import { ACTS, isActName } from '#shared/office/catalogue';
import { readCommand } from '#shared/office/command';
import type { Entry } from '#shared/office/entry';
import type { Problem } from '#shared/office/reading';
import { readScenario, type Scenario, type Step } from '#shared/scenarios/scenario';
import { removeDatabase } from '../durable-files';
import { attempting, UserError } from '../failure';
import { registerIn } from '../paths';
import { Register } from '../register/register';
import { Office } from './office';

const MAX_SCENARIO_BYTES = 256 * 1024 * 1024;

const sayPath = (path: Problem['path']): string =>
  path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('');

function sayPlace({ path, message }: Problem): string {
  const [list, index, ...rest] = path;
  const inStep = list === 'steps' && typeof index === 'number';
  const place = inStep
    ? [`paso ${index + 1}`, rest.length && `campo ${sayPath(rest)}`].filter(Boolean).join(', ')
    : sayPath(path);
  return place ? `${place}: ${message}` : message;
}

const badScenario = (name: string, problems: readonly Problem[]): UserError =>
  new UserError(
    'bad-input',
    problems
      .slice(0, 10)
      .map((problem) => `${name}: ${sayPlace(problem)}`)
      .join('\n'),
  );

function parseJson(file: string, content: Buffer): unknown {
  const utf16 = content[0] === 0xff && content[1] === 0xfe;
  let text: string;
  try {
    text = new TextDecoder(utf16 ? 'utf-16le' : 'utf-8', { fatal: true }).decode(content);
  } catch {
    throw new UserError('bad-input', `${file}: no es texto en UTF-8. Guárdelo con esa codificación.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, line, column] = /line (\d+) column (\d+)/.exec(String(error)) ?? [];
    throw new UserError('bad-input', `${file}: no es JSON válido${line ? ` (línea ${line}, columna ${column})` : ''}.`);
  }
}

export function scenarioFrom(name: string, json: unknown): Scenario {
  const reading = readScenario(json);
  if (!reading.ok) throw badScenario(name, reading.problems);
  return reading.value;
}

export const scenarioIn = (name: string, content: Buffer): Scenario => scenarioFrom(name, parseJson(name, content));

export function loadScenario(file: string): Scenario {
  const content = attempting(`leer «${file}»`, () => readFileSync(file));
  if (content.length > MAX_SCENARIO_BYTES) throw new UserError('bad-input', `${file}: pasa de 256 MB.`);
  return scenarioIn(file, content);
}

/** Works a scenario through an empty office, as a drill, and yields each step with its entry. */
export function* replay(office: Office, name: string, { world, steps }: Scenario): Generator<[Step, Entry]> {
  office.begin({ drill: true, world }, steps[0] && Date.parse(steps[0].at));
  for (const [index, step] of steps.entries()) {
    const reading = readCommand(office.state, step);
    const internal = isActName(step.act) && ACTS[step.act].roles.length === 0;
    const problems = internal
      ? [{ path: ['act'], message: 'Ese acto solo lo anota el programa.', missing: false }]
      : reading.ok
        ? []
        : reading.problems;
    if (problems.length)
      throw badScenario(
        name,
        problems.map((problem) => ({ ...problem, path: ['steps', index, ...problem.path] })),
      );
    yield [step, office.submit(step, { now: Date.parse(step.at), readBacksTaken: true })];
  }
}

/** Replaces the drill in a folder that holds nothing else, and returns the entry of each step. */
export function replayAfresh(folder: string, name: string, scenario: Scenario, now = Date.now()): Entry[] {
  const file = registerIn(folder);
  removeDatabase(file);
  const register = Register.open(file);
  try {
    return register.transaction(() =>
      Array.from(replay(new Office(register, () => now), name, scenario), ([, entry]) => entry),
    );
  } finally {
    register.close();
  }
}
