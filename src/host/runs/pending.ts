import type { Surroundings } from './run.js';

/** What a bot's finished runs have left under way: delays, timers, requests and programs. */
export class PendingWork {
  readonly #cancellers = new Set<{ readonly cancel: () => void }>();
  #onIdle: (() => void)[] = [];
  #isStopped = false;

  get size(): number {
    return this.#cancellers.size;
  }

  get isStopped(): boolean {
    return this.#isStopped;
  }

  /** Gives a function to call when the work is over. If the bot stops first, `cancel` is called. */
  track(cancel: () => void): () => void {
    const entry = { cancel };
    if (this.#isStopped) cancel();
    else this.#cancellers.add(entry);
    return () => {
      this.#cancellers.delete(entry);
      if (this.size === 0) this.#wake();
    };
  }

  async untilIdle(): Promise<void> {
    while (this.size > 0) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
  }

  stop(): void {
    this.#isStopped = true;
    for (const { cancel } of [...this.#cancellers]) cancel();
    this.#cancellers.clear();
    this.#wake();
  }

  #wake(): void {
    for (const resolve of this.#onIdle.splice(0)) resolve();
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
