import type { Value } from '../../runtime/value.js';
import { equalityOf, keyerOf } from '../../types/behavior.js';
import { construct, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { named } from '../containers/borrowed-members.js';
import { isEmptyMember, keyRuleMember } from '../containers/common-members.js';
import { type Collection, gather } from '../containers/container.js';
import {
  classMembers,
  dictionarySupertypes,
  hashedConstructors,
  KEY_AND_VALUE,
  KEY_RULES,
  KeyValuePairOf,
  lookingUp,
} from '../containers/dictionary-types.js';
import { Dictionary, type Pair, setAll } from '../containers/dictionary.js';
import { ReadOnlyList } from '../containers/list-wrappers.js';
import { byEquality } from '../linq/declare-query.js';
import type { Selector } from '../linq/sequence.js';
import { CONCURRENT_NAMESPACE } from './lines.js';

class ConcurrentDictionary extends Dictionary {
  /** It may change during a walk. */
  override guard<Item>(walk: Iterator<Item>): Iterator<Item> {
    return walk;
  }

  override keyView(): Collection {
    return new ReadOnlyList(gather(super.keyView()));
  }

  override valueView(): Collection {
    return new ReadOnlyList(gather(super.valueView()));
  }

  protected override walkSlots<Item>(itemAt: (slot: number) => Item): Iterator<Item> {
    return this.walkByNumber(itemAt);
  }
}

type Updater = (key: Value, old: Value) => Value;

function getOrAdd(dictionary: Dictionary, key: Value, make: Selector): Value {
  if (dictionary.get(key) === undefined) dictionary.tryAdd(key, make(key));
  return dictionary.get(key);
}

function addOrUpdate(dictionary: Dictionary, key: Value, make: Selector, update: Updater): Value {
  const old = dictionary.get(key);
  const value = old === undefined ? make(key) : update(key, old);
  dictionary.set(key, value);
  return value;
}

function ownMembers(): MemberDeclaration[] {
  const [made, updated] = ['Func<TKey, TValue> valueFactory', 'Func<TKey, TValue, TValue> updateValueFactory'];
  const getDoc = "The key's value, which is added first if the key is missing.";
  const updateDoc = "Adds the key, or else lets the last function change its value. Gives the key's new value.";
  return [
    method('TValue GetOrAdd(TKey key, TValue value)', getDoc, (dictionary: Dictionary, key: Value, value: Value) => {
      return getOrAdd(dictionary, key, () => value);
    }),
    method(`TValue GetOrAdd(TKey key, ${made})`, getDoc, getOrAdd),
    method(
      `TValue AddOrUpdate(TKey key, TValue addValue, ${updated})`,
      updateDoc,
      (dictionary: Dictionary, key: Value, value: Value, update: Updater) =>
        addOrUpdate(dictionary, key, () => value, update),
    ),
    method(`TValue AddOrUpdate(TKey key, Func<TKey, TValue> addValueFactory, ${updated})`, updateDoc, addOrUpdate),
    method(
      'bool TryUpdate(TKey key, TValue newValue, TValue comparisonValue)',
      "Replaces the key's value only if it is the last argument, and tells whether it was.",
      perSite((site) => (dictionary: Dictionary, key: Value, value: Value, expected: Value) => {
        const old = dictionary.get(key);
        const isExpected = old !== undefined && equalityOf(site.typeArgument('TValue'))(old, expected);
        if (isExpected) dictionary.set(key, value);
        return isExpected;
      }),
    ),
    method(
      'bool TryRemove(TKey key, out TValue value)',
      'Removes the key, hands over its value, and tells whether it was there.',
      lookingUp((dictionary, key) => dictionary.take(key)),
    ),
    method(
      'bool TryRemove(KeyValuePair<TKey, TValue> item)',
      'Removes the key only if it has this value, and tells whether it had.',
      perSite((site) => (dictionary: Dictionary, pair: Pair) => {
        return dictionary.remove(pair, equalityOf(KeyValuePairOf.of(...site.receiverType.typeArguments)));
      }),
    ),
    method('KeyValuePair<TKey, TValue>[] ToArray()', 'The entries as a new array.', gather),
  ];
}

export const ConcurrentDictionaryOf = defineGeneric('class', 'ConcurrentDictionary', KEY_AND_VALUE, {
  doc: 'A dictionary that can change during a `foreach`, and can add or update in one call.',
  namespace: CONCURRENT_NAMESPACE,
  instanceOf: ConcurrentDictionary,
  supertypes: dictionarySupertypes,
  fromItems: (pairs, { typeArguments: [key] }) => setAll(new ConcurrentDictionary(keyerOf(key)), pairs),
  members: () => [
    ...hashedConstructors(ConcurrentDictionary),
    construct(
      `(int concurrencyLevel, int capacity, ${KEY_RULES.equality} = null)`,
      'An empty dictionary. The numbers make no difference.',
      byEquality('TKey', (keyOf) => new ConcurrentDictionary(keyOf)),
    ),
    ...named(classMembers(), 'Count Keys Values ContainsKey TryGetValue GetValueOrDefault this[] TryAdd Clear'),
    isEmptyMember(),
    keyRuleMember('TKey'),
    ...ownMembers(),
  ],
});
