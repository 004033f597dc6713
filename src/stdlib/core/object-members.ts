import { fail } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import {
  comparerOf,
  defaultOf,
  dotnetNameOf,
  equalityOf,
  formatterOf,
  fullNameOf,
  keyerOf,
} from '../../types/behavior.js';
import { box, isInstance, runtimeTypeOf, unbox } from '../../types/boxing.js';
import { ObjectType } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { hashOf, sameKey } from '../../types/keys.js';
import { baseClassOf, isSubtype } from '../../types/relations.js';
import { copyOf, isScriptObject, ScriptObject } from '../../types/script-object.js';
import { type Traits, Type } from '../../types/type.js';

export const TypeType = defineClass('Type', {
  doc: 'A type, as `GetType()` and `typeof` give it.',
  namespace: 'System',
  instanceOf: Type,
  traits: () => ({ format: fullNameOf }),
  members: () => [
    property('string Name', "The type's .NET name, like `Int32`.", dotnetNameOf),
    property('string FullName', 'The name with its namespace, like `System.Int32`.', fullNameOf),
    property('Type BaseType', 'The class that it derives from, or null.', (type: Type) => {
      return baseClassOf(type) ?? (type.kind === 'interface' || type === ObjectType ? null : ObjectType);
    }),
    method('bool IsSubclassOf(Type c)', 'Whether it derives from that class.', (type: Type, base: Type) => {
      return type !== base && base.kind === 'class' && isSubtype(type, base);
    }),
    property('bool IsEnum', 'Whether it is an enum.', ({ kind }: Type) => kind === 'enum'),
    property('bool IsArray', 'Whether it is an array.', ({ kind }: Type) => kind === 'array'),
    property('bool IsInterface', 'Whether it is an interface.', ({ kind }: Type) => kind === 'interface'),
    property(
      'bool IsClass',
      'Whether it is a class.',
      (type: Type) => type.isReferenceType && type.kind !== 'interface',
    ),
    property(
      'bool IsValueType',
      'Whether its values are copied, as numbers and structs are.',
      (type: Type) => type.isValueType,
    ),
    method('bool IsInstanceOfType(object? o)', 'Whether the value is of this type.', (type: Type, held: Value) =>
      isInstance(held, type),
    ),
    method(
      'bool IsAssignableFrom(Type? c)',
      'Whether the other type is this one, or derives from it.',
      (type: Type, other: Type | null) => {
        return other !== null && isSubtype(other, type);
      },
    ),
  ],
});

/** What `base.ToString()` and its kin go by, in a script's class. */
function impliedTraitsOf({ type }: ScriptObject): Required<Pick<Traits<Value>, 'format' | 'key'>> {
  const { format, key } = type.definition.options.scriptClass?.impliedTraits(type) ?? {};
  return { format: format ?? (() => fullNameOf(type)), key: key ?? ((value) => value) };
}

const impliedText = (self: ScriptObject): string => impliedTraitsOf(self).format(self, '');
const impliedHash = (self: ScriptObject): number => hashOf(impliedTraitsOf(self).key(self));

function isImpliedEqual(self: ScriptObject, held: Value): boolean {
  const [other, { key }] = [unbox(held), impliedTraitsOf(self)];
  return isScriptObject(other) && other.type === self.type && sameKey(key(self), key(other));
}

export function objectMembers(): MemberDeclaration[] {
  const areEqual = equalityOf(ObjectType);
  return [
    construct('()', 'An object that equals nothing but itself.', () => ({})),
    method(
      'virtual string ToString()',
      'The value as text.',
      perSite((site) => (site.isDirect ? impliedText : formatterOf(site.receiverType))),
    ),
    method(
      'virtual bool Equals(object? obj)',
      'Whether the other value has the same type and is equal.',
      perSite(({ isDirect, receiverType }) => {
        return isDirect ? isImpliedEqual : (self: Value, other: Value) => areEqual(box(receiverType, self), other);
      }),
    ),
    method(
      'virtual int GetHashCode()',
      'A number that is the same for equal values. It may differ between starts.',
      perSite(({ isDirect, receiverType }) => {
        return isDirect ? impliedHash : (self: Value) => hashOf(keyerOf(receiverType)(self));
      }),
    ),
    method(
      'Type GetType()',
      "The value's exact type.",
      perSite((site) => (self: Value) => {
        return runtimeTypeOf(box(site.receiverType, self) ?? fail('NullReferenceException', 'Null has no type.'));
      }),
    ),
    method(
      'object MemberwiseClone()',
      "A new object with the same fields, for a script's own class.",
      perSite((site) => (self: Value) => {
        const object = unbox(self);
        if (object instanceof ScriptObject) return box(object.type, copyOf(object));
        return fail('NotSupportedException', `A ${site.receiverType} cannot be copied in this way.`);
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
    construct('(T value)', 'The value itself.', (value: Value) => value),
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

const ORDER_DOC = 'Below 0 if this comes before the other, 0 if they are level, above 0 if it comes after.';

export function untypedComparableMembers(): MemberDeclaration[] {
  const compare = comparerOf(ObjectType);
  return [
    method(
      'int CompareTo(object? obj)',
      ORDER_DOC,
      perSite((site) => (self: Value, other: Value) => compare(box(site.receiverType, self), other)),
    ),
  ];
}

export function equatableMembers(): MemberDeclaration[] {
  return [
    method(
      'bool Equals(T other)',
      'Whether the other value is equal.',
      perSite((site) => {
        const areEqual = equalityOf(site.typeArgument('T'));
        return (self: Value, other: Value) => areEqual(unbox(self), other);
      }),
    ),
  ];
}

export function comparableMembers(): MemberDeclaration[] {
  return [
    method(
      'int CompareTo(T other)',
      ORDER_DOC,
      perSite((site) => {
        const compare = comparerOf(site.typeArgument('T'));
        return (self: Value, other: Value) => compare(unbox(self), other);
      }),
    ),
  ];
}
