import type { Content } from 'pdfmake/interfaces';
import { inForce } from '#shared/circulation/in-force';
import { lineFields, SIGNAL_KINDS, SIGNAL_MARKS } from '#shared/line/line';
import type { State } from '#shared/office/state';
import { dateAndTime, shortDate } from '#shared/time/local-time';
import { tableOf } from './field-tables';
import { lineSketch } from './line-sketch';
import type { DocumentMaker } from './maker';
import { bullets, heading, remark, subheading } from './pdf';

export const sayEdition = ({ edition }: State): string =>
  edition ? `edición ${edition.number}, del ${shortDate(edition.day)}` : 'sin editar';

export const SIGNAL_LEGEND = `${Object.entries(SIGNAL_MARKS)
  .map(([kind, mark]) => `${mark}: ${SIGNAL_KINDS[kind as keyof typeof SIGNAL_KINDS].toLowerCase()}`)
  .join('; ')}. Cuadro rojo: señal de parada o calce. Sin escala.`;

/** §2.4. */
export const lineDiagram: DocumentMaker = ({ state, printedAt }) => ({
  title: 'Diagrama de Vías y Declividades',
  landscape: true,
  foot: `Línea: ${sayEdition(state)} · posiciones a ${dateAndTime(printedAt)}`,
  content: [
    heading(`Diagrama de Vías y Declividades: ${sayEdition(state)}`),
    lineSketch(state, 770, true),
    remark(SIGNAL_LEGEND),
    subheading(`En vigor a ${dateAndTime(printedAt)}`),
    bullets(
      inForce(state).map(({ text }) => text),
      'Nada.',
    ),
    ...Object.entries(lineFields).flatMap(([name, { label, fields }]): Content[] => {
      const rows = state.line[name as keyof typeof lineFields];
      return rows.length ? [{ stack: [subheading(label), tableOf(fields, rows)], unbreakable: rows.length < 20 }] : [];
    }),
  ],
});
