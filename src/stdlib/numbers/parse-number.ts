import { INVARIANT_NUMBERS, type NumberFormat } from '../../runtime/cultures/number-format.js';
import { Decimal } from '../../runtime/decimal.js';
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { type Digits, nearestFloat, withoutFinalZeros } from '../../runtime/number-format/digits.js';
import type { AnyNumber } from '../../runtime/number-format/format-number.js';
import {
  fitsIn,
  type IntegerKind,
  isIntegerKind,
  isWide,
  type NumericKind,
  valueCountOf,
} from '../../runtime/numeric-kinds.js';
import { checkStyle, defaultStyleOf, NumberStyles } from './number-styles.js';
import { NumberScanner, type Numeral } from './scan-number.js';

type Outcome = AnyNumber | 'malformed' | 'overflow';

const MAX_INTEGER_DIGITS = 20;
const SHORT_INTEGER = /^\d{1,9}$/;
const RANGE_NAMES: Readonly<Partial<Record<NumericKind, string>>> = {
  sbyte: 'a signed byte',
  byte: 'an unsigned byte',
  short: 'an Int16',
  ushort: 'a UInt16',
  char: 'a character',
  int: 'an Int32',
  uint: 'a UInt32',
  long: 'an Int64',
  ulong: 'a UInt64',
  decimal: 'a Decimal',
};

export function failTooLarge(kind: NumericKind, hint?: string): never {
  return fail('OverflowException', `Value was either too large or too small for ${RANGE_NAMES[kind]}.`, hint);
}

export function digitsOfNumeral({ whole, fraction, exponent }: Numeral): Digits {
  const significant = (whole + fraction).replace(/^0+/, '');
  const point = significant === '' ? 0 : significant.length - fraction.length + exponent;
  return { digits: withoutFinalZeros(significant), point };
}

function literalOf({ isNegative, whole, fraction, exponent }: Numeral): string {
  return `${isNegative ? '-' : ''}${whole}.${fraction}e${exponent}`;
}

function admit(kind: IntegerKind, value: bigint): Outcome {
  if (!fitsIn(kind, value)) return 'overflow';
  return isWide(kind) ? value : Number(value);
}

function toInteger(kind: IntegerKind, numeral: Numeral): Outcome {
  const { digits, point } = digitsOfNumeral(numeral);
  if (point > MAX_INTEGER_DIGITS || digits.length > point) return 'overflow';
  const size = BigInt(digits.padEnd(point, '0'));
  return admit(kind, numeral.isNegative ? -size : size);
}

/** The top bit is the sign, so `FF` is -1 for an `sbyte`. */
function fromBits(kind: IntegerKind, bits: bigint): Outcome {
  const count = valueCountOf(kind);
  if (bits >= count) return 'overflow';
  return admit(kind, fitsIn(kind, bits) ? bits : bits - count);
}

function readSymbol(text: string, numbers: NumberFormat): Outcome {
  const { naNSymbol, positiveInfinitySymbol, negativeInfinitySymbol, positiveSign, negativeSign } = numbers;
  const written = text.trim().toLowerCase();
  const isAnyOf = (...symbols: string[]): boolean => symbols.some((symbol) => symbol.toLowerCase() === written);
  if (isAnyOf(positiveInfinitySymbol, positiveSign + positiveInfinitySymbol)) return Infinity;
  if (isAnyOf(negativeInfinitySymbol)) return -Infinity;
  return isAnyOf(naNSymbol, positiveSign + naNSymbol, negativeSign + naNSymbol) ? NaN : 'malformed';
}

function read(kind: NumericKind, text: string, style: number, numbers: NumberFormat): Outcome {
  meter.tick(1 + (text.length >> 4));
  if (kind === 'int' && style === NumberStyles.Integer && SHORT_INTEGER.test(text)) return Number(text);
  const scanner = new NumberScanner(text, style, numbers);
  if (isIntegerKind(kind) && style > NumberStyles.Any) {
    const literal = scanner.bits();
    return literal === undefined ? 'malformed' : fromBits(kind, BigInt(literal));
  }
  const numeral = scanner.numeral();
  if (!numeral) return kind === 'double' || kind === 'float' ? readSymbol(text, numbers) : 'malformed';
  if (isIntegerKind(kind)) return toInteger(kind, numeral);
  if (kind === 'decimal') return Decimal.tryParse(literalOf(numeral)) ?? 'overflow';
  if (kind === 'double') return Number(literalOf(numeral));
  return (numeral.isNegative ? -1 : 1) * nearestFloat(digitsOfNumeral(numeral));
}

/** As `int.TryParse` and its kin read text. */
export function tryParseNumber(
  kind: NumericKind,
  text: string | null,
  style = defaultStyleOf(kind),
  numbers = INVARIANT_NUMBERS,
): AnyNumber | undefined {
  checkStyle(kind, style);
  if (text === null) return undefined;
  const outcome = read(kind, text, style, numbers);
  return typeof outcome === 'string' ? undefined : outcome;
}

/** As `int.Parse` and its kin read text. */
export function parseNumber(
  kind: NumericKind,
  text: string,
  style = defaultStyleOf(kind),
  numbers = INVARIANT_NUMBERS,
): AnyNumber {
  checkStyle(kind, style);
  const outcome = read(kind, text, style, numbers);
  if (typeof outcome !== 'string') return outcome;
  const hint = `${kind}.TryParse gives false instead of failing, which suits text that a viewer typed.`;
  if (outcome === 'malformed') fail('FormatException', `The input string '${text}' was not in a correct format.`, hint);
  return failTooLarge(kind, hint);
}
