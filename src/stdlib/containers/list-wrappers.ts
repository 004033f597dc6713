// Lists that show another list, and follow it as it changes.
import type { Items, Value } from '../../runtime/value.js';
import type { Equality } from '../../types/behavior.js';
import { box } from '../../types/boxing.js';
import { ListInterfaceOf, ReadOnlyListOf } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { named } from './borrowed-members.js';
import { gather, Listing } from './container.js';
import {
  asList,
  collectionMembers,
  countOf,
  isReadOnly,
  itemAt,
  listInterfaceMembers,
  readOnlyListMembers,
} from './interface-members.js';
import { List } from './list.js';

export class ReadOnlyList extends Listing {
  constructor(readonly source: Items) {
    super();
  }

  get count(): number {
    return countOf(this.source);
  }

  at(index: number): Value {
    return itemAt(this.source, index);
  }

  protected walk(): Iterator<Value> {
    return this.source[Symbol.iterator]();
  }
}

class OpenList extends ReadOnlyList {
  override get isReadOnly(): boolean {
    return isReadOnly(this.source);
  }

  override setAt(index: number, item: Value): void {
    asList(this.source).setAt(index, item);
  }

  override insert(index: number, item: Value): void {
    asList(this.source).insert(index, item);
  }

  override removeAt(index: number): void {
    asList(this.source).removeAt(index);
  }

  override add(item: Value): void {
    asList(this.source).add(item);
  }

  override remove(item: Value, areEqual: Equality): boolean {
    return asList(this.source).remove(item, areEqual);
  }

  override clear(): void {
    asList(this.source).clear();
  }
}

class ObservableList extends OpenList {}

export const OBJECT_MODEL_NAMESPACE = 'System.Collections.ObjectModel';

export const listSupertypes = (item: Type): Type[] => [ListInterfaceOf.of(item), ReadOnlyListOf.of(item)];

export const ReadOnlyCollectionClassOf = defineGeneric('class', 'ReadOnlyCollection', ['T'], {
  doc: 'Shows a list, and follows it, but cannot change it.',
  namespace: OBJECT_MODEL_NAMESPACE,
  instanceOf: ReadOnlyList,
  supertypes: listSupertypes,
  isReadOnly: true,
  fromItems: (items) => new ReadOnlyList(items),
  members: () => [
    construct('(IList<T> list)', 'A view of this list.', (list: Items) => new ReadOnlyList(list)),
    property('static ReadOnlyCollection<T> Empty', 'One without items.', () => new ReadOnlyList([])),
    ...readOnlyListMembers(),
    ...named([...collectionMembers(), ...listInterfaceMembers()], 'Count Contains CopyTo IndexOf'),
  ],
});

const openMembers = (): MemberDeclaration[] => [...collectionMembers(), ...listInterfaceMembers()];

export const CollectionClassOf = defineGeneric('class', 'Collection', ['T'], {
  doc: 'Items in order, like a `List` with fewer members.',
  namespace: OBJECT_MODEL_NAMESPACE,
  instanceOf: OpenList,
  isBase: true,
  isExtensible: true,
  supertypes: listSupertypes,
  fromItems: (items, type) => box(type, new OpenList(new List(items))),
  members: () => [
    construct('()', 'An empty one.', () => new OpenList(new List())),
    construct('(IList<T> list)', 'One that keeps its items in this list.', (list: Items) => new OpenList(list)),
    ...openMembers(),
  ],
});

export const ObservableCollectionOf = defineGeneric('class', 'ObservableCollection', ['T'], {
  doc: 'A `Collection` whose items can be moved. It raises no events here.',
  namespace: OBJECT_MODEL_NAMESPACE,
  instanceOf: ObservableList,
  supertypes: (item) => [CollectionClassOf.of(item)],
  fromItems: (items) => new ObservableList(new List(items)),
  members: () => [
    construct('()', 'An empty one.', () => new ObservableList(new List())),
    construct(
      '(IEnumerable<T> collection)',
      'One of these items.',
      (items: Items) => new ObservableList(new List(gather(items))),
    ),
    method(
      'void Move(int oldIndex, int newIndex)',
      'Moves an item to another position.',
      (list: OpenList, from: number, to: number) => {
        const item = list.at(from);
        list.removeAt(from);
        list.insert(to, item);
      },
    ),
  ],
});
