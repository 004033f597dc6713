import { fail } from '../runtime/failures.js';
import { SteppedIterator, type Stepper } from '../runtime/steps.js';
import type { Items, Value } from '../runtime/value.js';
import { defaultOf } from './behavior.js';
import { box } from './boxing.js';
import { method, property } from './declare.js';
import { defineGeneric, defineInterface } from './define.js';
import { DisposableType } from './disposable.js';
import type { Type, TypeDefinition } from './type.js';

/** Every `IEnumerator` that the library or an iterator gives. */
export abstract class Enumerator implements Stepper {
  current: Value;

  constructor(readonly itemType: Type) {
    this.current = defaultOf(itemType);
  }

  abstract moveNext(): boolean;

  abstract dispose(): void;

  reset(): void {
    fail('NotSupportedException', 'Specified method is not supported.', 'Call `GetEnumerator()` again.');
  }
}

/** What an iterator that gives an `IEnumerable` returns. */
export class IteratorItems implements Items {
  constructor(readonly getEnumerator: () => Enumerator) {}

  [Symbol.iterator](): Iterator<Value> {
    return new SteppedIterator(this.getEnumerator);
  }
}

export const UntypedEnumerator = defineInterface('IEnumerator', {
  doc: 'One walk through items of any type, each seen as an `object`.',
  namespace: 'System.Collections',
  isExtensible: true,
  members: () => [
    method('bool MoveNext()', 'Goes on to the next item. False if there is none.', (walk: Enumerator) =>
      walk.moveNext(),
    ),
    property('object Current', 'The item that it has come to.', (walk: Enumerator) => box(walk.itemType, walk.current)),
    method('void Reset()', 'Starts again. An iterator or a query cannot.', (walk: Enumerator) => walk.reset()),
  ],
});

export const EnumeratorOf: TypeDefinition = defineGeneric('interface', 'IEnumerator', ['out T'], {
  doc: 'One walk through items, which `MoveNext()` takes a step at a time.',
  namespace: 'System.Collections.Generic',
  isExtensible: true,
  supertypes: () => [UntypedEnumerator, DisposableType],
  instanceOf: Enumerator,
  exactTypeOf: ({ itemType }: Enumerator) => EnumeratorOf.of(itemType.erased),
  members: () => [property('T Current', 'The item that it has come to.', ({ current }: Enumerator) => current)],
});
