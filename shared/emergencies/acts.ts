import { notPending } from '../circulation/requests';
import { asPk, formatPk } from '../line/pk';
import { sayArea, TRACKS } from '../line/stretch';
import { defineAct, note } from '../office/act';
import { drop, put } from '../office/effects';
import { sayEntry } from '../office/entry';
import * as f from '../office/fields';
import { finding } from '../office/findings';
import { byId } from '../office/ids';
import { saySignalFault } from './emergency';

const declare = defineAct(
  note('Emergencia', 'block', ['chief'], {
    pk: f.pk('PK'),
    reach: f.withDefault(f.integer('Metros a cada lado', 100, 100_000), 2000),
    reason: f.withDefault(f.text('Qué pasa'), 'sin precisar'),
  }),
  ({ origin }, { pk, reach, reason }) => {
    const area = { tracks: [...TRACKS], from: asPk(Math.max(0, pk - reach)), to: asPk(pk + reach) };
    return {
      text: `Emergencia en el pk ${formatPk(pk)} (${reason}). No se concede nada en ${sayArea(area)}`,
      anomalies: [finding('incident', 'Emergencia declarada.')],
      effects: [put('emergencies', { ...area, id: origin.seq, at: origin.at, pk, reason })],
      area,
    };
  },
);

const lift = defineAct(
  note('Levantar una emergencia', 'block', ['chief'], {
    emergency: f.entry('Emergencia'),
    outcome: f.text('Cómo ha terminado'),
  }),
  ({ state }, { emergency: id, outcome }) => {
    const emergency = byId(state.emergencies, id);
    if (!emergency) return notPending('Esa emergencia ya se ha levantado.');
    return {
      text: `Se levanta la emergencia del pk ${formatPk(emergency.pk)}: ${outcome}`,
      effects: [drop('emergencies', id)],
      links: [id],
    };
  },
);

const related = { entry: f.optional(f.entry('Asiento')) };

/** §4.7. */
const incident = defineAct(
  note('Incidente', 'register', ['chief', 'head'], {
    text: f.paragraph('Qué ha pasado'),
    train: f.optional(f.train()),
    pk: f.optional(f.pk('PK')),
    ...related,
  }),
  ({ cited }, { text, train, pk }) => ({
    text: `Incidente${train ? ` del tren ${train}` : ''}${pk === undefined ? '' : ` en el pk ${formatPk(pk)}`}${cited ? `, en relación con el ${sayEntry(cited)}` : ''}: ${text}`,
    anomalies: [finding('incident', 'Incidente anotado.', 'Informe al jefe de operaciones.')],
    links: cited ? [cited.seq] : [],
  }),
);

/** §3.1. */
const reportSignal = defineAct(
  note('Señal que falta o es dudosa', 'register', ['chief'], {
    track: f.track(),
    pk: f.pk('PK'),
    fault: f.choice('La señal', { missing: 'falta', doubtful: 'es dudosa' }),
    detail: f.text('Cuál, y quién avisa'),
    ...related,
  }),
  ({ origin, cited }, { track, pk, fault, detail }) => {
    const reported = {
      id: origin.seq,
      at: origin.at,
      track,
      pk,
      text: `${fault === 'missing' ? 'que falta' : 'dudosa'} (${detail})`,
    };
    return {
      text: saySignalFault(reported),
      anomalies: [finding('signal-fault', 'Hasta que se reponga, se avisará en cada marcha que pase por ella.')],
      effects: [put('signalFaults', reported)],
      links: cited ? [cited.seq] : [],
    };
  },
);

const restoreSignal = defineAct(
  note('Señal repuesta', 'register', ['chief'], { fault: f.entry('Aviso'), detail: f.text('Quién la ha repuesto') }),
  ({ state }, { fault: id, detail }) => {
    const fault = byId(state.signalFaults, id);
    if (!fault) return notPending('Esa señal ya consta repuesta.');
    return { text: `Repuesta (${detail}): ${saySignalFault(fault)}`, effects: [drop('signalFaults', id)], links: [id] };
  },
);

export const EMERGENCY_ACTS = {
  emergency: declare,
  'lift-emergency': lift,
  incident,
  'signal-fault': reportSignal,
  'signal-restored': restoreSignal,
};
