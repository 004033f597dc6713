import { failArgument, failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Test, Value } from '../../runtime/value.js';
import { type Comparer, comparerOf, defaultOf } from '../../types/behavior.js';
import {
  type CallSite,
  construct,
  type MemberDeclaration,
  method,
  perSite,
  property,
  type Specialized,
} from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { orderRuleMember } from './common-members.js';
import type { OrderRule } from './comparers.js';
import { Collection, gather, GENERIC_NAMESPACE, weightOf } from './container.js';
import { setSupertypes } from './hash-set.js';
import { type ItemSet, setMembers } from './set-members.js';
import { binarySearch } from './sort.js';

/** The same function for a tuple with names and without, so that stored data can tell it from a script's rule. */
export const ownOrderOf = (type: Type): Comparer => comparerOf(type.erased);

export class SortedSet extends Collection implements ItemSet {
  constructor(
    readonly compare: Comparer,
    /** In order. A view shares them with its set. */
    readonly items: Value[] = [],
  ) {
    super();
  }

  /** Where its part of `items` starts and ends. */
  protected range(): [start: number, end: number] {
    return [0, this.items.length];
  }

  /** The set whose changes stop a `foreach`. */
  protected get owner(): SortedSet {
    return this;
  }

  get count(): number {
    const [start, end] = this.range();
    return end - start;
  }

  /** Undefined outside it. */
  at(index: number): Value {
    const [start, end] = this.range();
    return index >= 0 && start + index < end ? this.items[start + index] : undefined;
  }

  /** Its place in `items`, or the complement of the place where it would go. */
  placeOf(item: Value): number {
    return binarySearch(this.items, item, this.compare);
  }

  admits(_item: Value): boolean {
    return true;
  }

  find(item: Value): Value {
    const place = this.admits(item) ? this.placeOf(item) : -1;
    return place < 0 ? undefined : this.items[place];
  }

  has(item: Value): boolean {
    return this.find(item) !== undefined;
  }

  override contains(item: Value): boolean {
    return this.has(item);
  }

  add(item: Value): boolean {
    if (!this.admits(item)) failOutOfRange('item');
    const place = this.placeOf(item);
    if (place >= 0) return false;
    meter.allocateItems(this.items.length + 1, 1);
    this.#splice(~place, 0, item);
    return true;
  }

  remove(item: Value): boolean {
    const place = this.admits(item) ? this.placeOf(item) : -1;
    if (place >= 0) this.#splice(place, 1);
    return place >= 0;
  }

  removeWhere(matches: Test): number {
    // From the end, where removing moves the fewest items.
    const doomed = gather(this).filter((item) => matches(item));
    return doomed.reverse().filter((item) => this.remove(item)).length;
  }

  clear(): void {
    const [start, end] = this.range();
    this.#splice(start, end - start);
  }

  like(items: Items): SortedSet {
    return sortedSetOf(this.compare, items);
  }

  override [Symbol.iterator](): Iterator<Value> {
    return this.owner.guard(this.walk());
  }

  reversed(): Items {
    return { [Symbol.iterator]: () => this.owner.guard(this.#walkBack()) };
  }

  between(lowest: Value, highest: Value): SortedSet {
    if (this.compare(lowest, highest) > 0) {
      failArgument('ArgumentException', 'lowerValue', 'Must be less than or equal to upperValue.');
    }
    if (!this.admits(lowest)) failOutOfRange('lowerValue');
    if (!this.admits(highest)) failOutOfRange('upperValue');
    return new View(this.owner, lowest, highest);
  }

  protected *walk(): Iterator<Value> {
    const [start, end] = this.range();
    for (let place = start; place < end; place++) yield this.items[place];
  }

  *#walkBack(): Iterator<Value> {
    const [start, end] = this.range();
    for (let place = end - 1; place >= start; place--) yield this.items[place];
  }

  #splice(place: number, removed: number, ...added: Value[]): void {
    meter.tick((this.items.length - place) >> 4);
    this.items.splice(place, removed, ...added);
    this.owner.version++;
  }
}

/** The part of a set between two values, which follows the set and can change it. */
class View extends SortedSet {
  constructor(
    readonly whole: SortedSet,
    readonly lowest: Value,
    readonly highest: Value,
  ) {
    super(whole.compare, whole.items);
  }

  protected override get owner(): SortedSet {
    return this.whole;
  }

  protected override range(): [start: number, end: number] {
    const [first, last] = [this.placeOf(this.lowest), this.placeOf(this.highest)];
    return [first < 0 ? ~first : first, last < 0 ? ~last : last + 1];
  }

  override admits(item: Value): boolean {
    return this.compare(item, this.lowest) >= 0 && this.compare(item, this.highest) <= 0;
  }
}

export function sortedSetOf(compare: Comparer, items: Items): SortedSet {
  const sorted = gather(items).sort((a, b) => {
    meter.tick(weightOf(a));
    return compare(a, b);
  });
  const distinct = sorted.filter((item, index) => index === 0 || compare(sorted[index - 1], item) !== 0);
  return new SortedSet(compare, distinct);
}

/** `setOf` finds the sorted set in what a script holds. */
export function sortedReadingMembers<Held>(setOf: (held: Held) => SortedSet): MemberDeclaration[] {
  const end = (indexIn: (set: SortedSet) => number): Specialized => {
    return perSite((site) => (held: Held) => setOf(held).at(indexIn(setOf(held))) ?? defaultOf(site.returnType));
  };
  return [
    property(
      'T Min',
      "The lowest item, or the type's default if there is none.",
      end(() => 0),
    ),
    property(
      'T Max',
      "The highest item, or the type's default if there is none.",
      end((set) => set.count - 1),
    ),
    method('IEnumerable<T> Reverse()', 'The items, highest first.', (held: Held) => setOf(held).reversed()),
  ];
}

export const SortedSetOf = defineGeneric('class', 'SortedSet', ['T'], {
  doc: 'Items without repeats, kept in order.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: SortedSet,
  supertypes: setSupertypes,
  fromItems: (items, type) => sortedSetOf(ownOrderOf(type.typeArguments[0]), items),
  members() {
    const create = (site: CallSite, rule: OrderRule | null, items: Items = []): SortedSet => {
      return sortedSetOf(rule?.compare ?? ownOrderOf(site.typeArgument('T')), items);
    };
    return [
      construct(
        '(IComparer<T>? comparer = null)',
        'An empty set, with its own order if one is given.',
        perSite((site) => (rule: OrderRule | null) => create(site, rule)),
      ),
      construct(
        '(IEnumerable<T> collection, IComparer<T>? comparer = null)',
        'A set of these items, without repeats.',
        perSite((site) => (items: Items, rule: OrderRule | null) => create(site, rule, items)),
      ),
      ...setMembers(),
      ...sortedReadingMembers((set: SortedSet) => set),
      orderRuleMember('T'),
      method(
        'SortedSet<T> GetViewBetween(T lowerValue, T upperValue)',
        'The part from one value to another, both included. It follows the set, and can change it.',
        (set: SortedSet, lowest: Value, highest: Value) => set.between(lowest, highest),
      ),
    ];
  },
});
