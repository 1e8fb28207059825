import { Fragment, type ReactElement } from 'react';
import { trainsInside } from '#shared/circulation/whereabouts';
import { typedPk } from '#shared/desk/suggestions';
import type { ActForm } from '#shared/office/act';
import type { Field, Typed } from '#shared/office/fields';
import { isRecord, type Problem } from '#shared/office/reading';
import type { State } from '#shared/office/state';
import { sayParty } from '#shared/people/person';
import { partsOf } from '#shared/telefonemas/wording';
import { timeAt } from '#shared/time/local-time';
import { useOffice } from '../api/desk-store';
import { Control } from './Control';
import { echoOf } from './echo';
import { FieldList, problemsUnder, Rows } from './FieldList';
import { Select } from './Select';

interface Props {
  form: ActForm;
  values: Typed;
  onChange: (change: Typed) => void;
  problems: readonly Problem[];
  /** What the rules put in the blanks that are not fields, and after the formula. */
  words: Record<string, string>;
  remarks: readonly string[];
  /** The number and time of one that is being copied from paper. */
  paper: Typed | undefined;
}
type BlankProps = Pick<Props, 'values' | 'onChange' | 'problems'> & { name: string; field: Field };

/** A row for each train inside, with its pk left for the holder to give. */
function rowsToAccountFor(state: State, values: Typed): Typed[] {
  const blocked = state.possessions.find(
    (held) =>
      held.kind === 'blocked' && held.from === typedPk(values.from) && held.tracks.join() === String(values.tracks),
  );
  const rows = blocked
    ? trainsInside(state, blocked.id).map((train) => ({
        train,
        track: blocked.tracks.length === 1 ? blocked.tracks[0] : undefined,
      }))
    : [];
  return rows.length ? rows : [{}];
}

/** A blank with no default: none or some, and then which. */
function Question({ name, field, values, onChange, problems }: BlankProps): ReactElement {
  const { state } = useOffice();
  const value = values[name];
  const own = problemsUnder(problems, name);
  const set = (typed: unknown): void => onChange({ [name]: typed });
  const answers = { none: null, some: field.control === 'rows' ? rowsToAccountFor(state, values) : {}, '': undefined };
  const choices = Object.entries(field.answers ?? {}).map(([answer, label]) => ({ value: answer, label }));
  return (
    <>
      <span className="blank">
        <Select
          field={{ ...field, schema: field.schema.nonoptional().refine(() => false) }}
          name={name}
          siblings={values}
          choices={choices}
          invalid={own.some(({ path }) => !path.length)}
          value={value === undefined ? '' : value === null ? 'none' : 'some'}
          onChange={(answer) => set(answers[answer as keyof typeof answers])}
        />
        <span className="echo">{value === undefined && field.label.toLowerCase()}</span>
      </span>
      {Array.isArray(value) && (
        <div className="parts">
          <Rows field={field} value={value} problems={own} onChange={(rows) => set(rows.length ? rows : null)} />
        </div>
      )}
      {isRecord(value) && (
        <div className="parts">
          <FieldList
            fields={field.fields ?? {}}
            values={value}
            problems={own}
            onChange={(change) => set({ ...value, ...change })}
          />
        </div>
      )}
    </>
  );
}

function Blank(props: BlankProps): ReactElement | null {
  const { state } = useOffice();
  const { name, field, values, onChange, problems } = props;
  if (field.answers) return <Question {...props} />;
  if (field.when && !field.when(values, state)) return null;
  return (
    <>
      {field.when && ' por '}
      <span className={`blank ${field.control}`}>
        <Control
          field={field}
          name={name}
          value={values[name]}
          siblings={values}
          invalid={problemsUnder(problems, name).length > 0}
          onChange={(typed) => onChange({ [name]: typed })}
        />
        <span className="echo">
          {echoOf(state, name, field, values) || (values[name] === undefined && field.label.toLowerCase())}
        </span>
      </span>
    </>
  );
}

/** The telefonema itself, with its blanks, large enough to read aloud. */
export function Formula({ form, words, remarks, paper, ...blanks }: Props): ReactElement {
  const { state, now } = useOffice();
  const parts = partsOf(form.formula ?? '');
  const blank = (name: string, otherwise: string): ReactElement | string => {
    const field = form.fields[name];
    return field ? <Blank name={name} field={field} {...blanks} /> : otherwise;
  };
  const spoken = new Set(['number', 'by', ...parts.flatMap((part) => ('blank' in part ? part.blank : []))]);
  const unspoken = Object.entries(form.fields).filter(([name]) => !spoken.has(name));
  const besides = <FieldList fields={Object.fromEntries(unspoken)} {...blanks} />;
  return (
    <>
      {form.way === 'sent' && besides}
      <div className="formula">
        Nº {blank('number', String(paper ? paper.number || '__' : state.nextNumber))} a las{' '}
        {paper ? String(paper.at ?? '').slice(11, 16) || '__:__' : timeAt(now, state.office.timeZone)}.{' '}
        {parts.map((part, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a formula's parts never move
          <Fragment key={index}>
            {'words' in part
              ? part.words
              : blank(part.blank, words[part.blank] ?? (part.blank === 'cantons' ? '' : '____'))}
          </Fragment>
        ))}
        . {remarks.map((remark) => `${remark}. `)}Firmado{' '}
        {blank('by', state.duty && !paper?.chief ? sayParty(state.duty.chief) : '____')}
      </div>
      {form.way === 'received' && besides}
    </>
  );
}
