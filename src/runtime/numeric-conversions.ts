import { Decimal } from './decimal.js';
import { fail } from './failures.js';
import { fitsIn, INTEGER_RANGES, type IntegerKind, isIntegerKind, isWide, type NumericKind } from './numeric-kinds.js';
import type { Value } from './value.js';

export type Converter = (value: Value) => Value;
type Integer = number | bigint;

export const unchanged: Converter = (value) => value;

export function overflow(): never {
  return fail('OverflowException', 'Arithmetic operation resulted in an overflow.');
}

/** Keeps the low bits of a whole number. */
const WRAP: Readonly<Record<IntegerKind, (value: never) => Integer>> = {
  sbyte: (value: number) => (value << 24) >> 24,
  byte: (value: number) => value & 0xff,
  short: (value: number) => (value << 16) >> 16,
  ushort: (value: number) => value & 0xffff,
  char: (value: number) => value & 0xffff,
  int: (value: number) => value | 0,
  uint: (value: number) => value >>> 0,
  long: (value: Integer) => BigInt.asIntN(64, BigInt(value)),
  ulong: (value: Integer) => BigInt.asUintN(64, BigInt(value)),
};

function exactly(to: IntegerKind): (value: Integer) => Integer {
  if (isWide(to)) return (value) => (fitsIn(to, value) ? BigInt(value) : overflow());
  // Adding 0 turns the -0 of a truncated fraction into 0.
  return (value) => (fitsIn(to, value) ? Number(value) + 0 : overflow());
}

function betweenIntegers(from: IntegerKind, to: IntegerKind, isChecked: boolean): (value: never) => Value {
  const alwaysFits = INTEGER_RANGES[from].every((bound) => fitsIn(to, bound));
  if (alwaysFits) return isWide(to) ? BigInt : unchanged;
  if (isChecked) return exactly(to);
  const wrap = WRAP[to] as (value: number) => Integer;
  return isWide(from) && !isWide(to) ? (value: bigint) => wrap(Number(BigInt.asIntN(32, value))) : wrap;
}

/** .NET clamps to the range of a 32- or 64-bit type, and reaches the smaller ones through `int`. */
function realToInteger(to: IntegerKind, isChecked: boolean): (value: number) => Integer {
  if (isChecked) {
    const admit = exactly(to);
    return (value) => admit(Math.trunc(value));
  }
  if (isWide(to)) {
    const [lowest, highest] = INTEGER_RANGES[to];
    return (value) => (value <= lowest ? lowest : value >= highest ? highest : BigInt(Math.trunc(value) || 0));
  }
  if (to === 'uint') return (value) => Math.min(Math.max(value, 0), 4294967295) >>> 0;
  const toInt = (value: number): number => Math.min(Math.max(value, -2147483648), 2147483647) | 0;
  const wrap = WRAP[to] as (value: number) => number;
  return to === 'int' ? toInt : (value) => wrap(toInt(value));
}

/** Going through a double would round twice, so the bits that a double drops are folded into one that it keeps. */
function wideToFloat(value: bigint): number {
  const size = value < 0n ? -value : value;
  const folded = size < 1n << 53n || (size & 0xfffn) === 0n ? size : (size & ~0xfffn) | 0x800n;
  return Math.fround(Number(value < 0n ? -folded : folded));
}

function fromDecimal(to: NumericKind): (value: Decimal) => Value {
  if (!isIntegerKind(to))
    return to === 'float' ? (value) => Math.fround(value.toDouble()) : (value) => value.toDouble();
  const admit = exactly(to);
  return (value) => admit(value.toBigInt());
}

function toDecimal(from: NumericKind): (value: never) => Decimal {
  if (from === 'float') return (value: number) => Decimal.fromFloat(value);
  if (from === 'double') return (value: number) => Decimal.fromDouble(value);
  return (value: Integer) => Decimal.fromBigInt(BigInt(value));
}

function chooseConverter(from: NumericKind, to: NumericKind, isChecked: boolean): (value: never) => Value {
  if (from === to) return unchanged;
  if (from === 'decimal') return fromDecimal(to);
  if (to === 'decimal') return toDecimal(from);
  if (to === 'double') return isWide(from) ? Number : unchanged;
  if (to === 'float') return isWide(from) ? wideToFloat : Math.fround;
  return isIntegerKind(from) ? betweenIntegers(from, to, isChecked) : realToInteger(to, isChecked);
}

/** C#'s cast from one numeric type to another. It is `unchanged` where both hold the value alike. */
export function convertNumber(from: NumericKind, to: NumericKind, isChecked: boolean): Converter {
  return chooseConverter(from, to, isChecked) as Converter;
}
