// What the types of whole numbers have beyond the other numbers.
import { divideByZero, failOutOfRange } from '../../runtime/failures.js';
import { convertNumber, overflow } from '../../runtime/numeric-conversions.js';
import { fitsIn, type IntegerKind, isWide, valueCountOf } from '../../runtime/numeric-kinds.js';
import { type MemberDeclaration, method } from '../../types/declare.js';

type Whole = number | bigint;

export const isPowerOfTwo = (value: bigint): boolean => value > 0n && (value & (value - 1n)) === 0n;

/** Gives the quotient and the remainder. */
export function divisionOf(kind: IntegerKind): (left: Whole, right: Whole) => Whole[] {
  return (left, right) => {
    const [dividend, divisor] = [BigInt(left), BigInt(right)];
    if (divisor === 0n) divideByZero();
    const results = [dividend / divisor, dividend % divisor];
    if (!fitsIn(kind, results[0])) overflow();
    return isWide(kind) ? results : results.map(Number);
  };
}

export function divRemMember(kind: IntegerKind): MemberDeclaration {
  return method(
    `static (${kind} Quotient, ${kind} Remainder) DivRem(${kind} left, ${kind} right)`,
    'Divides, and gives both the quotient and what is left over.',
    divisionOf(kind),
  );
}

function bitMembers(kind: IntegerKind): MemberDeclaration[] {
  const width = valueCountOf(kind).toString(2).length - 1;
  const fromBits = convertNumber('ulong', kind, false);
  const bitsOf = (value: Whole): string => BigInt.asUintN(width, BigInt(value)).toString(2).padStart(width, '0');
  const counting = (name: string, doc: string, count: (bits: string, value: Whole) => number): MemberDeclaration =>
    method(`static ${kind} ${name}(${kind} value)`, doc, (value: Whole) =>
      fromBits(BigInt(count(bitsOf(value), value))),
    );
  const rotating = (name: string, sign: number): MemberDeclaration =>
    method(
      `static ${kind} ${name}(${kind} value, int rotateAmount)`,
      'Shifts its bits round in a ring.',
      (value: Whole, amount: number) => {
        const [bits, cut] = [bitsOf(value), (sign * amount) & (width - 1)];
        return fromBits(BigInt(`0b${bits.slice(cut)}${bits.slice(0, cut)}`));
      },
    );
  const leadingZeros = (bits: string): number => `${bits}1`.indexOf('1');
  return [
    counting('PopCount', 'How many of its bits are 1.', (bits) => bits.replaceAll('0', '').length),
    counting('LeadingZeroCount', 'How many bits are 0 above the highest 1.', leadingZeros),
    counting(
      'TrailingZeroCount',
      'How many bits are 0 below the lowest 1.',
      (bits) => width - 1 - bits.lastIndexOf('1'),
    ),
    counting('Log2', 'The logarithm in base 2, rounded down.', (bits, value) => {
      if (value < 0) failOutOfRange('value', 'Non-negative number required.');
      return Math.max(width - 1 - leadingZeros(bits), 0);
    }),
    rotating('RotateLeft', 1),
    rotating('RotateRight', -1),
    method(`static bool IsPow2(${kind} value)`, 'Whether it is one of 1, 2, 4, 8 and so on.', (value: Whole) =>
      isPowerOfTwo(BigInt(value)),
    ),
  ];
}

export function wholeNumberMembers(kind: IntegerKind): MemberDeclaration[] {
  return [divRemMember(kind), ...bitMembers(kind)];
}
