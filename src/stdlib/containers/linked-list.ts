import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import type { Equality } from '../../types/behavior.js';
import { CollectionOf, ReadOnlyCollectionOf } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { clearMember, containsMember, copyToMember, countMember, removeMember, searching } from './common-members.js';
import { Collection, gather, GENERIC_NAMESPACE, weightOf } from './container.js';

const BYTES_PER_NODE = 56;

class Link {
  list: LinkedList | null = null;
  previous: Link | null = null;
  next: Link | null = null;

  constructor(public value: Value) {}
}

class LinkedList extends Collection {
  first: Link | null = null;
  last: Link | null = null;
  #count = 0;

  constructor(items: Items = []) {
    super();
    for (const item of gather(items)) this.add(item);
  }

  get count(): number {
    return this.#count;
  }

  override get modifiedMessage(): string {
    return 'Collection was modified after the enumerator was instantiated.';
  }

  /** Puts it first if there is no `previous`. */
  attach(link: Link, previous: Link | null): Link {
    if (link.list) fail('InvalidOperationException', 'The LinkedList node already belongs to a LinkedList.');
    meter.allocateItems(this.#count + 1, 1, BYTES_PER_NODE);
    const next = previous ? previous.next : this.first;
    this.#join(previous, link);
    this.#join(link, next);
    link.list = this;
    this.#count++;
    this.version++;
    return link;
  }

  detach(link: Link): void {
    this.#join(link.previous, link.next);
    link.list = link.previous = link.next = null;
    this.#count--;
    this.version++;
  }

  own(link: Link): Link {
    if (link.list === this) return link;
    return fail('InvalidOperationException', 'The LinkedList node does not belong to current LinkedList.');
  }

  find(sought: Value, areEqual: Equality, way: 'next' | 'previous' = 'next'): Link | null {
    for (let link = way === 'next' ? this.first : this.last; link; link = link[way]) {
      meter.tick(weightOf(sought));
      if (areEqual(link.value, sought)) return link;
    }
    return null;
  }

  add(item: Value): void {
    this.attach(new Link(item), this.last);
  }

  remove(item: Value, areEqual: Equality): boolean {
    const link = this.find(item, areEqual);
    if (link) this.detach(link);
    return link !== null;
  }

  clear(): void {
    meter.tick(this.#count);
    while (this.first) this.detach(this.first);
    this.version++;
  }

  protected *walk(): Iterator<Value> {
    for (let link = this.first; link; link = link.next) yield link.value;
  }

  #join(before: Link | null, after: Link | null): void {
    if (before) before.next = after;
    else this.first = after;
    if (after) after.previous = before;
    else this.last = before;
  }
}

const NODE = 'LinkedListNode<T>';

export const LinkedListNodeOf = defineGeneric('class', 'LinkedListNode', ['T'], {
  doc: 'One item of a `LinkedList`, which knows its neighbours.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: Link,
  members: () => [
    construct('(T value)', 'A node that is in no list yet.', (value: Value) => new Link(value)),
    property(
      'T Value',
      'The item.',
      (link: Link) => link.value,
      (link: Link, value: Value) => (link.value = value),
    ),
    property(`${NODE} Next`, 'The node after it, or null.', (link: Link) => link.next),
    property(`${NODE} Previous`, 'The node before it, or null.', (link: Link) => link.previous),
    property('LinkedList<T> List', 'The list that it is in, or null.', (link: Link) => link.list),
  ],
});

function addAtEnd(name: string, place: string, previousIn: (list: LinkedList) => Link | null): MemberDeclaration[] {
  const attach = (list: LinkedList, link: Link): Link => list.attach(link, previousIn(list));
  return [
    method(`${NODE} ${name}(T value)`, `Adds an item at the ${place}.`, (list: LinkedList, item: Value) =>
      attach(list, new Link(item)),
    ),
    method(`void ${name}(${NODE} node)`, `Adds a node at the ${place}.`, attach),
  ];
}

function addBeside(name: string, side: string, previousFor: (neighbour: Link) => Link | null): MemberDeclaration[] {
  const attach = (list: LinkedList, neighbour: Link, link: Link): Link =>
    list.attach(link, previousFor(list.own(neighbour)));
  return [
    method(
      `${NODE} ${name}(${NODE} node, T value)`,
      `Adds an item ${side} a node.`,
      (list: LinkedList, neighbour: Link, item: Value) => attach(list, neighbour, new Link(item)),
    ),
    method(`void ${name}(${NODE} node, ${NODE} newNode)`, `Adds a node ${side} another.`, attach),
  ];
}

function removeEnd(list: LinkedList, link: Link | null): void {
  list.detach(link ?? fail('InvalidOperationException', 'The LinkedList is empty.', 'Check Count first.'));
}

export const LinkedListOf = defineGeneric('class', 'LinkedList', ['T'], {
  doc: 'Items in a chain, quick to add and remove at either end or beside a node.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: LinkedList,
  supertypes: (item) => [CollectionOf.of(item), ReadOnlyCollectionOf.of(item)],
  fromItems: (items) => new LinkedList(items),
  members: () => [
    construct('()', 'An empty list.', () => new LinkedList()),
    construct('(IEnumerable<T> collection)', 'A list of these items.', (items: Items) => new LinkedList(items)),
    countMember(),
    property(`${NODE} First`, 'The first node, or null.', (list: LinkedList) => list.first),
    property(`${NODE} Last`, 'The last node, or null.', (list: LinkedList) => list.last),
    ...addAtEnd('AddFirst', 'start', () => null),
    ...addAtEnd('AddLast', 'end', (list) => list.last),
    ...addBeside('AddBefore', 'before', (neighbour) => neighbour.previous),
    ...addBeside('AddAfter', 'after', (neighbour) => neighbour),
    method(
      `${NODE} Find(T value)`,
      'The first node with this item, or null.',
      searching((list: LinkedList, item, areEqual) => list.find(item, areEqual)),
    ),
    method(
      `${NODE} FindLast(T value)`,
      'The last node with this item, or null.',
      searching((list: LinkedList, item, areEqual) => list.find(item, areEqual, 'previous')),
    ),
    removeMember(),
    method(`void Remove(${NODE} node)`, 'Removes the node.', (list: LinkedList, link: Link) =>
      list.detach(list.own(link)),
    ),
    method('void RemoveFirst()', 'Removes the first item.', (list: LinkedList) => removeEnd(list, list.first)),
    method('void RemoveLast()', 'Removes the last item.', (list: LinkedList) => removeEnd(list, list.last)),
    containsMember(),
    clearMember(),
    copyToMember(),
  ],
});
