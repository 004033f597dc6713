import type { Catch, Try, Unary } from '../checker/tree/tree.js';
import { ScriptException } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import type { Value } from '../runtime/value.js';
import { isInstance } from '../types/boxing.js';
import { isScriptObject, type ScriptObject } from '../types/script-object.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator, Frame } from './basics/frame.js';
import { defineNode } from './basics/nodes.js';
import { failOnNull } from './basics/unwinding.js';
import { compileScopeEntry, inSequence } from './blocks.js';

/** Throwing costs far more than a loop's turn. */
const STEPS_PER_CATCH = 32;

export interface Handler<Body = Evaluator> {
  readonly takes: (frame: Frame, exception: ScriptException) => boolean;
  readonly body: Body;
}

export function compileFilter(compiler: Compiler, node: Catch): Handler['takes'] {
  const type = compiler.resolve(node.type);
  const slot = compiler.slotOf(node.caught);
  const filter = inSequence([...compileScopeEntry(compiler, node.locals), compiler.value(node.filter)]);
  return (frame, exception) => {
    if (!isInstance(exception, type)) return false;
    frame[slot] = exception;
    try {
      return filter(frame) === true;
    } catch (thrown) {
      // As in C#, a filter that throws says no.
      if (thrown instanceof ScriptException) return false;
      throw thrown;
    }
  };
}

/** The body of the `catch` that takes what was thrown. If none does, it is thrown on. */
export function catcherOf<Body>(thrown: unknown, handlers: readonly Handler<Body>[], frame: Frame): Body {
  if (!(thrown instanceof ScriptException)) throw thrown;
  meter.tick(STEPS_PER_CATCH);
  const handler = handlers.find(({ takes }) => takes(frame, thrown));
  if (!handler) throw thrown;
  return handler.body;
}

const withCatches = defineNode(
  (_kit, body: Evaluator, recover: (thrown: unknown, frame: Frame) => Value) => (frame: Frame) => {
    try {
      return body(frame);
    } catch (thrown) {
      return recover(thrown, frame);
    }
  },
);

export function compileTry(compiler: Compiler, node: Try): Evaluator {
  const body = inSequence(compiler.statement(node.body));
  const handlers = node.catches.map((clause) => ({
    takes: compileFilter(compiler, clause),
    body: inSequence(compiler.statement(clause.body)),
  }));
  const recover = (thrown: unknown, frame: Frame): Value => catcherOf(thrown, handlers, frame)(frame);
  const guarded = handlers.length > 0 ? withCatches(body, recover) : body;
  if (!node.finally) return guarded;
  const cleanUp = inSequence(compiler.statement(node.finally));
  return (frame) => {
    let result: Value;
    try {
      result = guarded(frame);
    } catch (thrown) {
      // Past a limit nothing more runs: a `finally` that threw would swap the limit for something catchable.
      if (thrown instanceof ScriptException) cleanUp(frame);
      throw thrown;
    }
    cleanUp(frame);
    return result;
  };
}

/** An overridden `Message` is read now, since no script can run once the failure is being reported. */
function noteOwnMessage(exception: ScriptException & ScriptObject): void {
  const own = exception.type.definition.options.scriptClass?.ownMember(exception.type, 'Exception', 'Message');
  try {
    exception.ownMessage = (own?.run(exception) ?? undefined) as string | undefined;
  } catch (thrown) {
    if (!(thrown instanceof ScriptException)) throw thrown;
  }
}

export function compileThrow(compiler: Compiler, node: Unary): Evaluator {
  const operand = compiler.value<ScriptException | null>(node.operand);
  const location = compiler.locate(node);
  const startsAfresh = node.kind === 'throw';
  return (frame) => {
    const exception = operand(frame) ?? failOnNull(compiler.locate(node.operand));
    if (startsAfresh && isScriptObject(exception)) noteOwnMessage(exception);
    throw startsAfresh ? Object.assign(exception, { location, stack: [] }) : exception;
  };
}
