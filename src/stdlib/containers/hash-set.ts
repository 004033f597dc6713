import { meter } from '../../runtime/meter.js';
import type { Items, Ref, Value } from '../../runtime/value.js';
import { defaultOf, type Keyer, keyerOf } from '../../types/behavior.js';
import { CollectionOf, ReadOnlyCollectionOf } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { deliver } from '../numbers/try-parse.js';
import { requireCapacity } from './bounds.js';
import { clearMember, copyToMember, countMember } from './common-members.js';
import type { KeyRule } from './comparers.js';
import { GENERIC_NAMESPACE } from './container.js';
import { HashTable } from './hash-table.js';

export class HashSet extends HashTable<Value> {
  constructor(keyOf: Keyer, items: Items = []) {
    super(keyOf);
    this.addAll(items);
  }

  add(item: Value): boolean {
    const before = this.count;
    this.claimSlot(item);
    return this.count > before;
  }

  addAll(items: Items): void {
    for (const item of items) {
      meter.tick();
      this.claimSlot(item);
    }
  }

  remove(item: Value): boolean {
    return this.freeSlot(item) !== undefined;
  }

  removeWhere(matches: (item: Value) => boolean): number {
    let removed = 0;
    for (let slot = 0; slot < this.keys.length; slot++) {
      meter.tick();
      const item = this.keys[slot];
      if (item !== undefined && matches(item) && this.remove(item)) removed++;
    }
    return removed;
  }

  /** The item in the set that counts as the same, or undefined. */
  find(item: Value): Value {
    const slot = this.slotOf(item);
    return slot === undefined ? undefined : this.keys[slot];
  }

  override contains(item: Value): boolean {
    return this.has(item);
  }

  protected walk(): Iterator<Value> {
    return this.walkSlots((slot) => this.keys[slot]);
  }
}

function constructors(): MemberDeclaration[] {
  const comparer = 'IEqualityComparer<T>? comparer';
  const create = perSite((site) => {
    const ownKeyOf = keyerOf(site.typeArgument('T'));
    return (source?: Items | number, rule?: KeyRule | null) => {
      if (typeof source === 'number') requireCapacity(source);
      return new HashSet(rule?.keyOf ?? ownKeyOf, typeof source === 'number' ? [] : source);
    };
  });
  return [
    construct('()', 'An empty set.', create),
    construct(`(int capacity, ${comparer} = null)`, 'An empty set. The capacity sets no limit.', create),
    construct(`(IEnumerable<T> collection, ${comparer} = null)`, 'A set of these items, without repeats.', create),
    construct(
      `(${comparer})`,
      'An empty set with its own rule for what is the same, such as `StringComparer.OrdinalIgnoreCase`.',
      perSite((site) => (rule: KeyRule | null) => new HashSet(rule?.keyOf ?? keyerOf(site.typeArgument('T')))),
    ),
  ];
}

function change(name: string, doc: string, apply: (set: HashSet, other: HashSet) => void): MemberDeclaration {
  return method(`void ${name}(IEnumerable<T> other)`, doc, (set: HashSet, other: Items) => {
    apply(set, new HashSet(set.keyOf, other));
  });
}

/** A question that the numbers of shared items, and of items that only one side has, can answer. */
type Question = (counts: { shared: number; onlyHere: number; onlyThere: number }) => boolean;

function question(name: string, doc: string, answer: Question): MemberDeclaration {
  return method(`bool ${name}(IEnumerable<T> other)`, doc, (set: HashSet, items: Items) => {
    const other = new HashSet(set.keyOf, items);
    const shared = other.removeWhere((item) => set.has(item));
    return answer({ shared, onlyHere: set.count - shared, onlyThere: other.count });
  });
}

function setOperations(): MemberDeclaration[] {
  return [
    change('UnionWith', 'Adds all the other items.', (set, other) => set.addAll(other)),
    change('IntersectWith', 'Keeps only the items that are also among the others.', (set, other) => {
      set.removeWhere((item) => !other.has(item));
    }),
    change('ExceptWith', 'Removes all the other items.', (set, other) => {
      other.removeWhere((item) => set.remove(item));
    }),
    change('SymmetricExceptWith', 'Keeps the items that only one of the two has.', (set, other) => {
      const shared = new HashSet(set.keyOf);
      other.removeWhere((item) => set.has(item) && shared.add(item));
      set.addAll(other);
      set.removeWhere((item) => shared.has(item));
    }),
    question('Overlaps', 'Whether the two share an item.', ({ shared }) => shared > 0),
    question(
      'SetEquals',
      'Whether the two have the same items.',
      ({ onlyHere, onlyThere }) => onlyHere + onlyThere === 0,
    ),
    question('IsSubsetOf', 'Whether all its items are among the others.', ({ onlyHere }) => onlyHere === 0),
    question('IsSupersetOf', 'Whether it holds all the others.', ({ onlyThere }) => onlyThere === 0),
    question('IsProperSubsetOf', 'Whether the others have all its items, and more.', ({ onlyHere, onlyThere }) => {
      return onlyHere === 0 && onlyThere > 0;
    }),
    question('IsProperSupersetOf', 'Whether it holds all the others, and more.', ({ onlyHere, onlyThere }) => {
      return onlyThere === 0 && onlyHere > 0;
    }),
  ];
}

function addMember(): MemberDeclaration {
  return method('bool Add(T item)', 'Adds the item, and tells whether it was new.', (set: HashSet, item: Value) =>
    set.add(item),
  );
}

export const SetInterfaceOf = defineGeneric('interface', 'ISet', ['T'], {
  doc: 'Items without repeats, as in a `HashSet`.',
  namespace: GENERIC_NAMESPACE,
  supertypes: (item) => [CollectionOf.of(item)],
  members: () => [addMember(), ...setOperations()],
});

export const HashSetOf = defineGeneric('class', 'HashSet', ['T'], {
  doc: 'Items without repeats, quick to search.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: HashSet,
  supertypes: (item) => [SetInterfaceOf.of(item), ReadOnlyCollectionOf.of(item)],
  members: () => [
    ...constructors(),
    countMember(),
    addMember(),
    method('bool Remove(T item)', 'Removes the item, and tells whether it was there.', (set: HashSet, item: Value) => {
      return set.remove(item);
    }),
    method('bool Contains(T item)', 'Whether it holds the item.', (set: HashSet, item: Value) => set.has(item)),
    method(
      'int RemoveWhere(Predicate<T> match)',
      'Removes every item that passes the test, and tells how many.',
      (set: HashSet, matches: (item: Value) => boolean) => set.removeWhere(matches),
    ),
    method(
      'bool TryGetValue(T equalValue, out T actualValue)',
      'Finds the item that counts as the same, as it was first added.',
      perSite((site) => (set: HashSet, item: Value, actual: Ref) => {
        return deliver(actual, set.find(item), defaultOf(site.typeArgument('T')));
      }),
    ),
    clearMember(),
    copyToMember(),
    ...setOperations(),
  ],
});
