import type { Failure } from '#shared/api/views';
import type { Fields } from '#shared/office/fields';
import { type Problem, type Reading, sayProblem } from '#shared/office/reading';

/** Something that went wrong for a reason the user can act on. Its message is Spanish, and shown as it is. */
export class UserError extends Error {
  constructor(
    readonly code: Failure['code'],
    message: string,
    readonly problems?: Problem[],
  ) {
    super(message);
  }
}

const SYSTEM_CAUSES: [RegExp, string][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/, 'el disco está lleno'],
  [/^(SQLITE_BUSY|SQLITE_LOCKED|EBUSY)/, 'otro programa tiene bloqueado el archivo'],
  [/^(SQLITE_READONLY|EROFS|EACCES|EPERM)/, 'no hay permiso de acceso'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'el archivo está dañado'],
  [/^(SQLITE_IOERR|EIO)/, 'el disco ha fallado o está lleno'],
  [/^(SQLITE_CANTOPEN|ENOENT|ENOTDIR)/, 'no se encuentra el archivo o su carpeta'],
  [/^EISDIR/, 'es una carpeta, no un archivo'],
  [/^EEXIST/, 'ya hay un archivo con ese nombre'],
  [/^EADDRINUSE/, 'el puerto ya está en uso'],
];

/** The code of a system or SQLite error, also where a library has wrapped it. */
export function systemCode(error: unknown): string {
  if (!(error instanceof Error)) return '';
  return 'code' in error && typeof error.code === 'string' ? error.code : systemCode(error.cause);
}

/** Why something failed, to follow a colon. */
export function causeOf(error: unknown): string {
  const known = SYSTEM_CAUSES.find(([pattern]) => pattern.test(systemCode(error)));
  return known?.[1] ?? (error instanceof Error ? error.message.replace(/\.$/, '') : String(error));
}

export const failureTo = (what: string, error: unknown): UserError =>
  error instanceof UserError ? error : new UserError('bad-input', `No se puede ${what}: ${causeOf(error)}.`);

/** Runs something that touches a file, and says what was being done if the system refuses. */
export function attempting<Result>(what: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw failureTo(what, error);
  }
}

export function accepted<Value>(reading: Reading<Value>, fields?: Fields): Value {
  if (reading.ok) return reading.value;
  const said = reading.problems.slice(0, 10).map((problem) => sayProblem(fields, problem));
  throw new UserError('bad-input', said.join(' '), reading.problems);
}
