import type { Span } from '../../diagnostics/source-file.js';
import type { Type } from '../../types/type.js';
import { NoType } from './placeholder-types.js';
import type { Expression } from './tree.js';

/** What overload resolution can ask of a lambda or of a function's name. */
export interface FunctionValue {
  /** Absent for a function's name, which may have overloads, and for `delegate { }`. */
  readonly parameterCount?: number;
  /** Where the script wrote them. */
  readonly parameterTypes?: readonly Type[];
  returnTypeFor(parameterTypes: readonly Type[]): Type | undefined;
}

/**
 * A value whose meaning depends on the type that is wanted of it: a lambda, `new()`, `[1, 2]`, `(1, null)`, `out var x`.
 * It lives only until the checker knows that type. Exactly one of `as` and `natural` is then called, once.
 */
export interface Flexible {
  readonly kind: 'flexible';
  /** Its type where nothing is wanted, or NoType. */
  readonly type: Type;
  readonly span: Span;
  /** `a lambda`, for messages. */
  readonly description: string;
  fits(target: Type): boolean;
  /** Reports why, if it does not fit. */
  as(target: Type): Expression;
  readonly natural?: () => Expression;
  readonly asFunction?: FunctionValue;
  readonly tupleElements?: readonly Operand[];
  /** The items of a collection expression, for inferring type arguments. */
  readonly itemTypes?: readonly Type[];
}

export type Operand = Expression | Flexible;

/** One that has no type by itself, and fits any. */
export function flexible(description: string, span: Span, as: Flexible['as']): Flexible {
  return { kind: 'flexible', type: NoType, span, description, fits: () => true, as };
}
