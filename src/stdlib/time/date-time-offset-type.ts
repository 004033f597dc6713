import { failArgument, failOutOfRange } from '../../runtime/failures.js';
import { datesOf } from '../../runtime/format-providers.js';
import type { Value } from '../../runtime/value.js';
import { FormattableType } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineStruct } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { compareBigints, orderingMembers } from '../numbers/order-members.js';
import {
  MAX_TICKS,
  startOfDay,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
  UNIX_EPOCH_TICKS,
} from './calendar.js';
import { arithmeticMembers } from './date-time-arithmetic.js';
import { DateTimeOffset, toDateTimeOffset } from './date-time-offset.js';
import { parsingMembers } from './date-time-parsing.js';
import { fromParts, fromTicks } from './date-time-type.js';
import { DateTime } from './date-time.js';
import { offsetFileTimeMembers } from './foreign-counts.js';
import { expandFormat, formatMoment } from './format-date.js';
import { offsetTicks } from './local-zone.js';
import { deconstructor, momentPartMembers } from './part-members.js';
import { badPattern } from './pattern.js';
import { cultureToString, toStringMembers } from './shared-members.js';

const LARGEST_OFFSET = 14n * TICKS_PER_HOUR;

function format(time: DateTimeOffset, pattern: string, provider?: Value): string {
  if (pattern === 'U') badPattern('A DateTimeOffset has no format "U". Try "u".');
  const showsUtc = ['r', 'R', 'u'].includes(pattern);
  const dates = datesOf(provider);
  return formatMoment(showsUtc ? time.utc : time, pattern || `${expandFormat('G', dates).pattern} zzz`, dates);
}

export function minutesOf(offset: bigint): number {
  if (offset % TICKS_PER_MINUTE !== 0n)
    failArgument('ArgumentException', 'offset', 'Offset must be specified in whole minutes.');
  if (offset < -LARGEST_OFFSET || offset > LARGEST_OFFSET) {
    failOutOfRange('offset', 'Offset must be within plus or minus 14 hours.');
  }
  return Number(offset / TICKS_PER_MINUTE);
}

function withOffset(time: DateTime, offset: bigint): DateTimeOffset {
  if (time.kind !== 'Unspecified' && offset !== offsetTicks(time.offset)) {
    const message =
      time.kind === 'Utc'
        ? 'The UTC Offset for Utc DateTime instances must be 0.'
        : 'The UTC Offset of the local dateTime parameter does not match the offset argument.';
    failArgument('ArgumentException', 'offset', message);
  }
  return DateTimeOffset.checked(time.ticks, minutesOf(offset));
}

function fromPartsAndOffset(...args: (number | bigint)[]): DateTimeOffset {
  const parts = args.slice(0, -1) as Parameters<typeof fromParts>;
  return withOffset(fromParts(...parts), args.at(-1) as bigint);
}

function creationMembers(): MemberDeclaration[] {
  const parts = 'int year, int month, int day, int hour, int minute, int second';
  const doc = 'This clock reading, in a zone that is `offset` ahead of UTC.';
  const sameDoc = 'The same moment. A time that is not in UTC counts as local.';
  const utcNow = (): DateTimeOffset => DateTimeOffset.from(DateTime.utcNow());
  const fixed = (name: string, about: string, ticks: bigint): MemberDeclaration =>
    property(`static DateTimeOffset ${name}`, about, () => new DateTimeOffset(ticks, 0));
  return [
    construct('(DateTime dateTime)', sameDoc, DateTimeOffset.from),
    construct('(DateTime dateTime, TimeSpan offset)', doc, withOffset),
    construct(`(${parts}, TimeSpan offset)`, doc, fromPartsAndOffset),
    construct(`(${parts}, int millisecond, TimeSpan offset)`, doc, fromPartsAndOffset),
    construct(`(${parts}, int millisecond, int microsecond, TimeSpan offset)`, doc, fromPartsAndOffset),
    construct('(DateOnly date, TimeOnly time, TimeSpan offset)', doc, (day: bigint, clock: bigint, offset: bigint) =>
      withOffset(fromTicks(day + clock), offset),
    ),
    construct('(long ticks, TimeSpan offset)', doc, (ticks: bigint, offset: bigint) =>
      withOffset(fromTicks(ticks), offset),
    ),
    method('static implicit operator DateTimeOffset(DateTime dateTime)', sameDoc, DateTimeOffset.from),
    property('static DateTimeOffset Now', "The time now, in this computer's time zone.", () => utcNow().toLocal()),
    property('static DateTimeOffset UtcNow', 'The time now in UTC.', utcNow),
    fixed('MinValue', 'The start of the year 1, which is also the default.', 0n),
    fixed('MaxValue', 'The end of the year 9999.', MAX_TICKS),
    fixed('UnixEpoch', 'The start of 1970 in UTC, from which Unix time counts.', UNIX_EPOCH_TICKS),
  ];
}

function unixMembers(name: string, unit: bigint): MemberDeclaration[] {
  const units = name.toLowerCase();
  const epoch = UNIX_EPOCH_TICKS / unit;
  const last = MAX_TICKS / unit - epoch;
  const fromUnix = (amount: bigint): DateTimeOffset => {
    if (amount >= -epoch && amount <= last) return new DateTimeOffset((epoch + amount) * unit, 0);
    return failOutOfRange(units, `Valid values are between ${-epoch} and ${last}, inclusive.`);
  };
  return [
    method(
      `static DateTimeOffset FromUnixTime${name}(long ${units})`,
      `The time this many ${units} after the start of 1970, in UTC.`,
      fromUnix,
    ),
    method(
      `long ToUnixTime${name}()`,
      `Whole ${units} since the start of 1970 in UTC.`,
      (time: DateTimeOffset) => time.utcTicks / unit - epoch,
    ),
  ];
}

function zoneMembers(): MemberDeclaration[] {
  const utcDoc = 'The same moment in UTC.';
  const localDoc = "The same moment in this computer's time zone.";
  return [
    property('TimeSpan Offset', 'How far its zone is ahead of UTC.', (time: DateTimeOffset) =>
      offsetTicks(time.offset),
    ),
    property('int TotalOffsetMinutes', 'The same in minutes.', (time: DateTimeOffset) => time.offset),
    method(
      'bool EqualsExact(DateTimeOffset other)',
      'Whether both are the same moment, with the same offset.',
      (a: DateTimeOffset, b: DateTimeOffset) => a.ticks === b.ticks && a.offset === b.offset,
    ),
    deconstructor(['DateOnly date', 'TimeOnly time', 'TimeSpan offset'], ({ ticks, offset }: DateTimeOffset) => {
      return [startOfDay(ticks), ticks % TICKS_PER_DAY, offsetTicks(offset)];
    }),
    property('long UtcTicks', 'The `Ticks` of the same moment in UTC.', (time: DateTimeOffset) => time.utcTicks),
    property('DateTime DateTime', 'The clock reading without its zone.', (time: DateTimeOffset) =>
      fromTicks(time.ticks),
    ),
    property('DateTime Date', 'Midnight at the start of the same day.', (time: DateTimeOffset) =>
      fromTicks(startOfDay(time.ticks)),
    ),
    property('DateTime UtcDateTime', utcDoc, (time: DateTimeOffset) => time.utc),
    property('DateTime LocalDateTime', localDoc, (time: DateTimeOffset) => time.utc.toLocal()),
    method('DateTimeOffset ToUniversalTime()', utcDoc, (time: DateTimeOffset) => time.toOffset(0)),
    method('DateTimeOffset ToLocalTime()', localDoc, (time: DateTimeOffset) => time.toLocal()),
    method(
      'DateTimeOffset ToOffset(TimeSpan offset)',
      'The same moment in a zone that is this far ahead of UTC.',
      (time: DateTimeOffset, offset: bigint) => time.toOffset(minutesOf(offset)),
    ),
  ];
}

export const DateTimeOffsetType: Type = defineStruct('DateTimeOffset', {
  doc: 'A date and a time of day, with how far their zone is from UTC.',
  namespace: 'System',
  supertypes: () => [FormattableType],
  traits: () => ({
    defaultValue: DateTimeOffset.MIN,
    format,
    key: (time: DateTimeOffset) => time.utcTicks,
    compare: (a: DateTimeOffset, b: DateTimeOffset) => compareBigints(a.utcTicks, b.utcTicks),
  }),
  members: () => [
    ...creationMembers(),
    ...unixMembers('Seconds', TICKS_PER_SECOND),
    ...unixMembers('Milliseconds', TICKS_PER_MILLISECOND),
    ...momentPartMembers(),
    ...zoneMembers(),
    ...offsetFileTimeMembers(),
    ...arithmeticMembers(
      DateTimeOffsetType,
      'How long after the other it is, whatever their zones.',
      (a: DateTimeOffset, b: DateTimeOffset) => a.utcTicks - b.utcTicks,
    ),
    ...orderingMembers(DateTimeOffsetType, 'earlier', 'later'),
    ...toStringMembers(
      DateTimeOffsetType,
      'The time as text, in a format like `"yyyy-MM-dd HH:mm zzz"`. `"o"` keeps everything.',
    ),
    cultureToString(DateTimeOffsetType, '03/09/2024 18:30:00 +01:00'),
    ...parsingMembers({
      type: DateTimeOffsetType,
      what: 'a date and time',
      example: '2024-03-09 18:30 +01:00',
      note: 'One without a zone is local.',
      resolve: toDateTimeOffset,
    }),
  ],
});
