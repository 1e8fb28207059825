import type { Content } from 'pdfmake/interfaces';
import { marksOf } from '#shared/desk/marks';
import { trainsInZone } from '#shared/desk/occupancy';
import { quantity } from '#shared/language/spanish';
import { directionFaced } from '#shared/line/fixed-signals';
import { SIGNAL_MARKS } from '#shared/line/line';
import { formatPk } from '#shared/line/pk';
import { profileOf } from '#shared/line/profile';
import { scaleOf } from '#shared/line/scale';
import { extentOf, zoneNames, zoneSections } from '#shared/line/sections';
import { high, low, type Span } from '#shared/line/stretch';
import type { State } from '#shared/office/state';
import { Figure, TONES } from './drawing';
import { GREY, INK, RED, RULE, SHADE } from './pdf';

const Y = { track: { 1: 66, 2: 128 }, axis: 172, profileTop: 196, profileBottom: 226, height: 238 };
const MARGIN = 22;

interface Sketch {
  state: State;
  figure: Figure;
  x: (pk: number) => number;
}

const middle = ({ x }: Sketch, { from, to }: Span): number => (x(from) + x(to)) / 2;

function drawTrack(sketch: Sketch): void {
  const {
    state: { line },
    figure,
    x,
  } = sketch;
  for (const zone of zoneNames(line)) {
    const extent = extentOf(zoneSections(line, zone));
    if (!extent) continue;
    figure.box(x(extent.from), 0, x(extent.to) - x(extent.from), Y.axis - 8, SHADE);
    figure.text(middle(sketch, extent), 9, zone, { size: 8 });
  }
  for (const section of line.sections) {
    const y = Y.track[section.track];
    figure.line(
      [
        [x(section.from), y],
        [x(section.to), y],
      ],
      INK,
      section.kind === 'shunting' ? 0.8 : 2,
      section.kind === 'assembly' ? '4 2' : '',
    );
    for (const end of [section.from, section.to])
      figure.line([
        [x(end), y - 4],
        [x(end), y + 4],
      ]);
    if (section.kind !== 'shunting')
      figure.text(middle(sketch, section), y - 7, section.kind === 'canton' ? section.name : `ZM ${section.name}`, {
        size: 8,
      });
  }
  for (const [track, y] of Object.entries(Y.track))
    figure.text(0, y + 2, `Vía ${track}`, { fill: GREY, anchor: 'start' });
  for (const { from, to } of line.tunnels) figure.box(x(from), Y.track[1] - 5, x(to) - x(from), 10, 'none', GREY);
  for (const { track, pk, number } of line.turnouts) {
    figure.line([
      [x(pk), Y.track[track]],
      [x(pk) + 5, Y.track[track] - 6],
    ]);
    figure.text(x(pk) + 6, Y.track[track] - 8, number, { size: 6 });
  }
  for (const { track, pk } of [...line.stopSignals, ...line.derailers])
    figure.box(x(pk) - 2, Y.track[track] - 7, 4, 4, RED);
  for (const limit of line.speedLimits)
    figure.text(middle(sketch, limit), Y.track[limit.track] - 4, String(limit.kmh), { size: 6, fill: TONES.works });
}

/** Under the track: first row for trains towards higher pks, second for the others. */
function drawSignals({ state, figure, x }: Sketch): void {
  const placed: [number, number][] = [];
  for (const signal of state.line.signals) {
    const up = directionFaced(signal) > 0;
    let y = Y.track[signal.track] + (up ? 11 : 25);
    if (placed.some(([left, top]) => top === y && Math.abs(left - x(signal.pk)) < 11)) y += 6;
    placed.push([x(signal.pk), y]);
    figure.text(x(signal.pk), y, up ? `${SIGNAL_MARKS[signal.kind]}›` : `‹${SIGNAL_MARKS[signal.kind]}`, {
      size: 5.5,
      fill: GREY,
    });
  }
}

function drawPositions(sketch: Sketch): void {
  const { state, figure, x } = sketch;
  for (const [index, { stretch, tone, labels }] of marksOf(state).entries()) {
    const colour = TONES[tone as keyof typeof TONES] ?? (tone === 'limit' ? TONES.works : RED);
    figure.box(
      x(low(stretch)),
      Y.track[stretch.track] - 3,
      x(high(stretch)) - x(low(stretch)),
      6,
      colour,
      colour,
      0.45,
    );
    figure.text(
      middle(sketch, stretch),
      Y.track[stretch.track] - 18 - (index % (stretch.track === 1 ? 3 : 1)) * 8,
      labels[1],
      { fill: colour },
    );
  }
  for (const zone of zoneNames(state.line)) {
    const extent = extentOf(zoneSections(state.line, zone));
    if (extent) figure.text(middle(sketch, extent), 19, trainsInZone(state, zone).join(' '), { fill: TONES.train });
  }
}

function drawProfile(sketch: Sketch, limits: readonly number[]): void {
  const { state, figure, x } = sketch;
  for (const [index, pk] of limits.entries()) {
    figure.line(
      [
        [x(pk), Y.axis - 12],
        [x(pk), Y.axis - 6 + (index % 2) * 8],
      ],
      RULE,
    );
    figure.text(x(pk), Y.axis + (index % 2) * 8, formatPk(pk), { size: 6.5 });
  }
  figure.line(
    profileOf(state.line).map(({ pk, height }) => [x(pk), Y.profileBottom - height * (Y.profileBottom - Y.profileTop)]),
    INK,
    1,
  );
  figure.text(0, Y.profileTop - 5, 'Perfil (milésimas)', { fill: GREY, anchor: 'start' });
  for (const gradient of state.line.gradients)
    figure.text(middle(sketch, gradient), Y.height - 3, quantity(gradient.permille), { size: 6 });
}

/** Tracks, signals and profile, on the panel's own scale. */
export function lineSketch(state: State, width: number, withPositions: boolean): Content {
  const scale = scaleOf(state.line);
  const sketch = {
    state,
    figure: new Figure(width, Y.height),
    x: (pk: number) => MARGIN + scale.at(pk) * (width - 2 * MARGIN),
  };
  drawTrack(sketch);
  drawSignals(sketch);
  if (withPositions) drawPositions(sketch);
  drawProfile(sketch, scale.limits);
  return sketch.figure.content;
}
