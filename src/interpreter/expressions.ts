import { isScriptFunction } from '../checker/tree/symbols.js';
import type { Await, Call, Conditional, Expression, Sequence } from '../checker/tree/tree.js';
import type { Delegate } from '../runtime/value.js';
import { ScriptTask } from '../runtime/waiting/task.js';
import { resultOf, withoutWaiting } from '../runtime/waiting/waits.js';
import { defaultOf } from '../types/behavior.js';
import { resultTypeOf } from '../types/task-types.js';
import type { Type } from '../types/type.js';
import { compileAggregate, compileConstruct, compileNewObject } from './aggregates.js';
import { compileElement } from './arrays.js';
import type { Compiler } from './basics/compiler.js';
import { type Evaluator, nothing } from './basics/frame.js';
import { always } from './basics/leaves.js';
import { callNative } from './basics/native-calls.js';
import { choose, compileEffect, inSequence } from './blocks.js';
import { compileCall, compileInvoke, receiverGuard } from './calls.js';
import { compileConvert, compileTypeTest } from './conversions.js';
import { compileThrow } from './exceptions.js';
import { compileIntrinsic } from './intrinsics.js';
import { compileFunctionValue } from './named-functions.js';
import { compileBinary, compileShortCircuit, compileUnary } from './operators.js';
import * as places from './places.js';
import { compileConcat } from './text.js';
import { afterClassStart } from './variables.js';

function compileResult(compiler: Compiler, node: Expression, isUsed: boolean): Evaluator {
  return isUsed ? compiler.value(node) : compiler.effect(node);
}

function compileConditional(compiler: Compiler, node: Conditional, isUsed: boolean): Evaluator {
  const [whenTrue, whenFalse] = [node.whenTrue, node.whenFalse].map((side) => compileResult(compiler, side, isUsed));
  return choose(compiler.value<boolean>(node.condition), whenTrue, whenFalse);
}

function compileSequence(compiler: Compiler, { steps, result }: Sequence, isUsed: boolean): Evaluator {
  const effects = steps.flatMap((one) => compileEffect(compiler, one));
  return inSequence([...effects, compileResult(compiler, result, isUsed)]);
}

/** Only an entry of the REPL has both an `await` and a plain form, which another script's import can reach. */
function compileEntryAwait(compiler: Compiler, node: Await): Evaluator {
  const wait: Delegate = (task) => withoutWaiting(resultOf(task as ScriptTask, true));
  return callNative(wait, [compiler.value(node.operand)], compiler.locate(node), [
    receiverGuard(compiler, node.operand),
  ]);
}

/** A failure outside has no place in the script, until something awaits it. */
function notingStart(compiler: Compiler, node: Call, call: Evaluator): Evaluator {
  if (isScriptFunction(node.method) || resultTypeOf(node.type) === undefined) return call;
  const location = compiler.locate(node);
  return (frame) => {
    const task = call(frame);
    if (task instanceof ScriptTask && task.isPending) task.startedAt ??= location;
    return task;
  };
}

export function compileExpression(compiler: Compiler, node: Expression, isUsed: boolean): Evaluator {
  switch (node.kind) {
    case 'constant':
      return always(node.value);
    case 'default':
      return always(defaultOf(compiler.resolve(node.type)));
    case 'typeof':
      return always(node.subject && compiler.resolve(node.subject).erased);
    case 'local':
      return places.compileLocal(compiler, node);
    case 'variable':
      return places.compileVariable(compiler, node);
    case 'field':
      return places.compileField(compiler, node);
    case 'item':
      return places.compileItem(compiler, node);
    case 'accessor':
      return places.compileGetter(compiler, node);
    case 'assign':
      return places.compileAssign(compiler, node, isUsed);
    case 'reference':
      return places.compileReference(compiler, node.target);
    case 'element':
      return compileElement(compiler, node);
    case 'call':
      return notingStart(compiler, node, compileCall(compiler, node, isUsed));
    case 'invoke':
      return compileInvoke(compiler, node);
    case 'closure':
      return compileFunctionValue(compiler, node);
    case 'binary':
      return compileBinary(compiler, node);
    case 'and':
    case 'or':
    case 'coalesce':
      return compileShortCircuit(compiler, node);
    case 'not':
    case 'negate':
      return compileUnary(compiler, node);
    case 'throw':
    case 'rethrow':
      return compileThrow(compiler, node);
    case 'convert':
      return node.how === 'retype' ? compileExpression(compiler, node.operand, isUsed) : compileConvert(compiler, node);
    case 'is':
      return compileTypeTest(compiler, node);
    case 'conditional':
      return compileConditional(compiler, node, isUsed);
    case 'concat':
      return compileConcat(compiler, node);
    case 'sequence':
      return compileSequence(compiler, node, isUsed);
    case 'array':
      return compileAggregate(compiler, node);
    case 'object':
      return compileNewObject(compiler, node);
    case 'construct':
      return compileConstruct(compiler, node);
    case 'startClass':
      return afterClassStart(compiler, compiler.resolve(node.subject as Type), nothing);
    case 'intrinsic':
      return compileIntrinsic(compiler, node);
    case 'await':
      return compileEntryAwait(compiler, node);
    case 'invalid':
      throw new Error('A script with errors cannot run.');
  }
}
