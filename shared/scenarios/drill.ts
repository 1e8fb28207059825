import { nameOfAct } from '../office/catalogue';
import type { Entry } from '../office/entry';
import { sayFinding } from '../office/findings';
import type { Step } from './scenario';

export const DRILLS = {
  'plain-shift': 'Un turno tranquilo',
  'works-and-blocks': 'Trabajos y vía bloqueada',
  'bad-night': 'Una noche que se tuerce',
};

export interface Debrief {
  done: number;
  expected: number;
  missed: string[];
  refused: string[];
  unrepeated: number;
}

export interface DrillView {
  title: string;
  calls: number;
  /** From 1. */
  call: number;
  text: string;
  debrief: Debrief | null;
}

/** The steps before the first cue or telefonema set the scene; the rest are the trainee's. */
export const firstTraineeStep = (steps: readonly Step[]): number =>
  Math.max(
    0,
    steps.findIndex(({ cue, act }) => cue || act.startsWith('T.')),
  );

/** What the trainee hears at a step, given its entry in the model run. */
export function callAt(step: Step, entry: Entry): string | undefined {
  const heard = entry.way === 'received' && `Llama ${entry.signer?.name}: «${entry.text}»`;
  return [step.cue, heard].filter(Boolean).join(' ') || undefined;
}

/** Free words may differ; who, what and where may not. */
const DECISIVE = [
  'train',
  'by',
  'holder',
  'successor',
  'track',
  'tracks',
  'from',
  'to',
  'pk',
  'place',
  'position',
  'number',
  'outcome',
  'reduced',
  'compatible',
  'parked',
];
const gist = ({ act, data }: Entry): string =>
  JSON.stringify([act, ...DECISIVE.map((name) => data[name]), act === 'T.02' && data.conditions]);

/** Holds what the trainee recorded against the model run. */
export function debrief(model: readonly Entry[], worked: readonly Entry[], unrepeated: number): Debrief {
  const expected = model.filter(({ refusals }) => !refusals);
  const unmatched = worked.filter(({ refusals }) => !refusals).map(gist);
  const missed = expected.filter((entry) => {
    const index = unmatched.indexOf(gist(entry));
    return index < 0 || !unmatched.splice(index, 1);
  });
  return {
    done: expected.length - missed.length,
    expected: expected.length,
    missed: missed.map(({ act, text }) => `${nameOfAct(act)}: ${text}`),
    refused: worked.flatMap(({ act, refusals }) =>
      refusals ? [`${nameOfAct(act)}: ${refusals.map(sayFinding).join(' ')}`] : [],
    ),
    unrepeated,
  };
}
