import { z } from 'zod';
import { formatPk } from '../line/pk';
import type { Entry } from '../office/entry';
import { codesOf } from '../office/findings';
import { type Problem, type Reading, read, readFields } from '../office/reading';
import { type World, worldFields } from './world';

const speedSchema = z.object({ from: z.string(), to: z.string(), kmh: z.number() });

const expectationSchema = z.object({
  result: z.enum(['recorded', 'refused']),
  codes: z.array(z.string()).default([]),
  number: z.number().optional(),
  text: z.array(z.string()).optional(),
  speeds: z.array(speedSchema).optional(),
});
export type Expectation = z.output<typeof expectationSchema>;

const WITH_OFFSET = 'Debe ser una fecha y hora con su desfase, como 2026-03-10T09:00+01:00.';
const stepSchema = z.looseObject({
  at: z.union([z.iso.datetime({ offset: true }), z.iso.datetime({ offset: true, precision: -1 })], WITH_OFFSET),
  act: z.string(),
  expect: expectationSchema.optional(),
  /** In a drill, what the trainee is told at this step, besides any telefonema received. */
  cue: z.string().max(2000).optional(),
});
export type Step = z.output<typeof stepSchema>;

const scriptSchema = z.object({ title: z.string().default(''), steps: z.array(stepSchema) });

export interface Scenario {
  title: string;
  /** As given, for the entry that opens the register. */
  world: unknown;
  steps: Step[];
}

function brokenReferences({ people, vehicles, trains }: World): Problem[] {
  const repeated = (list: string, ids: string[]): Problem[] =>
    ids.flatMap((id, index) =>
      ids.indexOf(id) < index ? [{ path: [list, index], message: `«${id}» está repetido.`, missing: false }] : [],
    );
  const fleet = vehicles.map(({ id }) => id);
  return [
    ...repeated(
      'people',
      people.map(({ id }) => id),
    ),
    ...repeated('vehicles', fleet),
    ...repeated(
      'trains',
      trains.map(({ code }) => code),
    ),
    ...trains.flatMap((train, index) =>
      train.vehicles
        .filter((id) => !fleet.includes(id))
        .map((id) => ({
          path: ['trains', index, 'vehicles'],
          message: `No existe el vehículo «${id}».`,
          missing: false,
        })),
    ),
  ];
}

export function readScenario(input: unknown): Reading<Scenario> {
  const script = read(scriptSchema, input);
  if (!script.ok) return script;
  const world = readFields(worldFields, input);
  const problems = world.ok ? brokenReferences(world.value) : world.problems;
  return problems.length ? { ok: false, problems } : { ok: true, value: { ...script.value, world: input } };
}

/** One line of `replay --json`. */
export interface Outcome {
  result: 'recorded' | 'refused';
  codes: string[];
  warnings: string[];
  number?: number;
  text?: string;
  speeds?: z.output<typeof speedSchema>[];
}

export function outcomeOf(entry: Entry): Outcome {
  if (entry.refusals) return { result: 'refused', codes: codesOf(entry.refusals), warnings: [] };
  return {
    result: 'recorded',
    codes: codesOf(entry.anomalies),
    warnings: codesOf(entry.warnings),
    number: entry.number,
    text: entry.number === undefined ? undefined : entry.text,
    speeds: entry.speeds?.map(({ from, to, kmh }) => ({ from: formatPk(from), to: formatPk(to), kmh })),
  };
}

/** How an outcome departs from what was expected, if it does. A refusal may give more reasons than those expected. */
export function difference(expected: Expectation, got: Outcome): string | null {
  const profile = (speeds: Outcome['speeds']): string =>
    (speeds ?? []).map(({ from, to, kmh }) => `${from}>${to}: ${kmh}`).join(', ');
  const lacking = expected.codes.some((code) => !got.codes.includes(code));
  const surplus = got.result === 'recorded' && got.codes.some((code) => !expected.codes.includes(code));
  if (got.result !== expected.result || lacking || surplus) {
    return `se esperaba ${expected.result} [${expected.codes}] y fue ${got.result} [${got.codes}]`;
  }
  if (expected.number !== undefined && expected.number !== got.number)
    return `se esperaba el Nº ${expected.number} y fue el ${got.number}`;
  if (expected.speeds && profile(expected.speeds) !== profile(got.speeds)) {
    return `se esperaban las velocidades ${profile(expected.speeds)} y fueron ${profile(got.speeds)}`;
  }
  let unread = got.text ?? '';
  for (const part of expected.text ?? []) {
    if (!unread.includes(part)) return `falta «${part}» en «${got.text ?? ''}»`;
    unread = unread.slice(unread.indexOf(part) + part.length);
  }
  return null;
}
