import { handoverItems } from '#shared/duty/checklist';
import { byId } from '#shared/office/ids';
import { sayParty } from '#shared/people/person';
import { dateAndTime, shortDate } from '#shared/time/local-time';
import { VISIT_KINDS, visitFields } from '#shared/visits/visit';
import { fingerprintOf } from '../custody/seals';
import { pairsOf } from './field-tables';
import { type DocumentMaker, found } from './maker';
import { bullets, grid, heading, particulars, RED, remark, signatureBoxes, subheading } from './pdf';

export const handoverDocument: DocumentMaker = ({ register, state, id }) => {
  const candidate = register.entry(Number(id) || 0);
  const taken = found(
    candidate?.act === 'take-over' && !candidate.refusals ? candidate : null,
    'Ese asiento no es un relevo.',
  );
  const offered = register.entry(taken.links[0] ?? 0);
  const before = register.stateAt(taken.seq - 1);
  const fingerprint = fingerprintOf({
    registerId: state.register.id,
    entries: taken.seq,
    head: register.hashAt(taken.seq) ?? '',
  });
  const [outgoing, incoming] = [taken.recipient, taken.signer].map((party) => (party ? sayParty(party) : ''));
  return {
    title: 'Entrega del servicio',
    foot: `Sello ${fingerprint} · ${taken.seq} asientos`,
    content: [
      heading('Entrega del servicio'),
      particulars([
        ['Entrega', outgoing],
        ['Firmó', offered ? `${dateAndTime(offered.at)}, asiento ${offered.seq}` : 'NO FIRMÓ'],
        ['Recibe', incoming],
        ['Firmó', `${dateAndTime(taken.at)}, asiento ${taken.seq}`],
        ['Próximo número', before.nextNumber],
        ['Huella del sello', fingerprint],
      ]),
      offered
        ? remark(`Observaciones: ${before.handover?.remarks ?? 'ninguna.'}`)
        : { text: `Relevo de un jefe ausente: ${taken.data.absence}`, color: RED, margin: [0, 6, 0, 0] },
      subheading('Quien recibe ha confirmado, uno por uno'),
      bullets(
        handoverItems(before).map(({ text }) => text),
        'No había nada en vigor ni pendiente.',
      ),
      signatureBoxes([`Entrega: ${outgoing}`, `Recibe: ${incoming}`]),
    ],
  };
};

/** §8.2.2. */
export const visitDocument: DocumentMaker = ({ state, id }) => {
  const visit = found(byId(state.visits, Number(id)), 'No existe esa visita.');
  return {
    title: 'Informe de visita de seguridad',
    foot: `Asiento ${visit.id}`,
    content: [
      heading(`Informe de visita de seguridad ${VISIT_KINDS[visit.kind]}`),
      particulars([
        ['Fecha', shortDate(visit.day)],
        ['Base o tramo', visit.scope],
        ['La realiza', visit.visitor],
      ]),
      subheading('Situación de seguridad'),
      visit.summary,
      subheading('Puntos comprobados (§8.2.1)'),
      particulars(pairsOf(visitFields.points.fields, visit.points)),
      subheading('Incidencias y medidas correctoras'),
      visit.measures.length
        ? grid(
            [
              ['Incidencia', '*'],
              ['Medida', '*'],
              ['Responsable', 80],
              ['Plazo', 52],
              ['Estado', '*'],
            ],
            visit.measures.map((it) => [
              it.found,
              it.measure,
              it.responsible,
              shortDate(it.due),
              it.closed ? `Cerrada el ${shortDate(it.closed.day)}: ${it.closed.text}` : 'Abierta',
            ]),
          )
        : remark('Ninguna.'),
      signatureBoxes([`Firma: ${visit.visitor}`]),
    ],
  };
};
