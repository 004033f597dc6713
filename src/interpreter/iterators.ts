// The body of an iterator is resumable, as that of an async function is. It is suspended at each `yield return`.
import type { FunctionCode } from '../checker/tree/symbols.js';
import type { Failure } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import { SteppedIterator } from '../runtime/steps.js';
import type { Value } from '../runtime/value.js';
import type { Wait, Waiting } from '../runtime/waiting/fiber.js';
import { cannotWait, YIELDING } from '../runtime/waiting/waits.js';
import { Enumerator, EnumeratorOf, IteratorItems, UntypedEnumerator } from '../types/enumerators.js';
import { AsyncEnumerableOf, AsyncEnumeratorOf } from '../types/task-types.js';
import type { Type } from '../types/type.js';
import { beginCall } from './basics/call-depth.js';
import { type Evaluator, type Frame, RESULT_SLOT, type Resumable, RETURN } from './basics/frame.js';
import { leaving } from './basics/unwinding.js';

const BYTES_PER_WALK = 1024;

/** What the body yields in place of a wait. The item is in its result slot. */
const ITEM: Wait = { task: YIELDING, isBlocking: true };

const [SUSPENDED, GOES_ON, ENDS] = [
  { done: false, value: ITEM },
  { done: true, value: null },
  { done: true, value: RETURN },
] as const;

/** One `yield return`. It is no generator, since making one for each item would take most of an iterator's time. */
class Yielding {
  #hasYielded = false;

  constructor(private readonly frame: Frame) {}

  next(): IteratorResult<Wait, Value> {
    // Disposing resumes it with `RETURN` in the item's place. That is a jump, and so runs the `finally` blocks.
    if (this.#hasYielded) return this.frame[RESULT_SLOT] === RETURN ? ENDS : GOES_ON;
    this.#hasYielded = true;
    return SUSPENDED;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export function resumableYield(value: Evaluator): Resumable {
  return (frame) => {
    frame[RESULT_SLOT] = value(frame);
    return new Yielding(frame);
  };
}

/** One run through an iterator's body. Each step counts as a call of it. */
export class IteratorWalk extends Enumerator {
  /** As in .NET, one that is running has no items for itself. */
  #state: 'fresh' | 'suspended' | 'runningOrEnded' = 'fresh';
  #begun: Waiting | undefined;

  constructor(
    itemType: Type,
    private readonly code: FunctionCode,
    private readonly frame: Frame,
    private readonly body: Resumable,
  ) {
    super(itemType);
    meter.allocate(BYTES_PER_WALK);
  }

  moveNext(): boolean {
    if (!this.#enter()) return false;
    try {
      const steps = this.#steps();
      let next = steps.next();
      while (!next.done && next.value !== ITEM) next = steps.throw(cannotWait());
      return this.#leave(!next.done);
    } catch (thrown) {
      throw this.#abandon(thrown);
    }
  }

  /** For a caller that can be suspended while the body waits. */
  *moveNextInTurn(): Waiting<boolean> {
    if (!this.#enter()) return false;
    try {
      const steps = this.#steps();
      let next = steps.next();
      while (!next.done && next.value !== ITEM) next = yield* passOn(steps, next.value);
      return this.#leave(!next.done);
    } catch (thrown) {
      throw this.#abandon(thrown);
    }
  }

  dispose(): void {
    if (this.#askToEnd()) this.moveNext();
  }

  *disposeInTurn(): Waiting<void> {
    if (this.#askToEnd()) yield* this.moveNextInTurn();
  }

  /** Whether the body must be resumed for that. */
  #askToEnd(): boolean {
    if (this.#state === 'suspended') this.frame[RESULT_SLOT] = RETURN;
    else this.#state = 'runningOrEnded';
    return this.#state === 'suspended';
  }

  /** Whatever in a body can wait is a generator, so nothing else is asked to `throw`. */
  #steps(): Waiting {
    return (this.#begun ??= this.body(this.frame) as Waiting);
  }

  #enter(): boolean {
    if (this.#state === 'runningOrEnded') return false;
    beginCall(undefined);
    this.#state = 'runningOrEnded';
    return true;
  }

  #leave(hasItem: boolean): boolean {
    meter.callsLeft++;
    if (hasItem) {
      this.#state = 'suspended';
      this.current = this.frame[RESULT_SLOT];
    }
    return hasItem;
  }

  #abandon(thrown: unknown): Failure {
    meter.callsLeft++;
    return leaving(thrown, this.code, undefined);
  }
}

/** Suspends the caller for a wait of the steps, and resumes them as it is resumed. */
function* passOn(steps: Waiting, wait: Wait): Waiting<IteratorResult<Wait, Value>> {
  try {
    yield wait;
  } catch (thrown) {
    return steps.throw(thrown);
  }
  return steps.next();
}

/** The walk behind a JavaScript iterator, if it is that of an iterator function. */
export function walkBehind(iterator: Iterator<Value>): IteratorWalk | undefined {
  return iterator instanceof SteppedIterator && iterator.stepper instanceof IteratorWalk ? iterator.stepper : undefined;
}

/** An `IAsyncEnumerator`. Each of its steps is a task of its own. */
export class AsyncWalk {
  constructor(readonly walk: IteratorWalk) {}
}

/** An `IAsyncEnumerable`. */
export class AsyncItems {
  constructor(readonly start: () => IteratorWalk) {}
}

/** What a call of an iterator gives. `start` begins a walk with the call's arguments. */
export function iteratorResult(result: Type, start: () => IteratorWalk): Value {
  if (result.definition === AsyncEnumerableOf) return new AsyncItems(start);
  if (result.definition === AsyncEnumeratorOf) return new AsyncWalk(start());
  return result === UntypedEnumerator || result.definition === EnumeratorOf ? start() : new IteratorItems(start);
}
