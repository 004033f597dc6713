// The nodes that themselves wait: `await`, `lock`, and calls that can block. Their operands do not.
import { assign, sequence, temporary } from '../checker/tree/build.js';
import { operandsOf } from '../checker/tree/parts.js';
import { isScriptFunction } from '../checker/tree/symbols.js';
import type { Call, Expression } from '../checker/tree/tree.js';
import { meter } from '../runtime/meter.js';
import type { Delegate, Value } from '../runtime/value.js';
import { callDelegate, type Waiting, type WaitingDelegate } from '../runtime/waiting/fiber.js';
import type { ScriptTask } from '../runtime/waiting/task.js';
import { enterLock, resultOf } from '../runtime/waiting/waits.js';
import { bindAsDeclared } from '../types/bind-native.js';
import { isBlockingMember, type Method } from '../types/members.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator, Frame, Resumable } from './basics/frame.js';
import { guard, type NullGuards } from './basics/native-calls.js';
import { defineNode } from './basics/nodes.js';
import { driving, locating } from './basics/resumable-nodes.js';
import { captureSlots, dispatchOf, nativeUseOf, receiverGuard, routineFor } from './calls.js';
import { accessorCall } from './places.js';

type Start = (values: Value[], frame: Frame) => Waiting;

/** A library member that does not wait, called where a script's version of it could. */
// eslint-disable-next-line require-yield
function* atOnce(run: Delegate, values: Value[]): Waiting {
  return run(...values);
}

function orOwnStart(compiler: Compiler, node: Call, start: Start): Start {
  const [dispatch, location] = [dispatchOf(compiler, node), compiler.locate(node)];
  if (!dispatch) return start;
  return (values, frame) => {
    const own = dispatch.prepare(values);
    return own ? own.routine.callInTurn(own.values, location) : start(values, frame);
  };
}

function starterOf(compiler: Compiler, node: Expression, isUsed: boolean): { start: Start; guards: NullGuards } {
  const firstGuard = [receiverGuard(compiler, operandsOf(node)[0] ?? node)];
  if (node.kind === 'invoke') {
    return { start: ([action, ...args]) => callDelegate(action as WaitingDelegate, ...args), guards: firstGuard };
  }
  if (node.kind !== 'call') return { start: ([gate]) => enterLock(gate), guards: firstGuard };

  const { method } = node;
  if (!isScriptFunction(method)) {
    const { substitution, use, guards } = nativeUseOf(compiler, node, isUsed);
    const run = bindAsDeclared(method, substitution, use);
    const start: Start = isBlockingMember(method)
      ? (values) => run(...values) as Waiting
      : (values) => atOnce(run, values);
    return { start: orOwnStart(compiler, node, start), guards };
  }
  const routine = routineFor(compiler, node, method.code);
  const [cells, location] = [captureSlots(compiler, method.code), compiler.locate(node)];
  const start: Start = (values, frame) =>
    routine.callInTurn([...values, ...cells.map((slot) => frame[slot])], location);
  return { start: orOwnStart(compiler, node, start), guards: node.receiver ? firstGuard : [] };
}

/** Most tasks have ended already, and only the others go to `wait`. */
const awaiting = defineNode(
  ({ SUSPENDED, meter }, slot: number, awaited: Evaluator<ScriptTask>, taskSlot: number, wait: Resumable) =>
    (frame: Frame) => {
      if (frame[slot] === null) {
        const task = awaited(frame);
        meter.tick();
        if (task !== null && task.state === 'done' && !task.defersWaiters) return task.outcome();
        frame[taskSlot] = task;
      }
      frame[slot] = null;
      const result = wait(frame);
      if (result === SUSPENDED) frame[slot] = true;
      return result;
    },
);

function resumableAwait(compiler: Compiler, node: Expression): Resumable {
  const [operand] = operandsOf(node);
  const [guards, isBlocking] = [[receiverGuard(compiler, operand)], compiler.code.waiting === 'entry'];
  const taskSlot = compiler.newSlot();
  const wait = driving(compiler, (frame) => {
    guard(guards, [frame[taskSlot]]);
    return resultOf(frame[taskSlot] as ScriptTask, isBlocking);
  });
  return awaiting(compiler.newSlot(), compiler.value(operand), taskSlot, wait);
}

function resumableStart(compiler: Compiler, node: Expression, isUsed: boolean): Resumable {
  const operands = operandsOf(node).map((operand) => compiler.value(operand));
  const { start, guards } = starterOf(compiler, node, isUsed);
  return driving(compiler, (frame) => {
    const values = operands.map((operand) => operand(frame));
    guard(guards, values);
    meter.tick();
    return start(values, frame);
  });
}

export function resumableCall(compiler: Compiler, node: Expression, isUsed: boolean): Resumable {
  const call = node.kind === 'await' ? resumableAwait(compiler, node) : resumableStart(compiler, node, isUsed);
  return locating(call, compiler.locate(node));
}

/** A getter or a setter that can block, as a call. */
export function asCall(node: Expression): Expression {
  if (node.kind === 'accessor') return accessorCall(node, node.property.getter, node.arguments);
  if (node.kind !== 'assign' || node.target.kind !== 'accessor') return node;
  const { target, value } = node;
  const saved = temporary(value.type, value.span);
  return sequence(
    [accessorCall(target, target.property.setter as Method, [...target.arguments, assign(saved, value)])],
    saved,
  );
}
