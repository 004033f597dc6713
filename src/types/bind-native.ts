import type { Delegate } from '../runtime/value.js';
import type { Waiting } from '../runtime/waiting/fiber.js';
import { withoutWaiting } from '../runtime/waiting/waits.js';
import type { CallSite } from './declare.js';
import { isBlockingMember, type Method } from './members.js';
import type { Substitution, Type } from './type.js';

export type Use = Omit<CallSite, 'typeArgument' | 'returnType'>;

/** The implementation of a library member for one use of it, where its callers cannot be suspended. */
export function bindNative(method: Method, substitution: Substitution, use: Use): Delegate {
  const run = bindAsDeclared(method, substitution, use);
  return isBlockingMember(method) ? (...args) => withoutWaiting(run(...args) as Waiting) : run;
}

export function bindAsDeclared(method: Method, substitution: Substitution, use: Use): Delegate {
  const { native } = method;
  if (!native) throw new Error(`${method.name} has no implementation.`);
  if (typeof native === 'function') return native as Delegate;
  const typeArgument = (name: string): Type => {
    for (const [parameter, argument] of substitution) if (parameter.definition.name === name) return argument;
    throw new Error(`${method.name} has no type parameter ${name}.`);
  };
  return native.forSite({ ...use, typeArgument, returnType: method.returnType.substitute(substitution) }) as Delegate;
}
