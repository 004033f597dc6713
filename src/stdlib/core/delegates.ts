import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { box, runtimeTypeOf } from '../../types/boxing.js';
import { BoolType, IntType, ObjectType, VoidType } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { defineClass, defineDelegate } from '../../types/define.js';
import {
  combineDelegates,
  DelegateType,
  type HeldFunction,
  partsOfDelegate,
  removeDelegate,
} from '../../types/delegates.js';
import type { DelegateSignature, Type, TypeDefinition } from '../../types/type.js';

const MOST_PARAMETERS = 8;
const namespace = 'System';

function funcAndAction(count: number): TypeDefinition[] {
  const inputs = Array.from({ length: count }, (_, index) => `in T${index + 1}`);
  return [
    defineDelegate('Action', inputs, (...parameters) => ({ parameters, returnType: VoidType }), {
      doc: 'A function, held as a value, that gives nothing back.',
      namespace,
    }),
    defineDelegate(
      'Func',
      [...inputs, 'out TResult'],
      (...types) => ({ parameters: types.slice(0, -1), returnType: types[count] }),
      { doc: 'A function, held as a value, whose result has the last of its types.', namespace },
    ),
  ];
}

const BY_COUNT = Array.from({ length: MOST_PARAMETERS + 1 }, (_, count) => funcAndAction(count));

class EventArgs {}
const NO_DETAILS = new EventArgs();

export const EventArgsType = defineClass('EventArgs', {
  doc: 'What an `EventHandler` is told of an event. A class with details derives from it.',
  namespace,
  isBase: true,
  isExtensible: true,
  instanceOf: EventArgs,
  members: () => [
    construct('()', 'One without details.', () => new EventArgs()),
    property('static EventArgs Empty', 'A shared one without details.', () => NO_DETAILS),
  ],
});

function eventHandler(typeParameters: readonly string[]): TypeDefinition {
  const invoke = (...types: Type[]): DelegateSignature => ({
    parameters: [types.at(-2) ?? ObjectType, types.at(-1) ?? EventArgsType],
    declared: [{ name: 'sender' }, { name: 'e' }],
    returnType: VoidType,
  });
  const doc = 'A function that handles an `event`. It takes the sender, and the details.';
  return defineDelegate('EventHandler', typeParameters, invoke, { doc, namespace });
}

/** A result held as a `Delegate` must know its type, which is that of the value that it was made from. */
function typedLike(original: Value, made: Value): Value {
  return made === null ? null : box(runtimeTypeOf(original as HeldFunction), made);
}

function requireOneType(a: HeldFunction | null, b: HeldFunction | null): void {
  if (a && b && runtimeTypeOf(a) !== runtimeTypeOf(b)) fail('ArgumentException', 'Delegates must be of the same type.');
}

export function delegateMembers(): MemberDeclaration[] {
  return [
    method(
      'Delegate[] GetInvocationList()',
      'The functions that it calls, in order.',
      perSite((site) => (self: HeldFunction) => {
        const parts = partsOfDelegate(self);
        meter.allocateItems(parts.length);
        const held = box(site.receiverType, self);
        return parts.map((part) => typedLike(held, part));
      }),
    ),
    method(
      'static Delegate Combine(Delegate? a, Delegate? b)',
      'As `a + b`: one that calls both.',
      (a: HeldFunction | null, b: HeldFunction | null) => {
        requireOneType(a, b);
        return typedLike(a ?? b, combineDelegates(a, b));
      },
    ),
    method(
      'static Delegate Remove(Delegate? source, Delegate? value)',
      'As `source - value`: one without the last call of `value`, or null if none is left.',
      (source: HeldFunction | null, value: HeldFunction | null) => {
        requireOneType(source, value);
        return typedLike(source, removeDelegate(source, value));
      },
    ),
  ];
}

export const DELEGATES: readonly (Type | TypeDefinition)[] = [
  DelegateType,
  ...BY_COUNT.flat(),
  EventArgsType,
  ...[[], ['in TEventArgs'], ['in TSender', 'in TEventArgs']].map(eventHandler),
  defineDelegate(
    'Converter',
    ['in TInput', 'out TOutput'],
    (input, output) => ({ parameters: [input], returnType: output }),
    {
      doc: 'A function that turns one value into another.',
      namespace,
      // `ConvertAll` takes a `Func`.
      supertypes: (input, output) => [BY_COUNT[1][1].of(input, output)],
    },
  ),
  defineDelegate('Predicate', ['in T'], (item) => ({ parameters: [item], returnType: BoolType }), {
    doc: 'A function that says yes or no to an item.',
    namespace,
  }),
  defineDelegate('Comparison', ['in T'], (item) => ({ parameters: [item, item], returnType: IntType }), {
    doc: 'A function that orders two items: below 0 puts the first one first.',
    namespace,
  }),
];
