import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { BackupStatus, Verdict } from '#shared/api/views';
import { CHANGES_OF_DUTY } from '#shared/duty/acts';
import type { Entry } from '#shared/office/entry';
import { dayAt, dayOfStamp, type Instant, MINUTE, shortDate, stamp } from '#shared/time/local-time';
import { commitFile, temporaryNameFor } from '../durable-files';
import { attempting, causeOf } from '../failure';
import { runTask } from '../jobs/run-task';
import type { Office } from '../office/office';
import { instantInName } from '../paths';
import { seqsOfDays } from '../register/search';
import { backupName, copyDatabase } from './backup';
import { keepSeal, keptSeals, makeSeal, type Seal } from './seals';
import { readBackupSettings, writeBackupSettings } from './settings';
import type { Evidence, Progress } from './verification';

const BACKUP_EVERY = 15 * MINUTE;
const RETRY_AFTER = 2 * MINUTE;

/** Keeps the old file beside the register, and in the backup folder if that can be reached. */
export function backUpBeforeMigration(folder: string, file: string, now: Instant): void {
  const name = `antes-de-migrar-${instantInName(now)}.sqlite`;
  const copyTo = (target: string): void => {
    rmSync(temporaryNameFor(target), { force: true });
    copyDatabase(file, temporaryNameFor(target));
    commitFile(temporaryNameFor(target), target);
  };
  attempting('guardar una copia antes de actualizar el registro', () => copyTo(join(folder, name)));
  const { folder: backupFolder } = readBackupSettings(folder);
  try {
    if (backupFolder && existsSync(backupFolder)) copyTo(join(backupFolder, name));
  } catch {
    // The copy beside the register is enough to go on.
  }
}

/** Seals, backs up and verifies an open office. Nothing that fails here stops the desk. */
export class Custodian {
  status: BackupStatus;
  private attemptedAt: Instant | null = null;
  private running: Promise<void> | null = null;
  private closed = false;

  constructor(
    private readonly office: Office,
    private readonly folder: string,
    private readonly onChange: () => void,
  ) {
    this.status = { ...readBackupSettings(folder), failure: null };
    office.onEntry((entry) => this.afterEntry(entry));
  }

  close(): void {
    this.closed = true;
  }

  seal(reason: string, upTo?: number): Seal {
    const { register, state, clock } = this.office;
    const seal = makeSeal(register, this.folder, stamp(clock(), state.office.timeZone), reason, upTo);
    attempting('guardar el sello', () => keepSeal(register, seal));
    return seal;
  }

  setFolder(backupFolder: string): void {
    attempting('guardar el ajuste', () =>
      writeBackupSettings(this.folder, { folder: backupFolder, last: this.status.last }),
    );
    this.status = { ...this.status, folder: backupFolder };
  }

  /** Resolves when the attempt is over; `status` tells how it went. */
  backUp(progress?: Progress): Promise<void> {
    const next = (this.running ?? Promise.resolve()).then(() => this.attemptBackup(progress));
    this.running = next;
    return next.finally(() => {
      if (this.running === next) this.running = null;
    });
  }

  /** A failure leaves an alarm on the desk, once. */
  async verify(evidence: Evidence = {}, progress?: Progress): Promise<Verdict> {
    const verdict = await runTask('verify', { file: this.office.register.file, ...evidence }, progress);
    const raised = this.office.state.alarms.some(({ message }) => message === verdict.message);
    if (!verdict.ok && !raised && !this.closed)
      this.office.submit({ act: 'verification-failed', message: verdict.message });
    return verdict;
  }

  /** Call every so often. */
  async tick(): Promise<void> {
    this.quietly(() => this.closeFinishedDay());
    const { last, failure, folder } = this.status;
    const since = Math.abs(this.office.clock() - (this.attemptedAt ?? last?.at ?? 0));
    const due = last?.seq !== this.office.state.seq && since >= (failure ? RETRY_AFTER : BACKUP_EVERY);
    if (folder && due && !this.running) await this.backUp();
  }

  private afterEntry(entry: Entry): void {
    if (!CHANGES_OF_DUTY.includes(entry.act) || entry.refusals) return;
    this.quietly(() => {
      this.closeFinishedDay();
      this.seal('relevo');
    });
    if (this.status.folder) void this.backUp();
  }

  /** Seals the register up to the last entry of the days that are over, also if the desk was off at midnight. */
  private closeFinishedDay(): void {
    const { register, state, clock } = this.office;
    const today = dayAt(clock(), state.office.timeZone);
    const firstOfToday = seqsOfDays(register, today, undefined);
    const upTo = firstOfToday.last ? firstOfToday.first - 1 : state.seq;
    const closing = register.entry(upTo);
    const sealed = keptSeals(register, 50).some((seal) => seal?.entries === upTo && seal.reason.startsWith('cierre'));
    if (closing && !sealed) this.seal(`cierre del día ${shortDate(dayOfStamp(closing.at))}`, upTo);
  }

  private quietly(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.status = { ...this.status, failure: `No se ha podido sellar: ${causeOf(error)}.` };
      this.onChange();
    }
  }

  private async attemptBackup(progress?: Progress): Promise<void> {
    const { state, clock } = this.office;
    const backupFolder = this.status.folder;
    if (!backupFolder || this.closed) return;
    const now = clock();
    this.attemptedAt = now;
    const name = backupName(state.register.id, stamp(now, state.office.timeZone), state.seq);
    try {
      const seal = await runTask(
        'backUp',
        { folder: this.folder, backupFolder, registerId: state.register.id, name, now },
        progress,
      );
      const last = { at: now, seq: seal.entries, file: join(backupFolder, name) };
      this.status = { ...this.status, last, failure: null };
      writeBackupSettings(this.folder, { folder: this.status.folder, last });
    } catch (error) {
      this.status = { ...this.status, failure: `${causeOf(error)}.` };
    }
    this.onChange();
  }
}
