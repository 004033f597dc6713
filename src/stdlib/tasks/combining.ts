// Tasks that are made of other tasks.
import { failArgument, ScriptException } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { newTask } from '../../runtime/waiting/activity.js';
import { callDelegate, type Waiting, type WaitingDelegate } from '../../runtime/waiting/fiber.js';
import { ScriptTask } from '../../runtime/waiting/task.js';
import { resultOf, startAsync, waitFor, YIELDING } from '../../runtime/waiting/waits.js';
import { NO_TOKEN, type Token } from './cancellation.js';
import { limitTime } from './time-outs.js';

export function tasksIn(sequence: Iterable<ScriptTask | null>): ScriptTask[] {
  const tasks: ScriptTask[] = [];
  for (const task of sequence) {
    meter.tick();
    meter.allocateItems(tasks.length + 1, 1, 64);
    tasks.push(task ?? failArgument('ArgumentException', 'tasks', 'The tasks argument included a null value.'));
  }
  return tasks;
}

export function whenAll(sequence: Iterable<ScriptTask | null>): ScriptTask {
  const [tasks, all] = [tasksIn(sequence), newTask()];
  const finish = (): void => {
    const faults = tasks.filter(({ state }) => state === 'faulted').flatMap(({ exceptions }) => exceptions);
    const canceled = tasks.find(({ state }) => state === 'canceled');
    if (faults.length > 0) all.reject(...faults);
    else if (canceled) all.follow(canceled);
    else all.resolve(tasks.map(({ value }) => value));
  };
  let left = tasks.length;
  if (left === 0) finish();
  for (const task of tasks) {
    task.isObserved = true;
    task.onEnd(() => --left === 0 && finish());
  }
  return all;
}

export function whenAny(sequence: Iterable<ScriptTask | null>): ScriptTask {
  const [tasks, first] = [tasksIn(sequence), new ScriptTask()];
  if (tasks.length === 0) failArgument('ArgumentException', 'tasks', 'The tasks argument contains no tasks.');
  for (const task of tasks) first.watch(task, () => first.resolve(task));
  return first;
}

/** A task that ends as this one does, unless the time or the token comes first. */
export function limited(task: ScriptTask, milliseconds: number, token: Token): ScriptTask {
  const limit = newTask();
  task.isObserved = true;
  limit.watch(task, () => limit.follow(task));
  token.govern(limit);
  limitTime(limit, milliseconds, () =>
    limit.reject(new ScriptException('TimeoutException', 'The operation has timed out.')),
  );
  return limit;
}

function* inTurn(before: ScriptTask, work: () => Waiting, token: Token, unwraps: boolean): Waiting {
  yield* waitFor(before, false, true);
  if (token.isCanceled) throw new ScriptException('TaskCanceledException', 'A task was canceled.');
  const result = yield* work();
  return unwraps && result instanceof ScriptTask ? yield* resultOf(result, false) : result;
}

/** `Task.Run`. There is one thread, so the function starts once its caller waits or ends. */
export function runLater(action: WaitingDelegate, token: Token, unwraps: boolean): ScriptTask {
  return startAsync(inTurn(YIELDING, () => callDelegate(action), token, unwraps));
}

export function continueWith(task: ScriptTask, action: WaitingDelegate): ScriptTask {
  task.isObserved = true;
  return startAsync(inTurn(task.isPending ? task : YIELDING, () => callDelegate(action, task), NO_TOKEN, false));
}
