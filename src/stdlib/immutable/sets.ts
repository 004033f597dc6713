// The immutable and frozen sets.
import type { Items, Value } from '../../runtime/value.js';
import { keyerOf } from '../../types/behavior.js';
import { indexer, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { defineExtensions, defineGeneric } from '../../types/define.js';
import type { Type, TypeDefinition } from '../../types/type.js';
import { requireIndex } from '../containers/bounds.js';
import type { KeyRule, OrderRule } from '../containers/comparers.js';
import { HashSet, HashSetOf, setSupertypes } from '../containers/hash-set.js';
import { type ItemSet, setMembers, setReadingMembers } from '../containers/set-members.js';
import {
  ownOrderOf,
  sortedReadingMembers,
  type SortedSet,
  sortedSetOf,
  SortedSetOf,
} from '../containers/sorted-set.js';
import {
  changingLike,
  CLOSED_COPY_DOC,
  CREATE_BUILDER_DOC,
  emptinessMembers,
  type Family,
  FROZEN_NAMESPACE,
  IMMUTABLE_NAMESPACE,
  TO_BUILDER_DOC,
} from './copying.js';
import { ReadOnlySet } from './read-only.js';

class HashOrderedSet extends HashSet {
  override like(items: Items): HashSet {
    return new HashOrderedSet(this.keyOf, items);
  }

  protected override walkSlots<Item>(itemAt: (slot: number) => Item): Iterator<Item> {
    return this.walkByNumber(itemAt);
  }
}

/** How a kind of set tells its items apart. */
interface Rule {
  readonly parameter: string;
  readonly make: (itemType: Type, items: Items, given?: never) => ItemSet;
}

const BY_HASH: Rule = {
  parameter: 'IEqualityComparer<T>? comparer',
  make: (itemType, items, given?: KeyRule) => new HashOrderedSet(given?.keyOf ?? keyerOf(itemType), items),
};

const BY_ORDER: Rule = {
  parameter: 'IComparer<T>? comparer',
  make: (itemType, items, given?: OrderRule) => sortedSetOf(given?.compare ?? ownOrderOf(itemType), items),
};

interface SetKind {
  readonly name: string;
  readonly doc: string;
  readonly namespace: string;
  readonly rule: Rule;
  /** The mutable set that serves as its builder. A frozen set has none, and no changes. */
  readonly builder?: TypeDefinition;
  readonly ownMembers?: () => MemberDeclaration[];
}

function changeMembers(family: Family<ReadOnlySet, ItemSet>): MemberDeclaration[] {
  return changingLike(family, setMembers(), [
    ['Add', 'with the item'],
    ['Remove', 'without the item'],
    ['Clear', 'without items'],
    ['UnionWith', 'with the other items too', 'Union'],
    ['IntersectWith', 'of the items that are also among the others', 'Intersect'],
    ['ExceptWith', 'without the other items', 'Except'],
    ['SymmetricExceptWith', 'of the items that only one of the two has', 'SymmetricExcept'],
  ]);
}

function defineSet({ name, doc, namespace, rule, builder, ownMembers }: SetKind): (Type | TypeDefinition)[] {
  class Closed extends ReadOnlySet {}
  const written = `${name}<T>`;
  const family: Family<ReadOnlySet, ItemSet> = {
    written,
    copy: ({ inner }) => inner.like(inner),
    close: (open) => new Closed(open),
  };
  const itemsFirst = perSite(
    (site) => (items: Items, given: never) => new Closed(rule.make(site.typeArgument('T'), items, given)),
  );
  const ruleFirst = perSite(
    (site) => (given: never, items: Items) => new Closed(rule.make(site.typeArgument('T'), items, given)),
  );
  const madeDoc = 'A set of these items.';
  const building = (open: string): MemberDeclaration[] => [
    method(`static ${written} CreateRange<T>(IEnumerable<T> items)`, madeDoc, itemsFirst),
    method(`static ${written} CreateRange<T>(${rule.parameter}, IEnumerable<T> items)`, madeDoc, ruleFirst),
    method(
      `static ${open}<T> CreateBuilder<T>(${rule.parameter} = null)`,
      CREATE_BUILDER_DOC,
      perSite((site) => (given: never) => rule.make(site.typeArgument('T'), [], given)),
    ),
    method(
      `static ${written} ToImmutable<T>(this ${open}<T> builder)`,
      CLOSED_COPY_DOC,
      (set: ItemSet) => new Closed(set.like(set)),
    ),
  ];
  return [
    defineGeneric('class', name, ['T'], {
      doc,
      namespace,
      instanceOf: Closed,
      supertypes: setSupertypes,
      isReadOnly: true,
      fromItems: (items, type) => new Closed(rule.make(type.typeArguments[0], items)),
      members: () => [
        ...emptinessMembers(written),
        ...setReadingMembers(),
        ...(builder
          ? [...changeMembers(family), method(`${builder.name}<T> ToBuilder()`, TO_BUILDER_DOC, family.copy)]
          : []),
        ...(ownMembers?.() ?? []),
      ],
    }),
    defineExtensions(name, {
      doc: `Makes the set \`${written}\`.`,
      namespace,
      members: () => [
        method(`static ${written} Create<T>(params T[] items)`, madeDoc, itemsFirst),
        method(`static ${written} Create<T>(${rule.parameter}, params T[] items)`, madeDoc, ruleFirst),
        method(
          `static ${written} To${name}<T>(this IEnumerable<T> source, ${rule.parameter} = null)`,
          CLOSED_COPY_DOC,
          itemsFirst,
        ),
        ...(builder ? building(builder.name) : []),
      ],
    }),
  ];
}

function positionMembers(): MemberDeclaration[] {
  const sortedIn = ({ inner }: ReadOnlySet): SortedSet => inner as SortedSet;
  return [
    ...sortedReadingMembers(sortedIn),
    indexer('T this[int index]', 'The item at a position, counted from 0.', (set: ReadOnlySet, index: number) => {
      requireIndex(index, set.count);
      return sortedIn(set).at(index);
    }),
    method(
      'int IndexOf(T item)',
      "The item's position. If it is missing, `~` of the result is where it would go.",
      (set: ReadOnlySet, item: Value) => sortedIn(set).placeOf(item),
    ),
  ];
}

export const IMMUTABLE_SET_TYPES = [
  ...defineSet({
    name: 'ImmutableHashSet',
    doc: 'A set that never changes: each change gives a changed copy.',
    namespace: IMMUTABLE_NAMESPACE,
    rule: BY_HASH,
    builder: HashSetOf,
  }),
  ...defineSet({
    name: 'ImmutableSortedSet',
    doc: 'A set in order that never changes: each change gives a changed copy.',
    namespace: IMMUTABLE_NAMESPACE,
    rule: BY_ORDER,
    builder: SortedSetOf,
    ownMembers: positionMembers,
  }),
  ...defineSet({
    name: 'FrozenSet',
    doc: 'A set that is made once, and only read.',
    namespace: FROZEN_NAMESPACE,
    rule: BY_HASH,
  }),
];
