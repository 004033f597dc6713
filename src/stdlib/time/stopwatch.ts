// Lengths of time by the run's clock, which is a virtual one in tests and simulations.
import { meter } from '../../runtime/meter.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { TICKS_PER_MICROSECOND, TICKS_PER_MILLISECOND, TICKS_PER_SECOND } from './calendar.js';
import { formatSpan } from './time-span-text.js';
import { checkedSpan } from './time-span.js';

/** Scripts take 0 for a time long ago, as it is on a computer that has been on for a while. */
const TICK_COUNT_AT_FIRST = 3_600_000;

const timestamp = (): bigint => BigInt(Math.round(meter.environment.now() * 1000)) * TICKS_PER_MICROSECOND;

class Stopwatch {
  #before = 0n;
  #startedAt: bigint | undefined;

  get isRunning(): boolean {
    return this.#startedAt !== undefined;
  }

  get elapsed(): bigint {
    const since = this.#startedAt === undefined ? 0n : timestamp() - this.#startedAt;
    // The computer's clock can be put back.
    return this.#before + (since > 0n ? since : 0n);
  }

  start(): this {
    this.#startedAt ??= timestamp();
    return this;
  }

  stop(): void {
    this.#before = this.elapsed;
    this.#startedAt = undefined;
  }

  reset(): this {
    this.#before = 0n;
    this.#startedAt = undefined;
    return this;
  }
}

export const StopwatchType = defineClass('Stopwatch', {
  doc: 'Measures how long something takes, to the millisecond.',
  namespace: 'System.Diagnostics',
  instanceOf: Stopwatch,
  traits: () => ({ format: ({ elapsed }: Stopwatch) => formatSpan(elapsed, '') }),
  members: () => [
    construct('()', 'One that stands at zero.', () => new Stopwatch()),
    method('static Stopwatch StartNew()', 'One that is running.', () => new Stopwatch().start()),
    method('void Start()', 'Goes on from where it stands.', (watch: Stopwatch) => void watch.start()),
    method('void Stop()', 'Stops it, and keeps its time.', (watch: Stopwatch) => watch.stop()),
    method('void Reset()', 'Stops it at zero.', (watch: Stopwatch) => void watch.reset()),
    method('void Restart()', 'Starts it from zero.', (watch: Stopwatch) => void watch.reset().start()),
    property('bool IsRunning', 'Whether it is running.', ({ isRunning }: Stopwatch) => isRunning),
    property('TimeSpan Elapsed', 'How long it has run.', ({ elapsed }: Stopwatch) => elapsed),
    property(
      'long ElapsedMilliseconds',
      'The same in whole milliseconds.',
      ({ elapsed }: Stopwatch) => elapsed / TICKS_PER_MILLISECOND,
    ),
    property('long ElapsedTicks', 'The same in ticks.', ({ elapsed }: Stopwatch) => elapsed),
    property('static long Frequency', 'The ticks in a second.', () => TICKS_PER_SECOND),
    property('static bool IsHighResolution', 'Always false.', () => false),
    method('static long GetTimestamp()', 'The time now in ticks, for `GetElapsedTime`.', timestamp),
    method('static TimeSpan GetElapsedTime(long startingTimestamp)', 'How long ago it was.', (start: bigint) =>
      checkedSpan(timestamp() - start),
    ),
    method(
      'static TimeSpan GetElapsedTime(long startingTimestamp, long endingTimestamp)',
      'The time between the two.',
      (start: bigint, end: bigint) => checkedSpan(end - start),
    ),
  ],
});

export function tickCountMembers(): MemberDeclaration[] {
  let origin: number | undefined;
  const count = (): number => {
    const now = Math.floor(meter.environment.now());
    if (origin === undefined || origin > now) origin = now - TICK_COUNT_AT_FIRST;
    return now - origin;
  };
  return [
    property(
      'static long TickCount64',
      'Milliseconds since some moment. Subtract two to measure time; do not store it.',
      () => BigInt(count()),
    ),
    property('static int TickCount', 'The same as an `int`, which turns negative after 24 days.', () => count() | 0),
  ];
}
