// Numbers, times and the like, as Newtonsoft.Json writes them and turns one into another.
import { INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { INVARIANT_DATES } from '../../runtime/cultures/date-format.js';
import { fail, ScriptException } from '../../runtime/failures.js';
import { type AnyNumber, formatNumber } from '../../runtime/number-format/format-number.js';
import { isIntegerKind, type NumericKind } from '../../runtime/numeric-kinds.js';
import type { Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import { box, Box, isInstance, unbox, viewAs } from '../../types/boxing.js';
import { numericKindOf } from '../../types/casts.js';
import {
  ArrayOf,
  BoolType,
  ByteType,
  CharType,
  DoubleType,
  NUMERIC_TYPES,
  ObjectType,
  StringType,
} from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import { BIG_INTEGER_JSON_FORM, BigIntegerType } from '../big-integer/big-integer-type.js';
import { readEnumNames } from '../json/enum-names.js';
import { describeNode, type JsonNode, JsonNumber } from '../json/json-node.js';
import type { JsonOptions } from '../json/json-options.js';
import { printJson } from '../json/print-json.js';
import { readNumber } from '../json/scalar-converters.js';
import { isInCalendar, toUnixMilliseconds } from '../time/calendar.js';
import { DateTimeOffsetType } from '../time/date-time-offset-type.js';
import { DateTimeOffset, toDateTimeOffset } from '../time/date-time-offset.js';
import { DateTimeType } from '../time/date-time-type.js';
import { DateTime } from '../time/date-time.js';
import { type JsonForm, TIME_JSON_FORMS } from '../time/json-forms.js';
import { tryParseTime } from '../time/parse-date-time.js';
import { readSpan, spanOrFail } from '../time/time-span-text.js';
import { TimeSpanType } from '../time/time-span-type.js';
import { readBase64, toBase64 } from '../utilities/bytes.js';
import { converterBetween } from '../utilities/convert-value.js';
import { GUID_JSON_FORM, GuidType, tryParseGuid } from '../utilities/guid.js';
import { URI_JSON_FORM, UriType } from '../web/uri-type.js';
import type { Uri } from '../web/uri.js';

/** JSON that is printed as it stands, and remembers the value that it was made from. */
export class Literal extends JsonNumber {
  constructor(
    text: string,
    readonly held: NonNullable<Value>,
  ) {
    super(text);
  }
}

export type ScalarNode = boolean | string | JsonNumber;

export const BytesType = ArrayOf.of(ByteType);

export const isWholeType = ({ numeric }: Type): boolean => numeric !== undefined && isIntegerKind(numeric);

export const formOf = (type: Type): JsonForm | undefined =>
  [...TIME_JSON_FORMS, GUID_JSON_FORM, URI_JSON_FORM].find((form) => form.type === type);

export function inZone(time: DateTime, { timeZones: kind = 'RoundtripKind' }: JsonOptions): DateTime {
  if (kind === 'RoundtripKind' || kind === time.kind) return time;
  if (kind === 'Unspecified' || time.kind === 'Unspecified') return new DateTime(time.ticks, kind);
  return kind === 'Utc' ? time.toUniversal() : time.toLocal();
}

function numberText(kind: NumericKind, value: AnyNumber): string {
  if (typeof value === 'number' && !Number.isFinite(value)) return `"${value}"`;
  const text = formatNumber(kind, value, '');
  return isIntegerKind(kind) || /[.E]/.test(text) ? text : `${text}.0`;
}

function timeNode(type: Type, time: DateTime | DateTimeOffset, options: JsonOptions): JsonNumber {
  if (options.writesUnixTime) {
    const utc = time instanceof DateTime ? time.toUniversal() : time.utc;
    return new JsonNumber(String(Math.floor(toUnixMilliseconds(utc.ticks) / 1000)));
  }
  const shown = time instanceof DateTime ? inZone(time, options) : time;
  const text = options.dateFormat ? formatterOf(type)(shown, options.dateFormat) : formOf(type)?.write(shown as never);
  return new Literal(printJson(text ?? null, options), box(type, shown) as Box);
}

/** Undefined for a type that JSON does not hold as one number or string, and for those that both libraries write alike. */
export function scalarWriter(type: Type): ((value: never, options: JsonOptions) => JsonNode) | undefined {
  const { numeric } = type;
  if (type === StringType || type === BoolType) return (value: string | boolean) => value;
  if (type === UriType) return (uri: Uri, options) => new Literal(printJson(uri.original, options), uri);
  if (type === BigIntegerType)
    return (value: bigint) => new Literal(formatterOf(type)(value, '', INVARIANT_CULTURE), new Box(type, value));
  if (type === CharType) return (unit: number) => String.fromCharCode(unit);
  if (numeric) return (value: AnyNumber) => new Literal(numberText(numeric, value), new Box(type, value));
  if (type === DateTimeType || type === DateTimeOffsetType) return (time, options) => timeNode(type, time, options);
  const write = type === BytesType ? toBase64 : formOf(type)?.write;
  return write && ((value) => new Literal(JSON.stringify(write(value)), box(type, value) as NonNullable<Value>));
}

/** `/Date(1700000000000)/`, as old .NET services write it. */
function readMicrosoftDate(text: string): DateTime | undefined {
  const match = /^\/Date\((-?\d{1,14})([-+]\d{4})?\)\/$/.exec(text);
  const utc = match && DateTime.fromUnixMilliseconds(Number(match[1]));
  if (!utc || !isInCalendar(utc.ticks)) return undefined;
  return match[2] ? utc.toLocal() : utc;
}

/** A time that is written in full, which Newtonsoft.Json recognises without being asked for one. */
export function readFullTime(text: string, type: Type, options: JsonOptions): Value | undefined {
  const isIso = text.length >= 19 && text.length <= 40 && text[10] === 'T';
  const old = isIso || text[0] !== '/' ? undefined : readMicrosoftDate(text);
  const time = isIso ? formOf(type)?.read(text) : old && convertScalar(new Box(DateTimeType, old), type);
  return time instanceof DateTime ? inZone(time, options) : time;
}

function heldNumber(text: string, { untypedFractions }: JsonOptions): Box {
  const isWhole = /^-?\d+$/.test(text);
  const kinds: NumericKind[] = isWhole
    ? ['long', 'ulong', 'decimal']
    : untypedFractions === 'Decimal'
      ? ['decimal']
      : [];
  for (const kind of kinds) {
    const value = readNumber(kind, text);
    if (value !== undefined) return new Box(NUMERIC_TYPES[kind], value);
  }
  return new Box(DoubleType, Number(text));
}

/** A `long`, a `double`, a time, text or a truth value, held as `object`. */
export function heldOf(node: ScalarNode, options: JsonOptions): NonNullable<Value> {
  if (node instanceof Literal) return node.held;
  if (node instanceof JsonNumber) return heldNumber(node.text, options);
  if (typeof node === 'boolean') return new Box(BoolType, node);
  if (options.untypedDates === 'None') return node;
  const type = options.untypedDates === 'DateTimeOffset' ? DateTimeOffsetType : DateTimeType;
  const time = readFullTime(node, type, options);
  return time === undefined ? node : new Box(type, time);
}

function fromText(text: string, to: Type): Value | undefined {
  const { enumeration } = to.definition.options;
  if (enumeration) return readEnumNames(text, enumeration, {}) ?? readNumber(numericKindOf(to) as NumericKind, text);
  if (to === BytesType) return readBase64(text);
  if (to === DateTimeOffsetType) return tryParseTime(toDateTimeOffset, text, INVARIANT_DATES);
  if (to === BigIntegerType) return BIG_INTEGER_JSON_FORM.read(text);
  if (to === GuidType) return tryParseGuid(text);
  return to === TimeSpanType ? spanOrFail(readSpan(text), text) : formOf(to)?.read(text);
}

/** As `Convert` does it, and for some more types. Throws if the value does not fit. */
export function convertScalar(held: NonNullable<Value>, to: Type): Value {
  if (isInstance(held, to)) return viewAs(held, to);
  const value = unbox(held);
  if (value instanceof DateTime && to === DateTimeOffsetType) return DateTimeOffset.from(value);
  if (value instanceof DateTimeOffset && to === DateTimeType) return new DateTime(value.ticks, 'Unspecified');
  if (Array.isArray(value) && to === StringType) return toBase64(value);
  const isConvertible = to.numeric || to === BoolType || to === StringType || to === DateTimeType;
  if (typeof value === 'string' && !isConvertible) {
    return fromText(value, to) ?? fail('FormatException', `The JSON holds ${describeNode(value)}, which is no ${to}.`);
  }
  return converterBetween(ObjectType, to.definition.options.enumeration?.underlying ?? to)(held);
}

/** Undefined where `convertScalar` would throw. */
export function tryConvertScalar(held: NonNullable<Value>, to: Type): Value | undefined {
  try {
    return convertScalar(held, to);
  } catch (thrown) {
    if (thrown instanceof ScriptException) return undefined;
    throw thrown;
  }
}
