// Functions as values: when two are equal, and how several become one.
import { meter } from '../runtime/meter.js';
import type { Value } from '../runtime/value.js';
import { callDelegate, type WaitingDelegate } from '../runtime/waiting/fiber.js';
import { joinKeys } from './keys.js';
import type { Parameter } from './members.js';
import { type DefinitionOptions, type Type, TypeDefinition } from './type.js';

export type HeldFunction = WaitingDelegate & {
  /** Of one made from a function's name: that function, and what it works on. Equal origins make equal delegates. */
  origin?: readonly unknown[];
  /** Of one made with `+`: the two or more that it calls. */
  parts?: readonly HeldFunction[];
};

export const partsOfDelegate = (value: HeldFunction): readonly HeldFunction[] => value.parts ?? [value];

function keyOf(value: HeldFunction): unknown {
  if (value.parts) return `+${joinKeys(value.parts.map(keyOf))}`;
  return value.origin ? joinKeys(value.origin) : value;
}

/** It gives the last one's result. */
function callingAll(parts: readonly HeldFunction[]): HeldFunction | null {
  if (parts.length < 2) return parts.at(0) ?? null;
  const all: HeldFunction = (...args) => {
    let result: Value = null;
    for (const part of parts) result = part(...args);
    return result;
  };
  all.parts = parts;
  if (!parts.some(({ waiting }) => waiting)) return all;
  all.waiting = function* (...args) {
    let result: Value = null;
    for (const part of parts) result = yield* callDelegate(part, ...args);
    return result;
  };
  return all;
}

function chargeFor(count: number): void {
  meter.allocateItems(count);
  meter.tick(count);
}

export function combineDelegates(first: HeldFunction | null, second: HeldFunction | null): HeldFunction | null {
  if (!first || !second) return first ?? second;
  const [before, after] = [partsOfDelegate(first), partsOfDelegate(second)];
  chargeFor(before.length + after.length);
  return callingAll(before.concat(after));
}

/** Takes out the last unbroken run of the removed one's parts, if there is any. */
export function removeDelegate(source: HeldFunction | null, removed: HeldFunction | null): HeldFunction | null {
  if (!source || !removed) return source;
  const [parts, wanted] = [partsOfDelegate(source), partsOfDelegate(removed).map(keyOf)];
  const isAt = (start: number): boolean =>
    wanted.every((key, index) => {
      meter.tick();
      return keyOf(parts[start + index]) === key;
    });
  for (let start = parts.length - wanted.length; start >= 0; start--) {
    if (!isAt(start)) continue;
    chargeFor(parts.length);
    return callingAll(parts.toSpliced(start, wanted.length));
  }
  return source;
}

export const DelegateType = new TypeDefinition('class', 'Delegate', {
  doc: 'Any function that is held as a value. Cast it to its own type to call it.',
  namespace: 'System',
  isBase: true,
}).of();

/** What every delegate type has. */
export const DELEGATE_OPTIONS: DefinitionOptions = { supertypes: () => [DelegateType], traits: () => ({ key: keyOf }) };

/** The type of a function whose parameters have modifiers or defaults, which no `Func` or `Action` can carry. */
export function unnamedDelegateOf(declared: readonly Parameter[], returnType: Type): Type {
  const types = [...declared.map(({ type }) => type), returnType];
  return new TypeDefinition('delegate', 'delegate', {
    ...DELEGATE_OPTIONS,
    typeParameters: types.map((_, index) => `T${index + 1}`),
    invoke: (...given) => ({ parameters: given.slice(0, -1), declared, returnType: given[declared.length] }),
  }).of(...types);
}
