// A `TimeOnly` is held as its ticks since midnight, in a bigint.
import { failOutOfRange } from '../../runtime/failures.js';
import type { Ref } from '../../runtime/value.js';
import { FormattableType } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineStruct } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { compareBigints, orderingMembers } from '../numbers/order-members.js';
import { dateOf, TICKS_PER_DAY, TICKS_PER_HOUR, TICKS_PER_MINUTE } from './calendar.js';
import { parsingMembers } from './date-time-parsing.js';
import { fromParts } from './date-time-type.js';
import type { DateTime } from './date-time.js';
import { clockPartMembers } from './part-members.js';
import { PartialFormat } from './partial-format.js';
import { cultureToString, toStringMembers } from './shared-members.js';
import { spanOfRealTicks } from './time-span.js';
import { hasDate, ticksOfWritten, type WrittenTime } from './written-time.js';

const FORMAT = new PartialFormat({
  typeName: 'TimeOnly',
  defaultFormat: 't',
  sharedLetters: 'tT',
  roundTrip: 'HH:mm:ss.fffffff',
  rfc1123: 'HH:mm:ss',
  missingParts: 'dMy/z',
});

const wrapped = (ticks: bigint): bigint => ((ticks % TICKS_PER_DAY) + TICKS_PER_DAY) % TICKS_PER_DAY;

function checked(ticks: bigint): bigint {
  if (ticks === wrapped(ticks)) return ticks;
  return failOutOfRange('ticks', 'Ticks must be between 0 and TimeOnly.MaxValue.Ticks.');
}

function resolve(written: WrittenTime): bigint | undefined {
  return hasDate(written) || written.offset !== undefined ? undefined : ticksOfWritten(written, () => dateOf(0n));
}

function adders(start: string, spanOf: (amount: never) => bigint): MemberDeclaration[] {
  return [
    method(
      `TimeOnly ${start})`,
      'The time that much later. It goes round at midnight.',
      (time: bigint, amount: never) => wrapped(time + spanOf(amount)),
    ),
    method(
      `TimeOnly ${start}, out int wrappedDays)`,
      'The same, and how many midnights it passes.',
      (time: bigint, amount: never, days: Ref) => {
        const later = time + spanOf(amount);
        days.value = Number((later - wrapped(later)) / TICKS_PER_DAY);
        return wrapped(later);
      },
    ),
  ];
}

function ownMembers(): MemberDeclaration[] {
  return [
    construct(
      '(int hour, int minute, int second = 0, int millisecond = 0, int microsecond = 0)',
      'This time of day. Hours go from 0 to 23.',
      (hour: number, minute: number, second: number, millisecond: number, microsecond: number) =>
        fromParts(1, 1, 1, hour, minute, second, millisecond, microsecond).ticks,
    ),
    construct('(long ticks)', 'The time that has these `Ticks`.', checked),
    property('static TimeOnly MinValue', 'Midnight, which is also the default.', () => 0n),
    property('static TimeOnly MaxValue', 'The last moment before midnight.', () => TICKS_PER_DAY - 1n),
    method('static TimeOnly FromDateTime(DateTime dateTime)', 'The time of day of a `DateTime`.', (time: DateTime) =>
      wrapped(time.ticks),
    ),
    method('static TimeOnly FromTimeSpan(TimeSpan timeSpan)', 'The time this long after midnight.', checked),
    property('long Ticks', 'Ten-millionths of a second since midnight.', (time: bigint) => time),
    method('TimeSpan ToTimeSpan()', 'How long after midnight it is.', (time: bigint) => time),
    ...adders('Add(TimeSpan value', (span: bigint) => span),
    ...adders('AddHours(double value', (hours: number) => spanOfRealTicks(hours * Number(TICKS_PER_HOUR))),
    ...adders('AddMinutes(double value', (minutes: number) => spanOfRealTicks(minutes * Number(TICKS_PER_MINUTE))),
    method(
      'bool IsBetween(TimeOnly start, TimeOnly end)',
      'Whether it is from `start` up to just before `end`, which may be past midnight.',
      (time: bigint, start: bigint, end: bigint) => wrapped(time - start) < wrapped(end - start),
    ),
    method(
      'static TimeSpan operator -(TimeOnly t1, TimeOnly t2)',
      'How long it takes from the second to the first, past midnight if need be.',
      (a: bigint, b: bigint) => wrapped(a - b),
    ),
    method('string ToShortTimeString()', 'The time, like `18:30`.', (time: bigint) => FORMAT.write(time, 't')),
    method('string ToLongTimeString()', 'The time, like `18:30:00`.', (time: bigint) => FORMAT.write(time, 'T')),
  ];
}

export const TimeOnlyType: Type = defineStruct('TimeOnly', {
  doc: 'A time of day without a date.',
  namespace: 'System',
  supertypes: () => [FormattableType],
  traits: () => ({ defaultValue: 0n, format: FORMAT.write, compare: compareBigints }),
  members: () => [
    ...ownMembers(),
    ...clockPartMembers(),
    ...orderingMembers(TimeOnlyType, 'earlier', 'later'),
    ...toStringMembers(TimeOnlyType, 'The time as text, in a format like `"HH:mm"`.'),
    cultureToString(TimeOnlyType, '18:30'),
    ...parsingMembers({
      type: TimeOnlyType,
      what: 'a time of day',
      example: '18:30',
      resolve,
      expandFormat: FORMAT.expand,
    }),
  ],
});
