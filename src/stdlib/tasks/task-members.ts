import type { Culture } from '../../runtime/cultures/culture.js';
import { fail, failOutOfRange, ScriptException } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import type { Waiting, WaitingDelegate } from '../../runtime/waiting/fiber.js';
import { aggregateOf, ScriptTask, type TaskState } from '../../runtime/waiting/task.js';
import { resultOf, waitFor, YIELDING } from '../../runtime/waiting/waits.js';
import { blocking, constant, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass, defineEnum, defineGeneric, defineStatic, defineStruct } from '../../types/define.js';
import type { TypeOptions } from '../../types/type.js';
import { setCurrentCulture } from '../cultures/culture-type.js';
import { TICKS_PER_MILLISECOND } from '../time/calendar.js';
import { NO_TOKEN, type Token } from './cancellation.js';
import { continueWith, limited, runLater, whenAll, whenAny } from './combining.js';
import { type Duration, FOR_EVER, limitTime, millisecondsOf, timed } from './time-outs.js';

const TOKEN = 'CancellationToken cancellationToken = default';

/** What `.Result` and `.Wait()` give or throw. Unlike `await`, they wrap an exception. */
function wrappedOutcome(task: ScriptTask): Value {
  task.isObserved = true;
  if (task.state === 'done') return task.value;
  const [first] = task.exceptions;
  const inners =
    task.state === 'canceled'
      ? [new ScriptException('TaskCanceledException', 'A task was canceled.')]
      : task.exceptions;
  throw Object.assign(aggregateOf(inners), { hint: first.hint, stack: [...first.stack] });
}

function* result(task: ScriptTask): Waiting {
  yield* waitFor(task, true);
  return wrappedOutcome(task);
}

function* waitAtMost(task: ScriptTask, timeout: Duration): Waiting<boolean> {
  const either = whenAny([task]);
  limitTime(either, millisecondsOf(timeout, 'timeout'), () => either.resolve());
  yield* waitFor(either, true);
  if (!task.isPending) wrappedOutcome(task);
  return !task.isPending;
}

export function delayFor(duration: Duration, token: Token = NO_TOKEN): ScriptTask {
  const [milliseconds, task] = [millisecondsOf(duration, 'millisecondsDelay'), token.govern(new ScriptTask())];
  // As in .NET, `Cancel` returns before what waited for the delay goes on.
  task.defersWaiters = true;
  limitTime(task, milliseconds, () => task.resolve());
  return task;
}

function ended(end: (task: ScriptTask) => void): ScriptTask {
  const task = new ScriptTask();
  end(task);
  return task;
}

/** Asking how it ended counts as having seen its failure. */
function observing<T>(read: (task: ScriptTask) => T): (task: ScriptTask) => T {
  return (task) => {
    task.isObserved ||= !task.isPending;
    return read(task);
  };
}

const STATUSES = { WaitingForActivation: 1, RanToCompletion: 5, Canceled: 6, Faulted: 7 };
const STATUS_OF: Readonly<Record<TaskState, number>> = {
  pending: STATUSES.WaitingForActivation,
  done: STATUSES.RanToCompletion,
  canceled: STATUSES.Canceled,
  faulted: STATUSES.Faulted,
};

export const TaskStatusType = defineEnum('TaskStatus', STATUSES, {
  doc: 'How a task stands.',
  namespace: 'System.Threading.Tasks',
});

/** `task` is the type's name, and `awaiter` that of its awaiter. */
export function awaitingMembers(task: string, awaiter: string): MemberDeclaration[] {
  return [
    method(`${awaiter} GetAwaiter()`, 'For `GetAwaiter().GetResult()`.', (one: ScriptTask) => new Awaiter(one)),
    method(
      `${task} ConfigureAwait(bool continueOnCapturedContext)`,
      'The task itself, since there is one thread.',
      (one: ScriptTask) => one,
    ),
  ];
}

/** Those that a `Task<T>` has in a form of its own. */
function typedMembers(task: string, awaiter: string): MemberDeclaration[] {
  const atMost = (one: ScriptTask, timeout: Duration, token: Token): ScriptTask =>
    limited(one, millisecondsOf(timeout, 'timeout'), token);
  return [
    ...awaitingMembers(task, awaiter),
    method(
      `${task} WaitAsync(TimeSpan timeout, ${TOKEN})`,
      'The same work, but a `TimeoutException` after this time.',
      atMost,
    ),
    method(
      `${task} WaitAsync(CancellationToken cancellationToken)`,
      'The same work, but canceled with the token.',
      (one: ScriptTask, token: Token) => atMost(one, FOR_EVER, token),
    ),
    method(
      `Task ContinueWith(Action<${task}> continuationAction)`,
      'Calls a function once it has ended, in whatever way.',
      continueWith,
    ),
    method(
      `Task<TNew> ContinueWith<TNew>(Func<${task}, TNew> continuationFunction)`,
      'The same, for a function that gives a value.',
      continueWith,
    ),
  ];
}

function runMembers(): MemberDeclaration[] {
  const run = (result: string, parameter: string, unwraps: boolean): MemberDeclaration => {
    const signature = `static ${result} Run${result === 'Task' ? '' : '<T>'}(${parameter}, ${TOKEN})`;
    const doc = 'Starts a function once its caller waits or ends.';
    return method(signature, doc, (action: WaitingDelegate, token: Token) => runLater(action, token, unwraps));
  };
  return [
    run('Task', 'Action action', false),
    run('Task', 'Func<Task> function', true),
    run('Task<T>', 'Func<T> function', false),
    run('Task<T>', 'Func<Task<T>> function', true),
  ];
}

function combiningMembers(): MemberDeclaration[] {
  const forms = (task: string): string[] => [`params ${task}[] tasks`, `IEnumerable<${task}> tasks`];
  const [allDoc, anyDoc] = ['Ends once all of them have.', 'Ends once one of them has, and gives that one.'];
  return [
    ...forms('Task').flatMap((tasks) => [
      method(`static Task WhenAll(${tasks})`, allDoc, whenAll),
      method(`static Task<Task> WhenAny(${tasks})`, anyDoc, whenAny),
      method(
        `static void WaitAll(${tasks})`,
        'Waits for all of them.',
        blocking((all: ScriptTask[]) => result(whenAll(all))),
      ),
    ]),
    ...forms('Task<T>').flatMap((tasks) => [
      method(`static Task<T[]> WhenAll<T>(${tasks})`, `${allDoc} It gives their results, in order.`, whenAll),
      method(`static Task<Task<T>> WhenAny<T>(${tasks})`, anyDoc, whenAny),
    ]),
    method(
      'static int WaitAny(params Task[] tasks)',
      'Waits for one of them, and gives its position.',
      blocking(function* (tasks: ScriptTask[]) {
        return tasks.indexOf((yield* result(whenAny(tasks))) as ScriptTask);
      }),
    ),
  ];
}

export const stateMembers = (): MemberDeclaration[] => [
  property('bool IsCompleted', 'Whether it has ended, in whatever way.', ({ isPending }: ScriptTask) => !isPending),
  property(
    'bool IsCompletedSuccessfully',
    'Whether it has ended well.',
    observing(({ state }) => state === 'done'),
  ),
  property(
    'bool IsFaulted',
    'Whether it has ended in an exception.',
    observing(({ state }) => state === 'faulted'),
  ),
  property('bool IsCanceled', 'Whether it was canceled.', ({ state }: ScriptTask) => state === 'canceled'),
];

export const taskMembers = (): MemberDeclaration[] => [
  ...timed(`static Task Delay(TIME delay, ${TOKEN})`, 'Ends after this time.', delayFor),
  method('static Task Yield()', 'Awaiting it lets other waiting code go first.', () => YIELDING),
  property('static Task CompletedTask', 'One that has ended already.', () => ScriptTask.of(null)),
  method('static Task<T> FromResult<T>(T result)', 'One that has ended in this value.', ScriptTask.of),
  ...['Task FromException', 'Task<T> FromException<T>'].map((start) =>
    method(`static ${start}(Exception exception)`, 'One that has failed.', (exception: ScriptException) =>
      ended((task) => task.reject(exception)),
    ),
  ),
  ...['Task FromCanceled', 'Task<T> FromCanceled<T>'].map((start) =>
    method(`static ${start}(CancellationToken cancellationToken)`, 'One that is canceled.', (token: Token) => {
      if (!token.isCanceled) failOutOfRange('cancellationToken');
      return ended((task) => task.cancel());
    }),
  ),
  ...runMembers(),
  ...combiningMembers(),
  ...stateMembers(),
  property(
    'TaskStatus Status',
    'How it stands.',
    observing(({ state }) => STATUS_OF[state]),
  ),
  property(
    'AggregateException Exception',
    'What it failed with, or null.',
    observing(({ state, exceptions }) => (state === 'faulted' ? aggregateOf(exceptions) : null)),
  ),
  method('void Wait()', 'Waits for it. A failure comes as an `AggregateException`.', blocking(result)),
  ...timed(
    'bool Wait(TIME timeout)',
    'Waits for it this long at most, and tells whether it has ended.',
    blocking(waitAtMost),
  ),
  ...typedMembers('Task', 'TaskAwaiter'),
];

export const resultMembers = (): MemberDeclaration[] => [
  property('TResult Result', 'Waits for its value. A failure comes as an `AggregateException`.', blocking(result)),
  ...typedMembers('Task<TResult>', 'TaskAwaiter<TResult>'),
];

class Awaiter {
  constructor(readonly task: ScriptTask | null = null) {}
}

function awaiterOptions(resultType: string): TypeOptions {
  const getResult = ({ task }: Awaiter): Waiting =>
    resultOf(task ?? fail('NullReferenceException', 'This awaiter has no task.'), true);
  return {
    doc: 'What `GetAwaiter()` gives.',
    namespace: 'System.Runtime.CompilerServices',
    traits: () => ({ defaultValue: new Awaiter() }),
    members: () => [
      method(
        `${resultType} GetResult()`,
        'Waits for the task, and gives or throws what `await` would.',
        blocking(getResult),
      ),
    ],
  };
}

export const AWAITER_TYPES = [
  defineStruct('TaskAwaiter', awaiterOptions('void')),
  defineGeneric('struct', 'TaskAwaiter', ['TResult'], awaiterOptions('TResult')),
];

class Thread {}

const ONLY_THREAD = new Thread();

export const ThreadType = defineClass('Thread', {
  doc: 'Scripts share one thread, so there is only its pause and its culture.',
  namespace: 'System.Threading',
  instanceOf: Thread,
  members: () => [
    property('static Thread CurrentThread', 'The only thread.', () => ONLY_THREAD),
    property(
      'CultureInfo CurrentCulture',
      'The same as `CultureInfo.CurrentCulture`.',
      () => meter.culture,
      (_: Thread, culture: Culture | null) => setCurrentCulture(culture),
    ),
    ...timed(
      'static void Sleep(TIME timeout)',
      'Makes this script wait. Others run meanwhile.',
      blocking((timeout: Duration) => waitFor(delayFor(timeout), true)),
    ),
  ],
});

export const TimeoutType = defineStatic('Timeout', {
  doc: 'Times for a wait without end.',
  namespace: 'System.Threading',
  members: () => [
    constant('int Infinite', 'In milliseconds.', FOR_EVER),
    property('static TimeSpan InfiniteTimeSpan', 'As a `TimeSpan`.', () => -TICKS_PER_MILLISECOND),
  ],
});
