import { backUpAndRotate } from '../custody/backup';
import { exportBooks } from '../custody/export';
import { prepareGuest, verifyFile } from '../custody/inspection';
import { stageRestore } from '../custody/restore';
import { makeDocument } from '../documents/catalogue';
import { readTable } from '../imports/read-table';
import { periodFigures, periodWorkbook } from '../reports/periods';

/** Work that would hold up the desk. Each takes and gives plain data, and never writes to the register. */
export const TASKS = {
  verify: verifyFile,
  backUp: backUpAndRotate,
  exportBooks,
  stageRestore,
  prepareGuest,
  makeDocument,
  readTable,
  periodFigures,
  periodWorkbook,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
