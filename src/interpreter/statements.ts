import type { Return, Statement } from '../checker/tree/tree.js';
import type { Compiler } from './basics/compiler.js';
import { always, BREAK, CONTINUE, type Evaluator, RESULT_SLOT, RETURN, type Steps } from './basics/frame.js';
import { compileBlock, compileEffect, compileIf } from './blocks.js';
import { compileTry } from './exceptions.js';
import { compileForeach, compileLabeled, compileLoop } from './loops.js';
import { compileSwitch } from './switch.js';

function compileReturn(compiler: Compiler, node: Return): Evaluator {
  if (!node.value) return () => RETURN;
  const value = compiler.value(node.value);
  return (frame) => {
    frame[RESULT_SLOT] = value(frame);
    return RETURN;
  };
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
      return [() => BREAK];
    case 'continue':
      return [() => CONTINUE];
    case 'goto':
      return [always(node.label)];
    case 'labeled':
      return [compileLabeled(compiler, node)];
    case 'yield':
      throw new Error('`yield` has only a resumable form.');
  }
}
