import type { Mark } from '#shared/desk/marks';
import { type Drawing, LANES, textWidth, visibleMiddle } from './layout';

export interface Label {
  text: string;
  /** Where its leader meets the track. */
  anchor: number;
  left: number;
  width: number;
  lane: number;
}

function pack(drawing: Drawing, marks: readonly Mark[], length: number): Map<Mark, Label> {
  const ends: number[] = [];
  const inView = marks.flatMap((mark) => {
    const anchor = visibleMiddle(drawing, mark.stretch);
    const text = mark.labels[length] ?? '';
    const width = textWidth(text) + 8;
    return anchor === null
      ? []
      : [{ mark, text, anchor, width, left: Math.max(2, Math.min(anchor - width / 2, drawing.width - width - 2)) }];
  });
  return new Map(
    inView
      .sort((a, b) => a.left - b.left)
      .flatMap(({ mark, ...label }): [Mark, Label][] => {
        const lane = Array.from({ length: LANES }, (_, index) => index).find(
          (index) => (ends[index] ?? -9) + 3 < label.left,
        );
        if (lane === undefined) return [];
        ends[lane] = label.left + label.width;
        return [[mark, { ...label, lane }]];
      }),
  );
}

/** The longest labels with which all the marks of one track fit in its lanes. Zooming in makes room. */
export function placeLabels(drawing: Drawing, marks: readonly Mark[]): Map<Mark, Label> {
  const inView = marks.filter((mark) => visibleMiddle(drawing, mark.stretch) !== null).length;
  const attempts = [0, 1, 2].map((length) => pack(drawing, marks, length));
  return attempts.find((placed) => placed.size === inView) ?? attempts[2] ?? new Map();
}
