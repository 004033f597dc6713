// Builds conversions, both those that C# makes by itself and casts.
import { hintOf } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source-file.js';
import { convertNumber, unchanged } from '../../runtime/numeric-conversions.js';
import { fitsIn, isIntegerKind } from '../../runtime/numeric-kinds.js';
import { numericKindOf } from '../../types/casts.js';
import { ArrayOf, ObjectType, StringType, VoidType } from '../../types/core-types.js';
import { DynamicType } from '../../types/dynamic.js';
import { EXPLICIT_CONVERSION, IMPLICIT_CONVERSION, type Method } from '../../types/members.js';
import { isPolymorphic, isSameType, isSubtype } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { mismatchAdvice } from '../advice/mismatch-advice.js';
import type { Context } from '../context/context.js';
import {
  areTuplesOfOneSize,
  conversionOfNull,
  conversionOperator,
  type ConversionOperator,
  converts,
  typeConverts,
} from '../fitting/convertibility.js';
import { aOrAn } from '../fitting/mismatch.js';
import { array, conditional, constant, evaluateOnce, invalid, isNull, item, retype, sequence } from '../tree/build.js';
import { compositeFormatOf, type InterpolationPart, partsWantedBy } from '../tree/interpolations.js';
import type { Operand } from '../tree/operand.js';
import { ErrorType, NullType } from '../tree/placeholder-types.js';
import type { Convert, Expression } from '../tree/tree.js';
import { fold, isCompileTimeConstant } from './constants.js';

function converted(how: Convert['how'], operand: Expression, type: Type, span = operand.span): Expression {
  return { kind: 'convert', how, type, operand, span };
}

function convertNumeric(context: Context, operand: Expression, to: Type, span: Span): Expression | undefined {
  const fromKind = numericKindOf(operand.type);
  const toKind = numericKindOf(to);
  if (!fromKind || !toKind) return undefined;
  const { overflow } = context.at;
  if (operand.kind === 'constant') {
    // C#'s compiler gives 0 for a real number that does not fit, where a run would give the nearest that does.
    const isReal = fromKind === 'float' || fromKind === 'double';
    const isLost = isReal && isIntegerKind(toKind) && !fitsIn(toKind, Math.trunc(operand.value as number));
    const value = isLost && overflow === 'unchecked' ? 0 : operand.value;
    return fold(context, to, span, () => convertNumber(fromKind, toKind, overflow !== 'unchecked')(value));
  }
  if (convertNumber(fromKind, toKind, overflow === 'checked') === unchanged) return retype(operand, to);
  return converted(overflow === 'checked' ? 'checkedNumeric' : 'numeric', operand, to, span);
}

/** Converts the value inside a `T?`, and leaves null as it is. */
function convertLifted(context: Context, operand: Expression, to: Type, span: Span): Expression | undefined {
  const steps: Expression[] = [];
  const saved = evaluateOnce(operand, steps);
  if (saved.kind === 'constant' && saved.value === null) return constant(to, null, span);
  const inner = buildConversion(context, retype(saved, operand.type.nonNullable), to.nonNullable, span);
  return inner && sequence(steps, conditional(isNull(saved), constant(to, null, span), retype(inner, to)), span);
}

function convertTuple(context: Context, operand: Expression, to: Type, span: Span): Expression | undefined {
  const steps: Expression[] = [];
  const saved = evaluateOnce(operand, steps);
  const items = to.typeArguments.map((element, index) => buildConversion(context, item(saved, index), element, span));
  return items.every((one) => one !== undefined) ? sequence(steps, array(to, items, span)) : undefined;
}

function callOperator(
  context: Context,
  operator: ConversionOperator,
  operand: Expression,
  to: Type,
  span: Span,
): Expression {
  const { method, substitution, source, result: type } = operator;
  const args = [cast(context, operand, source, operand.span)];
  const call: Expression = { kind: 'call', type, method, arguments: args, substitution, receiverType: type, span };
  return cast(context, call, to, span);
}

function toFormattable(context: Context, parts: readonly InterpolationPart[], span: Span): Expression {
  const receiverType = context.registry.libraryType('FormattableStringFactory');
  const [method] = context.registry.membersOf(receiverType.definition).named('Create') as readonly Method[];
  const values = parts.flatMap((part) => (typeof part === 'string' ? [] : [convert(context, part.value, ObjectType)]));
  const args = [constant(StringType, compositeFormatOf(parts), span), array(ArrayOf.of(ObjectType), values, span)];
  return {
    kind: 'call',
    type: method.returnType,
    method,
    arguments: args,
    substitution: new Map(),
    receiverType,
    span,
  };
}

/** Whether some other class does, or could, derive from it. */
const mayHaveHeirs = (type: Type): boolean =>
  isPolymorphic(type) ||
  type.definition.options.isExtensible === true ||
  type.definition.options.scriptClass?.isSealed === false;

/** Whether a value of one type could turn out to be of the other. */
export function mayBe(from: Type, to: Type): boolean {
  if (from.isOpen || to.isOpen || isSubtype(from, to) || isSubtype(to, from)) return true;
  return mayHaveHeirs(from) && mayHaveHeirs(to) && (from.kind === 'interface' || to.kind === 'interface');
}

/** Any conversion that a cast allows; the caller knows whether one is needed. */
function buildConversion(context: Context, operand: Expression, to: Type, span: Span): Expression | undefined {
  const from = operand.type;
  if (isSameType(from, to)) return retype(operand, to);
  const parts = partsWantedBy(to, operand);
  if (parts) return retype(toFormattable(context, parts, span), to);
  if (from === NullType) {
    const operator = conversionOfNull(context.registry, to);
    if (operator) return callOperator(context, operator, operand, to, span);
    return to.admitsNull ? retype(operand, to) : undefined;
  }
  if (from.isValueType && to.isValueType) {
    if (from.kind === 'nullable' && to.kind === 'nullable') return convertLifted(context, operand, to, span);
    if (from.kind === 'nullable')
      return buildConversion(context, converted('unwrap', operand, from.nonNullable, span), to, span);
    if (to.kind === 'nullable') {
      const inner = buildConversion(context, operand, to.nonNullable, span);
      return inner && retype(inner, to);
    }
    if (areTuplesOfOneSize(from, to)) return convertTuple(context, operand, to, span);
  }
  const numeric = convertNumeric(context, operand, to, span);
  if (numeric) return numeric;
  if (isSubtype(from.nonNullable, to)) return converted('upcast', operand, to, span);

  const { registry } = context;
  const declared = (isCast: boolean): ConversionOperator | undefined =>
    conversionOperator(registry, IMPLICIT_CONVERSION, from, to, isCast) ??
    conversionOperator(registry, EXPLICIT_CONVERSION, from, to, isCast);
  const operator = declared(false) ?? declared(true);
  if (operator) return callOperator(context, operator, operand, to, span);
  const isWide = isPolymorphic(from) || to.kind === 'interface';
  const isDowncast = isWide ? mayBe(from, to.nonNullable) : from.isReferenceType && isSubtype(to, from);
  return isDowncast ? converted('cast', operand, to, span) : undefined;
}

function settleFor(context: Context, operand: Operand, to: Type): Expression {
  if (operand.kind !== 'flexible') return operand;
  const isNaturalEnough = operand.natural && !operand.asFunction && typeConverts(context.registry, operand.type, to);
  return isNaturalEnough ? context.settle(operand) : operand.as(to);
}

/** Converts as an assignment does, and reports a value that does not fit. */
export function convert(context: Context, operand: Operand, to: Type): Expression {
  const value = settleFor(context, operand, to);
  if (value.type === to) return value;
  if (value.type === ErrorType || to === ErrorType) return invalid(value.span);
  if (value.type === VoidType) return context.requireValue(value);
  if (value.type === DynamicType) return context.at.rules.dynamic.convert(context, value, to, value.span, false);
  const result = converts(context.registry, value, to) ? buildConversion(context, value, to, value.span) : undefined;
  if (result) return result;
  const isTooLarge = isCompileTimeConstant(value) && /^u?(int|long)$/.test(value.type.numeric ?? '') && to.numeric;
  if (isTooLarge && to.numeric !== 'char') {
    const message = `${context.quote(value.span)} is ${aOrAn(value.type)} that does not go into ${aOrAn(to)}.`;
    return context.error('type-mismatch', value.span, message, 'Use a type that holds more, like `long`.');
  }
  const message = `This is ${aOrAn(value.type)}, but ${aOrAn(to)} is needed here.`;
  return context.error('type-mismatch', value.span, message, mismatchAdvice(context, value, to));
}

/** Converts as `(T)x` does. */
export function cast(context: Context, operand: Operand, to: Type, span: Span): Expression {
  if (operand.kind === 'flexible' && (!operand.natural || converts(context.registry, operand, to))) {
    return convert(context, operand, to);
  }
  const value = context.requireValue(context.settle(operand));
  if (value.type === ErrorType || to === ErrorType) return invalid(span);
  if (value.type === DynamicType) return context.at.rules.dynamic.convert(context, value, to, span, true);
  const result = buildConversion(context, value, to, span);
  if (result) return result;
  const message = `A cast cannot turn ${aOrAn(value.type)} into ${aOrAn(to)}.`;
  return context.error('bad-cast', span, message, hintOf(mismatchAdvice(context, value, to)));
}
