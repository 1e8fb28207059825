import type { DocumentName } from '#shared/api/documents';
import { type Instant, stamp } from '#shared/time/local-time';
import { reading } from '../register/register';
import { contingencySheet } from './contingency-sheet';
import { credentialDocument } from './credential';
import { dayReport, graphDocument } from './day-report';
import { lineDiagram } from './line-diagram';
import type { DocumentMaker } from './maker';
import { avisoDocument, consignaDocument } from './orders';
import { renderPdf } from './pdf';
import { handoverDocument, visitDocument } from './records';
import { actaDocument, trainDocument } from './rolling-stock';
import { blockRunDocument, reviewDocument } from './signalling';

const MAKERS: Record<DocumentName, DocumentMaker> = {
  contingency: contingencySheet,
  diagram: lineDiagram,
  credential: credentialDocument,
  acta: actaDocument,
  train: trainDocument,
  handover: handoverDocument,
  aviso: avisoDocument,
  consigna: consignaDocument,
  visit: visitDocument,
  graph: graphDocument,
  day: dayReport,
  blockRun: blockRunDocument,
  review: reviewDocument,
};

export const makeDocument = ({
  file,
  name,
  id,
  now,
}: {
  file: string;
  name: DocumentName;
  id: string;
  now: Instant;
}): Promise<Uint8Array> =>
  reading(file, (register) => {
    const state = register.stateAt();
    return renderPdf({ ...MAKERS[name]({ register, state, id, printedAt: stamp(now, state.office.timeZone) }), state });
  });
