import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import type { Equality } from '../../types/behavior.js';

export const GENERIC_NAMESPACE = 'System.Collections.Generic';

const MODIFIED = 'Collection was modified; enumeration operation may not execute.';

export function failModified(message = MODIFIED): never {
  return fail(
    'InvalidOperationException',
    message,
    'A container cannot change while foreach walks through it. Walk through a copy, or change it afterwards.',
  );
}

/** The steps that one comparison with this value can take. */
export function weightOf(value: Value): number {
  return typeof value === 'string' ? 1 + (value.length >> 6) : 1;
}

class GuardedIterator<T> implements Iterator<T> {
  readonly #version: number;

  constructor(
    readonly container: Container,
    readonly inner: Iterator<T>,
  ) {
    this.#version = container.version;
  }

  next(): IteratorResult<T> {
    if (this.container.version !== this.#version) failModified(this.container.modifiedMessage);
    return this.inner.next();
  }
}

/** What every `IReadOnlyCollection<T>` of the library is, arrays aside. */
export abstract class Container<T = Value> implements Iterable<T> {
  /** Goes up with each change that a running `foreach` must refuse. */
  version = 0;

  get modifiedMessage(): string {
    return MODIFIED;
  }

  abstract get count(): number;

  abstract clear(): void;

  protected abstract walk(): Iterator<T>;

  [Symbol.iterator](): Iterator<T> {
    return this.guard(this.walk());
  }

  /** The same walk, which fails once this container has changed. */
  guard<Item>(walk: Iterator<Item>): Iterator<Item> {
    return new GuardedIterator(this, walk);
  }

  /** A container does not know its item type, so the caller says what is equal. */
  contains(sought: T, areEqual: Equality): boolean {
    return positionIn(this, sought, areEqual) >= 0;
  }
}

/** What every `ICollection<T>` of the library is, arrays aside. */
export abstract class Collection<T = Value> extends Container<T> {
  get isReadOnly(): boolean {
    return false;
  }

  abstract add(item: T): unknown;

  abstract remove(item: T, areEqual: Equality): boolean;
}

export function failReadOnly(): never {
  return fail('NotSupportedException', 'Collection is read-only.', 'Change a copy, or the container that it shows.');
}

export abstract class ReadOnlyContainer extends Collection {
  override get isReadOnly(): boolean {
    return true;
  }

  add(_item: Value): void {
    failReadOnly();
  }

  remove(_item: Value, _areEqual?: Equality): boolean {
    return failReadOnly();
  }

  clear(): void {
    failReadOnly();
  }
}

/** An `IList<T>` that is neither an array nor a `List`. */
export abstract class Listing extends ReadOnlyContainer {
  abstract at(index: number): Value;

  setAt(_index: number, _item: Value): void {
    failReadOnly();
  }

  insert(_index: number, _item: Value): void {
    failReadOnly();
  }

  removeAt(_index: number): void {
    failReadOnly();
  }
}

/** The position of the first match, or -1. */
export function positionIn(items: Iterable<Value>, sought: Value, areEqual: Equality): number {
  const weight = weightOf(sought);
  let position = 0;
  for (const item of items) {
    meter.tick(weight);
    if (areEqual(item, sought)) return position;
    position++;
  }
  return -1;
}

/** Counts the work and the memory of copying this many items. */
export function chargeCopy(count: number): void {
  meter.tick(1 + (count >> 4));
  meter.allocateItems(count);
}

/** The items as a new array. They may be endless. */
export function gather<T>(source: Iterable<T>): T[] {
  if (Array.isArray(source)) {
    chargeCopy(source.length);
    return source.slice();
  }
  const items: T[] = [];
  for (const item of source) {
    meter.tick();
    meter.allocateItems(items.length + 1, 1);
    items.push(item);
  }
  return items;
}
