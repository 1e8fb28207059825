import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';

/** Tells the screens' long polls that something has changed. */
export class Changes {
  /** Differs between runs, so that a screen left open across a restart is never taken to be up to date. */
  private readonly run = randomUUID().slice(0, 8);
  private count = 0;
  private readonly emitter = new EventEmitter().setMaxListeners(0);

  get version(): string {
    return `${this.run}.${this.count}`;
  }

  readonly announce = (): void => {
    this.count += 1;
    this.emitter.emit('change');
  };

  /** Resolves when the version is no longer the one seen, or when patience runs out. */
  async after(seen: string | undefined, patience: number): Promise<void> {
    if (seen === this.version)
      await once(this.emitter, 'change', { signal: AbortSignal.timeout(patience) }).catch(() => undefined);
  }
}
