import type { Binary, ShortCircuit, Unary } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { binaryOperation, isComparison, negation } from '../runtime/arithmetic.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator } from './basics/frame.js';
import { callNative } from './basics/native-calls.js';
import { compileForm, directSlot, numberIn } from './basics/operands.js';
import { located } from './basics/unwinding.js';
import { INT_BY_CONSTANT, INT_FORMS } from './int-operators.js';
import { compileLongOperator } from './loose-longs.js';
import { DOUBLE_FORMS } from './real-operators.js';

/** A divisor of 0 or -1 may throw. */
function divideWithCare(operator: '/' | '%', dividend: number, divisor: number, location: Location): number {
  try {
    return binaryOperation('int', operator, false)(dividend, divisor) as number;
  } catch (thrown) {
    throw located(thrown, location);
  }
}

function divideInts(
  operator: '/' | '%',
  left: Evaluator<number>,
  right: Evaluator<number>,
  location: Location,
): Evaluator {
  const wantsRest = operator === '%';
  return (frame) => {
    const dividend = left(frame) | 0;
    const divisor = right(frame) | 0;
    if (divisor <= 0) return divideWithCare(operator, dividend, divisor, location);
    return wantsRest ? (dividend % divisor) | 0 : (dividend / divisor) | 0;
  };
}

function compileIntOperator(compiler: Compiler, node: Binary): Evaluator | undefined {
  const { operator, left, right } = node;
  const constant = numberIn(right);
  const byConstant = INT_BY_CONSTANT[operator];
  if (byConstant && constant !== undefined && constant > 0) {
    const slot = directSlot(compiler, left);
    const form =
      slot === undefined
        ? byConstant.anyAndConstant(compiler.value(left) as never, constant)
        : byConstant.slotAndConstant(slot, constant);
    return form as Evaluator;
  }
  if (operator === '/' || operator === '%')
    return divideInts(operator, compiler.value(left), compiler.value(right), compiler.locate(node));
  const forms = node.isChecked && !isComparison(operator) ? undefined : INT_FORMS[operator];
  return forms && compileForm(compiler, forms, left, right);
}

function compileEquality(compiler: Compiler, { operator, left, right }: Binary): Evaluator {
  const a = compiler.value(left);
  if (right.kind === 'constant' && right.value === null) {
    return operator === '==' ? (frame) => a(frame) === null : (frame) => a(frame) !== null;
  }
  const b = compiler.value(right);
  return operator === '==' ? (frame) => a(frame) === b(frame) : (frame) => a(frame) !== b(frame);
}

/** Undefined for an operator that has no closure of its own. */
function compileSpecialized(compiler: Compiler, node: Binary): Evaluator | undefined {
  const { operator, operands, left, right } = node;
  if (operands === 'int') return compileIntOperator(compiler, node);
  if (operands === 'long') return compileLongOperator(compiler, node);
  if (operands === 'decimal') return undefined;
  if (operator === '==' || operator === '!=') return compileEquality(compiler, node);
  const isLikeDouble = operands === 'double' || (isComparison(operator) && operands !== 'ulong');
  const forms = isLikeDouble ? DOUBLE_FORMS[operator] : undefined;
  return forms && compileForm(compiler, forms, left, right);
}

export function compileBinary(compiler: Compiler, written: Binary): Evaluator {
  const { operator, operands, isChecked, left, right } = written;
  // `2 * x` has the forms of `x * 2`.
  const swaps = numberIn(left) !== undefined && (operator === '+' || operator === '*');
  const node = swaps ? { ...written, left: right, right: left } : written;
  return (
    compileSpecialized(compiler, node) ??
    callNative(
      binaryOperation(operands, operator, isChecked),
      [compiler.value(left), compiler.value(right)],
      compiler.locate(node),
    )
  );
}

export function compileShortCircuit(compiler: Compiler, node: ShortCircuit): Evaluator {
  const left = compiler.value(node.left);
  const right = compiler.value(node.right);
  if (node.kind === 'and') return (frame) => left(frame) === true && right(frame);
  if (node.kind === 'or') return (frame) => left(frame) === true || right(frame);
  return (frame) => left(frame) ?? right(frame);
}

export function compileUnary(compiler: Compiler, node: Unary): Evaluator {
  const operand = compiler.value<number>(node.operand);
  if (node.kind === 'not') return (frame) => (operand(frame) as unknown) === false;
  const kind = node.type.numeric as 'float' | 'double' | 'decimal';
  return kind === 'decimal' ? callNative(negation(kind), [operand], compiler.locate(node)) : (frame) => -operand(frame);
}
