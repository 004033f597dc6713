import { meter } from '../../runtime/meter.js';
import { fromUnixMilliseconds, MAX_TICKS } from './calendar.js';
import { offsetAtLocal, offsetAtUtc, offsetTicks } from './local-zone.js';

/** In the order of .NET's `DateTimeKind`. */
export const KINDS = ['Unspecified', 'Utc', 'Local'] as const;

export type Kind = (typeof KINDS)[number];

export const withinCalendar = (ticks: bigint): bigint => (ticks < 0n ? 0n : ticks > MAX_TICKS ? MAX_TICKS : ticks);

/** What a calendar and a clock show, and whose clock it is. */
export class DateTime {
  static readonly MIN = new DateTime(0n, 'Unspecified');

  constructor(
    readonly ticks: bigint,
    readonly kind: Kind,
    /** Whether a local time is the first of two that read alike, on the night when the clocks go back. */
    readonly isFirstPass = false,
  ) {}

  static fromUnixMilliseconds(milliseconds: number): DateTime {
    return new DateTime(fromUnixMilliseconds(milliseconds), 'Utc');
  }

  static utcNow(): DateTime {
    return DateTime.fromUnixMilliseconds(meter.environment.now());
  }

  /** Minutes ahead of UTC. An unspecified time counts as local. */
  get offset(): number {
    return this.kind === 'Utc' ? 0 : offsetAtLocal(this.ticks, this.isFirstPass);
  }

  withTicks(ticks: bigint): DateTime {
    return new DateTime(ticks, this.kind, this.isFirstPass);
  }

  toUniversal(): DateTime {
    return new DateTime(withinCalendar(this.ticks - offsetTicks(this.offset)), 'Utc');
  }

  /** An unspecified time counts as UTC. */
  toLocal(): DateTime {
    if (this.kind === 'Local') return this;
    const offset = offsetAtUtc(this.ticks);
    const ticks = withinCalendar(this.ticks + offsetTicks(offset));
    return new DateTime(ticks, 'Local', offset !== offsetAtLocal(ticks));
  }
}
