// What the parsers find in text, before it becomes a value of any one type.
import type { DateFormat } from '../../runtime/cultures/date-format.js';
import { type CalendarDate, type ClockTime, dayOfWeek, ticksOfClock, ticksOfDate } from './calendar.js';

/** A part that the text leaves out is absent. */
export interface WrittenTime {
  year?: number;
  month?: number;
  day?: number;
  weekday?: number;
  hour?: number;
  minute?: number;
  second?: number;
  fraction?: number;
  isAfternoon?: boolean;
  /** Minutes ahead of UTC. */
  offset?: number;
  /** Whether the offset was written as Z or GMT. */
  isUtc?: boolean;
}

const LAST_TWO_DIGIT_YEAR = 2049;
const MAX_OFFSET = 14 * 60;

/** The latest Gregorian year, up to 2049, that a culture writes with these two digits. */
export function expandYear(twoDigits: number, yearsAhead: number): number {
  return LAST_TWO_DIGIT_YEAR - ((LAST_TWO_DIGIT_YEAR + yearsAhead - twoDigits) % 100);
}

/** The twelve names as they stand alone, and then the twelve as they stand beside a day. */
export function monthNamesOf(dates: DateFormat, areShort: boolean): string[] {
  const forms = areShort
    ? [dates.abbreviatedMonthNames, dates.abbreviatedMonthGenitiveNames]
    : [dates.monthNames, dates.monthGenitiveNames];
  return forms.flatMap((names) => names.slice(0, 12));
}

/** Undefined for an offset that no zone has. */
export function readOffset(sign: string, hours: string, minutes = '0'): number | undefined {
  const size = Number(hours) * 60 + Number(minutes);
  if (Number(minutes) > 59 || size > MAX_OFFSET) return undefined;
  return sign === '-' ? 0 - size : size;
}

export function hasDate({ year, month, day }: WrittenTime): boolean {
  return (year ?? month ?? day) !== undefined;
}

function clockTimeOf({
  hour = 0,
  minute = 0,
  second = 0,
  fraction = 0,
  isAfternoon,
}: WrittenTime): ClockTime | undefined {
  if (isAfternoon === undefined) return { hour, minute, second, fraction };
  if (hour > (isAfternoon ? 23 : 12)) return undefined;
  return { hour: (hour % 12) + (isAfternoon ? 12 : 0), minute, second, fraction };
}

/** The clock reading that was written, or undefined if there is no such time. `today` fills in a date or a year. */
export function ticksOfWritten(written: WrittenTime, today: () => CalendarDate): bigint | undefined {
  const { year, month = 1, day = 1, weekday } = written;
  const date = ticksOfDate(hasDate(written) ? { year: year ?? today().year, month, day } : today());
  const clock = clockTimeOf(written);
  const time = clock && ticksOfClock(clock);
  if (date === undefined || time === undefined) return undefined;
  return weekday === undefined || weekday === dayOfWeek(date) ? date + time : undefined;
}
