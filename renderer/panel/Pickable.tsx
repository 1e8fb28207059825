import type { ReactElement, ReactNode } from 'react';

interface Props {
  label: string;
  className: string;
  onPick: (() => void) | undefined;
  children: ReactNode;
}

/** A part of a drawing that opens something, by mouse or keyboard. */
export function Pickable({ label, className, onPick, children }: Props): ReactElement {
  const role = onPick
    ? {
        role: 'button',
        tabIndex: 0,
        onClick: onPick,
        onKeyUp: ({ key }: { key: string }) => (key === 'Enter' || key === ' ') && onPick(),
      }
    : { role: 'img' };
  return (
    <g className={className} aria-label={label} {...role}>
      <title>{label}</title>
      {children}
    </g>
  );
}
