// The functions of real numbers, which `Math` and `MathF` have, and `double` and `float` themselves.
import { roundHalfToEven } from '../../runtime/decimal-rounding.js';
import type { RealKind } from '../../runtime/numeric-kinds.js';
import { constant, type MemberDeclaration, method } from '../../types/declare.js';
import { power } from './power.js';
import { INT_MAX } from './random-sources.js';

type RealFunction = (x: number, y: number, z: number) => number;
/** The parameters are named as in `Math`. */
type Entry = readonly [name: string, parameters: string, doc: string, run: RealFunction];

const narrowerOf = (kind: RealKind): ((value: number) => number) => (kind === 'float' ? Math.fround : (value) => value);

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

/** The next value of the type, upwards or downwards. */
function neighbour(kind: RealKind, value: number, step: 1 | -1): number {
  if (Number.isNaN(value) || value === step * Infinity) return value;
  const reals = kind === 'float' ? Float32Array.of(value || step * 0) : Float64Array.of(value || step * 0);
  const outwards = value === 0 || Math.sign(value) === step ? 1 : -1;
  if (kind === 'float') new Int32Array(reals.buffer)[0] += outwards;
  else new BigInt64Array(reals.buffer)[0] += BigInt(outwards);
  return reals[0];
}

function binaryExponent(value: number): number {
  if (value === 0) return -INT_MAX - 1;
  if (!Number.isFinite(value)) return INT_MAX;
  const estimate = Math.min(Math.floor(Math.log2(Math.abs(value))), 1023);
  return 2 ** estimate > Math.abs(value) ? estimate - 1 : estimate;
}

/** In two steps, since the power of two by itself may be out of range. */
function scaled(value: number, exponent: number): number {
  const bounded = Math.min(Math.max(exponent, -2046), 2046);
  return value * 2 ** (bounded >> 1) * 2 ** (bounded - (bounded >> 1));
}

function root(value: number, degree: number): number {
  if (degree === 0 || (value < 0 && degree % 2 === 0)) return NaN;
  return degree === 3 ? Math.cbrt(value) : copySign(Math.abs(value) ** (1 / degree), value);
}

function sharedEntries(kind: RealKind): Entry[] {
  const narrow = narrowerOf(kind);
  const byMagnitude = (pick: typeof Math.max) => (x: number, y: number) => {
    if (Math.abs(x) === Math.abs(y) || Number.isNaN(x + y)) return pick(x, y);
    return pick(Math.abs(x), Math.abs(y)) === Math.abs(x) ? x : y;
  };
  return [
    ['Pow', 'x, y', '`x` to the power of `y`.', power],
    ['Sqrt', 'd', 'The square root.', Math.sqrt],
    ['Cbrt', 'd', 'The cube root.', Math.cbrt],
    ['Exp', 'd', '`E` to this power.', Math.exp],
    ['Log', 'd', 'The natural logarithm.', Math.log],
    ['Log', 'a, newBase', 'The logarithm in the given base.', (value, base) => logarithm(value, base, narrow)],
    ['Log2', 'x', 'The logarithm in base 2.', Math.log2],
    ['Log10', 'd', 'The logarithm in base 10.', Math.log10],
    ['Sin', 'a', 'The sine of an angle in radians.', Math.sin],
    ['Cos', 'd', 'The cosine of an angle in radians.', Math.cos],
    ['Tan', 'a', 'The tangent of an angle in radians.', Math.tan],
    ['Asin', 'd', 'The angle, in radians, that has this sine.', Math.asin],
    ['Acos', 'd', 'The angle, in radians, that has this cosine.', Math.acos],
    ['Atan', 'd', 'The angle, in radians, that has this tangent.', Math.atan],
    ['Atan2', 'y, x', 'The angle, in radians, from the origin to a point. Note that `y` comes first.', Math.atan2],
    ['Sinh', 'value', 'The hyperbolic sine.', Math.sinh],
    ['Cosh', 'value', 'The hyperbolic cosine.', Math.cosh],
    ['Tanh', 'value', 'The hyperbolic tangent.', Math.tanh],
    ['Asinh', 'd', 'The number that has this hyperbolic sine.', Math.asinh],
    ['Acosh', 'd', 'The number that has this hyperbolic cosine.', Math.acosh],
    ['Atanh', 'd', 'The number that has this hyperbolic tangent.', Math.atanh],
    ['CopySign', 'x, y', 'The size of `x` with the sign of `y`.', copySign],
    ['MaxMagnitude', 'x, y', 'The one that is further from 0.', byMagnitude(Math.max)],
    ['MinMagnitude', 'x, y', 'The one that is nearer to 0.', byMagnitude(Math.min)],
    ['BitIncrement', 'x', 'The next larger value that the type holds.', (x) => neighbour(kind, x, 1)],
    ['BitDecrement', 'x', 'The next smaller value that the type holds.', (x) => neighbour(kind, x, -1)],
    ['ScaleB', 'x, int n', '`x` doubled `n` times.', scaled],
  ];
}

/** Those that `Math` lacks. */
function ownEntries(kind: RealKind): Entry[] {
  const narrow = narrowerOf(kind);
  const ofNumbers = (pick: typeof Math.max) => (x: number, y: number) =>
    pick(Number.isNaN(x) ? y : x, Number.isNaN(y) ? x : y);
  return [
    [
      'Lerp',
      'value1, value2, amount',
      'The value that share of the way from the first to the second.',
      (from, to, share) => from * narrow(1 - share) + narrow(to * share),
    ],
    ['Hypot', 'x, y', 'The distance from the origin to a point.', Math.hypot],
    ['RootN', 'x, int n', 'The `n`th root.', root],
    ['DegreesToRadians', 'degrees', 'The angle in radians.', (degrees) => narrow(degrees * narrow(Math.PI)) / 180],
    ['RadiansToDegrees', 'radians', 'The angle in degrees.', (radians) => narrow(radians * 180) / narrow(Math.PI)],
    ['Exp2', 'x', '2 to this power.', (x) => power(2, x)],
    ['Exp10', 'x', '10 to this power.', (x) => power(10, x)],
    ['MaxNumber', 'x, y', 'The larger of the two, where `NaN` does not count.', ofNumbers(Math.max)],
    ['MinNumber', 'x, y', 'The smaller of the two, where `NaN` does not count.', ofNumbers(Math.min)],
  ];
}

/** `owner` is whose members they are: those of `Math` or `MathF`, or the type's own. */
export function realFunctions(kind: RealKind, owner: 'math' | 'type'): MemberDeclaration[] {
  const narrow = narrowerOf(kind);
  const isOwn = owner === 'type';
  const declare = ([name, parameters, doc, run]: Entry): MemberDeclaration => {
    // All but `Math` call every lone argument x.
    const names = kind === 'float' || isOwn ? parameters.replace(/^(?:a|d|value)\b/, 'x') : parameters;
    const typed = names.split(', ').map((parameter) => (parameter.includes(' ') ? parameter : `${kind} ${parameter}`));
    const list = kind === 'float' && !isOwn ? typed.join(', ').replace('newBase', 'y') : typed.join(', ');
    const rounded: RealFunction = (...args) => Math.fround(run(...args));
    return method(`static ${kind} ${name}(${list})`, doc, kind === 'float' ? rounded : run);
  };
  const remainder: Entry = [
    isOwn ? 'Ieee754Remainder' : 'IEEERemainder',
    'x, y',
    'How far `x` is from the nearest multiple of `y`.',
    nearestRemainder,
  ];
  return [
    constant(`${kind} ${isOwn ? 'Pi' : 'PI'}`, 'Half a turn in radians, about 3.14159.', narrow(Math.PI)),
    constant(`${kind} Tau`, 'A full turn in radians, about 6.28319.', narrow(2 * Math.PI)),
    constant(`${kind} E`, 'The base of natural logarithms, about 2.71828.', narrow(Math.E)),
    ...[...sharedEntries(kind), remainder, ...(isOwn ? ownEntries(kind) : [])].map(declare),
    method(`static (${kind} Sin, ${kind} Cos) SinCos(${kind} x)`, 'Both the sine and the cosine.', (x: number) => [
      narrow(Math.sin(x)),
      narrow(Math.cos(x)),
    ]),
    method(`static int ILogB(${kind} x)`, 'The logarithm in base 2, rounded down.', binaryExponent),
  ];
}
