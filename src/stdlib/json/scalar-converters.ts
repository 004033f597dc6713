// The types that JSON holds as one string, number or truth value.
import { Decimal } from '../../runtime/decimal.js';
import { meter } from '../../runtime/meter.js';
import { formatNumber } from '../../runtime/number-format/format-number.js';
import { fitsIn, INTEGER_RANGES, isIntegerKind, isWide, type NumericKind } from '../../runtime/numeric-kinds.js';
import type { Value } from '../../runtime/value.js';
import { numericKindOf } from '../../types/casts.js';
import { ArrayOf, BoolType, ByteType, CharType, StringType } from '../../types/core-types.js';
import type { EnumFacts, Type } from '../../types/type.js';
import { TIME_JSON_FORMS } from '../time/json-forms.js';
import { readBase64, toBase64 } from '../utilities/bytes.js';
import { GUID_JSON_FORM } from '../utilities/guid.js';
import type { Conversion, Converter } from './conversion.js';
import { readEnumNames, writeEnumNames } from './enum-names.js';
import { JsonNumber } from './json-node.js';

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

function writeNumber(kind: NumericKind, value: number | bigint | Decimal, conversion: Conversion): string {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    conversion.fail('ArgumentException', `${value} cannot be written as JSON.`, 'Look for a division by zero.');
  }
  return formatNumber(kind, value, '');
}

function numberConverter(kind: NumericKind, isEnum: boolean): Converter {
  return {
    write: (value: number | bigint | Decimal, conversion) => new JsonNumber(writeNumber(kind, value, conversion)),
    read(node, { options }) {
      if (typeof node === 'string' && options.readsQuotedNumbers && !isEnum) return readNumber(kind, node);
      const value = node instanceof JsonNumber ? readNumber(kind, node.text) : undefined;
      return isEnum && value !== undefined ? Number(value) : value;
    },
  };
}

function enumConverter(type: Type, facts: EnumFacts, byNumber: Converter): Converter {
  return {
    write(value: number, conversion) {
      const { options } = conversion;
      return (options.enumNames && writeEnumNames(value, type, options)) ?? byNumber.write(value as never, conversion);
    },
    read(node, conversion) {
      const { options } = conversion;
      if (typeof node !== 'string' || !options.enumNames) return byNumber.read(node, conversion);
      return readEnumNames(node, facts, options) ?? byNumber.read(new JsonNumber(node), conversion);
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
  if (kind && enumeration) return enumConverter(type, enumeration, numberConverter(kind, true));
  if (kind) return numberConverter(kind, false);
  const form = [...TIME_JSON_FORMS, GUID_JSON_FORM].find((candidate) => candidate.type === type);
  return form && formConverter(form.write, form.read);
}
