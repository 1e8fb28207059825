import * as fc from 'fast-check';

/** `FUZZ=20` makes every run twenty times longer. */
export const runs = (count) => ({ seed: 20170101, numRuns: count * Number(process.env.FUZZ ?? 1) });

const AWKWARD = [
  ...[null, true, 0, -1, 0.5, 1e21, '', ' ', [], {}, [[]], [null], [{}], { toString: 1 }, 'x'.repeat(3000)],
  ...['__proto__', 'constructor', '\u0000', '\ud800', '"*', "'; --", '=1+1', '<b>', '999+999', '0', 'A01', 'driver1'],
  ...[
    '2026-02-30',
    '0000-00-00',
    '2026-03-10T25:00',
    '1900-01-01',
    '2999-12-31',
    '9999-12-31T23:59+14:00',
    '0000-01-01T00:00Z',
  ],
];
export const anyValue = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...AWKWARD, undefined) },
  fc.jsonValue({ maxDepth: 2 }),
);

const pathsIn = (value) =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => [[key], ...pathsIn(inner).map((path) => [key, ...path])])
    : [];

/** Something valid with a value or two replaced, which gets much deeper into a reader than noise does. */
export const spoiled = (valid) =>
  fc.array(fc.tuple(fc.constantFrom(...pathsIn(valid)), anyValue), { minLength: 1, maxLength: 2 }).map((changes) => {
    const copy = structuredClone(valid);
    for (const [path, value] of changes) {
      const parent = path.slice(0, -1).reduce((inner, key) => inner?.[key], copy);
      if (parent && typeof parent === 'object') parent[path.at(-1)] = structuredClone(value);
    }
    return copy;
  });

const SPLINTERS = ['"', ';', ',', '\n', '\t', '+', '.', '/', '-', '0', '99999', 'ñ', '\u0000', '='].map((text) =>
  Buffer.from(text),
);

export const spoiledBytes = (valid) =>
  fc
    .array(
      fc.tuple(
        fc.nat(valid.length),
        fc.nat(12),
        fc.oneof(fc.constantFrom(...SPLINTERS), fc.uint8Array({ maxLength: 4 })),
      ),
      {
        minLength: 1,
        maxLength: 4,
      },
    )
    .map((cuts) =>
      cuts.reduce(
        (bytes, [at, cut, added]) => Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]),
        valid,
      ),
    );

/** A sentence of our own: no library's English, and no leaked internals. */
export const isClear = (message) =>
  /[a-záéíóú]{3}/.test(message) &&
  !/Invalid|[Ee]xpected|Too (big|small)|Cannot |is not |SQLITE|Error interno/.test(message) &&
  !/undefined|NaN|\[object/.test(message.replace(/«.*?»/gs, ''));
