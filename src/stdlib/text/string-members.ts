import { INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { failArgument, failOutOfRange, failOutsideArray } from '../../runtime/failures.js';
import { cultureOf } from '../../runtime/format-providers.js';
import { meter } from '../../runtime/meter.js';
import type { Text, Value } from '../../runtime/value.js';
import { constant, construct, indexer, type MemberDeclaration, method, property } from '../../types/declare.js';
import { requireNonNegative } from '../numbers/argument-checks.js';
import { type Comparison, comparisonMembers, ruleByCase, ruleOf } from './comparison.js';
import { findText } from './find.js';
import { joinMembers } from './join-members.js';
import { type CaseChange, toLowerIn, toUpperIn } from './letter-case.js';
import { searchMembers } from './search-members.js';
import { requireAtMost, requireSpan, requireStart, substring } from './spans.js';
import { splitMembers } from './split.js';
import { TextBuilder } from './text-builder.js';
import { asText, type CharOrText, stringFromUnits, unitsOf } from './units.js';
import { anyOfOrWhiteSpace, trim, trimEnd, trimStart } from './white-space.js';

function charAt(text: string, index: number): number {
  if (index >= 0 && index < text.length) return text.charCodeAt(index);
  const hint = `The script asked for character ${index}, but the text's Length is ${text.length}. The first is 0.`;
  return failOutsideArray(hint);
}

function charge(length: number): void {
  meter.tick(length >> 4);
  meter.allocateString(length);
}

function repeat(unit: number, count: number): string {
  requireNonNegative('count', count);
  charge(count);
  return asText(unit).repeat(count);
}

function padding(text: string, width: number, unit: number): string {
  requireNonNegative('totalWidth', width);
  meter.allocateString(width, 0);
  return repeat(unit, Math.max(width - text.length, 0));
}

function replaceLineEndings(text: string, replacement = '\n'): string {
  charge(text.length);
  return replace(text.replace(/\r\n?|[\f\x85\u2028\u2029]/g, '\n'), '\n', replacement);
}

function replace(text: string, oldValue: CharOrText, newValue: CharOrText | null, how?: Comparison): string {
  if (oldValue === '') failArgument('ArgumentException', 'oldValue', 'The value cannot be an empty string.');
  const { fold } = ruleOf(how);
  const [folded, sought] = [fold(text), fold(asText(oldValue))];
  const replacement = asText(newValue ?? '');
  const result = new TextBuilder();
  let from = 0;
  for (let index = findText(folded, sought); index >= 0; index = findText(folded, sought, from)) {
    result.append(text.slice(from, index) + replacement);
    from = index + sought.length;
  }
  if (from === 0) return text;
  result.append(text.slice(from));
  return result.toString();
}

function insert(text: string, start: number, added: string): string {
  requireAtMost('startIndex', start >>> 0, text.length);
  charge(text.length + added.length);
  return text.slice(0, start) + added + text.slice(start);
}

function removeRest(text: string, start: number): string {
  if (start < 0) failOutOfRange('startIndex', 'StartIndex cannot be less than zero.');
  requireStart(text, start);
  return text.slice(0, start);
}

function remove(text: string, start: number, count: number): string {
  requireNonNegative('startIndex', start);
  requireNonNegative('count', count);
  requireAtMost('count', count, text.length - start);
  charge(text.length - count);
  return text.slice(0, start) + text.slice(start + count);
}

function copyTo(text: string, start: number, destination: number[], at: number, count: number): void {
  requireNonNegative('count', count);
  requireNonNegative('sourceIndex', start);
  requireAtMost('sourceIndex', count, text.length - start);
  requireAtMost('destinationIndex', at, destination.length - count);
  requireNonNegative('destinationIndex', at);
  meter.tick(count >> 3);
  for (let index = 0; index < count; index++) destination[at + index] = text.charCodeAt(start + index);
}

function trimmers(name: string, where: string, cut: typeof trim): MemberDeclaration[] {
  return [
    method(`string ${name}()`, `The text without white space at ${where}.`, (text: string) => cut(text)),
    method(
      `string ${name}(params char[]? trimChars)`,
      `The text without these characters at ${where}.`,
      (text: string, units: number[] | null) => cut(text, anyOfOrWhiteSpace(units)),
    ),
  ];
}

function caseChangers(name: string, doc: string, change: CaseChange): MemberDeclaration[] {
  const inCulture = (text: string, culture?: Value): string => change(text, cultureOf(culture));
  return [
    method(`string ${name}()`, doc, inCulture),
    method(`string ${name}(CultureInfo? culture)`, doc, inCulture),
    method(`string ${name}Invariant()`, doc, (text: string) => change(text, INVARIANT_CULTURE)),
  ];
}

function editMembers(): MemberDeclaration[] {
  const replaceDoc = 'The text with every match replaced.';
  return [
    method('string Substring(int startIndex)', 'The text from a position on, counted from 0.', substring),
    method('string Substring(int startIndex, int length)', 'So many characters, from a position on.', substring),
    method('string Insert(int startIndex, string value)', 'The text with more put in at a position.', insert),
    method('string Remove(int startIndex)', 'The text before a position.', removeRest),
    method(
      'string Remove(int startIndex, int count)',
      'The text without so many characters from a position on.',
      remove,
    ),
    method('string Replace(string oldValue, string? newValue)', replaceDoc, replace),
    method('string Replace(string oldValue, string? newValue, StringComparison comparisonType)', replaceDoc, replace),
    method(
      'string Replace(string oldValue, string? newValue, bool ignoreCase, CultureInfo? culture)',
      replaceDoc,
      (text: string, oldValue: string, newValue: Text, ignoresCase: boolean, culture: Value) =>
        replace(text, oldValue, newValue, ruleByCase(ignoresCase, culture)),
    ),
    method('string Replace(char oldChar, char newChar)', replaceDoc, replace),
    method('string ReplaceLineEndings()', 'The text with each line break, of any kind, as `\\n`.', replaceLineEndings),
    method(
      'string ReplaceLineEndings(string replacementText)',
      'The text with each line break replaced.',
      replaceLineEndings,
    ),
    method(
      "string PadLeft(int totalWidth, char paddingChar = ' ')",
      'The text, filled up on the left to a width.',
      (text: string, width: number, unit: number) => padding(text, width, unit) + text,
    ),
    method(
      "string PadRight(int totalWidth, char paddingChar = ' ')",
      'The text, filled up on the right to a width.',
      (text: string, width: number, unit: number) => text + padding(text, width, unit),
    ),
    ...trimmers('Trim', 'either end', trim),
    ...trimmers('TrimStart', 'its start', trimStart),
    ...trimmers('TrimEnd', 'its end', trimEnd),
    ...caseChangers('ToUpper', 'The text in capitals.', toUpperIn),
    ...caseChangers('ToLower', 'The text in small letters.', toLowerIn),
  ];
}

export function stringMembers(): MemberDeclaration[] {
  return [
    construct('(char c, int count)', 'One character, repeated.', repeat),
    construct('(char[]? value)', 'Text made of these characters.', (units: number[] | null) =>
      stringFromUnits(units ?? []),
    ),
    construct(
      '(char[] value, int startIndex, int length)',
      'Text made of a range of these characters.',
      (units: number[], start: number, length: number) => {
        requireSpan(start, 'length', length, units.length);
        return stringFromUnits(units.slice(start, start + length));
      },
    ),
    constant('string Empty', 'Text with no characters.', ''),
    property('int Length', 'The number of characters. Most emoji count as two.', (text: string) => text.length),
    indexer('char this[int index]', 'The character at a position, counted from 0.', charAt),
    method(
      'static bool IsNullOrEmpty(string? value)',
      'Whether it is null or has no characters.',
      (text: string | null) => text === null || text === '',
    ),
    method(
      'static bool IsNullOrWhiteSpace(string? value)',
      'Whether it is null or has nothing but white space.',
      (text: string | null) => text === null || trimStart(text) === '',
    ),
    method('char[] ToCharArray()', 'The characters as a new array.', unitsOf),
    method(
      'char[] ToCharArray(int startIndex, int length)',
      'A range of the characters as a new array.',
      (text: string, start: number, length: number) => {
        requireSpan(start, 'length', length, text.length);
        return unitsOf(text.slice(start, start + length));
      },
    ),
    method(
      'void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count)',
      'Copies a range of the characters into an array.',
      copyTo,
    ),
    method('object Clone()', 'The text itself, since text never changes.', (text: string) => text),
    method('static string Copy(string str)', 'The text itself, since text never changes.', (text: string) => text),
    method(
      'static string Intern(string str)',
      'The text itself, since equal texts are one already.',
      (text: string) => text,
    ),
    method('string ToString(IFormatProvider? provider)', 'The text itself.', (text: string) => text),
    ...editMembers(),
    ...searchMembers(),
    ...comparisonMembers(),
    ...splitMembers(),
    ...joinMembers(),
  ];
}
