import { failArgument, failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { INTEGER_RANGES } from '../../runtime/numeric-kinds.js';
import type { Value } from '../../runtime/value.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { requireNonNegative } from './argument-checks.js';
import { INT_MAX, type RandomSource, SeededSource, UNSEEDED } from './random-sources.js';

const [, LONG_MAX] = INTEGER_RANGES.long;
/** About what setting up a seeded generator costs. */
const SEEDING = { steps: 64, bytes: 400 };

function requireOrder(minValue: number | bigint, maxValue: number | bigint): void {
  if (minValue <= maxValue) return;
  failOutOfRange('minValue', "'minValue' cannot be greater than maxValue.");
}

export class Random {
  readonly #source: RandomSource;

  /** Without a seed, it draws on the running script's environment. */
  constructor(seed?: number) {
    this.#source = seed === undefined ? UNSEEDED : new SeededSource(seed);
  }

  next(maxExclusive?: number): number {
    if (maxExclusive === undefined) return this.#source.integer();
    requireNonNegative('maxValue', maxExclusive);
    return Math.floor(this.#source.fraction() * maxExclusive);
  }

  between(min: number, maxExclusive: number): number {
    requireOrder(min, maxExclusive);
    const range = maxExclusive - min;
    return min + Math.floor(range * (range > INT_MAX ? this.#source.fineFraction() : this.#source.fraction()));
  }

  nextDouble(): number {
    return this.#source.fraction();
  }

  nextSingle(): number {
    for (;;) {
      meter.tick();
      const single = Math.fround(this.#source.fraction());
      if (single < 1) return single;
    }
  }

  betweenLongs(min: bigint, maxExclusive: bigint): bigint {
    requireOrder(min, maxExclusive);
    const range = maxExclusive - min;
    if (range <= 1n) return min;
    const unusedBits = BigInt(64 - (range - 1n).toString(2).length);
    for (;;) {
      meter.tick();
      const bits = this.#bits(22) | (this.#bits(22) << 22n) | (this.#bits(20) << 44n);
      if (bits >> unusedBits < range) return min + (bits >> unusedBits);
    }
  }

  shuffle(items: Value[]): void {
    meter.tick(items.length);
    for (let index = 0; index < items.length - 1; index++) {
      const other = this.between(index, items.length);
      [items[index], items[other]] = [items[other], items[index]];
    }
  }

  #bits(count: number): bigint {
    return BigInt(this.next(1 << count));
  }
}

const SHARED = new Random();

function seeded(seed: number): Random {
  meter.tick(SEEDING.steps);
  meter.allocate(SEEDING.bytes);
  return new Random(seed);
}

function longBelow(random: Random, maxValue: bigint): bigint {
  requireNonNegative('maxValue', maxValue);
  return random.betweenLongs(0n, maxValue);
}

function getItems(random: Random, choices: readonly Value[], length: number): Value[] {
  requireNonNegative('length', length);
  if (choices.length === 0) failArgument('ArgumentException', 'choices', 'Span may not be empty.');
  meter.allocateItems(length);
  meter.tick(length);
  return Array.from({ length }, () => choices[random.next(choices.length)]);
}

function getString(random: Random, choices: string, length: number): string {
  meter.allocateItems(choices.length);
  meter.allocateString(Math.max(length, 0));
  return getItems(random, choices.split(''), length).join('');
}

function randomMembers(): MemberDeclaration[] {
  const anyDoc = 'A whole number, 0 or more.';
  const belowDoc = 'A whole number from 0 up to `maxValue`, which itself never comes.';
  const betweenDoc = 'A whole number from `minValue` up to `maxValue`, which itself never comes: a die is 1, 7.';
  const fractionDoc = 'A number from 0 up to 1, which itself never comes.';
  return [
    construct('()', 'Gives different numbers each time.', () => new Random()),
    construct('(int Seed)', 'Gives the same numbers whenever the seed is the same.', seeded),
    property('static Random Shared', 'A `Random` that is ready to use.', () => SHARED),
    method('int Next()', anyDoc, (random: Random) => random.next()),
    method('int Next(int maxValue)', belowDoc, (random: Random, max: number) => random.next(max)),
    method('int Next(int minValue, int maxValue)', betweenDoc, (random: Random, min: number, max: number) =>
      random.between(min, max),
    ),
    method('long NextInt64()', anyDoc, (random: Random) => longBelow(random, LONG_MAX)),
    method('long NextInt64(long maxValue)', belowDoc, longBelow),
    method('long NextInt64(long minValue, long maxValue)', betweenDoc, (random: Random, min: bigint, max: bigint) =>
      random.betweenLongs(min, max),
    ),
    method('double NextDouble()', fractionDoc, (random: Random) => random.nextDouble()),
    method('float NextSingle()', fractionDoc, (random: Random) => random.nextSingle()),
    method('void NextBytes(byte[] buffer)', 'Fills the array with random bytes.', (random: Random, bytes: number[]) => {
      meter.tick(bytes.length);
      for (let index = 0; index < bytes.length; index++) bytes[index] = random.next() & 0xff;
    }),
    method(
      'void Shuffle<T>(T[] values)',
      "Puts the array's items in a random order.",
      (random: Random, items: Value[]) => random.shuffle(items),
    ),
    method('T[] GetItems<T>(T[] choices, int length)', 'Picks `length` times; an item can come again.', getItems),
    method(
      'string GetString(string choices, int length)',
      'Text of so many characters, each picked from these.',
      getString,
    ),
    method(
      'string GetHexString(int stringLength, bool lowercase = false)',
      'So many hexadecimal digits.',
      (random: Random, length: number, isLower: boolean) =>
        getString(random, isLower ? '0123456789abcdef' : '0123456789ABCDEF', length),
    ),
  ];
}

export const RandomType = defineClass('Random', {
  doc: 'Random numbers, for dice, draws and shuffles.',
  namespace: 'System',
  instanceOf: Random,
  members: randomMembers,
});
