import type { ReactElement } from 'react';
import { attributesOf, type ControlProps } from './control-props';

export interface Choice {
  value: unknown;
  label: string;
}

/** A native list: it opens with the keyboard and jumps to what is typed. */
export function Select({ choices, ...props }: ControlProps & { choices: readonly Choice[] }): ReactElement {
  const { field, value, onChange } = props;
  const keyOf = (of: unknown): string => (typeof of === 'string' ? of : (JSON.stringify(of) ?? ''));
  const shown = keyOf(value ?? field.schema.safeParse(undefined).data ?? '');
  return (
    <select
      {...attributesOf(props)}
      value={choices.some((choice) => keyOf(choice.value) === shown) ? shown : ''}
      onChange={({ target }) => onChange(choices.find((choice) => keyOf(choice.value) === target.value)?.value ?? '')}
    >
      {field.schema.safeParse(undefined).data === undefined && <option value="">…</option>}
      {choices.map((choice) => (
        <option key={keyOf(choice.value)} value={keyOf(choice.value)}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}
