// The body of an iterator is resumable, as that of an async function is. It is suspended at each `yield return`.
import type { FunctionCode } from '../checker/tree/symbols.js';
import type { Failure } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import { SteppedIterator } from '../runtime/steps.js';
import type { Value } from '../runtime/value.js';
import type { Waiting } from '../runtime/waiting/fiber.js';
import { cannotWait } from '../runtime/waiting/waits.js';
import { Enumerator, EnumeratorOf, IteratorItems, UntypedEnumerator } from '../types/enumerators.js';
import { AsyncEnumerableOf, AsyncEnumeratorOf } from '../types/task-types.js';
import type { Type } from '../types/type.js';
import { beginCall } from './basics/call-depth.js';
import { type Evaluator, type Frame, RESULT_SLOT, RETURN } from './basics/frame.js';
import { defineNode } from './basics/nodes.js';
import type { ResumableForm } from './basics/resumable-form.js';
import { leaving } from './basics/unwinding.js';

const BYTES_PER_WALK = 1024;

/** It is suspended with the item in the result slot, and with no wait. */
export const resumableYield = defineNode(
  ({ RESULT_SLOT, RETURN, SUSPENDED }, slot: number, signal: number, value: Evaluator) =>
    (frame: Frame) => {
      if (frame[slot] === null) {
        frame[RESULT_SLOT] = value(frame);
        frame[signal] = null;
        frame[slot] = true;
        return SUSPENDED;
      }
      frame[slot] = null;
      // Disposing resumes it with `RETURN` in the item's place. That is a jump, and so runs the `finally` blocks.
      return frame[RESULT_SLOT] === RETURN ? RETURN : null;
    },
);

/** One run through an iterator's body. Each step counts as a call of it. */
export class IteratorWalk extends Enumerator {
  /** As in .NET, one that is running has no items for itself. */
  #state: 'fresh' | 'suspended' | 'runningOrEnded' = 'fresh';
  private readonly frame: Frame;

  constructor(
    itemType: Type,
    private readonly code: FunctionCode,
    private readonly form: ResumableForm,
    values: readonly Value[],
  ) {
    super(itemType);
    meter.allocate(BYTES_PER_WALK);
    this.frame = form.newFrame(values);
  }

  moveNext(): boolean {
    if (!this.#enter()) return false;
    const { form, frame } = this;
    try {
      while (form.resume(frame)) {
        if (frame[form.signalSlot] === null) return this.#leave(true);
        frame[form.signalSlot] = cannotWait();
      }
      return this.#leave(false);
    } catch (thrown) {
      throw this.#abandon(thrown);
    }
  }

  /** For a caller that can be suspended while the body waits. */
  *moveNextInTurn(): Waiting<boolean> {
    if (!this.#enter()) return false;
    const { form, frame } = this;
    try {
      while (form.resume(frame)) {
        if (frame[form.signalSlot] === null) return this.#leave(true);
        yield* form.passOnWait(frame);
      }
      return this.#leave(false);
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
