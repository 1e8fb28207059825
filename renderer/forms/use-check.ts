import { useMemo } from 'react';
import { withSuggestions } from '#shared/desk/suggestions';
import { ACTS, type ActName } from '#shared/office/catalogue';
import { readCommand, unanswered } from '#shared/office/command';
import { type Decision, decide } from '#shared/office/decide';
import type { Entry } from '#shared/office/entry';
import type { Typed } from '#shared/office/fields';
import type { PersonId } from '#shared/office/ids';
import type { Problem } from '#shared/office/reading';
import { expectedNumber } from '#shared/telefonemas/numbering';
import { useOffice } from '../api/desk-store';
import { useEntry } from '../api/entries';

/** A form being filled in. Its id is the command's, so that sending it twice records it once. */
export interface Draft {
  id: string;
  act: ActName;
  typed: Typed;
  paper?: Typed;
}

export interface Check {
  /** What was typed, with the desk's suggestions. */
  values: Typed;
  command: Typed;
  problems: Problem[];
  /** What the office would decide, as soon as enough is filled in to tell. */
  decision: Decision | null;
  cited: Entry | undefined;
}

/** Runs, on every keystroke, the same `decide` that the office runs before it writes. */
export function useCheck({ act, typed, paper }: Draft): Check {
  const { state, now, account } = useOffice();
  const cited = useEntry(typeof typed.entry === 'number' ? typed.entry : undefined);
  return useMemo(() => {
    const { fields, way } = ACTS[act];
    const values = withSuggestions(state, act, typed, account);
    const asked = Object.entries(values).filter(([name]) => fields[name]?.when?.(values, state) ?? true);
    const command = { ...Object.fromEntries(asked), act, paper };
    const reading = readCommand(state, command);
    const problems = [...(reading.ok ? [] : reading.problems), ...unanswered(fields, values)];

    // The checks need not wait for the caller's number.
    const early = way === 'received' && !values.number;
    const checked = early
      ? readCommand(state, { ...command, number: expectedNumber(state, values.by as PersonId) ?? 1 })
      : reading;
    const ready = checked.ok && (typed.entry === undefined || cited);
    const decision = ready ? decide(state, checked.value, { commandId: '', now, actor: account, cited }) : null;
    return { values, command, problems, decision, cited };
  }, [state, now, account, act, typed, paper, cited]);
}
