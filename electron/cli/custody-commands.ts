import { existsSync } from 'node:fs';
import { stamp } from '#shared/time/local-time';
import { backUp, checkOutput } from '../custody/backup';
import { type ExportInput, exportBooks } from '../custody/export';
import { verifyFile } from '../custody/inspection';
import { finishRestore, stageRestore } from '../custody/restore';
import { makeSeal, readSealFile, writeSealFile } from '../custody/seals';
import { wayToLastBackup } from '../custody/settings';
import { type Progress, verifyRegister } from '../custody/verification';
import { UserError } from '../failure';
import { registerIn } from '../paths';
import { lockFolder } from '../register/folder-lock';
import { Register, reading } from '../register/register';

/** On a terminal only, and never on standard output. */
const progress: Progress = (done) => {
  if (process.stderr.isTTY) process.stderr.write(`${Math.round(done * 100)} %\r`);
};

/** The folder's register, once it is known to be one that this version can read. */
function checkedRegister(folder: string): string {
  const file = registerIn(folder);
  if (!existsSync(file))
    throw new UserError('bad-input', `No hay ningún registro en «${folder}»: falta register.sqlite.`);
  try {
    Register.read(file).close();
  } catch (error) {
    throw error instanceof UserError ? new UserError(error.code, `${error.message} ${wayToLastBackup(folder)}`) : error;
  }
  return file;
}

export async function verifyCommand({
  data,
  file,
  seal,
}: {
  data?: string;
  file?: string;
  seal?: string;
}): Promise<void> {
  const target = data === undefined ? file : checkedRegister(data);
  if (!target || (data && file))
    throw new UserError('bad-input', 'Indique qué verificar: --data CARPETA o --file ARCHIVO.');
  const verdict = await verifyFile(
    { file: target, seal: seal === undefined ? undefined : readSealFile(seal) },
    progress,
  );
  console.log(verdict.message);
  if (!verdict.ok) process.exitCode = 1;
}

export async function sealCommand({ data, out }: { data: string; out: string }): Promise<void> {
  checkOutput(data, out);
  const seal = await reading(checkedRegister(data), (register) => {
    const verdict = verifyRegister(register, {}, progress);
    if (!verdict.ok)
      throw new UserError('check-failed', `No se sella un registro que no supera la verificación. ${verdict.message}`);
    return makeSeal(register, data, stamp(Date.now(), register.stateAt().office.timeZone), 'a petición');
  });
  writeSealFile(out, seal);
  console.log(`Sello ${seal.fingerprint}, de ${seal.entries} asientos, en «${out}».`);
}

export async function exportCommand({
  data,
  ...options
}: { data: string } & Omit<ExportInput, 'folder' | 'now'>): Promise<void> {
  checkedRegister(data);
  const verdict = await exportBooks({ ...options, folder: data, now: Date.now() }, progress);
  if (!verdict.ok) throw new UserError('check-failed', `Exportado a «${options.out}» sin sello. ${verdict.message}`);
  console.log(`Exportado a «${options.out}», con su sello al lado.`);
}

export async function backupCommand({ data, out }: { data: string; out: string }): Promise<void> {
  checkedRegister(data);
  const seal = await backUp({ folder: data, out, now: Date.now() }, progress);
  console.log(`Copia verificada de ${seal.entries} asientos en «${out}», con el sello ${seal.fingerprint}.`);
}

export async function restoreCommand(file: string, { data }: { data: string }): Promise<void> {
  Register.read(file).close();
  const unlock = lockFolder(data);
  try {
    await stageRestore({ file, folder: data }, progress);
    const kept = finishRestore(data, file, Date.now(), null);
    console.log(`Restaurada la copia «${file}».${kept ? ` El registro sustituido se conserva en «${kept}».` : ''}`);
    console.log('Al abrir el puesto, el jefe de circulación debe confirmar el próximo número y lo que está en vigor.');
  } finally {
    unlock();
  }
}
