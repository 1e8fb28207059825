import type { ReactElement } from 'react';
import { quantity } from '#shared/language/spanish';
import { directionFaced } from '#shared/line/fixed-signals';
import { SIGNAL_MARKS } from '#shared/line/line';
import { profileOf } from '#shared/line/profile';
import { type Drawing, outwards, Y } from '../panel/layout';

const PROFILE = { bottom: 50, height: 18 };

/** The fixed signals and the profile, which the desk's own panel leaves out. */
export function SurveyLayer({ drawing: { state, x } }: { drawing: Drawing }): ReactElement {
  const { line } = state;
  return (
    <g className="survey">
      <polyline
        points={profileOf(line)
          .map(({ pk, height }) => `${x(pk)},${PROFILE.bottom - height * PROFILE.height}`)
          .join(' ')}
      />
      {line.gradients.map(({ from, to, permille }) => (
        <text key={`${from}/${to}`} x={(x(from) + x(to)) / 2} y={PROFILE.bottom - PROFILE.height - 4}>
          {quantity(permille)}
        </text>
      ))}
      {line.signals.map((signal) => {
        const up = directionFaced(signal) > 0;
        const mark = SIGNAL_MARKS[signal.kind];
        return (
          <text
            key={Object.values(signal).join()}
            x={x(signal.pk) + (signal.kind === 'deferredStop' ? (up ? -8 : 8) : 0)}
            y={Y.track[signal.track] + outwards(signal.track) * (up ? 24 : 35) + 4}
          >
            {up ? `${mark}›` : `‹${mark}`}
          </text>
        );
      })}
    </g>
  );
}
