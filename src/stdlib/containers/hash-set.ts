import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import { type Keyer, keyerOf } from '../../types/behavior.js';
import { CollectionOf, ReadOnlyCollectionOf } from '../../types/core-types.js';
import { construct, type MemberDeclaration, perSite } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { requireCapacity } from './bounds.js';
import { keyRuleMember, roomMembers } from './common-members.js';
import type { KeyRule } from './comparers.js';
import { GENERIC_NAMESPACE } from './container.js';
import { HashTable } from './hash-table.js';
import { addAll, type ItemSet, setChanges, setMembers, setQuestions } from './set-members.js';

export class HashSet extends HashTable<Value> implements ItemSet {
  constructor(keyOf: Keyer, items: Items = []) {
    super(keyOf);
    addAll(this, items);
  }

  add(item: Value): boolean {
    const before = this.count;
    this.claimSlot(item);
    return this.count > before;
  }

  like(items: Items): HashSet {
    return new HashSet(this.keyOf, items);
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

export const SetInterfaceOf = defineGeneric('interface', 'ISet', ['T'], {
  doc: 'Items without repeats, as in a `HashSet`.',
  namespace: GENERIC_NAMESPACE,
  supertypes: (item) => [CollectionOf.of(item)],
  members: () => [...setChanges(), ...setQuestions()],
});

export const ReadOnlySetOf = defineGeneric('interface', 'IReadOnlySet', ['T'], {
  doc: 'Items without repeats, which can be searched and compared with others.',
  namespace: GENERIC_NAMESPACE,
  supertypes: (item) => [ReadOnlyCollectionOf.of(item)],
  isExtensible: true,
  members: setQuestions,
});

export const setSupertypes = (item: Type): Type[] => [SetInterfaceOf.of(item), ReadOnlySetOf.of(item)];

export const HashSetOf = defineGeneric('class', 'HashSet', ['T'], {
  doc: 'Items without repeats, quick to search.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: HashSet,
  isExtensible: true,
  supertypes: setSupertypes,
  fromItems: (items, { typeArguments: [item] }) => new HashSet(keyerOf(item), items),
  members: () => [...constructors(), ...setMembers(), keyRuleMember('T'), ...roomMembers()],
});
