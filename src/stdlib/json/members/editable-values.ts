// How plain values go into a `JsonNode` and come out again.
import { fail, failNull } from '../../../runtime/failures.js';
import type { Ref, Value } from '../../../runtime/value.js';
import { defaultOf, fullNameOf } from '../../../types/behavior.js';
import { box, runtimeTypeOf, unbox } from '../../../types/boxing.js';
import { BoolType, CharType, ObjectType, StringType } from '../../../types/core-types.js';
import { type MemberDeclaration, method, perSite } from '../../../types/declare.js';
import type { Registry } from '../../../types/registry.js';
import { isSubtype } from '../../../types/relations.js';
import type { Type } from '../../../types/type.js';
import { deliver } from '../../numbers/try-parse.js';
import { type Child, type Editable, EditableValue, JsonNodeType, toEditable } from '../editable.js';
import { Element, JsonElementType, kindOf } from '../element.js';
import { describeNode } from '../json-node.js';
import { printJson } from '../print-json.js';
import { NUMBER_TYPES, plainReader, QUOTED_TYPES, writeValue } from './plain-values.js';

export function failNodeType(wanted: string, hint?: string): never {
  return fail('InvalidOperationException', `The node must be of type '${wanted}'.`, hint);
}

export function asValue(editable: Editable): EditableValue {
  return editable instanceof EditableValue ? editable : failNodeType('JsonValue', 'It is an object or a list.');
}

export function nodeFor(value: Value, type: Type, registry: Registry): Child {
  if (value === null || isSubtype(type, JsonNodeType)) return value as Child;
  const exactType = type.erased === ObjectType ? runtimeTypeOf(value as NonNullable<Value>) : type.nonNullable;
  if (type.erased === ObjectType && exactType !== ObjectType) return nodeFor(unbox(value), exactType, registry);
  const made = toEditable(writeValue(value, type, registry));
  const isPlain = made instanceof EditableValue && exactType !== JsonElementType;
  return isPlain ? new EditableValue(made.node, { type: exactType, value }) : made;
}

/** As in .NET, what a script put in comes out only as the very same type. Undefined if it does not fit. */
function readerOf(wanted: Type, registry: Registry): (editable: EditableValue) => Value | undefined {
  const type = wanted.nonNullable.erased;
  const read = plainReader(type, registry);
  return ({ node, origin }) => {
    if (origin && type === ObjectType) return box(origin.type, origin.value);
    if (origin) return origin.type === type ? origin.value : undefined;
    if (type !== ObjectType && type !== JsonElementType) return read(node);
    const element = Element.parse(printJson(node));
    return type === ObjectType ? box(JsonElementType, element) : element;
  };
}

function failMismatch({ node, origin }: EditableValue, type: Type): never {
  const held = origin ? `A value of type '${fullNameOf(origin.type)}'` : `An element of type '${kindOf(node)}'`;
  const hint = `The JSON holds ${describeNode(node)}, but the script asks for ${type}.`;
  return fail('InvalidOperationException', `${held} cannot be converted to a '${fullNameOf(type)}'.`, hint);
}

export function getterOf(type: Type, registry: Registry): (child: Child) => Value {
  const read = readerOf(type, registry);
  return (child) => {
    if (child) return read(asValue(child)) ?? failMismatch(asValue(child), type);
    if (type.admitsNull) return null;
    return failNull(`The JSON has nothing here. If that can be, write (${type}?) to get null.`);
  };
}

function conversions(written: string): MemberDeclaration[] {
  return [
    method(
      `static implicit operator JsonNode(${written} value)`,
      'The value as JSON.',
      perSite(({ registry }) => {
        const type = registry.libraryType(written);
        return (value: Value) => nodeFor(value, type, registry);
      }),
    ),
    method(
      `static explicit operator ${written}(JsonNode? value)`,
      'The value that the JSON holds. Throws if it is of another kind.',
      perSite(({ registry }) => getterOf(registry.libraryType(written), registry)),
    ),
  ];
}

export function conversionMembers(): MemberDeclaration[] {
  const structs = [BoolType, CharType, ...NUMBER_TYPES, ...QUOTED_TYPES];
  return [
    method(
      'T GetValue<T>()',
      'The text, number or truth value that it holds. Throws if it is of another kind.',
      perSite((site) => getterOf(site.typeArgument('T'), site.registry)),
    ),
    ...[...structs.map(String), ...[StringType, ...structs].map((type) => `${type}?`)].flatMap(conversions),
  ];
}

export function valueMembers(): MemberDeclaration[] {
  const tryGet = perSite((site) => {
    const type = site.typeArgument('T');
    const read = readerOf(type, site.registry);
    return (editable: EditableValue, result: Ref) => deliver(result, read(editable), defaultOf(type));
  });
  const create = perSite((site) => (value: Value) => {
    const made = nodeFor(value, site.typeArgument('T'), site.registry);
    if (made === null || made instanceof EditableValue) return made;
    return failNodeType('JsonValue', 'For an object or a list, use JsonSerializer.SerializeToNode.');
  });
  return [
    method('bool TryGetValue<T>(out T value)', 'Reads it as the given type, and says whether it could.', tryGet),
    method('static JsonValue Create<T>(T value)', 'Text, a number or a truth value as JSON.', create),
  ];
}
