// An import is a generator, so that a live bot can answer chat between its steps.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Store } from '../../core/store/store.js';

const SLICE_MS = 20;

/** Work that yields wherever what it has stored so far may be committed. */
export type Stepwise<Result = void> = Generator<void, Result, void>;

export function atOnce<Result>(work: Stepwise<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** For the store of a running bot, whose own runs come between the slices. */
export async function inSlices<Result>(work: Stepwise<Result>, { transactions }: Store): Promise<Result> {
  let end = performance.now() + SLICE_MS;
  let step = work.next();
  while (!step.done) {
    if (performance.now() < end) {
      step = work.next();
      continue;
    }
    try {
      transactions.commitRun();
    } catch (thrown) {
      step = work.throw(thrown);
      continue;
    }
    await nextTurn();
    end = performance.now() + SLICE_MS;
    step = work.next();
  }
  return step.value;
}
