// Where a function ends in `return`s under plain `if`s, it is built as one expression. That spares the jumps,
// and several JavaScript stack frames for each call.
import { canComplete } from '../checker/tree/flow.js';
import type { Block, Statement } from '../checker/tree/tree.js';
import type { Compiler } from './basics/compiler.js';
import { type Evaluator, nothing, RESULT_SLOT, type Steps } from './basics/frame.js';
import { inSlot } from './basics/leaves.js';
import { defineNode } from './basics/nodes.js';
import { choose, compileScopeEntry, inSequence } from './blocks.js';

/** Beyond this, a run of guards stays a flat list, so that the closures do not nest without bound. */
const MOST_CHAINED_GUARDS = 8;

function canReturn(statement: Statement | undefined): boolean {
  switch (statement?.kind) {
    case 'block':
      return statement.statements.some(canReturn);
    case 'if':
      return canReturn(statement.then) || canReturn(statement.otherwise);
    case 'loop':
    case 'foreach':
      return canReturn(statement.body);
    case 'switch':
    case 'labeled':
      return statement.sections.some(canReturn);
    case 'try':
      return canReturn(statement.body) || statement.catches.some(({ body }) => canReturn(body));
    default:
      return statement?.kind === 'return';
  }
}

const unlessReturned = defineNode(
  ({ RETURN }, before: Evaluator, result: Evaluator, tail: Evaluator): Evaluator =>
    (frame) =>
      before(frame) === RETURN ? result(frame) : tail(frame),
);

function compileTail(
  compiler: Compiler,
  statements: readonly Statement[],
  guardsLeft: number,
  start: Steps = [],
): Evaluator {
  const steps = [...start];
  let mayHaveReturned = false;
  const endIn = (tail: Evaluator): Evaluator =>
    mayHaveReturned ? unlessReturned(inSequence(steps), inSlot(RESULT_SLOT), tail) : inSequence([...steps, tail]);

  for (const [index, statement] of statements.entries()) {
    const isLast = index === statements.length - 1;
    if (statement.kind === 'return') return endIn(statement.value ? compiler.value(statement.value) : nothing);
    if (statement.kind === 'block' && isLast) {
      const entry = compileScopeEntry(compiler, statement.locals);
      if (!mayHaveReturned) return compileTail(compiler, statement.statements, guardsLeft, [...steps, ...entry]);
      return endIn(compileTail(compiler, statement.statements, guardsLeft, entry));
    }
    const isGuard = statement.kind === 'if' && !statement.otherwise && guardsLeft > 0 && !canComplete(statement.then);
    if (statement.kind === 'if' && (isLast || isGuard)) {
      const condition = compiler.value(statement.condition);
      const then = compileTail(compiler, [statement.then], guardsLeft);
      const rest = statement.otherwise ? [statement.otherwise] : statements.slice(index + 1);
      return endIn(choose(condition, then, compileTail(compiler, rest, guardsLeft - 1)));
    }
    for (const step of compiler.statement(statement)) steps.push(step);
    mayHaveReturned ||= canReturn(statement);
  }
  // Nothing reads the value of a function that gives none.
  return mayHaveReturned ? endIn(nothing) : inSequence(steps);
}

export function compileBody(compiler: Compiler, body: Block, start: Steps): Evaluator {
  return compileTail(compiler, [body], MOST_CHAINED_GUARDS, start);
}
