import type { Ref, Test, Value } from '../../../runtime/value.js';
import { construct, indexer, type MemberDeclaration, method, perSite, property } from '../../../types/declare.js';
import { requireRange } from '../../containers/bounds.js';
import { gather } from '../../containers/container.js';
import { deliver } from '../../numbers/try-parse.js';
import {
  type Child,
  type Editable,
  EditableArray,
  EditableObject,
  EditableValue,
  type Entry,
  fromEditable,
  printEditable,
  toEditable,
} from '../editable.js';
import { type Element, kindOf, VALUE_KINDS, type ValueKind } from '../element.js';
import { mapped } from '../mapped.js';
import { parseJson } from '../parse-json.js';
import type { Settings } from '../settings.js';
import { chosenIn } from './document-options.js';
import { entryAt, placeMembers, positionMembers } from './editable-places.js';
import { asValue, conversionMembers, failNodeType, getterOf, nodeFor } from './editable-values.js';
import { areSameJson } from './node-equality.js';
import type { SerializerOptions } from './serializer-options.js';

function valueKindOf(editable: Editable): ValueKind {
  if (editable instanceof EditableValue) return kindOf(editable.node);
  return editable instanceof EditableArray ? 'Array' : 'Object';
}

const kindHint = (editable: Editable): string => `Its GetValueKind() is ${valueKindOf(editable)}.`;

function asObject(editable: Editable): EditableObject {
  return editable instanceof EditableObject ? editable : failNodeType('JsonObject', kindHint(editable));
}

function asArray(editable: Editable): EditableArray {
  return editable instanceof EditableArray ? editable : failNodeType('JsonArray', kindHint(editable));
}

function asParent(editable: Editable): EditableArray | EditableObject {
  return editable instanceof EditableValue ? failNodeType('JsonArray, JsonObject', kindHint(editable)) : editable;
}

function childAt(editable: Editable, index: number): Child {
  const parent = asParent(editable);
  return parent instanceof EditableObject ? entryAt(parent, index)[1] : parent.at(index);
}

function setChildAt(editable: Editable, index: number, child: Child): void {
  const parent = asParent(editable);
  if (parent instanceof EditableObject) parent.set(entryAt(parent, index)[0], child);
  else parent.setAt(index, child);
}

function deepClone(editable: Editable): Child {
  if (editable instanceof EditableValue) return new EditableValue(editable.node, editable.origin);
  return toEditable(fromEditable(editable));
}

export function nodeMembers(): MemberDeclaration[] {
  return [
    method(
      'static JsonNode Parse(string json, JsonNodeOptions? nodeOptions = null, JsonDocumentOptions? documentOptions = null)',
      'Reads JSON text. Throws a `JsonException` if it is none.',
      (json: string, ofNodes: Settings | null, ofText: Settings | null) =>
        toEditable(parseJson(json, undefined, chosenIn(ofText)), chosenIn(ofNodes).ignoresCase),
    ),
    indexer(
      'JsonNode this[string propertyName]',
      'The value of an object under this name, or null if there is none.',
      (editable: Editable, name: string) => asObject(editable).get(name) ?? null,
      (editable: Editable, name: string, child: Child) => asObject(editable).set(name, child),
    ),
    indexer('JsonNode this[int index]', 'The item at a position, counted from 0.', childAt, setChildAt),
    method('JsonObject AsObject()', 'The same node as an object. Throws if it is none.', asObject),
    method('JsonArray AsArray()', 'The same node as a list. Throws if it is none.', asArray),
    method('JsonValue AsValue()', 'The same node as a plain value. Throws if it is none.', asValue),
    method('JsonValueKind GetValueKind()', 'What kind of JSON this is.', (editable: Editable) =>
      VALUE_KINDS.indexOf(valueKindOf(editable)),
    ),
    property('JsonNode Parent', 'The object or list that holds it, or null.', ({ parent }: Editable) => parent),
    method('JsonNode DeepClone()', 'A copy, which can be put into another object or list.', deepClone),
    method(
      'string ToJsonString(JsonSerializerOptions? options = null)',
      'The JSON text, on one line unless the options say otherwise.',
      (editable: Editable, options: SerializerOptions | null) => printEditable(editable, options?.options),
    ),
    method(
      'static bool DeepEquals(JsonNode? node1, JsonNode? node2)',
      'Whether both hold the same. The order of names does not count.',
      (a: Child, b: Child) => areSameJson(fromEditable(a), fromEditable(b)),
    ),
    ...placeMembers(),
    ...conversionMembers(),
  ];
}

function filled<Item, Target extends { add(item: Item): void }>(target: Target, items: Iterable<Item>): Target {
  for (const item of gather(items)) target.add(item);
  return target;
}

export function objectMembers(): MemberDeclaration[] {
  const addDoc = 'Adds a value under a name. Throws if the name is there already.';
  return [
    construct(
      '(JsonNodeOptions? options = null)',
      'An empty object.',
      (options: Settings | null) => new EditableObject(chosenIn(options).ignoresCase),
    ),
    method('static JsonObject Create(JsonElement element)', 'A copy that can be changed.', ({ node }: Element) =>
      node === null ? null : asObject(toEditable(node) as Editable),
    ),
    method(
      'bool TryAdd(string propertyName, JsonNode? value)',
      'Adds a value unless the name is there, and tells whether it did.',
      (object: EditableObject, name: string, child: Child) => {
        const isNew = object.get(name) === undefined;
        if (isNew) object.set(name, child);
        return isNew;
      },
    ),
    ...positionMembers(),
    construct(
      '(IEnumerable<KeyValuePair<string, JsonNode>> properties)',
      'An object with these names and values.',
      (entries: Iterable<Entry>) => filled(new EditableObject(), entries),
    ),
    method(
      'void Add(string propertyName, JsonNode? value)',
      addDoc,
      (object: EditableObject, name: string, child: Child) => object.add([name, child]),
    ),
    method(
      'bool Remove(string propertyName)',
      'Removes a name, and tells whether it was there.',
      (object: EditableObject, name: string) => object.remove([name]),
    ),
    method(
      'bool ContainsKey(string propertyName)',
      'Whether it has this name.',
      (object: EditableObject, name: string) => object.get(name) !== undefined,
    ),
    method(
      'bool TryGetPropertyValue(string propertyName, out JsonNode jsonNode)',
      'Finds the value under this name, and says whether the name is there.',
      (object: EditableObject, name: string, result: Ref) => deliver(result, object.get(name), null),
    ),
  ];
}

function removeAll(array: EditableArray, matches: Test): number {
  const all = gather(array);
  const kept = all.filter((item) => !matches(item));
  array.clear();
  filled(array, kept);
  return all.length - kept.length;
}

export function arrayMembers(): MemberDeclaration[] {
  const addValue = perSite((site) => {
    const type = site.typeArgument('T');
    return (array: EditableArray, value: Value) => array.add(nodeFor(value, type, site.registry));
  });
  return [
    construct('(params JsonNode[] items)', 'A list of these items.', (items: Child[]) =>
      filled(new EditableArray(), items),
    ),
    method('void Add(JsonNode? item)', 'Adds an item at the end.', (array: EditableArray, item: Child) =>
      array.add(item),
    ),
    method('static JsonArray Create(JsonElement element)', 'A copy that can be changed.', ({ node }: Element) =>
      node === null ? null : asArray(toEditable(node) as Editable),
    ),
    method(
      'IEnumerable<T> GetValues<T>()',
      'Each item, as the given type.',
      perSite((site) => {
        const read = getterOf(site.typeArgument('T'), site.registry);
        return (array: EditableArray) => mapped(array, read);
      }),
    ),
    method(
      'int RemoveAll(Func<JsonNode, bool> match)',
      'Removes the items that pass a test, and tells how many.',
      removeAll,
    ),
    method(
      'void RemoveRange(int index, int count)',
      'Removes several items in a row.',
      (array: EditableArray, index: number, count: number) => {
        requireRange(index, count, array.count);
        array.removeRange(index, count);
      },
    ),
    method('void Add<T>(T value)', 'Adds any value at the end, as JSON.', addValue),
  ];
}
