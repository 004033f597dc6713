// A `BigInteger` is held as a bigint.
import { INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { magnitude } from '../../runtime/decimal-rounding.js';
import { Decimal } from '../../runtime/decimal.js';
import { fitsIn, isIntegerKind, isWide, type NumericKind } from '../../runtime/numeric-kinds.js';
import type { Ref, Value } from '../../runtime/value.js';
import { FormattableType } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineStruct } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { isPowerOfTwo } from '../numbers/integer-members.js';
import { clampMember, minMaxMembers } from '../numbers/magnitude-members.js';
import { NumberStyles } from '../numbers/number-styles.js';
import { numberFormatMembers, numberParseMembers } from '../numbers/number-text-members.js';
import { compareBigints, orderingMembers } from '../numbers/order-members.js';
import { failTooLarge } from '../numbers/parse-number.js';
import type { JsonForm } from '../time/json-forms.js';
import {
  bigPower,
  divide,
  fromBytes,
  fromReal,
  greatestCommonDivisor,
  modularPower,
  naturalLog,
  remainder,
  shiftLeft,
  signedBitLength,
  toBytes,
  toDouble,
} from './arithmetic.js';
import { admitted, isSmall } from './size.js';
import { formatBigInteger, parseBigInteger, tryParseBigInteger } from './text.js';

type Operation = (left: bigint, right: bigint) => bigint;

/** Widest first, so that a cast to a `T?` finds `T` before any that it holds. */
const TARGETS = [
  'double',
  'float',
  'decimal',
  'ulong',
  'long',
  'uint',
  'int',
  'ushort',
  'short',
  'char',
  'byte',
  'sbyte',
] as const;
const PAIR = 'BigInteger left, BigInteger right';
const BYTE_ORDER = 'bool isUnsigned = false, bool isBigEndian = false';

function narrowingTo(kind: NumericKind): (value: bigint) => Value {
  if (kind === 'decimal') return Decimal.fromBigInt;
  if (!isIntegerKind(kind)) return kind === 'float' ? (value) => Math.fround(toDouble(value)) : toDouble;
  return (value) => {
    if (!fitsIn(kind, value)) failTooLarge(kind);
    return isWide(kind) ? value : Number(value);
  };
}

function wideningFrom(kind: NumericKind): (value: never) => bigint {
  if (kind === 'decimal') return (value: Decimal) => value.toBigInt();
  return isIntegerKind(kind) ? BigInt : fromReal;
}

function conversionMembers(): MemberDeclaration[] {
  const sameDoc = 'The same number, without any fraction.';
  return [
    ...['int', 'uint', 'long', 'ulong', 'float', 'double', 'decimal'].map((kind) =>
      construct(`(${kind} value)`, sameDoc, wideningFrom(kind as NumericKind)),
    ),
    construct(`(byte[] value, ${BYTE_ORDER})`, 'The number in these bytes, the lowest first.', fromBytes),
    method(`byte[] ToByteArray(${BYTE_ORDER})`, 'Its bytes, the lowest first.', toBytes),
    ...TARGETS.flatMap((kind) => [
      method(
        `static ${isIntegerKind(kind) ? 'implicit' : 'explicit'} operator BigInteger(${kind} value)`,
        sameDoc,
        wideningFrom(kind),
      ),
      method(
        `static explicit operator ${kind}(BigInteger value)`,
        'The same number. Throws if it does not fit.',
        narrowingTo(kind),
      ),
    ]),
  ];
}

function operatorMembers(): MemberDeclaration[] {
  const binary = (symbol: string, doc: string, run: Operation, name?: string): MemberDeclaration[] => {
    const metered: Operation = (left, right) => admitted(run(left, right));
    const names = [`operator ${symbol}`, ...(name ? [name] : [])];
    return names.map((written) => method(`static BigInteger ${written}(${PAIR})`, doc, metered));
  };
  const unary = (name: string, doc: string, run: (value: bigint) => bigint): MemberDeclaration =>
    method(`static BigInteger ${name}(BigInteger value)`, doc, (value: bigint) => admitted(run(value)));
  const shift = (symbol: string, doc: string, sign: number): MemberDeclaration =>
    method(`static BigInteger operator ${symbol}(BigInteger value, int shift)`, doc, (value: bigint, count: number) =>
      shiftLeft(value, sign * count),
    );
  return [
    ...binary('+', 'The sum.', (a, b) => a + b, 'Add'),
    ...binary('-', 'The difference.', (a, b) => a - b, 'Subtract'),
    ...binary('*', 'The product.', (a, b) => a * b, 'Multiply'),
    ...binary('/', 'The quotient, without its fraction.', divide, 'Divide'),
    ...binary('%', 'What is left over from dividing.', remainder, 'Remainder'),
    ...binary('&', 'The bits that both have.', (a, b) => a & b),
    ...binary('|', 'The bits that either has.', (a, b) => a | b),
    ...binary('^', 'The bits that just one has.', (a, b) => a ^ b),
    shift('<<', 'Doubled so many times.', 1),
    shift('>>', 'Halved so many times.', -1),
    unary('operator +', 'The same number.', (value) => value),
    unary('operator -', 'The number with the other sign.', (value) => -value),
    unary('operator ~', 'Every bit turned over.', (value) => ~value),
    unary('operator ++', 'One more.', (value) => value + 1n),
    unary('operator --', 'One less.', (value) => value - 1n),
    unary('Negate', 'The number with the other sign.', (value) => -value),
    unary('Abs', 'The number without its minus sign.', magnitude),
  ];
}

function functionMembers(): MemberDeclaration[] {
  const divisionDoc = 'Divides, and also gives what is left over.';
  return [
    method('static BigInteger Pow(BigInteger value, int exponent)', 'The value to a power.', bigPower),
    method(
      'static BigInteger ModPow(BigInteger value, BigInteger exponent, BigInteger modulus)',
      'What is left over when a power is divided by `modulus`, however large the power.',
      modularPower,
    ),
    method(
      `static BigInteger GreatestCommonDivisor(${PAIR})`,
      'The largest number that divides both.',
      greatestCommonDivisor,
    ),
    method(
      `static (BigInteger Quotient, BigInteger Remainder) DivRem(${PAIR})`,
      divisionDoc,
      (a: bigint, b: bigint) => [divide(a, b), remainder(a, b)],
    ),
    method(
      'static BigInteger DivRem(BigInteger dividend, BigInteger divisor, out BigInteger remainder)',
      divisionDoc,
      (a: bigint, b: bigint, rest: Ref) => {
        rest.value = remainder(a, b);
        return divide(a, b);
      },
    ),
    ...minMaxMembers('long', ['left', 'right'], 'BigInteger'),
    clampMember('long', 'BigInteger'),
    method('static double Log(BigInteger value)', 'The natural logarithm.', naturalLog),
    method(
      'static double Log(BigInteger value, double baseValue)',
      'The logarithm in the given base.',
      (value: bigint, base: number) => (base === 1 ? NaN : naturalLog(value) / Math.log(base)),
    ),
    method(
      'static double Log10(BigInteger value)',
      'The logarithm in base 10.',
      (value: bigint) => naturalLog(value) / Math.LN10,
    ),
    method('long GetBitLength()', 'The bits that it needs beside its sign.', (value: bigint) =>
      BigInt(signedBitLength(value)),
    ),
  ];
}

function factMembers(): MemberDeclaration[] {
  return [
    property('static BigInteger Zero', 'The number 0.', () => 0n),
    property('static BigInteger One', 'The number 1.', () => 1n),
    property('static BigInteger MinusOne', 'The number -1.', () => -1n),
    property('bool IsZero', 'Whether it is 0.', (value: bigint) => value === 0n),
    property('bool IsOne', 'Whether it is 1.', (value: bigint) => value === 1n),
    property('bool IsEven', 'Whether it divides by 2.', (value: bigint) => BigInt.asUintN(1, value) === 0n),
    property('bool IsPowerOfTwo', 'Whether it is one of 1, 2, 4, 8 and so on.', (value: bigint) =>
      isPowerOfTwo(admitted(value)),
    ),
    property('int Sign', '-1 if it is negative, 1 if it is positive, else 0.', (value: bigint) =>
      compareBigints(value, 0n),
    ),
  ];
}

export const BigIntegerType: Type = defineStruct('BigInteger', {
  doc: 'A whole number of up to about 300,000 digits.',
  namespace: 'System.Numerics',
  supertypes: () => [FormattableType],
  traits: () => ({
    defaultValue: 0n,
    format: formatBigInteger,
    compare: compareBigints,
    // V8 hashes only a bigint's lowest bits, which all large powers of two share.
    key: (value: bigint) => (isSmall(value) ? value : admitted(value).toString(32)),
  }),
  members: () => [
    ...conversionMembers(),
    ...factMembers(),
    ...operatorMembers(),
    ...orderingMembers(BigIntegerType, 'smaller', 'larger'),
    ...functionMembers(),
    ...numberParseMembers(BigIntegerType, { parse: parseBigInteger, tryParse: tryParseBigInteger }),
    ...numberFormatMembers(BigIntegerType),
  ],
});

/** Its digits are in quotes, since other readers of JSON would round a number. */
export const BIG_INTEGER_JSON_FORM: JsonForm = {
  type: BigIntegerType,
  write: (value: bigint) => formatBigInteger(value, '', INVARIANT_CULTURE),
  read: (text) => tryParseBigInteger(text, NumberStyles.AllowLeadingSign),
};
