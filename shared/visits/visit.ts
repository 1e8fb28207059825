import { notPending } from '../circulation/requests';
import { listOf } from '../language/spanish';
import { defineAct, note } from '../office/act';
import { put } from '../office/effects';
import * as f from '../office/fields';
import { finding } from '../office/findings';
import { byId, type Seq } from '../office/ids';
import type { State } from '../office/state';
import { type Day, plusMonths, shortDate } from '../time/local-time';

export const VISIT_KINDS = { ordinary: 'ordinaria', extraordinary: 'extraordinaria' };
const point = (label: string) =>
  f.choice(label, { good: 'Correcto', faulty: 'Con deficiencias', unseen: 'No comprobado' });

/** §8.2.1. */
export const visitFields = {
  day: f.date('Fecha'),
  kind: f.choice('Visita', VISIT_KINDS),
  visitor: f.text('La realiza'),
  scope: f.text('Base o tramo'),
  points: f.group('Puntos comprobados', {
    communications: point('Oficina: comunicaciones'),
    procedures: point('Oficina: procedimientos'),
    books: point('Oficina: registro de telefonemas'),
    outfit: point('Vehículos: útiles y documentos'),
    devices: point('Vehículos: equipos de seguridad'),
    recorders: point('Vehículos: registradores'),
    running: point('Trenes: circulación'),
    parking: point('Trenes: estacionamiento'),
    credentials: point('Personal: habilitación y papeles'),
    alertness: point('Personal: atención'),
  }),
  summary: f.paragraph('Situación de seguridad'),
  measures: f.rows('Incidencias y medidas', {
    found: f.text('Incidencia'),
    measure: f.text('Medida correctora'),
    responsible: f.text('Responsable'),
    due: f.date('Plazo'),
  }),
};
type Report = f.Values<typeof visitFields>;
export type Measure = Report['measures'][number] & { closed?: { day: Day; text: string } };

export interface Visit extends Omit<Report, 'measures'> {
  id: Seq;
  measures: Measure[];
}

/** §8: at least one ordinary visit a month, counted from the last or from the register's opening. */
export function nextVisitDue({ visits, openedOn }: State): Day | null {
  const last =
    visits
      .filter(({ kind }) => kind === 'ordinary')
      .map(({ day }) => day)
      .sort()
      .at(-1) ?? openedOn;
  return last && plusMonths(last, 1);
}

export const openMeasures = ({ visits }: State): { visit: Visit; measure: Measure; index: number }[] =>
  visits.flatMap((visit) =>
    visit.measures.flatMap((measure, index) => (measure.closed ? [] : [{ visit, measure, index }])),
  );

const recordVisit = defineAct(
  note('Visita de seguridad', 'register', ['chief', 'head'], visitFields),
  ({ origin, day }, report) => {
    const faulty = Object.entries(visitFields.points.fields)
      .filter(([name]) => report.points[name as keyof Report['points']] === 'faulty')
      .map(([, { label }]) => `«${label}»`);
    return {
      refusals: [
        ...(report.day > day
          ? [finding('date-in-the-future', 'La visita aún no se ha hecho.', 'Corrija la fecha.', { section: '8' })]
          : []),
        ...(faulty.length && !report.measures.length
          ? [
              finding(
                'measure-missing',
                `Hay deficiencias en ${listOf(faulty)}.`,
                'Añada la incidencia y su medida correctora.',
              ),
            ]
          : []),
      ],
      text: `Visita de seguridad ${VISIT_KINDS[report.kind]} a ${report.scope}, el ${shortDate(report.day)}, por ${report.visitor}. Medidas correctoras: ${report.measures.length}`,
      effects: [put('visits', { ...report, id: origin.seq })],
    };
  },
);

/** §8.2.2. */
const closeMeasure = defineAct(
  note('Cerrar una medida correctora', 'register', ['chief', 'head'], {
    visit: f.entry('Visita'),
    measure: f.entry('Medida'),
    text: f.text('Qué se ha hecho'),
  }),
  ({ state, day }, { visit: id, measure: number, text }) => {
    const visit = byId(state.visits, id);
    const measure = visit?.measures[number - 1];
    if (!visit || !measure || measure.closed) return notPending('Esa medida ya está cerrada.');
    return {
      text: `Se cierra la medida «${measure.measure}», de la visita del ${shortDate(visit.day)}: ${text}`,
      effects: [
        put('visits', { ...visit, measures: visit.measures.with(number - 1, { ...measure, closed: { day, text } }) }),
      ],
      links: [id],
    };
  },
);

export const VISIT_ACTS = { visit: recordVisit, 'close-measure': closeMeasure };
