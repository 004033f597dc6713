// An introsort with .NET's pivots and thresholds, so that level items end up where .NET puts them.
import { ScriptException } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import type { Comparer } from '../../types/behavior.js';
import { weightOf } from './container.js';

const LONGEST_BY_INSERTION = 16;

class Sorter {
  constructor(
    readonly items: Value[],
    readonly comparer: Comparer,
  ) {}

  sort(first: number, last: number, splitsLeft: number): void {
    const size = last - first + 1;
    if (size === 2) this.#order(first, last);
    else if (size === 3) this.#orderThree(first, first + 1, last);
    else if (size <= LONGEST_BY_INSERTION) this.#sortByInsertion(first, last);
    else if (splitsLeft === 0) this.#sortByMerging(first, last);
    else {
      const pivot = this.#split(first, last);
      this.sort(pivot + 1, last, splitsLeft - 1);
      this.sort(first, pivot - 1, splitsLeft - 1);
    }
  }

  #compare(a: Value, b: Value): number {
    meter.tick(weightOf(a));
    return this.comparer(a, b);
  }

  #swap(a: number, b: number): void {
    const held = this.items[a];
    this.items[a] = this.items[b];
    this.items[b] = held;
  }

  #order(a: number, b: number): void {
    if (this.#compare(this.items[a], this.items[b]) > 0) this.#swap(a, b);
  }

  #orderThree(a: number, b: number, c: number): void {
    this.#order(a, b);
    this.#order(a, c);
    this.#order(b, c);
  }

  #sortByInsertion(first: number, last: number): void {
    const { items } = this;
    for (let next = first + 1; next <= last; next++) {
      const item = items[next];
      let place = next;
      for (; place > first && this.#compare(item, items[place - 1]) < 0; place--) items[place] = items[place - 1];
      items[place] = item;
    }
  }

  /** For a part whose pivots keep turning out badly. */
  #sortByMerging(first: number, last: number): void {
    const sorted = this.items.slice(first, last + 1).sort((a, b) => this.#compare(a, b));
    sorted.forEach((item, offset) => (this.items[first + offset] = item));
  }

  /** Parts the items around the median of three, and gives its place. A comparer may contradict itself. */
  #split(first: number, last: number): number {
    const { items } = this;
    const middle = first + ((last - first) >> 1);
    this.#orderThree(first, middle, last);
    const pivot = items[middle];
    const parked = last - 1;
    this.#swap(middle, parked);
    let left = first;
    let right = parked;
    for (;;) {
      do left++;
      while (left < parked && this.#compare(items[left], pivot) < 0);
      do right--;
      while (right > first && this.#compare(pivot, items[right]) < 0);
      if (left >= right) break;
      this.#swap(left, right);
    }
    this.#swap(left, parked);
    return left;
  }
}

/** Sorts in place. The comparer must not be able to reach the array. */
export function sortItems(items: Value[], comparer: Comparer): void {
  const splits = 2 * (32 - Math.clz32(items.length));
  try {
    new Sorter(items, comparer).sort(0, items.length - 1, splits);
  } catch (cause) {
    if (!(cause instanceof ScriptException)) throw cause;
    const exception = new ScriptException('InvalidOperationException', 'Failed to compare two elements in the array.');
    exception.inner = cause;
    exception.hint = cause.message;
    throw exception;
  }
}

/** The position of a match in sorted items, or the complement of the position where it would go. */
export function binarySearch(
  items: readonly Value[],
  sought: Value,
  comparer: Comparer,
  start = 0,
  count = items.length,
): number {
  let low = start;
  let high = start + count - 1;
  while (low <= high) {
    meter.tick(weightOf(sought));
    const middle = (low + high) >> 1;
    const order = comparer(items[middle], sought);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return ~low;
}
