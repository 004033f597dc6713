// The members of these types are in the files named after them.
import type { Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import { EnumerableOf, ListInterfaceOf, ObjectType } from '../../types/core-types.js';
import { construct } from '../../types/declare.js';
import { defineClass, defineEnum, defineGeneric } from '../../types/define.js';
import type { Traits, Type, TypeOptions } from '../../types/type.js';
import type { JsonOptions } from '../json/json-options.js';
import { NEWTONSOFT_DEFAULTS, NEWTONSOFT_NAMESPACE } from './defaults.js';
import { compareValues, keyOfValue } from './token-comparison.js';
import { printToken } from './token-nodes.js';
import { ArrayToken, ObjectToken, PropertyToken, type Token, TOKEN_KINDS, ValueToken } from './tokens.js';

export const LINQ_NAMESPACE = `${NEWTONSOFT_NAMESPACE}.Linq`;

export const INDENTED: JsonOptions = { ...NEWTONSOFT_DEFAULTS, isIndented: true };

function defineToken(name: string, doc: string, options: TypeOptions): Type {
  const format = (token: Token): string => printToken(token, INDENTED);
  return defineClass(name, { doc, namespace: LINQ_NAMESPACE, traits: () => ({ format }), ...options });
}

export const JTokenType: Type = defineToken('JToken', 'A piece of JSON of any shape, which can be read and changed.', {
  isBase: true,
  supertypes: () => [EnumerableOf.of(JTokenType)],
});

export const JContainerType = defineToken(
  'JContainer',
  'A token that holds others: an object, an array or a property.',
  {
    isBase: true,
    supertypes: () => [JTokenType],
  },
);

export const JObjectType = defineToken('JObject', 'A JSON object: values under names, in order.', {
  instanceOf: ObjectToken,
  supertypes: () => [JContainerType],
});

export const JArrayType = defineToken('JArray', 'A JSON list.', {
  instanceOf: ArrayToken,
  supertypes: () => [JContainerType, ListInterfaceOf.of(JTokenType)],
});

export const JPropertyType = defineToken('JProperty', 'One name of a JSON object, with its value.', {
  instanceOf: PropertyToken,
  supertypes: () => [JContainerType],
});

const VALUE_TRAITS: Traits<ValueToken> = {
  format: ({ held }, format, provider) => formatterOf(ObjectType)(held, format, provider),
  key: keyOfValue,
  compare: compareValues,
};

export const JValueType: Type = defineToken('JValue', 'Text, a number, a time, true, false or null in JSON.', {
  isBase: true,
  instanceOf: ValueToken,
  exactTypeOf: ({ kind }: ValueToken) => (kind === 'Raw' ? JRawType : JValueType),
  supertypes: () => [JTokenType],
  traits: () => VALUE_TRAITS,
});

export const JRawType: Type = defineToken('JRaw', 'JSON text that is written just as it stands.', {
  supertypes: () => [JValueType],
  traits: () => VALUE_TRAITS,
  members: () => [
    construct(
      '(object? rawJson)',
      'One for this text, which is not checked.',
      (held: Value) => new ValueToken(held, 'Raw'),
    ),
  ],
});

export const JTokenKindType = defineEnum('JTokenType', TOKEN_KINDS, {
  doc: 'What a `JToken` is.',
  namespace: LINQ_NAMESPACE,
});

export const JEnumerableOf = defineGeneric('interface', 'IJEnumerable', ['out T'], {
  doc: 'Several tokens, which can be indexed all at once.',
  namespace: LINQ_NAMESPACE,
  supertypes: (item) => [EnumerableOf.of(item)],
});
