// The ways in which a script waits, and starts what can.
import { ScriptException } from '../failures.js';
import { meter } from '../meter.js';
import type { Value } from '../value.js';
import { Activity, currentActivity, newTask, requireActivity } from './activity.js';
import { callDelegate, endWith, Fiber, type Wait, type Waiting, type WaitingDelegate } from './fiber.js';
import { ScriptTask } from './task.js';

const BYTES_A_WAIT = 1024;

/** The task that `Task.Yield` gives. It has ended, but whoever awaits it lets others go first. */
export const YIELDING = Object.assign(ScriptTask.of(null), { defersWaiters: true });

/** What to yield, if there is anything to wait for. `endWait` must follow the yield. */
export function beginWait(task: ScriptTask, isBlocking: boolean, isDeferred = task.defersWaiters): Wait | undefined {
  task.isObserved = true;
  if (!task.isPending && task !== YIELDING) return undefined;
  requireActivity().admit(task);
  meter.allocate(BYTES_A_WAIT);
  return { task, isBlocking, isDeferred };
}

/** Short stretches would never use up their fuel, and so never look at the time that they share. */
export const endWait = (_resumed: void): void => meter.refuel();

export function* waitFor(task: ScriptTask, isBlocking: boolean, isDeferred?: boolean): Waiting<void> {
  const wait = beginWait(task, isBlocking, isDeferred);
  if (wait) endWait(yield wait);
}

/** `await`, or as a blocking form `GetAwaiter().GetResult()`. It spares the memory of a `waitFor` inside it. */
export function* resultOf(task: ScriptTask, isBlocking: boolean): Waiting {
  const wait = beginWait(task, isBlocking);
  if (wait) endWait(yield wait);
  return task.outcome();
}

export function cannotWait(): ScriptException {
  const message =
    "The script cannot wait here: in a function that the library calls, a filter or a variable's first value.";
  const hint = 'Wait before this, in a handler or in a function that it calls, such as in a `foreach`.';
  return Object.assign(new ScriptException('InvalidOperationException', message), { hint });
}

/** For a blocking member whose callers cannot be suspended. It works if there is nothing to wait for. */
export function withoutWaiting(steps: Waiting): Value {
  for (let next = steps.next(); ; next = steps.throw(cannotWait())) if (next.done) return next.value;
}

/** Calls an async function, which runs up to its first wait before its caller goes on. */
export function startAsync(steps: Waiting, task = newTask()): ScriptTask {
  const fiber = new Fiber(steps, task);
  const wait = fiber.advance();
  if (wait) requireActivity().park(fiber, wait);
  return task;
}

/** The same from a caller that can be suspended, and is if the function blocks before its first `await`. */
export function* startAsyncInTurn(steps: Waiting, task: ScriptTask): Waiting<ScriptTask> {
  for (;;) {
    let next: IteratorResult<Wait, Value>;
    try {
      next = steps.next();
    } catch (thrown) {
      endWith(task, thrown);
      return task;
    }
    if (next.done) task.resolve(next.value);
    else if (!next.value.isBlocking) {
      // An `await` stands in the function's own body, so that one call leaves with the fiber.
      meter.callsLeft++;
      requireActivity().park(new Fiber(steps, task, 1), next.value);
    } else {
      yield next.value;
      continue;
    }
    return task;
  }
}

/** Chains of calls take turns only where they wait, so a lock's holder is known by what it waits for. */
export function holderOf(gate: Value): ScriptTask | undefined {
  return [...Activity.lockHolders].find(([{ locks }]) => locks?.includes(gate))?.[1];
}

export function* enterLock(gate: Value): Waiting<void> {
  for (let holder = holderOf(gate); holder; holder = holderOf(gate)) yield* waitFor(holder, true, true);
  if (Fiber.current) (Fiber.current.locks ??= []).push(gate);
}

export function exitLock(): void {
  Fiber.current?.locks?.pop();
}

type Sequel = (result: Value) => void;

function* finish(result: Value, then?: Sequel): Waiting<void> {
  const value = result instanceof ScriptTask ? yield* resultOf(result, false) : result;
  then?.(value);
}

function* callAndFinish(action: WaitingDelegate, args: readonly Value[], then?: Sequel): Waiting<void> {
  yield* finish(yield* callDelegate(action, ...args), then);
}

/**
 * Calls a function as the host does, inside a run. `then` gets its result, or that of the task that it gives, inside
 * the run in which that is known.
 */
export function callWaiting(action: WaitingDelegate, args: readonly Value[], then?: Sequel): void {
  if (action.waiting) return callAsRoot(callAndFinish(action, args, then));
  const result = action(...args);
  if (!(result instanceof ScriptTask)) then?.(result);
  else if (then || !currentActivity()?.adoptRoot(result)) callAsRoot(finish(result, then));
}

/** Makes the steps the work of the run's call: if they fail, so does the run in which they do. */
export function callAsRoot(steps: Waiting): void {
  const activity = currentActivity();
  if (activity) activity.startRoot(steps);
  else withoutWaiting(steps);
}
