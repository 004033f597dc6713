// A function's name as a value. Each use has a closure of its own, so the value notes what it stands for.
import { isScriptFunction } from '../checker/tree/symbols.js';
import type { Closure } from '../checker/tree/tree.js';
import type { HeldFunction } from '../types/delegates.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator } from './basics/frame.js';
import { captureSlots, compileClosure } from './calls.js';

export function compileFunctionValue(compiler: Compiler, node: Closure): Evaluator {
  const make = compileClosure(compiler, node);
  if (!node.standsFor) return make;
  const { method, substitution } = node.standsFor;
  const types = [
    ...method.parameters.map(({ type }) => type),
    ...method.typeParameters,
    ...(method.isStatic ? substitution.keys() : []),
  ];
  // An object's method goes by its name and parameters, since a base type or an interface leads to the same one.
  const origin = [
    method.isStatic ? method : method.name,
    ...types.map((type) => compiler.resolve(type.substitute(substitution)).erased),
  ];
  const slots = isScriptFunction(method) ? captureSlots(compiler, method.code) : [];
  return (frame) => {
    const made = make(frame) as HeldFunction;
    made.origin = slots.length === 0 ? origin : [...origin, ...slots.map((slot) => frame[slot])];
    return made;
  };
}
