// Printing, equality and order for values of any type. Each function looks the type up once and returns the operation.
import { fail } from '../runtime/failures.js';
import type { Value } from '../runtime/value.js';
import { runtimeTypeOf, unbox } from './boxing.js';
import { ComparedKey, joinKeys, sameKey } from './keys.js';
import { isPolymorphic } from './relations.js';
import { isScriptObject } from './script-object.js';
import type { Traits, Type } from './type.js';

/** Gives an empty string for null. */
export type Formatter = (value: Value, format?: string, provider?: Value) => string;
/** Gives a key that is the same exactly for equal values, as `sameKey` and a `KeyMap` see it. */
export type Keyer = (value: Value) => unknown;
export type Equality = (a: Value, b: Value) => boolean;
/** Null comes first. */
export type Comparer = (a: Value, b: Value) => number;

function cachedByType<T>(build: (type: Type) => T): (type: Type) => T {
  const cache = new WeakMap<Type, T>();
  return (type) => {
    if (!cache.has(type)) cache.set(type, build(type));
    return cache.get(type) as T;
  };
}

const traitsOf = cachedByType((type): Traits<Value> => (type.definition.options.traits?.(type) ?? {}) as Traits<Value>);

const exactTypeOf = (held: Value): Type => runtimeTypeOf(held as NonNullable<Value>);

export function defaultOf(type: Type): Value {
  return type.admitsNull ? null : (traitsOf(type).defaultValue ?? null);
}

/** `Int32`, ``List`1``, `String[]`. */
export function dotnetNameOf(type: Type): string {
  const { name, options } = type.definition;
  if (type.kind === 'array') return dotnetNameOf(type.typeArguments[0]) + name.slice(1);
  const arity = type.typeArguments.length;
  return (options.dotnetName ?? name) + (arity > 0 ? `\`${arity}` : '');
}

/** With its namespace and its type arguments, like `System.Int32`. */
export function fullNameOf(type: Type): string {
  const { name, options } = type.definition;
  if (type.kind === 'array') return fullNameOf(type.typeArguments[0]) + name.slice(1);
  const typeArguments = type.typeArguments.length > 0 ? `[${type.typeArguments.map(fullNameOf).join(',')}]` : '';
  return (options.namespace ? `${options.namespace}.` : '') + dotnetNameOf(type) + typeArguments;
}

const exactFormatterOf = cachedByType((type): Formatter => {
  const { format } = traitsOf(type);
  if (format) return (value, pattern = '', provider) => (value === null ? '' : format(value, pattern, provider));
  const name = fullNameOf(type);
  return (value) => (value === null ? '' : name);
});

/** A library class like `List<T>`, whose variables can hold an object of a script's class without a box. */
const mayBeAdopted = (type: Type): boolean => type.definition.options.isExtensible === true && !isPolymorphic(type);

export function formatterOf(type: Type): Formatter {
  if (mayBeAdopted(type))
    return (value, ...how) => exactFormatterOf(isScriptObject(value) ? value.type : type)(value, ...how);
  if (!isPolymorphic(type)) return exactFormatterOf(type.nonNullable);
  return (held, pattern, provider) =>
    held === null ? '' : exactFormatterOf(exactTypeOf(held))(unbox(held), pattern, provider);
}

const itself: Keyer = (value) => value;

/** Keys of boxed values start with a NUL, and so a string that does is keyed as if boxed. */
function keyOfHeld(held: Value): unknown {
  if (held === null || (typeof held === 'string' && !held.startsWith('\0'))) return held;
  const type = exactTypeOf(held);
  const { key } = traitsOf(type);
  const value = unbox(held);
  if (!key && !type.isValueType && typeof value !== 'string') return value;
  const own = key ? key(value) : value;
  // A script's `Equals` may find objects of different classes equal.
  return own instanceof ComparedKey ? own : `\0${joinKeys([type, own])}`;
}

export const keyerOf = cachedByType((type): Keyer => {
  const traits = traitsOf(type.nonNullable);
  if (isPolymorphic(type) && !traits.typedKey) return keyOfHeld;
  const key = traits.typedKey ?? traits.key;
  if (!key && mayBeAdopted(type)) return (value) => (isScriptObject(value) ? keyOfHeld(value) : value);
  return key ? (value) => (value === null ? null : key(value)) : itself;
});

export const equalityOf = cachedByType((type): Equality => {
  const keyOf = keyerOf(type);
  return keyOf === itself ? sameKey : (a, b) => a === b || sameKey(keyOf(a), keyOf(b));
});

function exactComparerOf(type: Type): Comparer {
  const unordered = (): never => fail('InvalidOperationException', `Values of type ${type} have no order to sort by.`);
  return traitsOf(type).compare ?? unordered;
}

function compareHeld(a: Value, b: Value): number {
  const type = exactTypeOf(a);
  const otherType = exactTypeOf(b);
  if (type !== otherType && !type.definition.options.scriptClass)
    fail('ArgumentException', `A ${type} cannot be compared with a ${otherType}.`);
  return exactComparerOf(type)(unbox(a), unbox(b));
}

export const comparerOf = cachedByType((type): Comparer => {
  const compare = isPolymorphic(type) ? compareHeld : exactComparerOf(type.nonNullable);
  if (!type.admitsNull) return compare;
  return (a, b) => (a === null || b === null ? Number(b === null) - Number(a === null) : compare(a, b));
});
