import type { Catch, Try, Unary } from '../checker/tree.js';
import { ScriptException } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import { isInstance } from '../types/boxing.js';
import { compileScopeEntry, jumping, oneAfterAnother, withCompletion } from './blocks.js';
import type { Compiler } from './compiler.js';
import { type Completion, type Evaluator, type Executor, type Frame, RESULT_SLOT } from './frame.js';
import { failOnNull } from './unwinding.js';

/** Throwing costs far more than a loop's turn. */
const STEPS_PER_CATCH = 32;

interface Handler {
  readonly takes: (frame: Frame, exception: ScriptException) => boolean;
  readonly body: Evaluator<Completion>;
}

function compileCatch(compiler: Compiler, node: Catch): Handler {
  const type = compiler.resolve(node.type);
  const slot = compiler.slotOf(node.caught);
  const entry = compileScopeEntry(compiler, node.locals).map(({ run }) => run);
  const filter = oneAfterAnother([...entry, compiler.value(node.filter)]) as Evaluator<boolean>;
  return {
    takes(frame, exception) {
      if (!isInstance(exception, type)) return false;
      frame[slot] = exception;
      try {
        return filter(frame);
      } catch (thrown) {
        // As in C#, a filter that throws says no.
        if (thrown instanceof ScriptException) return false;
        throw thrown;
      }
    },
    body: withCompletion(compiler.statement(node.body)),
  };
}

function withCatches(body: Evaluator<Completion>, handlers: readonly Handler[]): Evaluator<Completion> {
  if (handlers.length === 0) return body;
  return (frame) => {
    try {
      return body(frame);
    } catch (thrown) {
      if (!(thrown instanceof ScriptException)) throw thrown;
      meter.tick(STEPS_PER_CATCH);
      const handler = handlers.find(({ takes }) => takes(frame, thrown));
      if (!handler) throw thrown;
      return handler.body(frame);
    }
  };
}

export function compileTry(compiler: Compiler, node: Try): Executor {
  const body = withCompletion(compiler.statement(node.body));
  const guarded = withCatches(
    body,
    node.catches.map((clause) => compileCatch(compiler, clause)),
  );
  if (!node.finally) return jumping(guarded);
  const cleanUp = compiler.statement(node.finally).run;
  return jumping((frame) => {
    let completion: Completion;
    try {
      completion = guarded(frame);
    } catch (thrown) {
      // Past a limit nothing more runs: a `finally` that threw would swap the limit for something catchable.
      if (thrown instanceof ScriptException) cleanUp(frame);
      throw thrown;
    }
    const result = frame[RESULT_SLOT];
    cleanUp(frame);
    frame[RESULT_SLOT] = result;
    return completion;
  });
}

export function compileThrow(compiler: Compiler, node: Unary): Evaluator {
  const operand = compiler.value<ScriptException | null>(node.operand);
  const location = compiler.locate(node);
  const startsAfresh = node.kind === 'throw';
  return (frame) => {
    const exception = operand(frame) ?? failOnNull(compiler.locate(node.operand));
    throw startsAfresh ? Object.assign(exception, { location, stack: [] }) : exception;
  };
}
