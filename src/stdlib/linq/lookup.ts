import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import type { Keyer } from '../../types/behavior.js';
import { EnumerableOf } from '../../types/core-types.js';
import { indexer, method, property } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { KeyMap } from '../../types/keys.js';
import { weightOf } from '../containers/container.js';
import { arrayCursor, each, exhausted, type Selector, Sequence } from './sequence.js';

const BYTES_PER_GROUP = 200;

export class Grouping extends Sequence {
  constructor(
    readonly key: Value,
    readonly items: Value[] = [],
  ) {
    super(() => arrayCursor(items));
  }
}

/** Groups, in the order in which their keys first came. Null is a key like any other. */
export class Lookup implements Iterable<Grouping> {
  readonly #groups = new KeyMap<Grouping>();

  constructor(
    readonly keyOf: Keyer,
    source: Items,
    selectKey: Selector,
    selectElement?: Selector,
  ) {
    each(source, (item) => {
      const { items } = this.#groupFor(selectKey(item));
      meter.allocateItems(items.length + 1, 1);
      items.push(selectElement ? selectElement(item) : item);
    });
  }

  get count(): number {
    return this.#groups.size;
  }

  find(key: Value): Grouping | undefined {
    meter.tick(weightOf(key));
    return this.#groups.get(this.keyOf(key));
  }

  itemsOf(key: Value): Items {
    return this.find(key) ?? new Sequence(() => exhausted);
  }

  [Symbol.iterator](): Iterator<Grouping> {
    return this.#groups.values();
  }

  #groupFor(key: Value): Grouping {
    const known = this.find(key);
    if (known) return known;
    meter.allocateItems(this.count + 1, 1, BYTES_PER_GROUP);
    const group = new Grouping(key);
    this.#groups.add(this.keyOf(key), group);
    return group;
  }
}

export const GroupingOf = defineGeneric('interface', 'IGrouping', ['out TKey', 'out TElement'], {
  doc: 'Items that share a key, as `GroupBy` gives them.',
  namespace: 'System.Linq',
  supertypes: (_key, element) => [EnumerableOf.of(element)],
  members: () => [property('TKey Key', 'What the items share.', (group: Grouping) => group.key)],
});

export const LookupOf = defineGeneric('interface', 'ILookup', ['TKey', 'TElement'], {
  doc: 'Groups of items, each found by its key.',
  namespace: 'System.Linq',
  supertypes: (key, element) => [EnumerableOf.of(GroupingOf.of(key, element))],
  members: () => [
    property('int Count', 'The number of keys.', (lookup: Lookup) => lookup.count),
    indexer(
      'IEnumerable<TElement> this[TKey key]',
      "The key's items: none if the key is missing.",
      (lookup: Lookup, key: Value) => lookup.itemsOf(key),
    ),
    method('bool Contains(TKey key)', 'Whether it has the key.', (lookup: Lookup, key: Value) => {
      return lookup.find(key) !== undefined;
    }),
  ],
});
