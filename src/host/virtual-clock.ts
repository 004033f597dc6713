import type { Clock } from './clock.js';

interface Timer {
  readonly due: number;
  readonly action: () => void;
}

/** A clock that moves only when it is told to. */
export class VirtualClock implements Clock {
  /** The soonest first. */
  #timers: Timer[] = [];
  #elapsed = 0;

  constructor(readonly start: number) {}

  /** Milliseconds since the start. */
  get elapsed(): number {
    return this.#elapsed;
  }

  now(): number {
    return this.start + Math.round(this.#elapsed);
  }

  after(milliseconds: number, action: () => void): () => void {
    const timer = { due: this.#elapsed + Math.max(0, milliseconds), action };
    this.#timers.splice(this.#timers.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer);
    return () => {
      this.#timers = this.#timers.filter((other) => other !== timer);
    };
  }

  /** Fires the timers on the way, each at its own time. It never goes back. */
  advanceTo(elapsed: number): void {
    this.#fireUpTo(elapsed);
    this.#elapsed = Math.max(this.#elapsed, elapsed);
  }

  /** Goes on until no timer is left. */
  finish(): void {
    this.#fireUpTo(Infinity);
  }

  #fireUpTo(elapsed: number): void {
    while (this.#timers.length > 0 && this.#timers[0].due <= elapsed) {
      const [timer] = this.#timers.splice(0, 1);
      this.#elapsed = timer.due;
      timer.action();
    }
  }
}
