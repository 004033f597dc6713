import { fail } from '../../../runtime/failures.js';
import type { Value } from '../../../runtime/value.js';
import { fullNameOf } from '../../../types/behavior.js';
import { box, isInstance, viewAs } from '../../../types/boxing.js';
import { type MemberDeclaration, method, perSite } from '../../../types/declare.js';
import { defineClass, defineExtensions } from '../../../types/define.js';
import type { Registry } from '../../../types/registry.js';
import type { Type } from '../../../types/type.js';
import { fromJson, toJson } from '../codec.js';
import { type Child, printEditable, toEditable } from '../editable.js';
import { Document, Element } from '../element.js';
import { JSON_NAMESPACE } from '../json-node.js';
import { parseJson } from '../parse-json.js';
import { type SerializerOptions, useOptions } from './serializer-options.js';

const OPTIONS = 'JsonSerializerOptions? options = null';

function serializing(head: string, doc: string, finish: (json: string) => Value): MemberDeclaration[] {
  const write = (value: Value, type: Type, registry: Registry, options: SerializerOptions | null): Value =>
    finish(toJson(value, type, registry, useOptions(options)));
  const generic = perSite(
    (site) => (value: Value, options: SerializerOptions | null) =>
      write(value, site.typeArgument('TValue'), site.registry, options),
  );
  const asType = perSite(({ registry }) => (held: Value, type: Type, options: SerializerOptions | null) => {
    const fits = held === null ? type.admitsNull : isInstance(held, type);
    if (!fits)
      fail('ArgumentException', `The specified type ${fullNameOf(type)} must derive from the specific value's type.`);
    return write(viewAs(held, type), type, registry, options);
  });
  return [
    method(`static ${head}<TValue>(TValue value, ${OPTIONS})`, doc, generic),
    method(`static ${head}(object? value, Type inputType, ${OPTIONS})`, doc, asType),
  ];
}

function deserializing<Source>(parameter: string, textOf: (source: Source) => string): MemberDeclaration[] {
  const read = (source: Source, type: Type, registry: Registry, options: SerializerOptions | null): Value =>
    fromJson(textOf(source), type, registry, useOptions(options));
  const generic = perSite(
    ({ returnType, registry }) =>
      (source: Source, options: SerializerOptions | null) =>
        read(source, returnType, registry, options),
  );
  const asType = perSite(
    ({ registry }) =>
      (source: Source, type: Type, options: SerializerOptions | null) =>
        box(type, read(source, type, registry, options)),
  );
  const doc = 'Makes a value of the given type from JSON. Throws a `JsonException` if the JSON does not fit.';
  return [
    method(`static TValue Deserialize<TValue>(${parameter}, ${OPTIONS})`, doc, generic),
    method(`static object Deserialize(${parameter}, Type returnType, ${OPTIONS})`, doc, asType),
  ];
}

function documentReaders(modifier: string): MemberDeclaration[] {
  return [
    ...deserializing(`${modifier} JsonNode? node`, (node: Child) => printEditable(node)),
    ...deserializing(`${modifier} JsonElement element`, (element: Element) => element.rawText),
    ...deserializing(`${modifier} JsonDocument document`, ({ root }: Document) => root.rawText),
  ];
}

export const JsonExtensionsType = defineExtensions('JsonExtensions', {
  doc: 'What can follow a piece of JSON and a dot.',
  namespace: JSON_NAMESPACE,
  members: () => documentReaders('this'),
});

/** It is no static class, since Newtonsoft.Json has objects of one with the same name. */
export const JsonSerializerType = defineClass('JsonSerializer', {
  doc: 'Turns values into JSON and back, through their public properties.',
  namespace: JSON_NAMESPACE,
  members: () => [
    ...serializing('string Serialize', 'The value as JSON text.', (json) => json),
    ...serializing('JsonNode SerializeToNode', 'The value as JSON that can be changed.', (json) =>
      toEditable(parseJson(json)),
    ),
    ...serializing('JsonElement SerializeToElement', 'The value as JSON that can be read.', (json) =>
      Element.parse(json),
    ),
    ...serializing(
      'JsonDocument SerializeToDocument',
      'The value as JSON that can be read.',
      (json) => new Document(Element.parse(json)),
    ),
    ...deserializing('string json', (json: string) => json),
    ...documentReaders(''),
  ],
});
