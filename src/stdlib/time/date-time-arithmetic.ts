import { failOutOfRange } from '../../runtime/failures.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import type { Type } from '../../types/type.js';
import { addMonths, isInCalendar, MAX_TICKS, MAX_YEAR } from './calendar.js';
import { UNITS } from './time-span.js';

/** A `DateTime` or a `DateTimeOffset`. */
export interface Movable {
  readonly ticks: bigint;
  withTicks(ticks: bigint): Movable;
}

const MOST_YEARS = MAX_YEAR + 1;

function moveTo(time: Movable, ticks: bigint | undefined, parameterName: string): Movable {
  if (ticks !== undefined && isInCalendar(ticks)) return time.withTicks(ticks);
  return failOutOfRange(parameterName, 'The added or subtracted value results in an un-representable DateTime.');
}

function add(time: Movable, ticks: bigint): Movable {
  return moveTo(time, time.ticks + ticks, 'value');
}

/** The whole units are counted apart, so that a large amount loses no ticks. */
function addUnits(time: Movable, amount: number, unit: bigint): Movable {
  if (Number.isNaN(amount)) return time;
  if (Math.abs(amount) > MAX_TICKS / unit) failOutOfRange('value', 'Value to add was out of range.');
  return add(time, BigInt(Math.trunc(amount)) * unit + BigInt(Math.trunc((amount % 1) * Number(unit))));
}

export function addWholeMonths(time: Movable, months: number): Movable {
  if (Math.abs(months) > 12 * MOST_YEARS)
    failOutOfRange('months', `Months value must be between +/-${12 * MOST_YEARS}.`);
  return moveTo(time, addMonths(time.ticks, months), 'months');
}

export function addYears(time: Movable, years: number): Movable {
  if (Math.abs(years) > MOST_YEARS) failOutOfRange('value', `Years value must be between +/-${MOST_YEARS}.`);
  return moveTo(time, addMonths(time.ticks, 12 * years), 'value');
}

export function arithmeticMembers(
  type: Type,
  betweenDoc: string,
  between: (a: never, b: never) => bigint,
): MemberDeclaration[] {
  const laterDoc = 'The time that much later.';
  const earlierDoc = 'The time that much earlier.';
  const addDoc = (units: string): string => `The time this many ${units.toLowerCase()} later, or earlier if negative.`;
  return [
    method(`${type} AddYears(int value)`, addDoc('years'), addYears),
    method(`${type} AddMonths(int months)`, `${addDoc('months')} It stops at a shorter month's end.`, addWholeMonths),
    ...UNITS.map(({ name, ticks }) => {
      return method(`${type} Add${name}(double value)`, addDoc(name), (time: Movable, amount: number) =>
        addUnits(time, amount, ticks),
      );
    }),
    method(`${type} AddTicks(long value)`, addDoc('ticks'), add),
    method(`${type} Add(TimeSpan value)`, laterDoc, add),
    method(`${type} Subtract(TimeSpan value)`, earlierDoc, (time: Movable, span: bigint) => add(time, -span)),
    method(`TimeSpan Subtract(${type} value)`, betweenDoc, between),
    method(`static ${type} operator +(${type} d, TimeSpan t)`, laterDoc, (time: Movable, span: bigint) =>
      moveTo(time, time.ticks + span, 't'),
    ),
    method(`static ${type} operator -(${type} d, TimeSpan t)`, earlierDoc, (time: Movable, span: bigint) =>
      moveTo(time, time.ticks - span, 't'),
    ),
    method(`static TimeSpan operator -(${type} d1, ${type} d2)`, betweenDoc, between),
  ];
}
