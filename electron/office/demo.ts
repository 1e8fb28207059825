import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { timesOf } from '#shared/programme/item';
import {
  type Day,
  dayAt,
  dayOfStamp,
  daysBetween,
  type Instant,
  MINUTE,
  plusDays,
  timeAt,
} from '#shared/time/local-time';
import { APP_ROOT, registerIn } from '../paths';
import { Register } from '../register/register';
import { replayAfresh, scenarioFrom } from './replay';

const TIME_ZONE = 'Europe/Madrid';

function shiftedPlan(plan: { start: string; end: string }, day: Day, shift: number): object {
  const { starts, ends } = timesOf({ ...plan, day }, TIME_ZONE);
  return {
    ...plan,
    day: dayAt(starts + shift, TIME_ZONE),
    start: timeAt(starts + shift, TIME_ZONE),
    end: timeAt(ends + shift, TIME_ZONE),
  };
}

/** The demo's scenario, moved in time so that its last step was a minute ago. */
function demoAsOf(now: Instant): unknown {
  const text = readFileSync(join(APP_ROOT, 'resources', 'demo.json'), 'utf8');
  const end: string = JSON.parse(text).steps.at(-1).at;
  const shift = now - MINUTE - Date.parse(end);
  const days = daysBetween(dayOfStamp(end), dayAt(now, TIME_ZONE));
  return JSON.parse(text, (name, value) => {
    if (name === 'at') return new Date(Date.parse(value) + shift).toISOString();
    if (value?.act === 'plan') return shiftedPlan(value, dayOfStamp(end), shift);
    return typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) ? plusDays(value, days) : value;
  });
}

function wasUsedToday(folder: string, now: Instant): boolean {
  try {
    const register = Register.read(registerIn(folder));
    const { at, seq } = register.stateAt();
    register.close();
    return seq > 1 && Math.abs(now - at) < 12 * 60 * MINUTE && dayAt(at, TIME_ZONE) === dayAt(now, TIME_ZONE);
  } catch {
    return false;
  }
}

/** Leaves in the folder a drill in mid-shift. Today's is kept, so that a restart shows what it showed. */
export function prepareDemo(folder: string, now: Instant, afresh: boolean): void {
  if (afresh || !wasUsedToday(folder, now)) replayAfresh(folder, 'demo.json', scenarioFrom('demo.json', demoAsOf(now)));
}
