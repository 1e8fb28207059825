import './forms.css';
import type { ReactElement } from 'react';
import type { Field, Fields, Typed } from '#shared/office/fields';
import { isRecord, type Problem } from '#shared/office/reading';
import { useOffice } from '../api/desk-store';
import { Control } from './Control';
import { echoOf } from './echo';

interface Props {
  fields: Fields;
  values: Typed;
  onChange: (change: Typed) => void;
  problems?: readonly Problem[];
}

export const problemsUnder = (problems: readonly Problem[] | undefined, step: string | number): Problem[] =>
  (problems ?? [])
    .filter(({ path }) => path[0] === step)
    .map((problem) => ({ ...problem, path: problem.path.slice(1) }));

interface RowsProps {
  field: Field;
  value: unknown;
  onChange: (rows: Typed[]) => void;
  problems?: readonly Problem[];
  /** What a new row starts with, given the one before. */
  nextRow?: (last: Typed | undefined) => Typed;
}

/** A list typed as a table. */
export function Rows({ field, value, onChange, problems, nextRow }: RowsProps): ReactElement {
  const rows = Array.isArray(value) ? value.filter(isRecord) : [];
  const columns = Object.entries(field.fields ?? {}).filter(([, column]) => column.control !== 'hidden');
  const add = (button: HTMLElement): void => {
    onChange([...rows, nextRow?.(rows.at(-1)) ?? {}]);
    const list = button.closest('.rows');
    requestAnimationFrame(() => list?.querySelector<HTMLElement>('tbody tr:last-child :is(input, select)')?.focus());
  };
  return (
    <div className="rows">
      {rows.length > 0 && (
        <table aria-label={field.label}>
          <thead>
            <tr>
              {columns.map(([name, { label }]) => (
                <th key={name}>{label}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: a row being typed has no identity but its place
              <tr key={index}>
                {columns.map(([name, column]) => (
                  <td key={name}>
                    <Control
                      field={column}
                      name={name}
                      label={`${column.label}, fila ${index + 1}`}
                      value={row[name]}
                      siblings={row}
                      invalid={problemsUnder(problemsUnder(problems, index), name).length > 0}
                      onChange={(typed) => onChange(rows.with(index, { ...row, [name]: typed }))}
                    />
                  </td>
                ))}
                <td>
                  <button
                    type="button"
                    className="small"
                    aria-label={`Quitar la fila ${index + 1}`}
                    onClick={() => onChange(rows.toSpliced(index, 1))}
                  >
                    Quitar
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <button type="button" className="small" onClick={({ currentTarget }) => add(currentTarget)}>
        Añadir fila
      </button>
    </div>
  );
}

/** The characters of a choice that one column of a form has room for. */
const FITS_A_COLUMN = 20;

function widthOf({ control, options }: Field): string {
  if (control === 'paragraph') return 'whole';
  const longChoice = options?.some(({ label }) => label.length > FITS_A_COLUMN);
  return control === 'person' || control === 'signer' || longChoice ? 'double' : '';
}

function LabelledField({
  name,
  field,
  values,
  onChange,
  problems,
}: Omit<Props, 'fields'> & { name: string; field: Field }): ReactElement {
  const { state } = useOffice();
  const { control, label } = field;
  const value = values[name];
  const own = problemsUnder(problems, name);
  const set = (typed: unknown): void => onChange({ [name]: typed });
  const input = (
    <Control field={field} name={name} value={value} siblings={values} invalid={own.length > 0} onChange={set} />
  );

  if (['rows', 'group', 'checklist', 'photos', 'composition'].includes(control)) {
    const parts = isRecord(value) ? value : {};
    return (
      <fieldset className="field whole">
        <legend>{control === 'group' ? <strong>{label}</strong> : label}</legend>
        {control === 'rows' && <Rows field={field} value={value} onChange={set} problems={own} />}
        {control === 'group' && (
          <FieldList
            fields={field.fields ?? {}}
            values={parts}
            problems={own}
            onChange={(change) => set({ ...parts, ...change })}
          />
        )}
        {control !== 'rows' && control !== 'group' && input}
      </fieldset>
    );
  }
  if (control === 'flag') {
    return (
      // biome-ignore lint/a11y/noLabelWithoutControl: the control is inside
      <label className="tick">
        {input}
        {label}
      </label>
    );
  }
  const echo = echoOf(state, name, field, values);
  return (
    <div className={`field ${widthOf(field)}`}>
      <span className="label" aria-hidden>
        {label} {echo && <span className="echo">· {echo}</span>}
      </span>
      {input}
    </div>
  );
}

/** Fields with their labels, for whatever is not a blank of a formula. */
export function FieldList({ fields, ...form }: Props): ReactElement | null {
  const { state } = useOffice();
  const shown = Object.entries(fields).filter(
    ([, { control, when }]) => control !== 'hidden' && (when?.(form.values, state) ?? true),
  );
  if (!shown.length) return null;
  return (
    <div className="fields">
      {shown.map(([name, field]) => (
        <LabelledField key={name} name={name} field={field} {...form} />
      ))}
    </div>
  );
}
