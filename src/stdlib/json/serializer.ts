import type { Value } from '../../runtime/value.js';
import { type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { defineClass, defineStatic } from '../../types/define.js';
import { fromJson, toJson } from './codec.js';
import { type Child, printEditable, toEditable } from './editable.js';
import { type Document, Element } from './element.js';
import { JSON_NAMESPACE } from './json-node.js';
import { parseJson } from './parse-json.js';
import { type SerializerOptions, useOptions } from './serializer-options.js';

const OPTIONS = 'JsonSerializerOptions? options = null';

function serializing(head: string, doc: string, finish: (json: string) => Value): MemberDeclaration {
  const serialize = perSite((site) => {
    const type = site.typeArgument('TValue');
    return (value: Value, options: SerializerOptions | null) =>
      finish(toJson(value, type, site.registry, useOptions(options)));
  });
  return method(`static ${head}<TValue>(TValue value, ${OPTIONS})`, doc, serialize);
}

function deserializing<Source>(parameter: string, textOf: (source: Source) => string): MemberDeclaration {
  const deserialize = perSite((site) => {
    const type = site.typeArgument('TValue');
    return (source: Source, options: SerializerOptions | null) =>
      fromJson(textOf(source), type, site.registry, useOptions(options));
  });
  const doc = 'Makes a value of the given type from JSON. Throws a `JsonException` if the JSON does not fit.';
  return method(`static TValue Deserialize<TValue>(${parameter}, ${OPTIONS})`, doc, deserialize);
}

function documentReaders(modifier: string): MemberDeclaration[] {
  return [
    deserializing(`${modifier} JsonNode? node`, (node: Child) => printEditable(node)),
    deserializing(`${modifier} JsonElement element`, (element: Element) => element.rawText),
    deserializing(`${modifier} JsonDocument document`, ({ root }: Document) => root.rawText),
  ];
}

export const JsonExtensionsType = defineStatic('JsonExtensions', {
  doc: 'What can follow a piece of JSON and a dot.',
  namespace: JSON_NAMESPACE,
  members: () => documentReaders('this'),
});

/** It is no static class, since Newtonsoft.Json has objects of one with the same name. */
export const JsonSerializerType = defineClass('JsonSerializer', {
  doc: 'Turns values into JSON and back, through their public properties.',
  namespace: JSON_NAMESPACE,
  members: () => [
    serializing('string Serialize', 'The value as JSON text.', (json) => json),
    serializing('JsonNode SerializeToNode', 'The value as JSON that can be changed.', (json) =>
      toEditable(parseJson(json)),
    ),
    serializing('JsonElement SerializeToElement', 'The value as JSON that can be read.', Element.parse),
    deserializing('string json', (json: string) => json),
    ...documentReaders(''),
  ],
});
