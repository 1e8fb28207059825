import { type InputHTMLAttributes, type ReactElement, useState } from 'react';

const PLACEHOLDERS = { date: 'dd/mm/aaaa', time: 'hh:mm', datetime: 'dd/mm/aaaa hh:mm' };
const padded = (digits: string): string => digits.padStart(2, '0');

const toIso = (typed: string): string =>
  typed
    .trim()
    .replace(
      /^(\d{1,2})[/.-](\d{1,2})[/.-](\d{4})\b/,
      (_, day, month, year) => `${year}-${padded(month)}-${padded(day)}`,
    )
    .replace(/(^| +)(\d{1,2})[:.]?(\d\d)$/, (_, space, hour, minute) => `${space && 'T'}${padded(hour)}:${minute}`);

const fromIso = (iso: string): string => iso.replace(/^(\d{4})-(\d\d)-(\d\d)/, '$3/$2/$1').replace(/T(?=\d)/, ' ');

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange'> {
  kind: keyof typeof PLACEHOLDERS;
  /** ISO once it can be read; until then, what was typed. */
  value: string;
  onChange: (value: string) => void;
}

/** Day first and 24 hours on any computer. The browser's own date field follows the system's language instead. */
export function DateInput({ kind, value, onChange, ...input }: Props): ReactElement {
  const [typed, setTyped] = useState('');
  return (
    <input
      {...input}
      autoComplete="off"
      size={PLACEHOLDERS[kind].length}
      placeholder={PLACEHOLDERS[kind]}
      value={toIso(typed) === value ? typed : fromIso(value)}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(toIso(target.value));
      }}
    />
  );
}
