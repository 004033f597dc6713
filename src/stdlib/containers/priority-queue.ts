import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Ref, Value } from '../../runtime/value.js';
import { type Comparer, defaultOf, equalityOf } from '../../types/behavior.js';
import { type CallSite, construct, type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { requireCapacity } from './bounds.js';
import { clearMember, countMember, orderRuleMember, roomMembers } from './common-members.js';
import type { OrderRule } from './comparers.js';
import { Container, failModified, gather, GENERIC_NAMESPACE, positionIn, weightOf } from './container.js';
import { ownOrderOf } from './sorted-set.js';

/** The value of a `(TElement Element, TPriority Priority)`. */
type Entry = readonly [element: Value, priority: Value];

/** As in .NET, so that entries of one priority leave in the same order as there. */
const CHILDREN = 4;
const BYTES_PER_ENTRY = 40;

const parentOf = (index: number): number => Math.floor((index - 1) / CHILDREN);

export class PriorityQueue extends Container<Entry> {
  /** No entry comes before its parent. */
  #heap: Entry[] = [];

  constructor(
    readonly compare: Comparer,
    entries: Items = [],
  ) {
    super();
    this.addAll(entries);
  }

  get count(): number {
    return this.#heap.length;
  }

  get front(): Entry | undefined {
    return this.#heap[0];
  }

  add(entry: Entry): void {
    meter.allocateItems(this.count + 1, 1, BYTES_PER_ENTRY);
    this.version++;
    this.#moveUp(this.#heap.push(entry) - 1);
  }

  addAll(entries: Items): void {
    const added = gather(entries) as Entry[];
    if (this.count > 0) return added.forEach((entry) => this.add(entry));
    this.#heap = added;
    this.version++;
    for (let index = parentOf(added.length - 1); index >= 0; index--) this.#moveDown(index);
  }

  /** Undefined if there is none. */
  takeAt(index: number): Entry | undefined {
    const taken: Entry | undefined = this.#heap[index];
    if (!taken) return undefined;
    const last = this.#heap.pop() as Entry;
    this.version++;
    if (index === this.count) return taken;
    this.#heap[index] = last;
    if (index > 0 && this.comesBefore(last, taken)) this.#moveUp(index);
    else this.#moveDown(index);
    return taken;
  }

  /** It must not be empty. */
  replaceFront(entry: Entry): Entry {
    const [front] = this.#heap;
    this.#heap[0] = entry;
    this.version++;
    if (this.comesBefore(front, entry)) this.#moveDown(0);
    return front;
  }

  comesBefore(a: Entry, b: Entry): boolean {
    meter.tick(weightOf(a[1]));
    const { version } = this;
    const order = this.compare(a[1], b[1]);
    if (this.version !== version) failModified();
    return order < 0;
  }

  clear(): void {
    this.#heap = [];
    this.version++;
  }

  protected walk(): Iterator<Entry> {
    return this.#heap.values();
  }

  #moveUp(start: number): void {
    for (let index = start; index > 0 && this.#swapIfBefore(index, parentOf(index));) index = parentOf(index);
  }

  #moveDown(start: number): void {
    const heap = this.#heap;
    for (let index = start; index * CHILDREN + 1 < heap.length;) {
      let best = index * CHILDREN + 1;
      const end = Math.min(best + CHILDREN, heap.length);
      for (let child = best + 1; child < end; child++) if (this.comesBefore(heap[child], heap[best])) best = child;
      if (!this.#swapIfBefore(best, index)) return;
      index = best;
    }
  }

  #swapIfBefore(child: number, parent: number): boolean {
    const heap = this.#heap;
    const lower = heap[child];
    if (!this.comesBefore(lower, heap[parent])) return false;
    heap[child] = heap[parent];
    heap[parent] = lower;
    return true;
  }
}

const ENTRIES = 'IEnumerable<(TElement Element, TPriority Priority)> items';
const ENTRY = 'TElement element, TPriority priority';

function present(entry: Entry | undefined): Entry {
  return entry ?? fail('InvalidOperationException', 'Queue empty.', 'Check Count first.');
}

/** Sets the two `out` arguments, and tells whether there was an entry. */
function handOver(site: CallSite, entry: Entry | undefined, element: Ref, priority: Ref): boolean {
  element.value = entry ? entry[0] : defaultOf(site.typeArgument('TElement'));
  priority.value = entry ? entry[1] : defaultOf(site.typeArgument('TPriority'));
  return entry !== undefined;
}

function tryMember(name: string, doc: string, find: (queue: PriorityQueue) => Entry | undefined): MemberDeclaration {
  const run = perSite((site) => (queue: PriorityQueue, element: Ref, priority: Ref) => {
    return handOver(site, find(queue), element, priority);
  });
  return method(`bool ${name}(out TElement element, out TPriority priority)`, doc, run);
}

function constructors(): MemberDeclaration[] {
  const comparer = 'IComparer<TPriority>? comparer = null';
  const create = (site: CallSite, rule: OrderRule | null, entries?: Items): PriorityQueue => {
    return new PriorityQueue(rule?.compare ?? ownOrderOf(site.typeArgument('TPriority')), entries);
  };
  return [
    construct(
      `(${comparer})`,
      'An empty queue, with its own order for priorities if one is given.',
      perSite((site) => (rule: OrderRule | null) => create(site, rule)),
    ),
    construct(
      `(int initialCapacity, ${comparer})`,
      'An empty queue. The capacity sets no limit.',
      perSite((site) => (capacity: number, rule: OrderRule | null) => {
        requireCapacity(capacity);
        return create(site, rule);
      }),
    ),
    construct(
      `(${ENTRIES}, ${comparer})`,
      'A queue of these items.',
      perSite((site) => (entries: Items, rule: OrderRule | null) => create(site, rule, entries)),
    ),
  ];
}

function addingMembers(): MemberDeclaration[] {
  return [
    method(`void Enqueue(${ENTRY})`, 'Adds an item.', (queue: PriorityQueue, ...entry: Entry) => queue.add(entry)),
    method(`void EnqueueRange(${ENTRIES})`, 'Adds several items.', (queue: PriorityQueue, entries: Items) =>
      queue.addAll(entries),
    ),
    method(
      'void EnqueueRange(IEnumerable<TElement> elements, TPriority priority)',
      'Adds several items of one priority.',
      (queue: PriorityQueue, elements: Items, priority: Value) =>
        queue.addAll(gather(elements).map((element) => [element, priority])),
    ),
    method(
      `TElement EnqueueDequeue(${ENTRY})`,
      'Adds an item, and then takes the front one.',
      (queue: PriorityQueue, ...entry: Entry) => {
        const staysInQueue = queue.front && queue.comesBefore(queue.front, entry);
        return (staysInQueue ? queue.replaceFront(entry) : entry)[0];
      },
    ),
    method(
      `TElement DequeueEnqueue(${ENTRY})`,
      'Takes the front item, and then adds one.',
      (queue: PriorityQueue, ...entry: Entry) => {
        present(queue.front);
        return queue.replaceFront(entry)[0];
      },
    ),
  ];
}

export const PriorityQueueOf = defineGeneric('class', 'PriorityQueue', ['TElement', 'TPriority'], {
  doc: 'A waiting line in which the lowest priority leaves first. Items of one priority leave in no set order.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: PriorityQueue,
  fromItems: (entries, { typeArguments: [, priority] }) => new PriorityQueue(ownOrderOf(priority), entries),
  members: () => [
    ...constructors(),
    ...addingMembers(),
    countMember(),
    orderRuleMember('TPriority'),
    property(
      'IReadOnlyCollection<(TElement Element, TPriority Priority)> UnorderedItems',
      'The items with their priorities, in no set order.',
      (queue: PriorityQueue) => gather(queue),
    ),
    method(
      'TElement Dequeue()',
      'Takes the front item. Throws if there is none.',
      (queue: PriorityQueue) => present(queue.takeAt(0))[0],
    ),
    method(
      'TElement Peek()',
      'The front item, left in place. Throws if there is none.',
      (queue: PriorityQueue) => present(queue.front)[0],
    ),
    tryMember('TryDequeue', 'Takes the front item, and tells whether there was one.', (queue) => queue.takeAt(0)),
    tryMember('TryPeek', 'Reads the front item, and tells whether there is one.', (queue) => queue.front),
    method(
      'bool Remove(TElement element, out TElement removedElement, out TPriority priority)',
      'Removes one entry of this item, and tells whether there was one.',
      perSite((site) => {
        const areEqual = equalityOf(site.typeArgument('TElement'));
        return (queue: PriorityQueue, sought: Value, element: Ref, priority: Ref) => {
          const index = positionIn(queue, sought, (entry) => areEqual((entry as Entry)[0], sought));
          return handOver(site, queue.takeAt(index), element, priority);
        };
      }),
    ),
    clearMember(),
    ...roomMembers(),
  ],
});
