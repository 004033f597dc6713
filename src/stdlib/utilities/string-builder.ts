import { meter } from '../../runtime/meter.js';

const UNITS_PER_CALL = 4096;

/** Text that can change anywhere, held as UTF-16 units. Its callers check positions. */
export class StringBuilder {
  length = 0;
  #units = new Uint16Array(32);

  at(index: number): number {
    return this.#units[index];
  }

  setAt(index: number, unit: number): void {
    this.#units[index] = unit;
  }

  append(text: string): this {
    return this.splice(this.length, 0, text);
  }

  appendUnit(unit: number, count = 1): this {
    const start = this.length;
    this.#resize(start + count);
    if (count === 1) this.#units[start] = unit;
    else this.#units.fill(unit, start, start + count);
    return this;
  }

  /** Puts the text in place of `removed` units. */
  splice(start: number, removed: number, text: string): this {
    const { length } = this;
    this.#resize(length - removed + text.length);
    const units = this.#units;
    meter.tick((length - start + text.length) >> 4);
    if (start + removed < length) units.copyWithin(start + text.length, start + removed, length);
    for (let index = 0; index < text.length; index++) units[start + index] = text.charCodeAt(index);
    return this;
  }

  slice(start = 0, count = this.length): string {
    meter.tick(count >> 3);
    meter.allocateString(count);
    const end = start + count;
    let text = '';
    for (let from = start; from < end; from += UNITS_PER_CALL) {
      const part = this.#units.subarray(from, Math.min(from + UNITS_PER_CALL, end));
      text += Reflect.apply(String.fromCharCode, undefined, part);
    }
    return text;
  }

  #resize(length: number): void {
    if (length > this.length) meter.allocateString(length, 0);
    if (length > this.#units.length) {
      const capacity = Math.max(length, 2 * this.#units.length);
      meter.allocate(2 * capacity);
      const grown = new Uint16Array(capacity);
      grown.set(this.#units);
      this.#units = grown;
    }
    this.length = length;
  }
}
