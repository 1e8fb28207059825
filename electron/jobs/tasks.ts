/**
 * Work that would hold up the desk. Each takes and gives plain data, and never writes to the register. A thread loads
 * only its own task, since loading all of them costs each some 30 MB.
 */
export const TASKS = {
  verify: async () => (await import('../custody/inspection')).verifyFile,
  backUp: async () => (await import('../custody/backup')).backUpAndRotate,
  exportBooks: async () => (await import('../custody/export')).exportBooks,
  stageRestore: async () => (await import('../custody/restore')).stageRestore,
  prepareGuest: async () => (await import('../custody/inspection')).prepareGuest,
  makeDocument: async () => (await import('../documents/catalogue')).makeDocument,
  readTable: async () => (await import('../imports/read-table')).readTable,
  periodFigures: async () => (await import('../reports/periods')).periodFigures,
  periodWorkbook: async () => (await import('../reports/periods')).periodWorkbook,
};

export type TaskName = keyof typeof TASKS;
type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type TaskInput<Name extends TaskName> = Parameters<Task<Name>>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;
