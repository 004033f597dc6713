// The members of `JToken`.
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { formatterOf, fullNameOf } from '../../types/behavior.js';
import { box, isInstance, runtimeTypeOf, unbox } from '../../types/boxing.js';
import { IntType, ObjectType } from '../../types/core-types.js';
import { indexer, type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import type { Registry } from '../../types/registry.js';
import type { Type } from '../../types/type.js';
import { gather } from '../containers/container.js';
import type { ConverterMark } from '../json/converter-types.js';
import { mapped } from '../json/mapped.js';
import { parseJson } from '../json/parse-json.js';
import type { Settings } from '../json/settings.js';
import { deferred } from '../linq/sequence.js';
import { objectFromToken, tokenFromObject } from './codec.js';
import { NEWTONSOFT_DEFAULTS } from './defaults.js';
import { selectTokens } from './json-path.js';
import { formatted, optionsOf } from './serializer-settings.js';
import { castMembers, castToken, isCastable, valueOfToken } from './token-casts.js';
import { areDeepEqual } from './token-comparison.js';
import { insertContent } from './token-content.js';
import { printToken, toToken } from './token-nodes.js';
import { JTokenType } from './token-types.js';
import {
  ancestorsOf,
  ArrayToken,
  cloneToken,
  ObjectToken,
  ParentToken,
  PropertyToken,
  rootOf,
  type Token,
  TOKEN_KINDS,
  type TokenKind,
  ValueToken,
} from './tokens.js';

function failKey(token: Token, key: Value): never {
  if (token instanceof ValueToken || token instanceof PropertyToken) {
    const message = `Cannot access child value on ${fullNameOf(runtimeTypeOf(token))}.`;
    return fail('InvalidOperationException', message, `Its Type is ${token.kind}, so it has no parts.`);
  }
  const [name, wanted] =
    token instanceof ArrayToken ? ['JArray', 'Int32 array index'] : ['JObject', 'Object property name'];
  const shown = typeof key === 'string' ? `"${key.slice(0, 40)}"` : formatterOf(ObjectType)(key);
  return fail('ArgumentException', `Accessed ${name} values with invalid key value: ${shown}. ${wanted} expected.`);
}

export function childByKey(token: Token, key: Value): Token | null {
  if (token instanceof ObjectToken && typeof key === 'string') return token.get(key);
  return token instanceof ArrayToken && isInstance(key, IntType) ? token.at(unbox(key) as number) : failKey(token, key);
}

function setChildByKey(token: Token, key: Value, child: Token | null): void {
  if (token instanceof ObjectToken && typeof key === 'string') token.set(key, child);
  else if (token instanceof ArrayToken && isInstance(key, IntType)) token.setAt(unbox(key) as number, child);
  else failKey(token, key);
}

function parentOf({ parent }: Token): ParentToken {
  return parent ?? fail('InvalidOperationException', 'The parent is missing.');
}

function neighbour(token: Token, step: number): Token | null {
  return token.parent?.items[token.parent.positionOf(token) + step] ?? null;
}

function endOf(token: Token, index: number): Token | null {
  return token instanceof ValueToken ? failKey(token, null) : (token.items.at(index) ?? null);
}

function pathOf(token: Token): string {
  const steps = [token, ...ancestorsOf(token)].reverse().map((one) => {
    if (one instanceof PropertyToken)
      return /[.\s'/"[\]()\\]/.test(one.name) ? `['${one.name.replace(/['\\]/g, '\\$&')}']` : `.${one.name}`;
    return one.parent instanceof ArrayToken ? `[${one.parent.positionOf(one)}]` : '';
  });
  meter.allocateString(steps.reduce((length, step) => length + step.length, 0));
  return steps.join('').replace(/^\./, '');
}

function addBeside(offset: number): (token: Token, content: Value) => void {
  return (token, content) => void insertContent(parentOf(token), parentOf(token).positionOf(token) + offset, content);
}

function toObject(token: Token, type: Type, registry: Registry, serializer: Settings | null): Value {
  return isCastable(type) && !serializer
    ? castToken(token, type)
    : objectFromToken(token, type, registry, optionsOf(serializer));
}

function selectOne(token: Token, path: string, isStrict: boolean): Token | null {
  const [first = null, second] = selectTokens(token, path, isStrict);
  return second ? fail('JsonException', 'Path returned multiple tokens.', 'Use SelectTokens.') : first;
}

/** `Parse` and `FromObject`, for a type that may insist on one kind of token. */
export function makerMembers(type: Type, kind?: TokenKind): MemberDeclaration[] {
  const parse = (json: string): Token => {
    const token = toToken(parseJson(json, undefined, NEWTONSOFT_DEFAULTS), NEWTONSOFT_DEFAULTS);
    if (!kind || token.kind === kind) return token;
    const message = `Error reading ${type} from JsonReader. Current JsonReader item is not an ${kind.toLowerCase()}.`;
    return fail('JsonReaderException', message, `The JSON is of the type ${token.kind}. JToken.Parse reads any.`);
  };
  const fromObject = perSite(({ registry }) => (held: Value, serializer: Settings | null): Token => {
    const token = tokenFromObject(held, registry, optionsOf(serializer));
    return !kind || token.kind === kind
      ? token
      : fail('ArgumentException', `Object serialized to ${token.kind}. ${type} instance expected.`);
  });
  return [
    method(
      `static ${type} Parse(string json)`,
      'Reads JSON text. Throws a `JsonReaderException` if it is none.',
      parse,
    ),
    method(
      `static ${type} FromObject(object o, JsonSerializer? jsonSerializer = null)`,
      'Any value as JSON that can be changed.',
      fromObject,
    ),
  ];
}

function readingMembers(): MemberDeclaration[] {
  const toObjectDoc = 'Makes a value of the given type from it.';
  return [
    indexer(
      'JToken this[object key]',
      'The value under a name, or null if there is none; or the item at a position.',
      childByKey,
      setChildByKey,
    ),
    property('JTokenType Type', 'What kind of JSON this is.', ({ kind }: Token) => TOKEN_KINDS.indexOf(kind)),
    property(
      'bool HasValues',
      'Whether it holds other tokens.',
      (token: Token) => token instanceof ParentToken && token.count > 0,
    ),
    method(
      'T Value<T>(object key)',
      "The value under a name or at a position, as the given type; the type's default if there is none.",
      perSite(
        ({ returnType }) =>
          (token: Token, key: Value) =>
            valueOfToken(childByKey(token, key), returnType),
      ),
    ),
    method(
      'IEnumerable<T> Values<T>()',
      'Each of its items, as the given type.',
      perSite((site) => (token: Token) => {
        if (token instanceof ValueToken) failKey(token, null);
        return mapped(token, (child) => valueOfToken(child, site.typeArgument('T')));
      }),
    ),
    method(
      'T ToObject<T>(JsonSerializer? jsonSerializer = null)',
      toObjectDoc,
      perSite(
        ({ returnType, registry }) =>
          (token: Token, serializer: Settings | null) =>
            toObject(token, returnType, registry, serializer),
      ),
    ),
    method(
      'object ToObject(Type objectType, JsonSerializer? jsonSerializer = null)',
      toObjectDoc,
      perSite(
        ({ registry }) =>
          (token: Token, type: Type, serializer: Settings | null) =>
            box(type, toObject(token, type, registry, serializer)),
      ),
    ),
    method(
      'string ToString(Formatting formatting, params JsonConverter[] converters)',
      'The JSON text.',
      (token: Token, formatting: number, converters: ConverterMark[]) =>
        printToken(token, formatted(optionsOf(converters), formatting)),
    ),
    method(
      'JToken SelectToken(string path, bool errorWhenNoMatch = false)',
      'The token at a path like `items[0].name`, or null.',
      selectOne,
    ),
    method(
      'IEnumerable<JToken> SelectTokens(string path, bool errorWhenNoMatch = false)',
      'The tokens at a path like `items[*].name` or `$..id`.',
      selectTokens,
    ),
  ];
}

function treeMembers(): MemberDeclaration[] {
  return [
    property('JContainer Parent', 'The token that holds it, or null.', ({ parent }: Token) => parent),
    property('JToken Root', 'The outermost token.', rootOf),
    property('string Path', 'Where it is, like `items[0].name`.', pathOf),
    property('JToken First', 'The first token in it, or null.', (token: Token) => endOf(token, 0)),
    property('JToken Last', 'The last token in it, or null.', (token: Token) => endOf(token, -1)),
    property('JToken Next', 'The token after it, or null.', (token: Token) => neighbour(token, 1)),
    property('JToken Previous', 'The token before it, or null.', (token: Token) => neighbour(token, -1)),
    method('IJEnumerable<JToken> Children()', "An array's items, or an object's properties.", (token: Token) =>
      mapped(token, (child) => child),
    ),
    method(
      'IJEnumerable<T> Children<T>()',
      'Those of its children that are of the given type.',
      perSite(
        (site) => (token: Token) =>
          deferred(() => gather(token).filter((child) => isInstance(child, site.typeArgument('T')))),
      ),
    ),
    method('IEnumerable<JToken> Ancestors()', 'The tokens around it, from the nearest outward.', (token: Token) =>
      deferred(() => ancestorsOf(token)),
    ),
    method('void Remove()', 'Takes it out of its parent.', (token: Token) => void parentOf(token).remove(token)),
    method('void Replace(JToken? value)', 'Puts another token in its place.', (token: Token, other: Token | null) =>
      parentOf(token).setAt(parentOf(token).positionOf(token), other),
    ),
    method('void AddAfterSelf(object? content)', 'Adds to its parent, after it.', addBeside(1)),
    method('void AddBeforeSelf(object? content)', 'Adds to its parent, before it.', addBeside(0)),
    method('JToken DeepClone()', 'A copy of it and of all that it holds.', (token: Token) => cloneToken(token)),
    method(
      'static bool DeepEquals(JToken? t1, JToken? t2)',
      'Whether both hold the same. The order of names does not count.',
      (a: Token | null, b: Token | null) => areDeepEqual(a, b),
    ),
  ];
}

export function tokenMembers(): MemberDeclaration[] {
  return [...makerMembers(JTokenType), ...readingMembers(), ...treeMembers(), ...castMembers()];
}
