import { meter } from './meter.js';

const MOST_KEPT = 200;

/** Keeps what `Intl` takes long to make. A script chooses the keys, so there is a limit to how many stay. */
export class SlowToMake<T> {
  readonly #kept = new Map<string, T>();

  get(key: string, make: () => T): T {
    let value = this.#kept.get(key);
    if (value === undefined) {
      meter.refuel();
      if (this.#kept.size === MOST_KEPT) this.#kept.clear();
      this.#kept.set(key, (value = make()));
    }
    return value;
  }
}
