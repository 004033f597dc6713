// The types that JSON holds as one string, number or truth value.
import { Decimal } from '../../runtime/decimal.js';
import { meter } from '../../runtime/meter.js';
import { type AnyNumber, formatNumber } from '../../runtime/number-format/format-number.js';
import { fitsIn, INTEGER_RANGES, isIntegerKind, isWide, type NumericKind } from '../../runtime/numeric-kinds.js';
import type { Value } from '../../runtime/value.js';
import { numericKindOf } from '../../types/casts.js';
import { ArrayOf, BoolType, ByteType, CharType, StringType } from '../../types/core-types.js';
import type { EnumFacts, EnumValue, Type } from '../../types/type.js';
import { BIG_INTEGER_JSON_FORM } from '../big-integer/big-integer-type.js';
import { TIME_JSON_FORMS } from '../time/json-forms.js';
import { readBase64, toBase64 } from '../utilities/bytes.js';
import { GUID_JSON_FORM } from '../utilities/guid.js';
import { URI_JSON_FORM, UriType } from '../web/uri-type.js';
import { ZONE_JSON_FORM } from '../zones/zone-type.js';
import type { Conversion, Converter } from './conversion.js';
import { enumNamingOf, readEnumNames, writeEnumNames } from './enum-names.js';
import { type JsonNode, JsonNumber, NAMED_NUMBERS } from './json-node.js';

const INTEGER = /^-?\d{1,20}$/;
const REAL = /^-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Undefined if the text is no number of this kind. */
export function readNumber(kind: NumericKind, text: string): Value | undefined {
  if (isIntegerKind(kind)) {
    const isWronglySigned = text.startsWith('-') && INTEGER_RANGES[kind][0] === 0n;
    if (!INTEGER.test(text) || isWronglySigned || !fitsIn(kind, BigInt(text))) return undefined;
    return isWide(kind) ? BigInt(text) : Number(BigInt(text));
  }
  meter.tick(text.length >> 4);
  if (!REAL.test(text)) return undefined;
  if (kind === 'decimal') return Decimal.tryParse(text);
  return kind === 'float' ? Math.fround(Number(text)) : Number(text);
}

function writeNumber(kind: NumericKind, value: AnyNumber, conversion: Conversion): JsonNode {
  const { writesQuotedNumbers, allowsNamedNumbers } = conversion.options;
  if (typeof value === 'number' && !Number.isFinite(value)) {
    if (allowsNamedNumbers || writesQuotedNumbers) return String(value);
    conversion.fail('ArgumentException', `${value} cannot be written as JSON.`, 'Look for a division by zero.');
  }
  const text = formatNumber(kind, value, '');
  if (writesQuotedNumbers) conversion.unescaped.add(text);
  return writesQuotedNumbers ? text : new JsonNumber(text);
}

function numberConverter(kind: NumericKind): Converter {
  const isReal = kind === 'double' || kind === 'float';
  return {
    write: (value: AnyNumber, conversion) => writeNumber(kind, value, conversion),
    read(node, { options }) {
      if (typeof node !== 'string') return node instanceof JsonNumber ? readNumber(kind, node.text) : undefined;
      const allowsName = isReal && (options.allowsNamedNumbers || options.readsQuotedNumbers);
      if (allowsName && NAMED_NUMBERS.includes(node)) return Number(node);
      return options.readsQuotedNumbers ? readNumber(kind, node) : undefined;
    },
  };
}

function enumConverter(type: Type, facts: EnumFacts, kind: NumericKind): Converter {
  return {
    write(value: EnumValue, conversion) {
      const naming = enumNamingOf(type, conversion);
      const names = naming && writeEnumNames(value, type, naming);
      if (!names && naming?.refusesNumbers) conversion.fail('JsonException', `${value} has no name in ${type}.`);
      return names ?? new JsonNumber(String(value));
    },
    read(node, conversion) {
      // Newtonsoft.Json reads names even where it writes numbers.
      const naming = enumNamingOf(type, conversion, conversion.options.isNewtonsoft ? {} : undefined);
      const text = node instanceof JsonNumber ? node.text : naming && node;
      if (typeof text !== 'string') return undefined;
      const named = naming && readEnumNames(text, facts, naming);
      return named ?? (naming?.refusesNumbers ? undefined : readNumber(kind, text));
    },
  };
}

function textConverter<V>(write: (value: V) => string, read: (text: string) => Value | undefined): Converter {
  return {
    write: (value: V, { options }) =>
      options.isLossless ? write(value) : write(value).replace(LONE_SURROGATE, '\uFFFD'),
    read: (node) => (typeof node === 'string' ? read(node) : undefined),
  };
}

/** For text of our own making, which has nothing that needs an escape. */
function formConverter<V>(write: (value: V) => string, read: (text: string) => Value | undefined): Converter {
  return {
    ...textConverter(write, read),
    write(value: V, { unescaped }) {
      const text = write(value);
      if (text.includes('+')) unescaped.add(text);
      return text;
    },
  };
}

export function scalarConverter(type: Type): Converter | undefined {
  const itself = (text: string): string => text;
  if (type === StringType) return textConverter(itself, itself);
  if (type === CharType) {
    return textConverter<number>(String.fromCharCode, (text) => (text.length === 1 ? text.charCodeAt(0) : undefined));
  }
  if (type === BoolType) {
    return { write: (value: boolean) => value, read: (node) => (typeof node === 'boolean' ? node : undefined) };
  }
  if (type === ArrayOf.of(ByteType)) return formConverter(toBase64, readBase64);
  const kind = numericKindOf(type);
  const { enumeration } = type.definition.options;
  if (kind && enumeration) return enumConverter(type, enumeration, kind);
  if (kind) return numberConverter(kind);
  // An address can hold any text, so it is escaped like one.
  if (type === UriType) return textConverter(URI_JSON_FORM.write, URI_JSON_FORM.read);
  const form = [...TIME_JSON_FORMS, ZONE_JSON_FORM, BIG_INTEGER_JSON_FORM, GUID_JSON_FORM].find(
    (candidate) => candidate.type === type,
  );
  return form && formConverter(form.write, form.read);
}
