// Walks that run a script's code, and so must be closed when they stop early.
import { LimitExceeded, ScriptException } from './failures.js';
import { CharSequence, type Items, type Value } from './value.js';

/** `IEnumerator<T>`, for JavaScript. */
export interface Stepper {
  moveNext(): boolean;
  readonly current: Value;
  dispose(): void;
}

/** What a `finally` does with a failure: only an exception lets a script's code run. */
export function afterCleanUp(thrown: unknown, cleanUp: (() => unknown) | undefined): unknown {
  if (thrown instanceof ScriptException) cleanUp?.();
  return thrown;
}

/**
 * A stepper as a JavaScript iterator. It opens the stepper for the first item, and disposes of it once: at its end,
 * when it throws, or on `return`.
 */
export class SteppedIterator implements Iterator<Value> {
  #stepper: Stepper | undefined;
  #isClosed = false;

  constructor(private readonly open: () => Stepper) {}

  get stepper(): Stepper {
    return (this.#stepper ??= this.open());
  }

  next(): IteratorResult<Value> {
    try {
      if (!this.#isClosed && this.stepper.moveNext()) return { done: false, value: this.stepper.current };
    } catch (thrown) {
      throw afterCleanUp(thrown, () => this.return());
    }
    return this.return();
  }

  return(): IteratorResult<Value> {
    // `for … of` also calls this when a limit ends its loop.
    const isDue = !this.#isClosed && !LimitExceeded.isEndingRun;
    this.#isClosed = true;
    if (isDue) this.#stepper?.dispose();
    return { done: true, value: undefined };
  }
}

/** A `string[]` can pass for a sequence of `IEnumerable<char>`, whose items are then bare strings. */
export function iteratorOf(items: Items): Iterator<Value> {
  return (typeof items === 'string' ? new CharSequence(items) : items)[Symbol.iterator]();
}
