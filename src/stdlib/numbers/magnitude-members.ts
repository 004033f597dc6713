// `Min`, `Max`, `Clamp`, `Abs` and `Sign`, which both `Math` and the numeric types have.
import type { Decimal } from '../../runtime/decimal.js';
import { fail } from '../../runtime/failures.js';
import { formatNumber } from '../../runtime/number-format/format-number.js';
import { INTEGER_RANGES, isIntegerKind, isWide, type NumericKind } from '../../runtime/numeric-kinds.js';
import { NUMERIC_TYPES } from '../../types/core-types.js';
import { type Implementation, type MemberDeclaration, method } from '../../types/declare.js';

/** Every numeric type but `char`. */
export const NUMBER_KINDS: readonly NumericKind[] = (Object.keys(NUMERIC_TYPES) as NumericKind[]).filter(
  (kind) => kind !== 'char',
);

type Plain = number | bigint;

interface Ordering<T> {
  isLess(a: T, b: T): boolean;
  min(a: T, b: T): T;
  max(a: T, b: T): T;
  sign(value: T): number;
}

function signOf(value: Plain): number {
  if (Number.isNaN(value)) fail('ArithmeticException', 'Function does not accept floating point Not-a-Number values.');
  return value < 0 ? -1 : Number(value > 0);
}

const NUMBERS: Ordering<number> = { isLess: (a, b) => a < b, min: Math.min, max: Math.max, sign: signOf };

const BIGINTS: Ordering<bigint> = {
  isLess: (a, b) => a < b,
  min: (a, b) => (a < b ? a : b),
  max: (a, b) => (a < b ? b : a),
  sign: signOf,
};

const DECIMALS: Ordering<Decimal> = {
  isLess: (a, b) => a.compare(b) < 0,
  min: (a, b) => (a.compare(b) < 0 ? a : b),
  max: (a, b) => (a.compare(b) < 0 ? b : a),
  sign: (value) => value.sign,
};

function orderingOf(kind: NumericKind): Ordering<Plain | Decimal> {
  if (kind === 'decimal') return DECIMALS;
  return isWide(kind) ? BIGINTS : NUMBERS;
}

export function negationOverflow(): never {
  return fail('OverflowException', 'Negating the minimum value of a twos complement number is invalid.');
}

function absOf(kind: NumericKind): Implementation {
  if (kind === 'decimal') return (value: Decimal) => value.abs();
  if (!isIntegerKind(kind)) return Math.abs;
  const lowest = isWide(kind) ? INTEGER_RANGES[kind][0] : Number(INTEGER_RANGES[kind][0]);
  return (value: Plain) => (value === lowest ? negationOverflow() : value < 0 ? -value : value);
}

/** `pair` names the parameters of `Min` and `Max`. `type` is for one that is held as the kind is. */
export function minMaxMembers(
  kind: NumericKind,
  pair: readonly [string, string],
  type: string = kind,
): MemberDeclaration[] {
  const { min, max } = orderingOf(kind);
  const parameters = pair.map((name) => `${type} ${name}`).join(', ');
  return [
    method(`static ${type} Min(${parameters})`, 'The smaller of the two.', min),
    method(`static ${type} Max(${parameters})`, 'The larger of the two.', max),
  ];
}

export function clampMember(kind: NumericKind, type: string = kind): MemberDeclaration {
  const { isLess } = orderingOf(kind);
  return method(
    `static ${type} Clamp(${type} value, ${type} min, ${type} max)`,
    'The value, raised to `min` or lowered to `max` if it lies outside them.',
    (value: Plain | Decimal, min: Plain | Decimal, max: Plain | Decimal) => {
      if (isLess(max, min)) {
        const message = `'${formatNumber(kind, min, '')}' cannot be greater than ${formatNumber(kind, max, '')}.`;
        fail('ArgumentException', message, 'Clamp takes the value, then the lowest, then the highest.');
      }
      if (isLess(value, min)) return min;
      return isLess(max, value) ? max : value;
    },
  );
}

/** None for a type that is never negative. */
export function signMembers(kind: NumericKind, name = 'value', signName = name): MemberDeclaration[] {
  if (isIntegerKind(kind) && INTEGER_RANGES[kind][0] === 0n) return [];
  return [
    method(`static ${kind} Abs(${kind} ${name})`, 'The value without its minus sign.', absOf(kind)),
    method(
      `static int Sign(${kind} ${signName})`,
      '-1 if it is negative, 1 if it is positive, else 0.',
      orderingOf(kind).sign,
    ),
  ];
}
