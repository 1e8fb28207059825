import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { plusDays } from '#shared/time/local-time';
import { BENCH_FOLDER } from './registers';
import { recordDuring, type Served, serve } from './served';
import { type Figure, percentile } from './timing';

/** With fewer, the 99th percentile would be the worst sample. */
const LEAST_SAMPLES = 300;
/** Milliseconds between telefonemas: a flood to sample latency, and for memory still far more than any chief. */
const PAUSE = { latency: 20, memory: 500 };

type Job = (served: Served, pause: number) => Promise<number[]>;

function jobsUpTo(lastDay: string): Record<string, Job> {
  const month = { from: plusDays(lastDay, -30), to: lastDay };
  return {
    'a verification': (served, pause) => recordDuring(served, pause, '/api/verify', {}),
    async exports(served, pause) {
      const samples: number[] = [];
      for (const format of ['csv', 'jsonl', 'xlsx', 'pdf'])
        samples.push(...(await recordDuring(served, pause, '/api/exports', { format, ...month })));
      return samples;
    },
    async 'a backup'(served, pause) {
      const folder = join(BENCH_FOLDER, 'backups');
      mkdirSync(folder, { recursive: true });
      const samples = await recordDuring(served, pause, '/api/backups/folder', { folder });
      rmSync(folder, { recursive: true });
      return samples;
    },
  };
}

/** Verifies, exports a month in every format and backs up, while telefonemas are recorded. */
export async function* underLoad(folder: string, lastDay: string): AsyncGenerator<Figure> {
  const jobs = Object.entries(jobsUpTo(lastDay));
  const calm = await serve(folder);
  for (const [, job] of jobs) await job(calm, PAUSE.memory);
  yield { what: 'Peak memory', value: await calm.stop(), unit: 'MB', under: 250 };

  const flooded = await serve(folder);
  for (const [name, job] of jobs) {
    const samples: number[] = [];
    while (samples.length < LEAST_SAMPLES) samples.push(...(await job(flooded, PAUSE.latency)));
    yield { what: `Recording during ${name}, p99`, value: percentile(samples, 0.99), under: 50 };
  }
  await flooded.stop();
}
