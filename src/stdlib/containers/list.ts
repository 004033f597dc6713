import { failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Indexed, Value } from '../../runtime/value.js';
import type { Equality } from '../../types/behavior.js';
import { ListInterfaceOf, ReadOnlyListOf } from '../../types/core-types.js';
import { TypeDefinition } from '../../types/type.js';
import { failIndex, requireCapacity, requireIndex } from './bounds.js';
import { Collection, failModified, GENERIC_NAMESPACE, positionIn } from './container.js';

const grown = (capacity: number): number => (capacity === 0 ? 4 : capacity * 2);

export class List<T = Value> extends Collection<T> implements Indexed {
  /** The capacity before the latest `add`s, which are spared the bookkeeping. */
  #reserved: number;

  constructor(public items: T[] = []) {
    super();
    this.#reserved = items.length;
  }

  /** Only a number to report, which grows as .NET's does. */
  get capacity(): number {
    this.#catchUp();
    return this.#reserved;
  }

  set capacity(capacity: number) {
    if (capacity < this.count) failOutOfRange('value', 'capacity was less than the current size.');
    requireCapacity(capacity);
    this.#reserved = capacity;
  }

  ensureCapacity(needed: number): number {
    if (this.capacity < needed) this.#reserved = Math.max(grown(this.#reserved), needed);
    return this.#reserved;
  }

  #catchUp(): void {
    while (this.#reserved < this.items.length) this.#reserved = grown(this.#reserved);
  }

  get count(): number {
    return this.items.length;
  }

  checkVersion(version: number): void {
    if (this.version !== version) failModified();
  }

  at(index: number): T {
    if (index < 0 || index >= this.items.length) failIndex(index, this.items.length);
    return this.items[index];
  }

  setAt(index: number, item: T): void {
    if (index < 0 || index >= this.items.length) failIndex(index, this.items.length);
    this.items[index] = item;
    this.version++;
  }

  add(item: T): void {
    meter.allocateItems(this.items.length + 1, 1);
    this.items.push(item);
    this.version++;
  }

  insert(index: number, item: T): void {
    if (index < 0 || index > this.count) failOutOfRange('index', 'Index must be within the bounds of the List.');
    meter.allocateItems(this.count + 1, 1);
    meter.tick((this.count - index) >> 4);
    this.items.splice(index, 0, item);
    this.version++;
  }

  /** `added` must not be this list's own array. */
  insertAll(index: number, added: readonly T[]): void {
    if (added.length === 0) return;
    meter.allocateItems(this.count + added.length, added.length);
    meter.tick((this.count - index + added.length) >> 2);
    this.ensureCapacity(this.count + added.length);
    const rest = this.items.splice(index);
    for (const item of added) this.items.push(item);
    for (const item of rest) this.items.push(item);
    this.version++;
  }

  remove(item: T, areEqual: Equality): boolean {
    const index = positionIn(this.items, item, areEqual);
    if (index >= 0) this.removeRange(index, 1);
    return index >= 0;
  }

  removeAt(index: number): void {
    requireIndex(index, this.count);
    this.removeRange(index, 1);
  }

  removeRange(index: number, count: number): void {
    if (count === 0) return;
    meter.tick((this.count - index) >> 4);
    this.#catchUp();
    this.items.splice(index, count);
    this.version++;
  }

  replaceAll(items: T[]): void {
    this.#catchUp();
    this.items = items;
    this.version++;
  }

  clear(): void {
    this.replaceAll([]);
  }

  override contains(sought: T, areEqual: Equality): boolean {
    return positionIn(this.items, sought, areEqual) >= 0;
  }

  protected walk(): Iterator<T> {
    return this.items.values();
  }
}

/** Its members are in list-members.ts. */
export const ListOf = new TypeDefinition('class', 'List', {
  typeParameters: ['T'],
  isIndexed: true,
  doc: 'Items in order, which can be added, removed and read by index.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: List,
  isExtensible: true,
  supertypes: (item) => [ListInterfaceOf.of(item), ReadOnlyListOf.of(item)],
});
