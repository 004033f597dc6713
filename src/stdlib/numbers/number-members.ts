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
import { constant, type MemberDeclaration, method } from '../../types/declare.js';
import { decimalMembers } from './decimal-members.js';
import { wholeNumberMembers } from './integer-members.js';
import { createFromMembers, kindTestMembers } from './kind-members.js';
import { clampMember, minMaxMembers, signMembers } from './magnitude-members.js';
import { numberFormatMembers, numberParseMembers } from './number-text-members.js';
import { parseNumber, tryParseNumber } from './parse-number.js';
import { realFunctions } from './real-functions.js';
import { roundingMembers } from './rounding.js';

const REAL_LIMITS = {
  double: { highest: Number.MAX_VALUE, tiniest: Number.MIN_VALUE, leastNormal: 2 ** -1022 },
  float: { highest: 2 ** 128 - 2 ** 104, tiniest: 2 ** -149, leastNormal: 2 ** -126 },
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
  return [...rangeMembers(kind, lowest, highest), ...wholeNumberMembers(kind)];
}

function realMembers(kind: RealKind): MemberDeclaration[] {
  const { highest, tiniest, leastNormal } = REAL_LIMITS[kind];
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
    test(
      'IsNormal',
      'Whether it is finite, and not 0 or so near it that it has fewer digits.',
      (value) => Number.isFinite(value) && Math.abs(value) >= leastNormal,
    ),
    test(
      'IsSubnormal',
      'Whether it is so near 0 that it has fewer digits.',
      (value) => value !== 0 && Math.abs(value) < leastNormal,
    ),
    test('IsRealNumber', 'Whether it is not `NaN`.', (value) => !Number.isNaN(value)),
    constant(`${kind} NegativeZero`, 'The number -0.', -0),
    ...realFunctions(kind, 'type'),
    ...roundingMembers(kind, { round: 'x' }),
  ];
}

function ownMembers(kind: NumericKind): MemberDeclaration[] {
  if (kind === 'decimal') return [...rangeMembers(kind, Decimal.MAX.negate(), Decimal.MAX), ...decimalMembers()];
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
    ...kindTestMembers(kind),
    ...createFromMembers(kind),
    ...signMembers(kind, 'value', kind === 'decimal' ? 'd' : 'value'),
  ];
}
