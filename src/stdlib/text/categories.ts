// Unicode's general categories.
import { isWhiteSpace, type UnitTest } from './white-space.js';

/** Each short name with .NET's, in the order of `UnicodeCategory`. */
export const CATEGORIES = {
  Lu: 'UppercaseLetter',
  Ll: 'LowercaseLetter',
  Lt: 'TitlecaseLetter',
  Lm: 'ModifierLetter',
  Lo: 'OtherLetter',
  Mn: 'NonSpacingMark',
  Mc: 'SpacingCombiningMark',
  Me: 'EnclosingMark',
  Nd: 'DecimalDigitNumber',
  Nl: 'LetterNumber',
  No: 'OtherNumber',
  Zs: 'SpaceSeparator',
  Zl: 'LineSeparator',
  Zp: 'ParagraphSeparator',
  Cc: 'Control',
  Cf: 'Format',
  Cs: 'Surrogate',
  Co: 'PrivateUse',
  Pc: 'ConnectorPunctuation',
  Pd: 'DashPunctuation',
  Ps: 'OpenPunctuation',
  Pe: 'ClosePunctuation',
  Pi: 'InitialQuotePunctuation',
  Pf: 'FinalQuotePunctuation',
  Po: 'OtherPunctuation',
  Sm: 'MathSymbol',
  Sc: 'CurrencySymbol',
  Sk: 'ModifierSymbol',
  So: 'OtherSymbol',
  Cn: 'OtherNotAssigned',
} as const;

const SHORT_NAMES = Object.keys(CATEGORIES);
const UNITS = 0x10000;

let tests: RegExp[] | undefined;
/** One more than each unit's category, once that is known. */
let known: Uint8Array | undefined;

function findCategory(code: number): number {
  tests ??= SHORT_NAMES.map((name) => new RegExp(`\\p{${name}}`, 'u'));
  const character = String.fromCodePoint(code);
  return tests.findIndex((test) => test.test(character));
}

/** The `UnicodeCategory` of a code point. */
export function unicodeCategoryOf(code: number): number {
  if (code >= UNITS) return findCategory(code);
  known ??= new Uint8Array(UNITS);
  return (known[code] ||= findCategory(code) + 1) - 1;
}

/** One bit for each category with one of these names. `L` stands for `Ll`, `Lu` and the rest. */
export function categoryBits(...names: string[]): number {
  const isNamed = (category: string): boolean => names.includes(category) || names.includes(category[0]);
  return SHORT_NAMES.reduce((bits, category, index) => (isNamed(category) ? bits | (1 << index) : bits), 0);
}

/** The one bit of this code point's category. */
export const categoryOf = (code: number): number => 1 << unicodeCategoryOf(code);

function inCategories(...names: string[]): UnitTest {
  const bits = categoryBits(...names);
  return (code) => (categoryOf(code) & bits) !== 0;
}

/** The tests that `char` and `Rune` share, each with what it means. */
export function kindTests(): (readonly [name: string, what: string, passes: UnitTest])[] {
  return [
    ['IsLetter', 'a letter, in any script', inCategories('L')],
    ['IsDigit', 'a digit, in any script', inCategories('Nd')],
    ['IsLetterOrDigit', 'a letter or a digit', inCategories('L', 'Nd')],
    ['IsNumber', 'a digit or another numeral, like ½', inCategories('N')],
    ['IsUpper', 'a capital letter', inCategories('Lu')],
    ['IsLower', 'a small letter', inCategories('Ll')],
    ['IsWhiteSpace', 'a space, a tab, a line end or the like', (code) => code < UNITS && isWhiteSpace(code)],
    ['IsPunctuation', 'punctuation, like ! or @', inCategories('P')],
    ['IsSymbol', 'a symbol, like + or $', inCategories('S')],
    ['IsSeparator', 'a space, or a line or paragraph separator', inCategories('Z')],
    ['IsControl', 'a control character, like a tab', inCategories('Cc')],
  ];
}
