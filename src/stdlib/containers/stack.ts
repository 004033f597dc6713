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

export class Stack extends Container {
  #bottomFirst: Value[];

  constructor(bottomFirst: Items = []) {
    super();
    this.#bottomFirst = gather(bottomFirst);
  }

  get count(): number {
    return this.#bottomFirst.length;
  }

  override get modifiedMessage(): string {
    return 'Collection was modified after the enumerator was instantiated.';
  }

  push(item: Value): void {
    meter.allocateItems(this.count + 1, 1);
    this.#bottomFirst.push(item);
    this.version++;
  }

  /** Undefined if it is empty. */
  pop(): Value {
    if (this.count > 0) this.version++;
    return this.#bottomFirst.pop();
  }

  /** Undefined if it is empty. */
  peek(): Value {
    return this.#bottomFirst.at(-1);
  }

  clear(): void {
    this.#bottomFirst = [];
    this.version++;
  }

  protected *walk(): Iterator<Value> {
    for (let index = this.count - 1; index >= 0; index--) yield this.#bottomFirst[index];
  }
}

function filled(stack: Stack): Stack {
  return stack.count > 0 ? stack : fail('InvalidOperationException', 'Stack empty.', 'Check Count first.');
}

export const StackOf = defineGeneric('class', 'Stack', ['T'], {
  doc: 'A pile: the last item to come is the first to leave.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: Stack,
  isExtensible: true,
  supertypes: (item) => [ReadOnlyCollectionOf.of(item)],
  fromItems: (items) => new Stack(items),
  members: () => [
    construct('()', 'An empty stack.', () => new Stack()),
    construct('(int capacity)', 'An empty stack. The capacity sets no limit.', (capacity: number) => {
      requireCapacity(capacity);
      return new Stack();
    }),
    construct('(IEnumerable<T> collection)', 'A stack of these items, the last on top.', (items: Items) => {
      return new Stack(items);
    }),
    countMember(),
    method('void Push(T item)', 'Puts an item on top.', (stack: Stack, item: Value) => stack.push(item)),
    method('T Pop()', 'Takes the top item. Throws if there is none.', (stack: Stack) => filled(stack).pop()),
    method('T Peek()', 'The top item, left in place. Throws if there is none.', (stack: Stack) => filled(stack).peek()),
    method(
      'bool TryPop(out T result)',
      'Takes the top item, and tells whether there was one.',
      trying((stack: Stack) => stack.pop()),
    ),
    method(
      'bool TryPeek(out T result)',
      'Reads the top item, and tells whether there is one.',
      trying((stack: Stack) => stack.peek()),
    ),
    containsMember(),
    clearMember(),
    toArrayMember(),
    copyToMember(),
    ...roomMembers(),
  ],
});
