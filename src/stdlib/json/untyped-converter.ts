// `object`: written by its run-time type, and read as a `JsonElement`. Stored data is read as the plainest value
// that the JSON fits, so that a stored number is a number again.
import { Decimal } from '../../runtime/decimal.js';
import type { Value } from '../../runtime/value.js';
import { box, runtimeTypeOf, unbox } from '../../types/boxing.js';
import { numericKindOf } from '../../types/casts.js';
import {
  BoolType,
  DecimalType,
  DoubleType,
  IntType,
  LongType,
  ObjectType,
  StringType,
  ULongType,
} from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import { DictionaryOf } from '../containers/dictionary-types.js';
import { ListOf } from '../containers/list.js';
import type { Converter } from './conversion.js';
import { JsonElementType } from './element.js';
import { type JsonNode, JsonNumber } from './json-node.js';
import { readNumber } from './scalar-converters.js';

function typeOfNumber(text: string): Type {
  const fits = (type: Type): boolean => readNumber(numericKindOf(type) ?? 'double', text) !== undefined;
  const whole = text === '-0' ? undefined : [IntType, LongType, ULongType].find(fits);
  if (whole) return whole;
  const exact = Decimal.tryParse(text);
  const asDouble = Decimal.tryParse(String(Number(text)));
  return exact && asDouble?.compare(exact) !== 0 ? DecimalType : DoubleType;
}

function typeOfNode(node: NonNullable<JsonNode>): Type {
  if (node instanceof JsonNumber) return typeOfNumber(node.text);
  if (Array.isArray(node)) return ListOf.of(ObjectType);
  if (node instanceof Map) return DictionaryOf.of(StringType, ObjectType);
  return typeof node === 'string' ? StringType : BoolType;
}

export const UNTYPED_CONVERTER: Converter = {
  write(held: NonNullable<Value>, conversion) {
    const type = runtimeTypeOf(held);
    return type === ObjectType ? new Map() : conversion.write(unbox(held), type);
  },
  read(node, conversion) {
    const type = conversion.options.isLossless ? typeOfNode(node) : JsonElementType;
    return box(type, conversion.read(node, type));
  },
};
