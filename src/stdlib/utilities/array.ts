// The static class `Array`. What an array has itself is in ../containers/array-members.ts.
import { failArgument, failOutsideArray } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Grid, Ref, Test, Value } from '../../runtime/value.js';
import { requireAllFit } from '../../types/array-fit.js';
import { type Comparer, defaultOf, equalityOf } from '../../types/behavior.js';
import { type MemberDeclaration, method, perSite, property, type Specialized } from '../../types/declare.js';
import type { Type } from '../../types/type.js';
import { copyInto, requireCountFrom, requireNotNegative, requirePosition, requireRange } from '../containers/bounds.js';
import { chargeCopy, gather, weightOf } from '../containers/container.js';
import { ReadOnlyList } from '../containers/list-wrappers.js';
import { findLastWithin, rangeSearchMembers } from '../containers/range-searches.js';
import { binarySearch, sortItems } from '../containers/sort.js';
import { byOrder } from '../linq/declare-query.js';
import { select, where } from '../linq/projection.js';
import { each, type Selector, toArray } from '../linq/sequence.js';
import { requireNonNegative } from '../numbers/argument-checks.js';

type Search = (array: Value[], matches: Test, start?: number, count?: number) => number;

const findIndex: Search = (array, matches, start = 0, count = array.length - start) => {
  requirePosition('startIndex', start, array.length);
  requireCountFrom(start, count, array.length);
  for (let index = start; index < start + count; index++) {
    meter.tick();
    if (matches(array[index])) return index;
  }
  return -1;
};

function findingEqual(search: Search): Specialized {
  return perSite((site) => {
    const areEqual = equalityOf(site.typeArgument('T'));
    return (array: Value[], sought: Value, start?: number, count?: number) => {
      const matches: Test = (item) => {
        meter.tick(weightOf(sought) - 1);
        return areEqual(item, sought);
      };
      return search(array, matches, start, count);
    };
  });
}

function findingItem(search: Search): Specialized {
  return perSite(
    (site) => (array: Value[], matches: Test) => array[search(array, matches)] ?? defaultOf(site.returnType),
  );
}

function searchMembers(): MemberDeclaration[] {
  const indexOf = (more: string, doc: string): MemberDeclaration => {
    return method(`static int IndexOf<T>(this T[] array, T value${more})`, doc, findingEqual(findIndex));
  };
  const tested = '<T>(T[] array, Predicate<T> match)';
  return [
    indexOf('', 'The position of the first match, or -1.'),
    indexOf(', int startIndex', 'The position of the first match from `startIndex` on, or -1.'),
    indexOf(', int startIndex, int count', 'The position of the first match in a range, or -1.'),
    ...['', ', int startIndex', ', int startIndex, int count'].map((more) => {
      const doc = 'The position of the last match, or -1. A range is searched back from `startIndex`.';
      return method(`static int LastIndexOf<T>(T[] array, T value${more})`, doc, findingEqual(findLastWithin));
    }),
    method(
      `static T Find${tested}`,
      "The first item that passes the test, or the type's default.",
      findingItem(findIndex),
    ),
    method(
      `static T FindLast${tested}`,
      "The last item that passes the test, or the type's default.",
      findingItem(findLastWithin),
    ),
    method(`static int FindIndex${tested}`, 'The position of the first item that passes the test, or -1.', findIndex),
    method(
      'static int FindIndex<T>(T[] array, int startIndex, Predicate<T> match)',
      'The position of the first item from `startIndex` on that passes the test, or -1.',
      (array: Value[], start: number, matches: Test) => findIndex(array, matches, start),
    ),
    method(
      `static int FindLastIndex${tested}`,
      'The position of the last item that passes the test, or -1.',
      findLastWithin,
    ),
    method(
      `static T[] FindAll${tested}`,
      'A new array of the items that pass the test.',
      (array: Value[], matches: Test) => toArray(where(array, matches)),
    ),
    method(`static bool Exists${tested}`, 'Whether any item passes the test.', (array: Value[], matches: Test) => {
      return findIndex(array, matches) >= 0;
    }),
    method(
      `static bool TrueForAll${tested}`,
      'Whether every item passes the test.',
      (array: Value[], matches: Test) => findIndex(array, (item) => !matches(item)) < 0,
    ),
    method(
      'static int BinarySearch<T>(T[] array, T value, IComparer<T>? comparer = null)',
      "The value's position in a sorted array. If it is missing, `~` of the result is where it would go.",
      byOrder('T', (compare, array: Value[], sought: Value) => binarySearch(array, sought, compare)),
    ),
    ...rangeSearchMembers(
      (name) => `static int ${name}<T>(T[] array, `,
      (array: Value[]) => array,
      findIndex,
    ),
  ];
}

/** Works on a copy, so that a comparer that throws cannot lose an item. */
function rearrange(array: Value[], start: number, count: number, arrange: (part: Value[]) => void): void {
  requireRange(start, count, array.length);
  chargeCopy(count);
  const part = array.slice(start, start + count);
  arrange(part);
  copyInto(part, array, start);
}

function sort(compare: Comparer, array: Value[], start = 0, count = array.length): void {
  rearrange(array, start, count, (part) => sortItems(part, compare));
}

function sortByKeys(compare: Comparer, keys: Value[], items: Value[]): void {
  requireRange(0, keys.length, items.length);
  const [oldKeys, oldItems] = [gather(keys), gather(items)];
  const positions = oldKeys.map((_key, position) => position);
  sortItems(positions, (a, b) => {
    meter.tick(weightOf(oldKeys[a as number]) - 1);
    return compare(oldKeys[a as number], oldKeys[b as number]);
  });
  positions.forEach((from, to) => {
    keys[to] = oldKeys[from];
    items[to] = oldItems[from];
  });
}

function orderMembers(): MemberDeclaration[] {
  const reverse = (array: Value[], start = 0, count = array.length): void => {
    rearrange(array, start, count, (part) => part.reverse());
  };
  const comparer = 'IComparer<T>? comparer = null';
  return [
    method(`static void Sort<T>(T[] array, ${comparer})`, 'Puts the items in order, lowest first.', byOrder('T', sort)),
    method(
      `static void Sort<T>(T[] array, int index, int length, ${comparer})`,
      'Puts a range of the items in order.',
      byOrder('T', sort),
    ),
    method(
      'static void Sort<T>(T[] array, Comparison<T> comparison)',
      'Puts the items in order by a function that compares two.',
      (array: Value[], compare: Comparer) => sort(compare, array),
    ),
    method(
      `static void Sort<T, TValue>(T[] keys, TValue[] items, ${comparer})`,
      'Puts the keys in order, and moves each item along with its key.',
      byOrder('T', sortByKeys),
    ),
    method('static void Reverse<T>(T[] array)', 'Turns the order around.', reverse),
    method('static void Reverse<T>(T[] array, int index, int length)', 'Turns the order of a range around.', reverse),
  ];
}

function fill(array: Value[], value: Value, start = 0, count = array.length): void {
  requirePosition('startIndex', start, array.length);
  requireCountFrom(start, count, array.length);
  meter.tick(count >> 4);
  array.fill(value, start, start + count);
}

function clear(blank: Value, array: Value[], start = 0, count = array.length): void {
  if (start < 0 || count < 0 || start + count > array.length) failOutsideArray();
  fill(array, blank, start, count);
}

function copy(
  itemType: Type,
  source: Value[],
  start: number,
  target: Value[],
  targetStart: number,
  count: number,
): void {
  requireNonNegative('length', count);
  requireNonNegative('sourceIndex', start);
  if (start + count > source.length) {
    const message = "Source array was not long enough. Check the source index, length, and the array's lower bounds.";
    failArgument('ArgumentException', 'sourceArray', message);
  }
  const part = source.slice(start, start + count);
  requireAllFit(itemType, target, part);
  copyInto(part, target, targetStart);
}

function resize(blank: Value, variable: Ref<Value[] | null>, size: number): void {
  requireNotNegative('newSize', size);
  if (variable.value?.length === size) return;
  chargeCopy(size);
  const resized = variable.value?.slice(0, size) ?? [];
  while (resized.length < size) resized.push(blank);
  variable.value = resized;
}

/** `run` takes the default of `T` first. */
function withBlank(run: (blank: Value, ...args: never[]) => void): Specialized {
  return perSite((site) => run.bind(undefined, defaultOf(site.typeArgument('T'))));
}

function withItemType(run: (itemType: Type, ...args: never[]) => void): Specialized {
  return perSite((site) => run.bind(undefined, site.typeArgument('T')));
}

function changeMembers(): MemberDeclaration[] {
  const fillFitting = withItemType((type, array: Value[], value: Value, start?: number, count?: number) => {
    requireAllFit(type, array, [value]);
    fill(array, value, start, count);
  });
  const clearDoc = "Sets the items to the type's default: 0, false or null.";
  const clearGrid = withBlank((blank, grid: Grid, start?: number, count?: number) =>
    clear(blank, grid.items, start, count),
  );
  return [
    method('static void Fill<T>(T[] array, T value)', 'Sets every item to the value.', fillFitting),
    method(
      'static void Fill<T>(T[] array, T value, int startIndex, int count)',
      'Sets a range to the value.',
      fillFitting,
    ),
    method('static void Clear<T>(this T[] array)', clearDoc, withBlank(clear)),
    method('static void Clear<T>(T[] array, int index, int length)', clearDoc, withBlank(clear)),
    method('static void Clear<T>(T[,] array)', clearDoc, clearGrid),
    method('static void Clear<T>(T[,] array, int index, int length)', clearDoc, clearGrid),
    method(
      'static void Copy<T>(T[] sourceArray, T[] destinationArray, int length)',
      'Copies the first few items into another array.',
      withItemType((type, source: Value[], target: Value[], count: number) => copy(type, source, 0, target, 0, count)),
    ),
    method(
      'static void Copy<T>(T[] sourceArray, int sourceIndex, T[] destinationArray, int destinationIndex, int length)',
      'Copies a range of items to a position in an array, which may be the same one.',
      withItemType(copy),
    ),
    method(
      'static void Resize<T>(ref T[] array, int newSize)',
      'Puts a longer or shorter copy of the array in the variable.',
      withBlank(resize),
    ),
  ];
}

export function arrayFunctions(): MemberDeclaration[] {
  return [
    ...searchMembers(),
    ...orderMembers(),
    ...changeMembers(),
    method(
      'static ReadOnlyCollection<T> AsReadOnly<T>(T[] array)',
      'A view that cannot change it.',
      (array: Value[]) => new ReadOnlyList(array),
    ),
    property(
      'static int MaxLength',
      "The most items of an array in .NET. A script's limit is lower.",
      () => 0x7fffffc7,
    ),
    method('static T[] Empty<T>()', 'An array of no items.', () => []),
    method('static void ForEach<T>(T[] array, Action<T> action)', 'Calls a function with each item.', each),
    method(
      'static TOutput[] ConvertAll<T, TOutput>(T[] array, Func<T, TOutput> converter)',
      'A new array of what the function makes of each item.',
      (array: Value[], convert: Selector) => toArray(select(array, convert)),
    ),
  ];
}
