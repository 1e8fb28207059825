import { heldByEmergency } from '../../emergencies/emergency';
import { listOf } from '../../language/spanish';
import { formatPk } from '../../line/pk';
import { extentOf, liesOnLine, sectionsOnTrack, sectionsUnder, zoneAt } from '../../line/sections';
import {
  areaOf,
  covers,
  directionOf,
  lengthOf,
  overlaps,
  type Stretch,
  sayPoint,
  saySpan,
  sayStretch,
} from '../../line/stretch';
import { type Finding, finding } from '../../office/findings';
import { byId } from '../../office/ids';
import type { State } from '../../office/state';
import { aboutTrain, sayHold } from '../naming';
import { checkRequest } from '../requests';
import { currentHold, heldStretch, holdsOf, isAt, isInDoubt, positionOf, sayWhereabouts } from '../whereabouts';
import type { MovementGrant, MovementRule } from './grant';

export function checkOnLine({ line }: State, stretch: Stretch): Finding[] {
  const crossed = line.transitions.find(
    (transition) => covers(stretch, transition) && transition.pk !== stretch.from && transition.pk !== stretch.to,
  );
  if (crossed)
    return [
      finding(
        'outside-line',
        `El tramo pasa de la transición con ${crossed.office}, en ${sayPoint(crossed)}.`,
        'Termine en ella: lo demás es de esa oficina.',
        { section: '3.3.1.10' },
      ),
    ];
  if (liesOnLine(line, stretch)) return [];
  if (!lengthOf(stretch)) return [finding('outside-line', 'Los dos pks son el mismo.', 'Corrija los pks.')];
  const laid = extentOf(sectionsOnTrack(line, stretch.track));
  const extent = laid ? `, que tiene secciones ${saySpan(laid)}` : ', que no tiene secciones';
  return [
    finding('outside-line', `El tramo se sale de la vía ${stretch.track}${extent}.`, 'Corrija la vía o los pks.'),
  ];
}

const answersRequest: MovementRule = (grant) =>
  checkRequest(
    grant,
    grant.request,
    { act: grant.act === 'T.02' ? 'T.01' : 'T.04', whose: `tren ${grant.train}` },
    areaOf(grant.route),
  );

const staysOnLine: MovementRule = ({ state, route }) => checkOnLine(state, route);

/** §4.5.1 gives cantons by T.02, and §4.5.3 assembly zones by T.05. */
const rightKindOfSection: MovementRule = ({ state, act, route }) => {
  const [own, other] = act === 'T.02' ? (['canton', 'assembly'] as const) : (['assembly', 'canton'] as const);
  const [foreign] = sectionsUnder(state.line, route, other);
  if (!foreign && sectionsUnder(state.line, route, own).length) return [];
  if (!foreign) {
    const remedy = 'Dentro de una zona de maniobras se circula a la vista, sin telefonema.';
    return [
      finding(
        'wrong-section',
        `El trayecto no toca ${own === 'canton' ? 'ningún cantón' : 'ninguna zona de montaje'}.`,
        remedy,
      ),
    ];
  }
  const entered = other === 'canton' ? `el cantón ${foreign.name}` : `la zona de montaje ${foreign.name}`;
  return [
    finding(
      'wrong-section',
      `El trayecto entra en ${entered}, ${saySpan(foreign)}.`,
      `Termine en su límite: esa parte se autoriza con un ${act === 'T.02' ? 'T.05' : 'T.02'}.`,
    ),
  ];
};

function startsWhereTrainIs({ state, train, route }: MovementGrant): boolean {
  const start = { track: route.track, pk: route.from };
  const hold = currentHold(state, train);
  if (hold && covers(heldStretch(hold), start)) return true;
  const { place } = positionOf(state, train);
  if (!isAt(state, train, start)) return false;
  if (place?.kind !== 'inside') return true;
  const blocked = byId(state.possessions, place.possession);
  return start.pk === blocked?.from || start.pk === blocked?.to || zoneAt(state.line, start) !== undefined;
}

const startsAtTheTrain: MovementRule = (grant) => {
  const { state, train, route } = grant;
  const elsewhere = (message: string, remedy: string, act?: string): Finding[] => [
    finding('train-elsewhere', message, remedy, {
      ...aboutTrain(train),
      cure: act ? { act, typed: { train } } : undefined,
    }),
  ];
  const position = positionOf(state, train);
  if (isInDoubt(position)) {
    const points = listOf(position.sightings.filter(({ doubt }) => doubt).map(sayPoint));
    return elsewhere(
      `La posición del tren ${train} está en duda: se dio en ${points}.`,
      'Aclárela con el tren.',
      'resolve-position',
    );
  }
  if (!position.place)
    return elsewhere(`El tren ${train} no tiene posición.`, 'Anote en qué zona de maniobras está.', 'locate');
  const unreleased = holdsOf(state, train).find((hold) => hold.leftBehind);
  if (unreleased) return elsewhere(`${sayHold(unreleased)}, que no es donde consta.`, 'Debe liberar antes ese tramo.');
  if (startsWhereTrainIs(grant)) return [];
  return elsewhere(
    `El tren ${train} está ${sayWhereabouts(state, train)}, y el trayecto empieza en ${sayPoint({ track: route.track, pk: route.from })}.`,
    'El trayecto debe empezar donde está el tren.',
  );
};

/** §4.5.1: an authority never lets a train go back. */
const noReversal: MovementRule = ({ state, train, route }) =>
  holdsOf(state, train)
    .filter((hold) => lengthOf(route) > 0 && hold.direction !== directionOf(route))
    .map((hold) =>
      finding(
        'reversal',
        `${sayHold(hold)}, en el otro sentido.`,
        'Debe liberarlo con T.03 o T.06 antes de volver.',
        aboutTrain(train),
      ),
    );

/** §4.5.1: special conditions come with their cause. */
const causeGiven: MovementRule = ({ act, special, cause }) =>
  act === 'T.02' && special && !cause
    ? [finding('cause-missing', 'Las condiciones especiales llevan su motivo.', 'Escriba el motivo.')]
    : [];

/** §4.5.1: several cantons at once only when all can be run in normal conditions. */
const severalCantonsOnlyIfNormal: MovementRule = ({ state, act, special, extended, held }) => {
  const cantons = sectionsUnder(state.line, held, 'canton');
  const earlier = extended?.authorities.find((authority) => authority.act === 'T.02' && authority.special);
  if (act !== 'T.02' || cantons.length < 2 || !(special || earlier)) return [];
  const why = earlier ? `el T.02 Nº ${earlier.number} es en condiciones especiales` : 'las condiciones son especiales';
  return [
    finding(
      'multi-canton-needs-normal',
      `El tren ocuparía los cantones ${listOf(cantons.map(({ name }) => name))}, y ${why}.`,
      'Autorice un solo cantón, y el siguiente cuando lo haya liberado.',
    ),
  ];
};

/** §9.1: no train over a turnout until its supervisor has confirmed it. */
const turnoutsConfirmed: MovementRule = ({ state, swept }) =>
  state.turnouts.flatMap((status) => {
    const turnout = state.line.turnouts.find(({ place, number }) => place === status.place && number === status.number);
    if (status.confirmed || !turnout || !covers(swept, turnout)) return [];
    const { order, place, number } = status;
    return [
      finding(
        'turnout-unconfirmed',
        `El desvío nº ${number} de ${place} (pk ${formatPk(turnout.pk)}) ${order ? `espera el T.18 al T.17 Nº ${order.number}` : 'está sin comprobación'}.`,
        order
          ? `Espere la conformidad de ${order.supervisor.name}.`
          : 'Ordene su posición con un T.17 y espere el T.18.',
        {
          about: [`turnout:${status.id}`],
          cure: { act: order ? 'T.18' : 'T.17', typed: { place, turnouts: [number] } },
        },
      ),
    ];
  });

/** §5.2: a stretch given back as not passable stays closed until the chief lifts that. */
const trackPassable: MovementRule = ({ state, swept }) =>
  state.limitations
    .filter(
      ({ closed, tracks, from, to }) =>
        closed && tracks.includes(swept.track) && overlaps(swept, { track: swept.track, from, to }),
    )
    .map(({ id, text, from, to }) =>
      finding(
        'track-closed',
        `No se puede circular por ${sayStretch({ track: swept.track, from, to })}: ${text}.`,
        'Levante la limitación cuando la vía vuelva a estar apta.',
        { about: [`limitation:${id}`] },
      ),
    );

const noEmergency: MovementRule = ({ state, swept }) => heldByEmergency(state, areaOf(swept));

/** The rules on the route itself. */
export const ROUTE_RULES: MovementRule[] = [
  noEmergency,
  answersRequest,
  staysOnLine,
  rightKindOfSection,
  startsAtTheTrain,
  noReversal,
  causeGiven,
  severalCantonsOnlyIfNormal,
  turnoutsConfirmed,
  trackPassable,
];
