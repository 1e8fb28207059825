import { parentPort, workerData } from 'node:worker_threads';
import type { Progress } from '../custody/verification';
import { causeOf, UserError } from '../failure';
import type { Report } from './run-task';
import { TASKS, type TaskName } from './tasks';

const { name, input } = workerData as { name: TaskName; input: never };
const report = (message: Report): void => parentPort?.postMessage(message);

try {
  const task: (input: never, progress: Progress) => unknown = await TASKS[name]();
  report({ result: await task(input, (progress) => report({ progress })) });
} catch (error) {
  const known = error instanceof UserError;
  report({
    failure: {
      code: known ? error.code : 'internal',
      message: known ? error.message : `No se ha podido terminar: ${causeOf(error)}.`,
    },
  });
}
