// Members that run a query and keep its items.
import { fail } from '../../runtime/failures.js';
import type { Items, Value } from '../../runtime/value.js';
import { formatterOf, keyerOf } from '../../types/behavior.js';
import { type CallSite, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import type { KeyRule } from '../containers/comparers.js';
import { Dictionary, type Pair } from '../containers/dictionary.js';
import { HashSet } from '../containers/hash-set.js';
import { List } from '../containers/list.js';
import { byEquality, ITEM_EQUALITY, KEY_EQUALITY, KEY_SELECTOR, query } from './declare-query.js';
import { select } from './projection.js';
import { each, type Selector, toArray } from './sequence.js';

function toDictionary(site: CallSite, pairs: Items, rule: KeyRule | null): Dictionary {
  const keyType = site.typeArgument('TKey');
  const dictionary = new Dictionary(rule?.keyOf ?? keyerOf(keyType));
  each(pairs, (pair) => {
    const [key, value] = pair as Pair;
    if (dictionary.tryAdd(key, value)) return;
    const message = `An item with the same key has already been added. Key: ${formatterOf(keyType)(key)}`;
    fail('ArgumentException', message, 'Use DistinctBy first to keep one item a key, or ToLookup to keep them all.');
  });
  return dictionary;
}

function dictionaryMembers(): MemberDeclaration[] {
  const fromPairs = (pair: string): MemberDeclaration => {
    return method(
      `static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(this IEnumerable<${pair}> source, ${KEY_EQUALITY})`,
      'A new dictionary of these keys and values. A repeated key throws.',
      perSite((site) => (pairs: Items, rule: KeyRule | null) => toDictionary(site, pairs, rule)),
    );
  };
  return [
    fromPairs('KeyValuePair<TKey, TValue>'),
    fromPairs('(TKey Key, TValue Value)'),
    query(
      'Dictionary<TKey, T> ToDictionary<T, TKey>',
      [KEY_SELECTOR, KEY_EQUALITY],
      'A new dictionary of the items, each under its key. A repeated key throws.',
      perSite((site) => (source: Items, selectKey: Selector, rule: KeyRule | null) => {
        const pairOf = (item: Value): Pair => [selectKey(item), item];
        return toDictionary(site, select(source, pairOf), rule);
      }),
    ),
    query(
      'Dictionary<TKey, TElement> ToDictionary<T, TKey, TElement>',
      [KEY_SELECTOR, 'Func<T, TElement> elementSelector', KEY_EQUALITY],
      'A new dictionary with a key and a value made of each item. A repeated key throws.',
      perSite((site) => (source: Items, selectKey: Selector, selectValue: Selector, rule: KeyRule | null) => {
        const pairOf = (item: Value): Pair => [selectKey(item), selectValue(item)];
        return toDictionary(site, select(source, pairOf), rule);
      }),
    ),
  ];
}

export function collectingMembers(): MemberDeclaration[] {
  return [
    query('T[] ToArray<T>', [], 'The items as a new array.', toArray),
    query('List<T> ToList<T>', [], 'The items as a new list.', (source: Items) => new List(toArray(source))),
    query(
      'HashSet<T> ToHashSet<T>',
      [ITEM_EQUALITY],
      'The items as a new set.',
      byEquality('T', (keyOf, source: Items) => new HashSet(keyOf, source)),
    ),
    ...dictionaryMembers(),
    query('IEnumerable<T> AsEnumerable<T>', [], 'The same items, seen as a plain sequence.', (source: Items) => source),
  ];
}
