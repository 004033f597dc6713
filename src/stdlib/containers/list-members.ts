import { meter } from '../../runtime/meter.js';
import type { Items, Test, Value } from '../../runtime/value.js';
import { requireAllFit } from '../../types/array-fit.js';
import { type Comparer, comparerOf, defaultOf, equalityOf } from '../../types/behavior.js';
import { construct, indexer, type MemberDeclaration, method, perSite, type Specialized } from '../../types/declare.js';
import { copyInto, requireCapacity, requireCountFrom, requirePosition, requireRange } from './bounds.js';
import { capacityMembers } from './capacity-members.js';
import { clearMember, containsMember, copyToMember, countMember, removeMember } from './common-members.js';
import type { OrderRule } from './comparers.js';
import { chargeCopy, failModified, gather, weightOf } from './container.js';
import { List } from './list.js';
import { findLastWithin, rangeSearchMembers } from './range-searches.js';
import { binarySearch, sortItems } from './sort.js';

// A script's test may change the list, so these loops look at its length each time.
function findIndex(list: List, matches: Test, start = 0, end = Infinity): number {
  for (let index = start; index < end && index < list.count; index++) {
    meter.tick();
    if (matches(list.items[index])) return index;
  }
  return -1;
}

function findLastIndex(list: List, matches: Test, start?: number, count?: number): number {
  return findLastWithin(list.items, matches, start, count);
}

export function findAll(list: List, matches: Test): Value[] {
  const found = new List();
  for (let index = 0; index < list.count; index++) {
    meter.tick();
    const item = list.items[index];
    if (matches(item)) found.add(item);
  }
  return found.items;
}

function findingItem(find: (list: List, matches: Test) => number): Specialized {
  return perSite((site) => {
    const fallback = defaultOf(site.typeArgument('T'));
    return (list: List, matches: Test) => list.items[find(list, matches)] ?? fallback;
  });
}

function findingEqual(find: (list: List, matches: Test, start?: number, count?: number) => number): Specialized {
  return perSite((site) => {
    const areEqual = equalityOf(site.typeArgument('T'));
    return (list: List, sought: Value, start?: number, count?: number) => {
      const extraSteps = weightOf(sought) - 1;
      const matches: Test = (item) => {
        meter.tick(extraSteps);
        return areEqual(item, sought);
      };
      return find(list, matches, start, count);
    };
  });
}

function findWithin(startName: string): (list: List, matches: Test, start?: number, count?: number) => number {
  return (list, matches, start = 0, count = list.count - start) => {
    requirePosition(startName, start, list.count);
    requireCountFrom(start, count, list.count);
    return findIndex(list, matches, start, start + count);
  };
}

function searchMembers(): MemberDeclaration[] {
  const indexOf = findingEqual(findWithin('index'));
  const lastIndexOf = findingEqual(findLastIndex);
  const findFrom = findWithin('startIndex');
  return [
    containsMember(),
    method('int IndexOf(T item)', 'The position of the first match, or -1.', indexOf),
    method('int IndexOf(T item, int index)', 'The position of the first match from `index` on, or -1.', indexOf),
    method('int IndexOf(T item, int index, int count)', 'The position of the first match in a range, or -1.', indexOf),
    method('int LastIndexOf(T item)', 'The position of the last match, or -1.', lastIndexOf),
    method('int LastIndexOf(T item, int index)', 'The position of the last match up to `index`, or -1.', lastIndexOf),
    method(
      'int LastIndexOf(T item, int index, int count)',
      'The position of the last match in a range, or -1.',
      lastIndexOf,
    ),
    method('bool Exists(Predicate<T> match)', 'Whether any item passes the test.', (list: List, matches: Test) => {
      return findIndex(list, matches) >= 0;
    }),
    method(
      'bool TrueForAll(Predicate<T> match)',
      'Whether every item passes the test.',
      (list: List, matches: Test) => findIndex(list, (item) => !matches(item)) < 0,
    ),
    method(
      'T Find(Predicate<T> match)',
      "The first item that passes the test, or the type's default.",
      findingItem(findIndex),
    ),
    method(
      'T FindLast(Predicate<T> match)',
      "The last item that passes the test, or the type's default.",
      findingItem(findLastIndex),
    ),
    method(
      'List<T> FindAll(Predicate<T> match)',
      'A new list of the items that pass the test.',
      (list: List, matches: Test) => new List(findAll(list, matches)),
    ),
    method(
      'int FindIndex(Predicate<T> match)',
      'The position of the first item that passes the test, or -1.',
      findIndex,
    ),
    method(
      'int FindIndex(int startIndex, Predicate<T> match)',
      'The position of the first item from `startIndex` on that passes the test, or -1.',
      (list: List, start: number, matches: Test) => findFrom(list, matches, start),
    ),
    method(
      'int FindLastIndex(Predicate<T> match)',
      'The position of the last item that passes the test, or -1.',
      findLastIndex,
    ),
    method(
      'int BinarySearch(T item, IComparer<T>? comparer = null)',
      "The item's position in a sorted list. If it is missing, `~` of the result is where it would go.",
      perSite((site) => (list: List, item: Value, rule: OrderRule | null) => {
        return binarySearch(list.items, item, rule?.compare ?? comparerOf(site.typeArgument('T')));
      }),
    ),
    ...rangeSearchMembers(
      (name) => `int ${name}(`,
      (list: List) => list.items,
      findFrom,
    ),
  ];
}

function changeMembers(): MemberDeclaration[] {
  return [
    method('void Add(T item)', 'Adds an item at the end.', (list: List, item: Value) => list.add(item)),
    method('void AddRange(IEnumerable<T> collection)', 'Adds several items at the end.', (list: List, items: Items) => {
      const added = gather(items);
      list.insertAll(list.count, added);
    }),
    method(
      'void Insert(int index, T item)',
      'Puts an item at a position, moving the later ones along.',
      (list: List, index: number, item: Value) => list.insert(index, item),
    ),
    method(
      'void InsertRange(int index, IEnumerable<T> collection)',
      'Puts several items at a position, moving the later ones along.',
      (list: List, index: number, items: Items) => {
        requirePosition('index', index, list.count);
        list.insertAll(index, gather(items));
      },
    ),
    removeMember(),
    method('void RemoveAt(int index)', 'Removes the item at a position.', (list: List, index: number) =>
      list.removeAt(index),
    ),
    method(
      'void RemoveRange(int index, int count)',
      'Removes several items from a position on.',
      (list: List, index: number, count: number) => {
        requireRange(index, count, list.count);
        list.removeRange(index, count);
      },
    ),
    method(
      'int RemoveAll(Predicate<T> match)',
      'Removes every item that passes the test, and tells how many.',
      (list: List, matches: Test) => {
        const kept = findAll(list, (item) => !matches(item));
        const removed = list.count - kept.length;
        if (removed > 0) list.replaceAll(kept);
        return removed;
      },
    ),
    clearMember(),
  ];
}

export function copyRange(list: List, index: number, count: number): Value[] {
  requireRange(index, count, list.count);
  chargeCopy(count);
  return list.items.slice(index, index + count);
}

/** Works on a copy, so that a comparer that throws or changes the list cannot lose an item. */
function rearrange(list: List, index: number, count: number, arrange: (items: Value[]) => void): void {
  const { version } = list;
  const part = copyRange(list, index, count);
  arrange(part);
  if (list.version !== version) failModified();
  part.forEach((item, offset) => (list.items[index + offset] = item));
  list.version++;
}

function sort(list: List, compare: Comparer, index = 0, count = list.count): void {
  rearrange(list, index, count, (items) => sortItems(items, compare));
}

function orderMembers(): MemberDeclaration[] {
  const reverse = (list: List, index = 0, count = list.count): void => {
    rearrange(list, index, count, (items) => items.reverse());
  };
  const sortByRule = perSite((site) => (list: List, rule?: OrderRule | null) => {
    sort(list, rule?.compare ?? comparerOf(site.typeArgument('T')));
  });
  return [
    method('void Sort()', 'Puts the items in order, lowest first.', sortByRule),
    method(
      'void Sort(IComparer<T>? comparer)',
      'Puts the items in order by a rule, such as a `StringComparer`.',
      sortByRule,
    ),
    method('void Sort(Comparison<T> comparison)', 'Puts the items in order by a function that compares two.', sort),
    method(
      'void Sort(int index, int count, IComparer<T>? comparer)',
      'Puts a range of the items in order.',
      perSite((site) => (list: List, index: number, count: number, rule: OrderRule | null) => {
        sort(list, rule?.compare ?? comparerOf(site.typeArgument('T')), index, count);
      }),
    ),
    method('void Reverse()', 'Turns the order around.', reverse),
    method('void Reverse(int index, int count)', 'Turns the order of a range around.', reverse),
  ];
}

function copyMembers(): MemberDeclaration[] {
  const getRange = (list: List, index: number, count: number): List => new List(copyRange(list, index, count));
  return [
    method('T[] ToArray()', 'The items as a new array.', (list: List) => gather(list.items)),
    method('List<T> GetRange(int index, int count)', 'A new list of some items, from a position on.', getRange),
    method('List<T> Slice(int start, int length)', 'The same as `GetRange`.', getRange),
    method(
      'List<TOutput> ConvertAll<TOutput>(Func<T, TOutput> converter)',
      'A new list of what the function makes of each item.',
      (list: List, convert: (item: Value) => Value) => {
        const converted = gather(list.items).map((item) => {
          meter.tick();
          return convert(item);
        });
        return new List(converted);
      },
    ),
    copyToMember(),
    method(
      'void CopyTo(int index, T[] array, int arrayIndex, int count)',
      'Copies a range of the items into an array.',
      perSite((site) => (list: List, index: number, target: Value[], start: number, count: number) => {
        const part = copyRange(list, index, count);
        requireAllFit(site.typeArgument('T'), target, part);
        copyInto(part, target, start);
      }),
    ),
  ];
}

export function listMembers(): MemberDeclaration[] {
  return [
    construct('()', 'An empty list.', () => new List()),
    construct('(int capacity)', 'An empty list. The capacity sets no limit.', (capacity: number) => {
      requireCapacity(capacity);
      return Object.assign(new List(), { capacity });
    }),
    construct('(IEnumerable<T> collection)', 'A list of these items.', (items: Items) => new List(gather(items))),
    countMember(),
    indexer(
      'T this[int index]',
      'The item at a position, counted from 0.',
      (list: List, index: number) => list.at(index),
      (list: List, index: number, item: Value) => list.setAt(index, item),
    ),
    method(
      'void ForEach(Action<T> action)',
      'Calls a function with each item.',
      (list: List, action: (item: Value) => void) => {
        for (const item of list) {
          meter.tick();
          action(item);
        }
      },
    ),
    ...capacityMembers(),
    ...changeMembers(),
    ...searchMembers(),
    ...orderMembers(),
    ...copyMembers(),
  ];
}
