// .NET's number formats.
import { INVARIANT_NUMBERS, type NumberFormat } from '../cultures/number-format.js';
import type { Decimal } from '../decimal.js';
import { fail } from '../failures.js';
import { meter } from '../meter.js';
import { type IntegerKind, isIntegerKind, type NumericKind, type RealKind, valueCountOf } from '../numeric-kinds.js';
import { type AmountStyle, amountStyleOf, dress } from './amount-styles.js';
import { formatCustom } from './custom-format.js';
import {
  decimalDigits,
  type Digits,
  exactDigits,
  integerDigits,
  roundDigits,
  shiftDigits,
  shortestDoubleDigits,
  shortestFloatDigits,
} from './digits.js';
import { generalLayout, roundToDecimals, scientificLayout, separatedLayout } from './standard-formats.js';

export type AnyNumber = number | bigint | Decimal;

const STANDARD_FORMAT = /^([A-Za-z])(\d*)$/;
const MAX_PRECISION = 999_999_999;
const REALS = {
  double: { shortest: shortestDoubleDigits, mostWholeDigits: 17, customDigits: 15 },
  float: { shortest: shortestFloatDigits, mostWholeDigits: 9, customDigits: 7 },
} as const;

const isReal = (kind: NumericKind): kind is RealKind => kind === 'double' || kind === 'float';

function badFormat(kind: NumericKind, format: string): never {
  const hint = `"${format}" is no format for a ${kind}. Try "N0" for 1,234 or "F2" for 1234.50.`;
  return fail('FormatException', 'Format specifier was invalid.', hint);
}

function isNegative(value: AnyNumber): boolean {
  return typeof value === 'object' ? value.sign < 0 : value < 0 || Object.is(value, -0);
}

function digitsOf(kind: NumericKind, value: AnyNumber): Digits {
  if (typeof value === 'object') return decimalDigits(value);
  return isReal(kind) ? exactDigits(value as number) : integerDigits(value);
}

function formatShortest(kind: RealKind, value: number, exponentLetter: string): string {
  if (!Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  if (kind === 'double' && size >= 1e-4 && size < 1e15) return String(value);
  const { shortest, mostWholeDigits } = REALS[kind];
  return (isNegative(value) ? '-' : '') + generalLayout(shortest(value), mostWholeDigits, exponentLetter);
}

/** A negative number shows as its two's complement. */
function formatBits(kind: IntegerKind, value: number | bigint, radix: number): string {
  return (BigInt(value) & (valueCountOf(kind) - 1n)).toString(radix);
}

function formatInteger(kind: IntegerKind, value: number | bigint, letter: string, width: number): string | undefined {
  switch (letter) {
    case 'D':
    case 'd':
      return value < 0 ? `-${String(-value).padStart(width, '0')}` : String(value).padStart(width, '0');
    case 'X':
      return formatBits(kind, value, 16).toUpperCase().padStart(width, '0');
    case 'x':
      return formatBits(kind, value, 16).padStart(width, '0');
    case 'B':
    case 'b':
      return formatBits(kind, value, 2).padStart(width, '0');
    default:
      return undefined;
  }
}

/** `E`, `G` and `R`, in the invariant culture. */
function formatSignificant(
  kind: NumericKind,
  value: AnyNumber,
  letter: string,
  precision?: number,
): string | undefined {
  const number = digitsOf(kind, value);
  const ties = isReal(kind) ? 'even' : 'up';
  const exponentLetter = letter >= 'a' ? 'e' : 'E';
  const sign = isNegative(value) ? '-' : '';
  switch (letter.toUpperCase()) {
    case 'E': {
      const decimals = precision ?? 6;
      return sign + scientificLayout(roundDigits(number, decimals + 1, ties), decimals, exponentLetter, 3);
    }
    case 'R':
    case 'G': {
      const isRoundTrip = !precision || (isReal(kind) && letter.toUpperCase() === 'R');
      if (!isRoundTrip) return sign + generalLayout(roundDigits(number, precision, ties), precision, exponentLetter);
      if (isReal(kind)) return formatShortest(kind, value as number, exponentLetter);
      if (kind !== 'decimal' || precision === undefined) return value.toString();
      return sign + generalLayout(number, Infinity, exponentLetter);
    }
    default:
      return undefined;
  }
}

function formatAmount(kind: NumericKind, value: AnyNumber, style: AmountStyle, precision = style.decimals): string {
  const number = shiftDigits(digitsOf(kind, value), style.shift);
  const rounded = roundToDecimals(number, precision, isReal(kind) ? 'even' : 'up');
  const showsSign = isNegative(value) && (rounded.digits !== '' || isReal(kind));
  return dress(separatedLayout(rounded, precision, style), showsSign, style);
}

/** Gives the culture's own signs to text that has no groups of digits. */
function localize(text: string, numbers: NumberFormat): string {
  if (numbers === INVARIANT_NUMBERS) return text;
  const signs: Readonly<Record<string, string>> = {
    '-': numbers.negativeSign,
    '+': numbers.positiveSign,
    '.': numbers.numberDecimalSeparator,
    NaN: numbers.naNSymbol,
    Infinity: numbers.positiveInfinitySymbol,
    '-Infinity': numbers.negativeInfinitySymbol,
  };
  const localized = text.replace(/NaN|-?Infinity|[-+.]/g, (sign) => signs[sign]);
  meter.allocateString(localized.length);
  return localized;
}

export function formatNumber(kind: NumericKind, value: AnyNumber, format: string, numbers = INVARIANT_NUMBERS): string {
  if (format === '')
    return localize(isReal(kind) ? formatShortest(kind, value as number, 'E') : value.toString(), numbers);
  if (typeof value === 'number' && !Number.isFinite(value)) return localize(String(value), numbers);
  meter.tick(8 + (format.length >> 4));
  const standard = STANDARD_FORMAT.exec(format);
  if (!standard) {
    const exact = digitsOf(kind, value);
    const number = isReal(kind) ? roundDigits(exact, REALS[kind].customDigits, 'even') : exact;
    return formatCustom(format, number, isNegative(value), isReal(kind), numbers);
  }
  const [, letter, digits] = standard;
  const precision = digits === '' ? undefined : Number(digits);
  if (precision && precision > MAX_PRECISION) badFormat(kind, format);
  if (precision && !'GgRr'.includes(letter)) meter.allocateString(precision);
  const style = amountStyleOf(letter, numbers);
  if (style) return formatAmount(kind, value, style, precision);
  const asInteger = isIntegerKind(kind) ? formatInteger(kind, value as number, letter, precision ?? 0) : undefined;
  return localize(asInteger ?? formatSignificant(kind, value, letter, precision) ?? badFormat(kind, format), numbers);
}
