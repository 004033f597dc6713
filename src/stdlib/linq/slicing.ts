// Queries that keep a run of the items.
import { failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Test, Value } from '../../runtime/value.js';
import type { MemberDeclaration } from '../../types/declare.js';
import { List } from '../containers/list.js';
import { Queue } from '../containers/queue.js';
import { PREDICATE, query } from './declare-query.js';
import { numbered, Projection, select, where } from './projection.js';
import { type HeldRange, offsetOf } from './ranges.js';
import { closedBy, type Cursor, cursorOf, deferred, each, endEarly, exhausted, piped, Sequence } from './sequence.js';
import { countPassedOn, findAt, isIndexed, knownCountOf, Query } from './shortcuts.js';

function positionCursor(source: Items, start: number, end: number): Cursor {
  let index = start;
  if (!(source instanceof List)) return () => (index < end ? findAt(source, index++) : undefined);
  return () => {
    if (--meter.fuel < 0) meter.refuel();
    return index < end && index < source.items.length ? source.items[index++] : undefined;
  };
}

function walkingCursor(source: Items, start: number, end: number): Cursor {
  const next = cursorOf(source);
  let index = 0;
  return closedBy(next.close, () => {
    for (; index < start; index++) if (next() === undefined) return undefined;
    return index++ < end ? next() : endEarly(next);
  });
}

/** The items from `start` up to, but without, `end`. */
class Slice extends Query {
  constructor(
    readonly source: Items,
    readonly start: number,
    readonly end: number,
  ) {
    super(() => (isIndexed(source) ? positionCursor : walkingCursor)(source, start, end));
  }

  override get isIndexed(): boolean {
    return isIndexed(this.source);
  }

  override knownCount(): number | undefined {
    const total = countPassedOn(this.source);
    return total === undefined ? undefined : Math.max(Math.min(total, this.end) - this.start, 0);
  }

  override count(): number {
    return this.knownCount() ?? super.count();
  }

  override at(index: number): Value {
    return this.start + index < this.end ? findAt(this.source, this.start + index) : undefined;
  }

  override last(): Value {
    return this.isIndexed ? findAt(this, this.count() - 1) : super.last();
  }
}

function slice(source: Items, start: number, end: number): Sequence {
  if (start >= end) return new Slice([], 0, 0);
  if (source instanceof Projection && source.attractsSlices)
    return select(slice(source.source, start, end), source.selector);
  if (source instanceof Slice)
    return slice(source.source, source.start + start, Math.min(source.start + end, source.end));
  return new Slice(source, start, end);
}

export const take = (source: Items, count: number): Sequence => slice(source, 0, count);

const skip = (source: Items, count: number): Sequence => slice(source, Math.max(count, 0), Infinity);

export function takeWhile(source: Items, matches: Test): Sequence {
  return piped(source, (next) => {
    return () => {
      const item = next();
      return item !== undefined && matches(item) ? item : endEarly(next);
    };
  });
}

function skipWhile(source: Items, matches: Test): Sequence {
  return new Sequence(() => {
    let hasBegun = false;
    return where(source, (item) => (hasBegun ||= !matches(item))).open();
  });
}

export function takeLast(source: Items, count: number): Sequence {
  return deferred(() => {
    if (count <= 0) return [];
    const total = knownCountOf(source);
    if (total !== undefined) return skip(source, total - count);
    const latest = new Queue();
    each(source, (item) => {
      if (latest.count === count) latest.dequeue();
      latest.enqueue(item);
    });
    return latest;
  });
}

function skipLast(source: Items, count: number): Sequence {
  return deferred(() => {
    const total = knownCountOf(source);
    return total === undefined ? holdBack(source, count) : take(source, total - Math.max(count, 0));
  });
}

function holdBack(source: Items, count: number): Sequence {
  return piped(source, (next) => {
    const heldBack = new Queue();
    return () => {
      for (let item = next(); item !== undefined; item = next()) {
        heldBack.enqueue(item);
        if (heldBack.count > count) return heldBack.dequeue();
      }
      return undefined;
    };
  });
}

function takeRange(source: Items, [start, end]: HeldRange): Sequence {
  if (start >= 0) return end >= 0 ? take(skip(source, start), end - start) : skipLast(skip(source, start), ~end);
  return deferred(() => {
    let count = 0;
    const latest = new Queue();
    each(source, (item) => {
      count++;
      latest.enqueue(item);
      if (latest.count > ~start) latest.dequeue();
    });
    return take(latest, offsetOf(end, count) - (count - latest.count));
  });
}

function chunk(source: Items, size: number): Sequence {
  if (size < 1) failOutOfRange('size');
  return piped(source, (next) => {
    return () => {
      const items: Value[] = [];
      while (items.length < size) {
        const item = next();
        if (item === undefined) {
          next = exhausted;
          break;
        }
        meter.allocateItems(items.length + 1, 1);
        items.push(item);
      }
      return items.length > 0 ? items : undefined;
    };
  });
}

export function slicingMembers(): MemberDeclaration[] {
  const count = ['int count'];
  const byTest = (name: string, doc: string, operator: typeof takeWhile): MemberDeclaration[] => [
    query(`IEnumerable<T> ${name}<T>`, [PREDICATE], doc, operator),
    query(`IEnumerable<T> ${name}<T>`, ['Func<T, int, bool> predicate'], doc, numbered(operator)),
  ];
  return [
    query('IEnumerable<T> Take<T>', count, 'The first few items, or all if there are fewer.', take),
    query(
      'IEnumerable<T> Take<T>',
      ['Range range'],
      'The items that there are in a range, such as `2..^1`.',
      takeRange,
    ),
    query('IEnumerable<T> Skip<T>', count, 'The items after the first few.', skip),
    query('IEnumerable<T> TakeLast<T>', count, 'The last few items, or all if there are fewer.', takeLast),
    query('IEnumerable<T> SkipLast<T>', count, 'The items before the last few.', skipLast),
    ...byTest('TakeWhile', 'The items before the first that fails the test.', takeWhile),
    ...byTest('SkipWhile', 'The items from the first that fails the test on.', skipWhile),
    query(
      'IEnumerable<T[]> Chunk<T>',
      ['int size'],
      'The items in arrays of this size; the last may be shorter.',
      chunk,
    ),
  ];
}
