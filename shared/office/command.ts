import { findParty } from '../people/signers';
import type { Act } from './act';
import { ACTS, type ActName, isActName } from './catalogue';
import * as f from './fields';
import { byId } from './ids';
import { isRecord, missing, type Problem, type Reading, readFields } from './reading';
import type { State } from './state';

/** Of a telefonema that was written on paper while the desk was down. */
export const paperFields = {
  at: f.dateTime('Fecha y hora en el papel'),
  number: f.optional(f.integer('Número en el papel', 1, 999)),
  chief: f.optional(f.person('Jefe de circulación que lo firmó')),
};

/** An act with its data read and checked. */
export interface Command {
  act: ActName;
  values: f.Typed;
  paper?: f.Values<typeof paperFields>;
}

const problem = (name: string, message: string): Problem => ({ path: [name], message, missing: false });

const unknownVehicle = (state: State, name: string, id: string): Problem[] =>
  byId(state.vehicles, id) ? [] : [problem(name, `«${id}» no está en el parque de vehículos.`)];

/** People and vehicles are chosen from the lists, so one that is not there is a slip, not a fact to record. */
function unknownReferences(state: State, fields: f.Fields, values: f.Typed): Problem[] {
  return Object.entries(fields).flatMap(([name, { control }]) => {
    const id = values[name];
    if (control === 'composition' && Array.isArray(id))
      return id.flatMap((vehicle) => unknownVehicle(state, name, vehicle));
    if (typeof id !== 'string') return [];
    if ((control === 'person' || control === 'signer') && !findParty(state, id)) {
      return [problem(name, `«${id}» no está en la lista de personal.`)];
    }
    return control === 'vehicle' ? unknownVehicle(state, name, id) : [];
  });
}

function readChecked<F extends f.Fields>(state: State, fields: F, input: unknown): Reading<f.Values<F>> {
  const reading = readFields(fields, input);
  const problems = reading.ok ? unknownReferences(state, fields, reading.value) : reading.problems;
  return problems.length ? { ok: false, problems } : reading;
}

function readPaper(state: State, act: Act, input: unknown): Reading<Command['paper']> {
  if (input === undefined || input === null) return { ok: true, value: undefined };
  if (act.way === 'note') return { ok: false, problems: [problem('paper', 'Solo un telefonema se copia del papel.')] };
  const reading = readChecked(state, paperFields, input);
  const unnumbered = reading.ok && act.way === 'sent' && reading.value.number === undefined;
  const problems = reading.ok ? (unnumbered ? [missing(['number'])] : []) : reading.problems;
  return problems.length
    ? { ok: false, problems: problems.map((it) => ({ ...it, path: ['paper', ...it.path] })) }
    : reading;
}

/** Reads `{ act, ...fields }`, as a form, the API and a scenario step all give it. */
export function readCommand(state: State, input: unknown): Reading<Command> {
  if (!isRecord(input))
    return { ok: false, problems: [{ path: [], message: 'Se esperaba un objeto con «act».', missing: false }] };
  const { act } = input;
  if (!isActName(act))
    return {
      ok: false,
      problems: [
        problem(
          'act',
          typeof act === 'string' ? `No existe el acto «${act.slice(0, 40)}».` : 'Falta el nombre del acto.',
        ),
      ],
    };
  const values = readChecked(state, ACTS[act].fields, input);
  const paper = readPaper(state, ACTS[act], input.paper);
  if (values.ok && paper.ok) return { ok: true, value: { act, values: values.value, paper: paper.value } };
  return { ok: false, problems: [...(values.ok ? [] : values.problems), ...(paper.ok ? [] : paper.problems)] };
}

/** The fields that only the chief can answer, and has not. A scenario may leave them out; the desk may not. */
export const unanswered = (fields: f.Fields, typed: f.Typed): Problem[] =>
  Object.entries(fields)
    .filter(([name, { answers }]) => answers && typed[name] === undefined)
    .map(([name]) => missing([name]));

/** The entry that a command names, which the caller of `decide` must fetch. */
export const citedSeq = ({ values }: Command): number | undefined =>
  typeof values.entry === 'number' ? values.entry : undefined;
