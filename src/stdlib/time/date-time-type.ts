import { DAY_NAMES } from '../../runtime/cultures/date-format.js';
import { fail, failArgument, failOutOfRange } from '../../runtime/failures.js';
import { datesOf } from '../../runtime/format-providers.js';
import type { Value } from '../../runtime/value.js';
import { FormattableType } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineEnum, defineStruct } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { failShowingValue, requireBetween } from '../numbers/argument-checks.js';
import { compareBigints, orderingMembers } from '../numbers/order-members.js';
import {
  daysInMonth,
  isInCalendar,
  isLeapYear,
  MAX_TICKS,
  MAX_YEAR,
  startOfDay,
  TICKS_PER_DAY,
  TICKS_PER_MICROSECOND,
  ticksOfClock,
  ticksOfDate,
} from './calendar.js';
import { arithmeticMembers } from './date-time-arithmetic.js';
import { parsingMembers } from './date-time-parsing.js';
import { DateTime, type Kind, KINDS } from './date-time.js';
import { foreignCountMembers } from './foreign-counts.js';
import { formatMoment } from './format-date.js';
import { toDateTime } from './parse-date-time.js';
import { DATE_PARAMETERS, datePartsOf, deconstructor, momentPartMembers } from './part-members.js';
import { cultureToString, toStringMembers } from './shared-members.js';

export const DayOfWeekType = defineEnum('DayOfWeek', DAY_NAMES, {
  doc: 'A day of the week. Sunday is 0.',
  namespace: 'System',
});

export const DateTimeKindType = defineEnum('DateTimeKind', KINDS, {
  doc: "Whether a `DateTime` is in UTC, in this computer's time zone, or does not say.",
  namespace: 'System',
});

function formatDateTime(time: DateTime, format: string, provider?: Value): string {
  return formatMoment(format === 'U' ? time.toUniversal() : time, format, datesOf(provider));
}

function kindOf(kind: number): Kind {
  return KINDS[kind] ?? failArgument('ArgumentException', 'kind', 'Invalid DateTimeKind value.');
}

export function fromTicks(ticks: bigint, kind = 0): DateTime {
  if (isInCalendar(ticks)) return new DateTime(ticks, kindOf(kind));
  return failOutOfRange('ticks', 'Ticks must be between DateTime.MinValue.Ticks and DateTime.MaxValue.Ticks.');
}

export function fromParts(
  year: number,
  month: number,
  day: number,
  hour = 0,
  minute = 0,
  second = 0,
  millisecond = 0,
  microsecond = 0,
): DateTime {
  const refuse = (parts: string, hint: string): never => {
    return fail('ArgumentOutOfRangeException', `${parts} parameters describe an un-representable DateTime.`, hint);
  };
  const date =
    ticksOfDate({ year, month, day }) ??
    refuse('Year, Month, and Day', `There is no day ${day} in month ${month} of the year ${year}.`);
  const time =
    ticksOfClock({ hour, minute, second, fraction: 0 }) ??
    refuse('Hour, Minute, and Second', 'Hours go from 0 to 23, minutes and seconds from 0 to 59.');
  requireBetween('millisecond', millisecond, 0, 999);
  requireBetween('microsecond', microsecond, 0, 999);
  return fromTicks(date + time + BigInt(millisecond * 1000 + microsecond) * TICKS_PER_MICROSECOND);
}

export function checkedYear(year: number): number {
  if (year >= 1 && year <= MAX_YEAR) return year;
  return failOutOfRange('year', `Year must be between 1 and ${MAX_YEAR}.`);
}

export function checkedDaysInMonth(year: number, month: number): number {
  if (month < 1 || month > 12) failShowingValue('month', month, 'Month must be between one and twelve.');
  return daysInMonth(checkedYear(year), month);
}

const midnightOf = (time: DateTime): DateTime => time.withTicks(startOfDay(time.ticks));

function constructors(): MemberDeclaration[] {
  const date = 'int year, int month, int day';
  const time = `${date}, int hour, int minute, int second`;
  const timeDoc = 'This time on this day. Hours go from 0 to 23.';
  const ticksDoc = 'The time that has these `Ticks`.';
  return [
    construct(`(${date})`, 'Midnight at the start of this day.', fromParts),
    ...[time, `${time}, int millisecond`, `${time}, int millisecond, int microsecond`].flatMap((parts) => [
      construct(`(${parts})`, timeDoc, fromParts),
      construct(`(${parts}, DateTimeKind kind)`, timeDoc, (...args: number[]) => {
        return fromTicks(fromParts(...(args.slice(0, -1) as Parameters<typeof fromParts>)).ticks, args.at(-1));
      }),
    ]),
    construct(
      '(DateOnly date, TimeOnly time, DateTimeKind kind = DateTimeKind.Unspecified)',
      'This time on this day.',
      (day: bigint, clock: bigint, kind: number) => fromTicks(day + clock, kind),
    ),
    construct('(long ticks)', ticksDoc, fromTicks),
    construct('(long ticks, DateTimeKind kind)', ticksDoc, fromTicks),
  ];
}

function staticMembers(): MemberDeclaration[] {
  const now = (): DateTime => DateTime.utcNow().toLocal();
  const fixed = (name: string, doc: string, time: DateTime): MemberDeclaration =>
    property(`static DateTime ${name}`, doc, () => time);
  return [
    property('static DateTime Now', "The time now, in this computer's time zone.", now),
    property('static DateTime UtcNow', 'The time now in UTC, which never jumps for daylight saving.', DateTime.utcNow),
    property('static DateTime Today', "Midnight at the start of today, in this computer's time zone.", () =>
      midnightOf(now()),
    ),
    fixed('MinValue', 'The start of the year 1, which is also the default.', DateTime.MIN),
    fixed('MaxValue', 'The end of the year 9999.', DateTime.MIN.withTicks(MAX_TICKS)),
    fixed('UnixEpoch', 'The start of 1970 in UTC, from which Unix time counts.', DateTime.fromUnixMilliseconds(0)),
    method('static bool IsLeapYear(int year)', 'Whether the year has a 29 February.', (year: number) =>
      isLeapYear(checkedYear(year)),
    ),
    method('static int DaysInMonth(int year, int month)', 'How many days the month has.', checkedDaysInMonth),
    method(
      'static DateTime SpecifyKind(DateTime value, DateTimeKind kind)',
      'The same clock reading, marked as local or UTC.',
      (time: DateTime, kind: number) => fromTicks(time.ticks, kind),
    ),
  ];
}

function partMembers(): MemberDeclaration[] {
  return [
    ...momentPartMembers(),
    deconstructor(DATE_PARAMETERS, ({ ticks }: DateTime) => datePartsOf(ticks)),
    deconstructor(['DateOnly date', 'TimeOnly time'], ({ ticks }: DateTime) => [
      startOfDay(ticks),
      ticks % TICKS_PER_DAY,
    ]),
    property('DateTime Date', 'Midnight at the start of the same day.', midnightOf),
    property('DateTimeKind Kind', 'Whether it is local time or UTC.', (time: DateTime) => KINDS.indexOf(time.kind)),
  ];
}

function conversionMembers(): MemberDeclaration[] {
  const inFormat = (format: string) => (time: DateTime) => formatDateTime(time, format);
  return [
    method('DateTime ToUniversalTime()', 'The same moment in UTC.', (time: DateTime) => time.toUniversal()),
    method('DateTime ToLocalTime()', "The same moment in this computer's time zone.", (time: DateTime) =>
      time.toLocal(),
    ),
    ...toStringMembers(
      DateTimeType,
      'The time as text, in a format like `"yyyy-MM-dd HH:mm"`. `"o"` keeps everything.',
    ),
    cultureToString(DateTimeType, '03/09/2024 18:30:00'),
    method('string ToShortDateString()', 'The date, month first, like `03/09/2024`.', inFormat('d')),
    method('string ToLongDateString()', 'The date, like `Saturday, 09 March 2024`.', inFormat('D')),
    method('string ToShortTimeString()', 'The time of day, like `18:30`.', inFormat('t')),
    method('string ToLongTimeString()', 'The time of day, like `18:30:00`.', inFormat('T')),
  ];
}

export const DateTimeType: Type = defineStruct('DateTime', {
  doc: 'A date and a time of day.',
  namespace: 'System',
  supertypes: () => [FormattableType],
  traits: () => ({
    defaultValue: DateTime.MIN,
    format: formatDateTime,
    key: (time: DateTime) => time.ticks,
    compare: (a: DateTime, b: DateTime) => compareBigints(a.ticks, b.ticks),
  }),
  members: () => [
    ...constructors(),
    ...staticMembers(),
    ...partMembers(),
    ...arithmeticMembers(
      DateTimeType,
      'How long after the other it is. Both should be local, or both UTC.',
      (a: DateTime, b: DateTime) => a.ticks - b.ticks,
    ),
    ...orderingMembers(DateTimeType, 'earlier', 'later'),
    ...conversionMembers(),
    ...foreignCountMembers(),
    ...parsingMembers({
      type: DateTimeType,
      what: 'a date or time',
      example: '2024-03-09 18:30',
      note: 'One with a zone becomes local time.',
      resolve: toDateTime,
    }),
  ],
});
