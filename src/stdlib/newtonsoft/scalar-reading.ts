// Newtonsoft.Json reads a number, a time or a text from whatever can stand for one.
import { INVARIANT_DATES } from '../../runtime/cultures/date-format.js';
import type { Value } from '../../runtime/value.js';
import { Box } from '../../types/boxing.js';
import { BoolType, ByteType, DecimalType, DoubleType, IntType, StringType } from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import { BigIntegerType } from '../big-integer/big-integer-type.js';
import type { Converter } from '../json/conversion.js';
import { JsonNumber } from '../json/json-node.js';
import type { JsonOptions } from '../json/json-options.js';
import { readNumber } from '../json/scalar-converters.js';
import { DateTimeOffsetType } from '../time/date-time-offset-type.js';
import { toDateTimeOffset } from '../time/date-time-offset.js';
import { DateTimeType } from '../time/date-time-type.js';
import { DateTime } from '../time/date-time.js';
import { expandFormat } from '../time/format-date.js';
import { DateTimeStyles, type Resolver, toDateTime, tryParseExactTime, tryParseTime } from '../time/parse-date-time.js';
import { UriType } from '../web/uri-type.js';
import {
  BytesType,
  convertScalar,
  heldOf,
  inZone,
  Literal,
  readFullTime,
  type ScalarNode,
  scalarWriter,
  tryConvertScalar,
} from './scalars.js';

/** Its reader makes these itself, and so a mismatch is a `JsonReaderException`. */
const READ_DIRECTLY = [IntType, DoubleType, DecimalType, BoolType, StringType, DateTimeType, DateTimeOffsetType];

function readTime(node: ScalarNode, type: Type, options: JsonOptions): Value | undefined {
  if (node instanceof JsonNumber && options.writesUnixTime) {
    const time = /^\d{1,11}$/.test(node.text) && DateTime.fromUnixMilliseconds(Number(node.text) * 1000);
    return time ? convertScalar(new Box(DateTimeType, time), type) : undefined;
  }
  if (typeof node !== 'string') return node instanceof Literal ? tryConvertScalar(node.held, type) : undefined;
  const resolve: Resolver<Value> = type === DateTimeType ? toDateTime : toDateTimeOffset;
  const time =
    readFullTime(node, type, options) ??
    tryParseExactTime(
      resolve,
      node,
      [options.dateFormat ?? null],
      (format) => expandFormat(format, INVARIANT_DATES),
      DateTimeStyles.RoundtripKind,
    ) ??
    tryParseTime(resolve, node, INVARIANT_DATES, DateTimeStyles.RoundtripKind);
  return time instanceof DateTime ? inZone(time, options) : time;
}

function readScalar(node: ScalarNode, type: Type, options: JsonOptions): Value | undefined {
  if (type === DateTimeType || type === DateTimeOffsetType) return readTime(node, type, options);
  if (node === '' && type === UriType) return undefined;
  if (typeof node === 'string') return tryConvertScalar(node, type);
  if (typeof node === 'boolean' && type === StringType) return String(node);
  if (typeof node === 'boolean' && type !== BoolType && READ_DIRECTLY.includes(type)) return undefined;
  if (node instanceof JsonNumber && !(node instanceof Literal)) {
    if (type === StringType || type === BigIntegerType) return tryConvertScalar(node.text, type);
    const exact = type.numeric && readNumber(type.numeric, node.text);
    if (exact !== undefined || type === IntType) return exact;
  }
  return tryConvertScalar(heldOf(node, options), type);
}

export function looseScalarConverter(type: Type): Converter | undefined {
  const write = scalarWriter(type);
  if (!write) return undefined;
  return {
    write: (value, { options }) => write(value, options),
    read(node, conversion) {
      if (type === BytesType && Array.isArray(node)) return node.map((item) => conversion.read(item, ByteType));
      const value = node instanceof Map || Array.isArray(node) ? undefined : readScalar(node, type, conversion.options);
      const isReadersFault = value === undefined && node !== '' && READ_DIRECTLY.includes(type);
      return isReadersFault ? conversion.mismatch(node, type, 'JsonReaderException') : value;
    },
  };
}
