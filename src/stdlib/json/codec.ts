// Script values as JSON, in the form that System.Text.Json gives them.
import type { Value } from '../../runtime/value.js';
import { ObjectType } from '../../types/core-types.js';
import type { Registry } from '../../types/registry.js';
import type { Type, TypeDefinition } from '../../types/type.js';
import { Conversion, type Converter } from './conversion.js';
import { dictionaryConverter } from './dictionary-converter.js';
import { documentConverter } from './document-converters.js';
import { EXPANDO_CONVERTER, ExpandoType } from './expando.js';
import type { JsonOptions } from './json-options.js';
import { objectConverter } from './object-converter.js';
import { parseJson } from './parse-json.js';
import { printJson } from './print-json.js';
import { scalarConverter } from './scalar-converters.js';
import { scriptClassConverter } from './script-class-converter.js';
import { sequenceConverter } from './sequence-converters.js';
import { UNTYPED_CONVERTER } from './untyped-converter.js';

/** For stored data, which must come back as it went in. */
const STORED_FORM: JsonOptions = { includeFields: true, isLossless: true };

/** Of types that hold JSON themselves, and are declared after this folder. */
const OWN_CONVERTERS = new WeakMap<TypeDefinition, Converter>();

export function giveConverter(type: Type, converter: Converter): void {
  OWN_CONVERTERS.set(type.definition, converter);
}

export function converterOf(type: Type, conversion: Conversion): Converter {
  if (type.erased === ObjectType) return UNTYPED_CONVERTER;
  if (type === ExpandoType) return EXPANDO_CONVERTER;
  return (
    OWN_CONVERTERS.get(type.definition) ??
    scriptClassConverter(type, conversion) ??
    scalarConverter(type) ??
    documentConverter(type) ??
    dictionaryConverter(type) ??
    sequenceConverter(type, conversion) ??
    objectConverter(type, conversion)
  );
}

export function toJson(value: Value, type: Type, registry: Registry, options = STORED_FORM): string {
  const conversion = new Conversion(registry, options, converterOf);
  return printJson(conversion.write(value, type), options, conversion.unescaped);
}

export function fromJson(text: string, type: Type, registry: Registry, options = STORED_FORM): Value {
  const conversion = new Conversion(registry, options, converterOf);
  return conversion.read(parseJson(text, conversion.rawTexts, options), type);
}
