import { AsyncResource } from 'node:async_hooks';
import { Queue } from 'mnemonist';
import { MOST_WAITS, type Waits } from '../runs/waits.js';

/** What `[OneAtATime]` makes. Without a name, the line is the handler's own. */
export class OneAtATime {
  constructor(readonly name?: string) {}
}

/** It must call `leave` once, when it is over. */
type Turn = (leave: () => void) => void;

/** Calls that wait for the one before them to end. */
export class Lines {
  /** A line is here only while one of its calls is under way. */
  readonly #behind = new Map<string, Queue<Turn>>();

  constructor(private readonly waits: Waits) {}

  /** `first` has started by the time this returns. Those in line count among the bot's waits. */
  join(key: string, turn: Turn): 'first' | 'in line' | 'full' {
    const behind = this.#behind.get(key);
    if (!behind) {
      this.#behind.set(key, new Queue());
      turn(() => this.#moveUp(key));
      return 'first';
    }
    if (this.waits.count >= MOST_WAITS) return 'full';
    this.waits.count++;
    // Bound, so that a test event stays a test behind a real one.
    behind.enqueue(AsyncResource.bind(turn));
    return 'in line';
  }

  #moveUp(key: string): void {
    const next = this.#behind.get(key)?.dequeue();
    if (!next) return void this.#behind.delete(key);
    this.waits.count--;
    this.waits.whenFree(() => next(() => this.#moveUp(key)));
  }
}
