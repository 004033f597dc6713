import { meter } from '../../runtime/meter.js';

/** Pieces are joined in batches, since a chain of `+` takes far more memory than its text. */
const BATCH = 1024;

/** Puts a string together within the limits. */
export class TextBuilder {
  #joined = '';
  #pieces: string[] = [];
  #length = 0;

  append(piece: string): void {
    meter.tick(1 + (piece.length >> 4));
    meter.allocateString(this.#length + piece.length, piece.length);
    this.#length += piece.length;
    if (this.#pieces.push(piece) === BATCH) this.#join();
  }

  toString(): string {
    this.#join();
    return this.#joined;
  }

  #join(): void {
    this.#joined += this.#pieces.join('');
    this.#pieces = [];
  }
}
