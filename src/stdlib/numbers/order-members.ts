// The members of a struct whose values have an order.
import type { Value } from '../../runtime/value.js';
import { comparerOf } from '../../types/behavior.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import type { Type } from '../../types/type.js';

export const compareBigints = (a: bigint, b: bigint): number => (a < b ? -1 : Number(a > b));

/** `less` and `more` say in words what `<` and `>` mean for the type. */
export function orderOperators(type: Type, less: string, more: string): MemberDeclaration[] {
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
    method(`bool Equals(${type} value)`, 'Whether both are the same.', (a: Value, b: Value) => compare(a, b) === 0),
  ];
}

/** The operators, and the same as static methods. */
export function orderingMembers(type: Type, less: string, more: string): MemberDeclaration[] {
  const compare = comparerOf(type);
  const pair = `${type} t1, ${type} t2`;
  return [
    ...orderOperators(type, less, more),
    method(`static int Compare(${pair})`, `-1 if the first is ${less}, 1 if it is ${more}, else 0.`, compare),
    method(`static bool Equals(${pair})`, 'Whether both are the same.', (a: Value, b: Value) => compare(a, b) === 0),
  ];
}
