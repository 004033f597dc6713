// The immutable and frozen dictionaries.
import { fail } from '../../runtime/failures.js';
import type { Items, Value } from '../../runtime/value.js';
import { comparerOf, equalityOf, formatterOf, keyerOf } from '../../types/behavior.js';
import { type CallSite, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { defineExtensions, defineGeneric } from '../../types/define.js';
import type { Type, TypeDefinition } from '../../types/type.js';
import { named } from '../containers/borrowed-members.js';
import type { KeyRule, OrderRule } from '../containers/comparers.js';
import {
  classMembers,
  DictionaryOf,
  dictionarySupertypes,
  KEY_AND_VALUE,
  KEY_RULES,
  SortedDictionaryOf,
} from '../containers/dictionary-types.js';
import { Dictionary, type Pair, setAll } from '../containers/dictionary.js';
import { SortedDictionary } from '../containers/listed-dictionary.js';
import { KEY_SELECTOR } from '../linq/declare-query.js';
import { select } from '../linq/projection.js';
import { each, type Selector } from '../linq/sequence.js';
import {
  changing,
  CLOSED_COPY_DOC,
  CREATE_BUILDER_DOC,
  emptinessMembers,
  type Family,
  FROZEN_NAMESPACE,
  IMMUTABLE_NAMESPACE,
  TO_BUILDER_DOC,
} from './copying.js';
import { dictionaryReadingMembers, ReadOnlyDictionary } from './read-only.js';

class HashOrderedDictionary extends Dictionary {
  override emptyLike(): Dictionary {
    return new HashOrderedDictionary(this.keyOf);
  }

  protected override walkSlots<Item>(itemAt: (slot: number) => Item): Iterator<Item> {
    return this.walkByNumber(itemAt);
  }
}

const PAIRS = 'IEnumerable<KeyValuePair<TKey, TValue>>';

/** How a kind of dictionary tells its keys apart. */
interface Rule {
  readonly parameter: string;
  readonly empty: (keyType: Type, given?: never) => Dictionary;
}

const BY_HASH: Rule = {
  parameter: KEY_RULES.equality,
  empty: (keyType, given?: KeyRule) => new HashOrderedDictionary(given?.keyOf ?? keyerOf(keyType)),
};

const BY_ORDER: Rule = {
  parameter: KEY_RULES.order,
  empty: (keyType, given?: OrderRule) => new SortedDictionary(given?.compare ?? comparerOf(keyType)),
};

interface DictionaryKind {
  readonly name: string;
  readonly doc: string;
  readonly namespace: string;
  readonly rule: Rule;
  /** The mutable dictionary that serves as its builder. A frozen one has none, and no changes. */
  readonly builder?: TypeDefinition;
}

/** An entry that is there already is no mistake, but another value for its key is. */
function addAgreeing(site: CallSite, dictionary: Dictionary, pairs: Items): Dictionary {
  const areEqual = equalityOf(site.typeArgument('TValue'));
  each(pairs, (pair) => {
    const [key, value] = pair as Pair;
    if (dictionary.tryAdd(key, value) || areEqual(dictionary.get(key), value)) return;
    const shown = formatterOf(site.typeArgument('TKey'))(key);
    const message = `An element with the same key but a different value already exists. Key: '${shown}'`;
    fail('ArgumentException', message, 'To add or replace, use SetItem.');
  });
  return dictionary;
}

const copyOf = (dictionary: Dictionary): Dictionary => setAll(dictionary.emptyLike(), dictionary);

function changeMembers(family: Family<ReadOnlyDictionary, Dictionary>): MemberDeclaration[] {
  const entry = '(TKey key, TValue value)';
  return [
    changing(
      family,
      `Add${entry}`,
      'with a new key. Another value for a key that it has throws',
      perSite(
        (site) =>
          (open: Dictionary, ...pair: Pair) =>
            addAgreeing(site, open, [pair]),
      ),
    ),
    changing(
      family,
      `AddRange(${PAIRS} pairs)`,
      'with several new keys',
      perSite((site) => addAgreeing.bind(undefined, site)),
    ),
    changing(family, `SetItem${entry}`, 'in which the key has this value', (open: Dictionary, ...pair: Pair) =>
      open.set(...pair),
    ),
    changing(family, `SetItems(${PAIRS} items)`, 'in which the keys have these values', setAll),
    changing(family, 'Remove(TKey key)', 'without the key', (open: Dictionary, key: Value) => open.take(key)),
    changing(family, 'RemoveRange(IEnumerable<TKey> keys)', 'without the keys', (open: Dictionary, keys: Items) => {
      each(keys, (key) => open.take(key));
    }),
    changing(family, 'Clear()', 'without entries', (open: Dictionary) => open.clear()),
    ...named(classMembers(), 'ContainsValue'),
  ];
}

type Making = (site: CallSite, pairs: Items, given: never) => ReadOnlyDictionary;

function collectors(name: string, { parameter }: Rule, make: Making): MemberDeclaration[] {
  const head = (typeParameters: string): string => `static ${name}<TKey, TValue> To${name}<${typeParameters}>`;
  const selecting = perSite((site) => (source: Items, ...rest: Value[]) => {
    const given = rest.pop() as never;
    const [selectKey, selectValue = (item: Value): Value => item] = rest as Selector[];
    return make(
      site,
      select(source, (item) => [selectKey(item), selectValue(item)]),
      given,
    );
  });
  return [
    method(
      `${head('TKey, TValue')}(this ${PAIRS} source, ${parameter} = null)`,
      CLOSED_COPY_DOC,
      perSite((site) => make.bind(undefined, site)),
    ),
    method(
      `${head('TValue, TKey')}(this IEnumerable<TValue> source, Func<TValue, TKey> keySelector, ${parameter} = null)`,
      'One of the items, each under its key.',
      selecting,
    ),
    method(
      `${head('T, TKey, TValue')}(this IEnumerable<T> source, ${KEY_SELECTOR}, Func<T, TValue> elementSelector, ${parameter} = null)`,
      'One with a key and a value made of each item.',
      selecting,
    ),
  ];
}

function defineDictionary({ name, doc, namespace, rule, builder }: DictionaryKind): (Type | TypeDefinition)[] {
  class Closed extends ReadOnlyDictionary {}
  const written = `${name}<TKey, TValue>`;
  const family: Family<ReadOnlyDictionary, Dictionary> = {
    written,
    copy: ({ inner }) => copyOf(inner),
    close: (open) => new Closed(open),
  };
  const emptyAt = (site: CallSite, given?: never): Dictionary => rule.empty(site.typeArgument('TKey'), given);
  const make: Making = (site, pairs, given) => new Closed(addAgreeing(site, emptyAt(site, given), pairs));
  const open = `${builder?.name}<TKey, TValue>`;
  const building = (): MemberDeclaration[] => {
    const ruleFirst = perSite(
      (site) =>
        (given: never, pairs: Items = []) =>
          make(site, pairs, given),
    );
    const range = `static ${written} CreateRange<TKey, TValue>`;
    return [
      method(`static ${written} Create<TKey, TValue>(${rule.parameter} = null)`, 'An empty one.', ruleFirst),
      method(
        `${range}(${PAIRS} items)`,
        'One of these entries.',
        perSite((site) => make.bind(undefined, site)),
      ),
      method(`${range}(${rule.parameter}, ${PAIRS} items)`, 'One of these entries.', ruleFirst),
      method(
        `static ${open} CreateBuilder<TKey, TValue>(${rule.parameter} = null)`,
        CREATE_BUILDER_DOC,
        perSite((site) => emptyAt.bind(undefined, site)),
      ),
      method(
        `static ${written} ToImmutable<TKey, TValue>(this ${open} builder)`,
        CLOSED_COPY_DOC,
        (filled: Dictionary) => {
          return new Closed(copyOf(filled));
        },
      ),
    ];
  };
  return [
    defineGeneric('class', name, KEY_AND_VALUE, {
      doc,
      namespace,
      instanceOf: Closed,
      supertypes: dictionarySupertypes,
      isReadOnly: true,
      fromItems: (pairs, type) => new Closed(setAll(rule.empty(type.typeArguments[0]), pairs)),
      members: () => [
        ...emptinessMembers(written),
        ...dictionaryReadingMembers(),
        ...(builder ? [...changeMembers(family), method(`${open} ToBuilder()`, TO_BUILDER_DOC, family.copy)] : []),
      ],
    }),
    defineExtensions(name, {
      doc: `Makes the dictionary \`${written}\`.`,
      namespace,
      members: () => [...collectors(name, rule, make), ...(builder ? building() : [])],
    }),
  ];
}

export const IMMUTABLE_DICTIONARY_TYPES = [
  ...defineDictionary({
    name: 'ImmutableDictionary',
    doc: 'A dictionary that never changes: each change gives a changed copy.',
    namespace: IMMUTABLE_NAMESPACE,
    rule: BY_HASH,
    builder: DictionaryOf,
  }),
  ...defineDictionary({
    name: 'ImmutableSortedDictionary',
    doc: 'A dictionary in the order of its keys that never changes: each change gives a changed copy.',
    namespace: IMMUTABLE_NAMESPACE,
    rule: BY_ORDER,
    builder: SortedDictionaryOf,
  }),
  ...defineDictionary({
    name: 'FrozenDictionary',
    doc: 'A dictionary that is made once, and only read.',
    namespace: FROZEN_NAMESPACE,
    rule: BY_HASH,
  }),
];
