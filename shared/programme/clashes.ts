import { hasPlainTrack } from '../line/sections';
import { areasOverlap, common, directionOf, lengthOf, stretchesOf, touches } from '../line/stretch';
import { type Finding, finding } from '../office/findings';
import type { State } from '../office/state';
import { coincides, type Planned, sayPlanned } from './item';
import { MAX_WORKS_LENGTH } from './rules';

function reason({ line }: State, a: Planned, b: Planned): string | undefined {
  const kinds = [a.kind, b.kind];
  const shared = a.trains?.find((train) => b.trains?.includes(train));
  if (shared) return `el tren ${shared} no puede estar en los dos`;
  if (kinds.includes('turnout')) {
    const meet = stretchesOf(a).some((one) => stretchesOf(b).some((other) => touches(one, other)));
    return meet && (kinds.includes('train') || a.kind === b.kind)
      ? 'un desvío no se mueve mientras otro lo usa'
      : undefined;
  }
  const span = areasOverlap(a, b) && common(a, b);
  if (!span) return undefined;
  if (kinds.includes('blocked')) return 'una vía bloqueada no admite nada más';
  if (kinds.includes('works'))
    return kinds.includes('train') ? 'el tren programado impedirá conceder los trabajos' : 'ocupan el mismo tramo';
  if (kinds.includes('manoeuvre'))
    return kinds.includes('train') ? 'la maniobra obliga a condiciones especiales' : undefined;
  const onPlainTrack = a.tracks.some((track) => b.tracks.includes(track) && hasPlainTrack(line, { track, ...span }));
  if (!onPlainTrack) return undefined;
  return directionOf(a) === directionOf(b)
    ? 'el segundo tren irá en condiciones especiales'
    : 'los trenes van en sentidos contrarios';
}

/** What the desk would refuse or restrict on the day. Clashes do not stop planning: they are there to be settled. */
export function clashesOf(state: State, item: Planned, others: readonly Planned[] = state.programme): Finding[] {
  if (item.cancelled) return [];
  const tooLong = item.kind === 'works' && lengthOf(item) > MAX_WORKS_LENGTH;
  return [
    ...(tooLong ? [finding('works-too-long', `Los trabajos pasan de ${MAX_WORKS_LENGTH} m.`, 'Divídalos.')] : []),
    ...others
      .filter((other) => other.id !== item.id && !other.cancelled && coincides(other, item.starts, item.ends))
      .flatMap((other) => {
        const why = reason(state, item, other);
        return why
          ? [finding('plan-clash', `Coincide con: ${sayPlanned(other)}; ${why}.`, 'Mueva uno de los dos.')]
          : [];
      }),
  ];
}
