// A `TimeSpan` is held as its ticks, in a bigint.
import { fail } from '../../runtime/failures.js';
import { fitsIn, INTEGER_RANGES } from '../../runtime/numeric-kinds.js';
import {
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MICROSECOND,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
} from './calendar.js';

export const [MIN_SPAN, MAX_SPAN] = INTEGER_RANGES.long;

/** Longest first. `wholeType` is what .NET counts whole ones in. */
export const UNITS = [
  { name: 'Days', ticks: TICKS_PER_DAY, wholeType: 'int' },
  { name: 'Hours', ticks: TICKS_PER_HOUR, wholeType: 'int' },
  { name: 'Minutes', ticks: TICKS_PER_MINUTE, wholeType: 'long' },
  { name: 'Seconds', ticks: TICKS_PER_SECOND, wholeType: 'long' },
  { name: 'Milliseconds', ticks: TICKS_PER_MILLISECOND, wholeType: 'long' },
  { name: 'Microseconds', ticks: TICKS_PER_MICROSECOND, wholeType: 'long' },
] as const;

const TOO_LONG = 'TimeSpan overflowed because the duration is too long.';

export function checkedSpan(ticks: bigint): bigint {
  return fitsIn('long', ticks) ? ticks : fail('OverflowException', TOO_LONG);
}

/** Drops a fraction of a tick. */
export function spanOfRealTicks(ticks: number): bigint {
  if (!(Math.abs(ticks) <= Number(MAX_SPAN))) fail('OverflowException', TOO_LONG);
  return ticks === Number(MAX_SPAN) ? MAX_SPAN : BigInt(Math.trunc(ticks));
}

/** Adds up whole amounts of one unit after another, starting from `UNITS[firstUnit]`. */
export function spanOfAmounts(firstUnit: number, amounts: readonly (number | bigint)[]): bigint {
  const ticks = amounts.reduce<bigint>(
    (sum, amount, index) => sum + BigInt(amount) * UNITS[firstUnit + index].ticks,
    0n,
  );
  return fitsIn('long', ticks) ? ticks : fail('ArgumentOutOfRangeException', TOO_LONG);
}
