import type { ActForm } from '../office/act';
import type { Book } from '../office/entry';
import * as f from '../office/fields';
import { byId } from '../office/ids';
import type { State } from '../office/state';
import { type Entitlement, HOLDS_BLOCKED_TRACK, HOLDS_WORKS, RUNS_TRAINS } from '../people/credentials';
import { needsSecondAgent } from '../trains/readiness';
import { consistOf } from '../trains/train';

export const TURNOUT_POSITIONS = { straight: 'directa', diverging: 'desviada' };

const caller = { number: f.integer('Número', 1, 999), by: f.signer('Firmado') };

const sent = <F extends f.Fields>(title: string, formula: string, fields: F, book: Book = 'block'): ActForm<F> => ({
  title,
  formula,
  fields,
  book,
  way: 'sent',
  roles: ['chief'],
});

const received = <F extends f.Fields>(
  title: string,
  entitlement: Entitlement | undefined,
  formula: string,
  fields: F,
  book: Book = 'block',
): ActForm<F & typeof caller> => ({
  ...sent(title, formula, { ...caller, ...fields }, book),
  way: 'received',
  entitlement,
});

const span = { from: f.pk('Desde el pk'), to: f.pk('Hasta el pk') };
const route = { train: f.train(), track: f.track(), ...span };
const area = { tracks: f.tracks(), ...span };
const trainAt = { train: f.train(), track: f.track(), pk: f.pk('PK') };
const turnouts = {
  place: f.zone('Dependencia'),
  turnouts: f.turnouts('Desvíos'),
  position: f.choice('Posición', TURNOUT_POSITIONS),
};
const movementRequest = {
  train: f.train(),
  ...span,
  pushed: f.flag('Circula empujado'),
  headAgent: { ...f.optional(f.person('Agente de cabeza')), when: ({ pushed }: f.Typed) => pushed === true },
  secondAgent: {
    ...f.optional(f.person('Segundo agente en cabina')),
    when: ({ train }: f.Typed, state: State) =>
      needsSecondAgent(consistOf(state.vehicles, byId(state.trains, String(train)))),
  },
};

export const limitationFields = {
  text: f.text('Limitación'),
  kmh: f.optional(f.speed('km/h')),
  closed: f.flag('No se puede circular'),
};
const limitation = {
  ...f.optional(f.group('Limitaciones', limitationFields)),
  answers: { none: 'sin limitaciones', some: 'con las siguientes limitaciones' },
};

const until = f.optional(f.time('Fin previsto'));
const notice = {
  train: { ...f.train(), control: 'text' as const },
  stock: f.text('Tipo de material'),
  time: f.time('Hora de llegada'),
  purpose: f.text('Objeto'),
  office: f.office('Oficina colateral'),
};

const NOTICE = 'tren {train}, formado por {stock}, llegará a la transición hacia las {time} para {purpose}';
const BETWEEN = 'entre el pk {from} y el pk {to}';
const ASKS_TO_RUN = `Tren {train} solicita autorización de marcha para circular ${BETWEEN}`;
const DANGER_ZONE = `la zona de peligro para los trabajos de la vía {tracks} ${BETWEEN}`;
const FOR_WORKS =
  'para la realización de trabajos de {work} que {compatible} son compatibles con la circulación de trenes';

/**
 * The telefonemas of NAV 5-2-0.1, each defined once: the form, the text and the blank paper forms derive from here.
 * A blank that is not a field is filled in by the act's rule.
 */
export const TELEFONEMAS = {
  'T.01': received('Petición de marcha', RUNS_TRAINS, ASKS_TO_RUN, movementRequest),
  'T.02': sent(
    'Autorización de marcha',
    `Autorizo a tren {train} a circular por la vía {track}{cantons} ${BETWEEN} en condiciones {conditions}{cause}`,
    {
      ...route,
      conditions: f.choice('Condiciones', { normal: 'normales', special: 'especiales' }),
      cause: { ...f.optional(f.text('Motivo')), when: ({ conditions }: f.Typed) => conditions === 'special' },
    },
  ),
  'T.03': received(
    'Liberación de trayecto',
    RUNS_TRAINS,
    `Tren {train} circuló completo por la vía {track}{cantons} ${BETWEEN}`,
    route,
  ),
  'T.04': received('Petición de marcha en zona de montaje', RUNS_TRAINS, ASKS_TO_RUN, movementRequest),
  'T.05': sent(
    'Autorización de marcha en zona de montaje',
    `Autorizo a tren {train} a circular en zona de montaje de vía por la vía {track} ${BETWEEN} en condiciones especiales`,
    route,
  ),
  'T.06': received(
    'Liberación de zona de montaje',
    RUNS_TRAINS,
    `Tren {train} circuló completo en zona de montaje de vía por la vía {track} ${BETWEEN}`,
    route,
  ),
  'T.07': sent(
    'Rebase de señal de parada',
    'Autorizo a tren {train} a rebasar la señal de parada del pk {pk} de la vía {track} en las siguientes condiciones: {conditions}',
    {
      ...trainAt,
      conditions: f.optional(f.paragraph('Condiciones')),
      checks: { ...f.optional(f.checklist('Comprobaciones previas')), control: 'hidden' as const },
    },
  ),
  'T.08': received('Parada accidental', RUNS_TRAINS, 'Tren {train} detenido en el pk {pk} de vía {track} por {cause}', {
    ...trainAt,
    cause: f.withDefault(f.text('Causa'), 'causa no indicada'),
  }),
  'T.09': received('Anulación de marcha', RUNS_TRAINS, 'Tren {train} anula autorización de marcha número {authority}', {
    train: f.train(),
    authority: f.integer('Número de la autorización', 1, 999),
  }),
  'T.10': received(
    'Petición de ocupación para trabajos',
    HOLDS_WORKS,
    `Solicito autorización para ocupar ${DANGER_ZONE} ${FOR_WORKS}`,
    { ...area, work: f.text('Trabajos'), compatible: f.either('Compatibles', 'sí', 'no') },
  ),
  'T.11': sent('Autorización de ocupación para trabajos', `Autorizo la ocupación de ${DANGER_ZONE} ${FOR_WORKS}`, {
    holder: f.person('Solicitante'),
    until,
    ...area,
  }),
  'T.12': received('Fin de ocupación para trabajos', HOLDS_WORKS, `Queda libre ${DANGER_ZONE} {limitation}`, {
    ...area,
    limitation,
  }),
  'T.13': received(
    'Petición de vía bloqueada',
    HOLDS_BLOCKED_TRACK,
    `Solicito la entrega de vía bloqueada de la vía {tracks} ${BETWEEN} para operar con trenes {trains}`,
    { ...area, trains: f.trains('Trenes') },
  ),
  'T.14': sent('Entrega de vía bloqueada', `Entrego vía bloqueada por la vía {tracks} ${BETWEEN}`, {
    holder: f.person('Solicitante'),
    until,
    ...area,
  }),
  'T.15': received(
    'Devolución de vía bloqueada',
    HOLDS_BLOCKED_TRACK,
    `Devuelvo la entrega de vía bloqueada de la vía {tracks} ${BETWEEN} {limitation} quedando los trenes estacionados en los pks siguientes: {parked}`,
    {
      ...area,
      limitation,
      parked: { ...f.rows('Trenes estacionados', trainAt), answers: { none: 'ninguno', some: 'estos trenes' } },
    },
  ),
  'T.16': received(
    'Estacionamiento',
    RUNS_TRAINS,
    'Tren {train} queda estacionado en el pk {pk} de la vía {track}',
    trainAt,
  ),
  'T.17': sent(
    'Orden de posición de desvíos',
    'Posición desvío/s nº {turnouts} de {place} a posición de vía {position}. Deme conformidad',
    {
      supervisor: f.person('Supervisor de desvíos'),
      ...turnouts,
      towards: {
        ...f.optional(f.choice('El tren irá hacia', { up: 'pk creciente', down: 'pk decreciente' })),
        when: (typed: f.Typed) => Array.isArray(typed.turnouts) && typed.turnouts.length > 1,
      },
    },
    'register',
  ),
  'T.18': received(
    'Conformidad de desvíos',
    undefined,
    'Desvíos nº {turnouts} de {place} se encuentran a posición de vía {position}',
    turnouts,
    'register',
  ),
  'notice-sent': sent('Aviso a la oficina colateral', `A la oficina de {office}: ${NOTICE}`, notice, 'register'),
  'notice-received': received(
    'Aviso de la oficina colateral',
    undefined,
    `De la oficina de {office}: ${NOTICE}`,
    notice,
    'register',
  ),
  'text-sent': sent(
    'Texto libre emitido',
    '{text}',
    { to: f.signer('Destinatario'), text: f.paragraph('Texto') },
    'register',
  ),
  'text-received': received('Texto libre recibido', undefined, '{text}', { text: f.paragraph('Texto') }, 'register'),
};

export type TelefonemaName = keyof typeof TELEFONEMAS;
export type Telefonema<Name extends TelefonemaName> = f.Values<(typeof TELEFONEMAS)[Name]['fields']>;
