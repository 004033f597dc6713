// C#'s operators on each kind of operand. The checker folds constants with them, and the interpreter runs them.
import type { ArithmeticOperator, ComparisonOperator } from '../parser/syntax.js';
import type { Decimal } from './decimal.js';
import { divideByZero } from './failures.js';
import { convertNumber, overflow } from './numeric-conversions.js';
import { fitsIn, INTEGER_RANGES, type IntegerKind, isIntegerKind } from './numeric-kinds.js';
import type { Value } from './value.js';

/** Smaller integers become `int` first. `plain` is whatever `===` compares rightly: bools, strings, references. */
export type OperandKind = 'int' | 'uint' | 'long' | 'ulong' | 'float' | 'double' | 'decimal' | 'plain';
export type Operator = ArithmeticOperator | ComparisonOperator;
export type Operation = (a: Value, b: Value) => Value;

type Table<T> = Partial<Record<Operator, (a: T, b: never) => Value>>;

function divisor<T extends number | bigint>(dividend: T, value: T, kind: IntegerKind): T {
  if (!value) divideByZero();
  if (value < 0 && value > -2 && dividend <= INTEGER_RANGES[kind][0]) overflow();
  return value;
}

const COMPARISONS: Table<number> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const INT: Table<number> = {
  '+': (a, b: number) => (a + b) | 0,
  '-': (a, b) => (a - b) | 0,
  '*': Math.imul,
  '/': (a, b) => (a / divisor(a, b, 'int')) | 0,
  '%': (a, b) => (a % divisor(a, b, 'int')) | 0,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => (a >>> b) | 0,
};

const UINT: Table<number> = {
  '+': (a, b: number) => (a + b) >>> 0,
  '-': (a, b) => (a - b) >>> 0,
  '*': (a, b) => Math.imul(a, b) >>> 0,
  '/': (a, b) => (a / divisor(a, b, 'uint')) >>> 0,
  '%': (a, b) => a % divisor(a, b, 'uint'),
  '&': (a, b) => (a & b) >>> 0,
  '|': (a, b) => (a | b) >>> 0,
  '^': (a, b) => (a ^ b) >>> 0,
  '<<': (a, b) => (a << b) >>> 0,
  '>>': (a, b) => a >>> b,
  '>>>': (a, b) => a >>> b,
};

const SHIFTS = Array.from({ length: 64 }, (_unused, count) => BigInt(count));

// Written out for each of the two: V8 works in 64-bit registers only where it sees which `BigInt.as…N` follows.
const LONG: Table<bigint> = {
  '+': (a, b: bigint) => BigInt.asIntN(64, a + b),
  '-': (a, b: bigint) => BigInt.asIntN(64, a - b),
  '*': (a, b: bigint) => BigInt.asIntN(64, a * b),
  '/': (a, b: bigint) => a / divisor(a, b, 'long'),
  '%': (a, b: bigint) => a % divisor(a, b, 'long'),
  '&': (a, b: bigint) => a & b,
  '|': (a, b: bigint) => a | b,
  '^': (a, b: bigint) => a ^ b,
  '<<': (a, b: number) => BigInt.asIntN(64, a << SHIFTS[b & 63]),
  '>>': (a, b: number) => a >> SHIFTS[b & 63],
  '>>>': (a, b: number) => BigInt.asIntN(64, BigInt.asUintN(64, a) >> SHIFTS[b & 63]),
};

const ULONG: Table<bigint> = {
  '+': (a, b: bigint) => BigInt.asUintN(64, a + b),
  '-': (a, b: bigint) => BigInt.asUintN(64, a - b),
  '*': (a, b: bigint) => BigInt.asUintN(64, a * b),
  '/': (a, b: bigint) => a / divisor(a, b, 'ulong'),
  '%': (a, b: bigint) => a % divisor(a, b, 'ulong'),
  '&': (a, b: bigint) => BigInt.asUintN(64, a & b),
  '|': (a, b: bigint) => BigInt.asUintN(64, a | b),
  '^': (a, b: bigint) => BigInt.asUintN(64, a ^ b),
  '<<': (a, b: number) => BigInt.asUintN(64, a << SHIFTS[b & 63]),
  '>>': LONG['>>'],
  '>>>': LONG['>>'],
};

const DOUBLE: Table<number> = {
  '+': (a, b: number) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

const FLOAT: Table<number> = {
  '+': (a, b: number) => Math.fround(a + b),
  '-': (a, b) => Math.fround(a - b),
  '*': (a, b) => Math.fround(a * b),
  '/': (a, b) => Math.fround(a / b),
  '%': (a, b) => a % b,
};

const DECIMAL: Table<Decimal> = {
  '+': (a, b) => a.add(b),
  '-': (a, b) => a.subtract(b),
  '*': (a, b) => a.multiply(b),
  '/': (a, b) => a.divide(b),
  '%': (a, b) => a.remainder(b),
  '==': (a, b) => a.compare(b) === 0,
  '!=': (a, b) => a.compare(b) !== 0,
  '<': (a, b) => a.compare(b) < 0,
  '<=': (a, b) => a.compare(b) <= 0,
  '>': (a, b) => a.compare(b) > 0,
  '>=': (a, b) => a.compare(b) >= 0,
};

const BOOL: Table<boolean> = {
  '&': (a, b) => a && b,
  '|': (a, b) => a || b,
  '^': (a, b) => a !== b,
};

const TABLES: Readonly<Record<OperandKind, Table<never>>> = {
  int: INT,
  uint: UINT,
  long: LONG,
  ulong: ULONG,
  float: FLOAT,
  double: DOUBLE,
  decimal: DECIMAL,
  plain: BOOL,
};

export function isComparison(operator: string): operator is ComparisonOperator {
  return operator in COMPARISONS;
}

/** Under `checked`, a result that does not fit throws. */
function checkedOperation(kind: IntegerKind, operator: '+' | '-' | '*'): Operation {
  // JavaScript's own operators are exact on bigint.
  const exact = DOUBLE[operator] as Operation;
  const narrow = convertNumber('long', kind, false);
  return (a, b) => {
    const result = exact(BigInt(a as number), BigInt(b as number)) as bigint;
    return fitsIn(kind, result) ? narrow(result) : overflow();
  };
}

export function binaryOperation(kind: OperandKind, operator: Operator, isChecked: boolean): Operation {
  const canOverflow = operator === '+' || operator === '-' || operator === '*';
  if (isChecked && canOverflow && kind !== 'plain' && isIntegerKind(kind)) return checkedOperation(kind, operator);
  return (TABLES[kind][operator] ?? COMPARISONS[operator]) as Operation;
}

/** Integers are negated as `0 - x`, which would lose the sign of a zero here. */
export function negation(kind: 'float' | 'double' | 'decimal'): (value: Value) => Value {
  return kind === 'decimal' ? (value) => (value as Decimal).negate() : (value) => -(value as number);
}
