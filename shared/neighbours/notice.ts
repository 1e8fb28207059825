import type { Seq, TrainCode } from '../office/ids';
import type { Instant } from '../time/local-time';

/** §4.5.6: word of a train that is about to cross between two offices. */
export interface Notice {
  id: string;
  seq: Seq;
  at: Instant;
  way: 'sent' | 'received';
  office: string;
  train: TrainCode;
  stock: string;
  time: string;
  purpose: string;
}

export const sayNotice = ({ way, train, office, time }: Notice): string =>
  `El tren ${train} ${way === 'sent' ? 'pasará a' : 'llegará de'} ${office} hacia las ${time}`;
