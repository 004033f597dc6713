// A `DateOnly` is held as the ticks of its midnight, in a bigint.
import { failOutOfRange } from '../../runtime/failures.js';
import { FormattableType } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineStruct } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { compareBigints, orderingMembers } from '../numbers/order-members.js';
import { isInCalendar, MAX_TICKS, startOfDay, TICKS_PER_DAY } from './calendar.js';
import { addWholeMonths, addYears } from './date-time-arithmetic.js';
import { parsingMembers } from './date-time-parsing.js';
import { fromParts, fromTicks } from './date-time-type.js';
import type { DateTime } from './date-time.js';
import { toDateTime } from './parse-date-time.js';
import { datePartMembers } from './part-members.js';
import { PartialFormat } from './partial-format.js';
import { cultureToString, toStringMembers } from './shared-members.js';
import type { WrittenTime } from './written-time.js';

const FORMAT = new PartialFormat({
  typeName: 'DateOnly',
  defaultFormat: 'd',
  sharedLetters: 'dDmMyY',
  roundTrip: 'yyyy-MM-dd',
  rfc1123: 'ddd, dd MMM yyyy',
  missingParts: ':tfFhHmszK',
});

function addDays(date: bigint, days: number, parameterName = 'value'): bigint {
  const moved = date + BigInt(days) * TICKS_PER_DAY;
  return isInCalendar(moved) ? moved : failOutOfRange(parameterName, 'Value to add was out of range.');
}

function resolve(written: WrittenTime, styles: number): bigint | undefined {
  return (written.hour ?? written.minute ?? written.offset) === undefined
    ? toDateTime(written, styles)?.ticks
    : undefined;
}

function ownMembers(): MemberDeclaration[] {
  const laterDoc = (units: string): string => `The date this many ${units} later, or earlier if negative.`;
  return [
    construct(
      '(int year, int month, int day)',
      'This day.',
      (year: number, month: number, day: number) => fromParts(year, month, day).ticks,
    ),
    property('static DateOnly MinValue', 'The first day of the year 1, which is also the default.', () => 0n),
    property('static DateOnly MaxValue', 'The last day of the year 9999.', () => startOfDay(MAX_TICKS)),
    method('static DateOnly FromDateTime(DateTime dateTime)', 'The date of a `DateTime`.', (time: DateTime) =>
      startOfDay(time.ticks),
    ),
    method('static DateOnly FromDayNumber(int dayNumber)', 'The date that has this `DayNumber`.', (days: number) =>
      addDays(0n, days, 'dayNumber'),
    ),
    property(
      'int DayNumber',
      'Days since the start of the year 1. Subtract two to count the days between.',
      (date: bigint) => Number(date / TICKS_PER_DAY),
    ),
    method('DateOnly AddDays(int value)', laterDoc('days'), addDays),
    method(
      'DateOnly AddMonths(int value)',
      laterDoc('months'),
      (date: bigint, months: number) => addWholeMonths(fromTicks(date), months).ticks,
    ),
    method(
      'DateOnly AddYears(int value)',
      laterDoc('years'),
      (date: bigint, years: number) => addYears(fromTicks(date), years).ticks,
    ),
    method(
      'DateTime ToDateTime(TimeOnly time, DateTimeKind kind = DateTimeKind.Unspecified)',
      'This time on this day.',
      (date: bigint, time: bigint, kind: number) => fromTicks(date + time, kind),
    ),
    method('string ToShortDateString()', 'The date, month first, like `03/09/2024`.', (date: bigint) =>
      FORMAT.write(date, 'd'),
    ),
    method('string ToLongDateString()', 'The date, like `Saturday, 09 March 2024`.', (date: bigint) =>
      FORMAT.write(date, 'D'),
    ),
  ];
}

export const DateOnlyType: Type = defineStruct('DateOnly', {
  doc: 'A date without a time of day.',
  namespace: 'System',
  supertypes: () => [FormattableType],
  traits: () => ({ defaultValue: 0n, format: FORMAT.write, compare: compareBigints }),
  members: () => [
    ...ownMembers(),
    ...datePartMembers(),
    ...orderingMembers(DateOnlyType, 'earlier', 'later'),
    ...toStringMembers(DateOnlyType, 'The date as text, in a format like `"yyyy-MM-dd"`.'),
    cultureToString(DateOnlyType, '03/09/2024'),
    ...parsingMembers({
      type: DateOnlyType,
      what: 'a date',
      example: '2024-03-09',
      resolve,
      expandFormat: FORMAT.expand,
    }),
  ],
});
