import type { DocumentName } from '#shared/api/documents';
import { type Instant, stamp } from '#shared/time/local-time';
import { reading } from '../register/register';
import { contingencySheet } from './contingency-sheet';
import type { DocumentMaker } from './maker';
import { renderPdf } from './pdf';

const MAKERS: Record<DocumentName, DocumentMaker> = {
  contingency: contingencySheet,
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
