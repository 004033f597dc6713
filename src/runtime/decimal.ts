import {
  divideRounding,
  doubleTenTo,
  magnitude,
  roundHalfToEven,
  type RoundingMode,
  tenTo,
} from './decimal-rounding.js';
import { divideByZero, fail } from './failures.js';

export const MAX_SCALE = 28;
const MAX_UNITS = (1n << 96n) - 1n;
const MAX_DIGITS = 29;
const SHORT_UNITS = 0xffffffffn;
/** Past this scale, .NET takes a product of short factors for a plain 0. */
const MAX_SHORT_PRODUCT_SCALE = 47;
const TEXT = /^([-+]?)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;

function decimalOverflow(): never {
  return fail('OverflowException', 'Value was either too large or too small for a Decimal.');
}

/** The `n` for which a positive value lies from 2^(n-1) up to 2^n. */
function binaryExponent(size: number): number {
  const estimate = Math.floor(Math.log2(size));
  return 2 ** estimate > size ? estimate : estimate + 1;
}

/** .NET's `System.Decimal`: `units` / 10^`scale`. The scale is part of the value, so 1.10 prints as 1.10. */
export class Decimal {
  static readonly ZERO = new Decimal(0n, 0);
  static readonly ONE = new Decimal(1n, 0);
  static readonly MAX = new Decimal(MAX_UNITS, 0);

  private constructor(
    readonly units: bigint,
    readonly scale: number,
  ) {}

  static fromBigInt(value: bigint): Decimal {
    return Decimal.#nearest(value, 0) ?? decimalOverflow();
  }

  static fromDouble(value: number): Decimal {
    return Decimal.#fromReal(value, 15);
  }

  static fromFloat(value: number): Decimal {
    return Decimal.#fromReal(value, 7);
  }

  /** Reads digits with an optional sign, point and exponent. Undefined if they are malformed or too large. */
  static tryParse(text: string): Decimal | undefined {
    const match = TEXT.exec(text);
    if (!match) return undefined;
    const [, sign, whole, fraction = '', exponent = '0'] = match;
    if (whole === '' && fraction === '') return undefined;
    let digits = (whole + fraction).replace(/^0+/, '');
    let scale = fraction.length - Number(exponent);
    if (digits === '') return new Decimal(0n, Math.min(Math.max(scale, 0), MAX_SCALE));
    if (digits.length - scale > MAX_DIGITS) return undefined;
    if (scale - digits.length > MAX_SCALE) return new Decimal(0n, MAX_SCALE);
    const excess = digits.length - MAX_DIGITS - 1;
    if (excess > 1) {
      // All that the far digits can do is break a tie.
      digits = digits.slice(0, -excess) + (/[1-9]/.test(digits.slice(-excess)) ? '1' : '0');
      scale -= excess - 1;
    }
    return Decimal.#nearest(BigInt(sign + digits), scale);
  }

  /** Drops as few digits as it must to fit. */
  static #nearest(units: bigint, scale: number): Decimal | undefined {
    if (scale < 0) return Decimal.#nearest(units * tenTo(-scale), 0);
    for (let dropped = Math.max(scale - MAX_SCALE, 0); dropped <= scale; dropped++) {
      const rounded = dropped === 0 ? units : divideRounding(units, tenTo(dropped));
      if (magnitude(rounded) <= MAX_UNITS) return new Decimal(rounded, scale - dropped);
    }
    return undefined;
  }

  /** .NET scales in floating point, and its errors show in the last digit, so this does the same. */
  static #fromReal(value: number, digits: number): Decimal {
    const size = Math.abs(value);
    if (!(size < 2 ** 96)) decimalOverflow();
    if (size < 2 ** -95) return Decimal.ZERO;
    let scale = Math.min(digits - 1 - Math.floor(binaryExponent(size) * (19728 / 65536)), MAX_SCALE);
    if (scale === -1 && size < doubleTenTo(digits)) scale = 0;
    let scaled = scale < 0 ? size / doubleTenTo(-scale) : size * doubleTenTo(scale);
    if (scaled < doubleTenTo(digits - 1) && scale < MAX_SCALE) {
      scaled *= 10;
      scale++;
    }
    const units = BigInt(roundHalfToEven(scaled));
    if (units === 0n) return Decimal.ZERO;
    const rounded = Decimal.#nearest(value < 0 ? -units : units, scale) ?? decimalOverflow();
    return rounded.#trimmed(Math.max(scale - digits + 1, 0));
  }

  get sign(): number {
    return this.units < 0n ? -1 : Number(this.units > 0n);
  }

  add(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return Decimal.#nearest(this.#unitsAt(scale) + other.#unitsAt(scale), scale) ?? decimalOverflow();
  }

  subtract(other: Decimal): Decimal {
    return this.add(other.negate());
  }

  multiply(other: Decimal): Decimal {
    const units = this.units * other.units;
    const scale = this.scale + other.scale;
    const areShort = magnitude(this.units) <= SHORT_UNITS && magnitude(other.units) <= SHORT_UNITS;
    if (areShort ? scale > MAX_SHORT_PRODUCT_SCALE : units === 0n) return Decimal.ZERO;
    return Decimal.#nearest(units, scale) ?? decimalOverflow();
  }

  divide(other: Decimal): Decimal {
    if (other.units === 0n) divideByZero();
    const dividend = other.units < 0n ? -this.units : this.units;
    const divisor = magnitude(other.units);
    const naturalScale = this.scale - other.scale;
    if (dividend % divisor === 0n) return Decimal.#nearest(dividend / divisor, naturalScale) ?? decimalOverflow();
    for (let scale = MAX_SCALE; scale >= Math.max(naturalScale, 0); scale--) {
      const units = divideRounding(dividend * tenTo(scale - naturalScale), divisor);
      if (magnitude(units) <= MAX_UNITS) return new Decimal(units, scale).#trimmed();
    }
    return decimalOverflow();
  }

  remainder(other: Decimal): Decimal {
    if (other.units === 0n) divideByZero();
    if (this.abs().compare(other.abs()) < 0) return this;
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.#unitsAt(scale) % other.#unitsAt(scale), scale);
  }

  negate(): Decimal {
    return new Decimal(-this.units, this.scale);
  }

  abs(): Decimal {
    return this.units < 0n ? this.negate() : this;
  }

  round(decimals: number, mode: RoundingMode): Decimal {
    if (decimals >= this.scale) return this;
    return new Decimal(divideRounding(this.units, tenTo(this.scale - decimals), mode), decimals);
  }

  compare(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    const difference = this.#unitsAt(scale) - other.#unitsAt(scale);
    return difference < 0n ? -1 : Number(difference > 0n);
  }

  /** The same for equal values, whatever their scale. */
  key(): string {
    return this.#trimmed().toString();
  }

  /** Rounds in the same steps as .NET, which does not always reach the nearest double. */
  toDouble(): number {
    const size = magnitude(this.units);
    const units = Number(BigInt.asUintN(64, size)) + Number(size >> 64n) * 2 ** 64;
    return (this.sign * units) / doubleTenTo(this.scale);
  }

  /** Drops the fraction. */
  toBigInt(): bigint {
    return this.units / tenTo(this.scale);
  }

  toString(): string {
    if (this.scale === 0) return String(this.units);
    const digits = String(magnitude(this.units)).padStart(this.scale + 1, '0');
    return `${this.units < 0n ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  #unitsAt(scale: number): bigint {
    return scale === this.scale ? this.units : this.units * tenTo(scale - this.scale);
  }

  #trimmed(leastScale = 0): Decimal {
    let { units, scale } = this as Decimal;
    for (; scale > leastScale && units % 10n === 0n; scale--) units /= 10n;
    return new Decimal(units, scale);
  }
}
