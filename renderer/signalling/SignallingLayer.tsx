import type { ReactElement } from 'react';
import { formatPk } from '#shared/line/pk';
import {
  type Element,
  type ElementKind,
  isBalise,
  isSignal,
  STATUSES,
  sayElement,
} from '#shared/signalling/installation';
import { type Drawing, Y } from '../panel/layout';
import { Pickable } from '../panel/Pickable';

/** Drawn for a train that runs to the right. */
const GLYPHS: Partial<Record<ElementKind, string>> = {
  board: 'M-4 -4h8v8h-8zM-2 -2l4 2l-4 2',
  toe: 'M-4 3h8l0 -6z',
  fouling: 'M-4 -2h8v4h-8z',
  derailer: 'M-4 4l4 -8l4 8z',
  buffer: 'M4 -5h-4v10h4',
};
const SIGNAL = 'M-6 -3v6m0 -3h4a4 4 0 1 1 0 0.1';
const BALISE = 'M0 -4l4 4l-4 4l-4 -4z';

const TONES = { off: 'free', test: 'warning', service: 'clear' };

/** Sidings share the row under track 2. Status shows by fill as well as by colour: hollow, pale, solid. */
export function SignallingLayer({
  drawing: { state, x },
  onPick,
}: {
  drawing: Drawing;
  onPick: (element: Element) => void;
}): ReactElement[] {
  const named: [x: number, y: number][] = [];
  return state.elements.map((element) => {
    const { id, kind, track, pk, to, facing, status, doubt } = element;
    const row = track === 1 ? 42 : track === 2 ? Y.track[2] + 40 : Y.track[2] + 54;
    const y =
      to === undefined
        ? row + (isSignal(kind) || kind === 'board' ? 0 : 9)
        : Y.track[track === 1 ? 1 : 2] + (track === 1 ? -16 : track === 2 ? 12 : 62);
    const hasRoom =
      (isSignal(kind) || kind === 'board') && named.every(([left, top]) => top !== y || Math.abs(left - x(pk)) > 34);
    if (hasRoom) named.push([x(pk), y]);
    const glyph =
      to === undefined
        ? (GLYPHS[kind] ?? (isBalise(kind) ? BALISE : SIGNAL))
        : `M1 -2H${Math.max(3, x(to) - x(pk) - 1)}v4H1z`;
    return (
      <Pickable
        key={id}
        className={`element ${status} ${doubt ? 'danger' : TONES[status]}`}
        label={`${sayElement(element)}, pk ${formatPk(pk)}: ${doubt ?? STATUSES[status].toLowerCase()}`}
        onPick={() => onPick(element)}
      >
        <path transform={`translate(${x(pk)} ${y}) scale(${facing === 'down' ? -1 : 1} 1)`} d={glyph} />
        {hasRoom && (
          <text x={x(pk)} y={y - 7}>
            {id}
            {doubt && '?'}
          </text>
        )}
      </Pickable>
    );
  });
}
