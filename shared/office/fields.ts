import { z } from 'zod';
import { pkSchema } from '../line/pk';
import { isDay } from '../time/local-time';
import { personId, trainCode, vehicleId } from './ids';
import type { State } from './state';

export type Control =
  | 'text'
  | 'paragraph'
  | 'password'
  | 'number'
  | 'pk'
  | 'date'
  | 'time'
  | 'datetime'
  | 'choice'
  | 'flag'
  | 'tracks'
  | 'train'
  | 'trains'
  | 'person'
  | 'signer'
  | 'vehicle'
  | 'zone'
  | 'turnouts'
  | 'photos'
  | 'office'
  | 'checklist'
  | 'composition'
  | 'company'
  | 'group'
  | 'rows'
  | 'hidden';

/** What a user has typed into a form, before it is read. */
export type Typed = Record<string, unknown>;

export interface Option {
  value: string | number | boolean;
  label: string;
}

/** One datum of an act: how it is read, what it is called, and which control asks for it. */
export interface Field<Schema extends z.ZodType = z.ZodType> {
  schema: Schema;
  label: string;
  control: Control;
  options?: Option[];
  /** The parts of a group, or the columns of rows. */
  fields?: Fields;
  /** On the desk the field has no default: the chief picks one of these two answers. */
  answers?: { none: string; some: string };
  /** The lines of a checklist. */
  items?: (state: State) => { key: string; text: string }[];
  /** The form asks for the field only while this holds. */
  when?: (typed: Typed, state: State) => boolean;
}
export type Fields = Record<string, Field>;
type Shape<F extends Fields> = { [Name in keyof F]: F[Name]['schema'] };
export type Values<F extends Fields> = z.output<z.ZodObject<Shape<F>>>;

export const MAX_TEXT = 200;
const MAX_PARAGRAPH = 2000;
/** The lists are part of the state, which every screen receives whole. */
const MAX_ROWS = 5000;

export const objectOf = <F extends Fields>(fields: F): z.ZodObject<Shape<F>> =>
  z.object(Object.fromEntries(Object.entries(fields).map(([name, { schema }]) => [name, schema])) as Shape<F>);

const field = <Schema extends z.ZodType>(control: Control, label: string, schema: Schema): Field<Schema> => ({
  control,
  label,
  schema,
});

const oneLine = (max: number): z.ZodString =>
  z
    .string()
    .overwrite((value) =>
      value
        .toWellFormed()
        .normalize('NFC')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim(),
    )
    .min(1, 'Falta este dato.')
    .max(max, `El texto es demasiado largo: caben ${max} caracteres.`);

const numeric = (target: z.ZodNumber) =>
  z.codec(z.union([z.string(), z.number()]), target, {
    decode(value, context) {
      if (typeof value === 'number') return value;
      if (/^\s*-?\d+([.,]\d+)?\s*$/.test(value)) return Number(value.replace(',', '.'));
      context.issues.push({ code: 'custom', input: value, message: `«${value.slice(0, 30)}» no es un número.` });
      return z.NEVER;
    },
    encode: (value) => String(value).replace('.', ','),
  });

function between(min: number, max: number): z.ZodNumber {
  const message = `Debe estar entre ${min} y ${max}.`.replace(/(\d)\.(\d)/g, '$1,$2');
  return z.number().min(min, message).max(max, message);
}

const trackSchema = z.literal([1, 2], { error: ({ input }) => (input === undefined ? undefined : 'La vía es 1 o 2.') });
const distinct = (items: unknown[]): boolean => new Set(items).size === items.length;
const setOf = <Item extends z.ZodType>(item: Item, min: number): z.ZodArray<Item> =>
  z.array(item).min(min, 'Falta este dato.').max(100).refine(distinct, 'Hay un elemento repetido.');

export const text = (label: string) => field('text', label, oneLine(MAX_TEXT));
export const company = (label = 'Empresa') => field('company', label, oneLine(MAX_TEXT));
export const paragraph = (label: string) => field('paragraph', label, oneLine(MAX_PARAGRAPH));
export const decimal = (label: string, min: number, max: number) => field('number', label, numeric(between(min, max)));
export const integer = (label: string, min: number, max: number) =>
  field('number', label, numeric(between(min, max).int('Debe ser un número entero.')));
export const speed = (label: string) => integer(label, 1, 400);
export const pk = (label: string) => field('pk', label, pkSchema);
export const date = (label: string) =>
  field('date', label, z.string().refine(isDay, 'Escriba la fecha como 10/03/2026.'));
export const time = (label: string) =>
  field('time', label, z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'Escriba la hora como 07:30.'));
const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-][01]\d:[0-5]\d)?$/;
export const dateTime = (label: string) =>
  field(
    'datetime',
    label,
    z
      .string()
      .refine(
        (text) => isDay(DATE_AND_TIME.exec(text)?.[1] ?? ''),
        'Escriba la fecha y la hora como 10/03/2026 07:30.',
      ),
  );
export const flag = (label: string, initial = false) => field('flag', label, z.boolean().default(initial));
export const train = (label = 'Tren') => field('train', label, trainCode);
export const trains = (label: string) => field('trains', label, setOf(trainCode, 0));
export const person = (label: string) => field('person', label, personId);
export const vehicle = (label = 'Vehículo') => field('vehicle', label, vehicleId);
export const vehicles = (label: string) => field('composition', label, setOf(vehicleId, 0));
export const office = (label: string) => field('office', label, oneLine(MAX_TEXT));
export const zone = (label: string) => field('zone', label, oneLine(MAX_TEXT));
export const turnouts = (label: string) => field('turnouts', label, setOf(oneLine(20), 1));
export const photos = (label: string) => field('photos', label, setOf(z.hash('sha256'), 0).default([]));
export const checklist = (label: string) => field('checklist', label, z.array(z.string().max(400)).default([]));
export const entry = (label: string) => field('hidden', label, z.number().int().positive());
export const hidden = <Schema extends z.ZodType>(label: string, schema: Schema) => field('hidden', label, schema);

/** Someone on the list, by id, or a caller who is not, by name and company. */
export const signer = (label: string) =>
  field('signer', label, z.union([personId, z.object({ name: oneLine(MAX_TEXT), company: oneLine(MAX_TEXT) })]));

export const track = (label = 'Vía'): Field<typeof trackSchema> => ({
  ...field('choice', label, trackSchema),
  options: [1, 2].map((value) => ({ value, label: String(value) })),
});
export const tracks = (label = 'Vía') =>
  field(
    'tracks',
    label,
    setOf(trackSchema, 1).overwrite((list) => list.toSorted()),
  );

export const choice = <Key extends string>(label: string, labels: Record<Key, string>) => ({
  ...field('choice', label, z.enum(Object.keys(labels) as [Key, ...Key[]])),
  options: Object.entries<string>(labels).map(([value, name]) => ({ value, label: name })),
});

/** A yes or no with no default. */
export const either = (label: string, yes: string, no: string): Field<z.ZodBoolean> => ({
  ...field('choice', label, z.boolean()),
  options: [
    { value: true, label: yes },
    { value: false, label: no },
  ],
});

export const group = <F extends Fields>(label: string, fields: F) => ({
  ...field('group', label, objectOf(fields)),
  fields,
});
export const rows = <F extends Fields>(label: string, fields: F) => ({
  ...field(
    'rows',
    label,
    z.array(objectOf(fields)).max(MAX_ROWS, `En un asiento caben ${MAX_ROWS} filas: hágalo por partes.`).default([]),
  ),
  fields,
});

export const optional = <Schema extends z.ZodType>(inner: Field<Schema>): Field<z.ZodOptional<Schema>> => ({
  ...inner,
  schema: inner.schema.optional(),
});
export const withDefault = <Schema extends z.ZodType>(
  inner: Field<Schema>,
  value: z.core.util.NoUndefined<z.output<Schema>>,
): Field<z.ZodDefault<Schema>> => ({ ...inner, schema: inner.schema.default(value) });

/** A stored value as a form would hold it, so that it can be edited. */
export const toTyped = <F extends Fields>(fields: F, value: Values<F>): Typed =>
  z.encode(objectOf(fields), value) as Typed;
