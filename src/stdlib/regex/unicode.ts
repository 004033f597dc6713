// What .NET's regular expressions know about one UTF-16 unit.
import { toLower, toUpper } from '../text/letter-case.js';

const CATEGORIES = 'Ll Lu Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn'.split(
  ' ',
);
const ZERO_WIDTH_NON_JOINER = 0x200c;
const ZERO_WIDTH_JOINER = 0x200d;
/** Capitals that are not what their own small letter turns into, like the Kelvin sign. */
const SECOND_CAPITALS = [0x1c5, 0x1c8, 0x1cb, 0x1f2, 0x3f4, 0x1e9e, 0x2126, 0x212a, 0x212b];

let categoryTests: RegExp[] | undefined;
let knownCategories: Int32Array | undefined;
const knownCases = new Map<number, readonly number[]>();

/** One bit for each category with one of these names. `L` stands for `Ll`, `Lu` and the rest. */
export function categoryBits(...names: string[]): number {
  const isNamed = (category: string): boolean => names.includes(category) || names.includes(category[0]);
  return CATEGORIES.reduce((bits, category, index) => (isNamed(category) ? bits | (1 << index) : bits), 0);
}

export const WORD_CATEGORIES = categoryBits('L', 'Mn', 'Nd', 'Pc');

/** The one bit of this unit's category. */
export function categoryOf(unit: number): number {
  knownCategories ??= new Int32Array(0x10000);
  if (knownCategories[unit] === 0) {
    categoryTests ??= CATEGORIES.map((name) => new RegExp(`\\p{${name}}`, 'u'));
    knownCategories[unit] = 1 << categoryTests.findIndex((test) => test.test(String.fromCharCode(unit)));
  }
  return knownCategories[unit];
}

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
