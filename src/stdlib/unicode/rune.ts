// A `Rune` is held as its code point.
import { INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { failArgument, failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Ref } from '../../runtime/value.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineStruct } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { requireIndex } from '../containers/bounds.js';
import { orderOperators } from '../numbers/order-members.js';
import { deliver } from '../numbers/try-parse.js';
import { kindTests, unicodeCategoryOf } from '../text/categories.js';
import { codePointOf, isScalar } from '../text/char-members.js';
import { type CaseChange, toLowerIn, toUpperIn } from '../text/letter-case.js';
import { numericValue } from '../text/numeric-value.js';

const REPLACEMENT = 0xfffd;
const LAST_UNIT = 0xffff;

const asString = (code: number): string => String.fromCodePoint(code);
const itself = (code: number): number => code;

function checked(parameterName: string): (code: number) => number {
  return (code) => (isScalar(code) ? code : failOutOfRange(parameterName));
}

/** Undefined for half of a pair. */
function runeAt(text: string, index: number): number | undefined {
  requireIndex(index, text.length);
  const code = text.codePointAt(index) as number;
  return isScalar(code) ? code : undefined;
}

export function runesOf(text: string): Items {
  return {
    *[Symbol.iterator]() {
      for (let index = 0; index < text.length;) {
        meter.tick();
        const code = runeAt(text, index) ?? REPLACEMENT;
        yield code;
        index += code > LAST_UNIT ? 2 : 1;
      }
    },
  };
}

function creationMembers(): MemberDeclaration[] {
  const doc = 'The character with this code.';
  const tryDoc = 'Makes one, and says whether it could.';
  return [
    ...['char ch', 'int value', 'uint value'].flatMap((parameter) => {
      const make = checked(parameter.split(' ')[1]);
      return [
        construct(`(${parameter})`, doc, make),
        method(`static explicit operator Rune(${parameter})`, doc, make),
        method(`static bool TryCreate(${parameter}, out Rune result)`, tryDoc, (code: number, result: Ref) =>
          deliver(result, isScalar(code) ? code : undefined, 0),
        ),
      ];
    }),
    construct('(char highSurrogate, char lowSurrogate)', 'The character that a pair stands for.', codePointOf),
    property('static Rune ReplacementChar', 'The sign for a broken character, U+FFFD.', () => REPLACEMENT),
    method('static bool IsValid(int value)', 'Whether a character can have this code.', isScalar),
    method(
      'static Rune GetRuneAt(string input, int index)',
      'The character that starts at a position.',
      (text: string, index: number) => {
        return (
          runeAt(text, index) ?? failArgument('ArgumentException', 'index', 'No whole character starts at this index.')
        );
      },
    ),
    method(
      'static bool TryGetRuneAt(string input, int index, out Rune value)',
      'Reads the character at a position, and says whether a whole one starts there.',
      (text: string, index: number, result: Ref) => deliver(result, runeAt(text, index), 0),
    ),
  ];
}

function caseChangers(name: string, doc: string, change: CaseChange): MemberDeclaration[] {
  const inCulture = (code: number, culture = INVARIANT_CULTURE): number =>
    change(asString(code), culture).codePointAt(0) as number;
  return [
    method(`static Rune ${name}(Rune value, CultureInfo culture)`, doc, inCulture),
    method(`static Rune ${name}Invariant(Rune value)`, doc, inCulture),
  ];
}

const utf8Length = (code: number): number => 1 + [0x7f, 0x7ff, LAST_UNIT].filter((last) => code > last).length;

export const RuneType: Type = defineStruct('Rune', {
  doc: 'One Unicode code point. Unlike a `char`, it is never half of an emoji.',
  namespace: 'System.Text',
  traits: () => ({ defaultValue: 0, format: asString, compare: (a: number, b: number) => a - b }),
  members: () => [
    ...creationMembers(),
    property('int Value', 'Its code.', itself),
    property('bool IsAscii', 'Whether it is in ASCII.', (code: number) => utf8Length(code) === 1),
    property('bool IsBmp', 'Whether it fits in one `char`.', (code: number) => code <= LAST_UNIT),
    property('int Plane', 'Its block of 65,536 codes. Most emoji are in plane 1.', (code: number) => code >> 16),
    property('int Utf16SequenceLength', 'How many `char`s it takes.', (code: number) => asString(code).length),
    property('int Utf8SequenceLength', 'How many bytes it takes in UTF-8.', utf8Length),
    ...kindTests().map(([name, what, passes]) =>
      method(`static bool ${name}(Rune value)`, `Whether it is ${what}.`, passes),
    ),
    method('static UnicodeCategory GetUnicodeCategory(Rune value)', 'What kind of character it is.', unicodeCategoryOf),
    method('static double GetNumericValue(Rune value)', "A numeral's value, or else -1.", numericValue),
    ...caseChangers('ToUpper', 'The letter as a capital.', toUpperIn),
    ...caseChangers('ToLower', 'The letter as a small one.', toLowerIn),
    ...orderOperators(RuneType, 'lower in code', 'higher in code'),
  ],
});
