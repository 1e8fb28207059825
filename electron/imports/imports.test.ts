import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { LISTS } from '#shared/lists/catalogue';
import { findLayout, interpret, sayFault } from '#shared/lists/interpret';
import { TestDesk } from '../../tests/support/desk';
import { cli, fileWith } from '../../tests/support/folders';
import { csvOf, xlsxOf } from '../documents/spreadsheet';
import { listSheet } from './list-sheet';
import { readTable } from './read-table';

const sample = (list) => readFileSync(`tests/fixtures/lists/${list}.csv`, 'utf8');
const cellsOf = (list) => Papa.parse(sample(list).trim()).data;
const mapCells = (list, change) => cellsOf(list).map((row) => row.map(change));

async function understand(list, content) {
  const table = await readTable({ list, bytes: Buffer.from(content) });
  const { rows, faults } = interpret(LISTS[list], table, findLayout(LISTS[list], table));
  return faults.length ? faults.map(sayFault) : rows;
}

test('the samples are understood', async () => {
  expect((await understand('people', sample('people')))[3]).toEqual({
    name: 'Operador Núñez',
    company: 'Bateos Ejemplo, S.A.',
    function: 'operator',
    number: '0340',
    issued: '2026-01-15',
    phone: '600000003',
  });
  expect((await understand('vehicles', sample('vehicles')))[1]).toMatchObject({
    id: 'Tolva 07',
    kind: 'wagon',
    lengthM: 12.54,
    tareT: 21.5,
    loadT: 58.5,
    airBrake: 'on',
    parkingBrake: false,
  });
  expect((await understand('sections', sample('sections')))[4]).toEqual({
    name: 'Río Ejemplo',
    kind: 'assembly',
    track: 1,
    from: '180+050',
    to: '186+400',
  });
});

const spanish = (cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2').replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3/$2/$1');
const excelCell = (cell) => {
  if (/^\d{4}-/.test(cell)) return { value: new Date(cell), type: Date, format: 'dd/mm/yyyy' };
  return /^[1-9][\d.+]*$|^0$/.test(cell) ? Number(cell.replace('+', '.')) : cell;
};
const SPELLINGS = {
  'UTF-16 with tabs': (list) => Buffer.from(`\uFEFF${Papa.unparse(cellsOf(list), { delimiter: '\t' })}`, 'utf16le'),
  'Windows-1252 with semicolons, decimal commas and day-first dates': (list) =>
    Buffer.from(Papa.unparse(mapCells(list, spanish), { delimiter: ';' }), 'latin1'),
  'a title, empty rows and shouted headers': (list) =>
    `Listado de obra\n\n${sample(list).replace(/^.*/, (header) =>
      header
        .toUpperCase()
        .replace(/[ÓÍ]/g, (letter) => letter.normalize('NFD')[0])
        .replaceAll(',', ' , '),
    )}\n,,\n`,
  'pks in metres and dates as serial numbers': (list) =>
    Papa.unparse(
      mapCells(list, (cell) => (/^\d{4}-/.test(cell) ? Date.parse(cell) / 864e5 + 25569 : cell.replace('+', ''))),
    ),
  'XLSX with its own numbers and dates, behind another sheet': (list) =>
    writeExcelFile([
      { sheet: 'Notas', data: [['Nada']] },
      { sheet: 'Lista', data: mapCells(list, excelCell) },
    ]).toBuffer(),
};

describe.each(Object.keys(LISTS))('%s', (list) => {
  test.each(Object.keys(SPELLINGS))('reads the same as %s', async (spelling) => {
    expect(await understand(list, await SPELLINGS[spelling](list))).toEqual(await understand(list, sample(list)));
  });
});

test.each([
  ['vehicles', '21.5', '1.250', 'Fila 3, columna «Tara (t)»: «1.250» puede ser 1250 o 1,25'],
  ['vehicles', 'Tara (t)', 'Tara (kg)', 'Fila 1, columna «Tara (t)»: Falta esta columna'],
  ['vehicles', 'Tolva 07', 'l1', 'Fila 3, columna «Tipo»: Repite la fila 2'],
  ['vehicles', '20.7', '20,7', 'Fila 2, columna «M»: La fila tiene más columnas'],
  ['people', '2025-11-23', '11/23/2025', 'Fila 4, columna «Fecha de emisión»: «11/23/2025» lleva el mes delante'],
  ['people', '600000001', '6E+08', 'se han perdido cifras'],
  ['sections', '180+050,186', '180+50,186', '180+050 o 180+500'],
])('%s: %s written as %s is not guessed', async (list, right, wrong, message) => {
  expect((await understand(list, sample(list).replace(right, wrong)))[0]).toContain(message);
});

test('a second import adds nothing, an import grants no acta, and an export reads back', async () => {
  const desk = new TestDesk({
    vehicles: [],
    trains: [],
    people: [
      { id: 'chief1', name: 'Otro', company: 'Ejemplo' },
      { id: 'driver1', name: 'Otra', company: 'Ejemplo' },
    ],
  });
  for (const list of ['people', 'vehicles']) {
    const rows = await understand(list, sample(list));
    expect(desk.given(`import-${list}`, { rows }).entry.text).toContain('altas: 4');
    const sheet = listSheet(LISTS[list], LISTS[list].rowsOf(desk.state));
    for (const again of [rows, await understand(list, await xlsxOf([sheet])), await understand(list, csvOf(sheet))]) {
      expect(desk.given(`import-${list}`, { rows: again }).entry.effects).toEqual([]);
    }
  }
  expect(desk.state.vehicles.map(({ acta }) => acta)).toEqual([null, null, null, null]);
  expect(desk.state.people.find(({ name }) => name === 'Maquinista Uno').credentials).toHaveLength(2);
});

test('the command line uses the same reader', async () => {
  const { status, stdout } = cli('import', 'people', 'tests/fixtures/lists/people.csv', '--dry-run', '--json');
  expect([status, JSON.parse(stdout)]).toEqual([0, await understand('people', sample('people'))]);
  const file = fileWith(sample('people').replace('Maquinista,', 'Piloto,'));
  expect(cli('import', 'people', file, '--dry-run', '--json')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`${file}: Fila 3, columna «Función»`),
  });
});
