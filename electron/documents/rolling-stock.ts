import type { Content } from 'pdfmake/interfaces';
import { quantity } from '#shared/language/spanish';
import type { Typed } from '#shared/office/fields';
import { byId } from '#shared/office/ids';
import { plusDays, shortDate, weekdayDate } from '#shared/time/local-time';
import { type Acta, actaFields } from '#shared/trains/acta';
import { unfitCauses } from '#shared/trains/fitness';
import { trainWith } from '#shared/trains/fleet-acts';
import { DOCUMENT_DAYS, documentLastDay } from '#shared/trains/readiness';
import { trainFacts } from '#shared/trains/summary';
import { consistOf } from '#shared/trains/train';
import { AIR_BRAKES, massOf, VEHICLE_KINDS, vehicleFields } from '#shared/trains/vehicle';
import { pairsOf } from './field-tables';
import { SIGNAL_LEGEND, sayEdition } from './line-diagram';
import { lineSketch } from './line-sketch';
import { type DocumentMaker, found } from './maker';
import { blankRows, grid, heading, particulars, RED, remark, signatureBoxes, subheading } from './pdf';

/** §2.4: the weekly paper that rides in the cab. */
export const trainDocument: DocumentMaker = ({ state, id }) => {
  const train = found(byId(state.trains, id), 'Ese tren no está en servicio.');
  const issued = found(train.documentIssued, `Expida primero el documento del tren ${train.id}.`);
  const consist = consistOf(state.vehicles, train);
  return {
    title: `Documento de Tren ${train.id}`,
    landscape: true,
    foot: `Válido del ${shortDate(issued)} al ${shortDate(documentLastDay(issued))} · línea: ${sayEdition(state)}`,
    content: [
      heading(`Documento de Tren ${train.id}`),
      particulars([
        ['Oficina de circulación', state.office.name],
        ['Validez', `del ${shortDate(issued)} al ${shortDate(documentLastDay(issued))}`],
        ...trainFacts(consist, train),
      ]),
      ...unfitCauses(consist, train).map(
        ({ message }): Content => ({ text: `NO APTO. ${message}`, color: RED, margin: [0, 3, 0, 0] }),
      ),
      subheading('Composición'),
      grid(
        [
          ['Nº', 20],
          ['Vehículo', '*'],
          ['Tipo', 80],
          ['Longitud (m)', 70],
          ['Masa (t)', 60],
          ['Masa frenada (t)', 80],
          ['Freno automático', 90],
          ['Freno de estacionamiento', 120],
        ],
        consist.map((vehicle, index) => [
          String(index + 1),
          vehicle.id,
          VEHICLE_KINDS[vehicle.kind],
          ...[vehicle.lengthM, massOf(vehicle), vehicle.brakedT].map(quantity),
          AIR_BRAKES[vehicle.airBrake],
          vehicle.parkingBrake ? 'Sí' : 'No',
        ]),
      ),
      {
        unbreakable: true,
        stack: [
          subheading('Prueba de freno diaria: hora, nombre y firma del responsable'),
          signatureBoxes(
            Array.from({ length: DOCUMENT_DAYS }, (_, day) => weekdayDate(plusDays(issued, day))),
            70,
          ),
        ],
      },
      {
        stack: [subheading('Croquis y perfil de la línea'), lineSketch(state, 770, false), remark(SIGNAL_LEGEND)],
        unbreakable: true,
      },
      subheading('Telefonemas'),
      blankRows(
        [
          ['Fecha', 50],
          ['Nº', 30],
          ['Hora', 36],
          ['Texto', '*'],
          ['Firmado', 120],
        ],
        20,
        28,
      ),
    ],
  };
};

/** Annex 3, with the vehicle as it was on the day. */
export const actaDocument: DocumentMaker = ({ register, state, id }) => {
  const seq = byId(state.vehicles, id)?.acta?.seq;
  const entry = seq === undefined ? null : register.entry(seq);
  const acta = found(
    entry?.act === 'acta' ? (entry.data as Acta) : null,
    'El acta de ese vehículo no se levantó en este registro.',
  );
  const then = register.stateAt(seq);
  const { kind, company, tareT, lengthM, maxKmh, airBrake, parkingBrake, deadMan, recorder } = vehicleFields;
  const vehicle: Typed = { ...byId(then.vehicles, id) };
  const photos = acta.photos.map((digest): Content => {
    const photo = register.attachment(digest);
    return photo
      ? { image: `data:image/jpeg;base64,${photo.toString('base64')}`, fit: [523, 300], margin: [0, 0, 0, 8] }
      : remark('Fotografía no disponible.');
  });
  return {
    title: `Acta de reconocimiento de ${id}`,
    foot: `Asiento ${seq}`,
    content: [
      heading(`Acta de reconocimiento de vehículos: ${acta.fit ? 'APTO' : 'NO APTO'}`),
      particulars([
        ['Vehículo', id],
        ['Número de tren', trainWith(then, acta.vehicle)?.id],
        ['Base de trabajos', acta.base],
        ['Fecha', shortDate(acta.date)],
        ['Responsable', acta.inspector],
      ]),
      subheading('Datos identificativos'),
      particulars([...pairsOf({ company }, vehicle), ...pairsOf(actaFields.identity.fields, acta.identity)]),
      subheading('Datos técnicos'),
      particulars([
        ...pairsOf({ kind, tareT, lengthM, maxKmh, airBrake, parkingBrake, deadMan, recorder }, vehicle),
        ...pairsOf(actaFields.technical.fields, acta.technical),
      ]),
      subheading(actaFields.checks.label),
      particulars(pairsOf(actaFields.checks.fields, acta.checks)),
      remark(`Observaciones: ${acta.remarks ?? 'ninguna.'}`),
      signatureBoxes(['El responsable del reconocimiento', 'Por la empresa'], 44),
      ...(photos.length ? [{ stack: [subheading('Fotografías'), ...photos], pageBreak: 'before' as const }] : []),
    ],
  };
};
