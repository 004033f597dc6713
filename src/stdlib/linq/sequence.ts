// Queries pull items through cursors, which are plain closures: generators are several times slower.
// A cursor over stored items counts each as a step, which meters every query that is built on it.
import { meter } from '../../runtime/meter.js';
import { afterCleanUp, iteratorOf } from '../../runtime/steps.js';
import type { Items, Value } from '../../runtime/value.js';
import { failModified } from '../containers/container.js';
import { List } from '../containers/list.js';

export type Selector = (item: Value) => Value;
export type Combiner = (a: Value, b: Value) => Value;

export interface Cursor {
  /** Gives the next item, or undefined at the end. It is not called again after that. */
  (): Value | undefined;
  /** Runs the `finally` blocks of the iterators behind it. One that has reached its end has done so itself. */
  close?: () => void;
}

export const exhausted: Cursor = () => undefined;

export function closedBy(close: Cursor['close'], cursor: Cursor): Cursor {
  if (close) cursor.close = close;
  return cursor;
}

/** The end of a cursor that wants no more from its source. */
export const endEarly = (source: Cursor): undefined => void source.close?.();

/** Closes the inner one first, and the outer one even if that throws. */
export function closeBoth(outer: Cursor, inner: Cursor): undefined {
  try {
    inner.close?.();
  } catch (thrown) {
    throw afterCleanUp(thrown, outer.close);
  }
  return endEarly(outer);
}

class CursorIterator implements Iterator<Value> {
  constructor(private cursor: Cursor) {}

  next(): IteratorResult<Value> {
    try {
      const value = this.cursor();
      if (value === undefined) this.cursor = exhausted;
      return { done: value === undefined, value };
    } catch (thrown) {
      throw afterCleanUp(thrown, this.cursor.close);
    }
  }

  return(): IteratorResult<Value> {
    this.cursor.close?.();
    return { done: true, value: undefined };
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
  const iterator = iteratorOf(source);
  return closedBy(iterator.return?.bind(iterator), () => {
    meter.tick();
    const step = iterator.next();
    return step.done ? undefined : step.value;
  });
}

/** A query on one source, which is closed with it. `through` makes each walk's cursor from that of the source. */
export function piped(source: Items, through: (next: Cursor) => Cursor): Sequence {
  return new Sequence(() => {
    const next = cursorOf(source);
    return closedBy(next.close, through(next));
  });
}

/** Walks as far as `read` goes, and closes the source however that ends. */
export function consume<Result>(source: Items, read: (next: Cursor) => Result): Result {
  const next = cursorOf(source);
  let result: Result;
  try {
    result = read(next);
  } catch (thrown) {
    throw afterCleanUp(thrown, next.close);
  }
  next.close?.();
  return result;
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
    const close = (): void => next?.close?.();
    return closedBy(close, () => (next ??= cursorOf(produce()))());
  });
}

export function each(source: Items, visit: (item: Value) => void): void {
  consume(source, (next) => {
    for (let item = next(); item !== undefined; item = next()) visit(item);
  });
}

export function toArray(source: Items): Value[] {
  return consume(source, (next) => {
    const items: Value[] = [];
    for (let item = next(); item !== undefined; item = next()) {
      meter.allocateItems(items.length + 1, 1);
      items.push(item);
    }
    return items;
  });
}
