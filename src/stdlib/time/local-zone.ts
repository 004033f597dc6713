// The computer's time zone. An offset is the minutes by which its clocks are ahead of UTC.
import { TICKS_PER_DAY, TICKS_PER_MINUTE, toUnixMilliseconds } from './calendar.js';

export const offsetTicks = (offset: number): bigint => BigInt(offset) * TICKS_PER_MINUTE;

export function offsetAtUtc(utcTicks: bigint): number {
  return 0 - Math.round(new Date(toUnixMilliseconds(utcTicks)).getTimezoneOffset());
}

/**
 * When the clocks change, an hour is skipped or comes twice. Like .NET, this takes such a time as standard time,
 * unless `prefersDaylight` says that it is the first of the two.
 */
export function offsetAtLocal(localTicks: bigint, prefersDaylight = false): number {
  const nearby = [offsetAtUtc(localTicks - TICKS_PER_DAY), offsetAtUtc(localTicks + TICKS_PER_DAY)];
  const standard = Math.min(...nearby);
  const daylight = Math.max(...nearby);
  const fits = (offset: number): boolean => offsetAtUtc(localTicks - offsetTicks(offset)) === offset;
  return standard !== daylight && fits(daylight) && (prefersDaylight || !fits(standard)) ? daylight : standard;
}
