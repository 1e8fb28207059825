import { TZDate, tz } from '@date-fns/tz';
import { addDays, addMonths, differenceInCalendarDays, format, isValid, parseISO } from 'date-fns';
import { es } from 'date-fns/locale/es';

/** Milliseconds since the epoch. */
export type Instant = number;
/** A calendar day at the office, `yyyy-MM-dd`. Days sort as text. */
export type Day = string;

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

const DAY_FORMAT = 'yyyy-MM-dd';
const calendar = (day: Day): TZDate => parseISO(day, { in: tz('UTC') });

/** Local time with its offset, which keeps the two 02:30 of an October night apart. */
export const stamp = (at: Instant, timeZone: string): string =>
  format(new TZDate(at, timeZone), "yyyy-MM-dd'T'HH:mm:ssxxx");
export const dayOfStamp = (stamped: string): Day => stamped.slice(0, 10);
export const timeOfStamp = (stamped: string): string => stamped.slice(11, 16);

export const dayAt = (at: Instant, timeZone: string): Day => dayOfStamp(stamp(at, timeZone));
export const timeAt = (at: Instant, timeZone: string): string => timeOfStamp(stamp(at, timeZone));

/** Reads an ISO date and time; one with no offset is the office's local time. */
export const instantOf = (text: string, timeZone: string): Instant => parseISO(text, { in: tz(timeZone) }).getTime();

export const isDay = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text) && isValid(calendar(text));
export const plusDays = (day: Day, days: number): Day => format(addDays(calendar(day), days), DAY_FORMAT);
export const plusMonths = (day: Day, months: number): Day => format(addMonths(calendar(day), months), DAY_FORMAT);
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
