import { DateFormat, INVARIANT_DATES } from '../../runtime/cultures/date-format.js';
import { failArgument } from '../../runtime/failures.js';
import { datesOf } from '../../runtime/format-providers.js';
import type { Text } from '../../runtime/value.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { requireBetween } from '../numbers/argument-checks.js';
import { GREGORIAN } from './calendar-types.js';
import { copyingMembers, copyOf, FormatProviderType, setting, upTo } from './settings.js';
import { WEEK_RULES } from './weeks.js';

function nameList(name: string, doc: string, length: number): MemberDeclaration {
  return setting(`string[] ${name}`, doc, (names: readonly Text[]) => {
    if (names.length !== length) failArgument('ArgumentException', 'value', `Length of the array must be ${length}.`);
    if (names.includes(null)) failArgument('ArgumentNullException', 'value', 'Found a null value within an array.');
  });
}

function nameMembers(): MemberDeclaration[] {
  const ofDay =
    (names: 'dayNames' | 'abbreviatedDayNames' | 'shortestDayNames') => (dates: DateFormat, day: number) => {
      requireBetween('dayofweek', day, 0, 6);
      return dates[names][day];
    };
  const ofMonth = (names: 'monthNames' | 'abbreviatedMonthNames') => (dates: DateFormat, month: number) => {
    requireBetween('month', month, 1, 13);
    return dates[names][month - 1];
  };
  return [
    nameList('DayNames', 'From Sunday on.', 7),
    nameList('AbbreviatedDayNames', 'What `ddd` shows, from Sunday on.', 7),
    nameList('ShortestDayNames', "For a calendar's columns, from Sunday on.", 7),
    nameList('MonthNames', 'From January on, and then an empty one.', 13),
    nameList('AbbreviatedMonthNames', 'What `MMM` shows.', 13),
    nameList('MonthGenitiveNames', "The names as they stand beside a day's number.", 13),
    nameList('AbbreviatedMonthGenitiveNames', "The short names as they stand beside a day's number.", 13),
    method('string GetDayName(DayOfWeek dayofweek)', "The day's name.", ofDay('dayNames')),
    method('string GetAbbreviatedDayName(DayOfWeek dayofweek)', "The day's short name.", ofDay('abbreviatedDayNames')),
    method('string GetShortestDayName(DayOfWeek dayOfWeek)', "The day's shortest name.", ofDay('shortestDayNames')),
    method('string GetMonthName(int month)', "The month's name. January is 1.", ofMonth('monthNames')),
    method('string GetAbbreviatedMonthName(int month)', "The month's short name.", ofMonth('abbreviatedMonthNames')),
    setting('string AMDesignator', 'What `tt` shows before noon.'),
    setting('string PMDesignator', 'What `tt` shows from noon on.'),
  ];
}

function patternMembers(): MemberDeclaration[] {
  const about = (letter: string): string => `What the format \`${letter}\` stands for.`;
  const fixed = (name: string, letter: string, pattern: string): MemberDeclaration =>
    property(`string ${name}Pattern`, about(letter), () => pattern);
  const letters = {
    ShortDate: 'd',
    LongDate: 'D',
    ShortTime: 't',
    LongTime: 'T',
    FullDateTime: 'F',
    MonthDay: 'M',
    YearMonth: 'Y',
  };
  return [
    ...Object.entries(letters).map(([name, letter]) => setting(`string ${name}Pattern`, about(letter))),
    fixed('RFC1123', 'R', "ddd, dd MMM yyyy HH':'mm':'ss 'GMT'"),
    fixed('SortableDateTime', 's', "yyyy'-'MM'-'dd'T'HH':'mm':'ss"),
    fixed('UniversalSortableDateTime', 'u', "yyyy'-'MM'-'dd HH':'mm':'ss'Z'"),
    setting('string DateSeparator', 'What `/` in a format shows.'),
    setting('string TimeSeparator', 'What `:` in a format shows.'),
  ];
}

export const DateTimeFormatInfoType = defineClass('DateTimeFormatInfo', {
  doc: 'The names and patterns with which dates are written and read. Pass it wherever a culture can go.',
  namespace: 'System.Globalization',
  instanceOf: DateFormat,
  supertypes: () => [FormatProviderType],
  members: () => [
    construct('()', "The invariant culture's names and patterns, ready to be changed.", () => copyOf(INVARIANT_DATES)),
    property('static DateTimeFormatInfo InvariantInfo', 'Those of the invariant culture.', () => INVARIANT_DATES),
    property('static DateTimeFormatInfo CurrentInfo', 'Those of the current culture.', () => datesOf()),
    method('static DateTimeFormatInfo GetInstance(IFormatProvider? provider)', 'Those of a culture.', datesOf),
    ...copyingMembers('DateTimeFormatInfo', 'dtfi'),
    ...nameMembers(),
    ...patternMembers(),
    setting('DayOfWeek FirstDayOfWeek', 'The day on which a week starts.', upTo(6)),
    setting('CalendarWeekRule CalendarWeekRule', 'Which week is the first of a year.', upTo(WEEK_RULES.length - 1)),
    property('Calendar Calendar', 'The Gregorian calendar.', () => GREGORIAN),
  ],
});
