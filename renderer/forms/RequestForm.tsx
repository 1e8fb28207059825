import { type ReactElement, type ReactNode, useState } from 'react';
import type { Fields, Typed } from '#shared/office/fields';
import { type Problem, readFields } from '#shared/office/reading';
import { messageOf } from '../api/client';
import { FieldList } from './FieldList';
import { Problems } from './Verdict';

interface Props {
  label: string;
  fields: Fields;
  initial?: Typed;
  send: (typed: Typed) => Promise<unknown>;
  children?: ReactNode;
}

/** A form for something that is asked of the office but is not an act. It is never stored: it may hold a password. */
export function RequestForm({ label, fields, initial = {}, send, children }: Props): ReactElement {
  const [typed, setTyped] = useState(initial);
  const [problems, setProblems] = useState<Problem[]>([]);
  const [busy, setBusy] = useState(false);
  const change = (changed: Typed): void => setTyped({ ...typed, ...changed });

  async function submit(): Promise<void> {
    const reading = readFields(fields, typed);
    setProblems(reading.ok ? [] : reading.problems);
    if (!reading.ok || busy) return;
    setBusy(true);
    await send(typed).catch((error) => setProblems([{ path: [], message: messageOf(error), missing: false }]));
    setBusy(false);
  }

  return (
    <form
      className="stack"
      aria-label={label}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <FieldList fields={fields} values={typed} onChange={change} problems={problems} />
      {problems.length > 0 && (
        <div role="alert">
          <Problems fields={fields} values={typed} problems={problems} onChange={change} />
        </div>
      )}
      <div className="row">
        <button type="submit" className="primary" aria-busy={busy}>
          {label}
        </button>
        {children}
      </div>
    </form>
  );
}
