// An `object[]` may really be a `string[]`, which must not be given anything else.
import { fail } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import type { Value } from '../runtime/value.js';
import { isInstance, notedTypeOf } from './boxing.js';
import { isPolymorphic } from './relations.js';
import type { Type } from './type.js';

/** Call it before a value is stored in an array, or in a grid, whose items are of a polymorphic type. */
export function requireFit(array: object, value: Value): void {
  const exact = notedTypeOf(array);
  if (value === null || exact?.kind !== 'array' || isInstance(value, exact.typeArguments[0])) return;
  fail('ArrayTypeMismatchException', `This array is really a ${exact}, so it cannot hold that value.`);
}

/** For library members, which know the type that the script sees the items as. */
export function requireAllFit(seenAs: Type, array: object, values: Iterable<Value>): void {
  const exact = notedTypeOf(array);
  if (!isPolymorphic(seenAs) || exact?.kind !== 'array' || exact.typeArguments[0] === seenAs.erased) return;
  for (const value of values) {
    meter.tick();
    requireFit(array, value);
  }
}
