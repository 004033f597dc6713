// The commonest operators get closures of their own, which V8 compiles to a single instruction each.
import type { Binary, ShortCircuit, Unary } from '../checker/tree.js';
import { binaryOperation, negation, type Operator } from '../runtime/arithmetic.js';
import type { Compiler } from './compiler.js';
import type { Evaluator } from './frame.js';
import { callNative } from './native-calls.js';

type Table = Partial<Record<Operator, (left: Evaluator<number>, right: Evaluator<number>) => Evaluator>>;

const COMPARISONS: Table = {
  '==': (left, right) => (frame) => left(frame) === right(frame),
  '!=': (left, right) => (frame) => left(frame) !== right(frame),
  '<': (left, right) => (frame) => left(frame) < right(frame),
  '<=': (left, right) => (frame) => left(frame) <= right(frame),
  '>': (left, right) => (frame) => left(frame) > right(frame),
  '>=': (left, right) => (frame) => left(frame) >= right(frame),
};

const INT: Table = {
  '+': (left, right) => (frame) => (left(frame) + right(frame)) | 0,
  '-': (left, right) => (frame) => (left(frame) - right(frame)) | 0,
  '*': (left, right) => (frame) => Math.imul(left(frame), right(frame)),
  '&': (left, right) => (frame) => left(frame) & right(frame),
  '|': (left, right) => (frame) => left(frame) | right(frame),
  '^': (left, right) => (frame) => left(frame) ^ right(frame),
  '<<': (left, right) => (frame) => left(frame) << right(frame),
  '>>': (left, right) => (frame) => left(frame) >> right(frame),
};

const DOUBLE: Table = {
  '+': (left, right) => (frame) => left(frame) + right(frame),
  '-': (left, right) => (frame) => left(frame) - right(frame),
  '*': (left, right) => (frame) => left(frame) * right(frame),
  '/': (left, right) => (frame) => left(frame) / right(frame),
};

export function compileBinary(compiler: Compiler, node: Binary): Evaluator {
  const { operator, operands, isChecked } = node;
  const left = compiler.value<number>(node.left);
  const right = compiler.value<number>(node.right);
  const arithmetic = operands === 'int' && !isChecked ? INT : operands === 'double' ? DOUBLE : undefined;
  const specialized = operands === 'decimal' ? undefined : (COMPARISONS[operator] ?? arithmetic?.[operator]);
  if (specialized) return specialized(left, right);
  return callNative(binaryOperation(operands, operator, isChecked), [left, right], compiler.locate(node));
}

export function compileShortCircuit(compiler: Compiler, node: ShortCircuit): Evaluator {
  const left = compiler.value(node.left);
  const right = compiler.value(node.right);
  if (node.kind === 'and') return (frame) => left(frame) && right(frame);
  if (node.kind === 'or') return (frame) => left(frame) || right(frame);
  return (frame) => left(frame) ?? right(frame);
}

export function compileUnary(compiler: Compiler, node: Unary): Evaluator {
  const operand = compiler.value(node.operand);
  if (node.kind === 'not') return (frame) => !operand(frame);
  const negate = negation(node.type.numeric as 'float' | 'double' | 'decimal');
  return (frame) => negate(operand(frame));
}
