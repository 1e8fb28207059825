import { closeSync, createReadStream, openSync, readSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { z } from 'zod';
import type { Verdict } from '#shared/api/views';
import { attempting } from '../failure';
import { GENESIS, type Link } from '../register/chain';
import type { Register } from '../register/register';
import { parseSeal, registerIdOf, type Seal } from './seals';
import { ChainWalk, failed, faultAgainstSeal, passed } from './verification';

const FORMAT = 'telefonema-export-1';
const LINES_PER_WRITE = 500;

const headerSchema = z.object({
  format: z.literal(FORMAT),
  registerId: z.string(),
  first: z.number().int().positive(),
  previous: z.string(),
});

/** The body goes in exactly as stored, so that its hash can be checked on the line itself. */
const lineOf = ({ seq, hash, body }: Link): string => `{"seq":${seq},"hash":"${hash}","body":${body}}\n`;
const LINE = /^\{"seq":(\d+),"hash":"([0-9a-f]{64})","body":(.*)\}$/s;

/** A header, an unbroken run of the chain, and its seal. */
export function writeJsonLines(
  file: string,
  register: Register,
  { first, last }: { first: number; last: number },
  seal: Seal | null,
): void {
  const handle = openSync(file, 'w');
  try {
    const header = { format: FORMAT, registerId: registerIdOf(register), first, previous: register.hashAt(first - 1) };
    const pending = [`${JSON.stringify(header)}\n`];
    for (const link of register.links(first, last)) {
      if (pending.push(lineOf(link)) >= LINES_PER_WRITE) writeFileSync(handle, pending.splice(0).join(''));
    }
    writeFileSync(handle, [...pending, seal ? `${JSON.stringify(seal)}\n` : ''].join(''));
  } finally {
    closeSync(handle);
  }
}

export function isJsonLines(file: string): boolean {
  return attempting(`leer «${file}»`, () => {
    const handle = openSync(file, 'r');
    const start = Buffer.alloc(64);
    readSync(handle, start);
    closeSync(handle);
    return start.toString().includes(`{"format":"${FORMAT}"`);
  });
}

function parseHeader(line: string): z.output<typeof headerSchema> | undefined {
  try {
    return headerSchema.parse(JSON.parse(line.replace(/^\uFEFF/, '')));
  } catch {
    return undefined;
  }
}

/** Verifies an export with nothing but the file, and hands over each link that it can read, sound or not. */
export async function verifyJsonLines(file: string, kept?: Seal, onLink?: (link: Link) => void): Promise<Verdict> {
  let header: ReturnType<typeof parseHeader>;
  let walk = new ChainWalk();
  let seal: Seal | null = null;
  let hashAtKept: string | undefined;
  // U+2028 and U+2029 would end a line here, but no stored text has them: they are read as spaces.
  for await (const line of createInterface({ input: createReadStream(file), crlfDelay: Number.POSITIVE_INFINITY })) {
    if (!line.trim()) continue;
    if (!header) {
      header = parseHeader(line);
      if (!header) break;
      walk = new ChainWalk(header.first - 1, header.first === 1 ? GENESIS : header.previous);
      continue;
    }
    const [, seq, hash, body] = LINE.exec(line) ?? [];
    if (seq && hash && body) {
      const link = { seq: Number(seq), hash, body };
      onLink?.(link);
      if (!walk.fault && walk.step(link) && link.seq === kept?.entries) hashAtKept = hash;
    } else {
      seal = parseSeal(line);
      if (!seal && !walk.fault) walk.fail(walk.seq + 1, 'no se puede leer');
    }
  }
  if (!header) return failed(0, null, 'El archivo no es una exportación de Telefonema.');
  if (walk.fault) return walk.fault;
  if (!seal)
    return failed(
      walk.seq,
      null,
      'Falta el sello final: la exportación está cortada, o salió de un registro no íntegro.',
    );
  if (seal.entries < walk.seq)
    return failed(
      walk.seq,
      seal.entries + 1,
      `Primer asiento incorrecto: el ${seal.entries + 1}, que no está cubierto por el sello.`,
    );
  const chain = {
    registerId: header.registerId,
    entries: walk.seq,
    hashAt: (seq: number) => (seq === walk.seq ? walk.hash : hashAtKept),
  };
  if (kept && kept.entries < header.first)
    return failed(
      walk.seq,
      null,
      `El sello es anterior a esta exportación, que empieza en el asiento ${header.first}.`,
    );
  const fault = faultAgainstSeal(chain, seal) ?? (kept && faultAgainstSeal(chain, kept));
  return (
    fault ??
    passed(walk.seq - header.first + 1, `, del ${header.first} al ${walk.seq}, con el sello ${seal.fingerprint}`)
  );
}
