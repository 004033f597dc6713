import { type Comparer, comparerOf, type Keyer, keyerOf } from '../../types/behavior.js';
import { type Body, type MemberDeclaration, method, perSite, type Specialized } from '../../types/declare.js';
import type { KeyRule, OrderRule } from '../containers/comparers.js';

export const PREDICATE = 'Func<T, bool> predicate';
export const KEY_SELECTOR = 'Func<T, TKey> keySelector';
export const ITEM_EQUALITY = 'IEqualityComparer<T>? comparer = null';
export const KEY_EQUALITY = 'IEqualityComparer<TKey>? comparer = null';
export const ITEM_ORDER = 'IComparer<T>? comparer = null';
export const KEY_ORDER = 'IComparer<TKey>? comparer = null';

/** An extension method of `IEnumerable<T>`. `head` is its result and its name; `parameters` follow the source. */
export function query(head: string, parameters: readonly string[], doc: string, run: Body): MemberDeclaration {
  return method(`static ${head}(${['this IEnumerable<T> source', ...parameters].join(', ')})`, doc, run);
}

/** For a member whose last parameter is an `IEqualityComparer`: `run` takes it first, or else the type's own rule. */
export function byEquality(typeParameter: string, run: (keyOf: Keyer, ...args: never[]) => unknown): Specialized {
  return perSite((site) => {
    const ownKeyOf = keyerOf(site.typeArgument(typeParameter));
    return (...args: never[]) => run((args.pop() as KeyRule | undefined)?.keyOf ?? ownKeyOf, ...args);
  });
}

/** Likewise for an `IComparer`. */
export function byOrder(typeParameter: string, run: (compare: Comparer, ...args: never[]) => unknown): Specialized {
  return perSite((site) => {
    const ownCompare = comparerOf(site.typeArgument(typeParameter));
    return (...args: never[]) => run((args.pop() as OrderRule | undefined)?.compare ?? ownCompare, ...args);
  });
}
