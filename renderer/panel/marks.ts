import { sayHold, sayPossession, sayRestriction } from '#shared/circulation/naming';
import { heldStretch, sayWhereabouts, trainsInside } from '#shared/circulation/whereabouts';
import { pointStretch, type Stretch, sayArea, sayPoint, stretchesOf } from '#shared/line/stretch';
import type { Ref } from '#shared/office/findings';
import type { State } from '#shared/office/state';
import { type Drawing, LANES, textWidth, visibleMiddle } from './layout';

/** Something that occupies or restricts a stretch, with its label at three lengths. */
export interface Mark {
  key: string;
  ref: Ref;
  shape: 'running' | 'stopped' | 'standing' | 'works' | 'blocked' | 'limit';
  tone: string;
  stretch: Stretch;
  labels: [full: string, short: string, shortest: string];
  description: string;
}

export function marksOf(state: State): Mark[] {
  const holds = state.holds.map((hold): Mark => {
    const newest = hold.authorities.at(-1);
    const short = `${hold.train} · ${newest ? `Nº ${newest.number}` : 'sin liberar'}`;
    return {
      key: `hold${hold.id}`,
      ref: `train:${hold.train}`,
      shape: newest ? 'running' : 'stopped',
      tone: 'train',
      stretch: heldStretch(hold),
      labels: [newest?.holder ? `${short} · ${newest.holder.name}` : short, short, hold.train],
      description: sayHold(hold),
    };
  });
  const possessions = state.possessions.flatMap((held) =>
    stretchesOf(held).map((stretch): Mark => {
      const short = `${held.kind === 'works' ? 'Trabajos' : 'Bloqueada'} · Nº ${held.number}`;
      const inside = trainsInside(state, held.id)
        .map((train) => ` · ${train}`)
        .join('');
      return {
        key: `held${held.id}/${stretch.track}`,
        ref: `possession:${held.id}`,
        shape: held.kind,
        tone: held.kind,
        stretch,
        labels: [`${short} · ${held.holder.name}${inside}`, short + inside, `Nº ${held.number}`],
        description: sayPossession(held),
      };
    }),
  );
  const standing = state.positions.flatMap(({ id, place, sightings }): Mark[] => {
    const train = { ref: `train:${id}`, shape: 'standing' } as const;
    const seen = sightings.map(
      (at): Mark => ({
        ...train,
        key: `seen${id}/${at.seq}/${at.pk}`,
        tone: 'danger',
        stretch: pointStretch(at),
        labels: [`¿${id}? sin aclarar`, `¿${id}?`, `¿${id}?`],
        description: `El tren ${id} se dio en ${sayPoint(at)}`,
      }),
    );
    if (place?.kind !== 'standing') return seen;
    const labels: Mark['labels'] = [`${id} ${place.parked ? 'estacionado' : 'detenido'}`, id, id];
    return [
      ...seen,
      {
        ...train,
        key: `standing${id}`,
        tone: 'train',
        stretch: pointStretch(place),
        labels,
        description: `El tren ${id} está ${sayWhereabouts(state, id)}`,
      },
    ];
  });
  const limitations = state.limitations.flatMap((limitation) =>
    stretchesOf(limitation).map((stretch): Mark => {
      const short = limitation.closed ? 'No apta' : limitation.kmh ? `${limitation.kmh} km/h` : 'Limitación';
      return {
        key: `limit${limitation.id}/${stretch.track}`,
        ref: `limitation:${limitation.id}`,
        shape: 'limit',
        tone: limitation.closed ? 'danger' : 'limit',
        stretch,
        labels: [short, short, short.split(' km')[0] ?? short],
        description: `Limitación en ${sayArea(limitation)}: ${sayRestriction(limitation)}`,
      };
    }),
  );
  return [...limitations, ...possessions, ...holds, ...standing];
}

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
