import { copyFileSync, existsSync, mkdirSync, mkdtempSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Actor } from '#shared/office/act';
import type { Instant } from '#shared/time/local-time';
import { commitFile, removeDatabase, SQLITE_FILES } from '../durable-files';
import { attempting, UserError } from '../failure';
import { Office } from '../office/office';
import { instantInName, registerIn } from '../paths';
import { Register, reading } from '../register/register';
import { copyDatabase } from './backup';
import { readSealFile, sealFileFor } from './seals';
import { type Progress, verifyRegister } from './verification';

const stagedIn = (folder: string): string => join(folder, 'restoring.sqlite');

async function holdsRealRegister(folder: string): Promise<boolean> {
  try {
    return await reading(registerIn(folder), (register) => register.entry(1)?.data.drill === false);
  } catch {
    return false;
  }
}

/** The slow half of a restore, which leaves the register alone: verifies the backup and copies it beside it. */
export async function stageRestore(
  { file, folder }: { file: string; folder: string },
  progress?: Progress,
): Promise<void> {
  Register.read(file).close();
  const seal = existsSync(sealFileFor(file)) ? readSealFile(sealFileFor(file)) : undefined;
  const isDrill = await reading(file, (backup) => {
    const verdict = verifyRegister(backup, { seal }, progress);
    if (!verdict.ok)
      throw new UserError(
        'check-failed',
        `No se restaura «${file}», que no supera la verificación. ${verdict.message}`,
      );
    return backup.entry(1)?.data.drill === true;
  });
  if (isDrill && (await holdsRealRegister(folder))) {
    throw new UserError('bad-input', `«${file}» es de un simulacro, y no puede sustituir a un registro real.`);
  }
  removeDatabase(stagedIn(folder));
  attempting(`escribir en «${folder}»`, () => copyDatabase(file, stagedIn(folder)));
  const staged = Register.open(stagedIn(folder));
  staged.rebuildIndex();
  staged.close();
}

/** Copied, not moved, so that the folder is never without a register. Returns where. */
function keepReplaced(folder: string, now: Instant): string | undefined {
  const present = SQLITE_FILES.filter((suffix) => existsSync(registerIn(folder) + suffix));
  if (!present.length) return undefined;
  mkdirSync(join(folder, 'replaced'), { recursive: true });
  const keep = mkdtempSync(join(folder, 'replaced', `${instantInName(now)}-`));
  for (const suffix of present) {
    copyFileSync(registerIn(folder) + suffix, join(keep, 'copying'));
    commitFile(join(keep, 'copying'), registerIn(keep) + suffix);
  }
  return keep;
}

/** Puts the staged copy in place. Nobody may have the register open. Returns where the replaced file is kept. */
export function finishRestore(folder: string, source: string, now: Instant, actor: Actor | null): string | undefined {
  return attempting(`restaurar en «${folder}»`, () => {
    const kept = keepReplaced(folder, now);
    const staged = Register.open(stagedIn(folder));
    try {
      new Office(staged, () => now).submit({ act: 'restore', source: basename(source), kept }, { actor });
    } finally {
      staged.close();
    }
    removeDatabase(registerIn(folder), ['-wal', '-shm']);
    commitFile(stagedIn(folder), registerIn(folder));
    return kept;
  });
}
