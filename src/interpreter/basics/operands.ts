import type { Expression } from '../../checker/tree/tree.js';
import { LongType } from '../../types/core-types.js';
import { type Compiler, isIndirect } from './compiler.js';

export function withoutRetyping(node: Expression): Expression {
  if (node.kind === 'sequence' && node.steps.length === 0) return withoutRetyping(node.result);
  return node.kind === 'convert' && node.how === 'retype' ? withoutRetyping(node.operand) : node;
}

/** The slot that holds the expression's value as it is, if one does. That of a `long` may hold it in a loose form. */
export function directSlot(compiler: Compiler, written: Expression): number | undefined {
  const node = withoutRetyping(written);
  const isDirect = node.kind === 'local' && !isIndirect(node.symbol) && compiler.resolve(node.symbol.type) !== LongType;
  return isDirect ? compiler.slotOf(node.symbol) : undefined;
}

export function numberIn(written: Expression): number | undefined {
  const node = withoutRetyping(written);
  return node.kind === 'constant' && typeof node.value === 'number' ? node.value : undefined;
}

/** Recognises `i++` and `i -= 2` on an `int` local. */
export function incrementIn(compiler: Compiler, node: Expression): { slot: number; by: number } | undefined {
  if (node.kind !== 'assign' || node.value.kind !== 'binary') return undefined;
  const { operator, operands, isChecked, left, right } = node.value;
  const [slot, amount] = [directSlot(compiler, node.target), numberIn(right)];
  if (slot === undefined || amount === undefined || slot !== directSlot(compiler, left)) return undefined;
  const isPlain = operands === 'int' && !isChecked && (operator === '+' || operator === '-');
  return isPlain ? { slot, by: (operator === '+' ? amount : -amount) | 0 } : undefined;
}
