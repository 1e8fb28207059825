import type { ReactElement } from 'react';
import { type Mark, marksOf } from '#shared/desk/marks';
import { trainsInZone } from '#shared/desk/occupancy';
import { extentOf, zoneNames, zoneSections } from '#shared/line/sections';
import {
  type Area,
  directionOf,
  high,
  low,
  PROTECTION_DISTANCE,
  type Stretch,
  stretchesOf,
  TRACKS,
} from '#shared/line/stretch';
import { type Label, placeLabels } from './labels';
import { box, type Drawing, LANE_HEIGHT, outwards, visibleMiddle, Y } from './layout';
import { Pickable } from './Pickable';

const CHIP = 32;

function arrow(drawing: Drawing, stretch: Stretch, half: number): string {
  const { x, width } = box(drawing, stretch, 12);
  const way = directionOf(stretch);
  return `M${way > 0 ? x : x + width} ${Y.track[stretch.track] - half}h${way * (width - 9)}v-4l${way * 9} ${half + 4}l${-way * 9} ${half + 4}v-4h${-way * (width - 9)}z`;
}

function Shape({ drawing, mark }: { drawing: Drawing; mark: Mark }): ReactElement {
  const { stretch, shape } = mark;
  const y = Y.track[stretch.track];
  if (shape === 'running' || shape === 'stopped') return <path className={shape} d={arrow(drawing, stretch, 4)} />;
  if (shape === 'standing')
    return <rect className="standing" x={drawing.x(stretch.from) - 5} y={y - 8} width={10} height={16} rx={2} />;
  if (shape === 'limit')
    return (
      <rect
        className="restriction"
        {...box(drawing, stretch, 5)}
        y={y - outwards(stretch.track) * 10 - 1.5}
        height={3}
      />
    );
  if (shape === 'emergency')
    return <rect className="stopped" {...box(drawing, stretch, 10)} y={y - 12} height={24} fillOpacity={0.5} />;
  const body = box(drawing, stretch, 6);
  const signals = [
    Math.min(drawing.x(low(stretch) - PROTECTION_DISTANCE), body.x - 3),
    Math.max(drawing.x(high(stretch) + PROTECTION_DISTANCE), body.x + body.width + 3),
  ];
  return (
    <>
      <rect className="possession" {...body} y={y - 8} height={16} fill={`url(#hatch-${shape})`} />
      {signals.map((at) => (
        <path key={at} className="protection" d={`M${at} ${y}l-3.5 ${outwards(stretch.track) * 12}h7z`} />
      ))}
    </>
  );
}

function Tag({ label, stretch }: { label: Label; stretch: Stretch }): ReactElement {
  const out = outwards(stretch.track);
  const y = Y.track[stretch.track] + out * (stretch.track === 1 ? 26 : 20) + out * label.lane * (LANE_HEIGHT - 2);
  return (
    <>
      <rect className="tag-box" x={label.left} y={y - 8} width={label.width} height={16} rx={3} />
      <text className="tag-text" x={label.left + label.width / 2} y={y + 4}>
        {label.text}
      </text>
    </>
  );
}

function ZoneTrains({ drawing, zone }: { drawing: Drawing; zone: string }): ReactElement[] {
  const { state, lit, onPick } = drawing;
  const extent = extentOf(zoneSections(state.line, zone));
  const middle = extent && visibleMiddle(drawing, extent);
  if (!extent || typeof middle !== 'number') return [];
  const trains = trainsInZone(state, zone);
  const perRow = Math.max(Math.floor(box(drawing, extent).width / CHIP), Math.ceil(trains.length / 3), 1);
  const rows = Math.ceil(trains.length / perRow);
  return trains.map((train, index) => {
    const row = Math.floor(index / perRow);
    const inRow = Math.min(perRow, trains.length - row * perRow);
    const [x, y] = [middle + ((index % perRow) - (inRow - 1) / 2) * CHIP, Y.middle + (row - (rows - 1) / 2) * 17];
    return (
      <Pickable
        key={train}
        className={`train ${lit.includes(`train:${train}`) ? 'lit' : ''}`}
        label={`Tren ${train} en ${zone}`}
        onPick={onPick && (() => onPick(`train:${train}`))}
      >
        <rect className="tag-box" x={x - 15} y={y - 8} width={30} height={16} rx={3} />
        <text className="tag-text" x={x} y={y + 4}>
          {train}
        </text>
      </Pickable>
    );
  });
}

/** Who holds what, and under which number. */
export function TrafficLayer({ drawing }: { drawing: Drawing }): ReactElement {
  const { state, lit, onPick } = drawing;
  const marks = marksOf(state);
  const labels = new Map(
    TRACKS.flatMap((track) => [
      ...placeLabels(
        drawing,
        marks.filter(({ stretch }) => stretch.track === track),
      ),
    ]),
  );
  return (
    <>
      <defs>
        {['works', 'blocked'].map((kind) => (
          <pattern
            key={kind}
            id={`hatch-${kind}`}
            className={kind}
            width={6}
            height={6}
            patternUnits="userSpaceOnUse"
            patternTransform="rotate(45)"
          >
            <rect className="hatch-ground" width={6} height={6} />
            <path className="hatch" d={kind === 'works' ? 'M3 0v6' : 'M3 0v6M0 3h6'} />
          </pattern>
        ))}
      </defs>
      {[...labels].map(([{ key, tone, stretch }, { anchor, lane }]) => (
        <path
          key={key}
          className={`leader ${tone}`}
          d={`M${anchor} ${Y.track[stretch.track]}v${outwards(stretch.track) * (20 + lane * (LANE_HEIGHT - 2))}`}
        />
      ))}
      {marks.map((mark) => {
        const label = labels.get(mark);
        return (
          <Pickable
            key={mark.key}
            className={`${mark.tone} ${lit.includes(mark.ref) ? 'lit' : ''}`}
            label={label ? `${label.text}. ${mark.description}` : mark.description}
            onPick={onPick && (() => onPick(mark.ref))}
          >
            <Shape drawing={drawing} mark={mark} />
            {label && <Tag label={label} stretch={mark.stretch} />}
          </Pickable>
        );
      })}
      {zoneNames(state.line).map((zone) => (
        <ZoneTrains key={zone} drawing={drawing} zone={zone} />
      ))}
    </>
  );
}

export interface Preview {
  area: Area;
  directed: boolean;
  refused: boolean;
}

/** The stretch that is being typed. */
export const PreviewLayer = ({ drawing, preview }: { drawing: Drawing; preview: Preview }): ReactElement => (
  <g className={`preview ${preview.refused ? 'danger' : 'clear'}`} data-testid="preview">
    {stretchesOf(preview.area).map((stretch) =>
      preview.directed && stretch.from !== stretch.to ? (
        <path key={stretch.track} d={arrow(drawing, stretch, 9)} />
      ) : (
        <rect key={stretch.track} {...box(drawing, stretch, 8)} y={Y.track[stretch.track] - 12} height={24} />
      ),
    )}
  </g>
);
