// Calling a closure costs more than the work in most of them, and most operands are only a local or a constant.
// So the commonest nodes come in a form for each such shape, which reads those itself.
import type { Expression } from '../../checker/tree/tree.js';
import type { Value } from '../../runtime/value.js';
import { LongType } from '../../types/core-types.js';
import { type Compiler, isIndirect } from './compiler.js';
import { type Evaluator, inSlot } from './frame.js';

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

/**
 * A slot, or else a closure. It is read as `typeof source === 'number' ? frame[source] : source(frame)`, written out
 * each time: in a shared function, V8 could no longer tell the calls apart and inline them.
 */
export type Source<T = Value> = number | Evaluator<T>;

export function compileSource<T = Value>(compiler: Compiler, node: Expression): Source<T> {
  return directSlot(compiler, node) ?? compiler.value<T>(node);
}

export function evaluatorOf<T>(source: Source<T>): Evaluator<T> {
  return typeof source === 'number' ? inSlot(source) : source;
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

/** A frame, for closures that read only numbers from it. */
type Numbers = readonly number[];
type Form<A, B> = (a: A, b: B) => (frame: Numbers) => number | boolean;
type Any = (frame: Numbers) => number;

/** One operator on numbers, by where its two operands come from. */
export interface Forms {
  readonly slots: Form<number, number>;
  readonly slotAndConstant: Form<number, number>;
  readonly anyAndConstant: Form<Any, number>;
  readonly slotAndAny: Form<number, Any>;
  readonly anyAndSlot: Form<Any, number>;
  readonly any: Form<Any, Any>;
}

function chooseForm(compiler: Compiler, forms: Forms, left: Expression, right: Expression): ReturnType<Form<Any, Any>> {
  const any = (node: Expression): Any => compiler.value(node) as Any;
  const [leftSlot, rightSlot, constant] = [directSlot(compiler, left), directSlot(compiler, right), numberIn(right)];
  if (leftSlot !== undefined) {
    if (rightSlot !== undefined) return forms.slots(leftSlot, rightSlot);
    return constant === undefined ? forms.slotAndAny(leftSlot, any(right)) : forms.slotAndConstant(leftSlot, constant);
  }
  if (rightSlot !== undefined) return forms.anyAndSlot(any(left), rightSlot);
  return constant === undefined ? forms.any(any(left), any(right)) : forms.anyAndConstant(any(left), constant);
}

export function compileForm(compiler: Compiler, forms: Forms, left: Expression, right: Expression): Evaluator {
  return chooseForm(compiler, forms, left, right) as Evaluator;
}
