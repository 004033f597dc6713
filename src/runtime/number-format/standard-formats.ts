// The layouts behind .NET's one-letter formats. None of them writes a sign.
import { type Digits, fractionPart, roundDigits, type Ties, wholePart } from './digits.js';

function withPoint(whole: string, fraction: string): string {
  return fraction === '' ? whole : `${whole}.${fraction}`;
}

function inThousands(whole: string): string {
  let grouped = whole.slice(0, whole.length % 3 || 3);
  for (let index = grouped.length; index < whole.length; index += 3) grouped += `,${whole.slice(index, index + 3)}`;
  return grouped;
}

export function roundToDecimals(number: Digits, decimals: number, ties: Ties): Digits {
  return roundDigits(number, number.point + decimals, ties);
}

export function fixedLayout(number: Digits, decimals: number, { isGrouped = false } = {}): string {
  const whole = wholePart(number) || '0';
  return withPoint(isGrouped ? inThousands(whole) : whole, fractionPart(number).padEnd(decimals, '0'));
}

export function scientificLayout(number: Digits, decimals: number, letter: string, exponentWidth: number): string {
  const exponent = number.digits === '' ? 0 : number.point - 1;
  const mantissa = withPoint(number.digits[0] ?? '0', number.digits.slice(1).padEnd(decimals, '0'));
  return `${mantissa}${letter}${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(exponentWidth, '0')}`;
}

/** Takes an exponent where the number is tiny, or has more than `mostWholeDigits` before its point. */
export function generalLayout(number: Digits, mostWholeDigits: number, letter: string): string {
  const needsExponent = number.point > mostWholeDigits || number.point < -3;
  return needsExponent ? scientificLayout(number, 0, letter, 2) : fixedLayout(number, 0);
}
