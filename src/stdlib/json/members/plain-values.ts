// The values that `JsonElement` and `JsonValue` give and take directly.
import type { Value } from '../../../runtime/value.js';
import { CharType, NUMERIC_TYPES } from '../../../types/core-types.js';
import type { Registry } from '../../../types/registry.js';
import type { Type } from '../../../types/type.js';
import { DateTimeOffsetType } from '../../time/date-time-offset-type.js';
import { DateTimeType } from '../../time/date-time-type.js';
import { GuidType } from '../../utilities/guid.js';
import { converterOf } from '../codec.js';
import { Conversion } from '../conversion.js';
import type { JsonNode } from '../json-node.js';
import { scalarConverter } from '../scalar-converters.js';
import { DOTNET_DEFAULTS } from './serializer-options.js';

export const NUMBER_TYPES: readonly Type[] = Object.values(NUMERIC_TYPES).filter((type) => type !== CharType);

/** Those that JSON holds in quotes, text aside. */
export const QUOTED_TYPES: readonly Type[] = [DateTimeType, DateTimeOffsetType, GuidType];

/** Its function gives undefined for JSON that is no such value. */
export function plainReader(type: Type, registry: Registry): (node: NonNullable<JsonNode>) => Value | undefined {
  const converter = type.kind === 'enum' ? undefined : scalarConverter(type);
  const conversion = new Conversion(registry, DOTNET_DEFAULTS, converterOf);
  return (node) => converter?.read(node, conversion);
}

export function writeValue(value: Value, type: Type, registry: Registry): JsonNode {
  return new Conversion(registry, DOTNET_DEFAULTS, converterOf).write(value, type);
}
