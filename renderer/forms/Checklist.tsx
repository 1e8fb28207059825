import type { ReactElement } from 'react';
import { useOffice } from '../api/desk-store';
import type { ControlProps } from './control-props';

/** Ticked one by one: there is no "all". */
export function Checklist({ field, value, onChange, name }: ControlProps): ReactElement {
  const { state } = useOffice();
  const items = field.items?.(state) ?? [];
  const ticked = Array.isArray(value) ? value : [];
  if (!items.length) return <p>Nada: toda la línea está libre.</p>;
  return (
    <>
      {items.map(({ key, text }) => (
        <label key={key} className="tick">
          <input
            type="checkbox"
            name={name}
            checked={ticked.includes(key)}
            onChange={({ target }) =>
              onChange(target.checked ? [...ticked, key] : ticked.filter((other) => other !== key))
            }
          />
          {text}
        </label>
      ))}
    </>
  );
}
