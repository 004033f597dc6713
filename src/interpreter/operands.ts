import type { Expression } from '../checker/tree.js';
import { isComparison } from '../runtime/arithmetic.js';
import { type Compiler, isIndirect } from './compiler.js';
import { isLoose } from './loose-longs.js';
import { Operand, Test } from './operand.js';
import { cellOf, hasClassStart } from './variables.js';

export function withoutRetyping(node: Expression): Expression {
  if (node.kind === 'sequence' && node.steps.length === 0) return withoutRetyping(node.result);
  return node.kind === 'convert' && node.how === 'retype' ? withoutRetyping(node.operand) : node;
}

export function compileOperand(compiler: Compiler, written: Expression): Operand {
  const node = withoutRetyping(written);
  if (node.kind === 'constant') return Operand.fixed(node.value);
  if (node.kind === 'local' && !isIndirect(node.symbol) && !isLoose(compiler, node.symbol)) {
    return Operand.inSlot(compiler.slotOf(node.symbol));
  }
  if (node.kind === 'variable' && !hasClassStart(node.symbol.container)) return Operand.inCell(cellOf(node.symbol));
  return Operand.computed(compiler.value(node));
}

export function compileTest(compiler: Compiler, written: Expression): Test {
  const node = withoutRetyping(written);
  if (node.kind !== 'binary' || node.operands !== 'int' || !isComparison(node.operator))
    return Test.of(compiler.operand(node));
  return Test.comparing(node.operator, compiler.operand(node.left), compiler.operand(node.right));
}
