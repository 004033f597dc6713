import type { MissingReturn, Return, Statement } from '../checker/tree.js';
import { compileBlock, compileIf, jumping, plain } from './blocks.js';
import type { Compiler } from './compiler.js';
import { compileTry } from './exceptions.js';
import { Completion, type Executor, RESULT_SLOT } from './frame.js';
import { compileForeach, compileLoop } from './loops.js';
import { read } from './operand.js';
import { compileSwitch } from './switch.js';
import { failAt } from './unwinding.js';

function compileReturn(compiler: Compiler, node: Return): Executor {
  if (!node.value) return jumping(() => Completion.Return);
  const value = compiler.operand(node.value);
  return jumping((frame) => {
    frame[RESULT_SLOT] = read(value, frame);
    return Completion.Return;
  });
}

function compileMissingReturn(compiler: Compiler, node: MissingReturn): Executor {
  const message = `${compiler.code.name} reached its end without returning a value.`;
  const hint = 'Add a `return` at its end.';
  return plain(() => failAt(compiler.locate(node), 'InvalidOperationException', message, hint));
}

export function compileStatement(compiler: Compiler, node: Statement): Executor {
  switch (node.kind) {
    case 'block':
      return compileBlock(compiler, node);
    case 'evaluate':
      return plain(compiler.effect(node.expression));
    case 'if':
      return compileIf(compiler, node);
    case 'loop':
      return compileLoop(compiler, node);
    case 'foreach':
      return compileForeach(compiler, node);
    case 'switch':
      return compileSwitch(compiler, node);
    case 'try':
      return compileTry(compiler, node);
    case 'return':
      return compileReturn(compiler, node);
    case 'break':
      return jumping(() => Completion.Break);
    case 'continue':
      return jumping(() => Completion.Continue);
    case 'missingReturn':
      return compileMissingReturn(compiler, node);
  }
}
