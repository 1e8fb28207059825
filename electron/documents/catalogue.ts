import type { DocumentName } from '#shared/api/documents';
import { type Instant, stamp } from '#shared/time/local-time';
import { reading } from '../register/register';
import { contingencySheet } from './contingency-sheet';
import { credentialDocument } from './credential';
import { lineDiagram } from './line-diagram';
import type { DocumentMaker } from './maker';
import { renderPdf } from './pdf';
import { actaDocument, trainDocument } from './rolling-stock';

const MAKERS: Record<DocumentName, DocumentMaker> = {
  contingency: contingencySheet,
  diagram: lineDiagram,
  credential: credentialDocument,
  acta: actaDocument,
  train: trainDocument,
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
