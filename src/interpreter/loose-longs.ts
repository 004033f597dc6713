// Arithmetic on `long`, in the loose form of runtime/loose-long.ts. A local's slot may hold either form; whatever
// leaves a function's own arithmetic is a bigint.
import type { LocalSymbol } from '../checker/tree/symbols.js';
import type { Binary, Expression } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { binaryOperation, isComparison, type Operator } from '../runtime/arithmetic.js';
import { type LooseLong, loosen, tighten } from '../runtime/loose-long.js';
import { isIntegerKind, isWide } from '../runtime/numeric-kinds.js';
import { LongType } from '../types/core-types.js';
import { type Compiler, isIndirect } from './basics/compiler.js';
import type { Evaluator, Frame } from './basics/frame.js';
import { always, inSlot, intoSlot } from './basics/leaves.js';
import { defineNode } from './basics/nodes.js';
import { located } from './basics/unwinding.js';
import { type Operand, ORDERINGS } from './number-operators.js';

type Loose = Evaluator<LooseLong>;
type Exact = (a: LooseLong, b: LooseLong) => LooseLong;
type Build = (left: Loose, right: Loose, exact: Exact) => Loose;

/** Each tries it with numbers, and leaves the rest to `exact`. Adding 0 turns a -0 into 0. */
const ARITHMETIC: Partial<Record<Operator, Build>> = {
  '+': defineNode(({ isSmall }, left, right, exact) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === 'number' && typeof b === 'number' && isSmall(a + b) ? a + b : exact(a, b);
  }),
  '-': defineNode(({ isSmall }, left, right, exact) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === 'number' && typeof b === 'number' && isSmall(a - b) ? a - b : exact(a, b);
  }),
  '*': defineNode(({ isSmall }, left, right, exact) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === 'number' && typeof b === 'number' && isSmall(a * b) ? a * b + 0 : exact(a, b);
  }),
  '/': defineNode((_kit, left, right, exact) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === 'number' && typeof b === 'number' && b !== 0 ? Math.trunc(a / b) + 0 : exact(a, b);
  }),
  // JavaScript's own `%` is slow on whatever does not fit 32 bits.
  '%': defineNode((_kit, left, right, exact) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    if (typeof a !== 'number' || typeof b !== 'number' || b === 0) return exact(a, b);
    return a - Math.trunc(a / b) * b;
  }),
};

/** JavaScript orders numbers and bigints among each other, but `===` tells them apart. */
const equality = defineNode((_kit, left: Loose, right: Loose, wanted: boolean) => (frame: Frame) => {
  const a = left(frame);
  const b = right(frame);
  return (a <= b && a >= b) === wanted;
});

const loosened = defineNode(
  ({ loosen }, value: Evaluator<bigint>) =>
    (frame: Frame) =>
      loosen(value(frame)),
);
const tightened = defineNode(
  ({ tighten }, value: Loose) =>
    (frame: Frame) =>
      tighten(value(frame)),
);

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
  const exact = exactOperation(node, compiler.locate(node));
  return build(compileLoose(compiler, node.left), compileLoose(compiler, node.right), exact);
}

/** Of an expression whose type is `long`. */
function compileLoose(compiler: Compiler, node: Expression): Loose {
  if (node.kind === 'constant') return always(loosen(node.value as bigint));
  if (node.kind === 'local' && isLoose(compiler, node.symbol)) return inSlot(compiler.slotOf(node.symbol));
  if (node.kind === 'convert' && node.how === 'retype' && node.operand.type === LongType)
    return compileLoose(compiler, node.operand);
  const from = node.kind === 'convert' && node.how === 'numeric' ? node.operand : undefined;
  if (from?.type.numeric && isIntegerKind(from.type.numeric) && !isWide(from.type.numeric)) return compiler.value(from);

  return compileArithmetic(compiler, node) ?? loosened(compiler.value<bigint>(node));
}

/** Undefined unless it is an operator on `long`s that has a closure of its own. */
export function compileLongOperator(compiler: Compiler, node: Binary): Evaluator | undefined {
  if (node.operands !== 'long') return undefined;
  if (isComparison(node.operator)) {
    const [left, right] = [compileLoose(compiler, node.left), compileLoose(compiler, node.right)];
    return (
      ORDERINGS[node.operator]?.(left as Operand, right as Operand) ?? equality(left, right, node.operator === '==')
    );
  }
  const arithmetic = compileArithmetic(compiler, node);
  return arithmetic && tightened(arithmetic);
}

export const compileLooseLocal = (slot: number): Evaluator => tightened(inSlot(slot));

export function compileLooseStore(compiler: Compiler, slot: number, value: Expression, isUsed: boolean): Evaluator {
  const store = intoSlot(slot, compileLoose(compiler, value));
  return isUsed ? tightened(store) : store;
}
