import type { Proposal, Ref } from '../office/findings';
import type { Instant } from '../time/local-time';

export interface Step extends Proposal {
  label: string;
}

/** A line of the desk's list of what is pending and in force. */
export interface AgendaItem {
  key: string;
  group: 'alarm' | 'pending' | 'inForce' | 'reminder' | 'trains';
  tone?: 'train' | 'works' | 'blocked' | 'limit';
  title: string;
  detail: string;
  since?: Instant;
  ref?: Ref;
  /** The first is the one that naturally comes next. */
  steps: Step[];
  /** The screen that deals with it, where no telefonema does. */
  screen?: string;
}
