import { type ReactElement, useMemo, useState } from 'react';
import { proposeSignals } from '#shared/line/fixed-signals';
import { EMPTY_LINE, type Line, lineFields } from '#shared/line/line';
import { ACTS } from '#shared/office/catalogue';
import { paragraph, type Typed, toTyped } from '#shared/office/fields';
import { isRecord, readFields, sayProblem } from '#shared/office/reading';
import { initialState } from '#shared/office/state';
import { useOffice } from '../api/desk-store';
import { ActForm } from '../forms/ActForm';
import { FieldList, problemsUnder, Rows } from '../forms/FieldList';
import { DraftLine } from '../forms/list-controls';
import { type Draft, useCheck } from '../forms/use-check';
import { ListButtons } from '../lists/ListButtons';
import { Panel } from '../panel/Panel';
import { Card } from '../ui/Table';
import { useStored } from '../ui/use-stored';
import { SurveyLayer } from './SurveyLayer';

const REASON = { reason: paragraph('Qué cambia') };

type Part = keyof typeof lineFields;
const PARTS = Object.keys(lineFields) as Part[];

const rowsIn = (typed: Typed, part: Part): Typed[] => (Array.isArray(typed[part]) ? typed[part].filter(isRecord) : []);

/** The rows that can be read so far, so that the diagram follows the typing. */
const legibleLine = (typed: Typed): Line => ({
  ...EMPTY_LINE,
  ...Object.fromEntries(
    PARTS.map((part) => [
      part,
      rowsIn(typed, part).flatMap((row) => {
        const reading = readFields(lineFields[part].fields, row);
        return reading.ok ? [reading.value] : [];
      }),
    ]),
  ),
});

/** A new section starts where the last one ends, and is the kind that may follow it. */
const nextSection = (last: Typed | undefined): Typed => ({
  track: last?.track ?? 1,
  from: last?.to,
  kind: last?.kind === 'shunting' ? 'canton' : 'shunting',
});

export function LineEditor({ onClose }: { onClose: () => void }): ReactElement {
  const { state } = useOffice();
  const [fresh] = useState(
    (): Draft => ({
      id: crypto.randomUUID(),
      act: 'edition',
      typed: {
        line: toTyped(lineFields, state.line),
        after: state.edition?.number ?? 0,
        reason: state.edition ? '' : 'primera edición',
      },
    }),
  );
  const [draft, setDraft, forget] = useStored(`line:${state.register.id}`, fresh);
  const [part, setPart] = useState<Part>('sections');
  // The checks do not wait for the reason to be written.
  const check = useCheck(draft);
  const early = useCheck({ ...draft, typed: { ...draft.typed, reason: draft.typed.reason || '…' } });
  const typed = draft.typed.line as Typed;
  const line = useMemo(() => legibleLine(typed), [typed]);
  const drawn = useMemo(() => ({ ...initialState, line }), [line]);
  const change = (changed: Typed): void => setDraft({ ...draft, typed: { ...draft.typed, ...changed } });
  const setRows = (rows: Typed[]): void => change({ line: { ...typed, [part]: rows } });
  const leave = (): void => {
    forget();
    onClose();
  };
  const propose = (): void => {
    const signals = [...proposeSignals(line), ...line.signals.filter(({ kind }) => kind === 'limitWarning')];
    change({ line: { ...typed, signals: toTyped(lineFields, { ...line, signals }).signals } });
  };

  return (
    <DraftLine value={line}>
      <Panel layoutOnly state={drawn} overlay={(drawing) => <SurveyLayer drawing={drawing} />} />
      <div className="columns grow">
        <Card
          title="Borrador"
          actions={
            <>
              <select
                aria-label="Parte de la línea"
                value={part}
                onChange={({ target }) => setPart(target.value as Part)}
              >
                {PARTS.map((name) => (
                  <option key={name} value={name}>
                    {lineFields[name].label} ({rowsIn(typed, name).length})
                  </option>
                ))}
              </select>
              {part === 'sections' && <ListButtons name="sections" onRows={setRows} />}
              {part === 'signals' && (
                <button type="button" onClick={propose}>
                  Proponer las señales de §3.3
                </button>
              )}
            </>
          }
        >
          <Rows
            key={part}
            field={lineFields[part]}
            value={typed[part]}
            onChange={setRows}
            problems={problemsUnder(
              problemsUnder(
                check.problems.filter(({ missing }) => !missing),
                'line',
              ),
              part,
            )}
            nextRow={part === 'sections' ? nextSection : (last) => ({ track: last?.track ?? 1 })}
          />
        </Card>
        <section className="card stack" aria-label="Publicación">
          <ActForm
            draft={draft}
            check={{ ...check, decision: early.decision }}
            onChange={setDraft}
            onRecorded={leave}
            onCure={onClose}
            editor={
              <>
                <FieldList fields={REASON} values={draft.typed} onChange={change} />
                {early.problems[0]?.missing && (
                  <p className="quiet">{sayProblem(ACTS.edition.fields, early.problems[0])}</p>
                )}
              </>
            }
          >
            <button type="button" onClick={onClose}>
              Seguir más tarde
            </button>
            <button type="button" className="push" onClick={leave}>
              Descartar el borrador
            </button>
          </ActForm>
        </section>
      </div>
    </DraftLine>
  );
}
