// The simulator's one door to the product: the real office on a real register, driven by scenario steps.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { outcomeOf } from '#shared/scenarios/scenario';
import { Office } from '../../electron/office/office';
import { Register } from '../../electron/register/register';
import { insist } from './checker';

export class Desk {
  folder = mkdtempSync(join(tmpdir(), 'telefonema-simulation-'));
  now = Date.parse('2026-03-10T00:10+01:00');
  steps = [];

  constructor(world, tally) {
    this.tally = tally;
    this.open();
    this.office.begin({ drill: true, world });
  }

  open() {
    const register = Register.open(join(this.folder, 'register.sqlite'));
    // Durability has tests of its own; waiting for the disk here would only make the runs shorter.
    register.database.$client.pragma('synchronous = OFF');
    this.office = new Office(register, () => this.now);
  }

  get state() {
    return this.office.state;
  }

  submit(fields) {
    const step = { at: new Date(this.now).toISOString(), ...fields };
    this.steps.push(step);
    const entry = this.office.submit(step, { readBacksTaken: true });
    const outcome = outcomeOf(entry);
    for (const word of [`${step.act} ${outcome.result}`, ...outcome.codes])
      this.tally[word] = (this.tally[word] ?? 0) + 1;
    return { ...outcome, seq: entry.seq };
  }

  restart() {
    const before = this.state;
    this.office.register.close();
    this.open();
    insist(isDeepStrictEqual(this.state, before), 'restart: the state is not the same');
    this.tally.restart = (this.tally.restart ?? 0) + 1;
  }

  close() {
    this.office.register.close();
    rmSync(this.folder, { recursive: true });
  }
}
