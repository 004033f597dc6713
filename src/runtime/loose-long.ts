// A `long` is a bigint everywhere but inside one function's own arithmetic, where a value that a double holds
// exactly may be a number instead. Nearly all are, and numbers are many times quicker.

export type LooseLong = number | bigint;

/** Half of what a double holds exactly, which keeps the whole part of a quotient exact too. */
const LARGEST = 2 ** 52;

// Seeing the same eight bytes both ways converts without a call into V8's runtime.
const whole = new BigInt64Array(1);
const halves = new Int32Array(whole.buffer);
const LOW = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;
const HIGH = 1 - LOW;

/** What a shift by each count multiplies or divides by. */
export const POWERS_OF_TWO = Float64Array.from({ length: 64 }, (_unused, count) => 2 ** count);

export function isSmall(value: number): boolean {
  return value <= LARGEST && value >= -LARGEST;
}

/** The bits above the lowest 32, which are all that JavaScript's own bit operators see. */
export const highOf = (value: number): number => Math.floor(value / 2 ** 32) | 0;

export const fromHalves = (high: number, low: number): number => high * 2 ** 32 + (low >>> 0);

export function loosen(value: bigint): LooseLong {
  whole[0] = value;
  const near = fromHalves(halves[HIGH], halves[LOW]);
  return isSmall(near) ? near : value;
}

export function tighten(value: LooseLong): bigint {
  if (typeof value === 'bigint') return value;
  halves[LOW] = value;
  halves[HIGH] = highOf(value);
  return whole[0];
}
