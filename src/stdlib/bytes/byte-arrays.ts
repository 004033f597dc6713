// Between a script's `byte[]`, which is a plain array, and the packed bytes that the library works on.
import { meter } from '../../runtime/meter.js';
import { requireRange } from '../containers/bounds.js';
import { chargeCopy } from '../containers/container.js';

/** The bytes that a member's `byte[] buffer, int offset, int count` name. */
export function packed(bytes: readonly number[], offset = 0, count = bytes.length): Uint8Array {
  requireRange(offset, count, bytes.length);
  meter.tick(count >> 4);
  meter.allocate(count);
  const copy = new Uint8Array(count);
  for (let index = 0; index < count; index++) copy[index] = bytes[offset + index];
  return copy;
}

export function unpacked(bytes: Uint8Array): number[] {
  chargeCopy(bytes.length);
  return Array.from(bytes);
}

export function startsWithBytes(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

/** Bytes that can change anywhere, and grow. */
export class ByteBuffer {
  #bytes: Uint8Array;
  #length: number;

  /** It takes the bytes over, without a copy. */
  constructor(bytes: Uint8Array = new Uint8Array(0)) {
    this.#bytes = bytes;
    this.#length = bytes.length;
  }

  get length(): number {
    return this.#length;
  }

  /** Good until the next change. */
  get view(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  /** What is added is zeros. */
  resize(length: number): void {
    if (length > this.#bytes.length) {
      const capacity = Math.max(length, 2 * this.#bytes.length);
      meter.allocate(capacity);
      const grown = new Uint8Array(capacity);
      grown.set(this.view);
      this.#bytes = grown;
    } else if (length > this.#length) {
      meter.tick((length - this.#length) >> 6);
      this.#bytes.fill(0, this.#length, length);
    }
    this.#length = length;
  }

  write(bytes: Uint8Array, position = this.#length): this {
    meter.tick(1 + (bytes.length >> 6));
    if (position + bytes.length > this.#length) this.resize(position + bytes.length);
    this.#bytes.set(bytes, position);
    return this;
  }
}
