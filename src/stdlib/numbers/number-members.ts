// The members of the numeric types themselves, like `int.Parse` and `double.IsNaN`.
import { Decimal } from '../../runtime/decimal.js';
import {
  INTEGER_RANGES,
  type IntegerKind,
  isIntegerKind,
  isWide,
  type NumericKind,
  type RealKind,
} from '../../runtime/numeric-kinds.js';
import type { Value } from '../../runtime/value.js';
import { equalityOf } from '../../types/behavior.js';
import { NUMERIC_TYPES } from '../../types/core-types.js';
import { constant, type MemberDeclaration, method, property } from '../../types/declare.js';
import { clampMember, minMaxMembers, signMembers } from './magnitude-members.js';
import { numberFormatMembers, numberParseMembers } from './number-text-members.js';
import { parseNumber, tryParseNumber } from './parse-number.js';
import { roundingMembers } from './rounding.js';

const REAL_LIMITS = {
  double: { highest: Number.MAX_VALUE, tiniest: Number.MIN_VALUE },
  float: { highest: 2 ** 128 - 2 ** 104, tiniest: 2 ** -149 },
} as const;

function rangeMembers(kind: NumericKind, lowest: Value, highest: Value): MemberDeclaration[] {
  return [
    constant(`${kind} MinValue`, 'The lowest value that this type holds.', lowest),
    constant(`${kind} MaxValue`, 'The highest value that this type holds.', highest),
  ];
}

function instanceMembers(kind: NumericKind): MemberDeclaration[] {
  return [
    ...numberFormatMembers(NUMERIC_TYPES[kind]),
    method(
      `bool Equals(${kind} ${kind === 'decimal' ? 'value' : 'obj'})`,
      'Whether both are the same number.',
      equalityOf(NUMERIC_TYPES[kind]),
    ),
  ];
}

function integerMembers(kind: IntegerKind): MemberDeclaration[] {
  const [lowest, highest] = INTEGER_RANGES[kind].map((bound) => (isWide(kind) ? bound : Number(bound)));
  const isOdd = (value: number | bigint): boolean => (typeof value === 'bigint' ? value & 1n : value & 1) > 0;
  return [
    ...rangeMembers(kind, lowest, highest),
    method(`static bool IsEvenInteger(${kind} value)`, 'Whether it divides by 2.', (value: number) => !isOdd(value)),
    method(`static bool IsOddInteger(${kind} value)`, 'Whether it does not divide by 2.', isOdd),
  ];
}

function realMembers(kind: RealKind): MemberDeclaration[] {
  const { highest, tiniest } = REAL_LIMITS[kind];
  const test = (name: string, doc: string, holds: (value: number) => boolean): MemberDeclaration => {
    return method(`static bool ${name}(${kind} ${kind[0]})`, doc, holds);
  };
  return [
    ...rangeMembers(kind, -highest, highest),
    constant(`${kind} Epsilon`, 'The smallest value above 0.', tiniest),
    constant(
      `${kind} NaN`,
      'Not a number, as 0.0 / 0 gives. Test for it with `IsNaN`, since `==` never finds it.',
      NaN,
    ),
    constant(`${kind} PositiveInfinity`, 'Above every number, as 1.0 / 0 gives.', Infinity),
    constant(`${kind} NegativeInfinity`, 'Below every number, as -1.0 / 0 gives.', -Infinity),
    test('IsNaN', 'Whether it is not a number.', Number.isNaN),
    test('IsFinite', 'Whether it is neither infinite nor `NaN`.', Number.isFinite),
    test('IsInfinity', 'Whether it is either infinity.', (value) => Math.abs(value) === Infinity),
    test('IsPositiveInfinity', 'Whether it is `PositiveInfinity`.', (value) => value === Infinity),
    test('IsNegativeInfinity', 'Whether it is `NegativeInfinity`.', (value) => value === -Infinity),
    // .NET's `NaN` has its sign bit set.
    test('IsNegative', 'Whether it has a minus sign, as -0 does too.', (value) => !(value > 0 || Object.is(value, 0))),
    method(`static bool IsInteger(${kind} value)`, 'Whether it is a whole number.', Number.isInteger),
    ...roundingMembers(kind, { round: 'x' }),
  ];
}

function decimalMembers(): MemberDeclaration[] {
  const operation = (name: string, doc: string, run: (a: Decimal, b: Decimal) => Decimal): MemberDeclaration => {
    return method(`static decimal ${name}(decimal d1, decimal d2)`, doc, run);
  };
  return [
    ...rangeMembers('decimal', Decimal.MAX.negate(), Decimal.MAX),
    constant('decimal Zero', 'The number 0.', Decimal.ZERO),
    constant('decimal One', 'The number 1.', Decimal.ONE),
    constant('decimal MinusOne', 'The number -1.', Decimal.ONE.negate()),
    property('byte Scale', 'How many decimals it keeps: 2 for 1.50.', (value: Decimal) => value.scale),
    operation('Add', 'The same as `d1 + d2`.', (a, b) => a.add(b)),
    operation('Subtract', 'The same as `d1 - d2`.', (a, b) => a.subtract(b)),
    operation('Multiply', 'The same as `d1 * d2`.', (a, b) => a.multiply(b)),
    operation('Divide', 'The same as `d1 / d2`.', (a, b) => a.divide(b)),
    operation('Remainder', 'The same as `d1 % d2`.', (a, b) => a.remainder(b)),
    method('static decimal Negate(decimal d)', 'The same as `-d`.', (value: Decimal) => value.negate()),
    method(
      'static int Compare(decimal d1, decimal d2)',
      '-1 if the first is smaller, 1 if it is larger, else 0.',
      (a: Decimal, b: Decimal) => a.compare(b),
    ),
    method('static double ToDouble(decimal d)', 'The same as `(double)d`.', (value: Decimal) => value.toDouble()),
    ...roundingMembers('decimal', { round: 'd' }),
  ];
}

function ownMembers(kind: NumericKind): MemberDeclaration[] {
  if (kind === 'decimal') return decimalMembers();
  return isIntegerKind(kind) ? integerMembers(kind) : realMembers(kind);
}

export function numberMembers(kind: NumericKind): MemberDeclaration[] {
  return [
    ...ownMembers(kind),
    ...numberParseMembers(NUMERIC_TYPES[kind], {
      parse: (text, style, numbers) => parseNumber(kind, text, style, numbers),
      tryParse: (text, style, numbers) => tryParseNumber(kind, text, style, numbers),
    }),
    ...instanceMembers(kind),
    ...minMaxMembers(kind, ['x', 'y']),
    clampMember(kind),
    ...signMembers(kind, 'value', kind === 'decimal' ? 'd' : 'value'),
  ];
}
