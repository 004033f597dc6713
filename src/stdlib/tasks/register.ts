import { fail, type ScriptException } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Test, Text } from '../../runtime/value.js';
import { aggregateOf } from '../../runtime/waiting/task.js';
import { construct, method, property } from '../../types/declare.js';
import { EXCEPTIONS } from '../../types/exceptions.js';
import type { Registry } from '../../types/registry.js';
import { TaskOf, TaskType } from '../../types/task-types.js';
import { gather } from '../containers/container.js';
import { List } from '../containers/list.js';
import { registerAsyncStreams } from './async-streams.js';
import { CANCELLATION_TYPES } from './cancellation.js';
import { COMPLETION_TYPES } from './completion-source.js';
import { SemaphoreType } from './semaphore.js';
import { AWAITER_TYPES, resultMembers, taskMembers, TaskStatusType, ThreadType, TimeoutType } from './task-members.js';

function flatten(exceptions: readonly ScriptException[]): ScriptException[] {
  const nested = exceptions.flatMap(({ inners }) => inners ?? []);
  meter.allocateItems(nested.length);
  return [...exceptions.filter(({ inners }) => !inners), ...(nested.length > 0 ? flatten(nested) : [])];
}

const innersOf = ({ inners, inner }: ScriptException): readonly ScriptException[] => inners ?? (inner ? [inner] : []);

function present(exceptions: Items): ScriptException[] {
  const all = gather(exceptions);
  if (all.includes(null)) fail('ArgumentException', 'An element of innerExceptions was null.');
  return all as ScriptException[];
}

function handle(all: ScriptException, isHandled: Test): void {
  const unhandled = innersOf(all).filter((exception) => !isHandled(exception));
  if (unhandled.length > 0) throw aggregateOf(unhandled, all.message);
}

export function registerTasks(registry: Registry): void {
  registry.add(TaskType, TaskOf, TaskStatusType, ThreadType, TimeoutType, SemaphoreType);
  registry.add(...AWAITER_TYPES, ...COMPLETION_TYPES, ...CANCELLATION_TYPES);
  registry.extend(TaskType, taskMembers).extend(TaskOf, resultMembers);
  registerAsyncStreams(registry);
  registry.extend(EXCEPTIONS.AggregateException, () => [
    ...['params Exception[] innerExceptions', 'IEnumerable<Exception> innerExceptions'].flatMap((inners) => [
      construct(`(${inners})`, 'One that holds these.', (all: Items) => aggregateOf(present(all))),
      construct(`(string? message, ${inners})`, 'One that holds these.', (message: Text, all: Items) => {
        return aggregateOf(present(all), message ?? undefined);
      }),
    ]),
    method(
      'void Handle(Func<Exception, bool> predicate)',
      'Throws again those that the function gives false for.',
      handle,
    ),
    property(
      'IReadOnlyList<Exception> InnerExceptions',
      'Each exception that it holds.',
      (all: ScriptException) => new List([...innersOf(all)]),
    ),
    method('AggregateException Flatten()', 'The same, with those that hold others opened up.', (all: ScriptException) =>
      aggregateOf(flatten(innersOf(all))),
    ),
  ]);
}
