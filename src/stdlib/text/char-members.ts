import { INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { fail, failArgument, failOutOfRange } from '../../runtime/failures.js';
import { cultureOf } from '../../runtime/format-providers.js';
import type { Ref, Value } from '../../runtime/value.js';
import { constant, type MemberDeclaration, method } from '../../types/declare.js';
import { requireIndex } from '../containers/bounds.js';
import { deliver } from '../numbers/try-parse.js';
import { type CaseChange, toLowerIn, toUpperIn } from './letter-case.js';
import { asText } from './units.js';
import { isWhiteSpace, type UnitTest } from './white-space.js';

const ASCII_END = 0x80;
const LAST_CODE_POINT = 0x10ffff;

const isHighSurrogate: UnitTest = (unit) => unit >= 0xd800 && unit <= 0xdbff;
const isLowSurrogate: UnitTest = (unit) => unit >= 0xdc00 && unit <= 0xdfff;
const isSurrogate: UnitTest = (unit) => isHighSurrogate(unit) || isLowSurrogate(unit);

/** Remembers its answers for ASCII, which is most of what it is asked. */
function matching(pattern: RegExp): UnitTest {
  const known = new Array<boolean | undefined>(ASCII_END);
  return (unit) => (unit < ASCII_END ? (known[unit] ??= pattern.test(asText(unit))) : pattern.test(asText(unit)));
}

function unitAt(text: string, index: number): number {
  if (index >= 0 && index < text.length) return text.charCodeAt(index);
  return failOutOfRange('index');
}

function test(name: string, what: string, passes: UnitTest): MemberDeclaration {
  return method(`static bool ${name}(char c)`, `Whether the character is ${what}.`, passes);
}

function tests(name: string, what: string, passes: UnitTest): MemberDeclaration[] {
  const doc = `Whether the character at a position is ${what}.`;
  return [
    test(name, what, passes),
    method(`static bool ${name}(string s, int index)`, doc, (text: string, index: number) =>
      passes(unitAt(text, index)),
    ),
  ];
}

function testMembers(): MemberDeclaration[] {
  return [
    ...tests('IsLetter', 'a letter, in any script', matching(/\p{L}/u)),
    ...tests('IsDigit', 'a digit, in any script', matching(/\p{Nd}/u)),
    ...tests('IsLetterOrDigit', 'a letter or a digit', matching(/[\p{L}\p{Nd}]/u)),
    ...tests('IsNumber', 'a digit or another numeral, like ½', matching(/\p{N}/u)),
    ...tests('IsUpper', 'a capital letter', matching(/\p{Lu}/u)),
    ...tests('IsLower', 'a small letter', matching(/\p{Ll}/u)),
    ...tests('IsWhiteSpace', 'a space, a tab, a line end or the like', isWhiteSpace),
    ...tests('IsPunctuation', 'punctuation, like ! or @', matching(/\p{P}/u)),
    ...tests('IsSymbol', 'a symbol, like + or $', matching(/\p{S}/u)),
    ...tests('IsSeparator', 'a space, or a line or paragraph separator', matching(/\p{Z}/u)),
    ...tests('IsControl', 'a control character, like a tab', matching(/\p{Cc}/u)),
    ...tests('IsSurrogate', 'half of a pair, as most emoji are made', isSurrogate),
    ...tests('IsHighSurrogate', 'the first half of a pair', isHighSurrogate),
    ...tests('IsLowSurrogate', 'the second half of a pair', isLowSurrogate),
    test('IsAscii', 'in ASCII', (unit) => unit < ASCII_END),
    test('IsAsciiDigit', 'one of 0 to 9', matching(/\d/)),
    test('IsAsciiHexDigit', 'one of 0 to 9 or A to F, in either case', matching(/[\dA-Fa-f]/)),
    test('IsAsciiLetter', 'one of A to Z, in either case', matching(/[A-Za-z]/)),
    test('IsAsciiLetterUpper', 'one of A to Z', matching(/[A-Z]/)),
    test('IsAsciiLetterLower', 'one of a to z', matching(/[a-z]/)),
    test('IsAsciiLetterOrDigit', 'one of 0 to 9 or A to Z, in either case', matching(/[\dA-Za-z]/)),
    method(
      'static bool IsBetween(char c, char minInclusive, char maxInclusive)',
      'Whether the character lies in a range.',
      (unit: number, lowest: number, highest: number) => unit >= lowest && unit <= highest,
    ),
    method(
      'static bool IsSurrogatePair(char highSurrogate, char lowSurrogate)',
      'Whether the two are the halves of one pair.',
      (high: number, low: number) => isHighSurrogate(high) && isLowSurrogate(low),
    ),
  ];
}

function caseChangers(name: string, doc: string, change: CaseChange): MemberDeclaration[] {
  const inCulture = (unit: number, culture?: Value): number => change(asText(unit), cultureOf(culture)).charCodeAt(0);
  return [
    method(`static char ${name}(char c)`, doc, inCulture),
    method(`static char ${name}(char c, CultureInfo culture)`, doc, inCulture),
    method(`static char ${name}Invariant(char c)`, doc, (unit: number) => inCulture(unit, INVARIANT_CULTURE)),
  ];
}

function fromCodePoint(code: number): string {
  if (code >= 0 && code <= LAST_CODE_POINT && !isSurrogate(code)) return String.fromCodePoint(code);
  const message = 'A code point lies from 0 to 0x10FFFF, and outside the surrogates 0xD800 to 0xDFFF.';
  return failOutOfRange('utf32', message);
}

function codePointAt(text: string, index: number): number {
  requireIndex(index, text.length);
  const code = text.codePointAt(index) as number;
  if (isSurrogate(code)) failArgument('ArgumentException', 's', `No whole surrogate pair starts at index ${index}.`);
  return code;
}

function codePointOf(high: number, low: number): number {
  if (isHighSurrogate(high) && isLowSurrogate(low)) return codePointAt(String.fromCharCode(high, low), 0);
  const wrongHalf = isHighSurrogate(high) ? 'lowSurrogate' : 'highSurrogate';
  return failOutOfRange(wrongHalf, 'The two characters are not a surrogate pair.');
}

export function parseChar(text: string): number {
  return text.length === 1 ? text.charCodeAt(0) : fail('FormatException', 'String must be exactly one character long.');
}

function digitValue(unit: number, isDigit: UnitTest): number {
  // Each script's ten digits stand in a row.
  let zero = unit;
  while (isDigit(zero - 1)) zero--;
  return (unit - zero) % 10;
}

export function charMembers(): MemberDeclaration[] {
  const isDigit = matching(/\p{Nd}/u);
  return [
    constant('char MinValue', 'The character with code 0.', 0),
    constant('char MaxValue', 'The character with the highest code.', 0xffff),
    method('bool Equals(char obj)', 'Whether the two are the same character.', (a: number, b: number) => a === b),
    method('string ToString(IFormatProvider? provider)', 'The character as text.', asText),
    method('static string ToString(char c)', 'The character as text.', asText),
    method('static char Parse(string s)', "The text's only character. Throws if it has more or none.", parseChar),
    method(
      'static bool TryParse(string? s, out char result)',
      "Reads the text's only character, and tells whether it has exactly one.",
      (text: string | null, result: Ref) => deliver(result, text?.length === 1 ? text.charCodeAt(0) : undefined, 0),
    ),
    method(
      'static double GetNumericValue(char c)',
      "A digit's value, or -1 for any other character.",
      (unit: number) => (isDigit(unit) ? digitValue(unit, isDigit) : -1),
    ),
    method(
      'static string ConvertFromUtf32(int utf32)',
      'The text for a Unicode code point, such as an emoji.',
      fromCodePoint,
    ),
    method('static int ConvertToUtf32(string s, int index)', 'The Unicode code point at a position.', codePointAt),
    method(
      'static int ConvertToUtf32(char highSurrogate, char lowSurrogate)',
      'The code point of a pair.',
      codePointOf,
    ),
    ...caseChangers('ToUpper', 'The letter as a capital.', toUpperIn),
    ...caseChangers('ToLower', 'The letter as a small one.', toLowerIn),
    ...testMembers(),
  ];
}
