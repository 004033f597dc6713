import { Queue as Fifo } from 'mnemonist';
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import { ReadOnlyCollectionOf } from '../../types/core-types.js';
import { construct, method } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { requireCapacity } from './bounds.js';
import {
  clearMember,
  containsMember,
  copyToMember,
  countMember,
  roomMembers,
  toArrayMember,
  trying,
} from './common-members.js';
import { Container, gather, GENERIC_NAMESPACE } from './container.js';

export class Queue extends Container {
  readonly #items = new Fifo<Value>();

  constructor(items: Items = []) {
    super();
    for (const item of gather(items)) this.#items.enqueue(item);
  }

  get count(): number {
    return this.#items.size;
  }

  enqueue(item: Value): void {
    meter.allocateItems(this.count + 1, 1);
    this.#items.enqueue(item);
    this.version++;
  }

  /** Undefined if it is empty. */
  dequeue(): Value {
    if (this.count > 0) this.version++;
    return this.#items.dequeue();
  }

  /** Undefined if it is empty. */
  peek(): Value {
    return this.#items.peek();
  }

  clear(): void {
    this.#items.clear();
    this.version++;
  }

  protected walk(): Iterator<Value> {
    return this.#items.values();
  }
}

function filled(queue: Queue): Queue {
  return queue.count > 0 ? queue : fail('InvalidOperationException', 'Queue empty.', 'Check Count first.');
}

export const QueueOf = defineGeneric('class', 'Queue', ['T'], {
  doc: 'A waiting line: items leave in the order that they came.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: Queue,
  isExtensible: true,
  supertypes: (item) => [ReadOnlyCollectionOf.of(item)],
  fromItems: (items) => new Queue(items),
  members: () => [
    construct('()', 'An empty queue.', () => new Queue()),
    construct('(int capacity)', 'An empty queue. The capacity sets no limit.', (capacity: number) => {
      requireCapacity(capacity);
      return new Queue();
    }),
    construct('(IEnumerable<T> collection)', 'A queue of these items.', (items: Items) => new Queue(items)),
    countMember(),
    method('void Enqueue(T item)', 'Adds an item at the back.', (queue: Queue, item: Value) => queue.enqueue(item)),
    method('T Dequeue()', 'Takes the front item. Throws if there is none.', (queue: Queue) => filled(queue).dequeue()),
    method('T Peek()', 'The front item, left in place. Throws if there is none.', (queue: Queue) =>
      filled(queue).peek(),
    ),
    method(
      'bool TryDequeue(out T result)',
      'Takes the front item, and tells whether there was one.',
      trying((queue: Queue) => queue.dequeue()),
    ),
    method(
      'bool TryPeek(out T result)',
      'Reads the front item, and tells whether there is one.',
      trying((queue: Queue) => queue.peek()),
    ),
    containsMember(),
    clearMember(),
    toArrayMember(),
    copyToMember(),
    ...roomMembers(),
  ],
});
