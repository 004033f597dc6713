// An expression around a wait. The operands up to the last that waits are worked out in order, into slots of their
// own. The node itself then runs on those, as it always does.
import { temporary } from '../checker/tree/build.js';
import { canWait, waitsItself } from '../checker/tree/can-wait.js';
import { mapOperands, operandsOf } from '../checker/tree/parts.js';
import type { Expression, ShortCircuit } from '../checker/tree/tree.js';
import type { Value } from '../runtime/value.js';
import { ObjectType } from '../types/core-types.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator, Resumable } from './basics/frame.js';
import { withoutRetyping } from './basics/operands.js';
import { abandonTask, dropsTask } from './blocks.js';
import { asCall, resumableCall } from './resumable-calls.js';

/** Work that has ended already, which is several times cheaper than a generator. It is its own last step. */
class Finished {
  readonly done = true;

  constructor(readonly value: Value) {}

  next(): this {
    return this;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export function withoutWaits(evaluate: Evaluator): Resumable {
  return (frame) => new Finished(evaluate(frame));
}

/** Spares a generator, through which each resumption would have to pass. */
export function afterPlain(before: Evaluator, waiting: Resumable): Resumable {
  return (frame) => {
    const result = before(frame);
    return typeof result === 'symbol' ? new Finished(result) : waiting(frame);
  };
}

/** Gives the jump that cuts it short, or else the last one's value. */
export function resumableSequence(steps: readonly Resumable[]): Resumable {
  if (steps.length === 1) return steps[0];
  return function* (frame) {
    let result: Value = null;
    for (let index = 0; index < steps.length && typeof result !== 'symbol'; index++)
      result = yield* steps[index](frame);
    return result;
  };
}

export function resumableChoice(
  compiler: Compiler,
  test: Expression,
  whenTrue: Resumable,
  whenFalse: Resumable,
): Resumable {
  if (!canWait(test, compiler.code)) {
    const isTrue = compiler.value(test);
    return (frame) => (isTrue(frame) === true ? whenTrue(frame) : whenFalse(frame));
  }
  const condition = resumableValue(compiler, test);
  return function* (frame) {
    return yield* ((yield* condition(frame)) === true ? whenTrue : whenFalse)(frame);
  };
}

function resumableShortCircuit(compiler: Compiler, node: ShortCircuit): Resumable {
  const [left, right] = [node.left, node.right].map((side) => resumableValue(compiler, side));
  const goesOnAt = { and: true, or: false, coalesce: null }[node.kind];
  return function* (frame) {
    const first = yield* left(frame);
    return first === goesOnAt ? yield* right(frame) : first;
  };
}

function afterOperands(compiler: Compiler, node: Expression, isUsed: boolean): Resumable {
  const { code } = compiler;
  let toSave = operandsOf(node).findLastIndex((operand) => canWait(operand, code)) + 1;
  const saved: { readonly slot: number; readonly operand: Resumable }[] = [];
  const rest = mapOperands(node, (operand) => {
    if (toSave-- <= 0 || operand.kind === 'constant') return operand;
    // As an `object`, the slot keeps what it is given, be that a `long` or a reference to one.
    const { symbol } = temporary(ObjectType, operand.span);
    saved.push({ slot: compiler.slotOf(symbol), operand: resumableValue(compiler, operand) });
    return { kind: 'local', type: operand.type, symbol, span: operand.span };
  });
  const last = waitsItself(rest, code)
    ? resumableCall(compiler, rest, isUsed)
    : withoutWaits(compiler.builders.expression(compiler, rest, isUsed));
  if (saved.length === 0) return last;
  return function* (frame) {
    for (let index = 0; index < saved.length; index++) frame[saved[index].slot] = yield* saved[index].operand(frame);
    return yield* last(frame);
  };
}

export function resumableValue(compiler: Compiler, written: Expression, isUsed = true): Resumable {
  if (!canWait(written, compiler.code)) return withoutWaits(compiler.builders.expression(compiler, written, isUsed));
  const node = withoutRetyping(waitsItself(written, compiler.code) ? asCall(written) : written);
  switch (node.kind) {
    case 'and':
    case 'or':
    case 'coalesce':
      return resumableShortCircuit(compiler, node);
    case 'conditional': {
      const [whenTrue, whenFalse] = [node.whenTrue, node.whenFalse].map((side) =>
        resumableValue(compiler, side, isUsed),
      );
      return resumableChoice(compiler, node.condition, whenTrue, whenFalse);
    }
    case 'sequence':
      return resumableSequence([
        ...node.steps.map((step) => resumableEffect(compiler, step)),
        resumableValue(compiler, node.result, isUsed),
      ]);
    default:
      return node === written || node.kind === 'call'
        ? afterOperands(compiler, node, isUsed)
        : resumableValue(compiler, node, isUsed);
  }
}

/** For an expression whose value nothing uses. */
export function resumableEffect(compiler: Compiler, node: Expression): Resumable {
  const effect = resumableValue(compiler, node, false);
  if (!dropsTask(node)) return effect;
  return function* (frame) {
    abandonTask(yield* effect(frame));
  };
}
