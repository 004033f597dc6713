// Searches in a part of a list or an array.
import { meter } from '../../runtime/meter.js';
import type { Test, Value } from '../../runtime/value.js';
import { comparerOf } from '../../types/behavior.js';
import { type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { failIndex, requireCountFrom, requireRange } from './bounds.js';
import type { OrderRule } from './comparers.js';
import { binarySearch } from './sort.js';

/** A script's test may change a list, so each step looks at its length again. */
export function findLastWithin(
  items: readonly Value[],
  matches: Test,
  start = items.length - 1,
  count = start + 1,
): number {
  if (start >= items.length || (start < 0 && items.length > 0)) failIndex(start, items.length, 'startIndex');
  requireCountFrom(0, count, start + 1);
  for (let index = start; index > start - count; index--) {
    meter.tick();
    if (index < items.length && matches(items[index])) return index;
  }
  return -1;
}

/** `head` runs up to the parameters that a list and an array share. */
export function rangeSearchMembers<Held>(
  head: (name: string) => string,
  itemsOf: (held: Held) => readonly Value[],
  findFirst: (held: Held, matches: Test, start: number, count: number) => number,
): MemberDeclaration[] {
  const lastDoc = 'The position of the last item that passes the test, searching back from `startIndex`, or -1.';
  return [
    method(
      `${head('FindIndex')}int startIndex, int count, Predicate<T> match)`,
      'The position of the first item in a range that passes the test, or -1.',
      (held: Held, start: number, count: number, matches: Test) => findFirst(held, matches, start, count),
    ),
    method(
      `${head('FindLastIndex')}int startIndex, Predicate<T> match)`,
      lastDoc,
      (held: Held, start: number, matches: Test) => {
        return findLastWithin(itemsOf(held), matches, start);
      },
    ),
    method(
      `${head('FindLastIndex')}int startIndex, int count, Predicate<T> match)`,
      lastDoc,
      (held: Held, start: number, count: number, matches: Test) => findLastWithin(itemsOf(held), matches, start, count),
    ),
    method(
      `${head('BinarySearch')}int index, int count, T item, IComparer<T>? comparer = null)`,
      'The same, in a sorted range.',
      perSite((site) => (held: Held, start: number, count: number, item: Value, rule: OrderRule | null) => {
        requireRange(start, count, itemsOf(held).length);
        return binarySearch(itemsOf(held), item, rule?.compare ?? comparerOf(site.typeArgument('T')), start, count);
      }),
    ),
  ];
}
