// Points in time are counted in ticks of 100 ns from the start of the year 1, and lengths of time in the same ticks.

export const TICKS_PER_MICROSECOND = 10n;
export const TICKS_PER_MILLISECOND = 10_000n;
export const TICKS_PER_SECOND = 10_000_000n;
export const TICKS_PER_MINUTE = 60n * TICKS_PER_SECOND;
export const TICKS_PER_HOUR = 60n * TICKS_PER_MINUTE;
export const TICKS_PER_DAY = 24n * TICKS_PER_HOUR;
/** A tick is the seventh decimal of a second. */
export const FRACTION_DIGITS = 7;

export const MAX_YEAR = 9999;
export const MAX_TICKS = 3_652_059n * TICKS_PER_DAY - 1n;
export const UNIX_EPOCH_TICKS = 719_162n * TICKS_PER_DAY;
const UNIX_EPOCH_MILLISECONDS = Number(UNIX_EPOCH_TICKS / TICKS_PER_MILLISECOND);

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface ClockTime {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** Ticks past the second. */
  readonly fraction: number;
}

export const isInCalendar = (ticks: bigint): boolean => ticks >= 0n && ticks <= MAX_TICKS;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  return month === 2 && isLeapYear(year) ? 29 : MONTH_LENGTHS[month - 1];
}

export function toUnixMilliseconds(ticks: bigint): number {
  return Number(ticks / TICKS_PER_MILLISECOND) - UNIX_EPOCH_MILLISECONDS;
}

export function fromUnixMilliseconds(milliseconds: number): bigint {
  return BigInt(Math.floor(milliseconds)) * TICKS_PER_MILLISECOND + UNIX_EPOCH_TICKS;
}

export function dateOf(ticks: bigint): CalendarDate {
  const date = new Date(toUnixMilliseconds(ticks));
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Also splits a length of time; if that is negative, so are its parts. */
export function clockOf(ticks: bigint): ClockTime {
  return {
    hour: Number((ticks / TICKS_PER_HOUR) % 24n),
    minute: Number((ticks / TICKS_PER_MINUTE) % 60n),
    second: Number((ticks / TICKS_PER_SECOND) % 60n),
    fraction: Number(ticks % TICKS_PER_SECOND),
  };
}

export function startOfDay(ticks: bigint): bigint {
  return ticks - (ticks % TICKS_PER_DAY);
}

/** 0 is Sunday; the calendar starts on a Monday. */
export function dayOfWeek(ticks: bigint): number {
  return (Number(ticks / TICKS_PER_DAY) + 1) % 7;
}

/** Undefined if there is no such day. */
export function ticksOfDate({ year, month, day }: CalendarDate): bigint | undefined {
  const exists =
    year >= 1 && year <= MAX_YEAR && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  // Unlike Date.UTC, this leaves the years below 100 as they are.
  return exists ? fromUnixMilliseconds(new Date(0).setUTCFullYear(year, month - 1, day)) : undefined;
}

/** Undefined if no clock shows this. */
export function ticksOfClock({ hour, minute, second, fraction }: ClockTime): bigint | undefined {
  if (Math.min(hour, minute, second) < 0 || hour > 23 || minute > 59 || second > 59) return undefined;
  return BigInt((hour * 60 + minute) * 60 + second) * TICKS_PER_SECOND + BigInt(fraction);
}

/** Stops at the end of a shorter month. Undefined outside the calendar. */
export function addMonths(ticks: bigint, months: number): bigint | undefined {
  const from = dateOf(ticks);
  const monthCount = from.year * 12 + from.month - 1 + months;
  const year = Math.floor(monthCount / 12);
  const month = (monthCount % 12) + 1;
  const date = ticksOfDate({ year, month, day: Math.min(from.day, daysInMonth(year, month)) });
  return date === undefined ? undefined : date + (ticks % TICKS_PER_DAY);
}
