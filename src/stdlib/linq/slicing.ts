// Queries that keep a run of the items.
import { failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Test, Value } from '../../runtime/value.js';
import type { MemberDeclaration } from '../../types/declare.js';
import { Queue } from '../containers/queue.js';
import { PREDICATE, query } from './declare-query.js';
import { numbered, where } from './projection.js';
import { deferred, each, endEarly, exhausted, piped, Sequence, storedItems } from './sequence.js';

export function take(source: Items, count: number): Sequence {
  return piped(source, (next) => {
    let left = count;
    return () => (left-- > 0 ? next() : endEarly(next));
  });
}

function takeWhile(source: Items, matches: Test): Sequence {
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

export function skip(source: Items, count: number): Sequence {
  if (!storedItems(source)) return numbered(skipWhile)(source, (_item, index) => index < count);
  return new Sequence(() => {
    let index = Math.max(count, 0);
    return () => {
      meter.tick();
      return storedItems(source)?.[index++];
    };
  });
}

function takeLast(source: Items, count: number): Sequence {
  return deferred(() => {
    if (count <= 0) return [];
    const latest = new Queue();
    each(source, (item) => {
      if (latest.count === count) latest.dequeue();
      latest.enqueue(item);
    });
    return latest;
  });
}

function skipLast(source: Items, count: number): Sequence {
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
