import type { Decimal } from '../decimal.js';
import { magnitude } from '../decimal-rounding.js';

/** A number in base ten: 0.`digits` × 10^`point`. The digits neither start nor end with 0, so zero has none. */
export interface Digits {
  readonly digits: string;
  readonly point: number;
}

const ZERO: Digits = { digits: '', point: 0 };
const FLOAT_DIGITS = 9;

export function withoutFinalZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

function scaledDigits(units: number | bigint | string, scale: number): Digits {
  const text = String(units);
  return text === '0' ? ZERO : { digits: withoutFinalZeros(text), point: text.length - scale };
}

export function integerDigits(value: number | bigint): Digits {
  return scaledDigits(value < 0 ? -value : value, 0);
}

export function decimalDigits(value: Decimal): Digits {
  return scaledDigits(magnitude(value.units), value.scale);
}

/** Every digit of a finite double. Each halving adds one, since 1/2 is 5/10. */
export function exactDigits(value: number): Digits {
  let whole = Math.abs(value);
  let halvings = 0;
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  return scaledDigits(BigInt(whole) * 5n ** BigInt(halvings), halvings);
}

/** The fewest digits that read back as the same double. */
export function shortestDoubleDigits(value: number): Digits {
  if (value === 0) return ZERO;
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  return { digits: mantissa.replace('.', ''), point: Number(exponent) + 1 };
}

/** Of an unsigned literal like `1.50` or `.5e-3`. */
export function literalDigits(literal: string): Digits {
  const [mantissa, exponent = '0'] = literal.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const significant = (whole + fraction).replace(/^0+/, '');
  return scaledDigits(significant || 0, fraction.length - Math.max(-1e9, Math.min(1e9, Number(exponent))));
}

/** The nearest double may lie just between two floats, and then only the digits themselves can choose. */
export function nearestFloat({ digits, point }: Digits): number {
  const double = Number(`0.${digits}e${point}`);
  const near = Math.fround(double);
  const far = 2 * double - near;
  if (near === double || !Number.isFinite(near) || Math.fround(far) !== far) return near;
  const halfway = exactDigits(double).digits;
  if (digits === halfway) return near;
  return digits > halfway ? Math.max(near, far) : Math.min(near, far);
}

/** The fewest digits that read back as the same float. */
export function shortestFloatDigits(value: number): Digits {
  const exact = exactDigits(value);
  for (let count = 1; count < Math.min(exact.digits.length, FLOAT_DIGITS); count++) {
    // Above a power of two the floats are further apart, so rounding up can work where the nearest digits do not.
    for (const candidate of [roundDigits(exact, count, 'even'), roundUp(exact, count)]) {
      if (nearestFloat(candidate) === Math.abs(value)) return candidate;
    }
  }
  return roundDigits(exact, FLOAT_DIGITS, 'even');
}

function roundUp({ digits, point }: Digits, count: number): Digits {
  let last = count - 1;
  while (last >= 0 && digits[last] === '9') last--;
  if (last < 0) return { digits: '1', point: point + 1 };
  return { digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}

/** Where an exact half goes. */
export type Ties = 'up' | 'even';

/** Keeps the first `count` digits. */
export function roundDigits(number: Digits, count: number, ties: Ties): Digits {
  const { digits, point } = number;
  if (count >= digits.length) return number;
  if (count < 0) return ZERO;
  const isHalf = digits[count] === '5' && digits.length === count + 1;
  const staysEven = isHalf && ties === 'even' && Number(digits[count - 1] ?? 0) % 2 === 0;
  if (digits[count] >= '5' && !staysEven) return roundUp(number, count);
  return count === 0 ? ZERO : { digits: withoutFinalZeros(digits.slice(0, count)), point };
}

/** Multiplies by a power of ten. */
export function shiftDigits({ digits, point }: Digits, places: number): Digits {
  return digits === '' ? ZERO : { digits, point: point + places };
}

/** Empty for a number below 1. */
export function wholePart({ digits, point }: Digits): string {
  return point > 0 ? digits.slice(0, point).padEnd(point, '0') : '';
}

export function fractionPart({ digits, point }: Digits): string {
  return point < 0 ? '0'.repeat(-point) + digits : digits.slice(point);
}
