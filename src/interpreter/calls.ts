import { type FunctionCode, isScriptFunction } from '../checker/symbols.js';
import type { Call, Closure, Expression, Invoke } from '../checker/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { ScriptException } from '../runtime/failures.js';
import type { Delegate, Value } from '../runtime/value.js';
import { bindNative } from '../types/bind-native.js';
import type { Substitution } from '../types/type.js';
import { capturesOf } from './captures.js';
import type { Compiler } from './compiler.js';
import { type Evaluator, FIRST_PARAMETER_SLOT } from './frame.js';
import { callNative } from './native-calls.js';
import { Routine } from './routine.js';
import { failOnNull, located } from './unwinding.js';

function isNeverNull(node: Expression): boolean {
  if (node.kind === 'convert' && (node.how === 'retype' || node.how === 'upcast')) return isNeverNull(node.operand);
  if (node.kind === 'constant') return node.value !== null;
  if (node.kind === 'local') return node.symbol.name === 'this';
  return ['concat', 'closure', 'array', 'object'].includes(node.kind);
}

/** As in C#, a call refuses a null only after all its arguments have been worked out. */
function afterAll(later: readonly Evaluator[], refuse: () => never): Evaluator<never> {
  return (frame) => {
    for (const argument of later) argument(frame);
    return refuse();
  };
}

/** The value before a dot or a bracket. */
export function compileReceiver<T = Value>(
  compiler: Compiler,
  node: Expression,
  args: readonly Evaluator[] = [],
): Evaluator<T> {
  const value = compiler.value<T>(node);
  if (compiler.resolve(node.type).isValueType || isNeverNull(node)) return value;
  const location = compiler.locate(node);
  const refuse = afterAll(args, () => failOnNull(location));
  return (frame) => value(frame) ?? refuse(frame);
}

function guardArgument(compiler: Compiler, call: Call, values: readonly Evaluator[], index: number): Evaluator {
  const [node, value] = [call.arguments[index], values[index]];
  const { name, refusesNull } = call.method.parameters[index];
  if (!refusesNull || isNeverNull(node)) return value;
  const refuse = afterAll(values.slice(index + 1), () => {
    const exception = new ScriptException('ArgumentNullException', `Value cannot be null. (Parameter '${name}')`);
    throw Object.assign(exception, { parameterName: name, location: compiler.locate(node) });
  });
  return (frame) => value(frame) ?? refuse(frame);
}

/** The cells that a closure shares with the function that makes or calls it. */
function compileCaptures(compiler: Compiler, code: FunctionCode): Evaluator[] {
  return capturesOf(code).map((symbol) => {
    const slot = compiler.slotOf(symbol);
    return (frame) => frame[slot];
  });
}

function callRoutine(routine: Routine, args: readonly Evaluator[], location: Location): Evaluator {
  return (frame) => {
    const callee = routine.newFrame();
    for (let index = 0; index < args.length; index++) callee[FIRST_PARAMETER_SLOT + index] = args[index](frame);
    try {
      return routine.enter(callee);
    } catch (thrown) {
      throw located(thrown, location);
    }
  };
}

export function compileCall(compiler: Compiler, node: Call, isResultUsed: boolean): Evaluator {
  const { method, receiver } = node;
  const location = compiler.locate(node);
  const values = node.arguments.map((argument) => compiler.value(argument));
  const args = values.map((_, index) => guardArgument(compiler, node, values, index));
  if (receiver) args.unshift(compileReceiver(compiler, receiver, values));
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
    return callNative(bindNative(method, substitution, use), args, location);
  }
  const { code } = method;
  // A local function can name the type parameters of the functions around it.
  const all = code.parent ? new Map([...compiler.substitution, ...substitution]) : substitution;
  return callRoutine(Routine.of(compiler.builders, code, all), [...args, ...compileCaptures(compiler, code)], location);
}

const invoke: Delegate = (target, ...args) => (target as Delegate)(...args);

export function compileInvoke(compiler: Compiler, node: Invoke): Evaluator {
  const args = node.arguments.map((argument) => compiler.value(argument));
  return callNative(invoke, [compileReceiver(compiler, node.target, args), ...args], compiler.locate(node));
}

export function compileClosure(compiler: Compiler, { code }: Closure): Evaluator {
  const routine = Routine.of(compiler.builders, code, compiler.substitution);
  const captures = compileCaptures(compiler, code);
  if (captures.length > 0) return (frame) => routine.asDelegate(captures.map((capture) => capture(frame)));
  const shared = routine.asDelegate([]);
  return () => shared;
}
