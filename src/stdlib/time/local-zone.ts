// The computer's time zone. An offset is the minutes by which its clocks are ahead of UTC.
import { TICKS_PER_DAY, TICKS_PER_MINUTE, toUnixMilliseconds } from './calendar.js';

export const offsetTicks = (offset: number): bigint => BigInt(offset) * TICKS_PER_MINUTE;

export function offsetAtUtc(utcTicks: bigint): number {
  return 0 - Math.round(new Date(toUnixMilliseconds(utcTicks)).getTimezoneOffset());
}

/** A zone's offset at a time in UTC. */
export type OffsetRule = (utcTicks: bigint) => number;

function offsetsNear(localTicks: bigint, offsetAt: OffsetRule): number[] {
  const [before, after] = [offsetAt(localTicks - TICKS_PER_DAY), offsetAt(localTicks + TICKS_PER_DAY)];
  return before === after ? [before] : [Math.min(before, after), Math.max(before, after)];
}

/** Lowest first. When the clocks change, a reading is skipped and has none, or comes twice and has two. */
export function offsetsFitting(localTicks: bigint, offsetAt: OffsetRule): number[] {
  return offsetsNear(localTicks, offsetAt).filter((offset) => offsetAt(localTicks - offsetTicks(offset)) === offset);
}

/**
 * Like .NET, this takes a reading that is skipped or comes twice as standard time, unless `prefersDaylight` says that
 * it is the first of the two.
 */
export function offsetAtLocal(localTicks: bigint, prefersDaylight = false, offsetAt = offsetAtUtc): number {
  const [standard, daylight] = offsetsNear(localTicks, offsetAt);
  if (daylight === undefined) return standard;
  return offsetsFitting(localTicks, offsetAt).at(prefersDaylight ? -1 : 0) ?? standard;
}
