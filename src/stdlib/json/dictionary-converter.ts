import type { Value } from '../../runtime/value.js';
import { formatterOf, keyerOf } from '../../types/behavior.js';
import { runtimeTypeOf, unbox } from '../../types/boxing.js';
import { numericKindOf } from '../../types/casts.js';
import { BoolType, CharType, ObjectType, StringType } from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import { gather } from '../containers/container.js';
import { DictionaryInterfaceOf, DictionaryOf, ReadOnlyDictionaryOf } from '../containers/dictionary-types.js';
import { Dictionary } from '../containers/dictionary.js';
import type { Conversion, Converter } from './conversion.js';
import { enumNamingOf, readEnumNames, writeEnumNames } from './enum-names.js';
import { JsonNumber, type JsonObject } from './json-node.js';
import type { EnumNaming } from './json-options.js';
import { readNumber, scalarConverter } from './scalar-converters.js';

function isDictionary({ definition }: Type): boolean {
  if (definition.options.instanceOf?.prototype instanceof Dictionary) return true;
  return [DictionaryOf, DictionaryInterfaceOf, ReadOnlyDictionaryOf].includes(definition);
}

/** An enum is written by name as a key, whatever the options. */
const keyNaming = (type: Type, conversion: Conversion): EnumNaming =>
  enumNamingOf(type, conversion, conversion.options.isNewtonsoft ? {} : undefined) ?? {};

function writeKey(key: Value, type: Type, conversion: Conversion): string {
  if (type.erased === ObjectType) {
    const exactType = runtimeTypeOf(key as NonNullable<Value>);
    const isSafe = conversion.options.isLossless ? exactType === StringType : exactType !== ObjectType;
    if (isSafe) return writeKey(unbox(key), exactType, conversion);
    conversion.refuse(
      exactType,
      'as a key of type object, it would come back as text',
      'Give the keys their own type.',
    );
  }
  if (type === BoolType) return formatterOf(type)(key);
  if (type.kind === 'enum') return writeEnumNames(key as number, type, keyNaming(type, conversion)) ?? String(key);
  const node = scalarConverter(type)?.write(key as never, conversion);
  if (node instanceof JsonNumber) return node.text;
  if (typeof node === 'string' && type.kind !== 'array') return node;
  if (conversion.options.isNewtonsoft) return formatterOf(type)(key);
  return conversion.refuse(type, 'it is the key of a dictionary', 'Use text, a number, an enum or a time as the key.');
}

function readKey(text: string, type: Type, conversion: Conversion): Value {
  if (type.erased === ObjectType) return text;
  if (type === BoolType && /^(?:true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  const { enumeration } = type.definition.options;
  const named = enumeration && readEnumNames(text, enumeration, keyNaming(type, conversion));
  if (named !== undefined) return named;
  const kind = type === CharType ? undefined : numericKindOf(type);
  const isNumber = kind !== undefined && readNumber(kind, text) !== undefined;
  return conversion.read(isNumber ? new JsonNumber(text) : text, type);
}

export function dictionaryConverter(type: Type): Converter | undefined {
  if (!isDictionary(type)) return undefined;
  const [keyType = ObjectType, valueType = ObjectType] = type.typeArguments;
  const fill = (dictionary: Dictionary, node: JsonObject, conversion: Conversion): Dictionary => {
    for (const [name, value] of node) {
      conversion.at(name, () => {
        dictionary.set(readKey(name, keyType.nonNullable, conversion), conversion.read(value, valueType));
      });
    }
    return dictionary;
  };
  return {
    write(dictionary: Dictionary, conversion) {
      const entries: JsonObject = new Map();
      for (const [key, value] of dictionary) {
        if (conversion.omitsAsCycle(value)) continue;
        const written = writeKey(key, keyType.nonNullable, conversion);
        const name = conversion.options.keyPolicy?.convert(written) ?? written;
        conversion.at(name, () => entries.set(name, conversion.write(value, valueType)));
      }
      return entries;
    },
    read(node, conversion) {
      if (!(node instanceof Map)) return undefined;
      const dictionary = fill(new Dictionary(keyerOf(keyType)), node, conversion);
      return type.definition.options.fromItems?.(gather(dictionary), type) ?? dictionary;
    },
    populate(dictionary: Dictionary, node, conversion) {
      if (!(node instanceof Map) || dictionary.isReadOnly) return false;
      fill(dictionary, node, conversion);
      return true;
    },
  };
}
