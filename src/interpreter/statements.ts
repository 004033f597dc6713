import type { Return, Statement } from '../checker/tree/tree.js';
import type { Compiler } from './basics/compiler.js';
import { BREAK, CONTINUE, type Evaluator, type Frame, RESULT_SLOT, RETURN, type Steps } from './basics/frame.js';
import { always, intoSlot } from './basics/leaves.js';
import { defineNode } from './basics/nodes.js';
import { compileBlock, compileEffect, compileIf } from './blocks.js';
import { compileTry } from './exceptions.js';
import { compileForeach, compileLabeled, compileLoop } from './loops.js';
import { compileSwitch } from './switch.js';

const returning = defineNode(({ RETURN }, store: Evaluator) => (frame: Frame) => {
  store(frame);
  return RETURN;
});

function compileReturn(compiler: Compiler, { value }: Return): Evaluator {
  return value ? returning(intoSlot(RESULT_SLOT, compiler.value(value))) : always(RETURN);
}

export function compileStatement(compiler: Compiler, node: Statement): Steps {
  switch (node.kind) {
    case 'block':
      return compileBlock(compiler, node);
    case 'evaluate':
      return compileEffect(compiler, node.expression);
    case 'if':
      return [compileIf(compiler, node)];
    case 'loop':
      return [compileLoop(compiler, node)];
    case 'foreach':
      return [compileForeach(compiler, node)];
    case 'switch':
      return [compileSwitch(compiler, node)];
    case 'try':
      return [compileTry(compiler, node)];
    case 'return':
      return [compileReturn(compiler, node)];
    case 'break':
      return [always(BREAK)];
    case 'continue':
      return [always(CONTINUE)];
    case 'goto':
      return [always(node.label)];
    case 'labeled':
      return [compileLabeled(compiler, node)];
    case 'yield':
      throw new Error('`yield` has only a resumable form.');
  }
}
