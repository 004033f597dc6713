// Shorthands for the nodes of the typed tree.
import type { Span } from '../../diagnostics/source-file.js';
import type { Value } from '../../runtime/value.js';
import { defaultOf } from '../../types/behavior.js';
import { BoolType, IntType } from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import { ErrorType } from './placeholder-types.js';
import type { LocalSymbol } from './symbols.js';
import type { Block, Constant, Expression, Field, IntrinsicName, Item, Local, Place, Statement } from './tree.js';

export const constant = (type: Type, value: Value, span: Span): Constant => ({ kind: 'constant', type, value, span });
export const boolConstant = (value: boolean, span: Span): Constant => constant(BoolType, value, span);
export const intConstant = (value: number, span: Span): Constant => constant(IntType, value, span);
export const invalid = (span: Span): Expression => ({ kind: 'invalid', type: ErrorType, span });
export const local = (symbol: LocalSymbol, span: Span): Local => ({ kind: 'local', type: symbol.type, symbol, span });
export const evaluate = (expression: Expression): Statement => ({ kind: 'evaluate', expression });

export function block(statements: readonly Statement[], locals: readonly LocalSymbol[] = []): Block {
  return { kind: 'block', locals, statements };
}

export function isConstant(expression: Expression, value: Value): boolean {
  return expression.kind === 'constant' && expression.value === value;
}

export function defaultValue(type: Type, span: Span): Expression {
  return type.isOpen ? { kind: 'default', type, span } : constant(type, defaultOf(type), span);
}

export function temporary(type: Type, span: Span): Local {
  return local({ kind: 'local', name: '', type }, span);
}

export function reference(target: Place): Expression {
  return { kind: 'reference', type: target.type, target, span: target.span };
}

/** For a struct's method that is called on what is no variable. */
export function referenceToCopy(value: Expression): Expression {
  const copy = temporary(value.type, value.span);
  return sequence([assign(copy, value)], reference(copy));
}

type StructField = Field & { readonly symbol: { readonly container: { readonly type: { readonly kind: 'struct' } } } };

/** A tuple's element or a struct's field, which changes only when the whole is replaced. */
export function isPartOfValue(place: Expression): place is Item | StructField {
  return place.kind === 'item' || (place.kind === 'field' && place.symbol.container.type?.kind === 'struct');
}

export const isBase = (receiver: Expression | undefined): boolean => receiver?.kind === 'local' && !!receiver.isBase;

export function assign(target: Place, value: Expression): Expression {
  return { kind: 'assign', type: target.type, target, value, span: target.span };
}

export function sequence(steps: readonly Expression[], result: Expression, span = result.span): Expression {
  return steps.length === 0 ? result : { kind: 'sequence', type: result.type, steps, result, span };
}

/** Adds a step that evaluates the expression, and gives one that can be read any number of times after it. */
export function evaluateOnce(expression: Expression, steps: Expression[]): Expression {
  const isSettled =
    expression.kind === 'constant' ||
    (expression.kind === 'local' && (!expression.symbol.owner || expression.symbol.readOnlyReason));
  if (isSettled) return expression;
  const saved = temporary(expression.type, expression.span);
  steps.push(assign(saved, expression));
  return saved;
}

/** The same value under another type that holds it alike. */
export function retype(operand: Expression, type: Type): Expression {
  if (operand.type === type) return operand;
  if (operand.kind === 'constant') return constant(type, operand.value, operand.span);
  return { kind: 'convert', how: 'retype', type, operand, span: operand.span };
}

export function not(operand: Expression): Expression {
  if (operand.kind === 'constant') return boolConstant(!operand.value, operand.span);
  return { kind: 'not', type: BoolType, operand, span: operand.span };
}

export function shortCircuit(kind: 'and' | 'or', left: Expression, right: Expression, span = left.span): Expression {
  if (left.kind !== 'constant') return { kind, type: BoolType, left, right, span };
  if (left.value === (kind === 'or')) return { ...left, span };
  // The sequence keeps `true && x` from passing for a variable that can be assigned.
  return right.kind === 'constant'
    ? { ...right, span }
    : { kind: 'sequence', type: BoolType, steps: [], result: right, span };
}

export function allOf(tests: readonly Expression[], span: Span): Expression {
  return tests.reduce((left, right) => shortCircuit('and', left, right), boolConstant(true, span));
}

export function conditional(condition: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  return { kind: 'conditional', type: whenTrue.type, condition, whenTrue, whenFalse, span: condition.span };
}

export function areIdentical(left: Expression, right: Expression): Expression {
  const { span } = left;
  return { kind: 'binary', type: BoolType, operator: '==', operands: 'plain', isChecked: false, left, right, span };
}

export function isNull(operand: Expression): Expression {
  return areIdentical(operand, constant(operand.type, null, operand.span));
}

export function intOperation(operator: '+' | '-', left: Expression, right: Expression): Expression {
  return { kind: 'binary', type: IntType, operator, operands: 'int', isChecked: false, left, right, span: right.span };
}

export function item(target: Expression, index: number, span = target.span): Item {
  return { kind: 'item', type: target.type.typeArguments[index], target, index, span };
}

export function array(type: Type, items: readonly Expression[], span: Span): Expression {
  return { kind: 'array', type, items, span };
}

export function intrinsic(name: IntrinsicName, type: Type, args: readonly Expression[], span: Span): Expression {
  return { kind: 'intrinsic', name, type, arguments: args, span };
}
