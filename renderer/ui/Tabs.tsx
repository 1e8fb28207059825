import type { ReactElement } from 'react';

interface Props<Key extends string> {
  label: string;
  tabs: Partial<Record<Key, string>>;
  current: Key;
  onChange: (key: Key) => void;
}

export const Tabs = <Key extends string>({ label, tabs, current, onChange }: Props<Key>): ReactElement => (
  <fieldset className="row" aria-label={label}>
    {(Object.keys(tabs) as Key[]).map((key) => (
      <button key={key} type="button" aria-pressed={key === current} onClick={() => onChange(key)}>
        {tabs[key]}
      </button>
    ))}
  </fieldset>
);
