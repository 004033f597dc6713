import { INVARIANT_NUMBERS, type NumberFormat } from '../../runtime/cultures/number-format.js';
import { fail, ScriptException } from '../../runtime/failures.js';
import { numbersOf } from '../../runtime/format-providers.js';
import { meter } from '../../runtime/meter.js';
import { formatNumber } from '../../runtime/number-format/format-number.js';
import type { Text, Value } from '../../runtime/value.js';
import { checkStyle, NumberStyles } from '../numbers/number-styles.js';
import { digitsOfNumeral } from '../numbers/parse-number.js';
import { NumberScanner } from '../numbers/scan-number.js';
import { signedBitLength } from './arithmetic.js';
import { admitted, MOST_BITS, MOST_DIGITS, tooLarge } from './size.js';

/** The fewest digits whose top bit shows the sign. */
function formatBits(value: bigint, bitsEach: number, width: number): string {
  const count = Math.max(Math.ceil((signedBitLength(value) + 1) / bitsEach), width);
  const digits = BigInt.asUintN(Math.min(count * bitsEach, MOST_BITS + 4), value).toString(2 ** bitsEach);
  return digits.padStart(count, value < 0n ? (2 ** bitsEach - 1).toString(16) : '0');
}

export function formatBigInteger(value: bigint, format: string, provider?: Value): string {
  admitted(value);
  const [, letter = '', width = ''] = /^([A-Za-z])(\d{0,9})$/.exec(format) ?? [];
  let text: string;
  if (/[XB]/i.test(letter)) {
    meter.allocateString(Number(width));
    const bits = formatBits(value, /X/i.test(letter) ? 4 : 1, Number(width));
    text = letter === 'X' ? bits.toUpperCase() : bits;
  } else if (/[^CDEFGNPR]/i.test(letter)) {
    fail('FormatException', 'Format specifier was invalid.', 'Try "N0" for 1,234 or "E2" for 1.23E+003.');
  } else {
    // In these formats, nothing holds a `long` to its range.
    text = formatNumber('long', value, /[GR]/i.test(letter) ? `D${width}` : format, numbersOf(provider));
  }
  meter.allocateString(text.length);
  return text;
}

function readBits(scanner: NumberScanner): bigint | undefined {
  const literal = scanner.bits();
  if (literal === undefined) return undefined;
  const bits = (literal.length - 2) * (literal.startsWith('0x') ? 4 : 1);
  return bits > MOST_BITS + 4 ? tooLarge() : BigInt.asIntN(bits, BigInt(literal));
}

function readDigits(scanner: NumberScanner): bigint | undefined {
  const numeral = scanner.numeral();
  if (!numeral) return undefined;
  const { digits, point } = digitsOfNumeral(numeral);
  if (digits.length > point) return undefined;
  if (point > MOST_DIGITS) tooLarge();
  const size = BigInt(digits.padEnd(point, '0'));
  return numeral.isNegative ? -size : size;
}

export function parseBigInteger(
  text: string,
  style: number = NumberStyles.Integer,
  numbers = INVARIANT_NUMBERS,
): bigint {
  checkStyle('long', style);
  meter.tick(1 + (text.length >> 4));
  const scanner = new NumberScanner(text, style, numbers);
  const value = style > NumberStyles.Any ? readBits(scanner) : readDigits(scanner);
  const hint = 'BigInteger.TryParse gives false instead of failing, which suits text that a viewer typed.';
  return admitted(value ?? fail('FormatException', 'The value could not be parsed.', hint));
}

export function tryParseBigInteger(text: Text, style?: number, numbers?: NumberFormat): bigint | undefined {
  try {
    return parseBigInteger(text ?? '', style, numbers);
  } catch (failure) {
    if (failure instanceof ScriptException && failure.typeName !== 'ArgumentException') return undefined;
    throw failure;
  }
}
