import { expect, test } from 'vitest';
import { formatPk, readPk } from './pk';

test.each([
  ['136+886', 136886],
  ['136,886', 136886],
  ['136.886', 136886],
  ['136,9', 136900],
  ['136', 136000],
  ['PK 136 + 886', 136886],
  ['p.k. 0+050', 50],
])('reads %s', (typed, pk) => expect(readPk(typed)).toEqual({ ok: true, pk }));

test.each([
  ['136+88', ['136+088', '136+880']],
  ['136886', ['136+886']],
  ['13688', ['13+688', '136+880']],
])('offers the likely meanings of %s', (typed, meanings) => {
  const reading = readPk(typed);
  expect(reading.meanings.map(formatPk)).toEqual(meanings);
  for (const meaning of meanings) expect(reading.message).toContain(meaning);
});

test.each(['', 'Medina', '136+8860', '-3', '1e3', '136+886+1'])('says that "%s" is no pk', (typed) =>
  expect(readPk(typed)).toMatchObject({ ok: false, meanings: [], message: expect.stringContaining('no es un pk') }),
);
