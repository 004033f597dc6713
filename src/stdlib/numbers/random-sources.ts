import { meter } from '../../runtime/meter.js';

export const INT_MAX = 2147483647;

/** Where a `Random` gets its numbers. */
export interface RandomSource {
  /** From 0 up to 1. */
  fraction(): number;
  /** From 0 up to `int.MaxValue`. */
  integer(): number;
  /** A fraction fine enough to reach every `int` in a range wider than `int.MaxValue`. */
  fineFraction(): number;
}

export const UNSEEDED: RandomSource = {
  fraction: () => meter.environment.random(),
  integer: () => Math.floor(meter.environment.random() * INT_MAX),
  fineFraction: () => meter.environment.random(),
};

const SIZE = 55;
const LAG = 21;
const GOLDEN_SEED = 161803398;

function difference(a: number, b: number): number {
  const wrapped = (a - b) | 0;
  return wrapped < 0 ? wrapped + INT_MAX : wrapped;
}

/** Knuth's subtractive generator, with the constants that give .NET's sequence for a seed. */
export class SeededSource implements RandomSource {
  readonly #ring = new Int32Array(SIZE);
  #position = 0;

  constructor(seed: number) {
    const ring = this.#ring;
    let previous = GOLDEN_SEED - Math.min(Math.abs(seed), INT_MAX);
    let current = 1;
    ring[SIZE - 1] = previous;
    for (let step = 1; step < SIZE; step++) {
      ring[((LAG * step) % SIZE) - 1] = current;
      [previous, current] = [current, difference(previous, current)];
    }
    for (let step = 0; step < 4 * SIZE; step++) {
      ring[step % SIZE] = difference(ring[step % SIZE], ring[(step + 31) % SIZE]);
    }
  }

  integer(): number {
    const ring = this.#ring;
    const position = this.#position;
    this.#position = (position + 1) % SIZE;
    return (ring[position] = Math.min(difference(ring[position], ring[(position + LAG) % SIZE]), INT_MAX - 1));
  }

  fraction(): number {
    return this.integer() * (1 / INT_MAX);
  }

  fineFraction(): number {
    const size = this.integer();
    const signed = this.integer() % 2 === 0 ? -size : size;
    return (signed + INT_MAX - 1) / (2 * INT_MAX - 1);
  }
}
