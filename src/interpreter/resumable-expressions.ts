// An expression around a wait. The operands up to the last that waits are worked out in order, into slots of their
// own. The node itself then runs on those, as it always does.
import { temporary } from '../checker/tree/build.js';
import { canWait, waitsItself } from '../checker/tree/can-wait.js';
import { mapOperands, operandsOf } from '../checker/tree/parts.js';
import type { Expression, ShortCircuit } from '../checker/tree/tree.js';
import { ObjectType } from '../types/core-types.js';
import type { Compiler } from './basics/compiler.js';
import { type Resumable, SUSPENDED } from './basics/frame.js';
import { inSlot } from './basics/leaves.js';
import { withoutRetyping } from './basics/operands.js';
import { resumableChoice, resumableSequence, resumableStore } from './basics/resumable-nodes.js';
import { abandonTask, dropsTask } from './blocks.js';
import { asCall, resumableCall } from './resumable-calls.js';

export function resumableIf(
  compiler: Compiler,
  test: Expression,
  whenTrue: Resumable,
  whenFalse: Resumable,
): Resumable {
  return resumableChoice(compiler.newSlot(), resumableValue(compiler, test), whenTrue, whenFalse);
}

function resumableShortCircuit(compiler: Compiler, node: ShortCircuit): Resumable {
  const [left, right] = [node.left, node.right].map((side) => resumableValue(compiler, side));
  const goesOnAt = { and: true, or: false, coalesce: null }[node.kind];
  const saved = compiler.newSlot();
  const rest = resumableChoice(compiler.newSlot(), (frame) => frame[saved] === goesOnAt, right, inSlot(saved));
  return resumableSequence(compiler, [resumableStore(saved, left), rest]);
}

function afterOperands(compiler: Compiler, node: Expression, isUsed: boolean): Resumable {
  const { code } = compiler;
  let toSave = operandsOf(node).findLastIndex((operand) => canWait(operand, code)) + 1;
  const saves: Resumable[] = [];
  const rest = mapOperands(node, (operand) => {
    if (toSave-- <= 0 || operand.kind === 'constant') return operand;
    // As an `object`, the slot keeps what it is given, be that a `long` or a reference to one.
    const { symbol } = temporary(ObjectType, operand.span);
    saves.push(resumableStore(compiler.slotOf(symbol), resumableValue(compiler, operand)));
    return { kind: 'local', type: operand.type, symbol, span: operand.span };
  });
  const last = waitsItself(rest, code)
    ? resumableCall(compiler, rest, isUsed)
    : compiler.builders.expression(compiler, rest, isUsed);
  return resumableSequence(compiler, [...saves, last]);
}

export function resumableValue(compiler: Compiler, written: Expression, isUsed = true): Resumable {
  if (!canWait(written, compiler.code)) return compiler.builders.expression(compiler, written, isUsed);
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
      return resumableIf(compiler, node.condition, whenTrue, whenFalse);
    }
    case 'sequence':
      return resumableSequence(compiler, [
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
  return (frame) => {
    const task = effect(frame);
    return task === SUSPENDED ? task : abandonTask(task);
  };
}
