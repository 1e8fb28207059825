import { type KeyboardEvent, type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { ACTS } from '#shared/office/catalogue';
import { paperFields } from '#shared/office/command';
import type { Entry } from '#shared/office/entry';
import type { Fields, Typed } from '#shared/office/fields';
import type { Proposal } from '#shared/office/findings';
import { ApiError, messageOf } from '../api/client';
import { record, useOffice } from '../api/desk-store';
import { Fault } from '../ui/Fault';
import { FieldList, problemsUnder } from './FieldList';
import { Formula } from './Formula';
import type { Check, Draft } from './use-check';
import { Problems, Verdict } from './Verdict';

interface Props {
  draft: Draft;
  check: Check;
  onChange: (draft: Draft) => void;
  onRecorded: (entry: Entry) => void;
  /** Opens another act that would clear a refusal. */
  onCure: (cure: Proposal) => void;
  /** Takes the place of the fields, for an act with an editor of its own. */
  editor?: ReactNode;
  /** Help with filling it in, under the fields. */
  aid?: ReactNode;
  /** Further buttons. */
  children?: ReactNode;
}

function failureText(error: unknown): string {
  const code = error instanceof ApiError ? error.failure.code : 'internal';
  if (code === 'write-failed')
    return `NO ANOTADO. ${messageOf(error)} El formulario se conserva: reinténtelo, o siga en papel.`;
  if (code === 'unreachable')
    return 'El puesto no responde, y no se sabe si quedó anotado. Reinténtelo: no se anotará dos veces.';
  return messageOf(error);
}

function focusFirst(form: HTMLFormElement | null, selector: string): void {
  const controls = [...(form?.querySelectorAll<HTMLInputElement>(selector) ?? [])];
  (controls.find((control) => !control.value && control.type !== 'checkbox') ?? controls[0])?.focus();
}

/** The form of any act: checked as it is typed, and kept whatever goes wrong. */
export function ActForm({ draft, check, onChange, onRecorded, onCure, editor, aid, children }: Props): ReactElement {
  const { may } = useOffice();
  const form = ACTS[draft.act];
  const { values, problems, decision, cited } = check;
  const element = useRef<HTMLFormElement>(null);
  const sending = useRef(false);
  const [attempted, setAttempted] = useState(false);
  const [typingIn, setTypingIn] = useState('');
  const [failure, setFailure] = useState<string | null>(null);
  const [incompleteAtFirst] = useState(problems.length > 0 || form.way === 'note');

  useLayoutEffect(() => {
    focusFirst(element.current, incompleteAtFirst ? 'input, select, textarea' : '[type="submit"]');
    if (!element.current?.contains(document.activeElement)) focusFirst(element.current, '[type="submit"]');
  }, [incompleteAtFirst]);

  const change = (typed: Typed): void => onChange({ ...draft, typed: { ...draft.typed, ...typed } });
  const cure = (proposal: Proposal): void => {
    if (proposal.act === draft.act) {
      change(proposal.typed);
      focusFirst(element.current, '[type="submit"]');
    } else onCure(proposal);
  };

  async function submit(): Promise<void> {
    if (sending.current) return;
    setAttempted(true);
    if (problems.length) return void requestAnimationFrame(() => focusFirst(element.current, '[aria-invalid="true"]'));
    sending.current = true;
    setFailure(null);
    try {
      const entry = await record(check.command, draft.id);
      if (!entry.refusals) return onRecorded(entry);
      onChange({ ...draft, id: crypto.randomUUID() });
      setFailure(
        `No se ha ${form.way === 'sent' ? 'cursado, y no se ha gastado número' : 'anotado'}. ${entry.refusals[0]?.message ?? ''}`,
      );
    } catch (error) {
      setFailure(failureText(error));
    } finally {
      sending.current = false;
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    const onField =
      event.target instanceof HTMLElement && event.target.matches('input:not([type="file"]), select, textarea');
    // A key held down must not carry on from one telefonema into the next.
    if (event.repeat || onField) event.preventDefault();
    if (onField && !event.repeat) void submit();
  }

  const shown = problems.filter(({ missing, path }) => attempted || (!missing && path.at(-1) !== typingIn));
  const paper: Fields = form.way === 'sent' ? paperFields : { at: paperFields.at };
  const irregular = form.way !== 'note' && Boolean(decision?.entry.anomalies.length);
  return (
    <form
      ref={element}
      className="act-form grow"
      aria-label={form.title}
      noValidate
      onKeyDown={onKeyDown}
      onFocus={({ target }) => setTypingIn(target.getAttribute('name') ?? '')}
      onInput={() => setFailure(null)}
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <div className="scroll stack">
        {cited && <p className="notice">{cited.text}</p>}
        {draft.paper && (
          <FieldList
            fields={paper}
            values={draft.paper}
            problems={problemsUnder(shown, 'paper')}
            onChange={(typed) => onChange({ ...draft, paper: { ...draft.paper, ...typed } })}
          />
        )}
        {editor ??
          (form.formula ? (
            <Formula
              form={form}
              values={values}
              onChange={change}
              problems={shown}
              paper={draft.paper}
              words={decision?.words ?? {}}
              remarks={decision?.remarks ?? []}
            />
          ) : (
            <FieldList fields={form.fields} values={values} onChange={change} problems={shown} />
          ))}
        {aid}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take focus */}
      <div className="verdict scroll stack" role="status" aria-label="Comprobación" tabIndex={0}>
        <Problems
          fields={{ ...form.fields, paper: { ...paperFields.at, label: 'Papel', fields: paperFields } }}
          values={values}
          problems={shown}
          onChange={change}
        />
        {decision && <Verdict decision={decision} onCure={cure} />}
      </div>
      <Fault loud message={failure} />
      <div className="row">
        <button
          type="submit"
          className={decision?.refusals.length ? undefined : 'primary'}
          disabled={!may(...form.roles)}
        >
          {form.way === 'sent' && !draft.paper ? 'Cursar' : irregular ? 'Anotar con anomalías' : 'Anotar'}{' '}
          <kbd>Intro</kbd>
        </button>
        {children}
      </div>
    </form>
  );
}
