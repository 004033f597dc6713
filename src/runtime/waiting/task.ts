import type { StackEntry } from '../../diagnostics/problem.js';
import type { Location } from '../../diagnostics/source-file.js';
import { ScriptException } from '../failures.js';
import { meter } from '../meter.js';
import type { Value } from '../value.js';

const BYTES_A_TASK = 160;
const FEW_LISTENERS = 4;
/** Shared, since thousands of tasks can be pending. */
const NONE: readonly never[] = [];

export type TaskState = 'pending' | 'done' | 'faulted' | 'canceled';

export const isCancellation = ({ typeName }: ScriptException): boolean =>
  typeName === 'OperationCanceledException' || typeName === 'TaskCanceledException';

export function aggregateOf(
  inners: readonly ScriptException[],
  start = 'One or more errors occurred.',
): ScriptException {
  const message = [start, ...inners.map((inner) => `(${inner.ownMessage ?? inner.message})`)].join(' ');
  return Object.assign(new ScriptException('AggregateException', message), { inners, inner: inners[0] ?? null });
}

/** A `Task` or a `Task<T>`. Its listeners are called the moment that it ends, inside a run or not. */
export class ScriptTask {
  state: TaskState = 'pending';
  value: Value = null;
  exceptions: readonly ScriptException[] = NONE;
  /** Whether something has asked how it ended. */
  isObserved = false;
  /** Whether no script holds it, so that nothing ever can. */
  isAbandoned = false;
  /** Whether the chain of calls that waited for it has been ended. */
  isDeserted = false;
  /** Whether those that await it go on only after whatever ends it. */
  defersWaiters = false;
  /** The call of the library that gave it, which takes the blame if it fails unawaited. */
  startedAt: Location | undefined;
  #listeners: (() => void)[] | undefined;
  /** The calls that its first exception had left when it ended here. */
  #stack: readonly StackEntry[] = NONE;

  /** `onFault` hears of a failure before any listener does. */
  constructor(private readonly onFault?: (task: ScriptTask) => void) {
    meter.allocate(BYTES_A_TASK);
  }

  static of(value: Value): ScriptTask {
    const task = new ScriptTask();
    task.resolve(value);
    return task;
  }

  get isPending(): boolean {
    return this.state === 'pending';
  }

  /** Calls the listener at once if it has ended. */
  onEnd(listener: () => void): void {
    if (!this.isPending) return listener();
    // Most tasks have one or two, and an array that is pushed to keeps room for 17.
    if (this.#listeners && this.#listeners.length >= FEW_LISTENERS) this.#listeners.push(listener);
    else this.#listeners = (this.#listeners ?? []).concat(listener);
  }

  offEnd(listener: () => void): void {
    const index = this.#listeners?.indexOf(listener) ?? -1;
    if (index >= 0) this.#listeners?.splice(index, 1);
  }

  /** Calls the listener when another task ends, unless this one ends first. */
  watch(other: ScriptTask, listener: () => void): void {
    other.onEnd(listener);
    this.onEnd(() => other.offEnd(listener));
  }

  /** This and the next two give false if it had ended already. */
  resolve(value: Value = null): boolean {
    if (this.isPending) this.value = value;
    return this.#end('done', NONE);
  }

  reject(...exceptions: ScriptException[]): boolean {
    return this.#end('faulted', exceptions);
  }

  cancel(cause = new ScriptException('TaskCanceledException', 'A task was canceled.')): boolean {
    return this.#end('canceled', [cause]);
  }

  /** Ends as another has. */
  follow(other: ScriptTask): void {
    other.isObserved = true;
    if (other.state === 'done') this.resolve(other.value);
    else this.#end(other.state, other.exceptions);
  }

  /** What `await` gives or throws, once it has ended. */
  outcome(): Value {
    this.isObserved = true;
    if (this.state === 'done') return this.value;
    // Each function that awaits it adds its own calls.
    throw Object.assign(this.exceptions[0], { stack: [...this.#stack], location: undefined });
  }

  #end(state: TaskState, exceptions: readonly ScriptException[]): boolean {
    if (!this.isPending) return false;
    this.state = state;
    this.exceptions = exceptions;
    this.#stack = exceptions[0]?.stack.slice() ?? NONE;
    if (state === 'faulted') this.onFault?.(this);
    const listeners = this.#listeners ?? [];
    this.#listeners = undefined;
    for (const listener of listeners) listener();
    return true;
  }
}
