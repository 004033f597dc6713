import { meter } from '../../runtime/meter.js';
import type { Program } from './program.js';

const POSITIONS_PER_BYTE = 8;
const FREE_FAILURES = 64;

/**
 * The choices that have failed at each position of one text. Never trying one twice is what makes matching linear.
 * The table is made once there has been a failure for each of its bytes, so most searches never pay for it.
 */
export class DeadEnds {
  readonly #rowCount: number;
  readonly #bytes: number;
  #failuresUntilTable: number;
  #table: Uint8Array | undefined;

  constructor(program: Program, textLength: number) {
    this.#rowCount = program.rowCount;
    this.#bytes = program.rowCount * Math.ceil((textLength + 1) / POSITIONS_PER_BYTE);
    this.#failuresUntilTable = program.readsCaptures ? Infinity : FREE_FAILURES + this.#bytes;
  }

  has(row: number, position: number): boolean {
    if (!this.#table) return false;
    return (this.#table[(position >> 3) * this.#rowCount + row] & (1 << (position & 7))) !== 0;
  }

  add(row: number, position: number): void {
    if (!this.#table) {
      if (--this.#failuresUntilTable > 0) return;
      meter.allocate(this.#bytes);
      this.#table = new Uint8Array(this.#bytes);
    }
    this.#table[(position >> 3) * this.#rowCount + row] |= 1 << (position & 7);
  }
}
