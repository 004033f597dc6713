// The tests and conversions that every type of number has.
import { Decimal } from '../../runtime/decimal.js';
import { fail } from '../../runtime/failures.js';
import type { AnyNumber } from '../../runtime/number-format/format-number.js';
import { type Converter, convertNumber } from '../../runtime/numeric-conversions.js';
import { INTEGER_RANGES, isIntegerKind, isWide, type NumericKind } from '../../runtime/numeric-kinds.js';
import { type MemberDeclaration, method, perSite } from '../../types/declare.js';

/** What is left over from dividing by 2, without its sign. For a number with a fraction it is neither 0 nor 1. */
function parityOf(value: AnyNumber): number {
  if (typeof value === 'number') return Math.abs(value % 2);
  if (typeof value === 'bigint') return Number(value & 1n);
  return value.round(0, 'ToZero').compare(value) === 0 ? parityOf(value.toBigInt()) : NaN;
}

/** .NET's `NaN` has its sign bit set. */
function hasMinus(value: AnyNumber): boolean {
  return typeof value === 'object' ? value.sign < 0 : !(value > 0 || Object.is(value, 0) || value === 0n);
}

export function kindTestMembers(kind: NumericKind): MemberDeclaration[] {
  const test = (name: string, doc: string, holds: (value: AnyNumber) => boolean): MemberDeclaration =>
    method(`static bool ${name}(${kind} value)`, doc, holds);
  const tests = [
    test('IsEvenInteger', 'Whether it divides by 2.', (value) => parityOf(value) === 0),
    test('IsOddInteger', 'Whether it is whole, and does not divide by 2.', (value) => parityOf(value) === 1),
  ];
  if (!isIntegerKind(kind))
    tests.push(test('IsInteger', 'Whether it is a whole number.', (value) => Number.isInteger(parityOf(value))));
  if (isIntegerKind(kind) && INTEGER_RANGES[kind][0] === 0n) return tests;
  return [
    ...tests,
    test('IsNegative', 'Whether it has a minus sign.', hasMinus),
    test('IsPositive', 'Whether it has no minus sign, as 0 has none.', (value) => !hasMinus(value)),
  ];
}

/** Gives the nearest value that the type holds. */
function saturating(from: NumericKind, to: NumericKind): Converter {
  const convert = convertNumber(from, to, true);
  if (to === 'double' || to === 'float') return convert;
  const [lowest, highest] = to === 'decimal' ? [-Decimal.MAX.units, Decimal.MAX.units] : INTEGER_RANGES[to];
  const fromBound = to === 'decimal' ? Decimal.fromBigInt : isWide(to) ? BigInt : Number;
  return (value) => {
    const size = value instanceof Decimal ? value.toBigInt() : (value as number | bigint);
    if (Number.isNaN(size)) return fromBound(0n);
    if (size <= lowest) return fromBound(lowest);
    return size >= highest ? fromBound(highest) : convert(value);
  };
}

function truncating(from: NumericKind, to: NumericKind): Converter {
  return isIntegerKind(from) ? convertNumber(from, to, false) : saturating(from, to);
}

export function createFromMembers(kind: NumericKind): MemberDeclaration[] {
  const create = (
    name: string,
    doc: string,
    converter: (from: NumericKind, to: NumericKind) => Converter,
  ): MemberDeclaration =>
    method(
      `static ${kind} ${name}<TOther>(TOther value)`,
      doc,
      perSite((site) => {
        const from = site.typeArgument('TOther');
        return from.numeric
          ? converter(from.numeric, kind)
          : () => fail('NotSupportedException', `${name} takes a number, not a ${from}.`);
      }),
    );
  return [
    create('CreateChecked', 'Another number as this type. Throws if it does not fit.', (from, to) =>
      convertNumber(from, to, true),
    ),
    create('CreateSaturating', 'Another number as this type, or the nearest that fits.', saturating),
    create(
      'CreateTruncating',
      'Another number as this type. A whole one that does not fit keeps its low bits.',
      truncating,
    ),
  ];
}
