import type { Surroundings } from './run.js';

/** What a bot's finished runs have left under way: delays, timers, requests and programs. */
class PendingWork {
  readonly #cancellers = new Set<{ readonly cancel: () => void; readonly isRepeating: boolean }>();
  #onEnd: (() => void)[] = [];
  #isStopped = false;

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

/** Gives each bot, or each script or run, a state of its own, made when it is first asked for. */
export function oneEach<Key extends object, State>(create: (key: Key) => State): (key: Key) => State {
  const states = new WeakMap<Key, State>();
  return (key) => {
    let state = states.get(key);
    if (state === undefined) states.set(key, (state = create(key)));
    return state;
  };
}

export const pendingWorkOf = oneEach<Surroundings, PendingWork>(() => new PendingWork());
