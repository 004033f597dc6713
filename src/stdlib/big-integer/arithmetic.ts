import { magnitude } from '../../runtime/decimal-rounding.js';
import { divideByZero, fail, failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { requireNonNegative } from '../numbers/argument-checks.js';
import { admitted, bitLength, MOST_BITS, tooLarge } from './size.js';

export function divide(dividend: bigint, divisor: bigint): bigint {
  return divisor === 0n ? divideByZero() : admitted(dividend) / divisor;
}

export function remainder(dividend: bigint, divisor: bigint): bigint {
  return divisor === 0n ? divideByZero() : admitted(dividend) % divisor;
}

/** To the right where the count is negative. */
export function shiftLeft(value: bigint, count: number): bigint {
  if (count > MOST_BITS && value !== 0n) tooLarge();
  return admitted(admitted(value) << BigInt(count));
}

export function naturalLog(value: bigint): number {
  if (value <= 0n || Number.isFinite(Number(value))) return Math.log(Number(value));
  const dropped = bitLength(value) - 64;
  return Math.log(Number(value >> BigInt(dropped))) + dropped * Math.LN2;
}

export function bigPower(value: bigint, exponent: number): bigint {
  requireNonNegative('exponent', exponent);
  if (magnitude(value) <= 1n) return value ** BigInt(exponent && 2 - (exponent % 2));
  if ((naturalLog(magnitude(value)) / Math.LN2) * exponent > MOST_BITS + 1) tooLarge();
  return admitted(value ** BigInt(exponent));
}

export function modularPower(value: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent < 0n) failOutOfRange('exponent', 'The number must be greater than or equal to zero.');
  const base = remainder(value, modulus);
  let result = 1n % modulus;
  for (const bit of admitted(exponent).toString(2)) {
    meter.tick();
    result = admitted((result * result) % modulus);
    if (bit === '1') result = admitted((result * base) % modulus);
  }
  return result;
}

export function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  let [a, b] = [magnitude(left), magnitude(right)];
  while (b !== 0n) {
    meter.tick();
    [a, b] = [b, remainder(a, b)];
  }
  return a;
}

/** .NET drops the bits that do not fit, where JavaScript rounds. */
export function toDouble(value: bigint): number {
  const dropped = BigInt(Math.max(bitLength(value) - 53, 0));
  const size = Number((magnitude(value) >> dropped) << dropped);
  return value < 0n ? -size : size;
}

export function fromReal(value: number): bigint {
  if (Number.isFinite(value)) return BigInt(Math.trunc(value));
  return fail(
    'OverflowException',
    Number.isNaN(value) ? 'The value is not a number.' : 'BigInteger cannot represent infinity.',
  );
}

/** The bits that it needs beside its sign. */
export const signedBitLength = (value: bigint): number => bitLength(value < 0n ? ~value : value);

export function toBytes(value: bigint, isUnsigned: boolean, isBigEndian: boolean): number[] {
  if (isUnsigned && value < 0n) fail('OverflowException', 'Negative values do not have an unsigned representation.');
  const count = Math.max(Math.ceil((signedBitLength(value) + Number(!isUnsigned)) / 8), 1);
  meter.allocateItems(count);
  const hex = BigInt.asUintN(8 * count, value)
    .toString(16)
    .padStart(2 * count, '0');
  const bytes = Array.from({ length: count }, (_, index) => parseInt(hex.slice(2 * index, 2 * index + 2), 16));
  return isBigEndian ? bytes : bytes.reverse();
}

export function fromBytes(bytes: readonly number[], isUnsigned: boolean, isBigEndian: boolean): bigint {
  if (8 * (bytes.length - 1) > MOST_BITS) tooLarge();
  meter.tick(bytes.length);
  const digits = (isBigEndian ? bytes : bytes.toReversed()).map((byte) => byte.toString(16).padStart(2, '0'));
  const size = BigInt(`0x0${digits.join('')}`);
  return admitted(isUnsigned ? size : BigInt.asIntN(8 * bytes.length, size));
}
