// Arithmetic on `long`, in the loose form of runtime/loose-long.ts. A local's slot may hold either form; whatever
// leaves a function's own arithmetic is a bigint.
import type { LocalSymbol } from '../checker/tree/symbols.js';
import type { Binary, Convert, Expression } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { binaryOperation, isComparison, type Operation, type Operator } from '../runtime/arithmetic.js';
import { type LooseLong, loosen } from '../runtime/loose-long.js';
import { isIntegerKind, isWide } from '../runtime/numeric-kinds.js';
import { DoubleType, IntType, LongType } from '../types/core-types.js';
import { type Compiler, isIndirect } from './basics/compiler.js';
import type { Evaluator, Frame } from './basics/frame.js';
import { always, inSlot, intoSlot } from './basics/leaves.js';
import { defineNode } from './basics/nodes.js';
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
  '&': defineNode(({ fromHalves, highOf, isSmall }, left, right, exact) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    if (typeof a !== 'number' || typeof b !== 'number') return exact(a, b);
    const result = fromHalves(highOf(a) & highOf(b), a & b);
    return isSmall(result) ? result : exact(a, b);
  }),
  '|': defineNode(({ fromHalves, highOf, isSmall }, left, right, exact) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    if (typeof a !== 'number' || typeof b !== 'number') return exact(a, b);
    const result = fromHalves(highOf(a) | highOf(b), a | b);
    return isSmall(result) ? result : exact(a, b);
  }),
  '^': defineNode(({ fromHalves, highOf, isSmall }, left, right, exact) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    if (typeof a !== 'number' || typeof b !== 'number') return exact(a, b);
    const result = fromHalves(highOf(a) ^ highOf(b), a ^ b);
    return isSmall(result) ? result : exact(a, b);
  }),
  '<<': defineNode(({ POWERS_OF_TWO, isSmall }, left, right, exact) => (frame) => {
    const a = left(frame);
    const count = right(frame) as number;
    const factor = POWERS_OF_TWO[count & 63];
    return typeof a === 'number' && isSmall(a * factor) ? a * factor : exact(a, count);
  }),
  '>>': defineNode(({ POWERS_OF_TWO }, left, right, exact) => (frame) => {
    const a = left(frame);
    const count = right(frame) as number;
    return typeof a === 'number' ? Math.floor(a / POWERS_OF_TWO[count & 63]) : exact(a, count);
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

/** A shift's count is an `int`, and stays one. */
const exactly = defineNode(
  ({ located, loosen, tighten }, operation: Operation, isShift: boolean, location: Location): Exact =>
    (a, b) => {
      try {
        return loosen(operation(tighten(a), isShift ? b : tighten(b)) as bigint);
      } catch (thrown) {
        throw located(thrown, location);
      }
    },
);

function compileArithmetic(compiler: Compiler, node: Expression): Evaluator<LooseLong> | undefined {
  if (node.kind !== 'binary' || node.operands !== 'long') return undefined;
  const build = ARITHMETIC[node.operator];
  if (!build) return undefined;
  const isShift = node.operator === '<<' || node.operator === '>>';
  const exact = exactly(binaryOperation('long', node.operator, node.isChecked), isShift, compiler.locate(node));
  const left = compileLoose(compiler, node.left);
  return build(left, isShift ? compiler.value(node.right) : compileLoose(compiler, node.right), exact);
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

const toInt = defineNode((_kit, value: Loose) => (frame: Frame) => {
  const loose = value(frame);
  return typeof loose === 'number' ? loose | 0 : Number(BigInt.asIntN(32, loose));
});
const toDouble = defineNode((_kit, value: Loose) => (frame: Frame) => Number(value(frame)));

/** Undefined unless it is one of the casts of a `long` that need no bigint. */
export function compileLongCast(compiler: Compiler, { how, operand, type }: Convert): Evaluator | undefined {
  if (how !== 'numeric' || operand.type !== LongType) return undefined;
  if (type === IntType) return toInt(compileLoose(compiler, operand));
  return type === DoubleType ? toDouble(compileLoose(compiler, operand)) : undefined;
}

export const compileLooseLocal = (slot: number): Evaluator => tightened(inSlot(slot));

export function compileLooseStore(compiler: Compiler, slot: number, value: Expression, isUsed: boolean): Evaluator {
  const store = intoSlot(slot, compileLoose(compiler, value));
  return isUsed ? tightened(store) : store;
}
