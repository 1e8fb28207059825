import type { Hold } from '../circulation/model';
import { GRANT_FOR, requestOfPerson, requestOfTrain } from '../circulation/requests';
import { currentHold, heldStretch, holdsOf, positionOf } from '../circulation/whereabouts';
import type { Section } from '../line/line';
import { formatPk, type Pk, readPk } from '../line/pk';
import { liesOnLine, sectionsOnTrack, sectionsUnder, zoneSections, zonesTouching } from '../line/sections';
import {
  type Area,
  type Direction,
  directionOf,
  furthest,
  oriented,
  type Point,
  past,
  type Span,
  TRACKS,
  type Track,
} from '../line/stretch';
import type { Actor } from '../office/act';
import { type Typed, toTyped } from '../office/fields';
import { byId, type PersonId, type TrainCode, trainCode } from '../office/ids';
import type { State } from '../office/state';
import { vehicleFields } from '../trains/vehicle';

const typedSpan = ({ from, to }: Span): Typed => ({ from: formatPk(from), to: formatPk(to) });
const typedArea = (area: Area): Typed => ({ tracks: area.tracks, ...typedSpan(area) });
const only = <Item>(items: readonly Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

export function typedPk(value: unknown): Pk | undefined {
  const reading = readPk(String(value ?? ''));
  return reading.ok ? reading.pk : undefined;
}

/** The points from which a train could set off in a direction. */
function departures(state: State, train: TrainCode, direction: Direction): Point[] {
  const hold = currentHold(state, train);
  if (hold) return hold.direction === direction ? [{ track: hold.track, pk: hold.head }] : [];
  const edge = (stretch: Span & { track: Track }): Point => ({
    track: stretch.track,
    pk: oriented(direction, stretch).to,
  });
  const { place } = positionOf(state, train);
  if (place?.kind === 'standing') return [place];
  if (place?.kind === 'zone') return zoneSections(state.line, place.zone).map(edge);
  const blocked = place?.kind === 'inside' ? byId(state.possessions, place.possession) : undefined;
  if (!blocked) return [];
  const zones = zonesTouching(state.line, blocked).flatMap((zone) => zoneSections(state.line, zone).map(edge));
  const limits = blocked.tracks.map((track) => edge({ ...blocked, track }));
  return [...zones.filter(({ pk }) => past(direction, oriented(direction, blocked).to, pk) >= 0), ...limits];
}

/** The run over the next canton or assembly zone, the way that the train was going unless `towards` says otherwise. */
export function nextRun(state: State, train: TrainCode, towards?: Pk): (Span & { kind: Section['kind'] }) | undefined {
  const heading = positionOf(state, train).heading ?? 1;
  for (const direction of [heading, -heading] as Direction[]) {
    for (const { track, pk } of departures(state, train, direction)) {
      const sections = sectionsOnTrack(state.line, track);
      const next = (direction > 0 ? sections : sections.toReversed()).find(
        (section) => section.kind !== 'shunting' && past(direction, pk, oriented(direction, section).to) > 0,
      );
      if (next && (towards === undefined || past(direction, pk, towards) > 0))
        return { from: pk, to: oriented(direction, next).to, kind: next.kind };
    }
  }
  return undefined;
}

/** What a train would release next: as far as the end of its first canton or assembly zone. */
export function nextRelease(state: State, hold: Hold): { act: 'T.03' | 'T.06' } & Span {
  const plain = sectionsUnder(state.line, heldStretch(hold)).filter(({ kind }) => kind !== 'shunting');
  const [first, second] = hold.direction > 0 ? plain : plain.toReversed();
  const back: Direction = hold.direction > 0 ? -1 : 1;
  const to = first && second ? furthest(back, hold.head, oriented(hold.direction, first).to) : hold.head;
  return { act: first?.kind === 'assembly' ? 'T.06' : 'T.03', from: hold.tail, to };
}

function trackOf(state: State, train: TrainCode): Track | undefined {
  const { place } = positionOf(state, train);
  return holdsOf(state, train)[0]?.track ?? (place?.kind === 'standing' ? place.track : undefined);
}

function suggestAuthority(state: State, act: string, train: TrainCode): Typed {
  const request = requestOfTrain(state, train);
  if (!request) return {};
  const direction = directionOf(request);
  const laid = TRACKS.filter((track) => liesOnLine(state.line, { ...request, track }));
  const [foreign] = sectionsUnder(
    state.line,
    { ...request, track: laid[0] ?? 1 },
    act === 'T.02' ? 'assembly' : 'canton',
  );
  const limit = foreign && oriented(direction, foreign).from;
  const to = limit !== undefined && past(direction, request.from, limit) > 0 ? limit : request.to;
  return { ...typedSpan({ from: request.from, to }), track: trackOf(state, train) ?? laid[0] };
}

function suggestForTrain(state: State, act: string, train: TrainCode, typed: Typed): Typed {
  const by = byId(state.trains, train)?.driver ?? undefined;
  const { place } = positionOf(state, train);
  const [hold] = holdsOf(state, train);
  switch (act) {
    case 'T.01':
    case 'T.04': {
      const run = nextRun(state, train, typedPk(typed.to));
      return { by, ...(run && typedSpan(run)) };
    }
    case 'T.02':
    case 'T.05':
      return suggestAuthority(state, act, train);
    case 'T.03':
    case 'T.06':
      return { by, ...(hold && { track: hold.track, ...typedSpan(nextRelease(state, hold)) }) };
    case 'compose':
      return { vehicles: byId(state.trains, train)?.vehicles };
    case 'T.16':
      return { by, track: trackOf(state, train), pk: place?.kind === 'standing' ? formatPk(place.pk) : undefined };
    case 'T.07':
    case 'T.08':
    case 'T.09':
    case 'brake-test':
      return { by, track: trackOf(state, train) };
    default:
      return {};
  }
}

function suggestForAct(state: State, act: string, typed: Typed, actor: Actor | null): Typed {
  const waiting = state.requests.filter((request) => GRANT_FOR[request.act] === act);
  switch (act) {
    case 'T.02':
    case 'T.05':
      return {
        conditions: 'normal',
        train: only(waiting.flatMap((request) => ('train' in request ? request.train : []))),
      };
    case 'T.11':
    case 'T.14': {
      const holder = (typed.holder as PersonId | undefined) ?? only(waiting)?.signer.id;
      const request = holder && requestOfPerson(state, holder);
      return { holder, ...(request && 'tracks' in request && typedArea(request)) };
    }
    case 'T.12':
    case 'T.15': {
      const held = only(
        state.possessions.filter(
          ({ kind, holder }) => (kind === 'works') === (act === 'T.12') && holder.id === typed.by,
        ),
      );
      return held ? typedArea(held) : {};
    }
    case 'T.18': {
      const awaited = state.turnouts.filter(({ order, place }) => order && place === (typed.place ?? place));
      const together = awaited.filter(({ order }) => order?.seq === awaited[0]?.order?.seq);
      return together[0]
        ? {
            place: together[0].place,
            turnouts: together.map(({ number }) => number),
            by: together[0].order?.supervisor.id,
          }
        : {};
    }
    case 'running-order':
    case 'edit-vehicle': {
      const vehicle = state.vehicles.find(({ id }) => id === typed.vehicle);
      return vehicle ? toTyped(vehicleFields, vehicle) : {};
    }
    case 'acta':
      return { inspector: actor?.name };
    case 'start-shift':
    case 'open-office':
    case 'take-over':
      return { by: actor?.person ?? state.handover?.to.id };
    case 'notice-sent':
    case 'notice-received':
      return { office: only([...new Set(state.line.transitions.map(({ office }) => office))]) };
    case 'confirm-restore':
      return { nextNumber: String(state.nextNumber) };
    default:
      return {};
  }
}

/**
 * What the chief has typed, with the other blanks filled in from what the desk knows. It never fills in a caller's
 * number, a limitation, a parked train or a turnout's position: those must be heard.
 */
export function withSuggestions(state: State, act: string, typed: Typed, actor: Actor | null): Typed {
  const general = suggestForAct(state, act, typed, actor);
  const train = trainCode.safeParse(typed.train ?? general.train).data;
  return { ...general, ...(train && suggestForTrain(state, act, train, typed)), ...typed };
}
