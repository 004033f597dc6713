// The concurrent queue, stack and bag. On one thread they differ from the plain ones in that `foreach` walks a copy.
import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import { ReadOnlyCollectionOf } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import type { TypeDefinition } from '../../types/type.js';
import { borrow } from '../containers/borrowed-members.js';
import {
  clearMember,
  copyToMember,
  countMember,
  isEmptyMember,
  toArrayMember,
  trying,
} from '../containers/common-members.js';
import { type Container, gather } from '../containers/container.js';
import { Queue, QueueOf } from '../containers/queue.js';
import { Stack, StackOf } from '../containers/stack.js';
import { each } from '../linq/sequence.js';

export const CONCURRENT_NAMESPACE = 'System.Collections.Concurrent';

const copyOf = (walk: Iterator<Value>): Iterator<Value> => gather({ [Symbol.iterator]: () => walk }).values();

class ConcurrentQueue extends Queue {
  override [Symbol.iterator](): Iterator<Value> {
    return copyOf(this.walk());
  }
}

class ConcurrentStack extends Stack {
  override [Symbol.iterator](): Iterator<Value> {
    return copyOf(this.walk());
  }
}

/** A thread takes back the item that it added last. */
class ConcurrentBag extends ConcurrentStack {}

function defineLine(
  name: string,
  doc: string,
  Line: new (items?: Items) => Container,
  members: () => MemberDeclaration[],
): TypeDefinition {
  return defineGeneric('class', name, ['T'], {
    doc: `${doc} It can change during a \`foreach\`.`,
    namespace: CONCURRENT_NAMESPACE,
    instanceOf: Line,
    supertypes: (item) => [ReadOnlyCollectionOf.of(item)],
    fromItems: (items) => new Line(items),
    members: () => [
      construct('()', 'An empty one.', () => new Line()),
      construct('(IEnumerable<T> collection)', 'One of these items.', (items: Items) => new Line(items)),
      countMember(),
      isEmptyMember(),
      ...members(),
      clearMember(),
      toArrayMember(),
      copyToMember(),
    ],
  });
}

function popInto(stack: Stack, target: Value[]): number {
  const count = Math.min(stack.count, target.length);
  meter.tick(count);
  for (let index = 0; index < count; index++) target[index] = stack.pop();
  return count;
}

export const ConcurrentQueueOf = defineLine('ConcurrentQueue', 'A `Queue`.', ConcurrentQueue, () => {
  return borrow(QueueOf, 'Enqueue TryDequeue TryPeek');
});

export const ConcurrentStackOf = defineLine('ConcurrentStack', 'A `Stack`.', ConcurrentStack, () => [
  ...borrow(StackOf, 'Push TryPop TryPeek'),
  method(
    'void PushRange(T[] items)',
    'Puts several items on top, the last uppermost.',
    (stack: Stack, items: Value[]) => {
      each(items, (item) => stack.push(item));
    },
  ),
  method('int TryPopRange(T[] items)', 'Takes items from the top into the array, and tells how many.', popInto),
]);

export const ConcurrentBagOf = defineLine('ConcurrentBag', 'Items in no set order.', ConcurrentBag, () => [
  method('void Add(T item)', 'Adds an item.', (bag: Stack, item: Value) => bag.push(item)),
  method(
    'bool TryTake(out T result)',
    'Takes an item, and tells whether there was one.',
    trying((bag: Stack) => bag.pop()),
  ),
  method(
    'bool TryPeek(out T result)',
    'Reads an item, and tells whether there is one.',
    trying((bag: Stack) => bag.peek()),
  ),
]);
