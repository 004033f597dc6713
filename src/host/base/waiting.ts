import type { Clock } from './clock.js';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 30_000;
const STEADY_MS = 60_000;

export const sleep = (clock: Clock, milliseconds: number): Promise<void> =>
  new Promise((resolve) => clock.after(milliseconds, resolve));

/** One pending action at most: setting it again replaces the one before. */
export class Alarm {
  #cancel: (() => void) | undefined;

  constructor(private readonly clock: Clock) {}

  set(milliseconds: number, action: () => void): void {
    this.cancel();
    this.#cancel = this.clock.after(milliseconds, action);
  }

  cancel(): void {
    this.#cancel?.();
  }
}

/** Waits that double. Only a success that lasts resets them, so a connection that keeps dropping slows down too. */
export class Backoff {
  #waitMs = FIRST_RETRY_MS;
  #upSince = Infinity;

  constructor(private readonly clock: Clock) {}

  succeeded(): void {
    this.#upSince = Math.min(this.#upSince, this.clock.now());
  }

  next(): number {
    if (this.clock.now() - this.#upSince >= STEADY_MS) this.#waitMs = FIRST_RETRY_MS;
    this.#upSince = Infinity;
    const waitMs = this.#waitMs;
    this.#waitMs = Math.min(waitMs * 2, LONGEST_RETRY_MS);
    return waitMs;
  }
}
