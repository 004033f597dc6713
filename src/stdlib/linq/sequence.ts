// Queries pull items through cursors, which are plain closures: generators are several times slower.
// A cursor over stored items counts each as a step, which meters every query that is built on it.
import { meter } from '../../runtime/meter.js';
import { CharSequence, type Items, type Value } from '../../runtime/value.js';
import { failModified } from '../containers/container.js';
import { List } from '../containers/list.js';

export type Selector = (item: Value) => Value;
export type Combiner = (a: Value, b: Value) => Value;

/** Gives the next item, or undefined at the end. It is not called again after that. */
export type Cursor = () => Value | undefined;

export const exhausted: Cursor = () => undefined;

class CursorIterator implements Iterator<Value> {
  constructor(private cursor: Cursor) {}

  next(): IteratorResult<Value> {
    const value = this.cursor();
    if (value === undefined) this.cursor = exhausted;
    return { done: value === undefined, value };
  }
}

/** A query. Each walk opens a cursor of its own, and opening one runs none of the script's code. */
export class Sequence implements Items {
  constructor(readonly open: () => Cursor) {}

  [Symbol.iterator](): Iterator<Value> {
    return new CursorIterator(this.open());
  }
}

export function arrayCursor(items: readonly Value[], start = 0): Cursor {
  let index = start;
  return () => {
    if (--meter.fuel < 0) meter.refuel();
    return index < items.length ? items[index++] : undefined;
  };
}

function listCursor(list: List): Cursor {
  const { version, items } = list;
  let index = 0;
  return () => {
    if (--meter.fuel < 0) meter.refuel();
    if (list.version !== version) failModified();
    return index < items.length ? items[index++] : undefined;
  };
}

export function cursorOf(source: Items): Cursor {
  meter.tick();
  if (source instanceof Sequence) return source.open();
  if (Array.isArray(source)) return arrayCursor(source);
  if (source instanceof List) return listCursor(source);
  // A `string[]` passes as an `IEnumerable<IEnumerable<char>>` with its strings left as they are.
  const iterator = (typeof source === 'string' ? new CharSequence(source) : source)[Symbol.iterator]();
  return () => {
    meter.tick();
    const step = iterator.next();
    return step.done ? undefined : step.value;
  };
}

/** The array behind an array or a list, for reading by position. */
export function storedItems(source: Items): readonly Value[] | undefined {
  if (Array.isArray(source)) return source;
  return source instanceof List ? source.items : undefined;
}

/** A query that does its work, or makes its state, when each walk asks for the first item. */
export function deferred(produce: () => Items): Sequence {
  return new Sequence(() => {
    let next: Cursor | undefined;
    return () => (next ??= cursorOf(produce()))();
  });
}

export function each(source: Items, visit: (item: Value) => void): void {
  const next = cursorOf(source);
  for (let item = next(); item !== undefined; item = next()) visit(item);
}

export function toArray(source: Items): Value[] {
  const items: Value[] = [];
  const next = cursorOf(source);
  for (let item = next(); item !== undefined; item = next()) {
    meter.allocateItems(items.length + 1, 1);
    items.push(item);
  }
  return items;
}
