// Members as the checker sees them. Their types may hold the type parameters of their owner.
import type { Value } from '../runtime/value.js';
import type { Body } from './declare.js';
import type { Substitution, Type } from './type.js';

/** The names under which members that have none of their own are looked up. */
export const CONSTRUCTOR = 'new';
export const INDEXER = 'this[]';
export const IMPLICIT_CONVERSION = 'implicit operator';
export const EXPLICIT_CONVERSION = 'explicit operator';
export const operatorName = (symbol: string): string => `operator ${symbol}`;

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  readonly modifier?: 'ref' | 'out' | 'params' | 'this';
  /** `this ref`: it gets the variable before the dot, and can change it. */
  readonly takesVariable?: boolean;
  /** The value is `undefined` for the type's own default. */
  readonly optional?: {
    readonly text: string;
    readonly value: Value;
    /** The parameter whose argument it gives as source text, in place of a value. Declared as `= nameof(other)`. */
    readonly quotes?: string;
  };
  /** Whether null gives an `ArgumentNullException` before the member runs. */
  readonly refusesNull?: boolean;
}

export interface Method {
  readonly kind: 'method';
  readonly name: string;
  readonly doc: string;
  readonly isStatic: boolean;
  readonly typeParameters: readonly Type[];
  readonly parameters: readonly Parameter[];
  readonly returnType: Type;
  /** Whether a script's class can have its own version, so that a call depends on the object's exact type. */
  readonly isVirtual?: boolean;
  /** Absent for a function that a script declares. */
  readonly native?: Body;
}

/** Also an indexer, whose getter has parameters. */
export interface Property {
  readonly kind: 'property';
  readonly name: string;
  readonly doc: string;
  readonly isStatic: boolean;
  readonly type: Type;
  readonly getter: Method;
  readonly setter?: Method;
}

export interface Constant {
  readonly kind: 'constant';
  readonly name: string;
  readonly doc: string;
  readonly isStatic: true;
  readonly type: Type;
  readonly value: Value;
}

export type Member = Method | Property | Constant;

export const isBlockingMember = ({ native }: Method): boolean =>
  typeof native === 'object' && native.isBlocking === true;

const NO_SUBSTITUTION: Substitution = new Map();

export function describeParameters(parameters: readonly Parameter[], substitution = NO_SUBSTITUTION): string {
  const described = parameters.map(({ name, type, modifier, optional }) => {
    const declaration = [modifier, type.substitute(substitution), name].filter(Boolean).join(' ');
    return optional ? `${declaration} = ${optional.text}` : declaration;
  });
  return described.join(', ');
}

/** `int IndexOf(string item)`, for messages and hover. */
export function describeMethod(method: Method, substitution = NO_SUBSTITUTION): string {
  const returnType = method.returnType.substitute(substitution);
  const parameters = describeParameters(method.parameters, substitution);
  if (method.name === CONSTRUCTOR) return `new ${returnType}(${parameters})`;
  if (method.name.startsWith('[')) return `${method.name.slice(0, -1)}(${parameters})]`;
  if (method.name === INDEXER) return `${returnType} this[${parameters}]`;
  const typeParameters = method.typeParameters.length > 0 ? `<${method.typeParameters.join(', ')}>` : '';
  return `${returnType} ${method.name}${typeParameters}(${parameters})`;
}
