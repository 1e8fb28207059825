import { aboutPossession, aboutTrain, sayHold, sayPossession } from '../circulation/naming';
import { heldStretch, sayWhereabouts, trainsInside } from '../circulation/whereabouts';
import { type Finding, finding } from '../office/findings';
import type { State } from '../office/state';
import { type Line, sayTurnout, turnoutId } from './line';
import { liesOnLine, zoneAt, zoneSections, zonesTouching } from './sections';
import { common, covers, overlaps, type Point, type Span, type Stretch, sayArea, stretchesOf } from './stretch';

/** All that the rules and a driver rely on along a stretch, in a form that two editions can be compared in. */
function groundOf(line: Line, stretch: Stretch): string {
  const along = <Item extends Span & { track?: number }>(
    items: readonly Item[],
    what: (item: Item) => string,
  ): string[] =>
    items.flatMap((item) => {
      const part = (item.track ?? stretch.track) === stretch.track && common(item, stretch);
      return part ? [`${what(item)} ${part.from} ${part.to}`] : [];
    });
  const at = (what: string, points: readonly Point[]): string[] =>
    points.filter((point) => covers(stretch, point)).map(({ pk }) => `${what} ${pk}`);
  return [
    ...along(line.sections, ({ kind, name }) => `${kind} ${name}`),
    ...along(line.trackStates, ({ state }) => state),
    ...along(line.speedLimits, ({ kmh }) => `limit ${kmh}`),
    ...along(line.tunnels, () => 'tunnel'),
    ...at('turnout', line.turnouts),
    ...at('stop', line.stopSignals),
    ...at('derailer', line.derailers),
  ]
    .sort()
    .join();
}

const inUse = (what: string, more?: Pick<Finding, 'about'>): Finding =>
  finding('ground-in-use', `${what}, y la edición cambia ese tramo.`, 'Espere a que quede libre.', more);

function strandedTrains(state: State, next: Line): Finding[] {
  const keepsItsGround = (point: Point): boolean =>
    next.sections.some((section) => covers(section, point)) && zoneAt(next, point) === zoneAt(state.line, point);
  const keepsItsZone = (zone: string): boolean =>
    zoneSections(next, zone).some((section) => zoneSections(state.line, zone).some((was) => overlaps(was, section)));
  return state.positions
    .filter(({ place, sightings }) => {
      const points = [...(place?.kind === 'standing' ? [place] : []), ...sightings].filter((point) =>
        state.line.sections.some((section) => covers(section, point)),
      );
      return (place?.kind === 'zone' && !keepsItsZone(place.zone)) || !points.every(keepsItsGround);
    })
    .map(({ id }) =>
      finding(
        'train-stranded',
        `El tren ${id} está ${sayWhereabouts(state, id)}, y la edición quita o cambia ese sitio.`,
        'Muévalo antes.',
        aboutTrain(id),
      ),
    );
}

/** An edition may neither strand a train nor change the ground under something in force. */
export function groundFaults(state: State, next: Line): Finding[] {
  const changed = (stretch: Stretch): boolean => groundOf(state.line, stretch) !== groundOf(next, stretch);
  return [
    ...strandedTrains(state, next),
    ...state.holds
      .filter((hold) => changed(heldStretch(hold)))
      .map((hold) => inUse(sayHold(hold), aboutTrain(hold.train))),
    ...state.possessions
      .filter((held) => {
        const losesAZone = zonesTouching(state.line, held).some((zone) => !zonesTouching(next, held).includes(zone));
        return stretchesOf(held).some(changed) || (losesAZone && trainsInside(state, held.id).length > 0);
      })
      .map((held) => inUse(sayPossession(held), aboutPossession(held))),
    ...state.limitations
      .filter((limitation) =>
        stretchesOf(limitation).some((part) => liesOnLine(state.line, part) && !liesOnLine(next, part)),
      )
      .map((limitation) => inUse(`Hay una limitación en ${sayArea(limitation)}`)),
    ...state.turnouts
      .filter(({ id, confirmed }) => !confirmed && !next.turnouts.some((turnout) => turnoutId(turnout) === id))
      .map((status) => inUse(`El ${sayTurnout(status)} está sin confirmar`)),
  ];
}
