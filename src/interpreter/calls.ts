import { type FunctionCode, isScriptFunction } from '../checker/symbols.js';
import type { Call, Closure, Expression, Invoke } from '../checker/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { ScriptException } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import type { Delegate } from '../runtime/value.js';
import { bindNative } from '../types/bind-native.js';
import type { Parameter } from '../types/members.js';
import type { Substitution } from '../types/type.js';
import { capturesOf } from './captures.js';
import type { Compiler } from './compiler.js';
import { type Evaluator, FIRST_PARAMETER_SLOT } from './frame.js';
import { callNative, type NullGuards } from './native-calls.js';
import { NOTHING, Operand, read } from './operand.js';
import { Routine } from './routine.js';
import { failOnNull, located } from './unwinding.js';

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
function captureSlots(compiler: Compiler, code: FunctionCode): number[] {
  return capturesOf(code).map((symbol) => compiler.slotOf(symbol));
}

function callRoutine(
  routine: Routine,
  args: readonly Operand[],
  location: Location,
  self: Location | undefined,
): Evaluator {
  const [first = NOTHING, second = NOTHING, third = NOTHING, ...rest] = args;
  if (args.length <= 1) {
    return (frame) => {
      const a = read(first, frame);
      if (a === null && self) failOnNull(self);
      return routine.enter(routine.newFrame(a, null, null), location);
    };
  }
  return (frame) => {
    const callee = routine.newFrame(read(first, frame), read(second, frame), read(third, frame));
    for (let index = 0; index < rest.length; index++)
      callee[FIRST_PARAMETER_SLOT + 3 + index] = read(rest[index], frame);
    if (callee[FIRST_PARAMETER_SLOT] === null && self) failOnNull(self);
    return routine.enter(callee, location);
  };
}

export function compileCall(compiler: Compiler, node: Call, isResultUsed: boolean): Evaluator {
  const { method, receiver } = node;
  const location = compiler.locate(node);
  const args = (receiver ? [receiver, ...node.arguments] : node.arguments).map((argument) =>
    compiler.operand(argument),
  );
  const substitution: Substitution = new Map(
    [...node.substitution].map(([parameter, type]) => [parameter, compiler.resolve(type)]),
  );

  if (!isScriptFunction(method)) {
    const use = {
      receiverType: compiler.resolve(node.receiverType),
      isResultUsed,
      registry: compiler.code.registry,
      location,
    };
    const guards = node.arguments.map((argument, index) => argumentGuard(compiler, argument, method.parameters[index]));
    if (receiver) guards.unshift(receiverGuard(compiler, receiver));
    return callNative(bindNative(method, substitution, use), args, location, guards);
  }
  const { code } = method;
  // A local function can name the type parameters of the functions around it.
  const all = code.parent ? new Map([...compiler.substitution, ...substitution]) : substitution;
  const cells = captureSlots(compiler, code).map((slot) => Operand.inSlot(slot));
  return callRoutine(
    Routine.of(compiler.builders, code, all),
    [...args, ...cells],
    location,
    receiver && compiler.locate(receiver),
  );
}

const invoke: Delegate = (target, ...args) => (target as Delegate)(...args);

export function compileInvoke(compiler: Compiler, node: Invoke): Evaluator {
  const location = compiler.locate(node);
  const target = compiler.operand<Delegate | null>(node.target);
  const args = node.arguments.map((argument) => compiler.operand(argument));
  if (args.length > 2) return callNative(invoke, [target, ...args], location, [receiverGuard(compiler, node.target)]);

  const [first = NOTHING, second = NOTHING] = args;
  const ofTarget = compiler.locate(node.target);
  return (frame) => {
    const run = read(target, frame);
    const a = read(first, frame);
    const b = read(second, frame);
    if (run === null) failOnNull(ofTarget);
    try {
      return run(a, b);
    } catch (thrown) {
      throw located(thrown, location);
    }
  };
}

export function compileClosure(compiler: Compiler, { code }: Closure): Evaluator {
  const routine = Routine.of(compiler.builders, code, compiler.substitution);
  const slots = captureSlots(compiler, code);
  if (slots.length === 0) return Operand.fixed(routine.asDelegate([])).asEvaluator();
  return (frame) => {
    meter.allocate(BYTES_PER_CLOSURE);
    return routine.asDelegate(slots.map((slot) => frame[slot]));
  };
}
