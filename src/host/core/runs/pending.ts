import type { Clock } from '../../base/clock.js';

/** What a bot's finished runs have left under way: delays, timers, requests and programs. */
export class PendingWork {
  readonly #cancellers = new Set<{ readonly cancel: () => void; readonly isRepeating: boolean }>();
  #onEnd: (() => void)[] = [];
  #isStopped = false;

  constructor(private readonly clock: Clock) {}

  get size(): number {
    return this.#cancellers.size;
  }

  /** Gives a function to call when the work is over. If the bot stops first, `cancel` is called. */
  track(cancel: () => void, isRepeating = false): () => void {
    const entry = { cancel, isRepeating };
    if (this.#isStopped) cancel();
    else this.#cancellers.add(entry);
    return () => {
      this.#cancellers.delete(entry);
      this.#wake();
    };
  }

  /** Calls `action` after a delay, unless the bot stops first. */
  after(milliseconds: number, action: () => void): void {
    const cancel = this.clock.after(milliseconds, () => {
      action();
      done();
    });
    const done = this.track(cancel);
  }

  async untilIdle({ waitsForRepeating = true } = {}): Promise<void> {
    while ([...this.#cancellers].some(({ isRepeating }) => waitsForRepeating || !isRepeating)) {
      await new Promise<void>((resolve) => this.#onEnd.push(resolve));
    }
  }

  stop(): void {
    this.#isStopped = true;
    for (const { cancel } of [...this.#cancellers]) cancel();
    this.#cancellers.clear();
    this.#wake();
  }

  #wake(): void {
    for (const resolve of this.#onEnd.splice(0)) resolve();
  }
}
