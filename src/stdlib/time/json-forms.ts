import type { Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import type { Type } from '../../types/type.js';
import { DateOnlyType } from './date-only-type.js';
import { DateTimeOffsetType } from './date-time-offset-type.js';
import { type DateTimeOffset, toDateTimeOffset } from './date-time-offset.js';
import { DateTimeType } from './date-time-type.js';
import type { DateTime } from './date-time.js';
import { formatMoment } from './format-date.js';
import { DateTimeStyles, toDateTime } from './parse-date-time.js';
import { readFraction } from './pattern.js';
import { TimeOnlyType } from './time-only-type.js';
import { formatSpan, readSpan } from './time-span-text.js';
import { TimeSpanType } from './time-span-type.js';
import { readOffset, type WrittenTime } from './written-time.js';

/** A type that JSON holds as a string. `read` gives undefined for text of another form. */
export interface JsonForm {
  readonly type: Type;
  write(value: never): string;
  read(text: string): Value | undefined;
}

const ISO_8601 =
  /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,16}))?)?(?:(Z)|([-+])(\d\d)(?::(\d\d))?)?)?$/;

function readIso(text: string): WrittenTime | undefined {
  const match = ISO_8601.exec(text);
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((digits = '0') => Number(digits));
  const [decimals, utcMark, sign, offsetHours, offsetMinutes] = match.slice(7);
  const written = { year, month, day, hour, minute, second, fraction: readFraction(decimals) };
  if (utcMark) return { ...written, offset: 0, isUtc: true };
  if (!sign) return written;
  const offset = readOffset(sign, offsetHours, offsetMinutes);
  return offset === undefined ? undefined : { ...written, offset };
}

function readConstantSpan(text: string): bigint | undefined {
  // Without this, "24:00:00" would be read as 24 days.
  const hasTooManyHours = Number(/^-?(\d+):/.exec(text)?.[1]) > 23;
  const outcome = hasTooManyHours || text !== text.trim() ? undefined : readSpan(text);
  return typeof outcome === 'bigint' ? outcome : undefined;
}

function readTimeOfDay(text: string): bigint | undefined {
  return /^\d\d?:/.test(text) ? readConstantSpan(text) : undefined;
}

export const ISO_FORMAT = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK";

/** The forms that System.Text.Json writes and reads. */
export const TIME_JSON_FORMS: readonly JsonForm[] = [
  {
    type: DateTimeType,
    write: (time: DateTime) => formatMoment(time, ISO_FORMAT),
    read: (text) => toDateTime(readIso(text), DateTimeStyles.RoundtripKind),
  },
  {
    type: DateTimeOffsetType,
    write: (time: DateTimeOffset) => formatMoment(time, ISO_FORMAT),
    read: (text) => toDateTimeOffset(readIso(text), DateTimeStyles.None),
  },
  {
    type: DateOnlyType,
    write: (date: bigint) => formatterOf(DateOnlyType)(date, 'o'),
    read: (text) => (text.includes('T') ? undefined : toDateTime(readIso(text), DateTimeStyles.None)?.ticks),
  },
  { type: TimeOnlyType, write: (time: bigint) => formatSpan(time, 'c'), read: readTimeOfDay },
  { type: TimeSpanType, write: (span: bigint) => formatSpan(span, 'c'), read: readConstantSpan },
];
