import { listOf, withFullStop } from '../language/spanish';
import { formatPk } from '../line/pk';
import type { ActForm, Ruling } from '../office/act';
import type { Field, Typed } from '../office/fields';
import { type Party, sayParty } from '../people/person';
import { shortDate } from '../time/local-time';

export type FormulaPart = { words: string } | { blank: string };

export const partsOf = (formula: string): FormulaPart[] =>
  formula
    .split(/\{(\w+)\}/)
    .flatMap((part, index): FormulaPart[] => (index % 2 ? [{ blank: part }] : part ? [{ words: part }] : []));

export function sayValue(field: Field | undefined, value: unknown): string {
  if (!field || value === undefined) return '';
  if (field.control === 'pk') return formatPk(Number(value));
  if (field.control === 'date') return shortDate(String(value));
  if (field.control === 'flag') return value ? 'Sí' : 'No';
  if (field.control === 'number') return String(value).replace('.', ',');
  if (Array.isArray(value)) return value.length ? listOf(value) : 'ninguno';
  return field.options?.find((option) => option.value === value)?.label ?? String(value);
}

/** §4.2: a telefonema opens with its number and time, and ends with its signature. */
export function wordTelefonema(
  form: ActForm,
  values: Typed,
  ruling: Pick<Ruling, 'words' | 'remarks'>,
  heading: { number: number; time: string; signer: Party },
): string {
  const body = partsOf(form.formula ?? '')
    .map((part) =>
      'words' in part
        ? part.words
        : (ruling.words?.[part.blank] ?? sayValue(form.fields[part.blank], values[part.blank])),
    )
    .join('')
    .replace(/ {2,}/g, ' ')
    .trim();
  const sentences = [body, ...(ruling.remarks ?? [])].map(withFullStop).join(' ');
  return `Nº ${heading.number} a las ${heading.time}. ${sentences} Firmado ${sayParty(heading.signer)}`;
}

/** The formula as a paper form gives it. */
export function blankFormula(form: ActForm): string {
  const blankFor = (name: string): string => {
    const { options, answers } = form.fields[name] ?? {};
    if (answers) return name === 'limitation' ? `(${answers.some} ________)` : '________';
    if (name === 'cantons') return ' (o cantón ____)';
    if (name === 'cause' && !form.formula?.includes('por {cause}')) return ' (por ________)';
    return options && name !== 'track' ? `(${options.map(({ label }) => label).join(' / ')})` : '______';
  };
  const body = partsOf(form.formula ?? '').map((part) => ('words' in part ? part.words : blankFor(part.blank)));
  return `Nº ____ a las ____. ${body.join('')}. Firmado ________`;
}
