import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { JobView } from '#shared/api/views';
import type { Progress } from '../custody/verification';
import { causeOf, UserError } from '../failure';

const JOBS_SHOWN = 6;
const MOST_AT_ONCE = 3;

export interface Outcome {
  ok: boolean;
  message: string;
  /** Names within the job's folder. */
  files?: string[];
}

/** The long work that users have asked for, its progress, and the files that it leaves to download. */
export class JobBoard {
  private list: JobView[] = [];
  private scratch?: string;

  constructor(private readonly onChange: () => void) {}

  get jobs(): JobView[] {
    return this.list;
  }

  /** A new private folder, removed when the desk closes. */
  newFolder(): string {
    this.scratch ??= mkdtempSync(join(tmpdir(), 'telefonema-'));
    return mkdtempSync(join(this.scratch, 'job-'));
  }

  private readonly folders = new Map<string, string>();

  start(title: string, work: (folder: string, progress: Progress) => Promise<Outcome>): string {
    if (this.list.filter(({ status }) => status === 'running').length >= MOST_AT_ONCE) {
      throw new UserError('conflict', 'Ya hay varias tareas en marcha. Espere a que termine alguna.');
    }
    const id = randomUUID();
    const folder = this.newFolder();
    this.folders.set(id, folder);
    const job: JobView = { id, title, progress: 0, status: 'running', message: '', files: [] };
    const update = (change: Partial<JobView>): void => {
      Object.assign(job, change);
      this.onChange();
    };
    for (const old of this.list.slice(JOBS_SHOWN - 1)) if (old.status !== 'running') this.forget(old.id);
    this.list.unshift(job);
    this.onChange();
    work(folder, (progress) => progress - job.progress >= 0.02 && update({ progress })).then(
      ({ ok, message, files = [] }) => update({ status: ok ? 'done' : 'failed', progress: 1, message, files }),
      (error) => update({ status: 'failed', message: `${causeOf(error)}.` }),
    );
    return id;
  }

  fileOf(id: string, name: string): string {
    const folder = this.folders.get(id);
    if (!folder || !this.list.find((job) => job.id === id)?.files.includes(name))
      throw new UserError('not-found', 'Ese archivo ya no está disponible.');
    return join(folder, name);
  }

  close(): void {
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }

  private forget(id: string): void {
    const folder = this.folders.get(id);
    if (folder) rmSync(folder, { recursive: true, force: true });
    this.folders.delete(id);
    this.list = this.list.filter((job) => job.id !== id);
  }
}
