import { listOf } from '#shared/language/spanish';
import { extentOf, sectionsOnTrack } from '#shared/line/sections';
import { saySpan, TRACKS } from '#shared/line/stretch';
import { byId } from '#shared/office/ids';
import type { State } from '#shared/office/state';
import { companiesToAcknowledge, sayAviso } from '#shared/orders/aviso';
import { consignaFields, sayDates } from '#shared/orders/consigna';
import { shortDate } from '#shared/time/local-time';
import { tableOf } from './field-tables';
import { type DocumentMaker, found } from './maker';
import { bullets, grid, heading, particulars, remark, signatureBoxes, subheading } from './pdf';

/** §2.4: an ordinary aviso gives the office's hours, its tracks and its trains. */
const scopeOf = ({ office, line, trains }: State): string[] => [
  `Horario de servicio: ${office.opens ? `de ${office.opens} a ${office.closes}` : 'las 24 horas'}.`,
  ...TRACKS.flatMap((track) => {
    const sections = sectionsOnTrack(line, track);
    const extent = extentOf(sections);
    return extent ? [`Vía ${track}, ${saySpan(extent)}: ${listOf(sections.map(({ name }) => name))}.`] : [];
  }),
  `Trenes: ${listOf(trains.map(({ id }) => id)) || 'ninguno'}.`,
];

export const avisoDocument: DocumentMaker = ({ register, state, id }) => {
  const aviso = found(byId(state.avisos, Number(id)), 'No existe ese aviso.');
  return {
    title: sayAviso(aviso),
    foot: `Asiento ${aviso.id}`,
    content: [
      heading(sayAviso(aviso)),
      particulars([
        ['Asunto', aviso.title],
        ['Fecha', shortDate(aviso.day)],
        ['Estado', aviso.ended ?? 'En vigor'],
      ]),
      { text: String(register.entry(aviso.id)?.data.text ?? ''), fontSize: 11, margin: [0, 12, 0, 0] },
      ...(aviso.special
        ? []
        : [subheading('Ámbito de la oficina en esa fecha'), bullets(scopeOf(register.stateAt(aviso.id)), '')]),
      signatureBoxes(['El jefe de operaciones']),
      subheading('Acuses de recibo'),
      grid(
        [
          ['Empresa', '*'],
          ['Lo recibe', '*'],
          ['Fecha', 70],
        ],
        [
          ...aviso.acknowledgements.map(({ company, by, day }) => [company, by, shortDate(day)]),
          ...companiesToAcknowledge(state, aviso).map((company) => [company, '', '']),
        ],
        24,
      ),
    ],
  };
};

export const consignaDocument: DocumentMaker = ({ state, id }) => {
  const consigna = found(byId(state.consignas, Number(id)), 'No existe esa consigna.');
  const chief = byId(state.people, consigna.testChief);
  const title = `Consigna de pruebas nº ${consigna.number}`;
  return {
    title,
    foot: `Asiento ${consigna.id}`,
    content: [
      heading(`${title}${consigna.cancelled ? ' (ANULADA)' : ''}`),
      particulars([
        ['Objeto', consigna.title],
        ['Fechas y horario', sayDates(consigna)],
        ['Jefe operativo', chief?.name],
        ['Teléfono', chief?.phone],
        ['Velocidad máxima', `${consigna.maxKmh} km/h`],
        ['Vía contigua', consigna.adjacentWorks ? 'Admite trabajos' : 'Sin trabajos'],
      ]),
      subheading('Tramos, en régimen de entrega de vía bloqueada'),
      tableOf(consignaFields.stretches.fields, consigna.stretches),
      ...(consigna.speeds.length
        ? [subheading('Cuadro de velocidades'), tableOf(consignaFields.speeds.fields, consigna.speeds)]
        : []),
      remark('El T.14 añade las limitaciones temporales que haya en ese momento.'),
      subheading('Trabajos compatibles'),
      consigna.compatible ?? 'Ninguno.',
      subheading('Otras condiciones'),
      consigna.conditions ?? 'Ninguna.',
      signatureBoxes(['Quien la publica', 'Enterado: el jefe operativo de pruebas']),
    ],
  };
};
