import type { Value } from '../../runtime/value.js';
import { comparerOf, equalityOf, keyerOf } from '../../types/behavior.js';
import { type CallSite, construct, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { nameOf } from '../../types/member-table.js';
import { requireCapacity, requirePosition } from './bounds.js';
import { keyRuleMember, orderRuleMember, roomMembers } from './common-members.js';
import type { OrderRule } from './comparers.js';
import { GENERIC_NAMESPACE, positionIn } from './container.js';
import {
  classMembers,
  dictionarySupertypes,
  failDuplicate,
  hashedConstructors,
  KEY_AND_VALUE,
  KEY_RULES,
  sortedConstructors,
  viewMembers,
} from './dictionary-types.js';
import { setAll } from './dictionary.js';
import { type ListedDictionary, OrderedDictionary, SortedDictionary } from './listed-dictionary.js';

class SortedList extends SortedDictionary {}

function positionMembers(indexOfKey: string): MemberDeclaration[] {
  const others = classMembers().filter((member) => !['Keys', 'Values'].includes(nameOf(member)));
  return [
    ...others,
    ...viewMembers('IList'),
    ...roomMembers(),
    method(`int ${indexOfKey}(TKey key)`, "The key's position, or -1.", (listed: ListedDictionary, key: Value) => {
      return listed.get(key) === undefined ? -1 : listed.positionOf(key);
    }),
    method(
      'void RemoveAt(int index)',
      'Removes the entry at a position.',
      (listed: ListedDictionary, index: number) => {
        listed.take(listed.keyAt(index));
      },
    ),
  ];
}

function setValueAt(listed: ListedDictionary, index: number, value: Value): void {
  listed.set(listed.keyAt(index), value);
}

export const SortedListOf = defineGeneric('class', 'SortedList', KEY_AND_VALUE, {
  doc: 'A dictionary that keeps its keys in order, and can also be read by position.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: SortedList,
  supertypes: dictionarySupertypes,
  fromItems: (pairs, { typeArguments: [key] }) => setAll(new SortedList(comparerOf(key)), pairs),
  members: () => [
    ...sortedConstructors(SortedList),
    construct(
      `(int capacity, ${KEY_RULES.order} = null)`,
      'An empty one. The capacity sets no limit.',
      perSite((site) => (capacity: number, rule: OrderRule | null) => {
        requireCapacity(capacity);
        return new SortedList(rule?.compare ?? comparerOf(site.typeArgument('TKey')));
      }),
    ),
    ...positionMembers('IndexOfKey'),
    orderRuleMember('TKey'),
    method(
      'int IndexOfValue(TValue value)',
      'The position of the first entry with this value, or -1.',
      perSite((site) => (list: SortedList, value: Value) => {
        return positionIn(list.valueView(), value, equalityOf(site.typeArgument('TValue')));
      }),
    ),
    method('TKey GetKeyAtIndex(int index)', 'The key at a position.', (list: SortedList, index: number) =>
      list.keyAt(index),
    ),
    method('TValue GetValueAtIndex(int index)', 'The value at a position.', (list: SortedList, index: number) => {
      return list.valueAt(index);
    }),
    method('void SetValueAtIndex(int index, TValue value)', 'Replaces the value at a position.', setValueAt),
  ],
});

function insert(site: CallSite, ordered: OrderedDictionary, index: number, key: Value, value: Value): void {
  requirePosition('index', index, ordered.count);
  if (!ordered.tryAdd(key, value)) failDuplicate(site, key);
  ordered.moveLastTo(index);
}

function replaceAt(site: CallSite, ordered: OrderedDictionary, index: number, key: Value, value: Value): void {
  const old = ordered.keyAt(index);
  if (ordered.get(key) !== undefined && ordered.positionOf(key) !== index) failDuplicate(site, key);
  ordered.take(old);
  insert(site, ordered, index, key, value);
}

export const OrderedDictionaryOf = defineGeneric('class', 'OrderedDictionary', KEY_AND_VALUE, {
  doc: 'A dictionary that keeps its entries in the order given, and can also be read by position.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: OrderedDictionary,
  supertypes: dictionarySupertypes,
  fromItems: (pairs, { typeArguments: [key] }) => setAll(new OrderedDictionary(keyerOf(key)), pairs),
  members: () => [
    ...hashedConstructors(OrderedDictionary),
    ...positionMembers('IndexOf'),
    keyRuleMember('TKey'),
    method(
      'KeyValuePair<TKey, TValue> GetAt(int index)',
      'The entry at a position.',
      (ordered: OrderedDictionary, index: number) => {
        return [ordered.keyAt(index), ordered.valueAt(index)];
      },
    ),
    method('void SetAt(int index, TValue value)', 'Replaces the value at a position.', setValueAt),
    method(
      'void SetAt(int index, TKey key, TValue value)',
      'Replaces the entry at a position.',
      perSite((site) => replaceAt.bind(undefined, site)),
    ),
    method(
      'void Insert(int index, TKey key, TValue value)',
      'Puts a new entry at a position, moving the later ones along.',
      perSite((site) => insert.bind(undefined, site)),
    ),
  ],
});
