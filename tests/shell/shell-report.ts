import { execFileSync } from 'node:child_process';
import { closedOffice } from '../support/folders';

export function shellReport(main, { folder = closedOffice({ drill: false }).folder, ...env } = {}) {
  const options = { encoding: 'utf8', env: { ...process.env, TELEFONEMA_DATA: folder, ...env } };
  return JSON.parse(execFileSync(process.execPath, ['tests/shell/drive-shell.mjs', main], options));
}
