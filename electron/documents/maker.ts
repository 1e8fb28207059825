import type { State } from '#shared/office/state';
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
