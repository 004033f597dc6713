import { failOutOfRange } from '../../runtime/failures.js';
import { isInCalendar } from './calendar.js';
import { DateTime } from './date-time.js';
import type { Moment } from './format-date.js';
import { offsetAtLocal, offsetAtUtc, offsetTicks } from './local-zone.js';
import { DateTimeStyles, todayFor } from './parse-date-time.js';
import { ticksOfWritten, type WrittenTime } from './written-time.js';

const exists = (ticks: bigint, offset: number): boolean =>
  isInCalendar(ticks) && isInCalendar(ticks - offsetTicks(offset));

/** What a calendar and a clock show, and by how many minutes they are ahead of UTC. */
export class DateTimeOffset implements Moment {
  static readonly MIN = new DateTimeOffset(0n, 0);

  /** So that formats show its offset. */
  readonly kind = 'Local';

  constructor(
    readonly ticks: bigint,
    readonly offset: number,
  ) {}

  static checked(ticks: bigint, offset: number): DateTimeOffset {
    if (exists(ticks, offset)) return new DateTimeOffset(ticks, offset);
    const message = 'The UTC time represented when the offset is applied must be between year 0 and 10,000.';
    return failOutOfRange('offset', message);
  }

  static from(time: DateTime): DateTimeOffset {
    return DateTimeOffset.checked(time.ticks, time.offset);
  }

  get utcTicks(): bigint {
    return this.ticks - offsetTicks(this.offset);
  }

  get utc(): DateTime {
    return new DateTime(this.utcTicks, 'Utc');
  }

  withTicks(ticks: bigint): DateTimeOffset {
    return DateTimeOffset.checked(ticks, this.offset);
  }

  toOffset(offset: number): DateTimeOffset {
    return DateTimeOffset.checked(this.utcTicks + offsetTicks(offset), offset);
  }

  toLocal(): DateTimeOffset {
    const offset = offsetAtUtc(this.utcTicks);
    return isInCalendar(this.utcTicks + offsetTicks(offset)) ? this.toOffset(offset) : this;
  }
}

/** A time without a zone is local unless the styles say otherwise. */
export function toDateTimeOffset(written: WrittenTime | undefined, styles: number): DateTimeOffset | undefined {
  const ticks = written && ticksOfWritten(written, () => todayFor(written, styles));
  if (!written || ticks === undefined) return undefined;
  const offset = written.offset ?? (styles & DateTimeStyles.AssumeUniversal ? 0 : offsetAtLocal(ticks));
  if (!exists(ticks, offset)) return undefined;
  const time = new DateTimeOffset(ticks, offset);
  return styles & DateTimeStyles.AdjustToUniversal ? time.toOffset(0) : time;
}
