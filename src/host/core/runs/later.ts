import type { RunResult } from '../../../engine/run.js';
import type { Delegate, Value } from '../../../runtime/value.js';
import { newTask } from '../../../runtime/waiting/activity.js';
import type { ScriptTask } from '../../../runtime/waiting/task.js';
import { callWaiting } from '../../../runtime/waiting/waits.js';
import type { BusEvent } from '../events/event.js';
import type { Run } from './run.js';

export type LaterCall = (...args: Value[]) => RunResult<unknown> | undefined;

/**
 * The bus counts a chain of emitted events by the event that began it, and by a symbol in the context. A timer has
 * limits of its own and may fire all day, so each of its calls begins a new chain.
 */
function unchained(event: BusEvent): BusEvent {
  return { ...event, context: Object.fromEntries(Object.entries(event.context)) };
}

/** Calls a script's callback as a new run that answers the same event, unless the script has been unloaded. */
export function laterCall({ owner, event, console }: Run, callback: Delegate, { isTimer = false } = {}): LaterCall {
  return (...args) => {
    const result = owner.call(() => callWaiting(callback, args), {
      event: event && isTimer ? unchained(event) : event,
      console,
    });
    console?.flush?.();
    return result;
  };
}

/**
 * A task for an answer from outside. `ask` is called once the run has succeeded, and ends the task at any later time.
 * If it fails and nothing awaits it, that is reported.
 */
export function outsideTask(run: Run, ask: (task: ScriptTask) => void): ScriptTask {
  const task = newTask();
  run.afterCommit(() => ask(task));
  return task;
}
