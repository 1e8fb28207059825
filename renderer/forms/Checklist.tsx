import type { ReactElement } from 'react';
import type { InForceItem } from '#shared/circulation/in-force';
import { useOffice } from '../api/desk-store';
import type { ControlProps } from './control-props';

/** Ticked one by one: there is no "all". */
export function Ticks({
  items,
  value,
  onChange,
  name,
}: Pick<ControlProps, 'value' | 'onChange' | 'name'> & { items: readonly InForceItem[] }): ReactElement[] {
  const ticked = Array.isArray(value) ? value : [];
  return items.map(({ key, text }) => (
    <label key={key} className="tick">
      <input
        type="checkbox"
        name={name}
        checked={ticked.includes(key)}
        onChange={({ target }) => onChange(target.checked ? [...ticked, key] : ticked.filter((other) => other !== key))}
      />
      {text}
    </label>
  ));
}

export function Checklist(props: ControlProps): ReactElement {
  const { state } = useOffice();
  const items = props.field.items?.(state) ?? [];
  return items.length ? <Ticks items={items} {...props} /> : <p>Nada: toda la línea está libre.</p>;
}
