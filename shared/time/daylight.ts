import { getTimes } from 'suncalc';
import type { Instant } from './local-time';

/** Night is sunset to sunrise at the office. */
export function isNight(at: Instant, place: { latitude: number; longitude: number }): boolean {
  const { sunrise, sunset, alwaysUp } = getTimes(new Date(at), place.latitude, place.longitude);
  if (!sunrise || !sunset) return !alwaysUp;
  return at < sunrise.getTime() || at >= sunset.getTime();
}
