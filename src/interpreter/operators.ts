// Each kind of operand has closures of its own, even where they read alike: V8 learns the types of one piece of
// code, and compiles it to a single instruction only while they stay the same.
import type { Binary, ShortCircuit, Unary } from '../checker/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { binaryOperation, isComparison, negation, type Operator } from '../runtime/arithmetic.js';
import type { Compiler } from './compiler.js';
import { type Evaluator, SCRATCH_SLOT } from './frame.js';
import { compileLongOperator } from './loose-longs.js';
import { callNative } from './native-calls.js';
import { type Operand, passes, read } from './operand.js';
import { located } from './unwinding.js';

/** The result also goes into a slot, which makes `x = a + b` one closure. */
type Build = (a: Operand<number>, b: Operand<number>, into: number, location: Location) => Evaluator;
type Table = Partial<Record<Operator, Build>>;

/** A divisor of 0 or -1 may throw. */
function divideWithCare(operator: '/' | '%', dividend: number, divisor: number, location: Location): number {
  try {
    return binaryOperation('int', operator, false)(dividend, divisor) as number;
  } catch (thrown) {
    throw located(thrown, location);
  }
}

const INT: Table = {
  '+': (a, b, into) => (frame) => (frame[into] = (read(a, frame) + read(b, frame)) | 0),
  '-': (a, b, into) => (frame) => (frame[into] = (read(a, frame) - read(b, frame)) | 0),
  '*': (a, b, into) => (frame) => (frame[into] = Math.imul(read(a, frame), read(b, frame))),
  '&': (a, b, into) => (frame) => (frame[into] = read(a, frame) & read(b, frame)),
  '|': (a, b, into) => (frame) => (frame[into] = read(a, frame) | read(b, frame)),
  '^': (a, b, into) => (frame) => (frame[into] = read(a, frame) ^ read(b, frame)),
  '<<': (a, b, into) => (frame) => (frame[into] = read(a, frame) << read(b, frame)),
  '>>': (a, b, into) => (frame) => (frame[into] = read(a, frame) >> read(b, frame)),
  '/': (a, b, into, location) => (frame) => {
    const dividend = read(a, frame) | 0;
    const divisor = read(b, frame) | 0;
    return (frame[into] = divisor > 0 ? (dividend / divisor) | 0 : divideWithCare('/', dividend, divisor, location));
  },
  '%': (a, b, into, location) => (frame) => {
    const dividend = read(a, frame) | 0;
    const divisor = read(b, frame) | 0;
    return (frame[into] = divisor > 0 ? (dividend % divisor) | 0 : divideWithCare('%', dividend, divisor, location));
  },
};

const REAL_COMPARISONS: Table = {
  '==': (a, b, into) => (frame) => (frame[into] = read(a, frame) === read(b, frame)),
  '!=': (a, b, into) => (frame) => (frame[into] = read(a, frame) !== read(b, frame)),
  '<': (a, b, into) => (frame) => (frame[into] = read(a, frame) < read(b, frame)),
  '<=': (a, b, into) => (frame) => (frame[into] = read(a, frame) <= read(b, frame)),
  '>': (a, b, into) => (frame) => (frame[into] = read(a, frame) > read(b, frame)),
  '>=': (a, b, into) => (frame) => (frame[into] = read(a, frame) >= read(b, frame)),
};

const DOUBLE: Table = {
  ...REAL_COMPARISONS,
  '+': (a, b, into) => (frame) => (frame[into] = read(a, frame) + read(b, frame)),
  '-': (a, b, into) => (frame) => (frame[into] = read(a, frame) - read(b, frame)),
  '*': (a, b, into) => (frame) => (frame[into] = read(a, frame) * read(b, frame)),
  '/': (a, b, into) => (frame) => (frame[into] = read(a, frame) / read(b, frame)),
};

const PLAIN: Table = {
  '==': (a, b, into) => (frame) => (frame[into] = read(a, frame) === read(b, frame)),
  '!=': (a, b, into) => (frame) => (frame[into] = read(a, frame) !== read(b, frame)),
};

const TABLES: Partial<Record<Binary['operands'], Table>> = {
  int: INT,
  uint: REAL_COMPARISONS,
  float: REAL_COMPARISONS,
  double: DOUBLE,
  plain: PLAIN,
};

/** Undefined for an operator that has no closure of its own. */
export function compileBinaryInto(compiler: Compiler, node: Binary, into: number): Evaluator | undefined {
  const build = node.isChecked && node.operands === 'int' ? undefined : TABLES[node.operands]?.[node.operator];
  return build?.(compiler.operand(node.left), compiler.operand(node.right), into, compiler.locate(node));
}

function compileNullTest(compiler: Compiler, { operator, left }: Binary): Evaluator {
  const value = compiler.operand(left);
  return operator === '==' ? (frame) => read(value, frame) === null : (frame) => read(value, frame) !== null;
}

export function compileBinary(compiler: Compiler, node: Binary): Evaluator {
  const { operator, operands, isChecked, right } = node;
  if (operands === 'plain' && right.kind === 'constant' && right.value === null) return compileNullTest(compiler, node);
  if (operands === 'int' && isComparison(operator)) {
    const test = compiler.test(node);
    return (frame) => passes(test, frame);
  }
  const specialized = compileLongOperator(compiler, node) ?? compileBinaryInto(compiler, node, SCRATCH_SLOT);
  if (specialized) return specialized;
  const both = [compiler.operand(node.left), compiler.operand(right)];
  return callNative(binaryOperation(operands, operator, isChecked), both, compiler.locate(node));
}

export function compileShortCircuit(compiler: Compiler, node: ShortCircuit): Evaluator {
  if (node.kind === 'coalesce') {
    const [value, fallback] = [compiler.operand(node.left), compiler.operand(node.right)];
    return (frame) => read(value, frame) ?? read(fallback, frame);
  }
  const [left, right] = [compiler.test(node.left), compiler.test(node.right)];
  if (node.kind === 'and') return (frame) => passes(left, frame) && passes(right, frame);
  return (frame) => passes(left, frame) || passes(right, frame);
}

export function compileUnary(compiler: Compiler, node: Unary): Evaluator {
  const operand = compiler.operand<number>(node.operand);
  if (node.kind === 'not') return (frame) => !read(operand, frame);
  const kind = node.type.numeric as 'float' | 'double' | 'decimal';
  return kind === 'decimal'
    ? callNative(negation(kind), [operand], compiler.locate(node))
    : (frame) => -read(operand, frame);
}
