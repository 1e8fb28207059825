import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { type Instant, stamp } from '#shared/time/local-time';
import { commitFile, flush, SQLITE_FILES, temporaryNameFor } from '../durable-files';
import { attempting, failureTo, UserError } from '../failure';
import { registerIn } from '../paths';
import { damaged, pagesAreSound, SMALL_CACHE } from '../register/database';
import { type Register, reading } from '../register/register';
import { makeSeal, type Seal, sealFileFor, writeSealFile } from './seals';
import { type Progress, verifyRegister } from './verification';

/** Rotation keeps the newest copies, and the last of each recent day and month. */
const KEEP = { latest: 12, days: 30, months: 24 };
const PAGES_AT_ONCE = 500;
const BACKUP_NAME = /^telefonema-([0-9a-f]{8})-(\d{8})-\d{6}-(\d+)\.sqlite$/;

/** Copying the live file would lose the rows still in its log. */
export function copyDatabase(source: string, target: string): void {
  const sqlite = new Sqlite(source, { readonly: true, fileMustExist: true });
  try {
    sqlite.prepare('VACUUM INTO ?').run(target);
  } finally {
    sqlite.close();
  }
}

/**
 * A copy of the register as it stands, pushed to its disk as it is made. Left to the end, that flush would hold up
 * the desk's own writes whenever the two share a disk.
 */
async function copyGently(register: Register, target: string, progress: Progress): Promise<void> {
  const source = register.database.$client;
  // The first read fixes what the transaction sees; otherwise each new telefonema would start the copy again.
  register.head();
  await source.backup(target, {
    progress({ totalPages, remainingPages }) {
      flush(target);
      progress(1 - remainingPages / totalPages);
      return PAGES_AT_ONCE;
    },
  });
  const copy = new Sqlite(target);
  try {
    copy.pragma(SMALL_CACHE);
    // A backup is one file, with no log beside it.
    copy.pragma('journal_mode = DELETE');
    if (!pagesAreSound(copy)) throw damaged(register.file);
  } finally {
    copy.close();
  }
}

/** Nothing that the program writes for a user may land on the register or its key. */
export function checkOutput(folder: string, file: string): void {
  const own = SQLITE_FILES.map((suffix) => resolve(registerIn(folder) + suffix));
  if ([...own, resolve(folder, 'seal-key.pem')].includes(resolve(file))) {
    throw new UserError('bad-input', `«${file}» es parte del propio registro. Elija otro archivo.`);
  }
}

/** Copies under a temporary name, verifies the copy, and only then gives it its name and its seal. */
export async function backUp(
  { folder, out, now }: { folder: string; out: string; now: Instant },
  progress?: Progress,
): Promise<Seal> {
  checkOutput(folder, out);
  const temporary = temporaryNameFor(out);
  try {
    await reading(registerIn(folder), async (register) => {
      attempting(`escribir «${out}»`, () => writeFileSync(temporary, ''));
      await copyGently(register, temporary, (done) => progress?.(done / 2)).catch((error) => {
        throw failureTo(`escribir «${out}»`, error);
      });
    });
    const seal = await reading(temporary, (copy) => {
      const verdict = verifyRegister(copy, {}, (done) => progress?.(0.5 + done / 2));
      if (!verdict.ok)
        throw new UserError(
          'check-failed',
          `No se ha guardado la copia, que no supera la verificación. ${verdict.message}`,
        );
      return makeSeal(copy, folder, stamp(now, copy.stateAt().office.timeZone), 'copia de seguridad');
    });
    attempting(`escribir «${out}»`, () => commitFile(temporary, out));
    writeSealFile(sealFileFor(out), seal);
    return seal;
  } finally {
    if (existsSync(temporary)) rmSync(temporary);
  }
}

export const backupName = (registerId: string, stamped: string, seq: number): string =>
  `telefonema-${registerId.slice(0, 8)}-${stamped.slice(0, 19).replace(/[-:]/g, '').replace('T', '-')}-${seq}.sqlite`;

/** The rotating backups in a folder, of one register or of all, newest first. */
export function backupsIn(backupFolder: string, registerId?: string): string[] {
  const names = readdirSync(backupFolder).filter((name) => {
    const owner = BACKUP_NAME.exec(name)?.[1];
    return owner !== undefined && (registerId?.startsWith(owner) ?? true);
  });
  const moment = (name: string): string => name.split('-').slice(2, 4).join('');
  return names.sort((a, b) => moment(b).localeCompare(moment(a)) || b.localeCompare(a, 'en', { numeric: true }));
}

export function surplusBackups(newestFirst: readonly string[]): string[] {
  const lastOfEach = (digits: number, count: number): string[] => {
    const period = (name: string): string | undefined => BACKUP_NAME.exec(name)?.[2]?.slice(0, digits);
    return newestFirst
      .filter((name, index) => index === 0 || period(name) !== period(newestFirst[index - 1] ?? ''))
      .slice(0, count);
  };
  const kept = new Set([
    ...newestFirst.slice(0, KEEP.latest),
    ...lastOfEach(8, KEEP.days),
    ...lastOfEach(6, KEEP.months),
  ]);
  return newestFirst.filter((name) => !kept.has(name));
}

export interface RotationInput {
  folder: string;
  backupFolder: string;
  registerId: string;
  name: string;
  now: Instant;
}

/** The folder is never made: if it is missing, the stick or the share is, and a copy there would be on this disk. */
export async function backUpAndRotate(
  { folder, backupFolder, registerId, name, now }: RotationInput,
  progress?: Progress,
): Promise<Seal> {
  if (!statSync(backupFolder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError('not-found', `No se encuentra la carpeta de copias «${backupFolder}».`);
  }
  const seal = await backUp({ folder, out: join(backupFolder, name), now }, progress);
  // A clock set back would make the new copy look like the oldest.
  for (const surplus of surplusBackups(backupsIn(backupFolder, registerId)).filter((old) => old !== name)) {
    const file = join(backupFolder, surplus);
    for (const path of [file, sealFileFor(file)]) rmSync(path, { force: true });
  }
  return seal;
}
