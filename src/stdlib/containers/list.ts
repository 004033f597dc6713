import type { Value } from '../../runtime/value.js';
import { ListInterfaceOf, ReadOnlyListOf } from '../../types/core-types.js';
import { defineGeneric } from '../../types/define.js';

export class List<T = Value> {
  constructor(public items: T[] = []) {}

  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }
}

export const ListOf = defineGeneric('class', 'List', ['T'], {
  doc: 'Items in order, which can be added, removed and read by index.',
  namespace: 'System.Collections.Generic',
  instanceOf: List,
  supertypes: (item) => [ListInterfaceOf.of(item), ReadOnlyListOf.of(item)],
});
