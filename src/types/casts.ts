import { fail, failNull } from '../runtime/failures.js';
import type { NumericKind } from '../runtime/numeric-kinds.js';
import type { Value } from '../runtime/value.js';
import { fullNameOf } from './behavior.js';
import { isInstance, runtimeTypeOf, unbox, viewAs } from './boxing.js';
import type { Type } from './type.js';

/** An enum counts as its number. */
export function numericKindOf(type: Type): NumericKind | undefined {
  return (type.definition.options.enumeration?.underlying ?? type).numeric;
}

/** C#'s cast of something held as `object`. */
export function castHeld(held: Value, to: Type): Value {
  if (held === null) return to.admitsNull ? null : failNull(`Null cannot be cast to \`${to}\`.`);
  if (isInstance(held, to)) return viewAs(held, to);
  const actual = runtimeTypeOf(held as NonNullable<Value>);
  // A boxed enum and its number unbox as one another.
  if (numericKindOf(actual) && numericKindOf(actual) === numericKindOf(to)) return unbox(held);
  const [from, wanted] = [actual, to].map(fullNameOf);
  const hint =
    actual.numeric && to.numeric ? `It holds a \`${actual}\`: cast it to that first.` : 'Test it with `is` first.';
  return fail('InvalidCastException', `Unable to cast object of type '${from}' to type '${wanted}'.`, hint);
}
