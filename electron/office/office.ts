import { randomUUID } from 'node:crypto';
import type { Actor } from '#shared/office/act';
import { ACTS, isActName } from '#shared/office/catalogue';
import { citedSeq, readCommand } from '#shared/office/command';
import { decide, refusedAttempt } from '#shared/office/decide';
import { type Entry, evolve } from '#shared/office/entry';
import type { Typed } from '#shared/office/fields';
import type { State } from '#shared/office/state';
import type { Instant } from '#shared/time/local-time';
import { accepted, causeOf, UserError } from '../failure';
import type { Register } from '../register/register';

export type Clock = () => Instant;

export interface Submission {
  commandId?: string;
  actor?: Actor | null;
  now?: Instant;
  readBacksTaken?: boolean;
  /** Other writes that stand or fall with the entry. */
  alongside?: () => void;
}

/** The one writer: it decides, appends, and only then changes the state. Being synchronous, it does one at a time. */
export class Office {
  private current: State;
  private readonly listeners = new Set<(entry: Entry) => void>();

  constructor(
    readonly register: Register,
    readonly clock: Clock,
  ) {
    this.current = register.stateAt();
  }

  get state(): State {
    return this.current;
  }

  /** Writes the first entry of a register that has none. */
  begin(opening: { drill: boolean; world?: unknown }, now = this.clock()): void {
    if (this.state.seq === 0) this.submit({ act: 'open-register', id: randomUUID(), ...opening }, { now });
  }

  onEntry(listener: (entry: Entry) => void): void {
    this.listeners.add(listener);
  }

  /** Returns the entry, which is on disk. If the act was refused, it is the record of the attempt. */
  submit(input: Typed, submission: Submission = {}): Entry {
    const { commandId, actor = null, now = this.clock(), readBacksTaken, alongside } = submission;
    const already = commandId && this.register.entryOfCommand(commandId);
    if (already) return already;

    const before = this.current;
    const command = accepted(readCommand(before, input), isActName(input.act) ? ACTS[input.act].fields : undefined);
    const seq = citedSeq(command);
    const cited = seq === undefined ? null : this.register.entry(seq);
    const decision = decide(before, command, {
      commandId: commandId ?? randomUUID(),
      now,
      actor,
      cited,
      readBacksTaken,
    });
    // Through JSON, so that the state in memory is exactly the one that a restart would read.
    const entry: Entry = JSON.parse(
      JSON.stringify(decision.refusals.length ? refusedAttempt(decision) : decision.entry),
    );
    const after = evolve(before, entry);

    try {
      this.register.transaction(() => {
        this.register.append(entry, before);
        if (!entry.refusals) alongside?.();
      });
    } catch (error) {
      this.resynchronise();
      throw new UserError('write-failed', `No se ha anotado nada: ${causeOf(error)}.`);
    }
    this.current = after;
    for (const listener of this.listeners) listener(entry);
    return entry;
  }

  /** A commit can reach the disk and still report failure. The file is the truth. */
  private resynchronise(): void {
    try {
      if (this.register.head().seq !== this.current.seq) this.current = this.register.stateAt();
    } catch {
      // The file cannot even be read; the next write will say so again.
    }
  }
}
