// The layouts behind .NET's one-letter formats. None of them writes a sign.
import { meter } from '../meter.js';
import { type Digits, fractionPart, roundDigits, type Ties, wholePart } from './digits.js';

function withPoint(whole: string, fraction: string): string {
  return fraction === '' ? whole : `${whole}.${fraction}`;
}

/** Sizes count from the point leftwards. The last one repeats, unless it is 0. */
export function groupsOf(whole: string, sizes: readonly number[]): string[] {
  const groups: string[] = [];
  let end = whole.length;
  for (let size = sizes[0]; size > 0 && end > size; size = sizes[groups.length] ?? size) {
    meter.tick();
    groups.push(whole.slice(end - size, end));
    end -= size;
  }
  groups.push(whole.slice(0, end));
  return groups.reverse();
}

/** What a culture puts between the digits of one kind of amount. */
export interface Separators {
  readonly point: string;
  readonly group: string;
  readonly groupSizes: readonly number[];
}

export function separatedLayout(number: Digits, decimals: number, { point, group, groupSizes }: Separators): string {
  const groups = groupsOf(wholePart(number) || '0', groupSizes);
  meter.allocateString(groups.length * group.length + point.length + decimals);
  return groups.join(group) + (decimals > 0 ? point + fractionPart(number).padEnd(decimals, '0') : '');
}

export function roundToDecimals(number: Digits, decimals: number, ties: Ties): Digits {
  return roundDigits(number, number.point + decimals, ties);
}

export function scientificLayout(number: Digits, decimals: number, letter: string, exponentWidth: number): string {
  const exponent = number.digits === '' ? 0 : number.point - 1;
  const mantissa = withPoint(number.digits[0] ?? '0', number.digits.slice(1).padEnd(decimals, '0'));
  return `${mantissa}${letter}${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(exponentWidth, '0')}`;
}

/** Takes an exponent where the number is tiny, or has more than `mostWholeDigits` before its point. */
export function generalLayout(number: Digits, mostWholeDigits: number, letter: string): string {
  const needsExponent = number.point > mostWholeDigits || number.point < -3;
  return needsExponent
    ? scientificLayout(number, 0, letter, 2)
    : withPoint(wholePart(number) || '0', fractionPart(number));
}
