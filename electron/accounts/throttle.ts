import { UserError } from '../failure';

const FREE_TRIES = 3;
/** A desk that keeps trains apart can never be shut for good, so the wait has a low ceiling. */
const LONGEST_WAIT = 30_000;
const NAMES_REMEMBERED = 1000;

/** Slows down repeated failures on one account. It reads a stopwatch, so setting the clock changes nothing. */
export class Throttle {
  private readonly tries = new Map<string, { count: number; notBefore: number }>();

  constructor(private readonly stopwatch: () => number = () => performance.now()) {}

  /** Counts the try as failed before it is checked, so that many at once gain nothing. */
  attempt(key: string): void {
    const { count, notBefore } = this.tries.get(key) ?? { count: 0, notBefore: 0 };
    const now = this.stopwatch();
    if (now < notBefore) {
      throw new UserError(
        'slow-down',
        `Demasiados intentos fallidos. Espere ${Math.ceil((notBefore - now) / 1000)} s y vuelva a probar.`,
      );
    }
    const wait = count + 1 < FREE_TRIES ? 0 : Math.min(LONGEST_WAIT, 2000 * 2 ** (count + 1 - FREE_TRIES));
    this.tries.delete(key);
    this.tries.set(key, { count: count + 1, notBefore: now + wait });
    if (this.tries.size > NAMES_REMEMBERED) this.tries.delete(this.tries.keys().next().value ?? '');
  }

  succeeded(key: string): void {
    this.tries.delete(key);
  }
}
