// Members that look for one item, or answer a question about them all.
import { fail, failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { overflow } from '../../runtime/numeric-conversions.js';
import type { Items, Ref, Test, Value } from '../../runtime/value.js';
import { defaultOf, type Equality, equalityOf } from '../../types/behavior.js';
import { type MemberDeclaration, perSite, type Specialized } from '../../types/declare.js';
import { sameKey } from '../../types/keys.js';
import { failIndex } from '../containers/bounds.js';
import type { KeyRule } from '../containers/comparers.js';
import { Container, positionIn, weightOf } from '../containers/container.js';
import { deliver } from '../numbers/try-parse.js';
import { ITEM_EQUALITY, PREDICATE, query } from './declare-query.js';
import { where } from './projection.js';
import { consume, type Cursor, storedItems, toArray } from './sequence.js';
import { countByWalking, countItems, findAt, findLast, knownCountOf, Query } from './shortcuts.js';
import { take, takeLast } from './slicing.js';

/** Gives undefined where there is no such item. */
type Finder = (source: Items, matches?: Test) => Value | undefined;

export function failEmpty(hint = 'Check Any() first, or use DefaultIfEmpty().'): never {
  return fail('InvalidOperationException', 'Sequence contains no elements', hint);
}

const passing = (source: Items, matches?: Test): Items => (matches ? where(source, matches) : source);

const first: Finder = (source, matches) => findAt(passing(source, matches), 0);

const last: Finder = (source, matches) => findLast(passing(source, matches));

const single: Finder = (source, matches) => {
  const [item, other] = toArray(take(passing(source, matches), 2));
  if (other === undefined) return item;
  const message = `Sequence contains more than one ${matches ? 'matching ' : ''}element`;
  return fail('InvalidOperationException', message, 'First takes the first of several.');
};

function finderMembers(name: string, subject: string, find: Finder): MemberDeclaration[] {
  const hint = `${name}OrDefault gives a default instead of failing.`;
  const required = (source: Items, matches?: Test): Value => {
    const item = find(source, matches);
    if (item !== undefined) return item;
    return matches ? fail('InvalidOperationException', 'Sequence contains no matching element', hint) : failEmpty(hint);
  };
  const orGiven = (source: Items, matches: Test | undefined, fallback: Value): Value => {
    const item = find(source, matches);
    return item === undefined ? fallback : item;
  };
  const orDefault = perSite((site) => {
    const fallback = defaultOf(site.returnType);
    return (source: Items, matches?: Test) => orGiven(source, matches, fallback);
  });
  const lenient = `T ${name}OrDefault<T>`;
  const tested = `${subject} that passes the test`;
  return [
    query(`T ${name}<T>`, [], `${subject}. Throws if there is none.`, required),
    query(`T ${name}<T>`, [PREDICATE], `${tested}. Throws if there is none.`, required),
    query(lenient, [], `${subject}, or the type's default (0, false or null).`, orDefault),
    query(lenient, [PREDICATE], `${tested}, or the type's default (0, false or null).`, orDefault),
    query(lenient, ['T defaultValue'], `${subject}, or the given value.`, (source: Items, fallback: Value) => {
      return orGiven(source, undefined, fallback);
    }),
    query(lenient, [PREDICATE, 'T defaultValue'], `${tested}, or the given value.`, orGiven),
  ];
}

function elementAt(source: Items, index: number): Value {
  const item = findAt(source, index);
  if (item !== undefined) return item;
  const stored = storedItems(source);
  if (stored) failIndex(index, stored.length);
  return failOutOfRange('index');
}

function itemAtIndex(source: Items, index: number): Value {
  if (index >= 0) return findAt(source, index);
  const last = [...takeLast(source, ~index)];
  return last.length === ~index ? last[0] : undefined;
}

/** For a member that takes one argument, and then a comparer for the items. */
function comparing<Argument>(
  run: (source: Items, argument: Argument, areEqual: Equality, isOwnRule: boolean) => boolean,
): Specialized {
  return perSite((site) => {
    const own = equalityOf(site.typeArgument('T'));
    return (source: Items, argument: Argument, rule: KeyRule | null) => {
      return run(source, argument, rule ? (a, b) => sameKey(rule.keyOf(a), rule.keyOf(b)) : own, !rule);
    };
  });
}

/** Unless the script gives a rule, a set answers by its own. */
function contains(source: Items, sought: Value, areEqual: Equality, isOwnRule: boolean): boolean {
  if (isOwnRule && source instanceof Container) return source.contains(sought, areEqual);
  return positionIn(isOwnRule && source instanceof Query ? source.unordered : source, sought, areEqual) >= 0;
}

function giveEqualItems(next: Cursor, nextOther: Cursor, areEqual: Equality): boolean {
  for (;;) {
    const [a, b] = [next(), nextOther()];
    if (a === undefined || b === undefined) return a === b;
    meter.tick(weightOf(a));
    if (!areEqual(a, b)) return false;
  }
}

function sequenceEqual(source: Items, other: Items, areEqual: Equality): boolean {
  return consume(source, (next) => consume(other, (nextOther) => giveEqualItems(next, nextOther, areEqual)));
}

export function elementMembers(): MemberDeclaration[] {
  const any = (source: Items, matches?: Test): boolean => {
    const known = matches ? undefined : knownCountOf(source);
    return known === undefined ? first(source, matches) !== undefined : known > 0;
  };
  const intCount = (source: Items, matches?: Test): number => {
    const total = countItems(passing(source, matches));
    return total === (total | 0) ? total : overflow();
  };
  const longCount = (source: Items, matches?: Test): bigint => BigInt(countByWalking(passing(source, matches)));
  return [
    ...finderMembers('First', 'The first item', first),
    ...finderMembers('Last', 'The last item', last),
    ...finderMembers('Single', 'The one and only item', single),
    query('T ElementAt<T>', ['int index'], 'The item at a position, counted from 0.', elementAt),
    query(
      'T ElementAtOrDefault<T>',
      ['int index'],
      "The item at a position, or the type's default if there is none.",
      perSite((site) => (source: Items, index: number) => findAt(source, index) ?? defaultOf(site.returnType)),
    ),
    query('T ElementAt<T>', ['Index index'], 'The item at a position such as `^2`.', (source: Items, index: number) => {
      const item = itemAtIndex(source, index);
      return item === undefined ? failOutOfRange('index') : item;
    }),
    query(
      'T ElementAtOrDefault<T>',
      ['Index index'],
      "The item at a position such as `^2`, or the type's default if there is none.",
      perSite((site) => (source: Items, index: number) => itemAtIndex(source, index) ?? defaultOf(site.returnType)),
    ),
    query('bool Any<T>', [], 'Whether there is an item.', any),
    query('bool Any<T>', [PREDICATE], 'Whether any item passes the test.', any),
    query('bool All<T>', [PREDICATE], 'Whether every item passes the test.', (source: Items, matches: Test) => {
      return !any(source, (item) => !matches(item));
    }),
    query('int Count<T>', [], 'The number of items.', intCount),
    query('int Count<T>', [PREDICATE], 'The number of items that pass the test.', intCount),
    query('long LongCount<T>', [], 'The number of items, as a `long`.', longCount),
    query('long LongCount<T>', [PREDICATE], 'The number of items that pass the test, as a `long`.', longCount),
    query(
      'bool TryGetNonEnumeratedCount<T>',
      ['out int count'],
      'Gives the number of items if that takes no walk, and tells whether it could.',
      (source: Items, count: Ref) => deliver(count, knownCountOf(source), 0),
    ),
    query('bool Contains<T>', ['T value', ITEM_EQUALITY], 'Whether the value is among the items.', comparing(contains)),
    query(
      'bool SequenceEqual<T>',
      ['IEnumerable<T> second', ITEM_EQUALITY],
      'Whether both have equal items in the same order.',
      comparing(sequenceEqual),
    ),
  ];
}
