import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { negation, type OperandKind } from '../../runtime/arithmetic.js';
import { convertNumber } from '../../runtime/numeric-conversions.js';
import type { NumericKind } from '../../runtime/numeric-kinds.js';
import { BoolType, LongType, orNull, UIntType, ULongType } from '../../types/core-types.js';
import { DynamicType } from '../../types/dynamic.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { cast, convert } from '../conversions/conversions.js';
import { aOrAn } from '../fitting/mismatch.js';
import { conditional, constant, evaluateOnce, invalid, isNull, not, retype, sequence } from '../tree/build.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { Expression } from '../tree/tree.js';
import { declaredOperator, plainFormsOf } from './binary-operators.js';
import { isWhole, operate, promotedType, underlyingOf } from './built-in-operators.js';
import { lowestInteger } from './literals.js';
import { checkFromEnd } from './ranges.js';

export type UnaryOperator = '+' | '-' | '!' | '~';
type AnyUnary = UnaryOperator | '++' | '--';

function numberOf(value: number, type: Type, span: Span): Expression {
  return constant(type, convertNumber('int', type.numeric as NumericKind, false)(value), span);
}

function negate(context: Context, operand: Expression, span: Span): Expression | undefined {
  const { type } = operand;
  if (type === ULongType) return undefined;
  if (type === UIntType) return negate(context, convert(context, operand, LongType), span);
  if (isWhole(type)) {
    const zero = numberOf(0, type, span);
    return operate(context, { operator: '-', left: zero, right: operand, span }, type.numeric as OperandKind);
  }
  if (operand.kind !== 'constant') return { kind: 'negate', type, operand, span };
  return constant(type, negation(type.numeric as 'float' | 'double' | 'decimal')(operand.value), span);
}

function onNumber(context: Context, operator: UnaryOperator, operand: Expression, span: Span): Expression | undefined {
  const type = promotedType(context, [operand]);
  if (!type || operator === '!') return undefined;
  const promoted = convert(context, operand, type);
  if (operator === '+') return promoted;
  if (operator === '-') return negate(context, promoted, span);
  if (!isWhole(type)) return undefined;
  const allBits = numberOf(-1, type, span);
  return operate(context, { operator: '^', left: promoted, right: allBits, span }, type.numeric as OperandKind);
}

function lifted(context: Context, operator: AnyUnary, operand: Expression, span: Span): Expression | undefined {
  if (operand.kind === 'constant' && operand.value === null) return operand;
  const steps: Expression[] = [];
  const saved = evaluateOnce(operand, steps);
  const inner = tryUnary(context, operator, retype(saved, saved.type.nonNullable), span);
  if (!inner) return undefined;
  const type = orNull(inner.type);
  return sequence(steps, conditional(isNull(saved), constant(type, null, span), retype(inner, type)));
}

/** Of `++` and `--`, it knows only those that a type declares. */
export function tryUnary(
  context: Context,
  operator: AnyUnary,
  operand: Expression,
  span: Span,
): Expression | undefined {
  const { type } = operand;
  if (type.kind === 'nullable') return lifted(context, operator, operand, span);
  if (operator === '++' || operator === '--') return declaredOperator(context, operator, [operand], span);
  if (type === BoolType) return operator === '!' ? not(operand) : undefined;
  if (type.numeric) return onNumber(context, operator, operand, span);
  const underlying = underlyingOf(type);
  if (!underlying || operator !== '~') return declaredOperator(context, operator, [operand], span);
  const flipped = onNumber(context, operator, retype(operand, underlying), span);
  return flipped && cast(context.with({ overflow: 'unchecked' }), flipped, type, span);
}

export function checkUnary(context: Context, syntax: Syntax.Unary): Expression {
  const { operator, span } = syntax;
  if (operator === '^') return checkFromEnd(context, syntax);
  const lowest = lowestInteger(context, syntax);
  if (lowest) return lowest;
  return applyUnary(context, operator, context.value(syntax.operand), span);
}

export function applyUnary(context: Context, operator: UnaryOperator, operand: Expression, span: Span): Expression {
  if (isBroken(operand.type)) return invalid(span);
  if (operand.type === DynamicType) return context.at.rules.dynamic.unary(context, operator, operand, span);
  let result: Expression | undefined;
  for (const form of plainFormsOf(context, operand)) result ??= tryUnary(context, operator, form, span);
  if (result) return { ...result, span };
  const hint = operator === '!' ? 'Compare it with something, as in `== 0` or `== null`.' : undefined;
  return context.error('bad-operands', span, `\`${operator}\` does not work on ${aOrAn(operand.type)}.`, hint);
}
