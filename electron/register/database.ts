import { closeSync, existsSync, openSync, readSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3';
import { migrate } from 'drizzle-orm/better-sqlite3/migrator';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { commitFile, temporaryNameFor } from '../durable-files';
import { attempting, failureTo, systemCode, UserError } from '../failure';
import { APP_ROOT } from '../paths';

export type Database = BetterSQLite3Database & { $client: Sqlite.Database };

/** "TLFM", in the SQLite header of every register. */
const APPLICATION_ID = 0x544c464d;
const MIGRATIONS = join(APP_ROOT, 'migrations');
const GUARDS_MIGRATION = 1;
const GUARDS = [
  'entries_in_order',
  'entries_no_update',
  'entries_no_delete',
  'seals_in_order',
  'seals_no_update',
  'seals_no_delete',
];
/** A larger file would delay the desk; its pages are checked by the verification that follows every start. */
const CHECK_ON_OPEN_UP_TO = 32 * 1024 * 1024;
/** How long a write waits for another program's lock before the chief is told. */
const LOCK_PATIENCE = 1500;

/** The system caches the file already; the driver's default would keep 16 MB more for each connection. */
export const SMALL_CACHE = 'cache_size = -2000';

export interface OpenOptions {
  /** Called with the file still in its old format. */
  beforeMigration?: (file: string) => void;
  migrationsFolder?: string;
}

export const damaged = (file: string): UserError => new UserError('check-failed', `El archivo «${file}» está dañado.`);

function checkHeader(file: string): void {
  const header = Buffer.alloc(100);
  attempting(`leer «${file}»`, () => {
    const handle = openSync(file, 'r');
    try {
      readSync(handle, header);
    } finally {
      closeSync(handle);
    }
  });
  const isSqlite = header.toString('latin1', 0, 15) === 'SQLite format 3';
  if (!isSqlite)
    throw new UserError('check-failed', `El archivo «${file}» está dañado o no es un registro de Telefonema.`);
  if (header.readUInt32BE(68) !== APPLICATION_ID) {
    throw new UserError(
      'bad-input',
      `El archivo «${file}» es una base de datos de otro programa, no un registro de Telefonema.`,
    );
  }
}

export const isDamage = (error: unknown): boolean => /^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(systemCode(error));

/** How many migrations the file has had. Drizzle would accept one that is newer than the code. */
function formatOf(sqlite: Sqlite.Database, file: string, known: number): number {
  const applied = sqlite.prepare('SELECT count(*) FROM __drizzle_migrations').pluck().get() as number;
  if (Math.max(applied, sqlite.pragma('user_version', { simple: true }) as number) > known) {
    throw new UserError(
      'bad-input',
      `El archivo «${file}» es de una versión más reciente de Telefonema. Actualice el programa.`,
    );
  }
  return applied;
}

export const pagesAreSound = (sqlite: Sqlite.Database): boolean =>
  sqlite.pragma('quick_check(1)', { simple: true }) === 'ok';

function inspect(file: string, migrationsFolder: string): { sqlite: Sqlite.Database; outdated: boolean } {
  checkHeader(file);
  const known = readMigrationFiles({ migrationsFolder }).length;
  const sqlite = attempting(`abrir «${file}»`, () => new Sqlite(file, { readonly: true, fileMustExist: true }));
  try {
    const outdated = formatOf(sqlite, file, known) < known;
    sqlite.pragma(SMALL_CACHE);
    sqlite.prepare('SELECT seq, body, hash FROM entries ORDER BY seq DESC LIMIT 1').get();
    return { sqlite, outdated };
  } catch (error) {
    sqlite.close();
    if (isDamage(error)) throw damaged(file);
    throw failureTo(`abrir «${file}»`, error);
  }
}

/** Opens a register or a backup without changing it. */
export const openForReading = (file: string): Database => drizzle(inspect(file, MIGRATIONS).sqlite);

export function missingGuards(sqlite: Sqlite.Database): string[] {
  const present = sqlite.prepare("SELECT name FROM sqlite_schema WHERE type = 'trigger'").pluck().all();
  return GUARDS.filter((name) => !present.includes(name));
}

function bringUpToDate(database: Database, migrationsFolder: string): void {
  migrate(database, { migrationsFolder });
  database.$client.pragma(`user_version = ${readMigrationFiles({ migrationsFolder }).length}`);
}

/** A migration that rebuilds a table drops its triggers without a word, and so can a person. */
function restoreGuards(sqlite: Sqlite.Database): void {
  for (const statement of readMigrationFiles({ migrationsFolder: MIGRATIONS })[GUARDS_MIGRATION]?.sql ?? [])
    sqlite.exec(statement);
  if (missingGuards(sqlite).length) throw new Error('The register has lost its append-only triggers');
}

/** Made under another name, so that a half-made register is never found. */
function create(file: string, migrationsFolder: string): void {
  const temporary = temporaryNameFor(file);
  rmSync(temporary, { force: true });
  const sqlite = new Sqlite(temporary);
  try {
    sqlite.pragma(`application_id = ${APPLICATION_ID}`);
    bringUpToDate(drizzle(sqlite), migrationsFolder);
  } finally {
    sqlite.close();
  }
  commitFile(temporary, file);
}

/** Opens a register to write, making it if there is none. One that is refused has not been touched. */
export function openForWriting(
  file: string,
  { beforeMigration, migrationsFolder = MIGRATIONS }: OpenOptions = {},
): Database {
  if (!existsSync(file)) {
    // The log would be discarded as stale, and it may hold the only copy of the last telefonemas.
    if (statSync(`${file}-wal`, { throwIfNoEntry: false })?.size) {
      throw new UserError('check-failed', `Falta el archivo «${file}», aunque queda su diario de escritura.`);
    }
    attempting(`crear «${file}»`, () => create(file, migrationsFolder));
  }
  const { sqlite: reader, outdated } = inspect(file, migrationsFolder);
  try {
    if (statSync(file).size <= CHECK_ON_OPEN_UP_TO && !pagesAreSound(reader)) throw damaged(file);
  } catch (error) {
    throw isDamage(error) ? damaged(file) : error;
  } finally {
    reader.close();
  }
  if (outdated) beforeMigration?.(file);

  return attempting(`abrir «${file}»`, () => {
    const sqlite = new Sqlite(file, { timeout: LOCK_PATIENCE });
    try {
      sqlite.pragma('journal_mode = WAL');
      // In WAL mode every open goes back to NORMAL, which can lose the last commits in a power cut.
      sqlite.pragma('synchronous = FULL');
      sqlite.pragma('fullfsync = ON');
      sqlite.pragma(SMALL_CACHE);
      const database = drizzle(sqlite);
      if (outdated) bringUpToDate(database, migrationsFolder);
      restoreGuards(sqlite);
      return database;
    } catch (error) {
      sqlite.close();
      throw error;
    }
  });
}
