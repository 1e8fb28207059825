import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const rootAbove = (folder: string): string =>
  existsSync(join(folder, 'migrations')) || dirname(folder) === folder ? folder : rootAbove(dirname(folder));

/** The program's own folder, whether it runs from sources, from the build or from an archive. */
export const APP_ROOT = rootAbove(dirname(fileURLToPath(import.meta.url)));

export const registerIn = (folder: string): string => join(folder, 'register.sqlite');

/** An instant as part of a file's name, in UTC. Windows allows no colons there. */
export const instantInName = (at: number): string => new Date(at).toISOString().slice(0, 19).replaceAll(':', '');

/** The same for both hosts. Local rather than roaming on Windows: the register cannot live on a share. */
export function defaultDataFolder(): string {
  const { TELEFONEMA_DATA, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (TELEFONEMA_DATA) return TELEFONEMA_DATA;
  if (process.platform === 'win32') return join(LOCALAPPDATA ?? homedir(), 'Telefonema', 'data');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Telefonema', 'data');
  return join(XDG_DATA_HOME ?? join(homedir(), '.local', 'share'), 'telefonema');
}
