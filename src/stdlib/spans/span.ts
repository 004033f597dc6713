import { fail, failOutsideArray } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { requireFit } from '../../types/array-fit.js';
import { failReadOnly, Listing } from '../containers/container.js';
import { stringFromUnits } from '../text/units.js';

/** A run of the items of an array, or of the units of a string. */
export class Span extends Listing {
  constructor(
    readonly source: Value[] | string,
    readonly start = 0,
    readonly length = source.length - start,
  ) {
    super();
    if (start < 0 || length < 0 || start + length > source.length) {
      fail('ArgumentOutOfRangeException', 'Specified argument was out of the range of valid values.');
    }
  }

  get count(): number {
    return this.length;
  }

  /** Only for one of `char`s. */
  get text(): string {
    const part = this.source.slice(this.start, this.start + this.length);
    meter.allocateString(part.length);
    return typeof part === 'string' ? part : stringFromUnits(part as number[]);
  }

  at(index: number): Value {
    const place = this.#placeOf(index);
    return typeof this.source === 'string' ? this.source.charCodeAt(place) : this.source[place];
  }

  override setAt(index: number, item: Value): void {
    if (typeof this.source === 'string') failReadOnly();
    requireFit(this.source, item);
    this.source[this.#placeOf(index)] = item;
  }

  slice(start: number, length = this.length - start): Span {
    const isInside = start >= 0 && start + length <= this.length;
    return new Span(this.source, isInside ? this.start + start : -1, length);
  }

  /** Replaces the first items with these. */
  overwrite(items: readonly Value[]): void {
    meter.tick(items.length >> 2);
    items.forEach((item, index) => this.setAt(index, item));
  }

  protected *walk(): Iterator<Value> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  #placeOf(index: number): number {
    return index >= 0 && index < this.length ? this.start + index : failOutsideArray('Check Length first.');
  }
}

export const spanOf = (source: Value[] | string | null, start?: number, length?: number): Span =>
  new Span(source ?? [], start, length);
