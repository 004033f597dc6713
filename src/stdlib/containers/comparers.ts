import type { Value } from '../../runtime/value.js';
import { comparerOf, keyerOf } from '../../types/behavior.js';
import { method, perSite, property } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { hashOf, sameKey } from '../../types/keys.js';
import { GENERIC_NAMESPACE } from './container.js';

/** The value of an `IEqualityComparer<T>`. */
export interface KeyRule {
  /** As a `Keyer`. It may be given null. */
  readonly keyOf: (value: Value) => unknown;
}

/** The value of an `IComparer<T>`. */
export interface OrderRule {
  readonly compare: (a: Value, b: Value) => number;
}

export const EqualityComparerOf = defineGeneric('interface', 'IEqualityComparer', ['in T'], {
  doc: 'A rule for which keys count as the same, such as `StringComparer.OrdinalIgnoreCase`.',
  namespace: GENERIC_NAMESPACE,
  isExtensible: true,
  members: () => [
    method('bool Equals(T x, T y)', 'Whether the two count as the same.', (rule: KeyRule, x: Value, y: Value) => {
      return sameKey(rule.keyOf(x), rule.keyOf(y));
    }),
    method('int GetHashCode(T obj)', 'A number that is the same for equal values.', (rule: KeyRule, value: Value) => {
      return hashOf(rule.keyOf(value));
    }),
  ],
});

export const ComparerOf = defineGeneric('interface', 'IComparer', ['in T'], {
  doc: 'A rule for putting items in order, such as `StringComparer.Ordinal`.',
  namespace: GENERIC_NAMESPACE,
  isExtensible: true,
  members: () => [
    method(
      'int Compare(T x, T y)',
      'Below 0 if the first comes first, 0 if they are level, above 0 otherwise.',
      (rule: OrderRule, x: Value, y: Value) => rule.compare(x, y),
    ),
  ],
});

class OwnKeys implements KeyRule {
  constructor(readonly keyOf: KeyRule['keyOf']) {}
}

class Ordering implements OrderRule {
  constructor(readonly compare: OrderRule['compare']) {}
}

export const EqualityComparerClassOf = defineGeneric('class', 'EqualityComparer', ['T'], {
  doc: "A type's own rule for which values are the same.",
  namespace: GENERIC_NAMESPACE,
  instanceOf: OwnKeys,
  isExtensible: true,
  supertypes: (item) => [EqualityComparerOf.of(item)],
  members: () => [
    property(
      'static EqualityComparer<T> Default',
      'The rule that `Equals` follows.',
      perSite((site) => {
        const rule = new OwnKeys(keyerOf(site.typeArgument('T')));
        return () => rule;
      }),
    ),
  ],
});

export const ComparerClassOf = defineGeneric('class', 'Comparer', ['T'], {
  doc: "A rule for putting items in order: their type's own, or one made from a function.",
  namespace: GENERIC_NAMESPACE,
  instanceOf: Ordering,
  isExtensible: true,
  supertypes: (item) => [ComparerOf.of(item)],
  members: () => [
    property(
      'static Comparer<T> Default',
      'The order that `CompareTo` gives.',
      perSite((site) => {
        const rule = new Ordering(comparerOf(site.typeArgument('T')));
        return () => rule;
      }),
    ),
    method(
      'static Comparer<T> Create(Comparison<T> comparison)',
      'The order that a function gives.',
      (compare: OrderRule['compare']) => new Ordering(compare),
    ),
  ],
});
