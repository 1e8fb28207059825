import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject, sign, verify } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { desc } from 'drizzle-orm';
import { z } from 'zod';
import type { SealView } from '#shared/api/views';
import { writeDurably } from '../durable-files';
import { attempting, UserError } from '../failure';
import { sha256 } from '../register/chain';
import type { Register } from '../register/register';
import { seals } from '../register/schema';

const FORMAT = 'telefonema-seal-1';

const sealSchema = z.object({
  format: z.literal(FORMAT),
  registerId: z.string(),
  entries: z.number().int().positive(),
  head: z.string(),
  at: z.string(),
  reason: z.string(),
  fingerprint: z.string(),
  publicKey: z.string(),
  signature: z.string(),
});

/** A signed statement that a register had so many entries, ending in this hash, at this time. */
export type Seal = z.output<typeof sealSchema>;
export type Sealed = Pick<Seal, 'registerId' | 'entries' | 'head'>;

const grouped = (hex: string): string => hex.toUpperCase().replace(/(.{4})(?=.)/g, '$1-');

/** It follows from the register alone, so the figures printed on a book can be checked with no seal file. */
export const fingerprintOf = ({ registerId, entries, head }: Sealed): string =>
  grouped(sha256(`${registerId}\n${entries}\n${head}`).slice(0, 20));
export const keyFingerprintOf = (seal: Seal): string => grouped(sha256(seal.publicKey).slice(0, 12));

const signedPart = (seal: Omit<Seal, 'signature' | 'publicKey'>): Buffer =>
  Buffer.from(
    [seal.format, seal.registerId, seal.entries, seal.head, seal.at, seal.reason, seal.fingerprint].join('\n'),
  );

/** The key stays on this computer, outside the register: a backup cannot be used to sign. */
function signingKey(folder: string): KeyObject {
  const file = join(folder, 'seal-key.pem');
  return attempting(`usar la clave de sellado «${file}»`, () => {
    if (!existsSync(file))
      writeDurably(file, generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }), 0o600);
    return createPrivateKey(readFileSync(file));
  });
}

export const registerIdOf = (register: Register): string => String(register.entry(1)?.data.id ?? '');

/** Seals the register up to an entry, by default its last. `folder` holds the key. */
export function makeSeal(
  register: Register,
  folder: string,
  at: string,
  reason: string,
  entries = register.head().seq,
): Seal {
  const key = signingKey(folder);
  const sealed = { registerId: registerIdOf(register), entries, head: register.hashAt(entries) ?? '' };
  const statement = { format: FORMAT, ...sealed, at, reason, fingerprint: fingerprintOf(sealed) } as const;
  return {
    ...statement,
    publicKey: createPublicKey(key).export({ type: 'spki', format: 'der' }).toString('base64'),
    signature: sign(null, signedPart(statement), key).toString('base64'),
  };
}

export function isSigned(seal: Seal): boolean {
  try {
    const key = createPublicKey({ key: Buffer.from(seal.publicKey, 'base64'), type: 'spki', format: 'der' });
    return verify(null, signedPart(seal), key, Buffer.from(seal.signature, 'base64'));
  } catch {
    return false;
  }
}

export function parseSeal(text: string): Seal | null {
  try {
    return sealSchema.parse(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch {
    return null;
  }
}

export function readSealFile(file: string): Seal {
  const seal = parseSeal(attempting(`leer el sello «${file}»`, () => readFileSync(file, 'utf8')));
  if (!seal) throw new UserError('bad-input', `«${file}» no es un sello de Telefonema.`);
  return seal;
}

export const sealText = (seal: Seal): string => `${JSON.stringify(seal, null, 2)}\n`;
export const sealFileFor = (file: string): string => `${file}.sello.json`;
export const writeSealFile = (file: string, seal: Seal): void =>
  attempting(`escribir «${file}»`, () => writeDurably(file, sealText(seal)));

export function keepSeal({ database }: Register, seal: Seal): void {
  const last = database.select({ id: seals.id }).from(seals).orderBy(desc(seals.id)).limit(1).get();
  database
    .insert(seals)
    .values({ id: (last?.id ?? 0) + 1, body: JSON.stringify(seal) })
    .run();
}

/** Newest first; null for one that is no longer readable. */
export const keptSeals = ({ database }: Register, limit = -1): (Seal | null)[] =>
  database
    .select()
    .from(seals)
    .orderBy(desc(seals.id))
    .limit(limit)
    .all()
    .map(({ body }) => parseSeal(body));

export const viewOfSeal = ({ entries, at, reason, fingerprint }: Seal): SealView => ({
  entries,
  at,
  reason,
  fingerprint,
});
