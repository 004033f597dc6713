// Conversions and operators with a `dynamic` operand.
import type { Span } from '../../diagnostics/source-file.js';
import { isComparison, type Operator } from '../../runtime/arithmetic.js';
import { isInstance, viewAs } from '../../types/boxing.js';
import { BoolType, ObjectType, StringType } from '../../types/core-types.js';
import { dynamicBehaviorOf, DynamicType } from '../../types/dynamic.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { cast, convert } from '../conversions/conversions.js';
import { applyOperator } from '../operators/binary-operators.js';
import { applyUnary, type UnaryOperator } from '../operators/unary-operators.js';
import { not, retype } from '../tree/build.js';
import type { Expression } from '../tree/tree.js';
import { bindLate, type LateOperation, typeOfHeld } from './late-binding.js';

export function convertLate(outer: Context, value: Expression, to: Type, span: Span, isCast: boolean): Expression {
  if (to.erased === ObjectType) return retype(value, to);
  return bindLate(outer, {
    operands: [value],
    types: [to],
    resultType: to,
    span,
    shortcut([held], [wanted]) {
      return isInstance(held, wanted)
        ? viewAs(held, wanted)
        : dynamicBehaviorOf(typeOfHeld(held))?.convert?.(held, wanted);
    },
    check: (context, [operand], [wanted]) =>
      isCast ? cast(context, operand, wanted, span) : convert(context, operand, wanted),
  });
}

export function dynamicBinary(
  outer: Context,
  operator: Operator,
  left: Expression,
  right: Expression,
  span: Span,
): Expression | undefined {
  const types = [left.type, right.type];
  // With text on one side, `+` joins, whatever the other side holds.
  if (!types.includes(DynamicType) || (operator === '+' && types.includes(StringType))) return undefined;
  const result = bindLate(outer, {
    operands: [left, right],
    resultType: DynamicType,
    span,
    shortcut: ([a, b]) => dynamicBehaviorOf(typeOfHeld(a))?.operate?.(a, operator, b),
    check: (context, [a, b]) => applyOperator(context, operator, a, b, span),
  });
  return isComparison(operator) ? convert(outer, result, BoolType) : result;
}

export function dynamicUnary(outer: Context, operator: UnaryOperator, operand: Expression, span: Span): Expression {
  if (operator === '!') return not(convert(outer, operand, BoolType));
  const check: LateOperation['check'] = (context, [value]) => applyUnary(context, operator, value, span);
  return bindLate(outer, { operands: [operand], resultType: DynamicType, span, check });
}
