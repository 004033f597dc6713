import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { BoolType, ReadOnlyCollectionOf } from '../../types/core-types.js';
import { construct, indexer, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { copyInto, requireIndex } from '../containers/bounds.js';
import { countMember } from '../containers/common-members.js';
import { Container, gather } from '../containers/container.js';
import { requireNonNegative } from '../numbers/argument-checks.js';
import { UNTYPED_NAMESPACE } from './as-objects.js';

class BitArray extends Container<boolean> {
  /** A byte for each bit. */
  bits = new Uint8Array(0);

  constructor(length: number, isSet: (index: number) => boolean) {
    super();
    this.resize(length, 'length');
    this.rewrite(isSet);
  }

  get count(): number {
    return this.bits.length;
  }

  /** False outside it. */
  has(index: number): boolean {
    return this.bits[index] === 1;
  }

  resize(length: number, parameterName = 'value'): void {
    requireNonNegative(parameterName, length);
    meter.allocateItems(length, length, 1);
    const old = this.bits.subarray(0, length);
    this.bits = new Uint8Array(length);
    this.bits.set(old);
    this.version++;
  }

  /** Each bit is worked out from those before the change. */
  rewrite(isSet: (index: number) => boolean): this {
    meter.tick(this.count >> 2);
    this.bits = this.bits.map((_, index) => Number(isSet(index)));
    this.version++;
    return this;
  }

  clear(): void {
    this.rewrite(() => false);
  }

  protected *walk(): Iterator<boolean> {
    for (const bit of this.bits) yield bit === 1;
  }
}

const fromBools = (values: readonly Value[]): BitArray =>
  new BitArray(values.length, (index) => values[index] === true);
const copyOf = (bits: BitArray): BitArray => new BitArray(bits.count, (index) => bits.has(index));

function get(bits: BitArray, index: number): boolean {
  requireIndex(index, bits.count);
  return bits.has(index);
}

function set(bits: BitArray, index: number, value: boolean): void {
  requireIndex(index, bits.count);
  bits.bits[index] = Number(value);
  bits.version++;
}

/** For arrays of numbers, each of which holds `width` bits, lowest first. */
function packedMembers(type: string, width: number): MemberDeclaration[] {
  const pack = (bits: BitArray): number[] => {
    meter.tick(bits.count >> 2);
    const numbers = new Array<number>(Math.ceil(bits.count / width)).fill(0);
    bits.bits.forEach((bit, index) => (numbers[Math.floor(index / width)] |= bit << (index % width)));
    return numbers;
  };
  return [
    construct(`(${type}[] values)`, 'The bits of these numbers, lowest first.', (numbers: number[]) => {
      return new BitArray(
        numbers.length * width,
        (index) => ((numbers[Math.floor(index / width)] >> (index % width)) & 1) === 1,
      );
    }),
    method(
      `void CopyTo(${type}[] array, int index)`,
      'Packs the bits into numbers.',
      (bits: BitArray, target: Value[], start: number) => {
        copyInto(pack(bits), target, start);
      },
    ),
  ];
}

function combineMember(name: string, kept: string, combine: (a: boolean, b: boolean) => boolean): MemberDeclaration {
  const doc = `Leaves set the bits that ${kept}, and gives itself back.`;
  return method(`BitArray ${name}(BitArray value)`, doc, (bits: BitArray, other: BitArray) => {
    if (bits.count !== other.count) fail('ArgumentException', 'Array lengths must be the same.');
    return bits.rewrite((index) => combine(bits.has(index), other.has(index)));
  });
}

function shiftMember(name: string, way: string, direction: number): MemberDeclaration {
  return method(
    `BitArray ${name}(int count)`,
    `Moves the bits to ${way} positions, and gives itself back.`,
    (bits: BitArray, count: number) => {
      requireNonNegative('count', count);
      return bits.rewrite((index) => bits.has(index - direction * count));
    },
  );
}

function holds(bits: BitArray, bit: number): boolean {
  meter.tick(bits.count >> 6);
  return bits.bits.includes(bit);
}

export const BitArrayType = defineClass('BitArray', {
  doc: 'A row of bits, each `true` or `false`.',
  namespace: UNTYPED_NAMESPACE,
  instanceOf: BitArray,
  supertypes: () => [ReadOnlyCollectionOf.of(BoolType)],
  fromItems: fromBools,
  members: () => [
    construct(
      '(int length, bool defaultValue = false)',
      'So many bits, all alike.',
      (length: number, value: boolean) => {
        return new BitArray(length, () => value);
      },
    ),
    construct('(bool[] values)', 'These bits.', fromBools),
    construct('(BitArray bits)', 'A copy.', copyOf),
    ...packedMembers('byte', 8),
    ...packedMembers('int', 32),
    countMember('The number of bits.'),
    property(
      'int Length',
      'The number of bits. New ones are `false`.',
      (bits: BitArray) => bits.count,
      (bits: BitArray, length: number) => bits.resize(length),
    ),
    indexer('bool this[int index]', 'The bit at a position, counted from 0.', get, set),
    method('bool Get(int index)', 'The bit at a position.', get),
    method('void Set(int index, bool value)', 'Sets the bit at a position.', set),
    method(
      'void SetAll(bool value)',
      'Sets every bit.',
      (bits: BitArray, value: boolean) => void bits.rewrite(() => value),
    ),
    combineMember('And', 'both have', (a, b) => a && b),
    combineMember('Or', 'either has', (a, b) => a || b),
    combineMember('Xor', 'only one has', (a, b) => a !== b),
    method('BitArray Not()', 'Turns every bit over, and gives itself back.', (bits: BitArray) =>
      bits.rewrite((index) => !bits.has(index)),
    ),
    shiftMember('LeftShift', 'higher', 1),
    shiftMember('RightShift', 'lower', -1),
    method('bool HasAllSet()', 'Whether every bit is `true`.', (bits: BitArray) => !holds(bits, 0)),
    method('bool HasAnySet()', 'Whether any bit is `true`.', (bits: BitArray) => holds(bits, 1)),
    method(
      'void CopyTo(bool[] array, int index)',
      'Copies the bits into an array.',
      (bits: BitArray, target: Value[], start: number) => {
        copyInto(gather(bits), target, start);
      },
    ),
    method('object Clone()', 'A copy.', copyOf),
  ],
});
