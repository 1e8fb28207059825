import { randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';

/** 32 MB a try. The cost is stored with each hash, so that it can be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const KEY_BYTES = 32;
/** No letters that can be taken for digits. */
const CODE_ALPHABET = 'ABCDEFGHJKMNPQRSTVWXYZ23456789';

const derive = (secret: string, salt: Buffer, cost: typeof COST): Promise<Buffer> =>
  new Promise((resolve, reject) =>
    scrypt(secret.normalize('NFC'), salt, KEY_BYTES, { ...cost, maxmem: 2 ** 28 }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );

export async function hashSecret(secret: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(secret, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$');
}

/** Takes as long when there is no hash, so that the time does not tell which accounts exist. */
export async function matchesSecret(secret: string, stored: string | null | undefined): Promise<boolean> {
  const [, N, r, p, salt = '', key = ''] = stored?.split('$') ?? [];
  const derived = await derive(
    secret,
    Buffer.from(salt, 'base64'),
    stored ? { N: Number(N), r: Number(r), p: Number(p) } : COST,
  );
  const expected = Buffer.from(key, 'base64');
  return expected.length === KEY_BYTES && timingSafeEqual(derived, expected);
}

export const newRecoveryCode = (): string =>
  Array.from({ length: 5 }, () =>
    Array.from({ length: 4 }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join(''),
  ).join('-');

export const bareCode = (code: string): string => code.toUpperCase().replace(/[^A-Z0-9]/g, '');
