import { truncateSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { staffedApi } from '../../tests/support/api';
import { TestDesk } from '../../tests/support/desk';
import { cli, fileWith } from '../../tests/support/folders';
import { readTable } from './read-table';

const MB = 1024 * 1024;
const HEADER = ['Nombre', 'Empresa', 'Función', 'Fecha de emisión'];

const read = (content) => readTable({ list: 'people', bytes: Buffer.from(content) });
const csvWith = (count, company = 'Ejemplo') =>
  [HEADER.join(';'), ...Array.from({ length: count }, (_, index) => `Persona ${index};${company};;`)].join('\n');

async function workbookWith(moreRows) {
  const parts = unzipSync(await writeExcelFile([HEADER, ['Persona Uno', 'Ejemplo']]).toBuffer());
  const sheet = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...parts, [sheet]: strToU8(strFromU8(parts[sheet]).replace('</sheetData>', `${moreRows}$&`)) });
}

test('50,000 rows are read, and one more is refused', async () => {
  expect(await read(csvWith(50_000))).toHaveLength(50_001);
  await expect(read(csvWith(50_001))).rejects.toThrow('pasa de 50.000 filas');
});

test('a file of up to 20 MB is read from the screen, and a larger one is refused there and on the command line', async () => {
  const { head } = await staffedApi();
  const send = (megabytes) => head.call('/api/lists/people/read', csvWith(megabytes * 10, 'x'.repeat(MB / 10)));
  expect((await send(19)).body).toHaveLength(191);
  expect((await send(21)).body.message).toContain('20 MB');

  const file = fileWith('', 'personal.csv');
  truncateSync(file, 3000 * MB);
  expect(cli('import', 'people', file, '--dry-run')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('pasa de 20 MB'),
  });
});

test('a small workbook that unpacks to over 20 MB is refused', async () => {
  expect(await read(await workbookWith(' '.repeat(MB)))).toHaveLength(2);
  await expect(read(await workbookWith(' '.repeat(20 * MB)))).rejects.toThrow('20 MB una vez descomprimido');
});

test('a stray value in the last cell of a sheet is refused, and an empty cell there is ignored', async () => {
  const lastCell = (content) => workbookWith(`<row r="1048576"><c r="XFD1048576">${content}</c></row>`);
  await expect(read(await lastCell('<v>1</v>'))).rejects.toThrow('pasa de 50.000 filas');
  expect(await read(await lastCell(''))).toHaveLength(2);
  const farRight = await workbookWith('<row r="9000"><c r="XFD9000"><v>1</v></c></row>');
  await expect(read(farRight)).rejects.toThrow('hasta la celda XFD9000');
});

test('the register takes 5,000 rows in one entry, and asks for more to come in parts', () => {
  const rows = Array.from({ length: 5001 }, (_, index) => ({ name: `Persona ${index}`, company: 'Ejemplo' }));
  const desk = new TestDesk();
  expect(desk.read('import-people', { rows }).problems[0].message).toContain('por partes');
  expect(desk.given('import-people', { rows: rows.slice(1) }).entry.text).toContain('altas: 5000');
});
