import type { Content } from 'pdfmake/interfaces';
import { byId } from '#shared/office/ids';
import { isCurrent, lastValidDay } from '#shared/people/credentials';
import { FUNCTIONS } from '#shared/people/person';
import { dayOfStamp, shortDate } from '#shared/time/local-time';
import { type DocumentMaker, found } from './maker';
import { heading, particulars, remark, signatureBoxes } from './pdf';

/** The fields of Annex 4: a page for each credential that the person holds today. */
export const credentialDocument: DocumentMaker = ({ state, id, printedAt }) => {
  const person = found(byId(state.people, id), 'Esa persona no está en la lista.');
  const current = person.suspended ? [] : person.credentials.filter((held) => isCurrent(held, dayOfStamp(printedAt)));
  found(current[0], `${person.name} no tiene ninguna habilitación en vigor.`);
  return {
    title: 'Credencial de habilitación',
    content: current.map(
      (credential, index): Content => ({
        pageBreak: index ? 'before' : undefined,
        stack: [
          heading('Credencial de habilitación'),
          remark('Para funciones de circulación en líneas en construcción y en pruebas (NAV 5-2-0.1, §7).'),
          particulars([
            ['D./D.ª', person.name],
            ['NIF', person.taxId],
            ['Categoría autorizada', FUNCTIONS[credential.function]],
            ['Credencial nº', credential.number],
            ['Empresa / UTE', person.company],
            ['Actividad', person.activity],
            ['Fecha de emisión', shortDate(credential.issued)],
            ['Fecha de validez', shortDate(lastValidDay(credential))],
          ]),
          remark(
            'Solo sirve a su titular y para la categoría indicada. No tiene valor sin la firma del responsable de Adif.',
          ),
          signatureBoxes(['Lugar y fecha', 'Firma del responsable de Adif'], 80),
        ],
      }),
    ),
  };
};
