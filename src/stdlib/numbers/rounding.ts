import { doubleTenTo, roundHalfToEven, ROUNDING_MODES, type RoundingMode } from '../../runtime/decimal-rounding.js';
import { type Decimal, MAX_SCALE } from '../../runtime/decimal.js';
import { failArgument, failOutOfRange } from '../../runtime/failures.js';
import type { RealKind } from '../../runtime/numeric-kinds.js';
import { type Implementation, type MemberDeclaration, method } from '../../types/declare.js';
import { defineEnum } from '../../types/define.js';

export const MidpointRoundingType = defineEnum('MidpointRounding', ROUNDING_MODES, {
  doc: 'Which way `Math.Round` goes. `AwayFromZero` is the way taught at school.',
  namespace: 'System',
});

const TO_EVEN = ROUNDING_MODES.indexOf('ToEven');

const ROUNDERS: Readonly<Record<RoundingMode, (value: number) => number>> = {
  ToEven: roundHalfToEven,
  AwayFromZero: (value) => Math.sign(value) * Math.round(Math.abs(value)),
  ToZero: Math.trunc,
  ToNegativeInfinity: Math.floor,
  ToPositiveInfinity: Math.ceil,
};

/** From `wholeFrom` up, a value has no fraction to round. */
const REALS = {
  double: { mostDigits: 15, wholeFrom: 1e16, narrow: (value: number) => value },
  float: { mostDigits: 6, wholeFrom: 1e8, narrow: Math.fround },
} as const;

function modeOf(mode: number): RoundingMode {
  if (mode in ROUNDING_MODES) return ROUNDING_MODES[mode];
  return failArgument(
    'ArgumentException',
    'mode',
    `The value '${mode}' is not valid for this usage of the type MidpointRounding.`,
  );
}

function roundReal(kind: RealKind, value: number, digits: number, mode: number): number {
  const { mostDigits, wholeFrom, narrow } = REALS[kind];
  if (digits < 0 || digits > mostDigits) {
    failOutOfRange('digits', `Rounding digits must be between 0 and ${mostDigits}, inclusive.`);
  }
  const round = ROUNDERS[modeOf(mode)];
  if (Math.abs(value) >= wholeFrom) return value;
  const power = doubleTenTo(digits);
  return narrow(round(narrow(value * power)) / power);
}

function roundDecimal(value: Decimal, decimals: number, mode: number): Decimal {
  if (decimals < 0 || decimals > MAX_SCALE) {
    failOutOfRange('decimals', `Decimal can only round to between 0 and ${MAX_SCALE} digits of precision.`);
  }
  return value.round(decimals, modeOf(mode));
}

/** `Round`, `Floor`, `Ceiling` and `Truncate`. `names` are .NET's various names for the value's parameter. */
export function roundingMembers(
  kind: RealKind | 'decimal',
  names: { round: string; floor?: string; lone?: string },
): MemberDeclaration[] {
  const isDecimal = kind === 'decimal';
  const round = (isDecimal ? roundDecimal : roundReal.bind(undefined, kind)) as (
    value: unknown,
    digits: number,
    mode: number,
  ) => unknown;
  const toWhole = (mode: RoundingMode): Implementation =>
    isDecimal ? (value: Decimal) => value.round(0, mode) : ROUNDERS[mode];
  const { floor = names.round, lone = names.round } = names;
  const start = `static ${kind} Round(${kind} ${names.round}`;
  const digits = isDecimal ? 'decimals' : 'digits';
  return [
    method(
      `static ${kind} Round(${kind} ${lone})`,
      'The nearest whole number. A half goes to the even one, so 2.5 gives 2.',
      toWhole('ToEven'),
    ),
    method(
      `${start}, int ${digits})`,
      'Rounds to this many decimals. A half goes to the even digit.',
      (value: unknown, count: number) => round(value, count, TO_EVEN),
    ),
    method(
      `${start}, MidpointRounding mode)`,
      'Rounds to a whole number, in the given way.',
      (value: unknown, mode: number) => round(value, 0, mode),
    ),
    method(`${start}, int ${digits}, MidpointRounding mode)`, 'Rounds to this many decimals, in the given way.', round),
    method(`static ${kind} Floor(${kind} ${floor})`, 'Rounds down to a whole number.', toWhole('ToNegativeInfinity')),
    method(`static ${kind} Ceiling(${kind} ${lone})`, 'Rounds up to a whole number.', toWhole('ToPositiveInfinity')),
    method(`static ${kind} Truncate(${kind} ${floor})`, 'Drops the fraction.', toWhole('ToZero')),
  ];
}

/** C# cannot choose between `double` and `decimal` for a whole number. TASagentBot's scripts get a `double`. */
export function wholeRoundingMembers(): MemberDeclaration[] {
  const doc = 'A whole number, unchanged. Note that `7 / 2` is 3 before anything rounds it.';
  const names = ['Floor(long value)', 'Ceiling(long value)', 'Round(long value)', 'Round(long value, int digits)'];
  return names.map((name) => method(`static double ${name}`, doc, (value: bigint) => Number(value)));
}
