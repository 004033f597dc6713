// Whole numbers in base 2, 8, 10 or 16. Outside base 10, a negative number is written as its bits.
import { fail, failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { fitsIn, type IntegerKind, isWide, valueCountOf } from '../../runtime/numeric-kinds.js';
import { failTooLarge } from '../numbers/parse-number.js';

const BASES = [2, 8, 10, 16];

function requireBase(base: number): void {
  if (!BASES.includes(base)) fail('ArgumentException', 'Invalid Base.', 'The base must be 2, 8, 10 or 16.');
}

export function formatInBase(kind: IntegerKind, value: number | bigint, base: number): string {
  requireBase(base);
  return (value < 0 && base !== 10 ? BigInt(value) + valueCountOf(kind) : value).toString(base);
}

function readDigits(kind: IntegerKind, digits: string, base: number): bigint {
  const valueCount = valueCountOf(kind);
  let size = 0n;
  for (let index = 0; index === 0 || index < digits.length; index++) {
    meter.tick();
    const digit = parseInt(digits.charAt(index), base);
    if (Number.isNaN(digit)) {
      const stray = 'Additional non-parsable characters are at the end of the string.';
      fail('FormatException', index === 0 ? 'Could not find any recognizable digits.' : stray);
    }
    size = size * BigInt(base) + BigInt(digit);
    if (size >= valueCount) failTooLarge(kind);
  }
  return size;
}

export function parseInBase(kind: IntegerKind, text: string | null, base: number): number | bigint {
  requireBase(base);
  if (text === null) return isWide(kind) ? 0n : 0;
  if (text === '') failOutOfRange('value', 'The value cannot be an empty string.');
  const isNegative = text.startsWith('-');
  if (isNegative && base !== 10) fail('ArgumentException', 'String cannot contain a minus sign if the base is not 10.');
  const size = readDigits(kind, text.replace(base === 16 ? /^\+?(?:0x)?/i : /^[-+]/, ''), base);
  const hasSignBit = base !== 10 && !fitsIn(kind, size);
  const signed = isNegative ? -size : size;
  const value = hasSignBit ? size - valueCountOf(kind) : signed;
  if (!fitsIn(kind, value)) failTooLarge(kind);
  return isWide(kind) ? value : Number(value);
}
