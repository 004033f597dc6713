import { fail, failOutsideArray } from '../../../runtime/failures.js';
import type { Ref, Value } from '../../../runtime/value.js';
import { defaultOf, dotnetNameOf } from '../../../types/behavior.js';
import { indexer, type MemberDeclaration, method, perSite, property } from '../../../types/declare.js';
import { disposeMember } from '../../../types/disposable.js';
import type { Registry } from '../../../types/registry.js';
import type { Type } from '../../../types/type.js';
import { deliver } from '../../numbers/try-parse.js';
import { readBase64 } from '../../utilities/bytes.js';
import { Document, Element, type ElementProperty, kindOf, VALUE_KINDS, type ValueKind } from '../element.js';
import { describeNode, type JsonNode, type JsonObject } from '../json-node.js';
import { mapped } from '../mapped.js';
import type { Settings } from '../settings.js';
import { chosenIn } from './document-options.js';
import { areSameJson } from './node-equality.js';
import { NUMBER_TYPES, plainReader, QUOTED_TYPES } from './plain-values.js';

function failKind({ node }: Element, wanted: string): never {
  return fail(
    'InvalidOperationException',
    `The requested operation requires an element of type '${wanted}', but the target element has type '${kindOf(node)}'.`,
    `The JSON holds ${describeNode(node)} here. Look at ValueKind first.`,
  );
}

function nodeOf<Node extends NonNullable<JsonNode>>(element: Element, kind: ValueKind): Node {
  return kindOf(element.node) === kind ? (element.node as Node) : failKind(element, kind);
}

const itemsOf = (element: Element): JsonNode[] => nodeOf(element, 'Array');
const entriesOf = (element: Element): JsonObject => nodeOf(element, 'Object');

function findProperty(element: Element, name: string): Element | undefined {
  const node = entriesOf(element).get(name);
  return node === undefined ? undefined : element.child(node);
}

function getProperty(element: Element, name: string): Element {
  const hint = `The JSON has no "${name.slice(0, 40)}" here. Letter case counts. Use TryGetProperty if it may be missing.`;
  return (
    findProperty(element, name) ??
    fail('KeyNotFoundException', 'The given key was not present in the dictionary.', hint)
  );
}

function itemAt(element: Element, index: number): Element {
  const node = itemsOf(element)[index];
  if (node === undefined) failOutsideArray();
  return element.child(node);
}

/** `GetInt32` and `TryGetInt32`, or the like. */
function getters(type: Type, kind: ValueKind): MemberDeclaration[] {
  const name = dotnetNameOf(type);
  const readerIn = (registry: Registry): ((element: Element) => Value | undefined) => {
    const read = plainReader(type, registry);
    return (element) => read(nodeOf(element, kind));
  };
  const refuse = ({ node }: Element): never => {
    const hint = `The JSON holds ${describeNode(node)}, which is no ${type}.`;
    return fail('FormatException', 'One of the identified items was in an invalid format.', hint);
  };
  const get = perSite(({ registry }) => {
    const read = readerIn(registry);
    return (element: Element) => read(element) ?? refuse(element);
  });
  const tryGet = perSite(({ registry }) => {
    const read = readerIn(registry);
    return (element: Element, result: Ref) => deliver(result, read(element), defaultOf(type));
  });
  const what = `the ${kind === 'Number' ? 'number' : 'text'} as \`${type}\``;
  return [
    method(`${type} Get${name}()`, `Reads ${what}. Throws if it does not fit.`, get),
    method(`bool TryGet${name}(out ${type} value)`, `Reads ${what}, and says whether it fits.`, tryGet),
  ];
}

export function elementMembers(): MemberDeclaration[] {
  return [
    property('JsonValueKind ValueKind', 'What kind of JSON this is.', ({ content }: Element) =>
      VALUE_KINDS.indexOf(kindOf(content)),
    ),
    method(
      'JsonElement GetProperty(string propertyName)',
      'The value under this name. Throws if there is none.',
      getProperty,
    ),
    method(
      'bool TryGetProperty(string propertyName, out JsonElement value)',
      'Finds the value under this name, and says whether there is one.',
      (element: Element, name: string, result: Ref) => deliver(result, findProperty(element, name), Element.UNDEFINED),
    ),
    indexer('JsonElement this[int index]', 'The item of a list at a position, counted from 0.', itemAt),
    method('int GetArrayLength()', 'The number of items in a list.', (element: Element) => itemsOf(element).length),
    method(
      'int GetPropertyCount()',
      'The number of names in an object.',
      (element: Element) => entriesOf(element).size,
    ),
    method('IEnumerable<JsonElement> EnumerateArray()', 'The items of a list, for `foreach`.', (element: Element) =>
      mapped(itemsOf(element), (node) => element.child(node)),
    ),
    method(
      'IEnumerable<JsonProperty> EnumerateObject()',
      'The names and values of an object, for `foreach`.',
      (element: Element) => mapped(entriesOf(element), ([name, node]): ElementProperty => [name, element.child(node)]),
    ),
    method('string GetString()', "The text, or null for JSON's null. Throws for anything else.", (element: Element) =>
      element.node === null ? null : nodeOf(element, 'String'),
    ),
    method('bool GetBoolean()', 'True or false. Throws for anything else.', (element: Element) =>
      typeof element.node === 'boolean' ? element.node : failKind(element, 'Boolean'),
    ),
    ...NUMBER_TYPES.flatMap((type) => getters(type, 'Number')),
    ...QUOTED_TYPES.flatMap((type) => getters(type, 'String')),
    method(
      'byte[] GetBytesFromBase64()',
      'The bytes that the text stands for.',
      (element: Element) =>
        readBase64(nodeOf(element, 'String')) ?? fail('FormatException', 'The JSON holds text that is not Base64.'),
    ),
    method(
      'bool TryGetBytesFromBase64(out byte[] value)',
      'Reads the text as bytes, and says whether it could.',
      (element: Element, result: Ref) => deliver(result, readBase64(nodeOf(element, 'String')), null),
    ),
    method(
      'bool ValueEquals(string? text)',
      'Whether it is this text.',
      (element: Element, text: string | null) => (element.node === null ? null : nodeOf(element, 'String')) === text,
    ),
    method(
      'static bool DeepEquals(JsonElement element1, JsonElement element2)',
      'Whether both hold the same. The order of names does not count.',
      (a: Element, b: Element) => areSameJson(a.node, b.node),
    ),
    method(
      'static JsonElement Parse(string json, JsonDocumentOptions? options = null)',
      'Reads JSON text. Throws a `JsonException` if it is none.',
      (json: string, options: Settings | null) => Element.parse(json, chosenIn(options)),
    ),
    method('string GetRawText()', 'The JSON as it was written.', (element: Element) => element.rawText),
    method(
      'JsonElement Clone()',
      'The same JSON. An element stays usable without this.',
      (element: Element) => element,
    ),
  ];
}

export function propertyMembers(): MemberDeclaration[] {
  return [
    property('string Name', 'The name.', ([name]: ElementProperty) => name),
    method(
      'bool NameEquals(string? text)',
      'Whether it has this name.',
      ([name]: ElementProperty, text: string | null) => name === text,
    ),
    property('JsonElement Value', 'The value under the name.', ([, value]: ElementProperty) => value),
  ];
}

export function documentMembers(): MemberDeclaration[] {
  return [
    method(
      'static JsonDocument Parse(string json, JsonDocumentOptions? options = null)',
      'Reads JSON text. Throws a `JsonException` if it is none.',
      (json: string, options: Settings | null) => new Document(Element.parse(json, chosenIn(options))),
    ),
    property('JsonElement RootElement', 'The outermost value.', ({ root }: Document) => root),
    disposeMember('Does nothing, since a document needs no closing here.'),
  ];
}
