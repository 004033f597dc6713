// JavaScript cannot stop a sum on big numbers once it has begun, so their size is limited to keep every one short.
import { magnitude } from '../../runtime/decimal-rounding.js';
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';

export const MOST_BITS = 1_000_000;
export const MOST_DIGITS = 301_030;
const SMALL = 1n << 64n;

/** Sizes in bits, each twice the one before, with the number that is just too large for it. */
let rungs: readonly (readonly [bits: number, bound: bigint])[] | undefined;

function makeRungs(): NonNullable<typeof rungs> {
  const sizes: number[] = [];
  for (let bits = MOST_BITS; bits > 64; bits >>= 1) sizes.unshift(bits);
  return sizes.map((bits) => [bits, 1n << BigInt(bits)]);
}

export const isSmall = (value: bigint): boolean => value < SMALL && value > -SMALL;

export function tooLarge(): never {
  const hint = 'Look for a loop that keeps multiplying. For a remainder of a power, use BigInteger.ModPow.';
  return fail('OverflowException', 'A BigInteger holds up to a million bits, which is about 300,000 digits.', hint);
}

/** Charges the meter for working with a number, and refuses one that is too large. */
export function admitted(value: bigint): bigint {
  if (isSmall(value)) return value;
  const size = magnitude(value);
  const [bits] = (rungs ??= makeRungs()).find(([, bound]) => size < bound) ?? tooLarge();
  meter.tick(bits >> 6);
  // It has at least half of the rung's bits.
  meter.allocate(bits >> 4);
  return value;
}

/** Of the value without its sign. */
export function bitLength(value: bigint): number {
  const hex = magnitude(admitted(value)).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}
