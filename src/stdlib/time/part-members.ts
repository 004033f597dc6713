// The parts of a date and of a time of day, for every type that has them.
import type { Ref, Value } from '../../runtime/value.js';
import { type MemberDeclaration, method, property } from '../../types/declare.js';
import {
  clockOf,
  dateOf,
  dayOfWeek,
  TICKS_PER_DAY,
  TICKS_PER_MICROSECOND,
  TICKS_PER_MILLISECOND,
  ticksOfDate,
} from './calendar.js';

type Part = readonly [signature: string, doc: string, get: (ticks: bigint) => unknown];

export function dayOfYear(ticks: bigint): number {
  const newYear = ticksOfDate({ year: dateOf(ticks).year, month: 1, day: 1 }) as bigint;
  return Number((ticks - newYear) / TICKS_PER_DAY) + 1;
}

export const NANOSECONDS_PER_TICK = 100n;

export const nanosecondOf = (ticks: bigint): number => Number((ticks % TICKS_PER_MICROSECOND) * NANOSECONDS_PER_TICK);

/** `partsOf` gives a value for each of the parameters, which are written without `out`. */
export function deconstructor(
  parameters: readonly string[],
  partsOf: (value: never) => readonly Value[],
): MemberDeclaration {
  const signature = `void Deconstruct(${parameters.map((parameter) => `out ${parameter}`).join(', ')})`;
  return method(signature, 'Takes it apart, as in `var (a, b) = value`.', (value: never, ...results: Ref[]) => {
    const parts = partsOf(value);
    results.forEach((result, index) => (result.value = parts[index]));
  });
}

export const DATE_PARAMETERS = ['int year', 'int month', 'int day'];

export function datePartsOf(ticks: bigint): number[] {
  const { year, month, day } = dateOf(ticks);
  return [year, month, day];
}

const DATE_PARTS: readonly Part[] = [
  ['int Year', 'The year, from 1 to 9999.', (ticks) => dateOf(ticks).year],
  ['int Month', 'The month, from 1 to 12.', (ticks) => dateOf(ticks).month],
  ['int Day', 'The day of the month, from 1 to 31.', (ticks) => dateOf(ticks).day],
  ['DayOfWeek DayOfWeek', 'The day of the week.', dayOfWeek],
  ['int DayOfYear', 'The day of the year, from 1 to 366.', dayOfYear],
];

const CLOCK_PARTS: readonly Part[] = [
  ['int Hour', 'The hour, from 0 to 23.', (ticks) => clockOf(ticks).hour],
  ['int Minute', 'The minute, from 0 to 59.', (ticks) => clockOf(ticks).minute],
  ['int Second', 'The second, from 0 to 59.', (ticks) => clockOf(ticks).second],
  ['int Millisecond', 'The millisecond, from 0 to 999.', (ticks) => Number((ticks / TICKS_PER_MILLISECOND) % 1000n)],
  ['int Microsecond', 'The microsecond, from 0 to 999.', (ticks) => Number((ticks / TICKS_PER_MICROSECOND) % 1000n)],
  ['int Nanosecond', 'The nanosecond, from 0 to 900.', nanosecondOf],
];

/** For a type that is held as its ticks. */
export const datePartMembers = (): MemberDeclaration[] => [
  ...DATE_PARTS.map((part) => property(...part)),
  deconstructor(DATE_PARAMETERS, datePartsOf),
];

export function clockPartMembers(): MemberDeclaration[] {
  const parameters = CLOCK_PARTS.map(([signature]) => signature.toLowerCase());
  const partsOf = (ticks: bigint): Value[] => CLOCK_PARTS.map(([, , get]) => get(ticks));
  return [
    ...CLOCK_PARTS.map((part) => property(...part)),
    ...[2, 3, 4, 5].map((count) => deconstructor(parameters.slice(0, count), partsOf)),
  ];
}

/** For a type whose values have `ticks`. */
export function momentPartMembers(): MemberDeclaration[] {
  const parts: readonly Part[] = [
    ...DATE_PARTS,
    ...CLOCK_PARTS,
    ['long Ticks', 'Ten-millionths of a second since the start of the year 1.', (ticks) => ticks],
    ['TimeSpan TimeOfDay', 'How long after midnight it is.', (ticks) => ticks % TICKS_PER_DAY],
  ];
  return parts.map(([signature, doc, get]) => property(signature, doc, ({ ticks }: { ticks: bigint }) => get(ticks)));
}
