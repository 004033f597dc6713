// Arithmetic on `long`, in the loose form of runtime/loose-long.ts. A local's slot may hold either form; whatever
// leaves a function's own arithmetic is a bigint.
import type { LocalSymbol } from '../checker/tree/symbols.js';
import type { Binary, Expression } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { binaryOperation, isComparison, type Operator } from '../runtime/arithmetic.js';
import { isSmall, type LooseLong, loosen, tighten } from '../runtime/loose-long.js';
import { isIntegerKind, isWide } from '../runtime/numeric-kinds.js';
import { LongType } from '../types/core-types.js';
import { type Compiler, isIndirect } from './basics/compiler.js';
import { always, type Evaluator, inSlot } from './basics/frame.js';
import type { Source } from './basics/operands.js';
import { located } from './basics/unwinding.js';

type Loose = Evaluator<LooseLong>;
type Exact = (a: LooseLong, b: LooseLong) => LooseLong;
/** On the left a number is a slot, and on the right it is a constant. */
type Build = (left: Source<LooseLong>, right: Loose | number, exact: Exact) => Loose;

/** JavaScript's own `%` is slow on whatever does not fit 32 bits. */
function remainder(a: number, b: number): number {
  return (a | 0) === a && (b | 0) === b && b > 0 ? ((a | 0) % (b | 0)) | 0 : a - Math.trunc(a / b) * b;
}

/** Each tries it with numbers, and leaves the rest to `exact`. Adding 0 turns a -0 into 0. */
const ARITHMETIC: Partial<Record<Operator, Build>> = {
  '+': (left, right, exact) => (frame) => {
    const a = typeof left === 'number' ? (frame[left] as LooseLong) : left(frame);
    const b = typeof right === 'number' ? right : right(frame);
    return typeof a === 'number' && typeof b === 'number' && isSmall(a + b) ? a + b : exact(a, b);
  },
  '-': (left, right, exact) => (frame) => {
    const a = typeof left === 'number' ? (frame[left] as LooseLong) : left(frame);
    const b = typeof right === 'number' ? right : right(frame);
    return typeof a === 'number' && typeof b === 'number' && isSmall(a - b) ? a - b : exact(a, b);
  },
  '*': (left, right, exact) => (frame) => {
    const a = typeof left === 'number' ? (frame[left] as LooseLong) : left(frame);
    const b = typeof right === 'number' ? right : right(frame);
    return typeof a === 'number' && typeof b === 'number' && isSmall(a * b) ? a * b + 0 : exact(a, b);
  },
  '/': (left, right, exact) => (frame) => {
    const a = typeof left === 'number' ? (frame[left] as LooseLong) : left(frame);
    const b = typeof right === 'number' ? right : right(frame);
    return typeof a === 'number' && typeof b === 'number' && b !== 0 ? Math.trunc(a / b) + 0 : exact(a, b);
  },
  '%': (left, right, exact) => (frame) => {
    const a = typeof left === 'number' ? (frame[left] as LooseLong) : left(frame);
    const b = typeof right === 'number' ? right : right(frame);
    return typeof a === 'number' && typeof b === 'number' && b !== 0 ? remainder(a, b) : exact(a, b);
  },
};

/** JavaScript orders numbers and bigints among each other, but `===` tells them apart. */
const COMPARISONS: Partial<Record<Operator, (a: Loose, b: Loose) => Evaluator>> = {
  '<': (a, b) => (frame) => a(frame) < b(frame),
  '<=': (a, b) => (frame) => a(frame) <= b(frame),
  '>': (a, b) => (frame) => a(frame) > b(frame),
  '>=': (a, b) => (frame) => a(frame) >= b(frame),
  '==': (a, b) => (frame) => areEqual(a(frame), b(frame)),
  '!=': (a, b) => (frame) => !areEqual(a(frame), b(frame)),
};

const areEqual = (a: LooseLong, b: LooseLong): boolean => a <= b && a >= b;

export function isLoose(compiler: Compiler, symbol: LocalSymbol): boolean {
  return !isIndirect(symbol) && compiler.resolve(symbol.type) === LongType;
}

function exactOperation({ operator, isChecked }: Binary, location: Location): Exact {
  const operation = binaryOperation('long', operator, isChecked);
  return (a, b) => {
    try {
      return loosen(operation(tighten(a), tighten(b)) as bigint);
    } catch (thrown) {
      throw located(thrown, location);
    }
  };
}

function compileArithmetic(compiler: Compiler, node: Expression): Evaluator<LooseLong> | undefined {
  if (node.kind !== 'binary' || node.operands !== 'long') return undefined;
  const build = ARITHMETIC[node.operator];
  if (!build) return undefined;
  const { left, right } = node;
  const slot = left.kind === 'local' && isLoose(compiler, left.symbol) ? compiler.slotOf(left.symbol) : undefined;
  const constant = right.kind === 'constant' ? loosen(right.value as bigint) : undefined;
  const second = typeof constant === 'number' ? constant : compileLoose(compiler, right);
  return build(slot ?? compileLoose(compiler, left), second, exactOperation(node, compiler.locate(node)));
}

/** Of an expression whose type is `long`. */
function compileLoose(compiler: Compiler, node: Expression): Loose {
  if (node.kind === 'constant') return always(loosen(node.value as bigint));
  if (node.kind === 'local' && isLoose(compiler, node.symbol)) return inSlot(compiler.slotOf(node.symbol));
  if (node.kind === 'convert' && node.how === 'retype' && node.operand.type === LongType)
    return compileLoose(compiler, node.operand);
  const from = node.kind === 'convert' && node.how === 'numeric' ? node.operand : undefined;
  if (from?.type.numeric && isIntegerKind(from.type.numeric) && !isWide(from.type.numeric)) return compiler.value(from);

  const arithmetic = compileArithmetic(compiler, node);
  if (arithmetic) return arithmetic;
  const value = compiler.value<bigint>(node);
  return (frame) => loosen(value(frame));
}

/** Undefined unless it is an operator on `long`s that has a closure of its own. */
export function compileLongOperator(compiler: Compiler, node: Binary): Evaluator | undefined {
  if (node.operands !== 'long') return undefined;
  if (isComparison(node.operator))
    return COMPARISONS[node.operator]?.(compileLoose(compiler, node.left), compileLoose(compiler, node.right));
  const arithmetic = compileArithmetic(compiler, node);
  return arithmetic && ((frame) => tighten(arithmetic(frame)));
}

export function compileLooseStore(compiler: Compiler, slot: number, value: Expression, isUsed: boolean): Evaluator {
  const loose = compileLoose(compiler, value);
  return isUsed ? (frame) => tighten((frame[slot] = loose(frame))) : (frame) => (frame[slot] = loose(frame));
}
