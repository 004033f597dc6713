// Queries that make a sequence, or put several together.
import { failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { afterCleanUp } from '../../runtime/steps.js';
import type { Items, Value } from '../../runtime/value.js';
import { defaultOf } from '../../types/behavior.js';
import { type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { gather } from '../containers/container.js';
import { query } from './declare-query.js';
import { select } from './projection.js';
import { closeBoth, closedBy, type Combiner, type Cursor, cursorOf, exhausted, Sequence } from './sequence.js';
import { countItems, findAt, findLast, knownCountOf, Query } from './shortcuts.js';

const MOST_INT = 2 ** 31 - 1;
const BYTES_PER_LINK = 128;

/** A loop can nest these thousands deep, so they are walked without recursion. */
class Concatenation extends Query {
  constructor(
    readonly first: Items,
    readonly second: Items,
  ) {
    super(() => partsCursor([second, first]));
    meter.allocate(BYTES_PER_LINK);
  }

  override knownCount(): number | undefined {
    let total = 0;
    for (const part of partsOf(this)) {
      const known = knownCountOf(part);
      if (known === undefined) return undefined;
      total += known;
    }
    return total;
  }

  override count(): number {
    return gather(partsOf(this)).reduce((total, part) => total + (knownCountOf(part) ?? countItems(part)), 0);
  }

  override at(index: number): Value {
    let left = index;
    for (const part of partsOf(this)) {
      const known = knownCountOf(part);
      if (known === undefined) return super.at(index);
      if (left < known) return findAt(part, left);
      left -= known;
    }
    return undefined;
  }

  override last(): Value {
    for (const part of gather(partsOf(this)).reverse()) {
      const item = findLast(part);
      if (item !== undefined) return item;
    }
    return undefined;
  }
}

/** `Append` and `Prepend`, which in .NET call their source's functions to count. */
class Extension extends Concatenation {
  override count(): number {
    return gather(partsOf(this)).reduce((total, part) => total + countItems(part), 0);
  }
}

function* partsOf(whole: Concatenation): Generator<Items> {
  const waiting: Items[] = [whole];
  for (let part = waiting.pop(); part !== undefined; part = waiting.pop()) {
    meter.tick();
    if (part instanceof Concatenation) waiting.push(part.second, part.first);
    else yield part;
  }
}

/** `waiting` has the part that comes next at its end. */
function partsCursor(waiting: Items[]): Cursor {
  let next = exhausted;
  const close = (): void => next.close?.();
  return closedBy(close, () => {
    for (;;) {
      const item = next();
      if (item !== undefined) return item;
      let part = waiting.pop();
      if (!part) return undefined;
      for (; part instanceof Concatenation; part = part.first) {
        meter.tick();
        waiting.push(part.second);
      }
      next = cursorOf(part);
    }
  });
}

export const concat = (first: Items, second: Items): Sequence => new Concatenation(first, second);

function zip(first: Items, second: Items, combine: Combiner = (a, b) => [a, b]): Sequence {
  return new Sequence(() => {
    const [nextFirst, nextSecond] = [cursorOf(first), cursorOf(second)];
    const close = (): undefined => closeBoth(nextFirst, nextSecond);
    return closedBy(close, () => {
      try {
        const a = nextFirst();
        const b = a === undefined ? undefined : nextSecond();
        return b === undefined ? close() : combine(a, b);
      } catch (thrown) {
        // As in .NET, this comes before a query around it closes its other sources.
        throw afterCleanUp(thrown, close);
      }
    });
  });
}

class NeverEmpty extends Query {
  constructor(
    readonly source: Items,
    readonly fallback: Value,
  ) {
    super(() => {
      let next = cursorOf(source);
      let hasGiven = false;
      return closedBy(next.close, () => {
        const item = next();
        const isEmpty = item === undefined && !hasGiven;
        hasGiven = true;
        if (isEmpty) next = exhausted;
        return isEmpty ? fallback : item;
      });
    });
  }

  override knownCount(): number | undefined {
    const known = knownCountOf(this.source);
    return known === undefined ? undefined : Math.max(known, 1);
  }

  override count(): number {
    return Math.max(countItems(this.source), 1);
  }

  override at(index: number): Value {
    const item = findAt(this.source, index);
    return item === undefined && index === 0 ? this.fallback : item;
  }

  override last(): Value {
    const item = findLast(this.source);
    return item === undefined ? this.fallback : item;
  }
}

export const defaultIfEmpty = (source: Items, fallback: Value): Sequence => new NeverEmpty(source, fallback);

class WholeNumbers extends Query {
  constructor(
    readonly start: number,
    readonly end: number,
  ) {
    super(() => {
      let number = start;
      return () => {
        if (--meter.fuel < 0) meter.refuel();
        return number < end ? number++ : undefined;
      };
    });
  }

  override get isIndexed(): boolean {
    return true;
  }

  override knownCount(): number {
    return this.count();
  }

  override count(): number {
    return this.end - this.start;
  }

  override at(index: number): Value {
    return index < this.count() ? this.start + index : undefined;
  }

  override last(): Value {
    return findAt(this, this.count() - 1);
  }
}

function range(start: number, count: number): Sequence {
  if (count < 0 || start + count - 1 > MOST_INT) failOutOfRange('count');
  return new WholeNumbers(start, start + count);
}

export function combiningMembers(): MemberDeclaration[] {
  const second = 'IEnumerable<TSecond> second';
  return [
    method('static IEnumerable<int> Range(int start, int count)', 'So many whole numbers, from `start` up.', range),
    method(
      'static IEnumerable<T> Repeat<T>(T element, int count)',
      'One value, so many times.',
      (item: Value, count: number) => select(range(0, count), () => item),
    ),
    method('static IEnumerable<T> Empty<T>()', 'A sequence of no items.', () => range(0, 0)),
    query('IEnumerable<T> Concat<T>', ['IEnumerable<T> second'], 'The items, and then the others.', concat),
    query('IEnumerable<T> Append<T>', ['T element'], 'The items, and then one more.', (source: Items, item: Value) => {
      return new Extension(source, [item]);
    }),
    query('IEnumerable<T> Prepend<T>', ['T element'], 'One more, and then the items.', (source: Items, item: Value) => {
      return new Extension([item], source);
    }),
    query(
      'IEnumerable<(T First, TSecond Second)> Zip<T, TSecond>',
      [second],
      'The items of both side by side, until either ends.',
      zip,
    ),
    query(
      'IEnumerable<TResult> Zip<T, TSecond, TResult>',
      [second, 'Func<T, TSecond, TResult> resultSelector'],
      'What the function makes of the items of both side by side, until either ends.',
      zip,
    ),
    query(
      'IEnumerable<(T First, TSecond Second, TThird Third)> Zip<T, TSecond, TThird>',
      [second, 'IEnumerable<TThird> third'],
      'The items of all three side by side, until one ends.',
      (a: Items, b: Items, c: Items) => zip(zip(a, b), c, (pair, item) => [...(pair as Value[]), item]),
    ),
    query(
      'IEnumerable<T> DefaultIfEmpty<T>',
      [],
      "The items or, if there are none, the type's default alone.",
      perSite((site) => (source: Items) => defaultIfEmpty(source, defaultOf(site.typeArgument('T')))),
    ),
    query(
      'IEnumerable<T> DefaultIfEmpty<T>',
      ['T defaultValue'],
      'The items or, if there are none, the given value alone.',
      defaultIfEmpty,
    ),
  ];
}
