// The checker needs these for `async` and `await`. Their members are the library's.
import { ScriptTask } from '../runtime/waiting/task.js';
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

/** What `await` gives for this type: `void` for a plain `Task`, and undefined for what is no task. */
export function resultTypeOf(type: Type): Type | undefined {
  if (type === TaskType) return VoidType;
  return type.definition === TaskOf ? type.typeArguments[0] : undefined;
}

export const taskTypeFor = (result: Type): Type => (result === VoidType ? TaskType : TaskOf.of(result));
