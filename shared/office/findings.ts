import { CODES, type Code } from './codes';
import type { Typed } from './fields';

/** Something on the panel that a finding points at. */
export type Ref = `${'train' | 'possession' | 'limitation' | 'turnout' | 'emergency'}:${string | number}`;

/** An act with some of its blanks filled in, ready to open on the desk. */
export interface Proposal {
  act: string;
  typed: Typed;
}

/** A refusal's reason, an anomaly or a warning. */
export interface Finding {
  code: Code;
  /** Of NAV 5-2-0.1. */
  section: string;
  /** What is in the way. */
  message: string;
  /** What would clear it. */
  remedy: string;
  about?: Ref[];
  /** The act that would clear it. */
  cure?: Proposal;
}

export const finding = (
  code: Code,
  message: string,
  remedy = '',
  more: Partial<Pick<Finding, 'about' | 'cure' | 'section'>> = {},
): Finding => ({ code, section: CODES[code][0], message, remedy, ...more });

export const codesOf = (findings: readonly Finding[]): Code[] => [...new Set(findings.map(({ code }) => code))];

export const sayFinding = ({ message, section }: Finding): string => `${message} (§${section})`;
