import { meter } from '../../runtime/meter.js';

/** Cultures print spaces that do not break, and people type plain ones. */
const plainlySpaced = (text: string): string => text.replace(/[\xa0\u202f]/g, ' ');

/** Walks through text that must follow a format. */
export class TextCursor {
  #position = 0;

  constructor(readonly text: string) {}

  get isAtEnd(): boolean {
    return this.#position === this.text.length;
  }

  accept(expected: string, { ignoresCase = false } = {}): boolean {
    const found = this.text.slice(this.#position, this.#position + expected.length);
    meter.tick(expected.length >> 4);
    const fold = (text: string): string => plainlySpaced(ignoresCase ? text.toUpperCase() : text);
    const matches = found === expected || fold(found) === fold(expected);
    if (matches) this.#position += expected.length;
    return matches;
  }

  /** The pattern must be sticky. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#position;
    const match = pattern.exec(this.text);
    if (match) this.#position = pattern.lastIndex;
    return match;
  }

  digits(least: number, most: number): string | undefined {
    const start = this.#position;
    const [digits] = /^\d*/.exec(this.text.slice(start, start + most)) as RegExpExecArray;
    if (digits.length < least) return undefined;
    this.#position += digits.length;
    return digits;
  }
}
