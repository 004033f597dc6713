import { failArgument } from '../../runtime/failures.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { addMonths, isInCalendar, MAX_TICKS, MAX_YEAR } from './calendar.js';
import type { DateTime } from './date-time.js';
import { UNITS } from './time-span.js';

const MOST_YEARS = MAX_YEAR + 1;

function outOfRange(parameterName: string, message: string): never {
  return failArgument('ArgumentOutOfRangeException', parameterName, message);
}

function moveTo(time: DateTime, ticks: bigint | undefined, parameterName: string): DateTime {
  if (ticks !== undefined && isInCalendar(ticks)) return time.withTicks(ticks);
  return outOfRange(parameterName, 'The added or subtracted value results in an un-representable DateTime.');
}

function add(time: DateTime, ticks: bigint): DateTime {
  return moveTo(time, time.ticks + ticks, 'value');
}

/** The whole units are counted apart, so that a large amount loses no ticks. */
function addUnits(time: DateTime, amount: number, unit: bigint): DateTime {
  if (Number.isNaN(amount)) return time;
  if (Math.abs(amount) > MAX_TICKS / unit) outOfRange('value', 'Value to add was out of range.');
  return add(time, BigInt(Math.trunc(amount)) * unit + BigInt(Math.trunc((amount % 1) * Number(unit))));
}

function addWholeMonths(time: DateTime, months: number): DateTime {
  if (Math.abs(months) > 12 * MOST_YEARS) outOfRange('months', `Months value must be between +/-${12 * MOST_YEARS}.`);
  return moveTo(time, addMonths(time.ticks, months), 'months');
}

function addYears(time: DateTime, years: number): DateTime {
  if (Math.abs(years) > MOST_YEARS) outOfRange('value', `Years value must be between +/-${MOST_YEARS}.`);
  return moveTo(time, addMonths(time.ticks, 12 * years), 'value');
}

export function arithmeticMembers(): MemberDeclaration[] {
  const laterDoc = 'The time that much later.';
  const earlierDoc = 'The time that much earlier.';
  const betweenDoc = 'How long after the other it is. Both should be local, or both UTC.';
  const between = (a: DateTime, b: DateTime): bigint => a.ticks - b.ticks;
  const addDoc = (units: string): string => `The time this many ${units.toLowerCase()} later, or earlier if negative.`;
  return [
    method('DateTime AddYears(int value)', addDoc('years'), addYears),
    method('DateTime AddMonths(int months)', `${addDoc('months')} It stops at a shorter month's end.`, addWholeMonths),
    ...UNITS.map(({ name, ticks }) => {
      return method(`DateTime Add${name}(double value)`, addDoc(name), (time: DateTime, amount: number) =>
        addUnits(time, amount, ticks),
      );
    }),
    method('DateTime AddTicks(long value)', addDoc('ticks'), add),
    method('DateTime Add(TimeSpan value)', laterDoc, add),
    method('DateTime Subtract(TimeSpan value)', earlierDoc, (time: DateTime, span: bigint) => add(time, -span)),
    method('TimeSpan Subtract(DateTime value)', betweenDoc, between),
    method('static DateTime operator +(DateTime d, TimeSpan t)', laterDoc, (time: DateTime, span: bigint) =>
      moveTo(time, time.ticks + span, 't'),
    ),
    method('static DateTime operator -(DateTime d, TimeSpan t)', earlierDoc, (time: DateTime, span: bigint) =>
      moveTo(time, time.ticks - span, 't'),
    ),
    method('static TimeSpan operator -(DateTime d1, DateTime d2)', betweenDoc, between),
  ];
}
