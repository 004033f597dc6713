import { magnitude } from '../../runtime/decimal-rounding.js';
import { Decimal, MAX_SCALE } from '../../runtime/decimal.js';
import { fail, failOutOfRange } from '../../runtime/failures.js';
import { convertNumber } from '../../runtime/numeric-conversions.js';
import { dotnetNameOf } from '../../types/behavior.js';
import { NUMERIC_TYPES } from '../../types/core-types.js';
import { constant, construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { NUMBER_KINDS } from './magnitude-members.js';
import { roundingMembers } from './rounding.js';

const SIGN_BIT = 1 << 31;

function fromParts(low: number, middle: number, high: number, isNegative: boolean, scale: number): Decimal {
  if (scale > MAX_SCALE)
    failOutOfRange('scale', `Decimal's scale value must be between 0 and ${MAX_SCALE}, inclusive.`);
  const units = [high, middle, low].reduce((sum, part) => (sum << 32n) + BigInt(part >>> 0), 0n);
  return Decimal.tryParse(`${isNegative ? -units : units}e-${scale}`) as Decimal;
}

function fromBits(bits: readonly number[]): Decimal {
  const [low, middle, high, flags] = bits;
  const scale = (flags & ~SIGN_BIT) / 0x10000;
  if (bits.length === 4 && Number.isInteger(scale) && scale <= MAX_SCALE)
    return fromParts(low, middle, high, flags < 0, scale);
  return fail('ArgumentException', 'Decimal constructor requires an array or span of four valid decimal bytes.');
}

function bitsOf({ units, scale }: Decimal): number[] {
  const parts = [0n, 32n, 64n].map((shift) => Number(BigInt.asIntN(32, magnitude(units) >> shift)));
  return [...parts, (scale << 16) | (units < 0n ? SIGN_BIT : 0)];
}

function conversionMembers(): MemberDeclaration[] {
  const kinds = NUMBER_KINDS.filter((kind) => kind !== 'decimal');
  return [
    ...kinds.map((kind) => {
      const signature = `static ${kind} To${dotnetNameOf(NUMERIC_TYPES[kind])}(decimal d)`;
      return method(signature, `The same as \`(${kind})d\`.`, convertNumber('decimal', kind, true));
    }),
    ...(['int', 'uint', 'long', 'ulong', 'float', 'double'] as const).map((kind) =>
      construct(`(${kind} value)`, 'The same as `(decimal)value`.', convertNumber(kind, 'decimal', true)),
    ),
    construct(
      '(int lo, int mid, int hi, bool isNegative, byte scale)',
      'The number with these 96 bits and so many decimals.',
      fromParts,
    ),
    construct('(int[] bits)', 'The number that `GetBits` took apart.', fromBits),
    method('static int[] GetBits(decimal d)', 'Its 96 bits in three parts, and then its sign and scale.', bitsOf),
  ];
}

export function decimalMembers(): MemberDeclaration[] {
  const operation = (name: string, doc: string, run: (a: Decimal, b: Decimal) => Decimal): MemberDeclaration => {
    return method(`static decimal ${name}(decimal d1, decimal d2)`, doc, run);
  };
  return [
    constant('decimal Zero', 'The number 0.', Decimal.ZERO),
    constant('decimal One', 'The number 1.', Decimal.ONE),
    constant('decimal MinusOne', 'The number -1.', Decimal.ONE.negate()),
    property('byte Scale', 'How many decimals it keeps: 2 for 1.50.', (value: Decimal) => value.scale),
    operation('Add', 'The same as `d1 + d2`.', (a, b) => a.add(b)),
    operation('Subtract', 'The same as `d1 - d2`.', (a, b) => a.subtract(b)),
    operation('Multiply', 'The same as `d1 * d2`.', (a, b) => a.multiply(b)),
    operation('Divide', 'The same as `d1 / d2`.', (a, b) => a.divide(b)),
    operation('Remainder', 'The same as `d1 % d2`.', (a, b) => a.remainder(b)),
    method('static decimal Negate(decimal d)', 'The same as `-d`.', (value: Decimal) => value.negate()),
    method(
      'static int Compare(decimal d1, decimal d2)',
      '-1 if the first is smaller, 1 if it is larger, else 0.',
      (a: Decimal, b: Decimal) => a.compare(b),
    ),
    method(
      'static bool Equals(decimal d1, decimal d2)',
      'The same as `d1 == d2`.',
      (a: Decimal, b: Decimal) => a.compare(b) === 0,
    ),
    ...conversionMembers(),
    ...roundingMembers('decimal', { round: 'd' }),
  ];
}
