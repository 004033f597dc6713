// .NET's refusals of an index or a range, shared by strings and containers.
import { fail, failArgument, failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';

const OUT_OF_RANGE = 'Index was out of range. Must be non-negative and less than';

export function failIndex(index: number, count: number, parameterName = 'index'): never {
  const present = count === 0 ? 'it is empty' : `its items are numbered 0 to ${count - 1}`;
  const hint = `The script asked for item ${index}, but ${present}. Check Count first.`;
  return failOutOfRange(parameterName, `${OUT_OF_RANGE} the size of the collection.`, hint);
}

export function requireIndex(index: number, count: number, parameterName = 'index'): void {
  if (index < 0 || index >= count) failIndex(index, count, parameterName);
}

/** Like an index, but it may also be the end. */
export function requirePosition(parameterName: string, position: number, count: number): void {
  if (position >= 0 && position <= count) return;
  failOutOfRange(parameterName, `${OUT_OF_RANGE} or equal to the size of the collection.`);
}

export function requireCountFrom(start: number, count: number, total: number): void {
  if (count >= 0 && start + count <= total) return;
  const message = 'Count must be positive and count must refer to a location within the string/array/collection.';
  failOutOfRange('count', message);
}

export function requireNotNegative(parameterName: string, value: number): void {
  if (value < 0) failOutOfRange(parameterName, 'Non-negative number required.');
}

export function requireRange(index: number, count: number, total: number): void {
  requireNotNegative('index', index);
  requireNotNegative('count', count);
  if (index + count <= total) return;
  fail(
    'ArgumentException',
    'Offset and length were out of bounds for the array or count is greater than the number of elements from index ' +
      'to the end of the source collection.',
    `The script asked for ${count} items from position ${index}, but there are ${total} in all.`,
  );
}

/** Containers grow as they need to, so a capacity is checked and takes no memory. */
export function requireCapacity(capacity: number): void {
  requireNotNegative('capacity', capacity);
  meter.allocateItems(capacity, 0);
}

export function copyInto(items: readonly Value[], target: Value[], start: number): void {
  requireNotNegative('index', start);
  if (start + items.length > target.length) {
    const message =
      "Destination array was not long enough. Check the destination index, length, and the array's lower bounds.";
    failArgument('ArgumentException', 'destinationArray', message);
  }
  meter.tick(items.length >> 2);
  for (let index = 0; index < items.length; index++) target[start + index] = items[index];
}
