import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import type { Comparer } from '../../types/behavior.js';
import { EnumerableOf } from '../../types/core-types.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { chargeCopy, weightOf } from '../containers/container.js';
import { sortItems } from '../containers/sort.js';
import { byOrder, ITEM_ORDER, KEY_ORDER, KEY_SELECTOR, query } from './declare-query.js';
import { select } from './projection.js';
import { deferred, type Selector, toArray } from './sequence.js';
import { countItems, findAt, findLast, knownCountOf, Query } from './shortcuts.js';

interface Level {
  readonly selector: Selector;
  readonly compare: Comparer;
  /** 1 for rising, -1 for falling. */
  readonly direction: number;
}

type PositionOrder = (a: number, b: number) => number;

function orderByKeys(keys: Value[], { compare, direction }: Level, breakTie: PositionOrder): PositionOrder {
  return (a, b) => {
    meter.tick(weightOf(keys[a]));
    return direction * compare(keys[a], keys[b]) || breakTie(a, b);
  };
}

/** Each key is worked out once, and level items keep their order. */
function sorted(source: Items, levels: readonly Level[]): Value[] {
  const items = toArray(source);
  const keys = levels.map(({ selector }) => toArray(select(items, selector)));
  const order = levels.reduceRight<PositionOrder>(
    (breakTie, level, index) => orderByKeys(keys[index], level, breakTie),
    (a, b) => a - b,
  );
  chargeCopy(items.length);
  const positions = items.map((_item, position) => position);
  sortItems(positions, order as Comparer);
  return positions.map((position) => items[position]);
}

/** The items of its source, in another order. */
class Rearrangement extends Query {
  constructor(
    readonly source: Items,
    arrange: () => Value[],
  ) {
    super(deferred(arrange).open);
  }

  override get unordered(): Items {
    return this.source;
  }

  override knownCount(): number | undefined {
    return knownCountOf(this.source);
  }

  override count(): number {
    return countItems(this.source);
  }
}

class Ordered extends Rearrangement {
  constructor(
    source: Items,
    readonly levels: readonly Level[],
  ) {
    super(source, () => sorted(source, levels));
    chargeCopy(levels.length);
  }

  override at(index: number): Value {
    const items = toArray(this.source);
    return index < items.length ? sorted(items, this.levels)[index] : undefined;
  }
}

class Reversal extends Rearrangement {
  constructor(source: Items) {
    super(source, () => toArray(source).reverse());
  }

  override at(index: number): Value {
    return index === 0 ? findLast(this.source) : super.at(index);
  }

  override last(): Value {
    return findAt(this.source, 0);
  }
}

export const OrderedEnumerableOf = defineGeneric('interface', 'IOrderedEnumerable', ['out T'], {
  doc: 'Items in order, whose ties `ThenBy` can break.',
  namespace: 'System.Linq',
  supertypes: (item) => [EnumerableOf.of(item)],
});

function sortingMembers(suffix: string, direction: number, way: string): MemberDeclaration[] {
  const orderBy = (compare: Comparer, source: Items, selector: Selector = (item) => item): Ordered => {
    return new Ordered(source, [{ selector, compare, direction }]);
  };
  return [
    query(`IOrderedEnumerable<T> Order${suffix}<T>`, [ITEM_ORDER], `The items, ${way}.`, byOrder('T', orderBy)),
    query(
      `IOrderedEnumerable<T> OrderBy${suffix}<T, TKey>`,
      [KEY_SELECTOR, KEY_ORDER],
      `The items by a key, ${way}. Ties keep their order.`,
      byOrder('TKey', orderBy),
    ),
    method(
      `static IOrderedEnumerable<T> ThenBy${suffix}<T, TKey>(this IOrderedEnumerable<T> source, ${KEY_SELECTOR}, ${KEY_ORDER})`,
      `Breaks ties by another key, ${way}.`,
      byOrder('TKey', (compare, { source, levels }: Ordered, selector: Selector) => {
        return new Ordered(source, [...levels, { selector, compare, direction }]);
      }),
    ),
  ];
}

function shuffled(source: Items): Value[] {
  const items = toArray(source);
  for (let last = items.length - 1; last > 0; last--) {
    meter.tick();
    const other = Math.floor(meter.environment.random() * (last + 1));
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}

export function orderingMembers(): MemberDeclaration[] {
  return [
    ...sortingMembers('', 1, 'lowest first'),
    ...sortingMembers('Descending', -1, 'highest first'),
    query('IEnumerable<T> Reverse<T>', [], 'The items, last first.', (source: Items) => {
      return new Reversal(source);
    }),
    query('IEnumerable<T> Shuffle<T>', [], 'The items in a random order, a new one on each walk.', (source: Items) => {
      return new Rearrangement(source, () => shuffled(source));
    }),
  ];
}
