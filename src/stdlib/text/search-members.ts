import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { requireCountFrom, requireIndex, requirePosition } from '../containers/bounds.js';
import { type Comparison, ruleByCase, ruleOf } from './comparison.js';
import { findLastText, findLastUnit, findText, findUnit } from './find.js';
import { asText, type CharOrText } from './units.js';
import { anyOf } from './white-space.js';

const COMPARISON = 'StringComparison comparisonType';

export function indexOf(
  text: string,
  sought: CharOrText,
  start = 0,
  count = text.length - start,
  how?: Comparison,
): number {
  requirePosition('startIndex', start, text.length);
  requireCountFrom(start, count, text.length);
  const { fold } = ruleOf(how);
  return findText(fold(text.slice(0, start + count)), fold(asText(sought)), start);
}

export function lastIndexOf(text: string, sought: CharOrText, start = text.length - 1, how?: Comparison): number {
  const mayStartAtEnd = typeof sought === 'string' && start === text.length;
  if (text !== '' && !mayStartAtEnd) requireIndex(start, text.length, 'startIndex');
  const { fold } = ruleOf(how);
  return findLastText(fold(text.slice(0, start + 1)), fold(asText(sought)));
}

function lastIndexWithin(text: string, sought: CharOrText, start: number, count: number, how?: Comparison): number {
  const index = lastIndexOf(text, sought, start, how);
  return index >= firstSearched(text, start, count) ? index : -1;
}

/** Where a backward search over so many characters ends. */
function firstSearched(text: string, start: number, count: number): number {
  if (text === '') return 0;
  requireCountFrom(0, count, start + 1);
  return start + 1 - count;
}

function indexOfAny(text: string, units: number[], start = 0, count = text.length - start): number {
  requirePosition('startIndex', start, text.length);
  requireCountFrom(start, count, text.length);
  return findUnit(text.slice(0, start + count), anyOf(units), start);
}

function lastIndexOfAny(text: string, units: number[], start = text.length - 1, count = start + 1): number {
  if (text !== '') requireIndex(start, text.length, 'startIndex');
  const index = findLastUnit(text.slice(0, start + 1), anyOf(units));
  return index >= firstSearched(text, start, count) ? index : -1;
}

function isSame(part: string, sought: string, how?: Comparison): boolean {
  const { fold } = ruleOf(how);
  meter.tick(part.length >> 4);
  return part.length === sought.length && fold(part) === fold(sought);
}

export function startsWith(text: string, sought: CharOrText, how?: Comparison): boolean {
  const start = asText(sought);
  return isSame(text.slice(0, start.length), start, how);
}

export function endsWith(text: string, sought: CharOrText, how?: Comparison): boolean {
  const end = asText(sought);
  return isSame(text.slice(Math.max(text.length - end.length, 0)), end, how);
}

function positionMembers(): MemberDeclaration[] {
  const first = 'The position of the first match, or -1.';
  const last = 'The position of the last match, or -1.';
  const firstByRule = (text: string, sought: CharOrText, how: number): number =>
    indexOf(text, sought, 0, undefined, how);
  return [
    ...['string', 'char'].flatMap((type) => [
      method(`int IndexOf(${type} value)`, first, indexOf),
      method(`int IndexOf(${type} value, int startIndex)`, first, indexOf),
      method(`int IndexOf(${type} value, int startIndex, int count)`, first, indexOf),
      method(`int IndexOf(${type} value, ${COMPARISON})`, first, firstByRule),
      method(`int LastIndexOf(${type} value)`, last, lastIndexOf),
      method(`int LastIndexOf(${type} value, int startIndex)`, last, lastIndexOf),
      method(`int LastIndexOf(${type} value, int startIndex, int count)`, last, lastIndexWithin),
    ]),
    method(
      `int IndexOf(string value, int startIndex, ${COMPARISON})`,
      first,
      (text: string, sought: string, start: number, how: number) => indexOf(text, sought, start, undefined, how),
    ),
    method(`int IndexOf(string value, int startIndex, int count, ${COMPARISON})`, first, indexOf),
    method(`int LastIndexOf(string value, ${COMPARISON})`, last, (text: string, sought: string, how: number) => {
      return lastIndexOf(text, sought, undefined, how);
    }),
    method(`int LastIndexOf(string value, int startIndex, ${COMPARISON})`, last, lastIndexOf),
    method(`int LastIndexOf(string value, int startIndex, int count, ${COMPARISON})`, last, lastIndexWithin),
    ...['', ', int startIndex', ', int startIndex, int count'].flatMap((range) => [
      method(
        `int IndexOfAny(char[] anyOf${range})`,
        'The position of the first of any of these characters, or -1.',
        indexOfAny,
      ),
      method(
        `int LastIndexOfAny(char[] anyOf${range})`,
        'The position of the last of any of these characters, or -1.',
        lastIndexOfAny,
      ),
    ]),
  ];
}

export function searchMembers(): MemberDeclaration[] {
  const contains = (text: string, sought: CharOrText, how?: Comparison): boolean => {
    return indexOf(text, sought, 0, undefined, how) >= 0;
  };
  const inCulture = 'string value, bool ignoreCase, CultureInfo? culture';
  const byCase = (test: typeof startsWith) => (text: string, sought: string, ignoresCase: boolean, culture: Value) =>
    test(text, sought, ruleByCase(ignoresCase, culture));
  return [
    ...['string value', `string value, ${COMPARISON}`, 'char value'].flatMap((parameters) => [
      method(`bool Contains(${parameters})`, 'Whether the value occurs anywhere in it.', contains),
      method(`bool StartsWith(${parameters})`, 'Whether it starts with the value.', startsWith),
      method(`bool EndsWith(${parameters})`, 'Whether it ends with the value.', endsWith),
    ]),
    method(`bool Contains(char value, ${COMPARISON})`, 'Whether the value occurs anywhere in it.', contains),
    method(`bool StartsWith(${inCulture})`, 'Whether it starts with the value.', byCase(startsWith)),
    method(`bool EndsWith(${inCulture})`, 'Whether it ends with the value.', byCase(endsWith)),
    ...positionMembers(),
  ];
}
