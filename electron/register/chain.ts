import { hash } from 'node:crypto';
import type { Entry } from '#shared/office/entry';
import { isRecord } from '#shared/office/reading';

export interface Link {
  seq: number;
  body: string;
  hash: string;
}

/** What the first entry chains to. */
export const GENESIS = '0'.repeat(64);

export const sha256 = (content: string | Uint8Array): string => hash('sha256', content);

/** Covers the entry before, the entry's place and its whole content. */
export const chainHash = (previous: string, seq: number, body: string): string =>
  sha256(`${previous}\n${seq}\n${body}`);

/** Null for a body that damage or tampering has left unreadable: verification reports it, and the desk goes on. */
export function parseEntry({ seq, body }: Pick<Link, 'seq' | 'body'>): Entry | null {
  try {
    const entry: unknown = JSON.parse(body);
    if (!isRecord(entry) || typeof entry.text !== 'string' || typeof entry.at !== 'string') return null;
    const lists = [entry.effects, entry.anomalies, entry.warnings, entry.links, entry.trains];
    return lists.every(Array.isArray) ? { ...(entry as unknown as Entry), seq } : null;
  } catch {
    return null;
  }
}
