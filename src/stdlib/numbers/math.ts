import { roundHalfToEven } from '../../runtime/decimal-rounding.js';
import { divideByZero } from '../../runtime/failures.js';
import { overflow } from '../../runtime/numeric-conversions.js';
import { fitsIn, type NumericKind, type RealKind } from '../../runtime/numeric-kinds.js';
import type { Ref } from '../../runtime/value.js';
import { NUMERIC_TYPES } from '../../types/core-types.js';
import { constant, type MemberDeclaration, method } from '../../types/declare.js';
import { defineStatic } from '../../types/define.js';
import { clampMember, minMaxMembers, signMembers } from './magnitude-members.js';
import { power } from './power.js';
import { roundingMembers } from './rounding.js';

type RealFunction = (x: number, y: number) => number;

/** Every numeric type but `char`. */
export const NUMBER_KINDS = (Object.keys(NUMERIC_TYPES) as NumericKind[]).filter((kind) => kind !== 'char');

function logarithm(value: number, base: number, narrow: (value: number) => number): number {
  if (base === 1 || (value !== 1 && (base === 0 || base === Infinity))) return NaN;
  return narrow(Math.log(value)) / narrow(Math.log(base));
}

function copySign(x: number, y: number): number {
  return y > 0 || Object.is(y, 0) ? Math.abs(x) : -Math.abs(x);
}

function nearestRemainder(x: number, y: number): number {
  const rest = x % y;
  if (rest === 0) return rest;
  const other = rest - Math.abs(y) * Math.sign(x);
  if (Math.abs(other) !== Math.abs(rest)) return Math.abs(other) < Math.abs(rest) ? other : rest;
  return Math.abs(roundHalfToEven(x / y)) > Math.abs(x / y) ? other : rest;
}

function realFunctions(kind: RealKind): MemberDeclaration[] {
  const narrow = kind === 'float' ? Math.fround : (value: number) => value;
  const declare = (name: string, parameters: string, doc: string, run: RealFunction): MemberDeclaration => {
    // `MathF` calls every lone argument x.
    const names = kind === 'float' ? parameters.replace(/^(?:a|d|value)\b/, 'x').replace('newBase', 'y') : parameters;
    const signature = `static ${kind} ${name}(${names.replace(/\w+/g, `${kind} $&`)})`;
    return method(signature, doc, kind === 'float' ? (x: number, y: number) => Math.fround(run(x, y)) : run);
  };
  return [
    constant(`${kind} PI`, 'Half a turn in radians, about 3.14159.', narrow(Math.PI)),
    constant(`${kind} Tau`, 'A full turn in radians, about 6.28319.', narrow(2 * Math.PI)),
    constant(`${kind} E`, 'The base of natural logarithms, about 2.71828.', narrow(Math.E)),
    declare('Pow', 'x, y', '`x` to the power of `y`.', power),
    declare('Sqrt', 'd', 'The square root.', Math.sqrt),
    declare('Cbrt', 'd', 'The cube root.', Math.cbrt),
    declare('Exp', 'd', '`E` to this power.', Math.exp),
    declare('Log', 'd', 'The natural logarithm.', Math.log),
    declare('Log', 'a, newBase', 'The logarithm in the given base.', (value, base) => logarithm(value, base, narrow)),
    declare('Log2', 'x', 'The logarithm in base 2.', Math.log2),
    declare('Log10', 'd', 'The logarithm in base 10.', Math.log10),
    declare('Sin', 'a', 'The sine of an angle in radians.', Math.sin),
    declare('Cos', 'd', 'The cosine of an angle in radians.', Math.cos),
    declare('Tan', 'a', 'The tangent of an angle in radians.', Math.tan),
    declare('Asin', 'd', 'The angle, in radians, that has this sine.', Math.asin),
    declare('Acos', 'd', 'The angle, in radians, that has this cosine.', Math.acos),
    declare('Atan', 'd', 'The angle, in radians, that has this tangent.', Math.atan),
    declare(
      'Atan2',
      'y, x',
      'The angle, in radians, from the origin to a point. Note that `y` comes first.',
      Math.atan2,
    ),
    declare('Sinh', 'value', 'The hyperbolic sine.', Math.sinh),
    declare('Cosh', 'value', 'The hyperbolic cosine.', Math.cosh),
    declare('Tanh', 'value', 'The hyperbolic tangent.', Math.tanh),
    declare('Asinh', 'd', 'The number that has this hyperbolic sine.', Math.asinh),
    declare('Acosh', 'd', 'The number that has this hyperbolic cosine.', Math.acosh),
    declare('Atanh', 'd', 'The number that has this hyperbolic tangent.', Math.atanh),
    declare('CopySign', 'x, y', 'The size of `x` with the sign of `y`.', copySign),
    declare('IEEERemainder', 'x, y', 'How far `x` is from the nearest multiple of `y`.', nearestRemainder),
  ];
}

function divisionMembers(kind: 'int' | 'long'): MemberDeclaration[] {
  const divide = (left: number | bigint, right: number | bigint): (number | bigint)[] => {
    const [dividend, divisor] = [BigInt(left), BigInt(right)];
    if (divisor === 0n) divideByZero();
    const results = [dividend / divisor, dividend % divisor];
    if (!fitsIn(kind, results[0])) overflow();
    return kind === 'int' ? results.map(Number) : results;
  };
  return [
    method(
      `static (${kind} Quotient, ${kind} Remainder) DivRem(${kind} left, ${kind} right)`,
      'Divides, and gives both the quotient and what is left over.',
      divide,
    ),
    method(
      `static ${kind} DivRem(${kind} a, ${kind} b, out ${kind} result)`,
      'Divides, and puts what is left over in `result`.',
      (a: number, b: number, result: Ref) => {
        const [quotient, remainder] = divide(a, b);
        result.value = remainder;
        return quotient;
      },
    ),
  ];
}

export const MathType = defineStatic('Math', {
  doc: 'Rounding, limits, powers and angles.',
  namespace: 'System',
  members: () => [
    ...NUMBER_KINDS.flatMap((kind) => [
      ...minMaxMembers(kind, ['val1', 'val2']),
      clampMember(kind),
      ...signMembers(kind),
    ]),
    ...roundingMembers('double', { round: 'value', floor: 'd', lone: 'a' }),
    ...roundingMembers('decimal', { round: 'd' }),
    ...realFunctions('double'),
    ...divisionMembers('int'),
    ...divisionMembers('long'),
    method(
      'static long BigMul(int a, int b)',
      'The whole product, as a `long`.',
      (a: number, b: number) => BigInt(a) * BigInt(b),
    ),
  ],
});

export const MathFType = defineStatic('MathF', {
  doc: '`Math` for `float` values.',
  namespace: 'System',
  members: () => [
    ...minMaxMembers('float', ['x', 'y']),
    ...signMembers('float', 'x'),
    ...roundingMembers('float', { round: 'x' }),
    ...realFunctions('float'),
  ],
});
