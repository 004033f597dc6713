// The immutable containers that are a row of items.
import { fail, failArgument, failOutsideArray } from '../../runtime/failures.js';
import type { Items, Ref, Test, Value } from '../../runtime/value.js';
import { type Equality, equalityOf } from '../../types/behavior.js';
import { EnumerableOf } from '../../types/core-types.js';
import { type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { defineExtensions, defineGeneric, defineStatic } from '../../types/define.js';
import type { Type, TypeDefinition } from '../../types/type.js';
import { named } from '../containers/borrowed-members.js';
import { searching } from '../containers/common-members.js';
import { failReadOnly, gather, positionIn } from '../containers/container.js';
import { readOnlyListMembers } from '../containers/interface-members.js';
import { copyRange, findAll, listMembers } from '../containers/list-members.js';
import { listSupertypes } from '../containers/list-wrappers.js';
import { List, ListOf } from '../containers/list.js';
import {
  changing,
  changingLike,
  CLOSED_COPY_DOC,
  CREATE_BUILDER_DOC,
  emptinessMembers,
  type Family,
  IMMUTABLE_NAMESPACE,
  TO_BUILDER_DOC,
} from './copying.js';

/** Reads as a `List` does, and refuses the changes that an `IList<T>` offers. */
class ClosedList extends List {
  override get isReadOnly(): boolean {
    return true;
  }

  override setAt(): never {
    return failReadOnly();
  }

  override add(): never {
    return failReadOnly();
  }

  override insert(): never {
    return failReadOnly();
  }

  override removeRange(): never {
    return failReadOnly();
  }

  override clear(): never {
    return failReadOnly();
  }
}

class ImmutableList extends ClosedList {}
class ImmutableQueue extends ClosedList {}
/** Top first. */
class ImmutableStack extends ClosedList {}

class ImmutableArray extends ClosedList {
  override at(index: number): Value {
    return index >= 0 && index < this.count ? this.items[index] : failOutsideArray('Check Length first.');
  }
}

function familyOf(name: string, Closed: typeof ClosedList): Family<List, List> {
  return {
    written: `${name}<T>`,
    copy: ({ items }) => new List(gather(items)),
    close: ({ items }) => new Closed(items),
  };
}

function creators(name: string, make: (items: Value[]) => List): MemberDeclaration[] {
  const create = (items: Items): List => make(gather(items));
  return [
    method(`static ${name}<T> Create<T>(params T[] items)`, 'One of these items.', create),
    method(`static ${name}<T> CreateRange<T>(IEnumerable<T> items)`, 'One of these items.', create),
  ];
}

function replace(list: List, old: Value, replacement: Value, areEqual: Equality): void {
  const index = positionIn(list.items, old, areEqual);
  if (index < 0) failArgument('ArgumentException', 'oldValue', 'Cannot find the old value');
  list.setAt(index, replacement);
}

function rowMembers(family: Family<List, List>, reading: string): MemberDeclaration[] {
  const mutable = listMembers();
  const removeEach = searching((list: List, items, areEqual) => {
    for (const item of items as Items) list.remove(item, areEqual);
  });
  return [
    ...emptinessMembers(family.written),
    ...readOnlyListMembers(),
    ...named(mutable, `Contains IndexOf LastIndexOf BinarySearch CopyTo ${reading}`),
    ...changingLike(family, mutable, [
      ['Add', 'with the item at the end'],
      ['AddRange', 'with the items at the end'],
      ['Insert', 'with the item put at a position'],
      ['InsertRange', 'with the items put at a position'],
      ['Remove', 'without the first match'],
      ['RemoveAt', 'without the item at a position'],
      ['RemoveRange', 'without several items from a position on'],
      ['RemoveAll', 'without the items that pass the test'],
      ['Clear', 'without items'],
      ['Sort', 'with the items in order'],
    ]),
    changing(family, 'RemoveRange(IEnumerable<T> items)', 'without the first match of each item', removeEach),
    changing(
      family,
      'SetItem(int index, T value)',
      'with another item at a position',
      (list: List, index: number, item: Value) => {
        list.setAt(index, item);
      },
    ),
    changing(
      family,
      'Replace(T oldValue, T newValue)',
      'with another item in place of the first match',
      perSite(
        (site) => (list: List, old: Value, item: Value) => replace(list, old, item, equalityOf(site.typeArgument('T'))),
      ),
    ),
  ];
}

function partMember(family: Family<List, List>, name: string): MemberDeclaration {
  return method(
    `${family.written} ${name}(int index, int count)`,
    'Some of the items, from a position on.',
    (list: List, index: number, count: number) => family.close(new List(copyRange(list, index, count))),
  );
}

function defineRow(
  name: string,
  Closed: typeof ClosedList,
  members: (family: Family<List, List>) => MemberDeclaration[],
): (Type | TypeDefinition)[] {
  const namespace = IMMUTABLE_NAMESPACE;
  const make = (items: Value[]): List => new Closed(items);
  const family = familyOf(name, Closed);
  return [
    defineGeneric('class', name, ['T'], {
      doc: 'Items in order that never change: each change gives a changed copy.',
      namespace,
      instanceOf: Closed,
      supertypes: listSupertypes,
      isReadOnly: true,
      fromItems: make,
      members: () => [...members(family), method(`${name}Builder<T> ToBuilder()`, TO_BUILDER_DOC, family.copy)],
    }),
    defineGeneric('class', `${name}Builder`, ['T'], {
      doc: `A list on its way to being an \`${name}\`.`,
      namespace,
      supertypes: (item) => [ListOf.of(item)],
      members: () => [method(`${name}<T> ToImmutable()`, CLOSED_COPY_DOC, ({ items }: List) => make(gather(items)))],
    }),
    defineExtensions(name, {
      doc: `Makes an \`${name}\`.`,
      namespace,
      members: () => [
        ...creators(name, make),
        method(
          `static ${name}Builder<T> CreateBuilder<T>(int initialCapacity = 0)`,
          CREATE_BUILDER_DOC,
          () => new List(),
        ),
        method(`static ${name}<T> To${name}<T>(this IEnumerable<T> source)`, CLOSED_COPY_DOC, (items: Items) =>
          make(gather(items)),
        ),
      ],
    }),
  ];
}

function listOwnMembers(family: Family<List, List>): MemberDeclaration[] {
  const mutable = listMembers();
  return [
    ...rowMembers(family, 'Count Exists TrueForAll Find FindLast FindIndex FindLastIndex ForEach'),
    ...changingLike(family, mutable, [['Reverse', 'with the order turned around']]),
    changing(family, 'FindAll(Predicate<T> match)', 'of the items that pass the test', (list: List, matches: Test) => {
      list.replaceAll(findAll(list, matches));
    }),
    partMember(family, 'GetRange'),
  ];
}

function arrayOwnMembers(family: Family<List, List>): MemberDeclaration[] {
  return [
    ...rowMembers(family, ''),
    property('int Length', 'The number of items.', (list: List) => list.count),
    property('bool IsDefaultOrEmpty', 'Whether it has no items.', (list: List) => list.count === 0),
    partMember(family, 'Slice'),
  ];
}

interface LineWords {
  readonly name: string;
  readonly noun: string;
  readonly add: string;
  readonly take: string;
}

/** A queue or a stack: items leave at the start of the row. */
function defineLine({ name, noun, add, take }: LineWords, Closed: typeof ClosedList): [TypeDefinition, Type] {
  const isStack = Closed === ImmutableStack;
  const make = (items: Value[]): List => new Closed(isStack ? items.reverse() : items);
  const next = ({ items }: List): Value => {
    return items.length > 0
      ? items[0]
      : fail(
          'InvalidOperationException',
          'This operation does not apply to an empty instance.',
          'Check IsEmpty first.',
        );
  };
  const takeNext = (list: List, taken?: Ref): void => {
    const item = next(list);
    if (taken) taken.value = item;
    list.removeAt(0);
  };
  const family = familyOf(name, Closed);
  const namespace = IMMUTABLE_NAMESPACE;
  return [
    defineGeneric('class', name, ['T'], {
      doc: `A ${noun} that never changes: each change gives a changed copy.`,
      namespace,
      instanceOf: Closed,
      supertypes: (item) => [EnumerableOf.of(item)],
      fromItems: make,
      members: () => [
        ...emptinessMembers(family.written),
        method('T Peek()', 'The item that is next to leave. Throws if there is none.', next),
        changing(family, `${add}(T value)`, 'with one more item', (list: List, item: Value) =>
          list.insert(isStack ? 0 : list.count, item),
        ),
        changing(family, `${take}()`, 'without the item that is next to leave', takeNext),
        changing(
          family,
          `${take}(out T value)`,
          'without the item that is next to leave, which it hands over',
          takeNext,
        ),
        changing(family, 'Clear()', 'without items', (list: List) => list.clear()),
      ],
    }),
    defineStatic(name, { doc: `Makes an \`${name}\`.`, namespace, members: () => creators(name, make) }),
  ];
}

const STACK_TYPES = defineLine({ name: 'ImmutableStack', noun: 'stack', add: 'Push', take: 'Pop' }, ImmutableStack);

export const [ImmutableStackOf] = STACK_TYPES;

export const IMMUTABLE_LIST_TYPES = [
  ...defineRow('ImmutableList', ImmutableList, listOwnMembers),
  ...defineRow('ImmutableArray', ImmutableArray, arrayOwnMembers),
  ...defineLine({ name: 'ImmutableQueue', noun: 'queue', add: 'Enqueue', take: 'Dequeue' }, ImmutableQueue),
  ...STACK_TYPES,
];
