import { cpSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { queryFields } from '#shared/audit/query';
import { readFields } from '#shared/office/reading';
import { A_RUN, closedOffice, newFolder, newOffice, tamper } from '../../tests/support/folders';
import { backUpBeforeMigration } from '../custody/custodian';
import { verifyRegister } from '../custody/verification';
import { registerIn } from '../paths';
import { missingGuards, openForWriting } from './database';
import { lockFolder } from './folder-lock';
import { Register } from './register';
import { search, seqAtInstant, threadOf } from './search';

const chatter = (count) =>
  Array.from({ length: count }, (_, index) => ({ act: 'text-sent', to: 'driver1', text: `Aviso ${index}` }));

test('the database itself is append-only', () => {
  const sqlite = newOffice().register.database.$client;
  const changes = [
    "UPDATE entries SET body = ''",
    'DELETE FROM entries',
    "INSERT OR REPLACE INTO entries VALUES (2, '', '')",
    "INSERT INTO entries VALUES (99, '', '')",
  ];
  for (const change of changes) expect(() => sqlite.exec(change)).toThrow('append-only');
});

test('every open asks for full durability, and puts back lost triggers', () => {
  const { file } = closedOffice();
  tamper(file, '');
  const { $client: sqlite } = openForWriting(file);
  expect([sqlite.pragma('synchronous', { simple: true }), missingGuards(sqlite)]).toEqual([2, []]);
  sqlite.close();
});

test('a restart shows the same state, and a snapshot that was changed is not believed', () => {
  const { file, office } = closedOffice({ steps: [...A_RUN.slice(0, 2), ...chatter(600)] });
  const reopened = () => {
    const register = Register.read(file);
    const state = register.stateAt();
    register.close();
    return state;
  };
  expect(reopened()).toEqual(office.state);
  tamper(file, (sqlite) =>
    expect(sqlite.prepare("UPDATE snapshots SET state = json_set(state, '$.holds', json('[]'))").run().changes).toBe(2),
  );
  expect(reopened()).toEqual(office.state);
});

test('a command sent twice is recorded once', () => {
  const { office } = newOffice();
  const [first, second] = [1, 2].map(() => office.submit(A_RUN[0], { commandId: 'same-command' }));
  expect([second.seq, office.state.seq]).toEqual([first.seq, first.seq]);
});

test('a write that fails on a lock changes no state, and can be tried again', () => {
  const { office, file } = newOffice({ steps: A_RUN.slice(0, 1) });
  const before = office.state;
  const other = new Sqlite(file);
  other.exec('BEGIN IMMEDIATE');
  expect(() => office.submit(A_RUN[1])).toThrow('No se ha anotado nada: otro programa tiene bloqueado el archivo');
  expect(office.state).toBe(before);
  other.close();
  expect(office.submit(A_RUN[1]).number).toBe(1);
});

test('a second desk on a folder is refused until the first lets go', () => {
  const folder = newFolder();
  const unlock = lockFolder(folder);
  expect(() => lockFolder(folder)).toThrow('otro puesto');
  unlock();
  lockFolder(folder)();
});

test.each([
  ['text', (file) => writeFileSync(file, 'hola'), 'dañado o no es un registro'],
  ['empty', (file) => writeFileSync(file, ''), 'dañado'],
  ['cut short', (file) => truncateSync(file, statSync(file).size / 2), 'dañado'],
  ['overwritten in the middle', (file) => writeFileSync(file, readFileSync(file).fill(255, 8192, 40960)), 'dañado'],
  ["another program's", (file) => tamper(file, 'PRAGMA application_id = 7'), 'otro programa'],
  ['newer', (file) => tamper(file, 'PRAGMA user_version = 99'), 'versión más reciente'],
  [
    'further migrated',
    (file) => tamper(file, "INSERT INTO __drizzle_migrations VALUES (9, 'x', 9e12)"),
    'versión más reciente',
  ],
])('a file that is %s is refused untouched', (_, spoil, message) => {
  const { file } = closedOffice();
  spoil(file);
  const before = readFileSync(file);
  expect(() => Register.open(file)).toThrow(message);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('a migration is preceded by a backup, and one that rebuilds the table does not cost the triggers', () => {
  const { folder, file, office } = closedOffice();
  const migrationsFolder = newFolder();
  cpSync('migrations', migrationsFolder, { recursive: true });
  const journalFile = join(migrationsFolder, 'meta', '_journal.json');
  const journal = JSON.parse(readFileSync(journalFile, 'utf8'));
  journal.entries.push({ ...journal.entries.at(-1), idx: 99, when: 9e12, tag: 'rebuild' });
  writeFileSync(journalFile, JSON.stringify(journal));
  const rebuild = [
    'CREATE TABLE rebuilt (seq integer PRIMARY KEY, body text, hash text)',
    'INSERT INTO rebuilt SELECT * FROM entries',
    'DROP TABLE entries',
    'ALTER TABLE rebuilt RENAME TO entries',
  ];
  writeFileSync(join(migrationsFolder, 'rebuild.sql'), rebuild.join(';--> statement-breakpoint\n'));

  const beforeMigration = vi.fn((old) => backUpBeforeMigration(folder, old, 0));
  const migrated = Register.open(file, { migrationsFolder, beforeMigration });
  expect([missingGuards(migrated.database.$client), migrated.stateAt()]).toEqual([[], office.state]);
  migrated.close();
  const copy = Register.read(
    join(
      folder,
      readdirSync(folder).find((name) => name.startsWith('antes-de-migrar')),
    ),
  );
  expect(verifyRegister(copy)).toMatchObject({ ok: true, entries: office.state.seq });
  copy.close();
  expect(() => Register.open(registerIn(folder))).toThrow('versión más reciente');
});

test('entries are found by words without accents or case, and by every filter', () => {
  const works = {
    act: 'T.10',
    by: 'foreman1',
    number: 5,
    tracks: [2],
    from: '150',
    to: '151',
    work: 'Excavación "norte"',
    compatible: true,
  };
  const { register, submit, clock } = newOffice({ steps: [...A_RUN, A_RUN[1]] });
  clock.now += 86_400_000;
  submit(works);
  submit({ ...works, number: 9, from: '140', to: '141', work: 'zanja' });
  const find = (query) =>
    search(register, readFields(queryFields, query).value).rows.map(({ act, number }) => `${act} ${number}`);

  for (const text of ['EXCAVACION', 'excav', '"norte', '150+000']) expect(find({ text })).toEqual(['T.10 5']);
  expect(find({ text: "'; DROP TABLE entries; -- OR * NEAR(" })).toEqual([]);
  expect(find({ from: '2026-03-11', company: 'catenaria ejemplo' })).toEqual(['T.10 9', 'T.10 5']);
  expect(find({ to: '2026-03-10', act: 'T.10' })).toEqual([]);
  expect(find({ book: 'block', train: 'A01', person: 'driver1' })).toEqual(['T.03 2', 'T.02 1', 'T.01 1']);
  expect(find({ track: 2, fromPk: '149', toPk: '152' })).toEqual(['T.10 5', 'T.01 1']);
  expect(find({ code: 'number-gap' })).toEqual(['T.10 9']);
  expect(find({ book: 'all', review: 'any' })).toEqual(['T.10 9', 'T.02 undefined']);
  submit({ act: 'review', entry: register.head().seq, comment: 'Aclarado' });
  expect(find({ book: 'all', review: 'any', unreviewed: true })).toEqual(['T.02 undefined']);
});

test('pages follow each other with nothing missed or doubled', () => {
  const { register } = newOffice({ steps: chatter(250) });
  const seqs = [];
  for (let before = 1e9; before !== null; ) {
    const page = search(register, { book: 'all', before });
    seqs.push(...page.rows.map(({ seq }) => seq));
    before = page.next;
  }
  expect(seqs).toEqual(Array.from({ length: register.head().seq }, (_, index) => register.head().seq - index));
});

test('a thread runs from request to release, and an instant finds its entry', () => {
  const { register } = newOffice({ steps: A_RUN });
  const thread = threadOf(register, register.head().seq);
  expect(thread.map(({ act }) => act)).toEqual(['T.01', 'T.02', 'T.03']);
  const { at, seq } = thread[1];
  expect(seqAtInstant(register, Date.parse(at) + 30_000, at)).toBe(seq);
  expect(seqAtInstant(register, 2e12, '2033-05-18T05:33:20+02:00')).toBe(seq + 1);
  expect(register.stateAt(seq).holds).toHaveLength(1);
});

test('a search gives the thread back between looks, and still finds what lies far back', () => {
  const { register } = newOffice({ steps: [...A_RUN, ...chatter(2100)] });
  const query = { book: 'both', track: 1, fromPk: 140_000 };
  const first = search(register, query);
  expect(first.rows).toEqual([]);
  const second = search(register, { ...query, before: first.next });
  expect([second.rows.map(({ act }) => act), second.next]).toEqual([['T.03', 'T.02', 'T.01'], null]);
});

test('an unfinished word finds every word that starts so', () => {
  const steps = ['señal', 'señalización', 'sentido'].map((text) => ({ act: 'text-sent', to: 'driver1', text }));
  const { register } = newOffice({ steps });
  const found = (text) => search(register, { book: 'both', text }).rows.length;
  expect(['sen', 'SEÑ', 'señal', 'señali', 'señas'].map(found)).toEqual([3, 3, 2, 1, 0]);
});
