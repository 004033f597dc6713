import { Queue } from 'mnemonist';
import { fail } from '../../../runtime/failures.js';

export const MOST_WAITS = 10_000;
export const TOO_MANY_WAITS = `${MOST_WAITS} calls are waiting already, which is the most.`;
const MOST_TIMERS = 100_000;

/** All that waits in one bot, and the stretches that are ready to go on. */
export class Waits {
  count = 0;
  timers = 0;
  /** Each ends one errand, and is called if the bot stops. */
  readonly enders = new Set<() => void>();
  readonly #ready = new Queue<() => void>();
  #runs = 0;

  /** For use inside a run. */
  admit(): void {
    if (this.count < MOST_WAITS) return;
    const hint = 'Look for a handler that waits for long, or for something that never comes.';
    fail('InvalidOperationException', TOO_MANY_WAITS, hint);
  }

  admitTimer(): void {
    if (this.timers >= MOST_TIMERS) fail('InvalidOperationException', `${MOST_TIMERS} delays are waiting already.`);
  }

  /** Calls the action as soon as no run is in progress. */
  whenFree(action: () => void): void {
    this.#ready.enqueue(action);
    if (this.#runs === 0) this.holding(() => {});
  }

  /** What becomes ready during the action goes on after it. */
  holding<T>(action: () => T): T {
    this.#runs++;
    try {
      const result = action();
      if (this.#runs === 1) for (let next = this.#ready.dequeue(); next; next = this.#ready.dequeue()) next();
      return result;
    } finally {
      this.#runs--;
    }
  }

  stop(): void {
    this.holding(() => [...this.enders].forEach((end) => end()));
  }
}
