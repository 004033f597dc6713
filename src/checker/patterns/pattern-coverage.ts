// Finds patterns that can never match. A pattern treats all values between two of its constants alike, so trying it
// on each constant and its neighbours tries it on everything.
import { binaryOperation } from '../../runtime/arithmetic.js';
import { Decimal } from '../../runtime/decimal.js';
import { fitsIn, isIntegerKind, isWide } from '../../runtime/numeric-kinds.js';
import type { Value } from '../../runtime/value.js';
import { numericKindOf } from '../../types/casts.js';
import { BoolType, ObjectType, StringType } from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import type { Expression } from '../tree/tree.js';

/** Past this many samples a `switch` is left alone, since the work grows with their square. */
const MOST_SAMPLES = 400;
const UNLIKE_ANY_CONSTANT = {};
const DECIMAL_PLACES = 28;

interface Sample {
  readonly type: Type;
  readonly value: Value;
}

const isSimple = (type: Type): boolean => numericKindOf(type) !== undefined || type === StringType || type === BoolType;

function decimalsAround(value: Decimal): Decimal[] {
  const wholeDigits = String(value.abs().toBigInt()).replace(/^0/, '').length;
  const step = Decimal.tryParse(`0.${'0'.repeat(DECIMAL_PLACES)}`.slice(0, 1 + DECIMAL_PLACES - wholeDigits) + '1');
  if (step && wholeDigits < DECIMAL_PLACES) return [value, value.subtract(step), value.add(step)];
  const one = Decimal.fromBigInt(1n);
  const isOutermost = value.abs().toBigInt() === 2n ** 96n - 1n;
  const steps = [one, one.negate()].filter((by) => !isOutermost || by.sign !== value.sign);
  return [value, ...steps.map((by) => value.add(by))];
}

function valuesAround(type: Type, value: Value | undefined): Value[] {
  const kind = numericKindOf(type);
  if (!kind) return type === BoolType ? [true, false] : [value ?? '', UNLIKE_ANY_CONSTANT];
  if (kind === 'decimal') return decimalsAround((value as Decimal | undefined) ?? Decimal.fromBigInt(0n));
  if (isIntegerKind(kind)) {
    const near = [-1n, 0n, 1n].map((step) => BigInt((value as number | undefined) ?? 0) + step);
    return near.filter((one) => fitsIn(kind, one)).map((one) => (isWide(kind) ? one : Number(one)));
  }
  const [precision, least, most] =
    kind === 'float'
      ? [2 ** -23, 2 ** -149, 2 ** 128 - 2 ** 104]
      : [Number.EPSILON, Number.MIN_VALUE, Number.MAX_VALUE];
  const real = (value as number | undefined) ?? 0;
  // Between a half and one and a half of the gap to the next value, so that the sum rounds to that value.
  const step = Math.max(Math.abs(real) * precision * 0.625, least);
  return [real, real - step, real + step, most, -most, NaN].map((one) => (kind === 'float' ? Math.fround(one) : one));
}

/** Knows the patterns of one subject that have matched before. */
export class Coverage {
  readonly #earlier: Expression[] = [];
  readonly #samples: Sample[] = [];

  constructor(readonly subject: Expression) {
    const { type } = subject;
    if (type.admitsNull || type.kind === 'parameter') this.#samples.push({ type, value: null });
    this.#samples.push(...this.#samplesOf(type.nonNullable));
  }

  /** False also where there is no telling. */
  isUnreachable(test: Expression): boolean {
    const samples = this.#samplesFor(test);
    if (!samples || this.#samples.length > MOST_SAMPLES) return false;
    return [...samples, ...this.#samples].every((sample) => {
      return !this.#evaluate(test, sample) || this.#earlier.some((earlier) => this.#evaluate(earlier, sample));
    });
  }

  add(test: Expression): void {
    const samples = this.#samplesFor(test);
    if (!samples) return;
    this.#earlier.push(test);
    for (const sample of samples) this.#samples.push(sample);
  }

  #samplesOf(type: Type, constant?: Value): Sample[] {
    const values = isSimple(type) ? valuesAround(type, constant) : [UNLIKE_ANY_CONSTANT];
    return values.map((value) => ({ type, value }));
  }

  /** The subject's type at this use of it; undefined if the node is not the subject. */
  #typeAt(node: Expression): Type | undefined {
    if (node.kind === 'local')
      return this.subject.kind === 'local' && node.symbol === this.subject.symbol ? node.type.nonNullable : undefined;
    if (node.kind !== 'convert') return undefined;
    const inner = this.#typeAt(node.operand);
    return inner && node.how === 'cast' ? node.type : inner;
  }

  /** Undefined for a test that does more than compare the subject with constants and simple types. */
  #samplesFor(node: Expression): Sample[] | undefined {
    switch (node.kind) {
      case 'constant':
        return [];
      case 'not':
        return this.#samplesFor(node.operand);
      case 'sequence':
        return node.steps.length === 0 ? this.#samplesFor(node.result) : undefined;
      case 'and':
      case 'or': {
        const [left, right] = [this.#samplesFor(node.left), this.#samplesFor(node.right)];
        return left && right && left.concat(right);
      }
      case 'is':
        return this.#typeAt(node.operand) === ObjectType && isSimple(node.tested)
          ? this.#samplesOf(node.tested)
          : undefined;
      case 'binary': {
        const type = this.#typeAt(node.left);
        if (!type) return undefined;
        if (node.right.kind !== 'constant') return this.#typeAt(node.right) && [];
        if (node.right.value === null) return [];
        return isSimple(type) ? this.#samplesOf(type, node.right.value) : undefined;
      }
      default:
        return undefined;
    }
  }

  #evaluate(node: Expression, sample: Sample): Value {
    switch (node.kind) {
      case 'constant':
        return node.value;
      case 'not':
        return !this.#evaluate(node.operand, sample);
      case 'sequence':
        return this.#evaluate(node.result, sample);
      case 'and':
        return this.#evaluate(node.left, sample) && this.#evaluate(node.right, sample);
      case 'or':
        return this.#evaluate(node.left, sample) || this.#evaluate(node.right, sample);
      case 'is':
        return sample.value !== null && sample.type === node.tested;
      case 'binary': {
        const operation = binaryOperation(node.operands, node.operator, false);
        return operation(this.#evaluate(node.left, sample), this.#evaluate(node.right, sample));
      }
      default:
        return sample.value;
    }
  }
}
