// What .NET's regular expressions know about one UTF-16 unit.
import { categoryBits, categoryOf } from '../text/categories.js';
import { toLower, toUpper } from '../text/letter-case.js';

const ZERO_WIDTH_NON_JOINER = 0x200c;
const ZERO_WIDTH_JOINER = 0x200d;
/** Capitals that are not what their own small letter turns into, like the Kelvin sign. */
const SECOND_CAPITALS = [0x1c5, 0x1c8, 0x1cb, 0x1f2, 0x3f4, 0x1e9e, 0x2126, 0x212a, 0x212b];

const knownCases = new Map<number, readonly number[]>();

export const WORD_CATEGORIES = categoryBits('L', 'Mn', 'Nd', 'Pc');

/** For `\b` and for names, which take the two joiners as well as all of `\w`. */
export function isWordUnit(unit: number): boolean {
  return (categoryOf(unit) & WORD_CATEGORIES) !== 0 || unit === ZERO_WIDTH_JOINER || unit === ZERO_WIDTH_NON_JOINER;
}

const lowerOf = (unit: number): number => toLower(String.fromCharCode(unit)).charCodeAt(0);

/** The units that `IgnoreCase` takes for this one, itself included: those with the same small letter. */
export function casesOf(unit: number): readonly number[] {
  let cases = knownCases.get(unit);
  if (!cases) {
    const lower = lowerOf(unit);
    const upper = toUpper(String.fromCharCode(lower)).charCodeAt(0);
    cases = [...new Set([unit, lower, upper, ...SECOND_CAPITALS])].filter((other) => lowerOf(other) === lower);
    knownCases.set(unit, cases);
  }
  return cases;
}
