import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { GroupKey } from './group-table.js';
import { isWordUnit } from './unicode.js';

const LARGEST_NUMBER = 2 ** 31 - 1;
const LONGEST_QUOTE = 200;

export const isDigit = (character: string): boolean => character >= '0' && character <= '9';

export const isWordCharacter = (character: string): boolean => character !== '' && isWordUnit(character.charCodeAt(0));

/** A place in a pattern or a replacement. Past the end, characters are empty strings. */
export class PatternReader {
  position = 0;

  constructor(readonly text: string) {}

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  peek(ahead = 0): string {
    return this.text.charAt(this.position + ahead);
  }

  next(): string {
    meter.tick();
    return this.isAtEnd ? '' : this.text[this.position++];
  }

  sees(expected: string): boolean {
    return this.text.startsWith(expected, this.position);
  }

  take(expected: string): boolean {
    if (!this.sees(expected)) return false;
    this.position += expected.length;
    return true;
  }

  takeWhile(accepts: (character: string) => boolean, most = Infinity): string {
    const start = this.position;
    while (!this.isAtEnd && this.position - start < most && accepts(this.peek())) this.next();
    return this.text.slice(start, this.position);
  }

  number(): number | undefined {
    const digits = this.takeWhile(isDigit);
    if (Number(digits) > LARGEST_NUMBER) this.fail(`A number here can be ${LARGEST_NUMBER} at most.`);
    return digits === '' ? undefined : Number(digits);
  }

  groupKey(): GroupKey | undefined {
    return this.number() ?? (this.takeWhile(isWordCharacter) || undefined);
  }

  fail(reason: string): never {
    const quoted = this.text.length > LONGEST_QUOTE ? `${this.text.slice(0, LONGEST_QUOTE)}…` : this.text;
    return fail(
      'RegexParseException',
      `Invalid pattern '${quoted}' at offset ${this.position}. ${reason}`,
      'To match a character like ( [ * + ? or \\ itself, put \\ before it. Regex.Escape does that for a whole text.',
    );
  }
}
