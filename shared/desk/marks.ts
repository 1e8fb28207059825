import { sayHold, sayNumber, sayPossession, sayRestriction } from '../circulation/naming';
import { heldStretch, sayWhereabouts, trainsInside } from '../circulation/whereabouts';
import { overlaps, pointStretch, type Stretch, sayArea, sayPoint, stretchesOf } from '../line/stretch';
import type { Ref } from '../office/findings';
import type { State } from '../office/state';

/** Something that occupies or restricts a stretch, with its label at three lengths. */
export interface Mark {
  key: string;
  ref: Ref;
  shape: 'running' | 'stopped' | 'standing' | 'works' | 'blocked' | 'limit' | 'emergency';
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
      const short = `${held.kind === 'works' ? 'Trabajos' : 'Bloqueada'} · ${sayNumber(held)}`;
      const inside = trainsInside(state, held.id)
        .map((train) => ` · ${train}`)
        .join('');
      return {
        key: `held${held.id}/${stretch.track}`,
        ref: `possession:${held.id}`,
        shape: held.kind,
        tone: held.kind,
        stretch,
        labels: [`${short} · ${held.holder.name}${inside}`, short + inside, sayNumber(held)],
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
  const emergencies = state.emergencies.flatMap((emergency) =>
    stretchesOf(emergency)
      .filter((stretch) => state.line.sections.some((section) => overlaps(section, stretch)))
      .map(
        (stretch): Mark => ({
          key: `emergency${emergency.id}/${stretch.track}`,
          ref: `emergency:${emergency.id}`,
          shape: 'emergency',
          tone: 'danger',
          stretch,
          labels: ['EMERGENCIA', 'EMERGENCIA', 'SOS'],
          description: `Emergencia en ${sayArea(emergency)}`,
        }),
      ),
  );
  return [...emergencies, ...limitations, ...possessions, ...holds, ...standing];
}
