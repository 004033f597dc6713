// The members of `JContainer`, `JObject`, `JArray`, `JProperty` and `JValue`.
import { meter } from '../../runtime/meter.js';
import type { Ref, Text, Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import {
  CharType,
  DecimalType,
  DoubleType,
  LongType,
  NUMERIC_TYPES,
  ObjectType,
  ULongType,
} from '../../types/core-types.js';
import { construct, indexer, type MemberDeclaration, method, property } from '../../types/declare.js';
import { mapped } from '../json/mapped.js';
import { deferred } from '../linq/sequence.js';
import { deliver } from '../numbers/try-parse.js';
import { ruleOf } from '../text/comparison.js';
import { merge, MergeSettings } from './merge.js';
import { insertContent, propertyOf, valueTokenOf } from './token-content.js';
import { makerMembers } from './token-members.js';
import { JArrayType, JObjectType } from './token-types.js';
import {
  ArrayToken,
  cloneToken,
  descendantsOf,
  ObjectToken,
  type ParentToken,
  PropertyToken,
  type Token,
  ValueToken,
} from './tokens.js';

export function containerMembers(): MemberDeclaration[] {
  const add = (parent: ParentToken, content: Value): void => void insertContent(parent, parent.count, content);
  return [
    property('int Count', 'The number of items or of names.', ({ count }: ParentToken) => count),
    method('void Add(object? content)', 'Adds a value, or each item of a list, at the end.', add),
    method(
      'void AddFirst(object? content)',
      'Adds a value, or each item of a list, at the start.',
      (parent: ParentToken, content: Value) => void insertContent(parent, 0, content),
    ),
    method('void RemoveAll()', 'Removes everything.', (parent: ParentToken) => parent.clear()),
    method(
      'void ReplaceAll(object? content)',
      'Removes everything, and adds this.',
      (parent: ParentToken, content: Value) => {
        parent.clear();
        add(parent, content);
      },
    ),
    method('IEnumerable<JToken> Descendants()', 'Every token in it, at any depth.', (parent: ParentToken) =>
      deferred(() => descendantsOf(parent)),
    ),
    method('IEnumerable<JToken> DescendantsAndSelf()', 'Itself, and then every token in it.', (parent: ParentToken) =>
      deferred(() => [parent, ...descendantsOf(parent)]),
    ),
    method(
      'void Merge(object? content, JsonMergeSettings? settings = null)',
      'Adds what another object or array holds. Its values win.',
      (parent: ParentToken, content: Value, settings: MergeSettings | null) =>
        merge(parent, content, settings ?? new MergeSettings()),
    ),
  ];
}

function propertyNamed(object: ObjectToken, name: string | null, comparison?: number): PropertyToken | undefined {
  const exact = name === null ? undefined : object.property(name);
  if (exact || name === null || comparison === undefined) return exact;
  meter.tick(object.count);
  const { keyOf } = ruleOf(comparison);
  return object.properties.find((one) => keyOf(one.name) === keyOf(name));
}

export function jObjectMembers(): MemberDeclaration[] {
  const tryGetDoc = 'Finds the value under this name, and says whether the name is there.';
  const tryGet = (object: ObjectToken, name: string, comparison: number | undefined, result: Ref): boolean =>
    deliver(result, propertyNamed(object, name, comparison)?.value, null);
  return [
    ...makerMembers(JObjectType, 'Object'),
    construct('(params object[] content)', 'An object with these `JProperty`s.', (content: Value[]) =>
      insertContent(new ObjectToken(), 0, content),
    ),
    construct('(JObject other)', 'A copy.', (other: ObjectToken) => cloneToken(other)),
    construct('(object? content)', 'An object with this `JProperty`, or with those of a list.', (content: Value) =>
      insertContent(new ObjectToken(), 0, content ?? []),
    ),
    indexer(
      'JToken this[string propertyName]',
      'The value under this name, or null if there is none.',
      (object: ObjectToken, name: string) => object.get(name),
      (object: ObjectToken, name: string, value: Token | null) => object.set(name, value),
    ),
    method(
      'void Add(string propertyName, JToken? value)',
      'Adds a value under a name. Throws if the name is there already.',
      (object: ObjectToken, name: string, value: Token | null) => object.add(new PropertyToken(name, value)),
    ),
    method(
      'bool Remove(string propertyName)',
      'Removes a name, and tells whether it was there.',
      (object: ObjectToken, name: string) => object.remove(object.property(name) ?? null),
    ),
    method(
      'bool ContainsKey(string propertyName)',
      'Whether it has this name.',
      (object: ObjectToken, name: string) => object.property(name) !== undefined,
    ),
    method(
      'bool TryGetValue(string propertyName, out JToken value)',
      tryGetDoc,
      (object: ObjectToken, name: string, result: Ref) => tryGet(object, name, undefined, result),
    ),
    method('bool TryGetValue(string propertyName, StringComparison comparison, out JToken value)', tryGetDoc, tryGet),
    method(
      'JToken GetValue(string? propertyName, StringComparison comparison = StringComparison.Ordinal)',
      'The value under this name, or null if there is none.',
      (object: ObjectToken, name: string | null, comparison: number) =>
        propertyNamed(object, name, comparison)?.value ?? null,
    ),
    method(
      'JProperty Property(string? name, StringComparison comparison = StringComparison.Ordinal)',
      'The property with this name, or null.',
      (object: ObjectToken, name: string | null, comparison: number) => propertyNamed(object, name, comparison) ?? null,
    ),
    method('IEnumerable<JProperty> Properties()', 'Its names, each with its value.', (object: ObjectToken) =>
      mapped(object, (one) => one),
    ),
    method('IJEnumerable<JToken> PropertyValues()', 'Its values.', (object: ObjectToken) =>
      mapped(object, (one) => (one as PropertyToken).value),
    ),
    method(
      'static implicit operator IEnumerable<KeyValuePair<string, JToken>>(JObject? value)',
      'Its names and values, as `foreach` gives them.',
      (object: ObjectToken | null) =>
        object && mapped(object, (one) => [(one as PropertyToken).name, (one as PropertyToken).value]),
    ),
  ];
}

export function jArrayMembers(): MemberDeclaration[] {
  return [
    ...makerMembers(JArrayType, 'Array'),
    construct('(params object[] content)', 'An array of these items.', (content: Value[]) =>
      insertContent(new ArrayToken(), 0, content),
    ),
    construct('(JArray other)', 'A copy.', (other: ArrayToken) => cloneToken(other)),
    construct('(object? content)', 'An array of this value, or of the items of a list.', (content: Value) =>
      insertContent(new ArrayToken(), 0, content),
    ),
    indexer(
      'JToken this[int index]',
      'The item at a position, counted from 0.',
      (array: ArrayToken, index: number) => array.at(index),
      (array: ArrayToken, index: number, item: Token | null) => array.setAt(index, item),
    ),
    method('void Add(JToken? item)', 'Adds an item at the end.', (array: ArrayToken, item: Token | null) =>
      array.add(item),
    ),
    method(
      'void Insert(int index, JToken? item)',
      'Puts an item at a position.',
      (array: ArrayToken, index: number, item: Token | null) => array.insert(index, item),
    ),
    method(
      'int IndexOf(JToken? item)',
      'The position of this very token, or -1. An equal one does not count.',
      (array: ArrayToken, item: Token | null) => array.positionOf(item),
    ),
    method(
      'bool Contains(JToken? item)',
      'Whether it holds this very token. An equal one does not count.',
      (array: ArrayToken, item: Token | null) => array.positionOf(item) >= 0,
    ),
    method(
      'bool Remove(JToken? item)',
      'Removes this very token, and tells whether it was there.',
      (array: ArrayToken, item: Token | null) => array.remove(item),
    ),
  ];
}

export function jPropertyMembers(): MemberDeclaration[] {
  return [
    construct('(string name, object? content)', 'A name with a value. A list becomes an array.', propertyOf),
    construct('(string name, params object?[]? content)', 'A name with an array of these items.', propertyOf),
    construct('(JProperty other)', 'A copy.', (other: PropertyToken) => cloneToken(other)),
    property('string Name', 'The name.', ({ name }: PropertyToken) => name),
    property(
      'JToken Value',
      'The value under the name.',
      ({ value }: PropertyToken) => value,
      (one: PropertyToken, value: Token | null) => one.setAt(0, value),
    ),
  ];
}

export function jValueMembers(): MemberDeclaration[] {
  const doc = 'The value as JSON.';
  const numbers = [LongType, ULongType, DoubleType, NUMERIC_TYPES.float, DecimalType, CharType];
  return [
    ...numbers.map((type) => construct(`(${type} value)`, doc, (value: Value) => valueTokenOf(type, value))),
    construct('(object? value)', doc, (held: Value) =>
      held instanceof ValueToken ? cloneToken(held) : new ValueToken(held),
    ),
    method('static JValue CreateNull()', "JSON's null.", () => new ValueToken(null)),
    method(
      'static JValue CreateString(string? value)',
      'Text as JSON.',
      (text: Text) => new ValueToken(text, 'String'),
    ),
    property(
      'object Value',
      'What it holds: a `long`, a `double`, a `string`, a `bool`, a `DateTime` or null.',
      ({ held }: ValueToken) => held,
      (token: ValueToken, held: Value) => token.change(held),
    ),
    method(
      'string ToString(string? format, IFormatProvider? formatProvider = null)',
      'The value as text, in a format like `F1`.',
      ({ held }: ValueToken, format: Text, provider: Value) => formatterOf(ObjectType)(held, format ?? '', provider),
    ),
    method(
      'string ToString(IFormatProvider? formatProvider)',
      'The value as text, as a culture writes it.',
      ({ held }: ValueToken, provider: Value) => formatterOf(ObjectType)(held, '', provider),
    ),
  ];
}
