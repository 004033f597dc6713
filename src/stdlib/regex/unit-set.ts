import { meter } from '../../runtime/meter.js';
import { categoryOf } from '../text/categories.js';
import { isWhiteSpace } from '../text/white-space.js';
import { casesOf } from './unicode.js';

export type Range = readonly [first: number, last: number];

const ASCII_UNITS = 128;
export const LAST_UNIT = 0xffff;

/** The UTF-16 units that one step of a pattern accepts. It must not change once it has been asked. */
export class UnitSet {
  /** These alone are subject to `ignoresCase`. */
  readonly ranges: Range[] = [];
  categories = 0;
  hasSpaces = false;
  hasNonSpaces = false;
  isNegated = false;
  subtracted: UnitSet | undefined;
  #asciiAnswers: (boolean | undefined)[] | undefined;

  constructor(readonly ignoresCase = false) {}

  has(unit: number): boolean {
    if (unit >= ASCII_UNITS) return this.#decide(unit);
    if (!this.#asciiAnswers) {
      meter.allocateItems(0, ASCII_UNITS);
      this.#asciiAnswers = new Array(ASCII_UNITS);
    }
    return (this.#asciiAnswers[unit] ??= this.#decide(unit));
  }

  #decide(unit: number): boolean {
    meter.tick(1 + (this.ranges.length >> 3));
    return this.#lists(unit) !== this.isNegated && !this.subtracted?.has(unit);
  }

  #lists(unit: number): boolean {
    if (this.categories !== 0 && this.categories & categoryOf(unit)) return true;
    if (isWhiteSpace(unit) ? this.hasSpaces : this.hasNonSpaces) return true;
    return this.ignoresCase ? casesOf(unit).some((other) => this.#inRanges(other)) : this.#inRanges(unit);
  }

  #inRanges(unit: number): boolean {
    return this.ranges.some((range) => unit >= range[0] && unit <= range[1]);
  }
}
