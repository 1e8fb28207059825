import { copyFileSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { flush } from '../electron/durable-files';
import { Office } from '../electron/office/office';
import { APP_ROOT, registerIn } from '../electron/paths';
import { Register } from '../electron/register/register';
import { BusyOffice } from './busy-office';

/** In the checkout rather than the temporary folder, which may be in memory and would flatter every write. */
export const BENCH_FOLDER = join(APP_ROOT, '.scratch', 'bench');

export function working<Result>(folder: string, work: (busy: BusyOffice) => Result): Result {
  const register = Register.open(registerIn(folder));
  try {
    return work(new BusyOffice(new Office(register, Date.now)));
  } finally {
    register.close();
  }
}

/** A register of at least this many entries, kept between runs. Returns its folder. */
export function builtRegister(size: number): string {
  const folder = join(BENCH_FOLDER, String(size));
  mkdirSync(folder, { recursive: true });
  working(folder, (busy) => {
    const { office } = busy;
    while (office.state.seq < size) office.register.transaction(() => busy.workDay());
  });
  return folder;
}

/** A copy that a measurement may write to. */
export function copyOf(source: string, name: string): string {
  const folder = join(BENCH_FOLDER, name);
  if (existsSync(folder)) rmSync(folder, { recursive: true });
  mkdirSync(folder);
  copyFileSync(registerIn(source), registerIn(folder));
  flush(registerIn(folder));
  return folder;
}
