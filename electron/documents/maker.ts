import type { State } from '#shared/office/state';
import { UserError } from '../failure';
import type { Register } from '../register/register';
import type { Paper } from './pdf';

export interface Subject {
  register: Register;
  state: State;
  /** Which train, person, entry or day the document is about. */
  id: string;
  printedAt: string;
}

export type DocumentMaker = (subject: Subject) => Omit<Paper, 'state'>;

export function found<Thing>(thing: Thing | null | undefined, otherwise: string): Thing {
  if (thing === null || thing === undefined) throw new UserError('not-found', otherwise);
  return thing;
}
