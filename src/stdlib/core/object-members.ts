import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import {
  comparerOf,
  defaultOf,
  dotnetNameOf,
  equalityOf,
  formatterOf,
  fullNameOf,
  joinKeys,
  keyerOf,
} from '../../types/behavior.js';
import { box, runtimeTypeOf, unbox } from '../../types/boxing.js';
import { ObjectType } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { Type } from '../../types/type.js';

export const TypeType = defineClass('Type', {
  doc: 'A type, as `GetType()` and `typeof` give it.',
  namespace: 'System',
  instanceOf: Type,
  traits: () => ({ format: fullNameOf }),
  members: () => [
    property('string Name', "The type's .NET name, like `Int32`.", dotnetNameOf),
    property('string FullName', 'The name with its namespace, like `System.Int32`.', fullNameOf),
  ],
});

export function hashOf(key: unknown): number {
  if (typeof key === 'boolean' || (typeof key === 'number' && Number.isInteger(key))) return Number(key) | 0;
  const text = joinKeys([key]);
  meter.tick(text.length >> 4);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

export function objectMembers(): MemberDeclaration[] {
  const areEqual = equalityOf(ObjectType);
  return [
    construct('()', 'An object that equals nothing but itself.', () => ({})),
    method(
      'string ToString()',
      'The value as text.',
      perSite((site) => formatterOf(site.receiverType)),
    ),
    method(
      'bool Equals(object? obj)',
      'Whether the other value has the same type and is equal.',
      perSite((site) => (self: Value, other: Value) => areEqual(box(site.receiverType, self), other)),
    ),
    method(
      'int GetHashCode()',
      'A number that is the same for equal values. It may differ between starts.',
      perSite((site) => (self: Value) => hashOf(keyerOf(site.receiverType)(self))),
    ),
    method(
      'Type GetType()',
      "The value's exact type.",
      perSite((site) => (self: Value) => {
        return runtimeTypeOf(box(site.receiverType, self) ?? fail('NullReferenceException', 'Null has no type.'));
      }),
    ),
    method(
      'static bool Equals(object? objA, object? objB)',
      'Whether two values are equal; either may be null.',
      areEqual,
    ),
    method(
      'static bool ReferenceEquals(object? objA, object? objB)',
      'Whether both are the very same object.',
      (a: Value, b: Value) => a === b,
    ),
  ];
}

export function nullableMembers(): MemberDeclaration[] {
  return [
    property('bool HasValue', 'Whether it is not null.', (value: Value) => value !== null),
    property('T Value', 'The value. Throws if it is null.', (value: Value) => {
      return value ?? fail('InvalidOperationException', 'Nullable object must have a value.');
    }),
    method(
      'T GetValueOrDefault()',
      "The value, or its type's default if it is null.",
      perSite((site) => (value: Value) => value ?? defaultOf(site.returnType)),
    ),
    method(
      'T GetValueOrDefault(T defaultValue)',
      'The value, or the given one if it is null.',
      (value: Value, fallback: Value) => value ?? fallback,
    ),
  ];
}

export function comparableMembers(): MemberDeclaration[] {
  return [
    method(
      'int CompareTo(T other)',
      'Below 0 if this comes before the other, 0 if they are level, above 0 if it comes after.',
      perSite((site) => {
        const compare = comparerOf(site.typeArgument('T'));
        return (self: Value, other: Value) => compare(unbox(self), other);
      }),
    ),
  ];
}
