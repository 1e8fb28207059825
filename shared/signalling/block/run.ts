import * as f from '../../office/fields';
import { eventFields, respond, sayEvent, startBlock } from './events';
import { type Indication, indicationsOf, labelOf } from './indications';
import type { Layout } from './layout';
import type { BlockState } from './state';

export const stepFields = {
  ...eventFields,
  /** The tester has compared the installation with the model at this step. */
  compared: f.flag('Comparado'),
  /** Where the installation showed something else: the indication's label, and what it showed. */
  seen: f.rows('Visto', { label: f.text('Indicación'), shown: f.text('Mostró') }),
};
export type RunStep = f.Values<typeof stepFields>;

export const OUTCOME_LABEL = 'Respuesta al mando';

/** A step as the test record keeps it, so that a later change to the model cannot rewrite a test. */
export interface RecordedStep {
  event: string;
  /** What should have changed. */
  expected: string[];
  compared: boolean;
  differences: { label: string; expected: string; shown: string }[];
}

export interface Run {
  state: BlockState;
  indications: Indication[];
  /** The labels of those that the last step changed. */
  changed: string[];
  rejected?: string;
  steps: RecordedStep[];
}

export function runSteps(layout: Layout, steps: readonly RunStep[]): Run {
  const start = startBlock(layout);
  let run: Run = { state: start, indications: indicationsOf(layout, start), changed: [], steps: [] };
  for (const step of steps) {
    const { state, rejected } = respond(layout, run.state, step);
    const indications = indicationsOf(layout, state);
    const before = run.indications;
    const changed = indications.filter(({ value }, index) => value !== before[index]?.value);
    const expectedOf = (label: string): string =>
      indications.find((shown) => labelOf(layout, shown) === label)?.value ?? (rejected ? 'rechazado' : 'aceptado');
    const differences = step.seen
      .map(({ label, shown }) => ({ label, shown, expected: expectedOf(label) }))
      .filter(({ shown, expected }) => shown !== expected);
    const expected = rejected
      ? [`Se rechaza: ${rejected}`]
      : changed.map((shown) => `${labelOf(layout, shown)}: ${shown.value}; ${shown.why}`);
    const recorded = {
      event: sayEvent(layout, step),
      expected,
      compared: step.compared || differences.length > 0,
      differences,
    };
    run = {
      state,
      indications,
      rejected,
      changed: changed.map((shown) => labelOf(layout, shown)),
      steps: [...run.steps, recorded],
    };
  }
  return run;
}
