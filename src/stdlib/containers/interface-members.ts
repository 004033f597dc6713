// The members of the core interfaces, which serve arrays and containers alike.
// They also serve an embedder's class, of which all that is known is that it can be walked.
import { fail } from '../../runtime/failures.js';
import type { Items, Value } from '../../runtime/value.js';
import { requireAllFit } from '../../types/array-fit.js';
import { indexer, type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { requireIndex } from './bounds.js';
import { copyToMember, searching } from './common-members.js';
import { Collection, Container, gather, Listing, positionIn } from './container.js';
import { List } from './list.js';
import { RingBuffer } from './ring-buffer.js';

const asArray = (items: Items): Value[] => (Array.isArray(items) ? items : gather(items));

function failFixedSize(): never {
  return fail(
    'NotSupportedException',
    'Collection was of a fixed size.',
    'An array cannot grow or shrink. Use a List.',
  );
}

const asCollection = (items: Items): Collection => (items instanceof Collection ? items : failFixedSize());

export function asList(items: Items): List | Listing {
  return items instanceof List || items instanceof Listing ? items : failFixedSize();
}

export const countOf = (items: Items): number => (items instanceof Container ? items.count : asArray(items).length);

export const isReadOnly = (items: Items): boolean => !(items instanceof Collection) || items.isReadOnly;

export function itemAt(items: Items, index: number): Value {
  if (items instanceof List || items instanceof Listing || items instanceof RingBuffer) return items.at(index);
  const array = asArray(items);
  requireIndex(index, array.length);
  return array[index];
}

const setItemAt = perSite((site) => {
  const itemType = site.typeArgument('T');
  return (items: Items, index: number, item: Value): void => {
    if (!Array.isArray(items)) return asList(items).setAt(index, item);
    requireIndex(index, items.length);
    requireAllFit(itemType, items, [item]);
    items[index] = item;
  };
});

export function readOnlyCollectionMembers(): MemberDeclaration[] {
  return [property('int Count', 'The number of items.', countOf)];
}

export function readOnlyListMembers(): MemberDeclaration[] {
  return [indexer('T this[int index]', 'The item at a position, counted from 0.', itemAt)];
}

export function collectionMembers(): MemberDeclaration[] {
  return [
    ...readOnlyCollectionMembers(),
    property('bool IsReadOnly', 'Whether adding and removing throw.', isReadOnly),
    method('void Add(T item)', 'Adds an item.', (items: Items, item: Value) => void asCollection(items).add(item)),
    method(
      'bool Remove(T item)',
      'Removes the first match, and tells whether there was one.',
      searching((items: Items, item, areEqual) => asCollection(items).remove(item, areEqual)),
    ),
    method(
      'bool Contains(T item)',
      'Whether it holds the item.',
      searching((items: Items, item, areEqual) => {
        return items instanceof Container ? items.contains(item, areEqual) : positionIn(items, item, areEqual) >= 0;
      }),
    ),
    method('void Clear()', 'Removes everything.', (items: Items) => asCollection(items).clear()),
    copyToMember(),
  ];
}

export function listInterfaceMembers(): MemberDeclaration[] {
  return [
    indexer('T this[int index]', 'The item at a position, counted from 0.', itemAt, setItemAt),
    method('int IndexOf(T item)', 'The position of the first match, or -1.', searching(positionIn)),
    method(
      'void Insert(int index, T item)',
      'Puts an item at a position, moving the later ones along.',
      (items: Items, index: number, item: Value) => asList(items).insert(index, item),
    ),
    method('void RemoveAt(int index)', 'Removes the item at a position.', (items: Items, index: number) => {
      asList(items).removeAt(index);
    }),
  ];
}
