// .NET's number formats, in the invariant culture.
import type { Decimal } from '../decimal.js';
import { fail } from '../failures.js';
import { meter } from '../meter.js';
import { type IntegerKind, isIntegerKind, type NumericKind, type RealKind, valueCountOf } from '../numeric-kinds.js';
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
import { fixedLayout, generalLayout, roundToDecimals, scientificLayout } from './standard-formats.js';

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

function formatStandard(kind: NumericKind, value: AnyNumber, letter: string, precision?: number): string | undefined {
  const number = digitsOf(kind, value);
  const ties = isReal(kind) ? 'even' : 'up';
  const exponentLetter = letter >= 'a' ? 'e' : 'E';
  const signOf = (rounded: Digits): string => (isNegative(value) && (rounded.digits || isReal(kind)) ? '-' : '');
  const fixed = (unrounded: Digits, isGrouped: boolean): string => {
    const rounded = roundToDecimals(unrounded, precision ?? 2, ties);
    return signOf(rounded) + fixedLayout(rounded, precision ?? 2, { isGrouped });
  };
  switch (letter.toUpperCase()) {
    case 'F':
      return fixed(number, false);
    case 'N':
      return fixed(number, true);
    case 'P':
      return `${fixed(shiftDigits(number, 2), true)} %`;
    case 'C': {
      const amount = fixed(number, true);
      return amount.startsWith('-') ? `(¤${amount.slice(1)})` : `¤${amount}`;
    }
    case 'E': {
      const decimals = precision ?? 6;
      return signOf(number) + scientificLayout(roundDigits(number, decimals + 1, ties), decimals, exponentLetter, 3);
    }
    case 'R':
    case 'G': {
      const isRoundTrip = !precision || (isReal(kind) && letter.toUpperCase() === 'R');
      if (!isRoundTrip)
        return signOf(number) + generalLayout(roundDigits(number, precision, ties), precision, exponentLetter);
      if (isReal(kind)) return formatShortest(kind, value as number, exponentLetter);
      if (kind !== 'decimal' || precision === undefined) return value.toString();
      return signOf(number) + generalLayout(number, Infinity, exponentLetter);
    }
    default:
      return undefined;
  }
}

export function formatNumber(kind: NumericKind, value: AnyNumber, format: string): string {
  if (format === '') return isReal(kind) ? formatShortest(kind, value as number, 'E') : value.toString();
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  meter.tick(8 + (format.length >> 4));
  const standard = STANDARD_FORMAT.exec(format);
  if (!standard) {
    const exact = digitsOf(kind, value);
    const number = isReal(kind) ? roundDigits(exact, REALS[kind].customDigits, 'even') : exact;
    return formatCustom(format, number, isNegative(value), isReal(kind));
  }
  const [, letter, digits] = standard;
  const precision = digits === '' ? undefined : Number(digits);
  if (precision && precision > MAX_PRECISION) badFormat(kind, format);
  if (precision && !'GgRr'.includes(letter)) meter.allocateString(precision);
  const asInteger = isIntegerKind(kind) ? formatInteger(kind, value as number, letter, precision ?? 0) : undefined;
  return asInteger ?? formatStandard(kind, value, letter, precision) ?? badFormat(kind, format);
}
