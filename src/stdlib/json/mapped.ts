import { meter } from '../../runtime/meter.js';

/** Lazy, and can be walked again. */
export function mapped<From, To>(source: Iterable<From>, convert: (item: From) => To): Iterable<To> {
  return {
    *[Symbol.iterator](): Iterator<To> {
      for (const item of source) {
        meter.tick();
        yield convert(item);
      }
    },
  };
}
