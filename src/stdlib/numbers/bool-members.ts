import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Ref } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import { BoolType } from '../../types/core-types.js';
import { type MemberDeclaration, method, property } from '../../types/declare.js';
import { deliver } from './try-parse.js';

function tryParseBool(text: string | null): boolean | undefined {
  if (text === null) return undefined;
  meter.tick(text.length >> 4);
  const word = /^[\s\0]*(true|false)[\s\0]*$/i.exec(text)?.[1];
  return word === undefined ? undefined : word.toLowerCase() === 'true';
}

export function parseBool(text: string): boolean {
  const hint = 'Only "true" and "false" count, in any letter case.';
  return tryParseBool(text) ?? fail('FormatException', `String '${text}' was not recognized as a valid Boolean.`, hint);
}

export function boolMembers(): MemberDeclaration[] {
  const format = formatterOf(BoolType);
  return [
    property('static string TrueString', 'The text `True`.', () => format(true)),
    property('static string FalseString', 'The text `False`.', () => format(false)),
    method(
      'static bool Parse(string value)',
      'Reads `true` or `false`, in any letter case. Throws on other text.',
      parseBool,
    ),
    method(
      'static bool TryParse(string? value, out bool result)',
      'Reads `true` or `false`, in any letter case, and says whether it could.',
      (text: string | null, result: Ref) => deliver(result, tryParseBool(text), false),
    ),
    method('string ToString(IFormatProvider? provider)', '`True` or `False`.', (value: boolean) => format(value)),
    method('bool Equals(bool obj)', 'Whether both are the same.', (a: boolean, b: boolean) => a === b),
  ];
}
