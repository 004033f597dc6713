import type { Clock } from './clock.js';

interface Timer {
  readonly due: number;
  readonly action: () => void;
  readonly isRepeating: boolean;
}

/** While it finishes: how many turns repeating timers get, and how many new timers may fire. */
const MOST_REPEATS = 10_000;
const MOST_FOLLOWERS = 1_000;

/** A clock that moves only when it is told to. */
export class VirtualClock implements Clock {
  /** The soonest first. */
  #timers: Timer[] = [];
  #elapsed = 0;
  /** Hears of each new timer while the clock finishes. */
  #onSet: ((timer: Timer) => void) | undefined;

  constructor(readonly start: number) {}

  /** Milliseconds since the start. */
  get elapsed(): number {
    return this.#elapsed;
  }

  now(): number {
    return this.start + Math.round(this.#elapsed);
  }

  moment(): number {
    return this.#elapsed;
  }

  after(milliseconds: number, action: () => void, isRepeating = false): () => void {
    const timer = { due: this.#elapsed + Math.max(0, milliseconds), action, isRepeating };
    this.#timers.splice(this.#timers.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer);
    this.#onSet?.(timer);
    return () => {
      this.#timers = this.#timers.filter((other) => other !== timer);
    };
  }

  /** Fires the timers on the way, each at its own time. It never goes back. */
  advanceTo(elapsed: number): void {
    while (this.#timers.length > 0 && this.#timers[0].due <= elapsed) this.#fireNext();
    this.#elapsed = Math.max(this.#elapsed, elapsed);
  }

  /**
   * Plays out the pending timers and those that they set. Repeating ones fire on the way, but neither they nor what
   * they set is waited for. False if it gave up on timers that kept setting more.
   */
  finish(): boolean {
    const awaited = new Set(this.#timers.filter(({ isRepeating }) => !isRepeating));
    let [repeats, followers] = [0, 0];
    const awaitFollower = (timer: Timer): void => {
      if (!timer.isRepeating && ++followers <= MOST_FOLLOWERS) awaited.add(timer);
    };
    while (this.#timers.some((timer) => awaited.has(timer))) {
      const isAwaited = awaited.delete(this.#timers[0]);
      this.#onSet = isAwaited ? awaitFollower : undefined;
      if (isAwaited || ++repeats <= MOST_REPEATS) this.#fireNext();
      else this.#timers.shift();
    }
    this.#onSet = undefined;
    return followers <= MOST_FOLLOWERS;
  }

  #fireNext(): void {
    const [timer] = this.#timers.splice(0, 1);
    this.#elapsed = timer.due;
    timer.action();
  }
}
