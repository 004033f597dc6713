import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { numericKindOf } from '../../types/casts.js';
import { DynamicType } from '../../types/dynamic.js';
import { isDiscard } from '../calls/calls.js';
import { asPlace, pin, store } from '../calls/places.js';
import type { Context } from '../context/context.js';
import { cast, convert } from '../conversions/conversions.js';
import { converts } from '../fitting/convertibility.js';
import { aOrAn } from '../fitting/mismatch.js';
import { noteAssignment } from '../names/locals.js';
import { applyOperator, plainFormsOf, requireNullable } from '../operators/binary-operators.js';
import { isShift } from '../operators/built-in-operators.js';
import { checkConditionalAccess } from '../operators/conditionals.js';
import { tryUnary } from '../operators/unary-operators.js';
import { checkDeconstruction } from '../patterns/deconstruction.js';
import { evaluateOnce, intConstant, invalid, retype, sequence } from '../tree/build.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import type { ScriptProperty } from '../tree/symbols.js';
import type { Expression, Place } from '../tree/tree.js';

function assignIfNull(context: Context, place: Place, written: Syntax.Expression, span: Span): Expression {
  const value = context.operand(written);
  if (!requireNullable(context, place, '??=')) return convert(context, value, ErrorType);
  const type = converts(context.registry, value, place.type.nonNullable) ? place.type.nonNullable : place.type;
  const right = retype(store(place, convert(context, value, place.type)), type);
  return { kind: 'coalesce', type, left: place, right, span };
}

function compound(
  context: Context,
  place: Place,
  operator: Syntax.ArithmeticOperator,
  written: Syntax.Expression,
  span: Span,
): Expression {
  const value = context.operand(written);
  if (operator === '-' && place.kind === 'accessor') {
    const { remover } = place.property as ScriptProperty;
    if (remover)
      return store({ ...place, property: { ...place.property, setter: remover } }, convert(context, value, place.type));
  }
  const result = applyOperator(context, operator, place, value, span);
  // `byte += 1` narrows its `int` result, but only where the right side would fit by itself.
  const narrows =
    numericKindOf(result.type.nonNullable) && (isShift(operator) || converts(context.registry, value, place.type));
  return store(place, narrows ? cast(context, result, place.type, span) : convert(context, result, place.type));
}

export function checkAssignment(context: Context, syntax: Syntax.Assignment): Expression {
  const { target, operator, span } = syntax;
  if (target.kind === 'conditionalAccess') {
    return checkConditionalAccess(context, { ...target, access: { ...syntax, target: target.access } });
  }
  if (!operator && target.kind === 'tuple') return checkDeconstruction(context, target, context.operand(syntax.value));
  if (!operator && isDiscard(context, target)) return context.value(syntax.value);
  if (!operator) noteAssignment(context, target);

  const steps: Expression[] = [];
  const written = context.with({ written: { span: target.span, operator } }).value(target);
  const place = asPlace(context, written, steps);
  if (!place) return convert(context, context.operand(syntax.value), ErrorType);
  let result: Expression;
  if (!operator) result = store(place, convert(context, context.operand(syntax.value), place.type));
  else if (operator === '??') result = assignIfNull(context, pin(place, steps), syntax.value, span);
  else result = compound(context, pin(place, steps), operator, syntax.value, span);
  return { ...sequence(steps, result), span };
}

export function checkIncrement(context: Context, { operand, operator, isPrefix, span }: Syntax.Increment): Expression {
  const steps: Expression[] = [];
  const target = asPlace(context, context.value(operand), steps);
  if (!target) return invalid(span);
  const place = pin(target, steps);
  const before = isPrefix ? place : evaluateOnce(place, steps);
  const own = tryUnary(context, operator, before, span);
  const number = plainFormsOf(context, before).find(({ type }) => !own && type.numeric) ?? before;
  const stepped =
    numericKindOf(number.type.nonNullable) || target.type === DynamicType
      ? applyOperator(context, operator === '++' ? '+' : '-', number, intConstant(1, span), span)
      : own;
  if (!stepped) return context.error('bad-operands', span, `\`${operator}\` does not work on ${aOrAn(target.type)}.`);
  if (isBroken(stepped.type)) return stepped;
  const stored = store(place, cast(context, stepped, place.type, span));
  return isPrefix ? sequence(steps, stored, span) : sequence([...steps, stored], before, span);
}
