import { dateOf, TICKS_PER_DAY, ticksOfDate } from '../time/calendar.js';
import { DateTime, type Kind, withinCalendar } from '../time/date-time.js';
import { offsetAtLocal, type OffsetRule, offsetsFitting, offsetTicks } from '../time/local-zone.js';

const TICKS_PER_MONTH = 30n * TICKS_PER_DAY;
/** Daylight saving never lasts this many months. A change that does is one of the zone's standard time. */
const LONGEST_SUMMER = 12;

export interface ZoneNames {
  readonly display: string;
  readonly standard: string;
  readonly daylight: string;
}

export interface ZoneFacts {
  readonly id: string;
  readonly idKind: 'iana' | 'windows' | 'custom';
  readonly offsetAt: OffsetRule;
  readonly namesOf: (zone: Zone) => ZoneNames;
  /** That of the times that are converted into it. */
  readonly kind?: Kind;
}

/** A `TimeZoneInfo`. An offset is the minutes by which its clocks are ahead of UTC. */
export class Zone {
  readonly id: string;
  readonly idKind: ZoneFacts['idKind'];
  readonly offsetAt: OffsetRule;
  readonly kind: Kind;
  readonly #namesOf: ZoneFacts['namesOf'];

  constructor({ id, idKind, offsetAt, namesOf, kind = 'Unspecified' }: ZoneFacts) {
    this.id = id;
    this.idKind = idKind;
    this.offsetAt = offsetAt;
    this.kind = kind;
    this.#namesOf = namesOf;
  }

  get names(): ZoneNames {
    return this.#namesOf(this);
  }

  /** Midwinter in one half of the world, and midsummer in the other, of the year that it is now. */
  get seasons(): { winter: bigint; summer: bigint } {
    const { year } = dateOf(DateTime.utcNow().ticks);
    const [january, july] = [1, 7].map((month) => ticksOfDate({ year, month, day: 15 }) as bigint);
    return this.offsetAt(january) <= this.offsetAt(july)
      ? { winter: january, summer: july }
      : { winter: july, summer: january };
  }

  get baseOffset(): number {
    return this.offsetAt(this.seasons.winter);
  }

  get hasDaylightSaving(): boolean {
    return this.offsetAt(this.seasons.summer) !== this.baseOffset;
  }

  /** `Intl` does not say, so it is a time when the clocks have been put forward, and will be put back. */
  isDaylightAt(utcTicks: bigint): boolean {
    const offset = this.offsetAt(utcTicks);
    const isLowerTowards = (step: bigint): boolean => {
      for (let months = 1n; months < LONGEST_SUMMER; months++) {
        if (this.offsetAt(utcTicks + months * step) < offset) return true;
      }
      return false;
    };
    return isLowerTowards(-TICKS_PER_MONTH) && isLowerTowards(TICKS_PER_MONTH);
  }

  /** None for a clock reading that is skipped, and two, lowest first, for one that comes twice. */
  offsetsOfReading(ticks: bigint): number[] {
    return offsetsFitting(ticks, this.offsetAt);
  }

  /** An unspecified time is a reading of this zone's clocks. */
  utcTicksOf(time: DateTime): bigint {
    if (time.kind !== 'Unspecified') return time.toUniversal().ticks;
    return time.ticks - offsetTicks(offsetAtLocal(time.ticks, false, this.offsetAt));
  }

  readingAt(utcTicks: bigint): DateTime {
    if (this.kind === 'Local') return new DateTime(withinCalendar(utcTicks), 'Utc').toLocal();
    return new DateTime(withinCalendar(utcTicks + offsetTicks(this.offsetAt(utcTicks))), this.kind);
  }

  /** What this zone's clocks show at a time. */
  readingOf(time: DateTime): bigint {
    return time.kind === 'Unspecified' || time.kind === this.kind
      ? time.ticks
      : this.readingAt(this.utcTicksOf(time)).ticks;
  }
}
