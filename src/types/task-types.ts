// The checker needs these for `async` and `await`. Their members are the library's.
import { ScriptTask } from '../runtime/waiting/task.js';
import { defaultOf } from './behavior.js';
import { notedTypeOf } from './boxing.js';
import { VoidType } from './core-types.js';
import { type Type, TypeDefinition } from './type.js';

const namespace = 'System.Threading.Tasks';

export const TaskType: Type = new TypeDefinition('class', 'Task', {
  doc: 'Work that may not have ended yet. `await` waits for it.',
  namespace,
  isBase: true,
  instanceOf: ScriptTask,
  exactTypeOf: (task: ScriptTask) => notedTypeOf(task) ?? TaskType,
}).of();

export const TaskOf = new TypeDefinition('class', 'Task', {
  doc: 'Work that ends in a value. `await` waits for it, and gives the value.',
  namespace,
  typeParameters: ['TResult'],
  supertypes: () => [TaskType],
});

export const ValueTaskType: Type = new TypeDefinition('struct', 'ValueTask', {
  doc: 'A `Task` under another name, as `DisposeAsync` gives it.',
  namespace,
  traits: () => ({ defaultValue: ScriptTask.of(null) }),
}).of();

export const ValueTaskOf = new TypeDefinition('struct', 'ValueTask', {
  doc: 'A `Task<TResult>` under another name, as `MoveNextAsync` gives it.',
  namespace,
  typeParameters: ['TResult'],
  traits: ({ typeArguments }) => ({ defaultValue: ScriptTask.of(defaultOf(typeArguments[0])) }),
});

export const AsyncDisposableType: Type = new TypeDefinition('interface', 'IAsyncDisposable', {
  doc: 'Something whose closing may wait. `await using` does that.',
  namespace: 'System',
  isExtensible: true,
}).of();

export const AsyncEnumerableOf = new TypeDefinition('interface', 'IAsyncEnumerable', {
  doc: 'Items that may have to be waited for. `await foreach` walks through them.',
  namespace: 'System.Collections.Generic',
  isExtensible: true,
  typeParameters: ['out T'],
});

export const AsyncEnumeratorOf = new TypeDefinition('interface', 'IAsyncEnumerator', {
  doc: 'One walk through an `IAsyncEnumerable`.',
  namespace: 'System.Collections.Generic',
  isExtensible: true,
  typeParameters: ['out T'],
  supertypes: () => [AsyncDisposableType],
});

/** Whether an `async` function with `yield` can give it. */
export function isAsyncStream({ definition }: Type): boolean {
  return definition === AsyncEnumerableOf || definition === AsyncEnumeratorOf;
}

/** What `await` gives for this type: `void` for a plain `Task`, and undefined for what is no task. */
export function resultTypeOf(type: Type): Type | undefined {
  if (type === TaskType || type === ValueTaskType) return VoidType;
  return type.definition === TaskOf || type.definition === ValueTaskOf ? type.typeArguments[0] : undefined;
}

export const taskTypeFor = (result: Type): Type => (result === VoidType ? TaskType : TaskOf.of(result));
