import { magnitude, roundHalfToEven } from '../../runtime/decimal-rounding.js';
import { fail, failArgument } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import { FormattableType } from '../../types/core-types.js';
import { constant, construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineStruct } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { negationOverflow } from '../numbers/magnitude-members.js';
import { compareBigints, orderingMembers } from '../numbers/order-members.js';
import { TICKS_PER_MILLISECOND } from './calendar.js';
import { nanosecondOf, NANOSECONDS_PER_TICK } from './part-members.js';
import { toStringMembers } from './shared-members.js';
import { spanParsingMembers } from './time-span-parsing.js';
import { formatSpan } from './time-span-text.js';
import { checkedSpan, MAX_SPAN, MIN_SPAN, spanOfAmounts, spanOfRealTicks, UNITS } from './time-span.js';

const NOT_A_NUMBER = 'TimeSpan does not accept floating point Not-a-Number values.';

const itself = (ticks: bigint): bigint => ticks;
const add = (a: bigint, b: bigint): bigint => checkedSpan(a + b);
const subtract = (a: bigint, b: bigint): bigint => checkedSpan(a - b);
const negate = (span: bigint): bigint => (span === MIN_SPAN ? negationOverflow() : -span);
const ratio = (a: bigint, b: bigint): number => Number(a) / Number(b);

function total(span: bigint, unit: bigint): number {
  if (unit !== TICKS_PER_MILLISECOND) return ratio(span, unit);
  // .NET keeps milliseconds to those that can be turned back into a TimeSpan.
  const most = Number(MAX_SPAN / unit);
  return Math.min(Math.max(ratio(span, unit), -most), most);
}

function multiply(span: bigint, factor: number): bigint {
  if (Number.isNaN(factor)) failArgument('ArgumentException', 'factor', NOT_A_NUMBER);
  return spanOfRealTicks(roundHalfToEven(Number(span) * factor));
}

function divide(span: bigint, divisor: number): bigint {
  if (Number.isNaN(divisor)) failArgument('ArgumentException', 'divisor', NOT_A_NUMBER);
  return spanOfRealTicks(roundHalfToEven(Number(span) / divisor));
}

function unitMembers({ name, ticks }: (typeof UNITS)[number], position: number): MemberDeclaration[] {
  const units = name.toLowerCase();
  const longer = UNITS[position - 1];
  const wholeParameters = UNITS.slice(position).map(
    (unit, index) => `${unit.wholeType} ${unit.name.toLowerCase()}${index > 0 ? ' = 0' : ''}`,
  );
  const fromWhole = (...amounts: (number | bigint)[]): bigint => spanOfAmounts(position, amounts);
  const members = [
    constant(`long TicksPer${name.slice(0, -1)}`, `How many ticks make one ${units.slice(0, -1)}.`, ticks),
    ...UNITS.slice(0, position).map((whole) => {
      const [type, count] = [name === 'Hours' ? 'int' : 'long', whole.ticks / ticks];
      const one = whole.name.slice(0, -1);
      return constant(
        `${type} ${name}Per${one}`,
        `How many ${units} make one ${one.toLowerCase()}.`,
        type === 'int' ? Number(count) : count,
      );
    }),
    property(
      `int ${name}`,
      longer
        ? `Only the ${units} left over after whole ${longer.name.toLowerCase()}. \`Total${name}\` counts them all.`
        : 'The whole days.',
      (span: bigint) => Number((longer ? span % longer.ticks : span) / ticks),
    ),
    property(`double Total${name}`, `The whole length in ${units}, with a fraction.`, (span: bigint) =>
      total(span, ticks),
    ),
    method(`static TimeSpan From${name}(double value)`, `This many ${units}.`, (amount: number) => {
      return Number.isNaN(amount) ? fail('ArgumentException', NOT_A_NUMBER) : spanOfRealTicks(amount * Number(ticks));
    }),
    method(`static TimeSpan From${name}(${wholeParameters[0]})`, `This many ${units}.`, fromWhole),
  ];
  if (wholeParameters.length === 1) return members;
  return [
    ...members,
    method(`static TimeSpan From${name}(${wholeParameters.join(', ')})`, 'The sum of these parts.', fromWhole),
  ];
}

function creationMembers(): MemberDeclaration[] {
  const clock = 'int hours, int minutes, int seconds';
  const sumDoc = 'The sum of these parts.';
  const ticksDoc = 'This many ten-millionths of a second.';
  const fromDays = (...amounts: number[]): bigint => spanOfAmounts(0, amounts);
  return [
    construct(`(${clock})`, sumDoc, (...amounts: number[]) => fromDays(0, ...amounts)),
    construct(`(int days, ${clock})`, sumDoc, fromDays),
    construct(`(int days, ${clock}, int milliseconds)`, sumDoc, fromDays),
    construct(`(int days, ${clock}, int milliseconds, int microseconds)`, sumDoc, fromDays),
    construct('(long ticks)', ticksDoc, itself),
    method('static TimeSpan FromTicks(long value)', ticksDoc, itself),
    property('static TimeSpan Zero', 'No time at all.', () => 0n),
    property('static TimeSpan MinValue', 'The lowest value, about 29,000 years below zero.', () => MIN_SPAN),
    property('static TimeSpan MaxValue', 'The highest value, about 29,000 years.', () => MAX_SPAN),
  ];
}

function arithmeticMembers(): MemberDeclaration[] {
  const operation = (
    name: string,
    symbol: string,
    result: string,
    operand: string,
    doc: string,
    run: (span: bigint, operand: never) => Value,
  ): MemberDeclaration[] => [
    method(`${result} ${name}(${operand})`, doc, run),
    method(
      `static ${result} operator ${symbol}(${['TimeSpan timeSpan', operand].filter(Boolean).join(', ')})`,
      doc,
      run,
    ),
  ];
  const timesDoc = 'That many times as long.';
  return [
    ...operation('Add', '+', 'TimeSpan', 'TimeSpan ts', 'Both lengths together.', add),
    ...operation('Subtract', '-', 'TimeSpan', 'TimeSpan ts', 'One length less the other.', subtract),
    ...operation('Multiply', '*', 'TimeSpan', 'double factor', timesDoc, multiply),
    ...operation('Divide', '/', 'TimeSpan', 'double divisor', 'One of that many equal parts.', divide),
    ...operation('Divide', '/', 'double', 'TimeSpan ts', 'How many times the other fits in it.', ratio),
    ...operation('Negate', '-', 'TimeSpan', '', 'The same length with the other sign.', negate),
    method('static TimeSpan operator *(double factor, TimeSpan timeSpan)', timesDoc, (factor: number, span: bigint) =>
      multiply(span, factor),
    ),
    method('static TimeSpan operator +(TimeSpan t)', 'The same length.', itself),
    method('TimeSpan Duration()', 'The length without its minus sign.', (span: bigint) => checkedSpan(magnitude(span))),
  ];
}

export const TimeSpanType: Type = defineStruct('TimeSpan', {
  doc: 'A length of time.',
  namespace: 'System',
  supertypes: () => [FormattableType],
  traits: () => ({ defaultValue: 0n, format: formatSpan, compare: compareBigints }),
  members: () => [
    ...creationMembers(),
    property('long Ticks', 'The whole length in ten-millionths of a second.', itself),
    ...UNITS.flatMap(unitMembers),
    constant('long NanosecondsPerTick', 'How many nanoseconds make one tick.', NANOSECONDS_PER_TICK),
    property('int Nanoseconds', 'Only the nanoseconds left over after whole microseconds.', nanosecondOf),
    property(
      'double TotalNanoseconds',
      'The whole length in nanoseconds.',
      (span: bigint) => Number(span) * Number(NANOSECONDS_PER_TICK),
    ),
    ...arithmeticMembers(),
    ...orderingMembers(TimeSpanType, 'shorter', 'longer'),
    ...toStringMembers(TimeSpanType, 'The length as text, in a format like `@"h\\:mm\\:ss"`.'),
    ...spanParsingMembers(),
  ],
});
