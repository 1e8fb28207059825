import type { ReactElement } from 'react';
import type { Typed } from '#shared/office/fields';
import { PASSING_CHECKS, PASSING_CONDITIONS, PRACTICE } from '#shared/signalling/passing';
import { Ticks } from '../forms/Checklist';

/** Ready-made conditions for a T.07, and what to make sure of first. */
export function PassingAid({ typed, onChange }: { typed: Typed; onChange: (typed: Typed) => void }): ReactElement {
  const add = (condition: string): void =>
    onChange({ ...typed, conditions: [typed.conditions, condition].filter(Boolean).join('; ') });
  const items = Object.entries(PASSING_CHECKS).map(([key, text]) => ({ key, text }));
  return (
    <fieldset className="notice passing" aria-label={PRACTICE}>
      <p className="quiet">{PRACTICE}</p>
      <div className="row">
        {PASSING_CONDITIONS.map((condition) => (
          <button key={condition} type="button" className="small" onClick={() => add(condition)}>
            + {condition}
          </button>
        ))}
      </div>
      <div className="row">
        <Ticks name="checks" items={items} value={typed.checks} onChange={(checks) => onChange({ ...typed, checks })} />
      </div>
    </fieldset>
  );
}
