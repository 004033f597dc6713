// `ValueTask`, and the interfaces of `await foreach` and `await using`.
import { type AsyncItems, AsyncWalk } from '../../interpreter/iterators.js';
import type { Value } from '../../runtime/value.js';
import { ScriptTask } from '../../runtime/waiting/task.js';
import { resultOf, startAsync } from '../../runtime/waiting/waits.js';
import { blocking, construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineExtensions } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import {
  AsyncDisposableType,
  AsyncEnumerableOf,
  AsyncEnumeratorOf,
  ValueTaskOf,
  ValueTaskType,
} from '../../types/task-types.js';
import { awaitingMembers, stateMembers } from './task-members.js';

const itself = (task: ScriptTask): ScriptTask => task;

/** `result` is the type argument in its brackets, or nothing. */
function sharedMembers(result: string): MemberDeclaration[] {
  return [
    construct(`(Task${result} task)`, 'One that ends as the task does.', itself),
    method(`Task${result} AsTask()`, 'The same work as a `Task`.', itself),
    ...awaitingMembers(`ValueTask${result}`, `TaskAwaiter${result}`),
    ...stateMembers(),
  ];
}

const valueTaskMembers = (): MemberDeclaration[] => [
  construct('()', 'One that has ended already.', () => ScriptTask.of(null)),
  property('static ValueTask CompletedTask', 'One that has ended already.', () => ScriptTask.of(null)),
  method('static ValueTask<T> FromResult<T>(T result)', 'One that has ended in this value.', ScriptTask.of),
  ...sharedMembers(''),
];

const valueResultMembers = (): MemberDeclaration[] => [
  construct('(TResult result)', 'One that has ended in this value.', ScriptTask.of),
  property(
    'TResult Result',
    'Waits for its value.',
    blocking((task: ScriptTask) => resultOf(task, true)),
  ),
  ...sharedMembers('<TResult>'),
];

const StreamExtensions = defineExtensions('TaskAsyncEnumerableExtensions', {
  doc: 'What every `IAsyncEnumerable` has.',
  namespace: 'System.Threading.Tasks',
  members: () => [
    method(
      'static IAsyncEnumerable<T> ConfigureAwait<T>(this IAsyncEnumerable<T> source, bool continueOnCapturedContext)',
      'The items themselves, since there is one thread.',
      (source: Value) => source,
    ),
  ],
});

export function registerAsyncStreams(registry: Registry): void {
  registry.add(ValueTaskType, ValueTaskOf, AsyncDisposableType, AsyncEnumerableOf, AsyncEnumeratorOf, StreamExtensions);
  registry.extend(ValueTaskType, valueTaskMembers).extend(ValueTaskOf, valueResultMembers);
  registry.extend(AsyncDisposableType, () => [
    method('ValueTask DisposeAsync()', 'Closes it.', ({ walk }: AsyncWalk) => startAsync(walk.disposeInTurn())),
  ]);
  registry.extend(AsyncEnumerableOf, () => [
    method(
      'IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default)',
      'A walk through the items. An iterator does not get the token.',
      ({ start }: AsyncItems) => new AsyncWalk(start()),
    ),
  ]);
  registry.extend(AsyncEnumeratorOf, () => [
    method(
      'ValueTask<bool> MoveNextAsync()',
      'Goes on to the next item. False if there is none.',
      ({ walk }: AsyncWalk) => startAsync(walk.moveNextInTurn()),
    ),
    property('T Current', 'The item that it has come to.', ({ walk }: AsyncWalk) => walk.current),
  ]);
}
