import type { Verdict } from '#shared/api/views';
import { dateAndTime } from '#shared/time/local-time';
import { chainHash, GENESIS, type Link, sha256 } from '../register/chain';
import { isDamage } from '../register/database';
import type { Register } from '../register/register';
import { fingerprintOf, isSigned, keptSeals, registerIdOf, type Seal } from './seals';

export type Progress = (done: number) => void;

/** What was kept outside the register, to hold it against. */
export interface Evidence {
  seal?: Seal;
  /** The figures printed on a book. */
  printed?: { entries: number; fingerprint: string };
}

const PROGRESS_EVERY = 5000;

export const failed = (entries: number, firstBad: number | null, message: string): Verdict => ({
  ok: false,
  entries,
  firstBad,
  message,
});

/** Follows a chain link by link, and keeps the first fault. */
export class ChainWalk {
  fault: Verdict | null = null;

  constructor(
    public seq = 0,
    public hash = GENESIS,
  ) {}

  /** False once the chain is broken. */
  step(link: Link): boolean {
    const expected = this.seq + 1;
    if (link.seq > expected) return this.fail(expected, 'falta');
    if (link.seq < expected) return this.fail(link.seq, 'sobra o está fuera de su sitio');
    if (link.hash !== chainHash(this.hash, link.seq, link.body))
      return this.fail(expected, 'se ha modificado, insertado o cambiado de sitio');
    this.seq = link.seq;
    this.hash = link.hash;
    return true;
  }

  fail(seq: number, what: string): false {
    this.fault = failed(this.seq, seq, `Primer asiento incorrecto: el ${seq}, que ${what}.`);
    return false;
  }
}

export interface Chain {
  registerId: string;
  entries: number;
  hashAt: (seq: number) => string | undefined;
}

/** What a chain alone cannot show: a cut tail, or a rewrite with every hash made anew. */
export function faultAgainstSeal({ registerId, entries, hashAt }: Chain, seal: Seal | null): Verdict | null {
  if (!seal || !isSigned(seal))
    return failed(entries, null, 'La firma del sello no es válida: el sello se ha alterado.');
  const named = `el sello ${seal.fingerprint} del ${dateAndTime(seal.at)}`;
  if (seal.registerId !== registerId)
    return failed(
      entries,
      1,
      `Primer asiento incorrecto: el 1. Este no es el registro de ${named}: es otro, o se ha reescrito entero.`,
    );
  if (seal.entries > entries) {
    return failed(
      entries,
      entries + 1,
      `Primer asiento incorrecto: el ${entries + 1}, que falta. Había ${seal.entries} asientos según ${named}.`,
    );
  }
  if (hashAt(seal.entries) === seal.head) return null;
  return failed(
    entries,
    null,
    `El registro se ha reescrito en el asiento ${seal.entries} o antes: no coincide con ${named}.`,
  );
}

function faultAgainstPrint(chain: Chain, printed: Evidence['printed']): Verdict | null {
  if (!printed) return null;
  const bare = (fingerprint: string): string => fingerprint.toUpperCase().replace(/[^0-9A-F]/g, '');
  const head = chain.hashAt(printed.entries) ?? '';
  if (
    bare(fingerprintOf({ registerId: chain.registerId, entries: printed.entries, head })) === bare(printed.fingerprint)
  )
    return null;
  return failed(
    chain.entries,
    null,
    `La huella impresa no es la de los primeros ${printed.entries} asientos de este registro.`,
  );
}

function faultInAttachments({ database }: Register, entries: number): Verdict | null {
  const rows = database.$client
    .prepare<[], { sha256: string; content: Buffer }>('SELECT sha256, content FROM attachments')
    .iterate();
  for (const row of rows)
    if (sha256(row.content) !== row.sha256)
      return failed(entries, null, 'Una fotografía guardada en el registro se ha modificado.');
  return null;
}

export const passed = (entries: number, detail = ''): Verdict => ({
  ok: true,
  entries,
  firstBad: null,
  message: `Registro íntegro: ${entries} ${entries === 1 ? 'asiento' : 'asientos'}${detail}.`,
});

export function verifyRegister(register: Register, { seal, printed }: Evidence = {}, progress?: Progress): Verdict {
  const walk = new ChainWalk();
  try {
    const total = register.head().seq;
    const links = register.database.$client
      .prepare<[], [number, string, string]>('SELECT seq, body, hash FROM entries ORDER BY seq')
      .raw();
    for (const [seq, body, hash] of links.iterate()) {
      if (!walk.step({ seq, body, hash })) break;
      if (seq % PROGRESS_EVERY === 0) progress?.(seq / total);
    }
    if (walk.fault) return walk.fault;
    if (walk.seq === 0) return failed(0, 1, 'Primer asiento incorrecto: el 1, que falta. El registro está vacío.');

    const chain = {
      registerId: registerIdOf(register),
      entries: walk.seq,
      hashAt: (seq: number) => register.hashAt(seq),
    };
    const seals = [...(seal ? [seal] : []), ...keptSeals(register).reverse()];
    const fault = seals.reduce<Verdict | null>((found, next) => found ?? faultAgainstSeal(chain, next), null);
    const fingerprint = seal?.fingerprint ?? printed?.fingerprint;
    return (
      fault ??
      faultAgainstPrint(chain, printed) ??
      faultInAttachments(register, walk.seq) ??
      passed(walk.seq, fingerprint ? `, conforme con la huella ${fingerprint}` : '')
    );
  } catch (error) {
    if (!isDamage(error)) throw error;
    return failed(walk.seq, walk.seq + 1, `El archivo está dañado: no se puede leer más allá del asiento ${walk.seq}.`);
  }
}
