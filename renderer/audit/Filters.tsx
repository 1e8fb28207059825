import type { ReactElement } from 'react';
import { queryFields } from '#shared/audit/query';
import { capitalise } from '#shared/language/spanish';
import { formatPk } from '#shared/line/pk';
import { saySection } from '#shared/line/sections';
import { ACTS, nameOfAct } from '#shared/office/catalogue';
import { CODES, type Code, nameOfCode } from '#shared/office/codes';
import type { Field, Option, Typed } from '#shared/office/fields';
import type { Problem } from '#shared/office/reading';
import type { State } from '#shared/office/state';
import { companiesIn } from '#shared/people/person';
import { FieldList } from '../forms/FieldList';
import { Problems } from '../forms/Verdict';

const oneOf = (field: Field, options: Option[]): Field => ({ ...field, control: 'choice', options });
const sorted = (options: Option[]): Option[] => options.toSorted((a, b) => a.label.localeCompare(b.label, 'es'));

interface Props {
  /** Of the register being searched, for its people and cantons. */
  state: State;
  values: Typed;
  problems: readonly Problem[];
  onChange: (change: Typed) => void;
}

export function Filters({ state, values, problems, onChange }: Props): ReactElement {
  const { text, from, to, book, act, train, person, company, track, fromPk, toPk, code } = queryFields;
  const sections = state.line.sections;
  const fields = {
    text,
    from,
    to,
    book,
    act: oneOf(
      act,
      Object.keys(ACTS).map((value) => ({ value, label: nameOfAct(value) })),
    ),
    code: oneOf(code, sorted((Object.keys(CODES) as Code[]).map((value) => ({ value, label: nameOfCode(value) })))),
    train: { ...train, control: 'text' as const },
    person: oneOf(person, sorted(state.people.map(({ id, name }) => ({ value: id, label: name })))),
    company: oneOf(
      company,
      companiesIn(state.people).map((value) => ({ value, label: value })),
    ),
    section: oneOf(
      { ...text, label: 'Cantón o zona' },
      sections.map((section, value) => ({ value, label: `${capitalise(saySection(section))}, vía ${section.track}` })),
    ),
    track,
    fromPk: { ...fromPk, control: 'text' as const },
    toPk: { ...toPk, control: 'text' as const },
  };
  const change = (changed: Typed): void => {
    const section = typeof changed.section === 'number' ? sections[changed.section] : undefined;
    // A metre in from each end leaves out what only touches the section.
    const range = {
      track: section?.track,
      fromPk: section && formatPk(section.from + 1),
      toPk: section && formatPk(section.to - 1),
    };
    onChange('section' in changed ? { ...changed, ...range } : changed);
  };
  return (
    <search className="card filters stack">
      <FieldList fields={fields} values={values} problems={problems} onChange={change} />
      <Problems fields={queryFields} values={values} problems={problems} onChange={onChange} />
    </search>
  );
}
