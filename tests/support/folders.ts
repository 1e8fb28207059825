import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { Office } from '../../electron/office/office';
import { registerIn } from '../../electron/paths';
import { Register } from '../../electron/register/register';
import { OPENING, world } from './desk';

export const MORNING = Date.parse('2026-03-10T10:00+01:00');

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'telefonema-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function fileWith(content, name = 'file.json') {
  const file = join(newFolder(), name);
  writeFileSync(file, typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content));
  return file;
}

export const A_RUN = [
  { act: 'T.01', by: 'driver1', number: 1, train: 'A01', from: '139', to: '154' },
  { act: 'T.02', train: 'A01', track: 1, from: '139', to: '154', conditions: 'normal' },
  { act: 'T.03', by: 'driver1', number: 2, train: 'A01', track: 1, from: '139', to: '154' },
];

/** An office on disk with the scenarios' world and morning. Its clock moves a minute a step. */
export function newOffice({ steps = [], drill = true, folder = newFolder() } = {}) {
  const clock = { now: MORNING };
  const register = Register.open(registerIn(folder));
  const office = new Office(register, () => clock.now);
  onTestFinished(() => register.close());
  const submit = (step) => {
    clock.now += 60_000;
    return office.submit(step, { readBacksTaken: true });
  };
  office.begin({ drill, world });
  register.transaction(() => [...OPENING, ...steps].map(submit));
  return { folder, office, register, clock, submit, file: registerIn(folder) };
}

export function closedOffice(options) {
  const made = newOffice({ steps: A_RUN, ...options });
  made.register.close();
  return made;
}

/** Changes a register as someone with an SQLite tool could: by dropping its triggers first. */
export function tamper(file, change) {
  const sqlite = new Sqlite(file);
  for (const name of sqlite.prepare("SELECT name FROM sqlite_schema WHERE type = 'trigger'").pluck().all())
    sqlite.exec(`DROP TRIGGER ${name}`);
  if (typeof change === 'string') sqlite.exec(change);
  else change(sqlite);
  sqlite.close();
}

export function cli(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/node/cli.js', ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}
