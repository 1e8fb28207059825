import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Failure } from '#shared/api/views';
import type { Progress } from '../custody/verification';
import { UserError } from '../failure';
import { APP_ROOT } from '../paths';
import type { TaskInput, TaskName, TaskResult } from './tasks';

export type Report = { progress: number } | { result: unknown } | { failure: Failure };

/** Runs a task on a thread of its own. V8 collects garbage sooner the smaller the heap that it is allowed. */
export const runTask = <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  progress?: Progress,
  heapMb?: number,
): Promise<TaskResult<Name>> =>
  new Promise((resolve, reject) => {
    const worker = new Worker(join(APP_ROOT, 'dist', 'node', 'worker.js'), {
      workerData: { name, input },
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 2, ...(heapMb && { maxOldGenerationSizeMb: heapMb }) },
    });
    worker.on('message', (report: Report) => {
      if ('progress' in report) progress?.(report.progress);
      else if ('result' in report) resolve(report.result as TaskResult<Name>);
      else reject(new UserError(report.failure.code, report.failure.message));
    });
    worker.on('error', reject);
    worker.on('exit', () => reject(new UserError('internal', 'La tarea se ha interrumpido.')));
  });
