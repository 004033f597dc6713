import { INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { fail, failArgument, failOutOfRange } from '../../runtime/failures.js';
import { cultureOf } from '../../runtime/format-providers.js';
import type { Ref, Value } from '../../runtime/value.js';
import { constant, type MemberDeclaration, method } from '../../types/declare.js';
import { requireIndex } from '../containers/bounds.js';
import { deliver } from '../numbers/try-parse.js';
import { kindTests, unicodeCategoryOf } from './categories.js';
import { type CaseChange, toLowerIn, toUpperIn } from './letter-case.js';
import { numericValue } from './numeric-value.js';
import { asText } from './units.js';
import type { UnitTest } from './white-space.js';

const ASCII_END = 0x80;
export const LAST_CODE_POINT = 0x10ffff;

const isHighSurrogate: UnitTest = (unit) => unit >= 0xd800 && unit <= 0xdbff;
const isLowSurrogate: UnitTest = (unit) => unit >= 0xdc00 && unit <= 0xdfff;
const isSurrogate: UnitTest = (unit) => isHighSurrogate(unit) || isLowSurrogate(unit);

/** Whether a character can have this code. */
export const isScalar = (code: number): boolean => code >= 0 && code <= LAST_CODE_POINT && !isSurrogate(code);

/** For a pattern that only ASCII matches. It remembers its answers. */
function matching(pattern: RegExp): UnitTest {
  const known = new Array<boolean | undefined>(ASCII_END);
  return (unit) => unit < ASCII_END && (known[unit] ??= pattern.test(asText(unit)));
}

function unitAt(text: string, index: number): number {
  if (index >= 0 && index < text.length) return text.charCodeAt(index);
  return failOutOfRange('index');
}

function test(name: string, what: string, passes: UnitTest): MemberDeclaration {
  return method(`static bool ${name}(char c)`, `Whether the character is ${what}.`, passes);
}

/** The whole pair, where one starts at the position. */
function characterAt(text: string, index: number): number {
  const unit = unitAt(text, index);
  return isHighSurrogate(unit) ? (text.codePointAt(index) as number) : unit;
}

/** A method for a `char`, and one for the character at a position. `start` is its result type and its name. */
export function aboutCharacter(
  start: string,
  parameter: string,
  doc: string,
  tell: (code: number) => Value,
  read = characterAt,
): MemberDeclaration[] {
  return [
    method(`static ${start}(char ${parameter})`, doc, tell),
    method(
      `static ${start}(string s, int index)`,
      'The same for the character at a position.',
      (text: string, index: number) => tell(read(text, index)),
    ),
  ];
}

/** What both `char` and `CharUnicodeInfo` tell. */
export function characterFacts(parameter: string): MemberDeclaration[] {
  return [
    ...aboutCharacter(
      'UnicodeCategory GetUnicodeCategory',
      parameter,
      'What kind of character it is.',
      unicodeCategoryOf,
    ),
    ...aboutCharacter(
      'double GetNumericValue',
      parameter,
      "A numeral's value, like 0.5 for ½, or else -1.",
      numericValue,
    ),
  ];
}

function testMembers(): MemberDeclaration[] {
  const tests = (name: string, what: string, passes: UnitTest, read?: typeof unitAt): MemberDeclaration[] =>
    aboutCharacter(`bool ${name}`, 'c', `Whether the character is ${what}.`, passes, read);
  return [
    ...kindTests().flatMap(([name, what, passes]) => tests(name, what, passes)),
    ...tests('IsSurrogate', 'half of a pair, as most emoji are made', isSurrogate, unitAt),
    ...tests('IsHighSurrogate', 'the first half of a pair', isHighSurrogate, unitAt),
    ...tests('IsLowSurrogate', 'the second half of a pair', isLowSurrogate, unitAt),
    test('IsAscii', 'in ASCII', (unit) => unit < ASCII_END),
    test('IsAsciiDigit', 'one of 0 to 9', matching(/\d/)),
    test('IsAsciiHexDigit', 'one of 0 to 9 or A to F, in either case', matching(/[\dA-Fa-f]/)),
    test('IsAsciiHexDigitUpper', 'one of 0 to 9 or A to F', matching(/[\dA-F]/)),
    test('IsAsciiHexDigitLower', 'one of 0 to 9 or a to f', matching(/[\da-f]/)),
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
    method(
      'static bool IsSurrogatePair(string s, int index)',
      'Whether a whole pair starts at a position.',
      (text: string, index: number) =>
        isHighSurrogate(unitAt(text, index)) && isLowSurrogate(text.charCodeAt(index + 1)),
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
  if (isScalar(code)) return String.fromCodePoint(code);
  const message = 'A code point lies from 0 to 0x10FFFF, and outside the surrogates 0xD800 to 0xDFFF.';
  return failOutOfRange('utf32', message);
}

function codePointAt(text: string, index: number): number {
  requireIndex(index, text.length);
  const code = text.codePointAt(index) as number;
  if (isSurrogate(code)) failArgument('ArgumentException', 's', `No whole surrogate pair starts at index ${index}.`);
  return code;
}

export function codePointOf(high: number, low: number): number {
  if (isHighSurrogate(high) && isLowSurrogate(low)) return codePointAt(String.fromCharCode(high, low), 0);
  const wrongHalf = isHighSurrogate(high) ? 'lowSurrogate' : 'highSurrogate';
  return failOutOfRange(wrongHalf, 'The two characters are not a surrogate pair.');
}

export function parseChar(text: string): number {
  return text.length === 1 ? text.charCodeAt(0) : fail('FormatException', 'String must be exactly one character long.');
}

export function charMembers(): MemberDeclaration[] {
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
    ...characterFacts('c'),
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
