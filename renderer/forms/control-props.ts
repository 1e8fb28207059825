import type { Field, Typed } from '#shared/office/fields';

export interface ControlProps {
  field: Field;
  name: string;
  value: unknown;
  onChange: (value: unknown) => void;
  /** The other values of the same form or row. */
  siblings: Typed;
  invalid?: boolean;
  /** Where the field's own label would not tell it from its neighbours. */
  label?: string;
}

export const attributesOf = ({
  field,
  name,
  invalid,
  label,
}: ControlProps): { name: string; 'aria-label': string; 'aria-invalid': boolean } => ({
  name,
  'aria-label': label ?? field.label,
  'aria-invalid': invalid ?? false,
});

export const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';
