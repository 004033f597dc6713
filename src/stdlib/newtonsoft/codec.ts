// Script values as JSON, in the form that Newtonsoft.Json gives them.
import type { Value } from '../../runtime/value.js';
import { isInstance, runtimeTypeOf, unbox } from '../../types/boxing.js';
import { ObjectType } from '../../types/core-types.js';
import type { Registry } from '../../types/registry.js';
import { isPolymorphic, isSameType, isSubtype, itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { converterOf } from '../json/codec.js';
import { Conversion, type Converter } from '../json/conversion.js';
import type { JsonOptions } from '../json/json-options.js';
import { parseJson } from '../json/parse-json.js';
import { printJson } from '../json/print-json.js';
import { UNTYPED_CONVERTER } from '../json/untyped-converter.js';
import { NEWTONSOFT_DEFAULTS } from './defaults.js';
import { looseScalarConverter } from './scalar-reading.js';
import { heldOf } from './scalars.js';
import { fromToken, toToken } from './token-nodes.js';
import { JRawType, JTokenType, JValueType } from './token-types.js';
import { type Token, ValueToken } from './tokens.js';

const UNTYPED: Converter = {
  write: UNTYPED_CONVERTER.write,
  read: (node, { options }) =>
    node instanceof Map || Array.isArray(node) ? toToken(node, options) : heldOf(node, options),
};

/** It also serves stored data and `http`. */
export function tokenConverter(type: Type): Converter {
  return {
    write: (token: Token, { options }) => fromToken(token, options),
    read(node, { options }) {
      if (type === JRawType) return new ValueToken(printJson(node, NEWTONSOFT_DEFAULTS), 'Raw');
      const token = toToken(node, options);
      return isInstance(token, type) ? token : undefined;
    },
    makeNull: type === JTokenType || type === JValueType ? () => new ValueToken(null) : undefined,
  };
}

/** An object is written with all that it has, whatever the type of the member that holds it. */
function byExactType(type: Type, declared: Converter): Converter {
  return {
    write(held: NonNullable<Value>, conversion) {
      const exact = runtimeTypeOf(held);
      const isOwn = exact.definition.options.isDeclaredByScript || (exact !== ObjectType && !itemTypeOf(type));
      return isOwn && !isSameType(exact, type)
        ? conversion.write(unbox(held), exact)
        : declared.write(held as never, conversion);
    },
    read: (node, conversion) => declared.read(node, conversion),
    populate: (target, node, conversion) => declared.populate?.(target, node, conversion) ?? false,
  };
}

function newtonsoftConverterOf(type: Type, conversion: Conversion): Converter {
  if (type.erased === ObjectType) return UNTYPED;
  const scalar = looseScalarConverter(type);
  if (scalar) return scalar;
  const shared = converterOf(type, conversion);
  return isPolymorphic(type) && !type.definition.options.scriptClass && !isSubtype(type, JTokenType)
    ? byExactType(type, shared)
    : shared;
}

export function newtonsoftConversion(registry: Registry, options: JsonOptions): Conversion {
  return new Conversion(registry, options, newtonsoftConverterOf);
}

/** As `JsonConvert.SerializeObject` does. */
export function toNewtonsoftJson(value: Value, type: Type, registry: Registry, options = NEWTONSOFT_DEFAULTS): string {
  return printJson(newtonsoftConversion(registry, options).write(value, type), options);
}

/** As `JsonConvert.DeserializeObject<T>` does. */
export function fromNewtonsoftJson(text: string, type: Type, registry: Registry, options = NEWTONSOFT_DEFAULTS): Value {
  const conversion = newtonsoftConversion(registry, options);
  if (text.trim() !== '') return conversion.read(parseJson(text, undefined, options), type);
  return type.admitsNull ? null : conversion.fail('JsonException', `The text is empty, and a ${type} cannot be null.`);
}

/** Text that was text on the way in stays so, even if it looks like a time. */
const withoutDates = (options: JsonOptions): JsonOptions => ({ ...options, untypedDates: 'None' });

export function tokenFromObject(held: Value, registry: Registry, options: JsonOptions): Token {
  return toToken(newtonsoftConversion(registry, options).write(held, ObjectType), withoutDates(options));
}

export function objectFromToken(token: Token, type: Type, registry: Registry, options: JsonOptions): Value {
  return newtonsoftConversion(registry, withoutDates(options)).read(fromToken(token, options), type);
}
