// How plain values go into a token and come out again.
import { fail, failArgument } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import { defaultOf, dotnetNameOf, fullNameOf } from '../../types/behavior.js';
import { isInstance, runtimeTypeOf } from '../../types/boxing.js';
import { BoolType, CharType, NUMERIC_TYPES, orNull, StringType } from '../../types/core-types.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { isSubtype } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { DateTimeOffsetType } from '../time/date-time-offset-type.js';
import { DateTimeType } from '../time/date-time-type.js';
import { TimeSpanType } from '../time/time-span-type.js';
import { GuidType } from '../utilities/guid.js';
import { UriType } from '../web/uri-type.js';
import { BytesType, convertScalar } from './scalars.js';
import { valueTokenOf } from './token-content.js';
import { JTokenType } from './token-types.js';
import { ParentToken, PropertyToken, type Token, type TokenKind, ValueToken } from './tokens.js';

const NUMBER_KINDS: readonly TokenKind[] = ['Integer', 'Float', 'String', 'Boolean', 'Raw'];

const CAST_STRUCTS = [
  BoolType,
  ...Object.values(NUMERIC_TYPES),
  DateTimeType,
  DateTimeOffsetType,
  GuidType,
  TimeSpanType,
];

export const isCastable = (type: Type): boolean =>
  [...CAST_STRUCTS, StringType, BytesType, UriType].includes(type.nonNullable);

function canHold(kind: TokenKind, type: Type): boolean {
  if (type === StringType || kind === 'String') return true;
  if (type.numeric || type === BoolType) return NUMBER_KINDS.includes(kind);
  if (type === DateTimeType || type === DateTimeOffsetType) return kind === 'Date';
  return kind === (type === BytesType ? 'Bytes' : type.definition.name);
}

const nullHint = (type: Type): string => `The JSON has nothing here. If that can be, write (${type}?) to get null.`;

/** `(int)token` and its kin. */
export function castToken(given: Token | null, type: Type): Value {
  if (!given)
    return type.admitsNull
      ? null
      : failArgument('ArgumentNullException', 'value', 'Value cannot be null.', nullHint(type));
  const token = given instanceof PropertyToken ? given.value : given;
  if (token instanceof ValueToken) {
    const { held, kind } = token;
    if (held === null && type.admitsNull) return null;
    if (held !== null && canHold(kind, type.nonNullable))
      return convertScalar(held as NonNullable<Value>, type.nonNullable);
  }
  const hint =
    token.kind === 'Null'
      ? nullHint(type)
      : token instanceof ParentToken
        ? 'For its JSON text, use ToString().'
        : undefined;
  return fail('ArgumentException', `Can not convert ${token.kind} to ${dotnetNameOf(type.nonNullable)}.`, hint);
}

/** `token.Value<T>()`. */
export function valueOfToken(token: Token | null, type: Type): Value {
  if (!token) return defaultOf(type);
  if (isInstance(token, type)) return token;
  if (token instanceof ValueToken && !isSubtype(type, JTokenType)) {
    if (token.held !== null) return convertScalar(token.held as NonNullable<Value>, type.nonNullable);
    return type.admitsNull ? null : fail('InvalidCastException', 'Null object cannot be converted to a value type.');
  }
  const message = `Cannot cast ${fullNameOf(runtimeTypeOf(token))} to ${fullNameOf(type)}.`;
  return fail('InvalidCastException', message, `Use ToObject<${type}>() for a list or an object.`);
}

export function castMembers(): MemberDeclaration[] {
  const types = [...CAST_STRUCTS, ...CAST_STRUCTS.map(orNull), StringType, BytesType, UriType];
  const written = (type: Type): string => (type.isValueType ? String(type) : `${type}?`);
  return [
    ...types
      .filter((type) => type.nonNullable !== CharType)
      .map((type) =>
        method(`static implicit operator JToken(${written(type)} value)`, 'The value as JSON.', (value: Value) =>
          valueTokenOf(type, value),
        ),
      ),
    ...types.map((type) =>
      method(
        `static explicit operator ${type}(JToken? value)`,
        'The value that the JSON holds. Throws if it does not fit.',
        (token: Token | null) => castToken(token, type),
      ),
    ),
  ];
}
