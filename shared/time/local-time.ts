import { tz, tzOffset } from '@date-fns/tz';
import {
  addDays,
  addMonths,
  differenceInCalendarDays,
  format,
  formatISO,
  isValid,
  parseISO,
  startOfWeek,
} from 'date-fns';
import { es } from 'date-fns/locale/es';

/** Milliseconds since the epoch. */
export type Instant = number;
/** A calendar day at the office, `yyyy-MM-dd`. Days sort as text. */
export type Day = string;

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

const dayOf = (date: Date): Day => formatISO(date, { representation: 'date' });
/** For counting days only, which comes out the same in any time zone. */
const calendar = (day: Day): Date => parseISO(day);

/** Local time with its offset, which keeps the two 02:30 of an October night apart. */
export function stamp(at: Instant, timeZone: string): string {
  const offset = Math.round(tzOffset(timeZone, new Date(at)));
  const iso = (instant: Instant): string => new Date(instant).toISOString();
  return `${iso(at + offset * MINUTE).slice(0, 19)}${offset < 0 ? '-' : '+'}${iso(Math.abs(offset) * MINUTE).slice(11, 16)}`;
}
export const dayOfStamp = (stamped: string): Day => stamped.slice(0, 10);
export const timeOfStamp = (stamped: string): string => stamped.slice(11, 16);

export const dayAt = (at: Instant, timeZone: string): Day => dayOfStamp(stamp(at, timeZone));
export const timeAt = (at: Instant, timeZone: string): string => timeOfStamp(stamp(at, timeZone));

/** Reads an ISO date and time; one with no offset is the office's local time. */
export const instantOf = (text: string, timeZone: string): Instant => parseISO(text, { in: tz(timeZone) }).getTime();

export const isDay = (text: string): boolean => /^(19|2\d)\d\d-\d\d-\d\d$/.test(text) && isValid(calendar(text));
export const plusDays = (day: Day, days: number): Day => dayOf(addDays(calendar(day), days));
export const plusMonths = (day: Day, months: number): Day => dayOf(addMonths(calendar(day), months));
export const daysBetween = (from: Day, to: Day): number => differenceInCalendarDays(calendar(to), calendar(from));

/** "10/03/2026". */
export const shortDate = (day: Day): string => day.split('-').reverse().join('/');
/** "martes 10/03/2026". */
export const weekdayDate = (day: Day): string => format(calendar(day), 'EEEE dd/MM/yyyy', { locale: es });
/** "10/03/2026 11:04". */
export const dateAndTime = (stamped: string): string => `${shortDate(dayOfStamp(stamped))} ${timeOfStamp(stamped)}`;

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('es', { timeZone: name }));
  } catch {
    return false;
  }
}

export const mondayOf = (day: Day): Day => dayOf(startOfWeek(calendar(day), { weekStartsOn: 1 }));
