// `+`, `-`, `==` and `!=` on functions that are held as values.
import type { Span } from '../../diagnostics/source-file.js';
import type { Operator } from '../../runtime/arithmetic.js';
import { BoolType, StringType } from '../../types/core-types.js';
import { DelegateType } from '../../types/delegates.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { converts } from '../fitting/convertibility.js';
import { intrinsic, invalid, not } from '../tree/build.js';
import type { Operand } from '../tree/operand.js';
import { isBroken, NullType } from '../tree/placeholder-types.js';
import type { Expression } from '../tree/tree.js';

const isDelegate = (type: Type): boolean => type.kind === 'delegate' || type === DelegateType;

/** Undefined unless one side is a delegate, and the other can be one of its type. */
export function delegateOperator(
  context: Context,
  operator: Operator,
  sides: readonly [Operand, Operand],
  span: Span,
): Expression | undefined {
  const isEquality = operator === '==' || operator === '!=';
  const types = sides.map(({ type }) => type);
  if (!types.some(isDelegate) || types.includes(StringType)) return undefined;
  if (isEquality ? types.includes(NullType) : operator !== '+' && operator !== '-') return undefined;
  const candidates = types.filter((type) => (isEquality ? isDelegate(type) : type.kind === 'delegate'));
  const fitting = candidates.find((type) => sides.every((side) => converts(context.registry, side, type)));
  // A function that does not fit says best itself why not.
  const type =
    fitting ?? (sides.some((side) => side.kind === 'flexible' && side.asFunction) ? candidates.at(0) : undefined);
  if (!type) return undefined;
  const values = sides.map((side) => convert(context, side, type));
  if (values.some((value) => isBroken(value.type))) return invalid(span);
  if (!isEquality) return intrinsic(operator === '+' ? 'combineDelegates' : 'removeDelegate', type, values, span);
  const areEqual = intrinsic('equals', BoolType, values, span);
  return operator === '==' ? areEqual : not(areEqual);
}
