import type { Verdict } from '#shared/api/views';
import { Register, reading } from '../register/register';
import { entries } from '../register/schema';
import { copyDatabase } from './backup';
import { isJsonLines, verifyJsonLines } from './json-lines';
import { type Evidence, type Progress, verifyRegister } from './verification';

/** Verifies a register, a backup or a JSON Lines export. */
export const verifyFile = (
  { file, ...evidence }: { file: string } & Evidence,
  progress?: Progress,
): Promise<Verdict> =>
  isJsonLines(file)
    ? verifyJsonLines(file, evidence.seal)
    : reading(file, (register) => verifyRegister(register, evidence, progress));

async function loadJsonLines(file: string, into: Register): Promise<Verdict> {
  // The export may start at any entry, and a broken one is still to be read.
  into.database.$client.exec('DROP TRIGGER entries_in_order; BEGIN');
  const verdict = await verifyJsonLines(file, undefined, (link) =>
    into.database.insert(entries).values(link).onConflictDoNothing().run(),
  );
  into.database.$client.exec('COMMIT');
  return verdict;
}

/** Verifies another office's file and makes a working copy to read. Its search index is not trusted, but made anew. */
export async function prepareGuest(
  { file, copy }: { file: string; copy: string },
  progress?: Progress,
): Promise<Verdict> {
  const verdictOnBackup = isJsonLines(file) ? null : await verifyFile({ file }, progress);
  if (verdictOnBackup) copyDatabase(file, copy);
  const guest = Register.open(copy);
  try {
    const verdict = verdictOnBackup ?? (await loadJsonLines(file, guest));
    guest.rebuildIndex();
    return verdict;
  } finally {
    guest.close();
  }
}
