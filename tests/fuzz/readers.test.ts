import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPk, readPk } from '#shared/line/pk';
import { LISTS } from '#shared/lists/catalogue';
import { findLayout, interpret, sayFault } from '#shared/lists/interpret';
import * as f from '#shared/office/fields';
import { readFields } from '#shared/office/reading';
import { instantOf } from '#shared/time/local-time';
import { xlsxOf } from '../../electron/documents/spreadsheet';
import { UserError } from '../../electron/failure';
import { readTable } from '../../electron/imports/read-table';
import { replayAfresh, scenarioIn } from '../../electron/office/replay';
import { registerIn } from '../../electron/paths';
import { Register } from '../../electron/register/register';
import formulas from '../scenarios/circulation/formulas.json';
import { world } from '../support/desk';
import { newFolder } from '../support/folders';
import { anyValue, isClear, runs, spoiled, spoiledBytes } from './mutations';

const textOf = (alphabet) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 12 });

function expectClear(error) {
  if (!(error instanceof UserError)) throw error;
  expect(error.message).toSatisfy(isClear);
}

test('a pk is read as something that reads back the same, or gets a message', () =>
  fc.assert(
    fc.property(fc.oneof(textOf('0113699+.,- pPkK'), fc.string({ unit: 'binary' })), (text) => {
      const reading = readPk(text);
      if (reading.ok) expect(readPk(formatPk(reading.pk))).toEqual(reading);
      else expect(reading.message).toSatisfy(isClear);
    }),
    runs(3000),
  ));

test('a date is a real instant, or gets a message', () => {
  const dates = spoiledBytes(Buffer.from('2026-10-25T02:30+01:00')).map(String);
  const digits = fc.stringMatching(/^[12]\d{3}-[01]\d-[0-3]\d(T[0-2]\d:[0-6]\d(Z|[+-][01]\d:[03]0)?)?$/);
  fc.assert(
    fc.property(fc.oneof(dates, digits, anyValue), fc.constantFrom(f.date, f.dateTime), (value, field) => {
      const reading = readFields({ value: field('Fecha') }, { value });
      if (reading.ok) expect(instantOf(reading.value.value, 'Europe/Madrid')).not.toBeNaN();
      else expect(reading.problems[0].message).toSatisfy(isClear);
    }),
    runs(3000),
  );
});

test.each(Object.keys(LISTS))('a spoiled list of %s gives rows or says where it is wrong', async (list) => {
  const csv = readFileSync(`tests/fixtures/lists/${list}.csv`);
  const [header, ...rows] = await readTable({ list, bytes: csv });
  const xlsx = await xlsxOf([{ name: 'Hoja', columns: header.map((title) => [title, 10]), rows }]);
  const files = fc.oneof({ weight: 8, arbitrary: spoiledBytes(csv) }, spoiledBytes(xlsx), fc.uint8Array());
  await fc.assert(
    fc.asyncProperty(files, async (bytes) => {
      const table = await readTable({ list, bytes }).catch(expectClear);
      if (!table) return;
      const { rows, faults } = interpret(LISTS[list], table, findLayout(LISTS[list], table));
      expect(rows.length + faults.length).toBeGreaterThan(0);
      for (const fault of faults) expect(sayFault(fault)).toSatisfy(isClear);
    }),
    runs(200),
  );
});

test('a spoiled scenario is replayed whole, or not at all', () => {
  const valid = {
    ...world,
    vehicles: world.vehicles.filter(({ id }) => world.trains.some(({ vehicles }) => vehicles.includes(id))),
    ...formulas,
  };
  const bytesOf = (json) => Buffer.from(JSON.stringify(json));
  const folder = newFolder();
  fc.assert(
    fc.property(
      fc.oneof({ weight: 5, arbitrary: spoiled(valid).map(bytesOf) }, spoiledBytes(bytesOf(valid))),
      (bytes) => {
        let scenario = null;
        try {
          scenario = scenarioIn('escenario', bytes);
          expect(replayAfresh(folder, 'escenario', scenario)).toHaveLength(scenario.steps.length);
        } catch (error) {
          expectClear(error);
          if (!scenario) return;
          const register = Register.read(registerIn(folder));
          expect(register.head().seq).toBe(0);
          register.close();
        }
      },
    ),
    runs(200),
  );
});

test('a workbook that is cut anywhere, or has lost any part, gets an answer', async () => {
  const xlsx = await xlsxOf([{ name: 'Hoja', columns: [['Nombre', 10]], rows: [['Operador Uno']] }]);
  for (let at = 4; at < xlsx.length; at += 23) {
    const cut = xlsx.subarray(0, at);
    await expect(readTable({ list: 'people', bytes: cut })).rejects.toThrow('dañado');
    await readTable({ list: 'people', bytes: Buffer.concat([cut, xlsx.subarray(at + 9)]) }).catch(expectClear);
  }
});
