// Where a function ends in `return`s under plain `if`s, it is built as one expression. That spares the completion
// codes, and several JavaScript stack frames for each call.
import { canComplete } from '../checker/flow.js';
import type { Block, Statement } from '../checker/tree.js';
import { choose, compileScopeEntry, inSequence } from './blocks.js';
import type { Compiler } from './compiler.js';
import { Completion, type Evaluator, type Executor, RESULT_SLOT } from './frame.js';
import { NOTHING, Operand, read } from './operand.js';

/** Beyond this, a run of guards stays a flat list, so that the closures do not nest without bound. */
const MOST_CHAINED_GUARDS = 8;

function followedBy(steps: readonly Executor[], tail: Operand): Operand {
  if (steps.length === 0) return tail;
  const { canJump, run } = inSequence(steps);
  if (canJump)
    return Operand.computed((frame) => (run(frame) === Completion.Return ? frame[RESULT_SLOT] : read(tail, frame)));
  return Operand.computed((frame) => {
    run(frame);
    return read(tail, frame);
  });
}

function compileTail(compiler: Compiler, statements: readonly Statement[], guardsLeft: number): Operand {
  const steps: Executor[] = [];
  for (const [index, statement] of statements.entries()) {
    const isLast = index === statements.length - 1;
    if (statement.kind === 'return')
      return followedBy(steps, statement.value ? compiler.operand(statement.value) : NOTHING);
    if (statement.kind === 'block' && isLast) {
      steps.push(...compileScopeEntry(compiler, statement.locals));
      return followedBy(steps, compileTail(compiler, statement.statements, guardsLeft));
    }
    const isGuard = statement.kind === 'if' && !statement.otherwise && guardsLeft > 0 && !canComplete(statement.then);
    if (statement.kind === 'if' && (isLast || isGuard)) {
      const condition = compiler.test(statement.condition);
      const then = compileTail(compiler, [statement.then], guardsLeft);
      const rest = statement.otherwise ? [statement.otherwise] : statements.slice(index + 1);
      const otherwise = compileTail(compiler, rest, guardsLeft - 1);
      return followedBy(steps, Operand.computed(choose(condition, then, otherwise)));
    }
    steps.push(compiler.statement(statement));
  }
  return followedBy(steps, NOTHING);
}

export function compileBody(compiler: Compiler, body: Block): Evaluator {
  return compileTail(compiler, [body], MOST_CHAINED_GUARDS).asEvaluator();
}
