// Answers that need no walk through all the items. .NET takes the same shortcuts, and a script can tell, since the
// functions of a query are not called for the items that are passed over.
import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import { Container, Listing } from '../containers/container.js';
import { consume, each, Sequence, storedItems } from './sequence.js';

/** A query that knows something of its source. What it does not override is found by walking. */
export class Query extends Sequence {
  /** Whether it has a `knownCount`, and `at` takes no walk. */
  get isIndexed(): boolean {
    return false;
  }

  /** Whether a `Skip` or a `Take` behind a `Select` on this query moves ahead of the `Select`. */
  get attractsSlices(): boolean {
    return true;
  }

  /** The same items, where their order does not matter. */
  get unordered(): Items {
    return this;
  }

  /** Only if none of the script's code must run to find it. */
  knownCount(): number | undefined {
    return undefined;
  }

  count(): number {
    return countByWalking(this);
  }

  /** Undefined past the end. */
  at(index: number): Value {
    return walkTo(this, index);
  }

  /** Undefined if it is empty. */
  last(): Value {
    return walkToEnd(this);
  }
}

export function countByWalking(source: Items): number {
  return consume(source, (next) => {
    let total = 0;
    while (next() !== undefined) total++;
    return total;
  });
}

function walkTo(source: Items, index: number): Value {
  return consume(source, (next) => {
    for (let passed = 0; passed < index; passed++) if (next() === undefined) return undefined;
    return next();
  });
}

function walkToEnd(source: Items): Value {
  let latest: Value;
  each(source, (item) => (latest = item));
  return latest;
}

export function isIndexed(source: Items): boolean {
  return source instanceof Query ? source.isIndexed : storedItems(source) !== undefined || source instanceof Listing;
}

export function knownCountOf(source: Items): number | undefined {
  if (source instanceof Query) return source.knownCount();
  if (Array.isArray(source)) return source.length;
  return source instanceof Container ? source.count : undefined;
}

/** `Select`, `Skip` and `Take` do not ask a set or a queue for its count. */
export function countPassedOn(source: Items): number | undefined {
  return source instanceof Query || isIndexed(source) ? knownCountOf(source) : undefined;
}

export function countItems(source: Items): number {
  return source instanceof Query ? source.count() : (knownCountOf(source) ?? countByWalking(source));
}

/** Undefined outside the items. */
export function findAt(source: Items, index: number): Value {
  meter.tick();
  if (index < 0) return undefined;
  const stored = storedItems(source);
  if (stored) return stored[index];
  if (source instanceof Query) return source.at(index);
  if (source instanceof Listing) return index < source.count ? source.at(index) : undefined;
  return walkTo(source, index);
}

/** Undefined if there are no items. */
export function findLast(source: Items): Value {
  if (source instanceof Query) return source.last();
  return isIndexed(source) ? findAt(source, countItems(source) - 1) : walkToEnd(source);
}
