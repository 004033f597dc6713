// Arithmetic on `long`, in the loose form of runtime/loose-long.ts. A local's slot may hold either form; whatever
// leaves a function's own arithmetic is a bigint.
import type { LocalSymbol } from '../checker/symbols.js';
import type { Binary, Expression } from '../checker/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { binaryOperation, isComparison, type Operator } from '../runtime/arithmetic.js';
import { isSmall, type LooseLong, loosen, tighten } from '../runtime/loose-long.js';
import { isIntegerKind, isWide } from '../runtime/numeric-kinds.js';
import { LongType } from '../types/core-types.js';
import { type Compiler, isIndirect } from './compiler.js';
import { type Evaluator, SCRATCH_SLOT } from './frame.js';
import { Operand, read } from './operand.js';
import { located } from './unwinding.js';

type Loose = Operand<LooseLong>;
type Exact = (a: LooseLong, b: LooseLong) => LooseLong;
type Build = (a: Loose, b: Loose, into: number, exact: Exact) => Evaluator<LooseLong>;

/** Each tries it with numbers, and leaves the rest to `exact`. Adding 0 turns a -0 into 0. */
const ARITHMETIC: Partial<Record<Operator, Build>> = {
  '+': (left, right, into, exact) => (frame) => {
    const a = read(left, frame);
    const b = read(right, frame);
    return (frame[into] = typeof a === 'number' && typeof b === 'number' && isSmall(a + b) ? a + b : exact(a, b));
  },
  '-': (left, right, into, exact) => (frame) => {
    const a = read(left, frame);
    const b = read(right, frame);
    return (frame[into] = typeof a === 'number' && typeof b === 'number' && isSmall(a - b) ? a - b : exact(a, b));
  },
  '*': (left, right, into, exact) => (frame) => {
    const a = read(left, frame);
    const b = read(right, frame);
    return (frame[into] = typeof a === 'number' && typeof b === 'number' && isSmall(a * b) ? a * b + 0 : exact(a, b));
  },
  '/': (left, right, into, exact) => (frame) => {
    const a = read(left, frame);
    const b = read(right, frame);
    return (frame[into] =
      typeof a === 'number' && typeof b === 'number' && b !== 0 ? Math.trunc(a / b) + 0 : exact(a, b));
  },
  '%': (left, right, into, exact) => (frame) => {
    const a = read(left, frame);
    const b = read(right, frame);
    return (frame[into] =
      typeof a === 'number' && typeof b === 'number' && b !== 0 ? a - Math.trunc(a / b) * b : exact(a, b));
  },
};

/** JavaScript orders numbers and bigints among each other, but `===` tells them apart. */
const COMPARISONS: Partial<Record<Operator, (a: Loose, b: Loose) => Evaluator>> = {
  '<': (a, b) => (frame) => read(a, frame) < read(b, frame),
  '<=': (a, b) => (frame) => read(a, frame) <= read(b, frame),
  '>': (a, b) => (frame) => read(a, frame) > read(b, frame),
  '>=': (a, b) => (frame) => read(a, frame) >= read(b, frame),
  '==': (a, b) => (frame) => areEqual(read(a, frame), read(b, frame)),
  '!=': (a, b) => (frame) => !areEqual(read(a, frame), read(b, frame)),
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

function compileArithmetic(compiler: Compiler, node: Expression, into: number): Evaluator<LooseLong> | undefined {
  if (node.kind !== 'binary' || node.operands !== 'long') return undefined;
  const build = ARITHMETIC[node.operator];
  return build?.(
    compileLoose(compiler, node.left),
    compileLoose(compiler, node.right),
    into,
    exactOperation(node, compiler.locate(node)),
  );
}

/** Of an expression whose type is `long`. */
export function compileLoose(compiler: Compiler, node: Expression): Loose {
  if (node.kind === 'constant') return Operand.fixed(loosen(node.value as bigint));
  if (node.kind === 'local' && isLoose(compiler, node.symbol)) return Operand.inSlot(compiler.slotOf(node.symbol));
  if (node.kind === 'convert' && node.how === 'retype' && node.operand.type === LongType)
    return compileLoose(compiler, node.operand);
  const from = node.kind === 'convert' && node.how === 'numeric' ? node.operand : undefined;
  if (from?.type.numeric && isIntegerKind(from.type.numeric) && !isWide(from.type.numeric))
    return compiler.operand(from);

  const arithmetic = compileArithmetic(compiler, node, SCRATCH_SLOT);
  if (arithmetic) return Operand.computed(arithmetic);
  const value = compiler.operand<bigint>(node);
  return Operand.computed((frame) => loosen(read(value, frame)));
}

/** Undefined unless it is an operator on `long`s that has a closure of its own. */
export function compileLongOperator(compiler: Compiler, node: Binary): Evaluator | undefined {
  if (node.operands !== 'long') return undefined;
  if (isComparison(node.operator))
    return COMPARISONS[node.operator]?.(compileLoose(compiler, node.left), compileLoose(compiler, node.right));
  const arithmetic = compileArithmetic(compiler, node, SCRATCH_SLOT);
  return arithmetic && ((frame) => tighten(arithmetic(frame)));
}

export function compileLooseStore(compiler: Compiler, slot: number, value: Expression, isUsed: boolean): Evaluator {
  let store = compileArithmetic(compiler, value, slot);
  if (!store) {
    const loose = compileLoose(compiler, value);
    store = (frame) => (frame[slot] = read(loose, frame));
  }
  return isUsed ? (frame) => tighten(store(frame)) : store;
}
