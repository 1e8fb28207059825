import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { attempting, systemCode, UserError } from '../failure';

/**
 * One desk to a data folder. SQLite's own file lock does it on every platform, and the system releases it when the
 * process dies, so a crash leaves nothing stale. Returns what releases it.
 */
export function lockFolder(folder: string): () => void {
  return attempting(`usar la carpeta «${folder}»`, () => {
    mkdirSync(folder, { recursive: true });
    const lock = new Sqlite(join(folder, 'desk.lock'), { timeout: 0 });
    try {
      lock.pragma('journal_mode = MEMORY');
      lock.exec('BEGIN EXCLUSIVE');
    } catch (error) {
      lock.close();
      if (!systemCode(error).startsWith('SQLITE_BUSY')) throw error;
      throw new UserError(
        'conflict',
        `Ya hay otro puesto abierto sobre la carpeta «${folder}». Use ese, o ciérrelo antes.`,
      );
    }
    return () => void lock.close();
  });
}
