// Members that every type of date, time and duration has alike.
import type { Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import type { Type } from '../../types/type.js';

/** `ToString` in a culture's usual format, which a `TimeSpan` lacks. */
export function cultureToString(type: Type, example: string): MemberDeclaration {
  const formatter = formatterOf(type);
  const doc = `The value as the culture writes it: \`${example}\` in the invariant one.`;
  return method('string ToString(IFormatProvider? provider)', doc, (value: Value, provider: Value) =>
    formatter(value, '', provider),
  );
}

export function toStringMembers(type: Type, doc: string): MemberDeclaration[] {
  const formatter = formatterOf(type);
  const format = (value: Value, pattern: string | null, provider?: Value): string =>
    formatter(value, pattern ?? '', provider);
  return [
    method('string ToString(string? format)', doc, format),
    method('string ToString(string? format, IFormatProvider? provider)', doc, format),
  ];
}
