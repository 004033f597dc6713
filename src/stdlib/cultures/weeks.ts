import { dateOf, TICKS_PER_DAY } from '../time/calendar.js';

/** In the order of .NET's `CalendarWeekRule`. */
export const WEEK_RULES = ['FirstDay', 'FirstFullWeek', 'FirstFourDayWeek'] as const;

/** By rule: how many days of a year its first week must have. */
const LEAST_DAYS = [1, 7, 4];
const MONDAY = 1;

/** The day, counted from 0 at the start of the year 1, on which a year starts. It holds beyond the calendar too. */
function newYearOf(year: number): number {
  const past = year - 1;
  return past * 365 + Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
}

function startOfFirstWeek(year: number, leastDays: number, firstDay: number): number {
  const surelyInIt = newYearOf(year) + leastDays - 1;
  const weekday = surelyInIt + MONDAY;
  return surelyInIt - ((((weekday - firstDay) % 7) + 7) % 7);
}

const dayNumberOf = (ticks: bigint): number => Number(ticks / TICKS_PER_DAY);

/** Days before the first week belong to the last of the year before, but none belongs to the year after. */
export function weekOfYear(ticks: bigint, rule: number, firstDay: number): number {
  const day = dayNumberOf(ticks);
  const { year } = dateOf(ticks);
  const start = startOfFirstWeek(year, LEAST_DAYS[rule], firstDay);
  const counted = day >= start ? start : startOfFirstWeek(year - 1, LEAST_DAYS[rule], firstDay);
  return Math.floor((day - counted) / 7) + 1;
}

/** The day's number, from the start of the year 1. */
export const startOfIsoYear = (year: number): number => startOfFirstWeek(year, 4, MONDAY);

export function isoWeekOf(ticks: bigint): { year: number; week: number } {
  const day = dayNumberOf(ticks);
  let year = dateOf(ticks).year + 1;
  while (day < startOfIsoYear(year)) year--;
  return { year, week: Math.floor((day - startOfIsoYear(year)) / 7) + 1 };
}
