import { isVoided } from '../audit/acts';
import type { Hold, Origin, Position, Possession, Request } from '../circulation/model';
import { returnActOf, sayGrant, sayParticulars, sayRestriction } from '../circulation/naming';
import { GRANT_FOR } from '../circulation/requests';
import { holdsOf, positionOf, sayWhereabouts, trainsInside } from '../circulation/whereabouts';
import { capitalise, listOf } from '../language/spanish';
import { sayTurnout, turnoutId } from '../line/line';
import { formatPk } from '../line/pk';
import { type Area, sayPoint } from '../line/stretch';
import type { Actor } from '../office/act';
import { nameOfCode } from '../office/codes';
import { sayEntry } from '../office/entry';
import type { Typed } from '../office/fields';
import type { Proposal, Ref } from '../office/findings';
import { byId, type Seq, type TrainCode } from '../office/ids';
import type { State } from '../office/state';
import type { Instant } from '../time/local-time';
import type { AgendaItem, Step } from './agenda-item';
import { reminders } from './reminders';
import { nextRelease, nextRun } from './suggestions';

const step = (label: string, act: string, typed: Typed = {}): Step => ({ label, act, typed });
const telefonema = (act: string, typed: Typed): Step => step(act, act, typed);
const brief = ({ tracks, from, to }: Area): string => `vía ${listOf(tracks)}, ${formatPk(from)} – ${formatPk(to)}`;

export const grantFor = (request: Request): Proposal => ({
  act: GRANT_FOR[request.act],
  typed: 'train' in request ? { train: request.train } : { holder: request.signer.id },
});

function requestItem(request: Request): AgendaItem {
  const ofTrain = 'train' in request;
  const wants = ofTrain ? 'marcha' : request.act === 'T.10' ? 'trabajos' : 'vía bloqueada';
  const grant = grantFor(request);
  return {
    key: `request:${request.id}`,
    group: 'pending',
    title: `${ofTrain ? request.train : request.signer.name} pide ${wants}`,
    detail: `${request.act} Nº ${request.number} · ${ofTrain ? `${formatPk(request.from)} → ${formatPk(request.to)}` : brief(request)}`,
    since: request.at,
    ref: ofTrain ? `train:${request.train}` : undefined,
    steps: [telefonema(grant.act, grant.typed), step('Denegar', 'decline', { request: request.seq })],
  };
}

function holdItem(state: State, hold: Hold): AgendaItem {
  const { train } = hold;
  const newest = hold.authorities.at(-1);
  const onward = nextRun(state, train)?.kind === 'assembly' ? 'T.04' : 'T.01';
  return {
    key: `hold:${hold.id}`,
    group: 'inForce',
    tone: 'train',
    title: `${train} ${newest ? `en marcha${newest.special ? ' a la vista' : ''}` : 'detenido, sin liberar'}`,
    detail: `${newest ? `${newest.act} Nº ${newest.number} · ` : ''}vía ${hold.track}, ${formatPk(hold.tail)} → ${formatPk(hold.head)}`,
    since: (hold.authorities[0] ?? hold.last).at,
    ref: `train:${train}`,
    steps: [nextRelease(state, hold).act, onward, ...(newest ? ['T.08', 'T.09'] : ['T.16'])].map((act) =>
      telefonema(act, { train }),
    ),
  };
}

function possessionItem(state: State, held: Possession): AgendaItem {
  const { holder, tracks } = held;
  const inside = trainsInside(state, held.id);
  const agreed = held.kind === 'works' && held.agreed.length ? ` · paso acordado: ${listOf(held.agreed)}` : '';
  return {
    key: `possession:${held.id}`,
    group: 'inForce',
    tone: held.kind,
    title: `${held.kind === 'works' ? 'Trabajos' : 'Vía bloqueada'}: ${holder.name}`,
    detail: `${sayGrant(held)} · ${brief(held)} · ${sayParticulars(state, held)}${agreed}`,
    since: held.at,
    ref: `possession:${held.id}`,
    steps: [
      telefonema(returnActOf(held), { by: holder.id, tracks, from: formatPk(held.from), to: formatPk(held.to) }),
      ...(held.kind === 'works' && held.compatible
        ? [step('Acordar paso', 'agree-passage', { holder: holder.id })]
        : []),
      ...(inside.length ? [step('Sale un tren', 'locate', inside.length === 1 ? { train: inside[0] } : {})] : []),
      step('Relevo', 'relieve', { holder: holder.id }),
    ],
  };
}

function restingItem(state: State, train: TrainCode): AgendaItem {
  const { place } = positionOf(state, train);
  const asks = telefonema(nextRun(state, train)?.kind === 'assembly' ? 'T.04' : 'T.01', { train });
  return {
    key: `train:${train}`,
    group: place?.kind === 'standing' ? 'inForce' : 'trains',
    tone: place?.kind === 'standing' ? 'train' : undefined,
    title: place?.kind === 'zone' || !place ? `${train} ${sayWhereabouts(state, train)}` : train,
    detail: place?.kind === 'zone' || !place ? '' : capitalise(sayWhereabouts(state, train)),
    ref: `train:${train}`,
    steps: place
      ? [asks, telefonema('T.16', { train })]
      : byId(state.trains, train)?.away
        ? []
        : [step('Situar', 'locate', { train })],
  };
}

const sightingItems = ({ id, sightings }: Position): AgendaItem[] =>
  sightings.slice(-1).map((sighting) => ({
    key: `sighting:${id}`,
    group: 'alarm',
    title: `Posición de ${id} ${sighting.doubt ? 'en duda' : 'sin confirmar'}`,
    detail: `Cuenta también como detenido en ${sayPoint(sighting)}.`,
    ref: `train:${id}`,
    steps: [step('Aclarar', 'resolve-position', { train: id })],
  }));

function voidedGrants(state: State): AgendaItem[] {
  const grants: (Origin & { by: string | undefined; name: string })[] = [
    ...state.holds.flatMap(({ train, authorities }) =>
      authorities.map((it) => ({ ...it, by: it.holder?.id, name: `El tren ${train}` })),
    ),
    ...state.possessions.map((held) => ({ ...held, by: held.holder.id, name: held.holder.name })),
  ];
  return grants
    .filter(({ seq }) => isVoided(state, seq))
    .map(({ seq, number, by, name }) => ({
      key: `voided:${seq}`,
      group: 'alarm',
      title: `Nº ${number} anulado, sin enterado`,
      detail: `${name} sigue ocupando la vía hasta que lo dé.`,
      steps: [step('Enterado', 'acknowledge-void', { entry: seq, by })],
    }));
}

function officeItems(state: State, actor: Actor | null): AgendaItem[] {
  const { duty, unconfirmedRestore } = state;
  const items: AgendaItem[] = [];
  if (unconfirmedRestore !== null) {
    const detail = 'Copie del papel lo posterior a la copia, y confirme el número y lo que está en vigor.';
    items.push({
      key: 'restore',
      group: 'alarm',
      title: 'Registro restaurado',
      detail,
      steps: [step('Confirmar', 'confirm-restore')],
    });
  }
  const pending = (title: string, detail: string, first: Step): number =>
    items.push({ key: 'duty', group: 'pending', title, detail, steps: [first] });
  const takeOver = step('Recibir el servicio', 'take-over');
  if (state.closedSince !== null) pending('La oficina está cerrada', '', step('Abrirla', 'open-office'));
  else if (!duty)
    pending(
      'Nadie está de servicio',
      'Para emitir telefonemas, tome el servicio.',
      step('Tomar el servicio', 'start-shift'),
    );
  else if (state.handover)
    pending(`Entrega del servicio a ${state.handover.to.name}`, state.handover.remarks ?? '', takeOver);
  else if (actor?.role === 'chief' && actor.person !== duty.chief.id)
    pending(`Está de servicio ${duty.chief.name}`, 'No ha firmado la entrega.', takeOver);
  return items;
}

/** The act of the step that shows a read-back again. */
export const SHOW_READ_BACK = 'read-back';
const readBackStep = (seq: Seq): Step => step('Repetir', SHOW_READ_BACK, { telefonema: seq });

const ORDER: AgendaItem['group'][] = ['alarm', 'pending', 'inForce', 'reminder', 'trains'];

/** Alarms, then what is pending, then what is in force, each with the telefonema that naturally comes next. */
export function agendaOf(state: State, actor: Actor | null, now: Instant): AgendaItem[] {
  const trains = [...new Set([...state.trains, ...state.positions].map(({ id }) => id))];
  const items: AgendaItem[] = [
    ...state.alarms.map(
      ({ id, code, message, remedy, at, about }): AgendaItem => ({
        key: `alarm:${id}`,
        group: 'alarm',
        title: nameOfCode(code),
        detail: `${message} ${remedy}`,
        since: at,
        ref: about?.[0],
        steps: [step('Atendida', 'attend-alarm', { alarm: id })],
      }),
    ),
    ...state.positions.flatMap(sightingItems),
    ...voidedGrants(state),
    ...officeItems(state, actor),
    ...state.readBacks.map(
      (pending): AgendaItem => ({
        key: `read-back:${pending.id}`,
        group: 'pending',
        title: 'Repetición sin confirmar',
        detail: [sayEntry(pending), pending.party].filter(Boolean).join(' · '),
        since: pending.at,
        steps: [readBackStep(pending.id)],
      }),
    ),
    ...state.requests.map(requestItem),
    ...state.turnouts
      .filter(({ confirmed }) => !confirmed)
      .map(
        ({ id, place, number, order, at }): AgendaItem => ({
          key: `turnout:${id}`,
          group: 'pending',
          title: capitalise(sayTurnout({ place, number })),
          detail: order ? `T.17 Nº ${order.number} · espera a ${order.supervisor.name}` : 'Sin comprobación',
          since: at,
          ref: `turnout:${id}`,
          steps: [order ? telefonema('T.18', { place }) : telefonema('T.17', { place, turnouts: [number] })],
        }),
      ),
    ...state.holds.map((hold) => holdItem(state, hold)),
    ...state.possessions.map((held) => possessionItem(state, held)),
    ...trains.filter((train) => !holdsOf(state, train).length).map((train) => restingItem(state, train)),
    ...state.limitations.map(
      (limitation): AgendaItem => ({
        key: `limitation:${limitation.id}`,
        group: 'inForce',
        tone: 'limit',
        title: limitation.closed ? 'Vía no apta' : `Limitación${limitation.kmh ? ` a ${limitation.kmh} km/h` : ''}`,
        detail: `${brief(limitation)} · ${sayRestriction(limitation)}`,
        since: limitation.at,
        ref: `limitation:${limitation.id}`,
        steps: [step('Levantar', 'lift-limitation', { limitation: limitation.id })],
      }),
    ),
    ...(state.reducedVisibility
      ? [
          {
            key: 'visibility',
            group: 'inForce',
            tone: 'limit',
            title: 'Visibilidad reducida',
            detail: '',
            steps: [step('Ya es normal', 'visibility', { reduced: false })],
          } satisfies AgendaItem,
        ]
      : []),
    ...reminders(state, now),
  ];
  return ORDER.flatMap((group) => items.filter((item) => item.group === group));
}

/** The next telefonema for something clicked on the panel. */
export function nextFor(state: State, agenda: readonly AgendaItem[], ref: Ref): Proposal | undefined {
  const own = agenda.filter((item) => item.ref === ref && !item.key.startsWith('alarm:'))[0]?.steps[0];
  const turnout = state.line.turnouts.find((it) => ref === `turnout:${turnoutId(it)}`);
  return own ?? (turnout && { act: 'T.17', typed: { place: turnout.place, turnouts: [turnout.number] } });
}
