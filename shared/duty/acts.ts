import { aboutPossession, aboutTrain, sayHold, sayPossession } from '../circulation/naming';
import { blockTrack } from '../circulation/possession/granting';
import { notPending } from '../circulation/requests';
import { worksIn } from '../circulation/whereabouts';
import { listOf } from '../language/spanish';
import { ascending, sayArea } from '../line/stretch';
import { defineAct, note, type Ruling, refuse, type Situation } from '../office/act';
import { drop, set } from '../office/effects';
import * as f from '../office/fields';
import { type Finding, finding } from '../office/findings';
import type { PersonId } from '../office/ids';
import { checkCredential, HOLDS_BLOCKED_TRACK, IS_CHIEF } from '../people/credentials';
import { sayParty } from '../people/person';
import { checkChief, officeClosed, partyFor } from '../people/signers';
import { handoverItems, unacknowledged } from './checklist';

const incoming = { by: f.person('Jefe de circulación entrante') };
const checked = { ...f.checklist('Compruebe y marque, uno por uno'), items: handoverItems };

function takeDuty({ state, at, day, actor }: Situation, by: PersonId, objections: Finding[]): Ruling {
  const chief = partyFor(state, by);
  const impersonation = finding(
    'no-chief-on-duty',
    `${chief.name} debe tomar el servicio desde su propia cuenta.`,
    'Cambie de cuenta.',
  );
  const outgoing = state.duty && state.duty.chief.id !== by ? `, en relevo de ${sayParty(state.duty.chief)}` : '';
  return {
    refusals: [
      ...checkCredential(state.people, chief, IS_CHIEF, day),
      ...(actor && actor.person !== by ? [impersonation] : []),
      ...objections,
    ],
    text: `${sayParty(chief)} toma el servicio${outgoing}`,
    effects: [set({ duty: { chief, since: at }, handover: null, closedSince: null })],
    signer: chief,
  };
}

/** With accounts, one chief relieves another only by a handover. A scenario or a drill has none, and may do it in one step. */
const startShift = defineAct(note('Tomar el servicio', 'register', ['chief'], incoming), (situation, { by }) => {
  const { state, actor } = situation;
  const relief = finding('not-acknowledged', `Está de servicio ${state.duty?.chief.name}.`, 'Haga el relevo.', {
    cure: { act: 'take-over', typed: {} },
  });
  return takeDuty(situation, by, [
    ...officeClosed(state),
    ...(actor && state.duty && state.duty.chief.id !== by ? [relief] : []),
  ]);
});

const offerHandover = defineAct(
  note('Entregar el servicio', 'register', ['chief'], {
    successor: f.person('Jefe de circulación entrante'),
    remarks: f.optional(f.paragraph('Observaciones')),
  }),
  ({ state, origin, actor, day }, { successor, remarks }) => {
    const { duty } = state;
    if (!duty || (actor && actor.person !== duty.chief.id)) return refuse(...checkChief(state, actor, day));
    if (successor === duty.chief.id) return notPending(`${duty.chief.name} ya está de servicio.`);
    const to = partyFor(state, successor);
    return {
      refusals: checkCredential(state.people, to, IS_CHIEF, day),
      text: `${sayParty(duty.chief)} firma la entrega del servicio a ${sayParty(to)}${remarks ? `. Observaciones: ${remarks}` : ''}`,
      effects: [set({ handover: { seq: origin.seq, to, remarks } })],
      recipient: to,
    };
  },
);

const takeOver = defineAct(
  note('Recibir el servicio', 'register', ['chief'], {
    ...incoming,
    checked,
    absence: f.optional(f.text('Si el saliente no firma, por qué')),
  }),
  (situation, values) => {
    const { state } = situation;
    const { duty, handover } = state;
    if (!duty || duty.chief.id === values.by)
      return notPending(duty ? `${duty.chief.name} ya está de servicio.` : 'No hay nadie a quien relevar.');
    const signed = handover?.to.id === values.by;
    const items = handoverItems(state);
    const unsigned = (remedy: string): Finding =>
      finding('handover-unsigned', `${duty.chief.name} no ha firmado la entrega.`, remedy);
    const taken = takeDuty(situation, values.by, [
      ...unacknowledged(items, values.checked),
      ...(signed || values.absence ? [] : [unsigned('Que la firme o, si está ausente, escriba por qué.')]),
    ]);
    return {
      ...taken,
      text: `${taken.text}${signed ? '' : `, ausente (${values.absence})`}. Queda enterado de: ${items.map(({ text }) => text).join(' ') || 'nada en vigor ni pendiente'}`,
      anomalies: signed ? [] : [unsigned('Informe al jefe de operaciones.')],
      links: signed ? [handover.seq] : [],
      recipient: duty.chief,
    };
  },
);

/** §2.5: with the office closed, only blocked track goes on. Nobody would be there to hear a release. */
const closeOffice = defineAct(
  note('Cerrar la oficina', 'register', ['chief'], { remarks: f.optional(f.paragraph('Observaciones')) }),
  ({ state, at, actor, day }, { remarks }) => ({
    refusals: [
      ...checkChief(state, actor, day),
      ...state.holds.map((hold) =>
        finding('authorities-in-force', `${sayHold(hold)}.`, 'Espere a que lo libere.', aboutTrain(hold.train)),
      ),
      ...worksIn(state).map((works) =>
        finding('authorities-in-force', `${sayPossession(works)}.`, 'Espere su T.12.', aboutPossession(works)),
      ),
    ],
    text: `Se cierra la oficina${state.requests.length ? ', y decaen las peticiones pendientes' : ''}${remarks ? `. ${remarks}` : ''}`,
    effects: [
      set({ duty: null, handover: null, closedSince: at }),
      ...state.requests.map(({ id }) => drop('requests', id)),
    ],
  }),
);

/** §2.5: a contractor's stretch is blocked track with no telefonemas, and stays so until its T.15. */
const assignStretch = defineAct(
  note('Asignar un tramo a un contratista', 'block', ['chief', 'head'], {
    holder: f.person('Responsable del contratista'),
    tracks: f.tracks(),
    from: f.pk('Desde el pk'),
    to: f.pk('Hasta el pk'),
    trains: f.withDefault(f.trains('Trenes que usará'), []),
  }),
  (situation, values) => {
    const { state, day } = situation;
    if (state.closedSince === null)
      return refuse(finding('not-pending', 'La oficina está abierta.', 'Use un T.13 y su T.14.', { section: '2.5' }));
    const holder = partyFor(state, values.holder);
    const area = { tracks: values.tracks, ...ascending(values) };
    const blocked = blockTrack({ ...situation, area, holder: holder.id, named: values.trains }, holder);
    return {
      ...blocked,
      refusals: [...checkCredential(state.people, holder, HOLDS_BLOCKED_TRACK, day), ...(blocked.refusals ?? [])],
      text: `Con la oficina cerrada, ${sayArea(area)} queda a cargo de ${sayParty(holder)} como vía bloqueada${values.trains.length ? `, con ${listOf(values.trains)}` : ''}`,
      recipient: holder,
    };
  },
);

const openOffice = defineAct(
  note('Abrir la oficina', 'register', ['chief'], { ...incoming, checked }),
  (situation, values) => {
    if (situation.state.closedSince === null) return notPending('La oficina no está cerrada.');
    const taken = takeDuty(situation, values.by, unacknowledged(handoverItems(situation.state), values.checked));
    return { ...taken, text: `Se abre la oficina, y ${taken.text}` };
  },
);

/** The acts after which the register is sealed and backed up. */
export const CHANGES_OF_DUTY = ['start-shift', 'take-over', 'open-office', 'close-office'];

export const DUTY_ACTS = {
  'start-shift': startShift,
  'hand-over': offerHandover,
  'take-over': takeOver,
  'close-office': closeOffice,
  'assign-stretch': assignStretch,
  'open-office': openOffice,
};
