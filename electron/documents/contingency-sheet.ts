import { inForce } from '#shared/circulation/in-force';
import { sayRequest } from '#shared/circulation/requests';
import { sayWhereabouts } from '#shared/circulation/whereabouts';
import { TELEFONEMAS } from '#shared/telefonemas/formulas';
import { expectedNumber, numberAfter } from '#shared/telefonemas/numbering';
import { blankFormula } from '#shared/telefonemas/wording';
import { dateAndTime } from '#shared/time/local-time';
import type { DocumentMaker } from './maker';
import { blankRows, bullets, grid, heading, particulars, remark, subheading } from './pdf';

const BLANK_LINES = 16;

/** All that a chief needs to go on with paper while the desk is down. */
export const contingencySheet: DocumentMaker = ({ state, printedAt }) => {
  const callers = state.people.filter((person) => person.phone || expectedNumber(state, person.id));
  const numbers = Array.from({ length: 4 }).reduce<number[]>(
    (list) => [...list, numberAfter(list.at(-1) ?? 0)],
    [state.nextNumber],
  );
  return {
    title: 'Hoja de contingencia',
    foot: `Situación tras el asiento ${state.seq}, ${dateAndTime(printedAt)}`,
    content: [
      heading('Hoja de contingencia'),
      particulars([
        ['Situación a', dateAndTime(printedAt)],
        ['De servicio', state.duty?.chief.name ?? 'nadie'],
        ['Próximo número', `Nº ${numbers[0]} (siguen ${numbers.slice(1).join(', ')}…)`],
        ['Último asiento', state.seq],
      ]),
      subheading('En vigor'),
      bullets(
        inForce(state).map(({ text }) => text),
        'Nada: toda la línea está libre.',
      ),
      subheading('Peticiones pendientes'),
      bullets(
        state.requests.map((request) => `${request.act} Nº ${request.number}, para ${sayRequest(request)}.`),
        'Ninguna.',
      ),
      subheading('Trenes'),
      bullets(
        state.trains.map(({ id }) => `${id}: ${sayWhereabouts(state, id)}.`),
        'Ninguno en servicio.',
      ),
      subheading('Personal'),
      grid(
        [
          ['Nombre', '*'],
          ['Empresa', '*'],
          ['Teléfono', 80],
          ['Su próximo Nº', 70],
        ],
        callers.map((person) => [
          person.name,
          person.company,
          person.phone ?? '',
          String(expectedNumber(state, person.id) ?? ''),
        ]),
      ),
      { stack: [heading('Fórmulas')], pageBreak: 'before' },
      grid(
        [
          ['Tipo', 28],
          ['Fórmula', '*'],
        ],
        Object.entries(TELEFONEMAS)
          .filter(([name]) => name.startsWith('T.'))
          .map(([name, form]) => [name, { text: blankFormula(form), bold: form.way === 'sent' }]),
      ),
      remark('En negrita, los que emite la oficina.'),
      { stack: [heading('Telefonemas en papel')], pageBreak: 'before' },
      remark('Cuando vuelva el puesto, cópielos por orden con «Copiar del papel».'),
      blankRows(
        [
          ['Nº', 30],
          ['Hora', 36],
          ['Tipo', 30],
          ['Texto', '*'],
          ['Firmado', 100],
        ],
        BLANK_LINES,
        36,
      ),
    ],
  };
};
