import { CircularBuffer } from 'mnemonist';
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { Cell, type Items, type Value } from '../../runtime/value.js';
import { defaultOf, type Equality } from '../../types/behavior.js';
import { CollectionOf, ReadOnlyListOf } from '../../types/core-types.js';
import { construct, indexer, type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { requireNonNegative } from '../numbers/argument-checks.js';
import { requireIndex } from './bounds.js';
import { clearMember, containsMember, countMember, removeMember, searching, toArrayMember } from './common-members.js';
import { Collection, gather, positionIn, weightOf } from './container.js';

const BYTES_PER_CELL = 24;

/** Index 0 is the newest item. */
export class RingBuffer extends Collection {
  /** Cells, since the buffer cannot replace an item. */
  #cells!: CircularBuffer<Cell>;
  #size = 0;

  constructor(size: number, oldestFirst: Items = []) {
    super();
    this.#rebuild(size, gather(oldestFirst));
  }

  get count(): number {
    return this.#cells.size;
  }

  get size(): number {
    return this.#size;
  }

  at(index: number): Value {
    return this.#cellAt(index).value;
  }

  setAt(index: number, item: Value): void {
    this.#cellAt(index).value = item;
  }

  add(item: Value): void {
    if (this.count < this.#size) meter.allocate(BYTES_PER_CELL);
    if (this.#size > 0) this.#cells.unshift(new Cell(item));
    this.version++;
  }

  remove(item: Value, areEqual: Equality): boolean {
    const index = positionIn(this, item, areEqual);
    if (index >= 0) this.takeAt(index);
    return index >= 0;
  }

  takeAt(index: number): Value {
    const item = this.at(index);
    if (index === this.count - 1) this.#cells.pop();
    else {
      meter.tick(index >> 2);
      for (let place = index; place > 0; place--) this.setAt(place, this.at(place - 1));
      this.#cells.shift();
    }
    this.version++;
    return item;
  }

  resize(size: number): void {
    this.#rebuild(size, gather(this).reverse());
  }

  clear(): void {
    this.#cells.clear();
    this.version++;
  }

  protected *walk(): Iterator<Value> {
    for (const cell of this.#cells) yield cell.value;
  }

  #cellAt(index: number): Cell {
    requireIndex(index, this.count);
    return this.#cells.get(index) as Cell;
  }

  #rebuild(size: number, oldestFirst: Value[]): void {
    requireNonNegative('size', size);
    meter.allocateItems(size);
    meter.tick(oldestFirst.length + (size >> 4));
    meter.allocate(Math.min(size, oldestFirst.length) * BYTES_PER_CELL);
    this.#cells = new CircularBuffer(Array, Math.max(size, 1));
    this.#size = size;
    this.version++;
    if (size > 0) for (const item of oldestFirst) this.#cells.unshift(new Cell(item));
  }
}

function filled(ring: RingBuffer): RingBuffer {
  return ring.count > 0 ? ring : fail('InvalidOperationException', 'RingBuffer empty.', 'Check Count first.');
}

function countElement(ring: RingBuffer, sought: Value, areEqual: Equality): number {
  let matches = 0;
  for (const item of ring) {
    meter.tick(weightOf(sought));
    if (areEqual(item, sought)) matches++;
  }
  return matches;
}

function members(): MemberDeclaration[] {
  const head = (ring: RingBuffer): Value => filled(ring).at(0);
  const tail = (ring: RingBuffer): Value => filled(ring).at(ring.count - 1);
  const add = (ring: RingBuffer, item: Value): void => ring.add(item);
  const addDoc = 'Adds an item as the newest. If it is full, the oldest drops out.';
  return [
    construct('(int size)', 'An empty buffer with room for this many items.', (size: number) => new RingBuffer(size)),
    construct(
      '(IEnumerable<T> items, int size)',
      'A buffer with these items added in order, so that the last is the newest.',
      (items: Items, size: number) => new RingBuffer(size, items),
    ),
    construct(
      '(IEnumerable<T> items)',
      'A buffer that these items just fill. As in TASagentBot, the first is the newest.',
      (items: Items) => {
        const oldestFirst = gather(items).reverse();
        return new RingBuffer(oldestFirst.length, oldestFirst);
      },
    ),
    countMember(),
    property('int Size', 'How many items it has room for.', (ring: RingBuffer) => ring.size),
    property('bool IsFull', 'Whether the next item will push one out.', (ring: RingBuffer) => ring.count === ring.size),
    property('T Head', 'The newest item. Throws if there is none.', head),
    property('T Tail', 'The oldest item. Throws if there is none.', tail),
    indexer(
      'T this[int index]',
      'The item at a position: 0 is the newest.',
      (ring: RingBuffer, index: number) => ring.at(index),
      (ring: RingBuffer, index: number, item: Value) => ring.setAt(index, item),
    ),
    method('void Add(T item)', addDoc, add),
    method('void Push(T item)', addDoc, add),
    method('void AddRange(IEnumerable<T> items)', 'Adds the items in order.', (ring: RingBuffer, items: Items) => {
      for (const item of gather(items)) ring.add(item);
    }),
    method('T Pop()', 'Takes the newest item. Throws if there is none.', (ring: RingBuffer) => filled(ring).takeAt(0)),
    method('T PopBack()', 'Takes the oldest item. Throws if there is none.', (ring: RingBuffer) => {
      return filled(ring).takeAt(ring.count - 1);
    }),
    method('T PeekHead()', 'The newest item, left in place. Throws if there is none.', head),
    method('T PeekTail()', 'The oldest item, left in place. Throws if there is none.', tail),
    containsMember(),
    method('int GetIndex(T item)', 'The position of the newest match, or -1.', searching(positionIn)),
    method('int CountElement(T item)', 'How many times it holds the item.', searching(countElement)),
    removeMember('Removes the newest match, and tells whether there was one.'),
    method('void RemoveAt(int index)', 'Removes the item at a position.', (ring: RingBuffer, index: number) => {
      ring.takeAt(index);
    }),
    method('void Resize(int size)', 'Changes its size, keeping the newest items.', (ring: RingBuffer, size: number) => {
      ring.resize(size);
    }),
    method(
      'void ZeroOut(int count = -1)',
      "Replaces all that it holds with this many of its type's default; unless told, as many as fit.",
      perSite((site) => (ring: RingBuffer, count: number) => {
        const length = count < 0 ? ring.size : Math.min(count, ring.size);
        meter.tick(length);
        ring.clear();
        for (let added = 0; added < length; added++) ring.add(defaultOf(site.typeArgument('T')));
      }),
    ),
    clearMember(),
    toArrayMember(),
  ];
}

export const RingBufferOf = defineGeneric('class', 'RingBuffer', ['T'], {
  doc: 'The most recent items, up to a set number. `foreach` gives the newest first.',
  instanceOf: RingBuffer,
  supertypes: (item) => [CollectionOf.of(item), ReadOnlyListOf.of(item)],
  members,
});
