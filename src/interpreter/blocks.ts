import type { LocalSymbol } from '../checker/symbols.js';
import type { Block, If } from '../checker/tree.js';
import { Cell } from '../runtime/value.js';
import { defaultOf } from '../types/behavior.js';
import type { Compiler } from './compiler.js';
import { Completion, type Evaluator, type Executor } from './frame.js';
import { type Operand, passes, read, type Test } from './operand.js';

export const plain = (run: Evaluator): Executor => ({ canJump: false, run });
export const jumping = (run: Evaluator<Completion>): Executor => ({ canJump: true, run });

export function withCompletion({ canJump, run }: Executor): Evaluator<Completion> {
  if (canJump) return run;
  return (frame) => {
    run(frame);
    return Completion.Normal;
  };
}

/** Gives the last one's value. */
export function oneAfterAnother(steps: readonly Evaluator[]): Evaluator {
  const [first, second, third, fourth] = steps;
  switch (steps.length) {
    case 0:
      return () => null;
    case 1:
      return first;
    case 2:
      return (frame) => {
        first(frame);
        return second(frame);
      };
    case 3:
      return (frame) => {
        first(frame);
        second(frame);
        return third(frame);
      };
    case 4:
      return (frame) => {
        first(frame);
        second(frame);
        third(frame);
        return fourth(frame);
      };
  }
  const last = steps.length - 1;
  return (frame) => {
    for (let index = 0; index < last; index++) steps[index](frame);
    return steps[last](frame);
  };
}

export function inSequence(steps: readonly Executor[]): Executor {
  if (steps.length === 1) return steps[0];
  const runs = steps.map(({ run }) => run);
  const canJump = steps.map((step) => step.canJump);
  if (!canJump.includes(true)) return plain(oneAfterAnother(runs));
  return jumping((frame) => {
    for (let index = 0; index < runs.length; index++) {
      const completion = runs[index](frame);
      if (canJump[index] && completion !== Completion.Normal) return completion as Completion;
    }
    return Completion.Normal;
  });
}

/** A captured variable gets a new cell each time its scope is entered, so each closure keeps its own. */
export function compileScopeEntry(compiler: Compiler, locals: readonly LocalSymbol[]): Executor[] {
  return locals
    .filter(({ isCaptured, needsDefault }) => isCaptured || needsDefault)
    .map((symbol) => {
      const slot = compiler.slotOf(symbol);
      const value = defaultOf(compiler.resolve(symbol.type));
      return plain(symbol.isCaptured ? (frame) => (frame[slot] = new Cell(value)) : (frame) => (frame[slot] = value));
    });
}

/** Blocks inside a block join it, since their variables have slots of their own anyway. */
function stepsOf(compiler: Compiler, { locals, statements }: Block): Executor[] {
  const steps = statements.flatMap((inner) =>
    inner.kind === 'block' ? stepsOf(compiler, inner) : [compiler.statement(inner)],
  );
  return [...compileScopeEntry(compiler, locals), ...steps];
}

export function compileBlock(compiler: Compiler, node: Block): Executor {
  return inSequence(stepsOf(compiler, node));
}

export function choose(condition: Test, whenTrue: Operand, whenFalse: Operand): Evaluator {
  return (frame) => read(passes(condition, frame) ? whenTrue : whenFalse, frame);
}

function branch(condition: Test, then: Evaluator, otherwise: Evaluator | undefined): Evaluator {
  if (!otherwise) return (frame) => (passes(condition, frame) ? then(frame) : Completion.Normal);
  return (frame) => (passes(condition, frame) ? then(frame) : otherwise(frame));
}

export function compileIf(compiler: Compiler, node: If): Executor {
  const condition = compiler.test(node.condition);
  const branches = [node.then, ...(node.otherwise ? [node.otherwise] : [])].map((one) => compiler.statement(one));
  const canJump = branches.some((one) => one.canJump);
  const [then, otherwise] = branches.map((one) => (canJump ? withCompletion(one) : one.run));
  return { canJump, run: branch(condition, then, otherwise) } as Executor;
}
