import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import readExcelFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import opposing from '../../tests/scenarios/circulation/opposing.json';
import { pagesOf } from '../../tests/support/api';
import { world } from '../../tests/support/desk';
import { A_RUN, cli, closedOffice, fileWith, newFolder, newOffice, tamper } from '../../tests/support/folders';
import { chainHash, GENESIS } from '../register/chain';
import { Register } from '../register/register';

const newFile = (name) => join(newFolder(), name);
const scenario = { ...world, ...opposing };

describe('replay', () => {
  test('prints a line a step, and keeps the register as a drill', () => {
    const [file, folder] = [fileWith(scenario), newFolder()];
    const { status, stdout } = cli('replay', file, '--json', '--data', folder);
    const lines = stdout.trim().split('\n').map(JSON.parse);
    expect([status, lines.length]).toEqual([0, scenario.steps.length]);
    expect(lines.at(-1)).toMatchObject({
      file,
      step: 22,
      result: 'recorded',
      number: 2,
      speeds: [{ from: '154+000', to: '139+000', kmh: 80 }],
    });
    const register = Register.read(join(folder, 'register.sqlite'));
    expect(register.stateAt().register.drill).toBe(true);
    register.close();
    expect(cli('replay', file, '--data', folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no está vacía'),
    });
  });

  test('exits 1 when a step is not as expected', () => {
    const steps = [{ ...scenario.steps[0], expect: { result: 'refused' } }];
    expect(cli('replay', fileWith({ ...scenario, steps }))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('paso 1'),
    });
  });

  const withStep = (step) => ({ ...scenario, steps: [scenario.steps[0], { ...scenario.steps[16], ...step }] });
  test.each([
    ['{"steps": [', 'no es JSON'],
    [withStep({ from: '136+88' }), 'paso 2, campo from: «136+88» no es un pk claro'],
    [withStep({ by: 'nadie' }), 'paso 2, campo by: «nadie» no está en la lista'],
    [withStep({ act: 'T.19' }), 'paso 2, campo act'],
    [withStep({ at: 'ayer' }), 'paso 2, campo at'],
    [{ ...scenario, trains: [{ code: 'A01', vehicles: ['Z'] }] }, 'trains[0].vehicles'],
  ])('exits 2 naming the file, the place and the cause (%#)', (content, message) => {
    const [file, folder] = [fileWith(content), newFolder()];
    const { status, stderr } = cli('replay', file, '--data', folder);
    expect([status, readdirSync(folder)]).toEqual([2, []]);
    expect(stderr).toContain(`${file}: ${message}`);
  });
});

test.each([
  [['nada'], 'no existe esa orden'],
  [['export', '--data', 'x'], 'Falta la opción'],
  [['serve', '--port', 'x'], 'no vale'],
  [['verify', '--data', 'no-such-folder'], 'No hay ningún registro'],
])('bad usage exits 2 in Spanish: %s', (args, message) => {
  expect(cli(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

function rehash(sqlite) {
  let previous = GENESIS;
  for (const { seq, body } of sqlite.prepare('SELECT * FROM entries ORDER BY seq').all()) {
    previous = chainHash(previous, seq, body);
    sqlite.prepare('UPDATE entries SET hash = ? WHERE seq = ?').run(previous, seq);
  }
}
const EDIT = "UPDATE entries SET body = replace(body, 'normales', 'especiales') WHERE seq = 19;";

describe('verify', () => {
  test.each([
    ['an edit', EDIT, 19],
    ['a body that is no longer JSON', "UPDATE entries SET body = 'x' WHERE seq = 5", 5],
    ['a removal', 'DELETE FROM entries WHERE seq = 7', 7],
    [
      'an insertion',
      'UPDATE entries SET seq = -seq WHERE seq >= 9; UPDATE entries SET seq = 1 - seq WHERE seq < 0; INSERT INTO entries SELECT 9, body, hash FROM entries WHERE seq = 8',
      9,
    ],
    [
      'a reordering',
      'UPDATE entries SET seq = -seq WHERE seq IN (11, 12); UPDATE entries SET seq = 23 + seq WHERE seq < 0',
      11,
    ],
  ])('names the first bad entry after %s', (_, change, seq) => {
    const { folder, file } = closedOffice();
    expect(cli('verify', '--data', folder).status).toBe(0);
    tamper(file, change);
    expect(cli('verify', '--data', folder)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`incorrecto: el ${seq},`),
    });
    expect(cli('seal', '--data', folder, '--out', newFile('seal')).status).toBe(1);
  });

  test.each([
    ['a cut tail', 'DELETE FROM entries WHERE seq > 18', 'el 19, que falta'],
    ['a full rewrite', (sqlite) => rehash(sqlite.exec(EDIT)), 'reescrito'],
  ])('sees %s only with a seal kept elsewhere', (_, change, message) => {
    const { folder, file } = closedOffice();
    const seal = newFile('seal.json');
    cli('seal', '--data', folder, '--out', seal);
    tamper(file, change);
    expect(cli('verify', '--data', folder).status).toBe(0);
    expect(cli('verify', '--data', folder, '--seal', seal)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(message),
    });
  });

  test('a seal holds as the register grows, and not once it is altered', () => {
    const { folder, submit } = newOffice();
    const seal = newFile('seal.json');
    cli('seal', '--data', folder, '--out', seal);
    submit(A_RUN[0]);
    expect(cli('verify', '--data', folder, '--seal', seal).status).toBe(0);
    const altered = fileWith({ ...JSON.parse(readFileSync(seal, 'utf8')), at: '2020-01-01T00:00:00+01:00' });
    expect(cli('verify', '--data', folder, '--seal', altered)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('firma'),
    });
  });
});

describe('backup and restore', () => {
  test('a backup of a live register is whole, and restoring it keeps the replaced file and is recorded', () => {
    const { folder, submit, register, file } = newOffice({ steps: A_RUN.slice(0, 2) });
    const copy = newFile('copia.sqlite');
    expect(cli('backup', '--data', folder, '--out', copy).status).toBe(0);
    expect(cli('verify', '--file', copy, '--seal', `${copy}.sello.json`).stdout).toContain('19 asientos');
    submit(A_RUN[2]);
    register.close();

    expect(cli('restore', copy, '--data', folder).status).toBe(0);
    const restored = Register.read(file);
    expect(restored.stateAt()).toMatchObject({ unconfirmedRestore: 20, holds: [{ train: 'A01' }] });
    const kept = Register.read(join(restored.entry(20).data.kept, 'register.sqlite'));
    expect(kept.entry(20).act).toBe('T.03');
    for (const opened of [restored, kept]) opened.close();
  });

  test('a backup that fails its check, or a drill, never replaces a real register', () => {
    const { folder, file } = closedOffice({ drill: false });
    const before = readFileSync(file);
    const [bad, drill] = [closedOffice({ drill: false }).file, closedOffice().file];
    tamper(bad, EDIT);
    expect([bad, drill, fileWith('hola')].map((copy) => cli('restore', copy, '--data', folder).status)).toEqual([
      1, 2, 1,
    ]);
    expect(cli('backup', '--data', folder, '--out', file).status).toBe(2);
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  test('a damaged register is replaced, and kept', () => {
    const { folder, file } = closedOffice();
    const copy = newFile('copia.sqlite');
    cli('backup', '--data', folder, '--out', copy);
    writeFileSync(file, 'roto');
    expect(cli('verify', '--data', folder)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('telefonema restore'),
    });
    expect([cli('restore', copy, '--data', folder).status, cli('verify', '--data', folder).status]).toEqual([0, 0]);
    expect(
      readFileSync(join(folder, 'replaced', readdirSync(join(folder, 'replaced'))[0], 'register.sqlite'), 'utf8'),
    ).toBe('roto');
  });
});

describe('export', () => {
  const FORMULA = '=HYPERLINK("x";"y")';
  function exported(format, ...flags) {
    const { folder, submit, clock } = newOffice({
      steps: [...A_RUN, A_RUN[1], { act: 'rectify', entry: 20, voids: true, reason: 'Era otro tren' }],
    });
    clock.now += 86_400_000;
    submit({ act: 'text-received', by: { name: FORMULA, company: '@Ñandú' }, number: 1, text: 'Señal caída; ¿aviso?' });
    const out = newFile(`libros.${format}`);
    expect(cli('export', '--data', folder, '--format', format, '--out', out, ...flags).status).toBe(0);
    return { out, content: readFileSync(out), seal: JSON.parse(readFileSync(`${out}.sello.json`, 'utf8')) };
  }

  test('PDF: no word is lost from an entry that is longer than a page, or wider than its column', async () => {
    const said = ['W'.repeat(2000), `${'WWWWWWWWWWWWWWWWWWWWWWW '.repeat(82)}fin`];
    const { folder } = closedOffice({ steps: said.map((text) => ({ act: 'text-sent', to: 'driver1', text })) });
    const out = newFile('libros.pdf');
    cli('export', '--data', folder, '--format', 'pdf', '--out', out);
    const text = (await pagesOf(readFileSync(out))).join(' ');
    expect(text.match(/W/g)).toHaveLength(2000 + 23 * 82);
    expect(text).toContain('fin. Firmado');
  });

  test('PDF: covers, page numbers, day headings, rectifications and the seal', async () => {
    const { content, seal } = exported('pdf');
    const pages = await pagesOf(content);
    for (const [index, page] of pages.entries()) {
      expect(page).toContain(`página ${index + 1} de ${pages.length}`);
      expect(page).toContain(seal.fingerprint);
    }
    expect(pages[0]).toContain('Sello y firma del jefe de operaciones');
    const text = pages.join(' ');
    const expected = [
      'Libro de bloqueo · martes 10/03/2026',
      'telefonemas · miércoles 11/03/2026',
      'Emitido T.02 Nº 1',
      'Recibido T.03',
      'ANULADO por el asiento 22',
      'Señal caída; ¿aviso?',
      'SIMULACRO',
    ];
    for (const part of expected) expect(text).toContain(part);
    expect(text).not.toContain('No cursado');
  });

  test('CSV: a BOM, semicolons, and no formula', () => {
    const text = exported('csv', '--from', '11/03/2026').content.toString();
    expect(text.startsWith('\uFEFFAsiento;Fecha y hora;')).toBe(true);
    expect(Papa.parse(text, { header: true, skipEmptyLines: true }).data).toMatchObject([
      { Firmante: `'${FORMULA}`, Empresa: "'@Ñandú", 'Fecha y hora': '11/03/2026 10:22' },
    ]);
  });

  test('XLSX: real dates, and text as text', async () => {
    const [{ data }] = await readExcelFile(exported('xlsx').content);
    const last = data.at(-1);
    expect(Math.abs(last[1] - Date.parse('2026-03-11T10:22:00Z'))).toBeLessThan(1000);
    expect(last[8]).toBe(FORMULA);
  });

  test.each([[[]], [['--from', '2026-03-11']]])(
    'JSON Lines verifies on its own, and not once changed or cut %s',
    (flags) => {
      const { out, content } = exported('jsonl', ...flags);
      const lines = content.toString().trim().split('\n');
      expect(lines.map(JSON.parse).at(-2).body.text).toContain('Señal caída');
      expect(cli('verify', '--file', out).status).toBe(0);
      for (const spoiled of [
        content.toString().replace('caída', 'bien'),
        lines.slice(0, -1).join('\n'),
        lines.toSpliced(-2, 1).join('\n'),
      ]) {
        expect(cli('verify', '--file', fileWith(spoiled)).status).toBe(1);
      }
    },
  );

  test('a register that fails its check is exported for the investigator, with no seal', () => {
    const { folder, file } = closedOffice();
    tamper(file, EDIT);
    const out = newFile('libros.csv');
    expect(cli('export', '--data', folder, '--format', 'csv', '--out', out).status).toBe(1);
    expect([existsSync(out), existsSync(`${out}.sello.json`)]).toEqual([true, false]);
  });
});
