import { AsyncResource } from 'node:async_hooks';
import { Queue } from 'mnemonist';

/** How long the bot works at a stretch before it reads the network again. */
export const SLICE_MILLISECONDS = 10;

/** Node fires all the timers that are due before it serves a page. These are worked off in slices instead. */
export class Lanes {
  /** The lane whose turn is next comes first. */
  readonly #lanes = new Map<object, Queue<() => void>>();

  add(key: object, action: () => void): void {
    if (this.#lanes.size === 0) setImmediate(() => this.#workSlice());
    const lane = this.#lanes.get(key) ?? new Queue();
    this.#lanes.set(key, lane);
    lane.enqueue(AsyncResource.bind(action));
  }

  #workSlice(): void {
    const start = performance.now();
    try {
      for (const [key, lane] of this.#lanes) {
        const action = lane.dequeue();
        this.#lanes.delete(key);
        if (lane.size > 0) this.#lanes.set(key, lane);
        action?.();
        if (performance.now() - start > SLICE_MILLISECONDS) return;
      }
    } finally {
      if (this.#lanes.size > 0) setImmediate(() => this.#workSlice());
    }
  }
}
