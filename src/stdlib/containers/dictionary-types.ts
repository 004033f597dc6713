import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Ref, Value } from '../../runtime/value.js';
import { comparerOf, defaultOf, equalityOf, formatterOf, keyerOf } from '../../types/behavior.js';
import { CollectionOf, ReadOnlyCollectionOf } from '../../types/core-types.js';
import {
  type CallSite,
  construct,
  indexer,
  type MemberDeclaration,
  method,
  perSite,
  property,
  type Specialized,
} from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { tupleOf } from '../../types/tuples.js';
import type { Traits, Type } from '../../types/type.js';
import { requireCapacity } from './bounds.js';
import { clearMember, countMember, keyRuleMember, orderRuleMember, roomMembers } from './common-members.js';
import type { KeyRule, OrderRule } from './comparers.js';
import { GENERIC_NAMESPACE } from './container.js';
import { Dictionary, type Pair, setAll } from './dictionary.js';
import { SortedDictionary } from './listed-dictionary.js';

export const KEY_AND_VALUE = ['TKey', 'TValue'];
export const KEY_RULES = { equality: 'IEqualityComparer<TKey>? comparer', order: 'IComparer<TKey>? comparer' };

export function pairTraits(type: Type): Traits<Pair> {
  const [keyType, valueType] = type.typeArguments;
  return {
    defaultValue: type.typeArguments.map(defaultOf),
    format(pair) {
      const [key, value] = [formatterOf(keyType)(pair[0]), formatterOf(valueType)(pair[1])];
      meter.allocateString(key.length + value.length + '[, ]'.length);
      return `[${key}, ${value}]`;
    },
    key: (pair) => keyerOf(tupleOf(type.typeArguments))(pair),
  };
}

export const KeyValuePairOf = defineGeneric('struct', 'KeyValuePair', KEY_AND_VALUE, {
  doc: 'One entry of a dictionary.',
  namespace: GENERIC_NAMESPACE,
  traits: pairTraits,
  members: () => [
    construct('(TKey key, TValue value)', 'A key with its value.', (key: Value, value: Value): Pair => [key, value]),
    property('TKey Key', 'The key.', (pair: Pair) => pair[0]),
    property('TValue Value', 'The value stored under the key.', (pair: Pair) => pair[1]),
    method(
      'void Deconstruct(out TKey key, out TValue value)',
      'Allows `var (key, value) = pair`.',
      (pair: Pair, key: Ref, value: Ref) => {
        [key.value, value.value] = pair;
      },
    ),
  ],
});

const keyText = (site: CallSite, key: Value): string => formatterOf(site.typeArgument('TKey'))(key);

export function failDuplicate(site: CallSite, key: Value): never {
  const message = `An item with the same key has already been added. Key: ${keyText(site, key)}`;
  return fail('ArgumentException', message, 'To add or replace, write dictionary[key] = value.');
}

const getOrFail = perSite((site) => (dictionary: Dictionary, key: Value) => {
  const value = dictionary.get(key);
  if (value !== undefined) return value;
  const message = `The given key '${keyText(site, key)}' was not present in the dictionary.`;
  return fail('KeyNotFoundException', message, 'Check ContainsKey first, or use GetValueOrDefault.');
});

/** For `bool X(TKey key, out TValue value)`. */
export function lookingUp(find: (dictionary: Dictionary, key: Value) => Value): Specialized {
  return perSite((site) => {
    const fallback = defaultOf(site.typeArgument('TValue'));
    return (dictionary: Dictionary, key: Value, result: Ref) => {
      const value = find(dictionary, key);
      result.value = value ?? fallback;
      return value !== undefined;
    };
  });
}

export function viewMembers(viewType: string): MemberDeclaration[] {
  return [
    property(`${viewType}<TKey> Keys`, 'All the keys.', (dictionary: Dictionary) => dictionary.keyView()),
    property(`${viewType}<TValue> Values`, 'All the values.', (dictionary: Dictionary) => dictionary.valueView()),
  ];
}

function readingMembers(): MemberDeclaration[] {
  return [
    ...viewMembers('ICollection'),
    method('bool ContainsKey(TKey key)', 'Whether it has the key.', (dictionary: Dictionary, key: Value) => {
      return dictionary.get(key) !== undefined;
    }),
    method(
      'bool TryGetValue(TKey key, out TValue value)',
      "Reads the key's value, and tells whether it has the key.",
      lookingUp((dictionary, key) => dictionary.get(key)),
    ),
    method(
      'TValue GetValueOrDefault(TKey key)',
      "The key's value, or its type's default (0, false or null) if the key is missing.",
      perSite((site) => {
        const fallback = defaultOf(site.typeArgument('TValue'));
        return (dictionary: Dictionary, key: Value) => dictionary.get(key) ?? fallback;
      }),
    ),
    method(
      'TValue GetValueOrDefault(TKey key, TValue defaultValue)',
      "The key's value, or the given one if the key is missing.",
      (dictionary: Dictionary, key: Value, fallback: Value) => {
        const value = dictionary.get(key);
        return value === undefined ? fallback : value;
      },
    ),
  ];
}

function changingMembers(): MemberDeclaration[] {
  const tryAdd = (dictionary: Dictionary, key: Value, value: Value): boolean => dictionary.tryAdd(key, value);
  return [
    indexer(
      'TValue this[TKey key]',
      "The key's value. Reading a missing key throws; setting one adds it.",
      getOrFail,
      (dictionary: Dictionary, key: Value, value: Value) => dictionary.set(key, value),
    ),
    method(
      'bool Add(TKey key, TValue value)',
      'Adds a new key. One that is already there gives false where the result is used, and throws where it is not.',
      perSite((site) => {
        if (site.isResultUsed) return tryAdd;
        return (dictionary: Dictionary, key: Value, value: Value) =>
          dictionary.tryAdd(key, value) || failDuplicate(site, key);
      }),
    ),
    method('bool TryAdd(TKey key, TValue value)', 'Adds the key if it is new, and tells whether it was.', tryAdd),
    method(
      'bool Remove(TKey key)',
      'Removes the key, and tells whether it was there.',
      (dictionary: Dictionary, key: Value) => dictionary.take(key) !== undefined,
    ),
    method(
      'bool Remove(TKey key, out TValue value)',
      'Removes the key, hands over its value, and tells whether it was there.',
      lookingUp((dictionary, key) => dictionary.take(key)),
    ),
  ];
}

function filled(site: CallSite, dictionary: Dictionary, pairs: Iterable<Pair> = []): Dictionary {
  for (const [key, value] of pairs) {
    meter.tick();
    if (!dictionary.tryAdd(key, value)) failDuplicate(site, key);
  }
  return dictionary;
}

export function sortedConstructors(Made: typeof SortedDictionary): MemberDeclaration[] {
  const create = (site: CallSite, rule: OrderRule | null, pairs?: Iterable<Pair>): Dictionary => {
    return filled(site, new Made(rule?.compare ?? comparerOf(site.typeArgument('TKey'))), pairs);
  };
  return [
    construct(
      `(${KEY_RULES.order} = null)`,
      'An empty one, with its own order for keys if one is given.',
      perSite((site) => (rule: OrderRule | null) => create(site, rule)),
    ),
    construct(
      `(IDictionary<TKey, TValue> dictionary, ${KEY_RULES.order} = null)`,
      'A sorted copy of another dictionary.',
      perSite((site) => (pairs: Iterable<Pair>, rule: OrderRule | null) => create(site, rule, pairs)),
    ),
  ];
}

export function hashedConstructors(Made: typeof Dictionary): MemberDeclaration[] {
  const create = (site: CallSite, rule: KeyRule | null, pairs?: Iterable<Pair>): Dictionary => {
    return filled(site, new Made(rule?.keyOf ?? keyerOf(site.typeArgument('TKey'))), pairs);
  };
  const comparer = KEY_RULES.equality;
  return [
    construct(
      '()',
      'An empty dictionary.',
      perSite((site) => () => create(site, null)),
    ),
    construct(
      `(${comparer})`,
      'An empty dictionary with its own rule for keys, such as `StringComparer.OrdinalIgnoreCase`.',
      perSite((site) => (rule: KeyRule | null) => create(site, rule)),
    ),
    construct(
      `(int capacity, ${comparer} = null)`,
      'An empty dictionary. The capacity sets no limit.',
      perSite((site) => (capacity: number, rule: KeyRule | null) => {
        requireCapacity(capacity);
        return create(site, rule);
      }),
    ),
    construct(
      `(IEnumerable<KeyValuePair<TKey, TValue>> collection, ${comparer} = null)`,
      'A copy of another dictionary, or one made of these entries.',
      perSite((site) => (pairs: Iterable<Pair>, rule: KeyRule | null) => create(site, rule, pairs)),
    ),
  ];
}

export function classMembers(): MemberDeclaration[] {
  return [
    countMember('The number of keys.'),
    ...readingMembers(),
    ...changingMembers(),
    method(
      'bool ContainsValue(TValue value)',
      'Whether any key has this value.',
      perSite((site) => {
        const areEqual = equalityOf(site.typeArgument('TValue'));
        return (dictionary: Dictionary, value: Value) => dictionary.valueView().contains(value, areEqual);
      }),
    ),
    clearMember(),
  ];
}

export const ReadOnlyDictionaryOf = defineGeneric('interface', 'IReadOnlyDictionary', KEY_AND_VALUE, {
  doc: 'Values that can be read by key.',
  namespace: GENERIC_NAMESPACE,
  supertypes: (key, value) => [ReadOnlyCollectionOf.of(KeyValuePairOf.of(key, value))],
  members: () => [
    indexer('TValue this[TKey key]', "The key's value. A missing key throws.", getOrFail),
    ...readingMembers(),
  ],
});

export const DictionaryInterfaceOf = defineGeneric('interface', 'IDictionary', KEY_AND_VALUE, {
  doc: 'Values that can be read and changed by key.',
  namespace: GENERIC_NAMESPACE,
  supertypes: (key, value) => [CollectionOf.of(KeyValuePairOf.of(key, value))],
  members: () => [...readingMembers(), ...changingMembers()],
});

export function dictionarySupertypes(key: Type, value: Type): Type[] {
  return [DictionaryInterfaceOf.of(key, value), ReadOnlyDictionaryOf.of(key, value)];
}

export const DictionaryOf = defineGeneric('class', 'Dictionary', KEY_AND_VALUE, {
  doc: 'Values stored under keys, such as points under names.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: Dictionary,
  isExtensible: true,
  supertypes: dictionarySupertypes,
  members: () => [...hashedConstructors(Dictionary), ...classMembers(), keyRuleMember('TKey'), ...roomMembers()],
});

export const SortedDictionaryOf = defineGeneric('class', 'SortedDictionary', KEY_AND_VALUE, {
  doc: 'A dictionary that keeps its keys in order.',
  namespace: GENERIC_NAMESPACE,
  instanceOf: SortedDictionary,
  supertypes: dictionarySupertypes,
  fromItems: (pairs, { typeArguments: [key] }) => setAll(new SortedDictionary(comparerOf(key)), pairs),
  members: () => [...sortedConstructors(SortedDictionary), ...classMembers(), orderRuleMember('TKey')],
});
