import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { writeDurably } from '../durable-files';

const settingsSchema = z.object({
  folder: z.string().nullable(),
  last: z.object({ at: z.number(), seq: z.number(), file: z.string() }).nullable(),
});

/** Kept beside the register, not in it: they belong to this computer, and are needed when the register is lost. */
export type BackupSettings = z.output<typeof settingsSchema>;

const fileIn = (folder: string): string => join(folder, 'backups.json');

export function readBackupSettings(folder: string): BackupSettings {
  try {
    return settingsSchema.parse(JSON.parse(readFileSync(fileIn(folder), 'utf8')));
  } catch {
    return { folder: null, last: null };
  }
}

export const writeBackupSettings = (folder: string, settings: BackupSettings): void =>
  writeDurably(fileIn(folder), JSON.stringify(settings));

/** For a register that cannot be opened. */
export function wayToLastBackup(folder: string): string {
  const { last } = readBackupSettings(folder);
  const how = 'Para restaurar una copia de seguridad, use «Restaurar una copia» o la orden telefonema restore.';
  return `No se ha tocado. ${last ? `La última copia buena es «${last.file}». ` : ''}${how}`;
}
