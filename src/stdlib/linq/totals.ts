// Members that boil the items down to one value.
import { binaryOperation } from '../../runtime/arithmetic.js';
import { Decimal } from '../../runtime/decimal.js';
import { meter } from '../../runtime/meter.js';
import { overflow } from '../../runtime/numeric-conversions.js';
import type { Items, Value } from '../../runtime/value.js';
import { type Comparer, comparerOf } from '../../types/behavior.js';
import { type CallSite, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import type { OrderRule } from '../containers/comparers.js';
import { weightOf } from '../containers/container.js';
import { ITEM_ORDER, KEY_ORDER, KEY_SELECTOR, query } from './declare-query.js';
import { failEmpty } from './elements.js';
import { select } from './projection.js';
import { type Combiner, consume, type Cursor, type Selector } from './sequence.js';

const SUMMED_KINDS = ['int', 'long', 'float', 'double', 'decimal'] as const;
type SummedKind = (typeof SUMMED_KINDS)[number];

interface Adder {
  readonly zero: Value;
  readonly add: Combiner;
  readonly mean: (total: never, count: number) => Value;
  /** Turns a total or a mean into the result's type. */
  readonly narrow?: (result: never) => Value;
}

const addReals = (a: Value, b: Value): number => (a as number) + (b as number);
const meanOf = (total: number | bigint, count: number): number => Number(total) / count;
const meanOfDecimals = (total: Decimal, count: number): Decimal => total.divide(Decimal.fromBigInt(BigInt(count)));

function addInts(a: Value, b: Value): number {
  const total = (a as number) + (b as number);
  return total === (total | 0) ? total : overflow();
}

const ADDERS: Readonly<Record<SummedKind, Adder>> = {
  int: { zero: 0, add: addInts, mean: meanOf },
  long: { zero: 0n, add: binaryOperation('long', '+', true), mean: meanOf },
  float: { zero: 0, add: addReals, mean: meanOf, narrow: Math.fround },
  double: { zero: 0, add: addReals, mean: meanOf },
  decimal: { zero: Decimal.ZERO, add: binaryOperation('decimal', '+', true), mean: meanOfDecimals },
};

/** Nulls do not count. */
function addUp(next: Cursor, selector: Selector | undefined, { zero, add }: Adder): { total: Value; count: number } {
  let total = zero;
  let count = 0;
  for (let item = next(); item !== undefined; item = next()) {
    const number = selector ? selector(item) : item;
    if (number === null) continue;
    total = add(total, number);
    count++;
  }
  return { total, count };
}

function sumMembers(kind: SummedKind, mark: '' | '?'): MemberDeclaration[] {
  const adder = ADDERS[kind];
  const { narrow = (result: Value): Value => result } = adder;
  const sum = (source: Items, selector?: Selector): Value =>
    narrow(consume(source, (next) => addUp(next, selector, adder)).total as never);
  // The mean of `int`s is right even where their sum would overflow.
  const meanAdder = kind === 'int' ? ADDERS.double : adder;
  const average = (source: Items, selector?: Selector): Value => {
    const { total, count } = consume(source, (next) => addUp(next, selector, meanAdder));
    if (count === 0) return mark ? null : failEmpty();
    return narrow(meanAdder.mean(total as never, count) as never);
  };
  const type = kind + mark;
  const meanType = (kind === 'int' || kind === 'long' ? 'double' : kind) + mark;
  const selector = [`Func<T, ${type}> selector`];
  return [
    method(`static ${type} Sum(this IEnumerable<${type}> source)`, 'The numbers added up.', sum),
    query(`${type} Sum<T>`, selector, 'What the function gives for each item, added up.', sum),
    method(`static ${meanType} Average(this IEnumerable<${type}> source)`, 'The mean of the numbers.', average),
    query(`${meanType} Average<T>`, selector, 'The mean of what the function gives for each item.', average),
  ];
}

/** The first item whose key lies furthest in the direction. A null key only wins if all are null. */
function extreme(next: Cursor, selector: Selector | undefined, compare: Comparer, direction: number): Value {
  let best: Value | undefined;
  let bestKey: Value = null;
  for (let item = next(); item !== undefined; item = next()) {
    const key = selector ? selector(item) : item;
    meter.tick(weightOf(key));
    const isBetter = key !== null && (bestKey === null || direction * compare(key, bestKey) > 0);
    if (isBetter || best === undefined) {
      best = item;
      bestKey = key;
    }
  }
  return best;
}

function extremeMembers(name: string, word: string, direction: number): MemberDeclaration[] {
  type Search = (source: Items, selector?: Selector, rule?: OrderRule | null) => Value;
  const searchAt = (site: CallSite, keyParameter: string): Search => {
    const own = comparerOf(site.typeArgument(keyParameter));
    return (source, selector, rule) => {
      const best = consume(source, (next) => extreme(next, selector, rule?.compare ?? own, direction));
      return best ?? (site.returnType.admitsNull ? null : failEmpty());
    };
  };
  return [
    query(
      `T ${name}<T>`,
      [ITEM_ORDER],
      `The ${word} item.`,
      perSite((site) => {
        const search = searchAt(site, 'T');
        return (source: Items, rule: OrderRule | null) => search(source, undefined, rule);
      }),
    ),
    query(
      `TResult ${name}<T, TResult>`,
      ['Func<T, TResult> selector'],
      `The ${word} of what the function gives for each item.`,
      perSite((site) => {
        const search = searchAt(site, 'TResult');
        return (source: Items, selector: Selector) => search(select(source, selector));
      }),
    ),
    query(
      `T ${name}By<T, TKey>`,
      [KEY_SELECTOR, KEY_ORDER],
      `The first item that has the ${word} key.`,
      perSite((site) => searchAt(site, 'TKey')),
    ),
  ];
}

function fold(next: Cursor, seed: Value, combine: Combiner): Value {
  let result = seed;
  for (let item = next(); item !== undefined; item = next()) result = combine(result, item);
  return result;
}

function aggregateMembers(): MemberDeclaration[] {
  const seeded = ['TAccumulate seed', 'Func<TAccumulate, T, TAccumulate> func'];
  const doc = 'Starts with the seed, and lets the function combine the result so far with each item.';
  return [
    query(
      'T Aggregate<T>',
      ['Func<T, T, T> func'],
      'Starts with the first item, and lets the function combine the result so far with each of the rest.',
      (source: Items, combine: Combiner) => {
        return consume(source, (next) => {
          const seed = next();
          return seed === undefined ? failEmpty() : fold(next, seed, combine);
        });
      },
    ),
    query('TAccumulate Aggregate<T, TAccumulate>', seeded, doc, (source: Items, seed: Value, combine: Combiner) => {
      return consume(source, (next) => fold(next, seed, combine));
    }),
    query(
      'TResult Aggregate<T, TAccumulate, TResult>',
      [...seeded, 'Func<TAccumulate, TResult> resultSelector'],
      doc,
      (source: Items, seed: Value, combine: Combiner, finish: Selector) =>
        finish(consume(source, (next) => fold(next, seed, combine))),
    ),
  ];
}

export function totalMembers(): MemberDeclaration[] {
  return [
    ...SUMMED_KINDS.flatMap((kind) => [...sumMembers(kind, ''), ...sumMembers(kind, '?')]),
    ...extremeMembers('Min', 'lowest', -1),
    ...extremeMembers('Max', 'highest', 1),
    ...aggregateMembers(),
  ];
}
