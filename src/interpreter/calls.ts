import { operandsOf } from '../checker/tree/parts.js';
import { type FunctionCode, isScriptFunction } from '../checker/tree/symbols.js';
import type { Call, Closure, Expression, Invoke } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { ScriptException } from '../runtime/failures.js';
import type { Delegate, Value } from '../runtime/value.js';
import { bindNative, type Use } from '../types/bind-native.js';
import type { Parameter } from '../types/members.js';
import type { Substitution } from '../types/type.js';
import { gathering } from './aggregates.js';
import { capturesOf } from './basics/captures.js';
import type { Compiler } from './basics/compiler.js';
import { type Evaluator, type Frame, nothing } from './basics/frame.js';
import { always, inSlot } from './basics/leaves.js';
import { callNative, guarded, type NullGuards } from './basics/native-calls.js';
import { defineNode } from './basics/nodes.js';
import { failOnNull } from './basics/unwinding.js';
import { compileCommonMember } from './common-members.js';
import { Routine } from './routine.js';
import { callRoutine } from './script-calls.js';
import { callVirtual, Dispatch, isDispatched, onKnownStruct, orOwnVersion } from './virtual-calls.js';

const BYTES_PER_CLOSURE = 128;

/** For the value before a dot or a bracket. A `T?` has members of its own even when it is null. */
export function receiverGuard(compiler: Compiler, node: Expression): NullGuards[number] {
  return compiler.resolve(node.type).isValueType ? undefined : () => failOnNull(compiler.locate(node));
}

function argumentGuard(compiler: Compiler, node: Expression, { name, refusesNull }: Parameter): NullGuards[number] {
  if (!refusesNull) return undefined;
  return () => {
    const exception = new ScriptException('ArgumentNullException', `Value cannot be null. (Parameter '${name}')`);
    throw Object.assign(exception, { parameterName: name, location: compiler.locate(node) });
  };
}

/** The slots of the cells that a closure shares with the function that makes or calls it. */
export function captureSlots(compiler: Compiler, code: FunctionCode): number[] {
  return capturesOf(code).map((symbol) => compiler.slotOf(symbol));
}

const resolveAll = (compiler: Compiler, { substitution }: Call): Substitution =>
  new Map([...substitution].map(([parameter, type]) => [parameter, compiler.resolve(type)]));

/** What a call of a library member is bound with, and what keeps nulls from it. */
export function nativeUseOf(
  compiler: Compiler,
  node: Call,
  isResultUsed: boolean,
): { substitution: Substitution; use: Use; guards: NullGuards } {
  const { method, receiver } = node;
  const receiverType = compiler.resolve(node.receiverType);
  const { registry } = compiler.code;
  const use = { receiverType, isResultUsed, isDirect: node.isDirect, registry, location: compiler.locate(node) };
  const guards = node.arguments.map((argument, index) => argumentGuard(compiler, argument, method.parameters[index]));
  if (receiver) guards.unshift(receiverGuard(compiler, receiver));
  return { substitution: resolveAll(compiler, node), use, guards };
}

export function routineFor(compiler: Compiler, node: Call, code: FunctionCode): Routine {
  const own = resolveAll(compiler, node);
  // A local function can name the type parameters of the functions around it.
  return Routine.of(compiler.builders, code, code.parent ? new Map([...compiler.substitution, ...own]) : own);
}

export function dispatchOf(compiler: Compiler, node: Call): Dispatch | undefined {
  return isDispatched(compiler, node)
    ? new Dispatch(compiler.builders, node.method, resolveAll(compiler, node))
    : undefined;
}

export function compileCall(compiler: Compiler, written: Call, isResultUsed: boolean): Evaluator {
  const node = onKnownStruct(compiler, written, resolveAll(compiler, written));
  const { method, receiver } = node;
  const dispatch = dispatchOf(compiler, node);
  const location = compiler.locate(node);
  const args = operandsOf(node).map((argument) => compiler.value(argument));
  if (!isScriptFunction(method)) {
    const { substitution, use, guards } = nativeUseOf(compiler, node, isResultUsed);
    const native = bindNative(method, substitution, use);
    const run = dispatch ? orOwnVersion(dispatch, native) : native;
    return compileCommonMember(node, args, guarded(run, guards, location)) ?? callNative(run, args, location, guards);
  }
  if (dispatch) return callVirtual(dispatch, args, location, compiler.locate(receiver ?? node));
  const { code } = method;
  const cells = captureSlots(compiler, code);
  return callRoutine(
    routineFor(compiler, node, code),
    [...args, ...cells.map((slot) => inSlot(slot))],
    location,
    receiver && compiler.locate(receiver),
  );
}

const invoke: Delegate = (target, ...args) => (target as Delegate)(...args);

const invokeWithTwo = defineNode(
  (
    { failOnNull, located },
    target: Evaluator<Delegate | null>,
    first: Evaluator,
    second: Evaluator,
    ofTarget: Location,
    location: Location,
  ): Evaluator =>
    (frame) => {
      const run = target(frame);
      const a = first(frame);
      const b = second(frame);
      if (run === null) return failOnNull(ofTarget);
      try {
        return run(a, b);
      } catch (thrown) {
        throw located(thrown, location);
      }
    },
);

export function compileInvoke(compiler: Compiler, node: Invoke): Evaluator {
  const location = compiler.locate(node);
  const target = compiler.value<Delegate | null>(node.target);
  const args = node.arguments.map((argument) => compiler.value(argument));
  if (args.length > 2) return callNative(invoke, [target, ...args], location, [receiverGuard(compiler, node.target)]);
  const [first = nothing, second = nothing] = args;
  return invokeWithTwo(target, first, second, compiler.locate(node.target), location);
}

const newClosure = defineNode(
  (_kit, routine: Routine, cells: Evaluator<Value[]>) => (frame: Frame) => routine.asDelegate(cells(frame)),
);

export function compileClosure(compiler: Compiler, { code }: Closure): Evaluator {
  const routine = Routine.of(compiler.builders, code, compiler.substitution);
  const cells = captureSlots(compiler, code).map((slot) => inSlot(slot));
  return cells.length === 0 ? always(routine.asDelegate([])) : newClosure(routine, gathering(cells, BYTES_PER_CLOSURE));
}
