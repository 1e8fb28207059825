import type { ReactElement, ReactNode } from 'react';

interface Props<Item> {
  label: string;
  items: readonly Item[];
  columns: [title: string, cell: (item: Item) => ReactNode][];
  /** Said instead of an empty table. */
  empty: string;
  isSelected?: (item: Item) => boolean;
}

export function Table<Item>({ label, items, columns, empty, isSelected }: Props<Item>): ReactElement {
  if (!items.length) return <p className="quiet">{empty}</p>;
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {columns.map(([title]) => (
            <th key={title}>{title || <span className="unseen">Acciones</span>}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((item, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: rows hold no state of their own
          <tr key={index} className={isSelected?.(item) ? 'selected' : undefined}>
            {columns.map(([title, cell]) => (
              <td key={title}>{cell(item)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export const Facts = ({ facts }: { facts: [label: string, value: ReactNode][] }): ReactElement => (
  <dl className="facts">
    {facts.map(([label, value]) => (
      <div key={label}>
        <dt>{label}</dt>
        <dd>{value ?? '—'}</dd>
      </div>
    ))}
  </dl>
);

/** A titled card whose content scrolls, by keyboard too. */
export const Card = ({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}): ReactElement => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take focus
  <section className="card stack scroll" aria-label={title} tabIndex={0}>
    <header className="row">
      <h2>{title}</h2>
      <div className="row push">{actions}</div>
    </header>
    {children}
  </section>
);
