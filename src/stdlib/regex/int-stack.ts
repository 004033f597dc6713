import { meter } from '../../runtime/meter.js';

const FIRST_CAPACITY = 256;
const MOST_KEPT = 1024 * 1024;

/** A stack of 32-bit integers that grows within the memory limit. */
export class IntStack {
  height = 0;
  #items = new Int32Array(FIRST_CAPACITY);

  push(item: number): void {
    if (this.height === this.#items.length) this.#grow();
    this.#items[this.height++] = item;
  }

  pop(): number {
    return this.#items[--this.height];
  }

  /** The item that lies `depth` below the top one. */
  peek(depth: number): number {
    return this.#items[this.height - 1 - depth];
  }

  clear(): void {
    this.height = 0;
    if (this.#items.length > MOST_KEPT) this.#items = new Int32Array(FIRST_CAPACITY);
  }

  #grow(): void {
    meter.allocate(2 * this.#items.byteLength);
    const larger = new Int32Array(2 * this.#items.length);
    larger.set(this.#items);
    this.#items = larger;
  }
}
