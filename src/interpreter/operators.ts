import type { Binary, ShortCircuit, Unary } from '../checker/tree/tree.js';
import { binaryOperation, isComparison, negation } from '../runtime/arithmetic.js';
import type { Delegate } from '../runtime/value.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator, Frame } from './basics/frame.js';
import { callNative, guarded } from './basics/native-calls.js';
import { defineNode } from './basics/nodes.js';
import { numberIn } from './basics/operands.js';
import { compileLongOperator } from './loose-longs.js';
import {
  DOUBLE_OPERATORS,
  EQUALITIES,
  INT_DIVISIONS,
  INT_OPERATORS,
  type Operand,
  ORDERINGS,
} from './number-operators.js';

/** A divisor of 0 or -1 may throw, which is left to `exact`. */
const divideInts = defineNode(
  (_kit, left: Operand, right: Operand, wantsRest: boolean, exact: Delegate): Evaluator =>
    (frame) => {
      const dividend = left(frame) | 0;
      const divisor = right(frame) | 0;
      if (divisor <= 0) return exact(dividend, divisor);
      return wantsRest ? (dividend % divisor) | 0 : (dividend / divisor) | 0;
    },
);

function plainOperatorOf({
  operator,
  operands,
  isChecked,
  right,
}: Binary): ((a: Operand, b: Operand) => Evaluator) | undefined {
  if (operands === 'decimal') return undefined;
  if (isComparison(operator)) return ORDERINGS[operator] ?? EQUALITIES[operator];
  if (operands === 'double') return DOUBLE_OPERATORS[operator];
  if (operands !== 'int' || isChecked) return undefined;
  return INT_OPERATORS[operator] ?? ((numberIn(right) ?? 0) > 0 ? INT_DIVISIONS[operator] : undefined);
}

export function compileBinary(compiler: Compiler, node: Binary): Evaluator {
  const onLongs = compileLongOperator(compiler, node);
  if (onLongs) return onLongs;
  const { operator, operands, isChecked } = node;
  const [left, right] = [compiler.value<number>(node.left), compiler.value<number>(node.right)];
  const plain = plainOperatorOf(node);
  if (plain) return plain(left, right);
  const [operation, location] = [binaryOperation(operands, operator, isChecked), compiler.locate(node)];
  if (operands === 'int' && (operator === '/' || operator === '%'))
    return divideInts(left, right, operator === '%', guarded(operation, [], location));
  return callNative(operation, [left, right], location);
}

const SHORT_CIRCUITS: Readonly<Record<ShortCircuit['kind'], (a: Evaluator, b: Evaluator) => Evaluator>> = {
  and: defineNode((_kit, a, b) => (frame) => a(frame) === true && b(frame)),
  or: defineNode((_kit, a, b) => (frame) => a(frame) === true || b(frame)),
  coalesce: defineNode((_kit, a, b) => (frame) => a(frame) ?? b(frame)),
};

export function compileShortCircuit(compiler: Compiler, node: ShortCircuit): Evaluator {
  return SHORT_CIRCUITS[node.kind](compiler.value(node.left), compiler.value(node.right));
}

const not = defineNode((_kit, operand: Evaluator) => (frame: Frame) => operand(frame) === false);
const negate = defineNode((_kit, operand: Operand) => (frame: Frame) => -operand(frame));

export function compileUnary(compiler: Compiler, node: Unary): Evaluator {
  const operand = compiler.value<number>(node.operand);
  if (node.kind === 'not') return not(operand);
  const kind = node.type.numeric as 'float' | 'double' | 'decimal';
  return kind === 'decimal' ? callNative(negation(kind), [operand], compiler.locate(node)) : negate(operand);
}
