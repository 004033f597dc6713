import { meter } from '../../runtime/meter.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { requireCountFrom, requireIndex, requirePosition } from '../containers/bounds.js';
import { ruleOf } from './comparison.js';
import { findLastText, findLastUnit, findText, findUnit } from './find.js';
import { asText, type CharOrText } from './units.js';
import { anyOf } from './white-space.js';

const COMPARISON = 'StringComparison comparisonType';

function indexOf(text: string, sought: CharOrText, start = 0, count = text.length - start, how?: number): number {
  requirePosition('startIndex', start, text.length);
  requireCountFrom(start, count, text.length);
  const { fold } = ruleOf(how);
  return findText(fold(text.slice(0, start + count)), fold(asText(sought)), start);
}

function lastIndexOf(text: string, sought: CharOrText, start = text.length - 1, how?: number): number {
  const mayStartAtEnd = typeof sought === 'string' && start === text.length;
  if (text !== '' && !mayStartAtEnd) requireIndex(start, text.length, 'startIndex');
  const { fold } = ruleOf(how);
  return findLastText(fold(text.slice(0, start + 1)), fold(asText(sought)));
}

function isSame(part: string, sought: string, how?: number): boolean {
  const { fold } = ruleOf(how);
  meter.tick(part.length >> 4);
  return part.length === sought.length && fold(part) === fold(sought);
}

function startsWith(text: string, sought: CharOrText, how?: number): boolean {
  const start = asText(sought);
  return isSame(text.slice(0, start.length), start, how);
}

function endsWith(text: string, sought: CharOrText, how?: number): boolean {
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
    method(
      'int IndexOfAny(char[] anyOf, int startIndex = 0)',
      'The position of the first of any of these characters, or -1.',
      (text: string, units: number[], start: number) => {
        requirePosition('startIndex', start, text.length);
        return findUnit(text, anyOf(units), start);
      },
    ),
    method(
      'int LastIndexOfAny(char[] anyOf)',
      'The position of the last of any of these characters, or -1.',
      (text: string, units: number[]) => findLastUnit(text, anyOf(units)),
    ),
  ];
}

export function searchMembers(): MemberDeclaration[] {
  const contains = (text: string, sought: CharOrText, how?: number): boolean => {
    return indexOf(text, sought, 0, undefined, how) >= 0;
  };
  return [
    ...['string value', `string value, ${COMPARISON}`, 'char value'].flatMap((parameters) => [
      method(`bool Contains(${parameters})`, 'Whether the value occurs anywhere in it.', contains),
      method(`bool StartsWith(${parameters})`, 'Whether it starts with the value.', startsWith),
      method(`bool EndsWith(${parameters})`, 'Whether it ends with the value.', endsWith),
    ]),
    method(`bool Contains(char value, ${COMPARISON})`, 'Whether the value occurs anywhere in it.', contains),
    ...positionMembers(),
  ];
}
