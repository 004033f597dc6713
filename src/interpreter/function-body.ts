// Where a function ends in `return`s under plain `if`s, it is built as one expression. That spares the completion
// codes, and several JavaScript stack frames for each call.
import type { Block, Statement } from '../checker/tree.js';
import { canComplete } from '../checker/flow.js';
import { compileScopeEntry, inSequence } from './blocks.js';
import type { Compiler } from './compiler.js';
import { Completion, type Evaluator, type Executor, RESULT_SLOT } from './frame.js';

/** Beyond this, a run of guards stays a flat list, so that the closures do not nest without bound. */
const MOST_CHAINED_GUARDS = 8;

const nothing: Evaluator = () => null;

function followedBy(steps: readonly Executor[], tail: Evaluator): Evaluator {
  if (steps.length === 0) return tail;
  const { canJump, run } = inSequence(steps);
  if (canJump) return (frame) => (run(frame) === Completion.Return ? frame[RESULT_SLOT] : tail(frame));
  return (frame) => {
    run(frame);
    return tail(frame);
  };
}

function compileTail(compiler: Compiler, statements: readonly Statement[], guardsLeft: number): Evaluator {
  const steps: Executor[] = [];
  for (const [index, statement] of statements.entries()) {
    const isLast = index === statements.length - 1;
    if (statement.kind === 'return')
      return followedBy(steps, statement.value ? compiler.value(statement.value) : nothing);
    if (statement.kind === 'block' && isLast) {
      steps.push(...compileScopeEntry(compiler, statement.locals));
      return followedBy(steps, compileTail(compiler, statement.statements, guardsLeft));
    }
    const isGuard = statement.kind === 'if' && !statement.otherwise && guardsLeft > 0 && !canComplete(statement.then);
    if (statement.kind === 'if' && (isLast || isGuard)) {
      const condition = compiler.value<boolean>(statement.condition);
      const then = compileTail(compiler, [statement.then], guardsLeft);
      const rest = statement.otherwise ? [statement.otherwise] : statements.slice(index + 1);
      const otherwise = compileTail(compiler, rest, guardsLeft - 1);
      return followedBy(steps, (frame) => (condition(frame) ? then(frame) : otherwise(frame)));
    }
    steps.push(compiler.statement(statement));
  }
  return followedBy(steps, nothing);
}

export function compileBody(compiler: Compiler, body: Block): Evaluator {
  return compileTail(compiler, [body], MOST_CHAINED_GUARDS);
}
