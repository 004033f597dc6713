import { ScriptException } from '../failures.js';
import { meter } from '../meter.js';
import type { Delegate, Value } from '../value.js';
import { isCancellation, type ScriptTask } from './task.js';

/** `await` suspends only its own function. A blocking form suspends the whole chain of calls that reached it. */
export interface Wait {
  readonly task: ScriptTask;
  readonly isBlocking: boolean;
  /** Whether what follows must not run inside whatever ends the task. */
  readonly isDeferred?: boolean;
}

/** Work that can be suspended. It yields a wait for a task that is still pending, and goes on once that has ended. */
export type Waiting<T = Value> = Generator<Wait, T, void>;

/** A function as a value. One that can block also has a form that suspends its caller. */
export type WaitingDelegate = Delegate & { waiting?: (...args: Value[]) => Waiting };

export function* callDelegate(action: WaitingDelegate, ...args: Value[]): Waiting {
  return action.waiting ? yield* action.waiting(...args) : action(...args);
}

/** An exception ends an async function's task. A limit ends the run. */
export function endWith(task: ScriptTask, thrown: unknown): void {
  if (!(thrown instanceof ScriptException)) throw thrown;
  if (isCancellation(thrown)) task.cancel(thrown);
  else task.reject(thrown);
}

/** One chain of calls that is suspended and resumed as a whole, and the task that it ends. */
export class Fiber {
  /** The innermost one that is running. */
  static current: Fiber | undefined;
  /** What its `lock` statements hold. */
  locks: Value[] | undefined;

  /** `depth` is the number of calls that it is inside. */
  constructor(
    private readonly steps: Waiting,
    readonly task: ScriptTask,
    private depth = 0,
  ) {}

  /** Runs it up to its next wait, inside a run. Gives none if it has ended. */
  advance(): Wait | undefined {
    let next: IteratorResult<Wait, Value>;
    try {
      next = this.#step();
    } catch (thrown) {
      return void endWith(this.task, thrown);
    }
    return next.done ? void this.task.resolve(next.value) : next.value;
  }

  #step(): IteratorResult<Wait, Value> {
    const [outer, { callsLeft }] = [Fiber.current, meter];
    if (this.depth > callsLeft) throw meter.callsTooDeep();
    meter.callsLeft -= this.depth;
    Fiber.current = this;
    try {
      return this.steps.next();
    } finally {
      Fiber.current = outer;
      this.depth = callsLeft - meter.callsLeft;
      meter.callsLeft = callsLeft;
    }
  }
}
