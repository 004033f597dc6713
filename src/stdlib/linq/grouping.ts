// Queries that bring together the items that share a key.
import type { Items, Value } from '../../runtime/value.js';
import { defaultOf, type Keyer, keyerOf } from '../../types/behavior.js';
import { type MemberDeclaration, perSite } from '../../types/declare.js';
import type { Type } from '../../types/type.js';
import { bindBody } from '../containers/borrowed-members.js';
import type { KeyRule } from '../containers/comparers.js';
import { Dictionary } from '../containers/dictionary.js';
import { defaultIfEmpty } from './combining.js';
import { byEquality, KEY_EQUALITY, KEY_SELECTOR, query } from './declare-query.js';
import { type Grouping, Lookup } from './lookup.js';
import { select, selectMany } from './projection.js';
import { type Combiner, deferred, each, type Selector, type Sequence } from './sequence.js';

const ELEMENT_SELECTOR = 'Func<T, TElement> elementSelector';

function toLookup(keyOf: Keyer, source: Items, selectKey: Selector, selectElement?: Selector): Lookup {
  return new Lookup(keyOf, source, selectKey, selectElement);
}

function groupBy(keyOf: Keyer, source: Items, selectKey: Selector, selectElement?: Selector): Sequence {
  return deferred(() => toLookup(keyOf, source, selectKey, selectElement));
}

function summarize(groups: Items, combine: Combiner): Sequence {
  return select(groups, (group) => combine((group as Grouping).key, group));
}

function aggregateBy(keyOf: Keyer, source: Items, selectKey: Selector, seedFor: Selector, combine: Combiner): Sequence {
  return deferred(() => {
    const results = new Dictionary(keyOf);
    each(source, (item) => {
      const key = selectKey(item);
      const soFar = results.get(key);
      results.set(key, combine(soFar === undefined ? seedFor(key) : soFar, item));
    });
    return results;
  });
}

function groupMembers(): MemberDeclaration[] {
  const byItem = [KEY_SELECTOR, KEY_EQUALITY];
  const byElement = [KEY_SELECTOR, ELEMENT_SELECTOR, KEY_EQUALITY];
  const groupDoc = 'The items in groups that share a key.';
  const summaryDoc = 'What the last function makes of each key and its items.';
  const lookupDoc = 'The items in groups that can be found by key.';
  return [
    query('IEnumerable<IGrouping<TKey, T>> GroupBy<T, TKey>', byItem, groupDoc, byEquality('TKey', groupBy)),
    query(
      'IEnumerable<IGrouping<TKey, TElement>> GroupBy<T, TKey, TElement>',
      byElement,
      groupDoc,
      byEquality('TKey', groupBy),
    ),
    query(
      'IEnumerable<TResult> GroupBy<T, TKey, TResult>',
      [KEY_SELECTOR, 'Func<TKey, IEnumerable<T>, TResult> resultSelector', KEY_EQUALITY],
      summaryDoc,
      byEquality('TKey', (keyOf, source: Items, selectKey: Selector, combine: Combiner) => {
        return summarize(groupBy(keyOf, source, selectKey), combine);
      }),
    ),
    query(
      'IEnumerable<TResult> GroupBy<T, TKey, TElement, TResult>',
      [KEY_SELECTOR, ELEMENT_SELECTOR, 'Func<TKey, IEnumerable<TElement>, TResult> resultSelector', KEY_EQUALITY],
      summaryDoc,
      byEquality('TKey', (keyOf, source: Items, selectKey: Selector, selectElement: Selector, combine: Combiner) => {
        return summarize(groupBy(keyOf, source, selectKey, selectElement), combine);
      }),
    ),
    query('ILookup<TKey, T> ToLookup<T, TKey>', byItem, lookupDoc, byEquality('TKey', toLookup)),
    query('ILookup<TKey, TElement> ToLookup<T, TKey, TElement>', byElement, lookupDoc, byEquality('TKey', toLookup)),
    query(
      'IEnumerable<KeyValuePair<TKey, int>> CountBy<T, TKey>',
      byItem,
      'Each key with the number of items that have it.',
      byEquality('TKey', (keyOf, source: Items, selectKey: Selector) => {
        return aggregateBy(
          keyOf,
          source,
          selectKey,
          () => 0,
          (count) => (count as number) + 1,
        );
      }),
    ),
    query(
      'IEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<T, TKey, TAccumulate>',
      [KEY_SELECTOR, 'TAccumulate seed', 'Func<TAccumulate, T, TAccumulate> func', KEY_EQUALITY],
      'Each key with what `Aggregate` makes of its items.',
      byEquality('TKey', (keyOf, source: Items, selectKey: Selector, seed: Value, combine: Combiner) => {
        return aggregateBy(keyOf, source, selectKey, () => seed, combine);
      }),
    ),
    query(
      'IEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<T, TKey, TAccumulate>',
      [KEY_SELECTOR, 'Func<TKey, TAccumulate> seedSelector', 'Func<TAccumulate, T, TAccumulate> func', KEY_EQUALITY],
      'The same, with a seed of its own for each key.',
      byEquality('TKey', aggregateBy),
    ),
  ];
}

/** Makes a join's results, given how to find the inner items that match an outer one. */
type Pairing = (outer: Items, matchesOf: (item: Value) => Items, combine: Combiner, missing: Value) => Items;

function joinMember(name: string, matched: string, doc: string, pair: Pairing): MemberDeclaration {
  const parameters = [
    'IEnumerable<TInner> inner',
    'Func<T, TKey> outerKeySelector',
    'Func<TInner, TKey> innerKeySelector',
    `Func<T, ${matched}, TResult> resultSelector`,
    KEY_EQUALITY,
  ];
  const run = perSite((site) => {
    const ownKeyOf = keyerOf(site.typeArgument('TKey'));
    const missing = defaultOf(site.typeArgument('TInner'));
    return (
      outer: Items,
      inner: Items,
      outerKey: Selector,
      innerKey: Selector,
      combine: Combiner,
      rule: KeyRule | null,
    ) => {
      return deferred(() => {
        // As in .NET, the inner items are read only once an outer one has come, and a null key matches nothing.
        let lookup: Lookup | undefined;
        const matchesOf = (item: Value): Items => {
          lookup ??= toLookup(rule?.keyOf ?? ownKeyOf, inner, innerKey);
          const key = outerKey(item);
          return key === null ? [] : lookup.itemsOf(key);
        };
        return pair(outer, matchesOf, combine, missing);
      });
    };
  });
  return query(`IEnumerable<TResult> ${name}<T, TInner, TKey, TResult>`, parameters, doc, run);
}

const leftJoin: Pairing = (outer, matchesOf, combine, missing) => {
  return selectMany(outer, (item) => defaultIfEmpty(matchesOf(item), missing), combine);
};

/** A `LeftJoin` with its two sides changed over. */
function rightJoinMember(): MemberDeclaration {
  const left = joinMember(
    'RightJoin',
    'TInner',
    'Like `Join`, but one of the others without a match is paired with a default.',
    leftJoin,
  );
  const run = perSite((site) => {
    const typeArgument = (name: string): Type => site.typeArgument(name === 'TInner' ? 'T' : name);
    const join = bindBody(left.run, { ...site, typeArgument });
    return (outer: Items, inner: Items, outerKey: Selector, innerKey: Selector, combine: Combiner, rule: Value) => {
      return join(inner, outer, innerKey, outerKey, (a: Value, b: Value) => combine(b, a), rule);
    };
  });
  return { ...left, run };
}

export function groupingMembers(): MemberDeclaration[] {
  return [
    ...groupMembers(),
    rightJoinMember(),
    joinMember('Join', 'TInner', 'What the last function makes of each two items whose keys match.', selectMany),
    joinMember('LeftJoin', 'TInner', 'Like `Join`, but an item without a match is paired with a default.', leftJoin),
    joinMember(
      'GroupJoin',
      'IEnumerable<TInner>',
      'What the last function makes of each item and all the others whose keys match its own.',
      (outer, matchesOf, combine) => select(outer, (item) => combine(item, matchesOf(item))),
    ),
  ];
}
