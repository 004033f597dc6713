import { construct, type MemberDeclaration, method } from '../../types/declare.js';
import { defineClass, defineEnum, defineStatic } from '../../types/define.js';
import { requireBetween } from '../numbers/argument-checks.js';
import { dateOf, dayOfWeek, isLeapYear, TICKS_PER_DAY } from '../time/calendar.js';
import { checkedDaysInMonth, checkedYear, fromTicks } from '../time/date-time-type.js';
import type { DateTime } from '../time/date-time.js';
import { dayOfYear } from '../time/part-members.js';
import { isoWeekOf, startOfIsoYear, WEEK_RULES, weekOfYear } from './weeks.js';

class Gregorian {}

export const GREGORIAN = new Gregorian();

export const CalendarWeekRuleType = defineEnum('CalendarWeekRule', WEEK_RULES, {
  doc: 'Which week is the first of a year.',
  namespace: 'System.Globalization',
});

function checkedWeekOfYear(_: Gregorian, time: DateTime, rule: number, firstDay: number): number {
  requireBetween('firstDayOfWeek', firstDay, 0, 6);
  requireBetween('rule', rule, 0, WEEK_RULES.length - 1);
  return weekOfYear(time.ticks, rule, firstDay);
}

function calendarMembers(): MemberDeclaration[] {
  const part = (signature: string, doc: string, get: (ticks: bigint) => number): MemberDeclaration =>
    method(`${signature}(DateTime time)`, doc, (_: Gregorian, time: DateTime) => get(time.ticks));
  const daysInYear = (_: Gregorian, year: number): number => (isLeapYear(checkedYear(year)) ? 366 : 365);
  return [
    method(
      'int GetWeekOfYear(DateTime time, CalendarWeekRule rule, DayOfWeek firstDayOfWeek)',
      "The week's number. For the weeks of European calendars, use `ISOWeek`.",
      checkedWeekOfYear,
    ),
    part('int GetYear', 'The year.', (ticks) => dateOf(ticks).year),
    part('int GetMonth', 'The month, from 1 to 12.', (ticks) => dateOf(ticks).month),
    part('int GetDayOfMonth', 'The day of the month.', (ticks) => dateOf(ticks).day),
    part('int GetDayOfYear', 'The day of the year.', dayOfYear),
    part('DayOfWeek GetDayOfWeek', 'The day of the week.', dayOfWeek),
    method(
      'int GetDaysInMonth(int year, int month)',
      'How many days the month has.',
      (_: Gregorian, year: number, month: number) => checkedDaysInMonth(year, month),
    ),
    method('int GetDaysInYear(int year)', 'How many days the year has.', daysInYear),
    method('bool IsLeapYear(int year)', 'Whether the year has a 29 February.', (_: Gregorian, year: number) =>
      isLeapYear(checkedYear(year)),
    ),
    method(
      'DateTime AddWeeks(DateTime time, int weeks)',
      'The time this many weeks later.',
      (_: Gregorian, time: DateTime, weeks: number) => fromTicks(time.ticks + BigInt(weeks) * 7n * TICKS_PER_DAY),
    ),
  ];
}

export const CalendarType = defineClass('Calendar', {
  doc: "The Gregorian calendar, from a culture's `Calendar`. It numbers weeks.",
  namespace: 'System.Globalization',
  isBase: true,
  members: calendarMembers,
});

export const GregorianCalendarType = defineClass('GregorianCalendar', {
  doc: 'The only kind of `Calendar`.',
  namespace: 'System.Globalization',
  instanceOf: Gregorian,
  supertypes: () => [CalendarType],
  members: () => [construct('()', 'The calendar.', () => GREGORIAN)],
});

const midnightOfDay = (day: number): DateTime => fromTicks(BigInt(day) * TICKS_PER_DAY);

function fromIsoWeek(year: number, week: number, weekday: number): DateTime {
  checkedYear(year);
  requireBetween('week', week, 1, 53);
  requireBetween('dayOfWeek', weekday, 0, 7);
  return midnightOfDay(startOfIsoYear(year) + 7 * (week - 1) + ((weekday + 6) % 7));
}

export const IsoWeekType = defineStatic('ISOWeek', {
  doc: 'Weeks as ISO 8601 numbers them: from Monday, and the first is the one with 4 January.',
  namespace: 'System.Globalization',
  members: () => {
    const weekOf = (date: DateTime | bigint): ReturnType<typeof isoWeekOf> =>
      isoWeekOf(typeof date === 'bigint' ? date : date.ticks);
    const parts = 'int year, int week, DayOfWeek dayOfWeek';
    return [
      ...['DateTime', 'DateOnly'].flatMap((type) => [
        method(
          `static int GetWeekOfYear(${type} date)`,
          "The week's number, from 1 to 53.",
          (date: bigint) => weekOf(date).week,
        ),
        method(
          `static int GetYear(${type} date)`,
          'The year to which its week belongs.',
          (date: bigint) => weekOf(date).year,
        ),
      ]),
      method('static int GetWeeksInYear(int year)', '52 or 53.', (year: number) => {
        return (startOfIsoYear(checkedYear(year) + 1) - startOfIsoYear(year)) / 7;
      }),
      method('static DateTime GetYearStart(int year)', 'The Monday of its first week.', (year: number) =>
        midnightOfDay(startOfIsoYear(checkedYear(year))),
      ),
      method('static DateTime GetYearEnd(int year)', 'The Sunday of its last week.', (year: number) =>
        midnightOfDay(startOfIsoYear(checkedYear(year) + 1) - 1),
      ),
      method(`static DateTime ToDateTime(${parts})`, 'This day of this week.', fromIsoWeek),
      method(
        `static DateOnly ToDateOnly(${parts})`,
        'This day of this week.',
        (year: number, week: number, day: number) => {
          return fromIsoWeek(year, week, day).ticks;
        },
      ),
    ];
  },
});
