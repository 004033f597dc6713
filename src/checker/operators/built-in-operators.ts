// The operators that the language has for numbers, enums and bools.
import type { Span } from '../../diagnostics/source-file.js';
import { binaryOperation, isComparison, type OperandKind, type Operator } from '../../runtime/arithmetic.js';
import { isIntegerKind } from '../../runtime/numeric-kinds.js';
import { BoolType, IntType, NUMERIC_TYPES } from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { fold } from '../conversions/constants.js';
import { cast, convert } from '../conversions/conversions.js';
import { converts } from '../fitting/convertibility.js';
import { retype } from '../tree/build.js';
import type { Expression } from '../tree/tree.js';

export interface Operation {
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
  readonly span: Span;
}

const WHOLE_KINDS = ['int', 'uint', 'long', 'ulong'] as const;
const ALL_KINDS = [...WHOLE_KINDS, 'float', 'double', 'decimal'] as const;

export const isShift = (operator: string): boolean => operator === '<<' || operator === '>>' || operator === '>>>';
const isBitwise = (operator: string): boolean => operator === '&' || operator === '|' || operator === '^';
export const isWhole = ({ numeric }: Type): boolean => numeric !== undefined && isIntegerKind(numeric);

/** The type in which C# does arithmetic on these numbers. */
export function promotedType(context: Context, operands: readonly Expression[]): Type | undefined {
  if (!operands.every(({ type }) => type.numeric)) return undefined;
  if (operands.every(({ type }) => type === IntType)) return IntType;
  const kinds = operands.every(({ type }) => isWhole(type)) ? WHOLE_KINDS : ALL_KINDS;
  const types = kinds.map((kind) => NUMERIC_TYPES[kind]);
  return types.find((type) => operands.every((operand) => converts(context.registry, operand, type)));
}

export function operate(context: Context, operation: Operation, operands: OperandKind): Expression {
  const { operator, left, right, span } = operation;
  const type = isComparison(operator) ? BoolType : left.type;
  const { overflow } = context.at;
  if (left.kind === 'constant' && right.kind === 'constant') {
    return fold(context, type, span, () =>
      binaryOperation(operands, operator, overflow !== 'unchecked')(left.value, right.value),
    );
  }
  return { kind: 'binary', type, operator, operands, isChecked: overflow === 'checked', left, right, span };
}

function onNumbers(context: Context, { operator, left, right, span }: Operation): Expression | undefined {
  const type = promotedType(context, isShift(operator) ? [left] : [left, right]);
  if (!type || ((isShift(operator) || isBitwise(operator)) && !isWhole(type))) return undefined;
  const rightType = isShift(operator) ? IntType : type;
  if (!converts(context.registry, right, rightType)) return undefined;
  const promoted = { operator, left: convert(context, left, type), right: convert(context, right, rightType), span };
  return operate(context, promoted, type.numeric as OperandKind);
}

export const underlyingOf = (type: Type): Type | undefined => type.definition.options.enumeration?.underlying;

function onEnums(context: Context, { operator, left, right, span }: Operation): Expression | undefined {
  const type = left.type.kind === 'enum' ? left.type : right.type;
  const underlying = underlyingOf(type) as Type;
  const other = left.type === type ? right : left;
  const isPair =
    converts(context.registry, other, type) && (isComparison(operator) || isBitwise(operator) || operator === '-');
  // A zero is both a number and a value of the enum. Only in `value - 0` does C# take it for the number.
  const prefersPair = isPair && (other === left || other.type !== underlying);
  const isStep =
    (operator === '+' || operator === '-') && !prefersPair && converts(context.registry, other, underlying);
  if (!isStep && !isPair) return undefined;

  const asNumber = (operand: Expression): Expression => {
    return isStep && operand === other ? operand : retype(convert(context, operand, type), underlying);
  };
  const result = onNumbers(context, { operator, left: asNumber(left), right: asNumber(right), span });
  if (!result || isComparison(operator)) return result;
  return cast(context, result, operator === '-' && !isStep ? underlying : type, span);
}

export function builtInOperator(context: Context, operation: Operation): Expression | undefined {
  const { operator, left, right } = operation;
  if (left.type.kind === 'enum' || right.type.kind === 'enum') return onEnums(context, operation);
  if (left.type !== BoolType || right.type !== BoolType) return onNumbers(context, operation);
  const isForBools = isBitwise(operator) || operator === '==' || operator === '!=';
  return isForBools ? operate(context, operation, 'plain') : undefined;
}
