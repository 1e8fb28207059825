import { z } from 'zod';
import { type Fields, objectOf, type Typed, type Values } from './fields';

// The pages' content security policy forbids the compiled parsers.
z.config({ ...z.locales.es(), jitless: true });

/** Something that could not be read, and where. */
export interface Problem {
  path: (string | number)[];
  message: string;
  missing: boolean;
}
export type Reading<Value> = { ok: true; value: Value } | { ok: false; problems: Problem[] };

const MISSING = 'Falta este dato.';
const MAX_DEPTH = 8;

export const isRecord = (value: unknown): value is Typed =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const missing = (path: Problem['path']): Problem => ({ path, message: MISSING, missing: true });

/** A blank left empty is a datum not given. */
function withoutBlanks(value: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) return undefined;
  if (Array.isArray(value)) return value.map((item) => withoutBlanks(item, depth + 1));
  if (!isRecord(value)) return value;
  const given = Object.entries(value).filter(
    ([, item]) => item !== null && !(typeof item === 'string' && !item.trim()),
  );
  return Object.fromEntries(given.map(([name, item]) => [name, withoutBlanks(item, depth + 1)]));
}

export function read<Schema extends z.ZodType>(schema: Schema, input: unknown): Reading<z.output<Schema>> {
  const result = schema.safeParse(input, { error: (issue) => (issue.input === undefined ? MISSING : undefined) });
  if (result.success) return { ok: true, value: result.data };
  const problems = result.error.issues.map(({ path, message }) => ({
    path: path.map((step) => (typeof step === 'number' ? step : String(step))),
    message,
    missing: message === MISSING,
  }));
  return { ok: false, problems };
}

const schemas = new WeakMap<Fields, z.ZodType>();

export function readFields<F extends Fields>(fields: F, input: unknown): Reading<Values<F>> {
  const schema = schemas.get(fields) ?? objectOf(fields);
  schemas.set(fields, schema);
  return read(schema, withoutBlanks(input)) as Reading<Values<F>>;
}

/** A path in the user's words: "Secciones, fila 3, PK fin". */
function labelOfPath(fields: Fields | undefined, [step, ...rest]: Problem['path']): string {
  if (step === undefined) return '';
  const named = typeof step === 'string' ? fields?.[step] : undefined;
  const label = typeof step === 'number' ? `fila ${step + 1}` : (named?.label ?? step);
  return [label, labelOfPath(named ? named.fields : fields, rest)].filter(Boolean).join(', ');
}

export const sayProblem = (fields: Fields | undefined, { path, message }: Problem): string =>
  path.length ? `${labelOfPath(fields, path)}: ${message}` : message;
