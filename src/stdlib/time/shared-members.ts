// Members that every type of date, time and duration has alike.
import type { Value } from '../../runtime/value.js';
import { comparerOf, formatterOf } from '../../types/behavior.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import type { Type } from '../../types/type.js';

export const compareTicks = (a: bigint, b: bigint): number => (a < b ? -1 : Number(a > b));

/** `less` and `more` say in words what `<` and `>` mean for the type. */
export function comparisonMembers(type: Type, less: string, more: string): MemberDeclaration[] {
  const compare = comparerOf(type);
  const pair = `${type} t1, ${type} t2`;
  const operator = (symbol: string, meaning: string, holds: (order: number) => boolean): MemberDeclaration => {
    return method(`static bool operator ${symbol}(${pair})`, `Whether ${meaning}.`, (a: Value, b: Value) =>
      holds(compare(a, b)),
    );
  };
  return [
    operator('==', 'both are the same', (order) => order === 0),
    operator('!=', 'they differ', (order) => order !== 0),
    operator('<', `the first is ${less}`, (order) => order < 0),
    operator('>', `the first is ${more}`, (order) => order > 0),
    operator('<=', `the first is ${less} or the same`, (order) => order <= 0),
    operator('>=', `the first is ${more} or the same`, (order) => order >= 0),
    method(`static int Compare(${pair})`, `-1 if the first is ${less}, 1 if it is ${more}, else 0.`, compare),
    method(`bool Equals(${type} value)`, 'Whether both are the same.', (a: Value, b: Value) => compare(a, b) === 0),
  ];
}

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
