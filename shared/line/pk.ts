import { z } from 'zod';

const metres = z.number().int().brand<'Pk'>();

/** A kilometre point, in whole metres from the line's origin. */
export type Pk = z.output<typeof metres>;
export const asPk = (value: number): Pk => Math.round(value) as Pk;

/** `136+886`. */
export function formatPk(pk: number): string {
  const size = Math.abs(pk);
  return `${pk < 0 ? '-' : ''}${Math.floor(size / 1000)}+${String(size % 1000).padStart(3, '0')}`;
}

export type PkReading = { ok: true; pk: Pk } | { ok: false; message: string; meanings: Pk[] };

const kilometres = (km: string, m: string): Pk => asPk(Number(km) * 1000 + Number(m));

function doubtful(typed: string, candidates: Pk[]): PkReading {
  const meanings = [...new Set(candidates)];
  const offer = meanings.map(formatPk).join(' o ');
  return { ok: false, meanings, message: `«${typed}» no es un pk claro. ¿Quiere decir ${offer}?` };
}

/** Reads a pk as people type it, and never guesses between two meanings. */
export function readPk(input: string): PkReading {
  const typed = input.trim();
  const text = typed.replace(/^(p\.?\s*k\.?|km\.?)\s*/i, '').replace(/\s*([+,.])\s*/g, '$1');

  const [, km, separator, rest = ''] = /^(\d{1,3})(?:([+,.])(\d{1,3}))?$/.exec(text) ?? [];
  if (km !== undefined) {
    const asDecimal = kilometres(km, rest.padEnd(3, '0'));
    if (separator === '+' && rest.length < 3) return doubtful(typed, [kilometres(km, rest), asDecimal]);
    return { ok: true, pk: asDecimal };
  }

  const [, head, tail] = /^(\d{1,3}) ?(\d{3})$/.exec(text) ?? [];
  if (head !== undefined && tail !== undefined) {
    const digits = head + tail;
    const pointLeftOut = kilometres(digits.slice(0, 3), digits.slice(3).padEnd(3, '0'));
    return doubtful(typed, [kilometres(head, tail), pointLeftOut]);
  }

  const shown = typed.length > 30 ? `${typed.slice(0, 30)}…` : typed;
  return { ok: false, meanings: [], message: `«${shown}» no es un pk. Escríbalo como 136+886 o 136,886.` };
}

export const pkSchema = z.codec(z.union([z.string(), z.number()]), metres, {
  decode(value, context) {
    const reading = readPk(String(value));
    if (reading.ok) return reading.pk;
    context.issues.push({ code: 'custom', message: reading.message, input: value });
    return z.NEVER;
  },
  encode: formatPk,
});
