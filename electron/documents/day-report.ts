import type { Content } from 'pdfmake/interfaces';
import { reviewKindsOf } from '#shared/audit/review-kinds';
import { inForce } from '#shared/circulation/in-force';
import { quantity } from '#shared/language/spanish';
import { formatPk } from '#shared/line/pk';
import { scaleOf } from '#shared/line/scale';
import { TRACKS, type Track } from '#shared/line/stretch';
import { FIGURE_NAMES, figuresOf } from '#shared/reports/figures';
import { type DayRecord, hoursOf, shapesOf } from '#shared/reports/graph';
import { isDay, timeOfStamp, weekdayDate } from '#shared/time/local-time';
import { lastSeqUpTo, seqsOfDays } from '../register/search';
import { recordOf } from '../reports/periods';
import { Figure, TONES } from './drawing';
import { type DocumentMaker, found, type Subject } from './maker';
import { bullets, GREY, grid, heading, particulars, RULE, remark, SHADE, subheading } from './pdf';

const PLOT = { left: 84, top: 12, width: 670, height: 400 };

function graphOf(day: DayRecord, track: Track): Content {
  const figure = new Figure(770, PLOT.top + PLOT.height + 6);
  const scale = scaleOf(day.line);
  const x = (fraction: number): number => PLOT.left + Math.max(0, Math.min(1, fraction)) * PLOT.width;
  const y = (fraction: number): number => PLOT.top + fraction * PLOT.height;
  for (const { kind, name, from, to } of day.line.sections.filter((section) => section.track === track)) {
    if (kind === 'shunting')
      figure.box(x(0), y(scale.at(from)), PLOT.width, y(scale.at(to)) - y(scale.at(from)), SHADE);
    figure.text(0, y((scale.at(from) + scale.at(to)) / 2) + 2, name.slice(0, 14), { anchor: 'start' });
    for (const pk of [from, to])
      figure.text(PLOT.left - 3, y(scale.at(pk)) + 2, formatPk(pk), { size: 6, fill: GREY, anchor: 'end' });
  }
  for (const hour of hoursOf(day)) {
    figure.line(
      [
        [x(hour.x), y(0)],
        [x(hour.x), y(1)],
      ],
      RULE,
      0.3,
    );
    figure.text(x(hour.x), 7, hour.label, { size: 6, fill: GREY });
  }
  for (const { form, tone, style, x1, x2, y1, y2, label } of shapesOf(day, track)) {
    const colour = tone === 'free' ? GREY : TONES[tone];
    const dash = { actual: '', open: '1 2', planned: '4 2' }[style];
    const corners: [number, number][] =
      form === 'line'
        ? [
            [x1, y1],
            [x2, y2],
          ]
        : [
            [x1, y1],
            [x2, y1],
            [x2, y2],
            [x1, y2],
            [x1, y1],
          ];
    if (form === 'box' && style === 'actual')
      figure.box(x(x1), y(Math.min(y1, y2)), x(x2) - x(x1), Math.abs(y(y2) - y(y1)), colour, 'none', 0.25);
    figure.line(
      corners.map(([across, down]) => [x(across), y(down)]),
      colour,
      style === 'planned' ? 0.6 : 1.2,
      dash,
    );
    if (style === 'planned')
      figure.text(x(x2), y(Math.max(y1, y2)) + 7, label, { size: 6, fill: colour, anchor: 'end' });
    else figure.text(x(x1), y(y1) - 2, label, { size: 6, fill: colour, anchor: 'start' });
  }
  return figure.content;
}

function graphPages(day: DayRecord, date: string): Content[] {
  return TRACKS.filter((track) => day.line.sections.some((section) => section.track === track)).map((track) => ({
    unbreakable: true,
    stack: [
      subheading(`Gráfico de la vía ${track}, ${weekdayDate(date)}`),
      graphOf(day, track),
      remark('Trazo continuo: lo realizado. Discontinuo: lo previsto. De puntos: marcha aún sin liberar.'),
    ],
  }));
}

function dayOf({ register, id, printedAt }: Subject): DayRecord {
  found(isDay(id) || null, 'Indique el día, como 2026-03-10.');
  return recordOf(register, id, id, Date.parse(printedAt));
}

export const graphDocument: DocumentMaker = (subject) => ({
  title: 'Gráfico de circulación',
  landscape: true,
  content: graphPages(dayOf(subject), subject.id),
});

export const dayReport: DocumentMaker = (subject) => {
  const { register, id } = subject;
  const day = dayOf(subject);
  const { first, last } = seqsOfDays(register, id, id);
  const entries = [...register.entries(first, last)];
  const count = (way: string): number => entries.filter((entry) => entry.way === way).length;
  const chiefs = new Set(entries.flatMap(({ way, signer }) => (way === 'sent' && signer ? [signer.name] : [])));
  const names = Object.keys(FIGURE_NAMES) as (keyof typeof FIGURE_NAMES)[];
  return {
    title: 'Parte del día',
    landscape: true,
    content: [
      heading(`Parte del ${weekdayDate(id)}`),
      particulars([
        ['Telefonemas emitidos', count('sent')],
        ['Recibidos', count('received')],
        ['Firmaron', [...chiefs].join(', ')],
        ['Partidas programadas', day.planned.length],
      ]),
      subheading('Uso de la vía'),
      grid(
        [['Empresa', '*'], ...names.map((name): [string, number] => [FIGURE_NAMES[name], 76])],
        figuresOf(day.history).map((figures) => [figures.company, ...names.map((name) => quantity(figures[name]))]),
      ),
      subheading('Incidencias, anomalías y rechazos'),
      bullets(
        entries
          .filter((entry) => reviewKindsOf(entry).length)
          .map(
            ({ at, seq, text, anomalies, refusals = [] }) =>
              `${timeOfStamp(at)}, asiento ${seq}: ${[text, ...[...anomalies, ...refusals].map(({ message }) => message)].join(' ')}`,
          ),
        'Ninguna.',
      ),
      subheading('En vigor tras el último asiento'),
      bullets(
        inForce(register.stateAt(lastSeqUpTo(register, id))).map(({ text }) => text),
        'Nada.',
      ),
      ...graphPages(day, id),
    ],
  };
};
