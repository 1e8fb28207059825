import { aboutTrain } from '../circulation/naming';
import { watchStanding } from '../circulation/reports/standing';
import { notPending } from '../circulation/requests';
import { holdsOf, isAt, moveTo, placeAt, positionOf, sayWhereabouts } from '../circulation/whereabouts';
import { fold, listOf } from '../language/spanish';
import type { Line } from '../line/line';
import { sayPoint } from '../line/stretch';
import { defineAct, note, type Ruling, refuse, type Situation } from '../office/act';
import { drop, type Effect, put } from '../office/effects';
import * as f from '../office/fields';
import { type Finding, finding } from '../office/findings';
import { byId, type TrainCode, type VehicleId } from '../office/ids';
import type { State } from '../office/state';
import { TELEFONEMAS, type Telefonema } from '../telefonemas/formulas';
import { onTrain } from '../trains/acts';
import { removeTrain } from '../trains/formation';
import { newTrain } from '../trains/train';
import { vehicleFields } from '../trains/vehicle';
import { type Notice, sayNotice } from './notice';

const transitionsTo = ({ transitions }: Line, office: string): Line['transitions'] =>
  transitions.filter((transition) => fold(transition.office) === fold(office));

function unknownOffice({ line }: State, office: string): Finding[] {
  const known = [...new Set(line.transitions.map((transition) => transition.office))];
  return transitionsTo(line, office).length
    ? []
    : [
        finding(
          'office-unknown',
          `La línea no tiene transición con ${office}.`,
          known.length ? `Las tiene con ${listOf(known)}.` : 'Añádala en el editor de la línea.',
        ),
      ];
}

/** §4.4.1: only a train of ours that is away may come in under a code that we have in service. */
function codeClash(state: State, code: TrainCode): Finding[] {
  const ours = byId(state.trains, code);
  const taken = ours ? !ours.away : byId(state.positions, code) !== undefined;
  return taken
    ? [finding('train-code-in-use', `Ya hay aquí un tren ${code}.`, 'Al entrar, dele otro código.', aboutTrain(code))]
    : [];
}

const keep = (
  { origin }: Situation,
  way: Notice['way'],
  { office, train, stock, time, purpose }: Telefonema<'notice-sent'>,
): Effect =>
  put('notices', { id: `${way}:${train}`, seq: origin.seq, at: origin.at, way, office, train, stock, time, purpose });

const sendNotice = defineAct(TELEFONEMAS['notice-sent'], (situation, notice) => ({
  refusals: unknownOffice(situation.state, notice.office),
  effects: [keep(situation, 'sent', notice)],
}));

const receiveNotice = defineAct(TELEFONEMAS['notice-received'], (situation, notice) => ({
  anomalies: [...unknownOffice(situation.state, notice.office), ...codeClash(situation.state, notice.train)],
  effects: [keep(situation, 'received', notice)],
}));

const noNotice = (act: string, train: TrainCode): Ruling =>
  refuse(
    finding('notice-missing', `No hay aviso entre oficinas para el tren ${train}.`, 'Anótelo primero.', {
      cure: { act, typed: { train } },
    }),
  );

const leave = onTrain(note('Un tren pasa a la oficina colateral', 'block', ['chief'], {}), ({ state }, train) => {
  const notice = byId(state.notices, `sent:${train.id}`);
  if (!notice) return noNotice('notice-sent', train.id);
  const { place, sightings } = positionOf(state, train.id);
  const free = place?.kind !== 'inside' && !holdsOf(state, train.id).length && !sightings.length;
  const transition = transitionsTo(state.line, notice.office).find((point) => isAt(state, train.id, point));
  if (!transition || !free) {
    const remedy = `Debe llegar a la transición con ${notice.office} y liberar lo recorrido.`;
    return refuse(
      finding('train-elsewhere', `El tren ${train.id} está ${sayWhereabouts(state, train.id)}.`, remedy, {
        ...aboutTrain(train.id),
        section: '3.3.1.10',
      }),
    );
  }
  // Ours keeps its code and its vehicles until it is back; a visitor leaves nothing behind.
  const remains = train.visitor
    ? [drop('vehicles', train.visitor)]
    : [put('trains', { ...train, away: notice.office })];
  return {
    text: `El tren ${train.id} pasa completo a la oficina de ${notice.office} por ${sayPoint(transition)}`,
    effects: [...removeTrain(state, train.id), ...remains, drop('notices', notice.id)],
    links: [notice.seq],
  };
});

const { lengthM, tareT, brakedT, maxKmh } = vehicleFields;

const enter = defineAct(
  note('Un tren entra desde la oficina colateral', 'block', ['chief'], {
    train: { ...f.train('Tren anunciado'), control: 'text' },
    track: f.withDefault(f.track(), 1),
    code: f.optional({ ...f.train('Otro código, si el suyo se repite'), control: 'text' }),
    visitor: f.optional(
      f.group('Si no es nuestro, según su documento de tren', {
        lengthM,
        massT: { ...tareT, label: 'Masa (t)' },
        brakedT,
        maxKmh,
      }),
    ),
  }),
  (situation, { train: announced, track, code = announced, visitor }) => {
    const { state, origin, day } = situation;
    const notice = byId(state.notices, `received:${announced}`);
    if (!notice) return noNotice('notice-received', announced);
    const transition = transitionsTo(state.line, notice.office).find((point) => point.track === track);
    if (!transition)
      return refuse(
        finding('office-unknown', `La vía ${track} no tiene transición con ${notice.office}.`, 'Compruebe la vía.'),
      );
    const ours = byId(state.trains, code);
    const clash =
      ours && visitor
        ? [finding('train-code-in-use', `El código ${code} es de un tren nuestro.`, 'Dele otro código.')]
        : codeClash(state, code);
    if (clash.length) return refuse(...clash);
    if (!ours && !visitor)
      return refuse(
        finding('train-unknown', `El tren ${code} no es de esta oficina.`, 'Dé los datos de su documento de tren.'),
      );

    // The neighbour has inspected its vehicles; here the train counts as one, with its document's figures.
    const id = `Tren ${code} de ${notice.office}`.slice(0, 60) as VehicleId;
    const details = {
      id,
      kind: 'locomotive',
      airBrake: 'on',
      parkingBrake: true,
      recorder: true,
      tareT: visitor?.massT,
      ...visitor,
    };
    const arrival = ours
      ? [put('trains', { ...ours, away: undefined })]
      : [
          put('vehicles', {
            ...f.objectOf(vehicleFields).parse(details),
            acta: { seq: origin.seq, date: day, fit: true },
            defects: [],
          }),
          put('trains', { ...newTrain(code, [id]), visitor: id }),
        ];
    return watchStanding(situation, [code], {
      text: `El tren ${announced} entra desde la oficina de ${notice.office} por ${sayPoint(transition)}${code === announced ? '' : `, y aquí será el ${code}`}`,
      effects: [
        ...arrival,
        moveTo(state, code, placeAt(state, code, transition), origin.seq),
        drop('notices', notice.id),
      ],
      links: [notice.seq],
      trains: [code],
    });
  },
);

const dropNotice = defineAct(
  note('Dejar sin efecto un aviso entre oficinas', 'register', ['chief'], {
    notice: f.entry('Aviso'),
    reason: f.text('Motivo'),
  }),
  ({ state }, { notice: seq, reason }) => {
    const notice = state.notices.find((pending) => pending.seq === seq);
    if (!notice) return notPending('Ese aviso ya no está pendiente.');
    return {
      text: `Queda sin efecto el aviso «${sayNotice(notice)}»: ${reason}`,
      effects: [drop('notices', notice.id)],
      links: [seq],
    };
  },
);

export const NEIGHBOUR_ACTS = {
  'notice-sent': sendNotice,
  'notice-received': receiveNotice,
  'train-leaves': leave,
  'train-enters': enter,
  'drop-notice': dropNotice,
};
