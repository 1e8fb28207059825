import { directionOf, furthest, includes, past, type Stretch } from '../../line/stretch';
import type { Ruling, Situation } from '../../office/act';
import { drop, type Effect, put } from '../../office/effects';
import { byId, type TrainCode } from '../../office/ids';
import type { Telefonema } from '../../telefonemas/formulas';
import { trainCeilings } from '../../trains/readiness';
import type { Authority, SpeedBand } from '../model';
import { sayCantons } from '../naming';
import { requestOfTrain } from '../requests';
import { restrictionsOn, runningTime, sayRestrictions, speedsFor } from '../speeds';
import { consistOfTrain, currentHold, heldStretch, isAt, positionOf, worksIn } from '../whereabouts';
import { CONFLICT_RULES, compatibleWorksOnRoute } from './conflict-rules';
import { orderOfTrains } from './following';
import type { MovementGrant } from './grant';
import { ROUTE_RULES } from './route-rules';
import { TRAIN_RULES } from './train-rules';
import { closingWarning, WARNINGS } from './warnings';

const RULES = [...ROUTE_RULES, ...CONFLICT_RULES, ...TRAIN_RULES];

type Terms = Pick<MovementGrant, 'act' | 'special' | 'cause'>;

function prepare(
  situation: Situation,
  { train, track, from, to }: Stretch & { train: TrainCode },
  terms: Terms,
): MovementGrant {
  const { state } = situation;
  const route = { track, from, to };
  const direction = directionOf(route);
  const { place } = positionOf(state, train);
  const nearStand = place?.kind === 'standing' && isAt(state, train, { track, pk: from });
  const swept = nearStand && past(direction, place.pk, from) > 0 ? { ...route, from: place.pk } : route;

  const hold = currentHold(state, train);
  const continues =
    hold?.track === track && hold.direction === direction && (nearStand || includes(heldStretch(hold), from));
  const extended = continues ? hold : undefined;
  const held = extended
    ? {
        track,
        from: furthest(direction === 1 ? -1 : 1, extended.tail, from),
        to: furthest(direction, extended.head, to),
      }
    : swept;

  const pending = requestOfTrain(state, train);
  const request =
    pending && 'train' in pending && pending.act === (terms.act === 'T.02' ? 'T.01' : 'T.04') ? pending : undefined;
  return { ...situation, ...terms, train, route, swept, request, extended, held };
}

/** One agreement serves one grant, whichever of the foreman's works it crosses. */
function spendAgreements(grant: MovementGrant): Effect[] {
  const foremen = compatibleWorksOnRoute(grant).map((works) => works.holder.id);
  return worksIn(grant.state)
    .filter((works) => foremen.includes(works.holder.id))
    .map((works) => put('possessions', { ...works, agreed: works.agreed.filter((train) => train !== grant.train) }));
}

function effectsOf(grant: MovementGrant, speeds: SpeedBand[]): Effect[] {
  const { state, origin, train, route, request, extended, held, act, special } = grant;
  const direction = directionOf(route);
  const authority: Authority = {
    ...origin,
    from: route.from,
    to: route.to,
    act,
    special,
    speeds,
    holder: request?.signer ?? null,
  };
  const abandoned = extended ? undefined : currentHold(state, train);
  return [
    ...(request ? [drop('requests', request.id)] : []),
    ...(abandoned ? [put('holds', { ...abandoned, leftBehind: true })] : []),
    put('holds', {
      id: extended?.id ?? origin.seq,
      train,
      track: route.track,
      direction,
      tail: held.from,
      head: held.to,
      authorities: [...(extended?.authorities ?? []), authority],
      last: origin,
      stop: extended?.stop ?? null,
      start: extended?.start ?? (extended || held.from === route.from ? undefined : route.from),
      leftBehind: false,
    }),
    put('positions', { ...positionOf(state, train), place: { kind: 'running' }, seq: origin.seq, heading: direction }),
    ...spendAgreements(grant),
  ];
}

function authorise(grant: MovementGrant): Ruling {
  const { state, at, train, route, request, special, cause } = grant;
  const setAside = byId(state.trains, train)?.setAside ?? null;
  const ceilings = trainCeilings(consistOfTrain(state, train), { setAside });
  const speeds = speedsFor(state, at, { route, special, pushed: request?.pushed ?? false, ceilings });
  const order = orderOfTrains(grant);
  return {
    alarms: order.alarms,
    refusals: RULES.flatMap((rule) => rule(grant)),
    warnings: [...WARNINGS.flatMap((rule) => rule(grant)), ...closingWarning(grant, runningTime(speeds, route))],
    effects: effectsOf(grant, speeds),
    words: { cantons: sayCantons(state.line, route), cause: special && cause ? ` por ${cause}` : '' },
    remarks: [
      ...order.remarks,
      ...sayRestrictions(restrictionsOn(state, route)),
      ...(setAside ? [`Apartado a ${setAside.kmh} km/h como máximo: ${setAside.conditions}`] : []),
    ],
    speeds,
    links: request ? [request.seq] : [],
    recipient: request?.signer,
  };
}

export const authoriseCanton = (situation: Situation, sent: Telefonema<'T.02'>): Ruling =>
  authorise(prepare(situation, sent, { act: 'T.02', special: sent.conditions === 'special', cause: sent.cause }));

/** §4.5.3: an assembly zone is always run in special conditions. */
export const authoriseAssembly = (situation: Situation, sent: Telefonema<'T.05'>): Ruling =>
  authorise(prepare(situation, sent, { act: 'T.05', special: true, cause: undefined }));
