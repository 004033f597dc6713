import type { Value } from '../../runtime/value.js';
import { method } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { GENERIC_NAMESPACE } from './container.js';

/** The value of an `IEqualityComparer<T>`. */
export interface KeyRule {
  /** A `Map` key that is the same exactly for equal values. It may be given null. */
  readonly keyOf: (value: Value) => unknown;
}

/** The value of an `IComparer<T>`. */
export interface OrderRule {
  readonly compare: (a: Value, b: Value) => number;
}

export const EqualityComparerOf = defineGeneric('interface', 'IEqualityComparer', ['in T'], {
  doc: 'A rule for which keys count as the same, such as `StringComparer.OrdinalIgnoreCase`.',
  namespace: GENERIC_NAMESPACE,
  members: () => [
    method('bool Equals(T x, T y)', 'Whether the two count as the same.', (rule: KeyRule, x: Value, y: Value) => {
      return rule.keyOf(x) === rule.keyOf(y);
    }),
  ],
});

export const ComparerOf = defineGeneric('interface', 'IComparer', ['in T'], {
  doc: 'A rule for putting items in order, such as `StringComparer.Ordinal`.',
  namespace: GENERIC_NAMESPACE,
  members: () => [
    method(
      'int Compare(T x, T y)',
      'Below 0 if the first comes first, 0 if they are level, above 0 otherwise.',
      (rule: OrderRule, x: Value, y: Value) => rule.compare(x, y),
    ),
  ],
});
