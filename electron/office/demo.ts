import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { dayAt, dayOfStamp, daysBetween, type Instant, MINUTE, plusDays } from '#shared/time/local-time';
import { APP_ROOT, registerIn } from '../paths';
import { Register } from '../register/register';
import { Office } from './office';
import { replay, scenarioFrom } from './replay';

const TIME_ZONE = 'Europe/Madrid';

/** The demo's scenario, moved in time so that its last step was a minute ago. */
function demoAsOf(now: Instant): unknown {
  const text = readFileSync(join(APP_ROOT, 'resources', 'demo.json'), 'utf8');
  const end: string = JSON.parse(text).steps.at(-1).at;
  const shift = now - MINUTE - Date.parse(end);
  const days = daysBetween(dayOfStamp(end), dayAt(now, TIME_ZONE));
  return JSON.parse(text, (name, value) => {
    if (name === 'at') return new Date(Date.parse(value) + shift).toISOString();
    return typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) ? plusDays(value, days) : value;
  });
}

function wasUsedToday(folder: string, now: Instant): boolean {
  try {
    const register = Register.read(registerIn(folder));
    const { at, duty } = register.stateAt();
    register.close();
    return duty !== null && Math.abs(now - at) < 12 * 60 * MINUTE && dayAt(at, TIME_ZONE) === dayAt(now, TIME_ZONE);
  } catch {
    return false;
  }
}

/** Leaves in the folder a drill in mid-shift. Today's is kept, so that a restart shows what it showed. */
export function prepareDemo(folder: string, now: Instant, afresh: boolean): void {
  const file = registerIn(folder);
  if (!afresh && existsSync(file) && wasUsedToday(folder, now)) return;
  for (const suffix of ['', '-wal', '-shm']) rmSync(file + suffix, { force: true });
  const register = Register.open(file);
  try {
    const office = new Office(register, () => now);
    register.transaction(() => Array.from(replay(office, 'demo.json', scenarioFrom('demo.json', demoAsOf(now)))));
  } finally {
    register.close();
  }
}
