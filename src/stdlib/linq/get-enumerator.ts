import { meter } from '../../runtime/meter.js';
import { iteratorOf } from '../../runtime/steps.js';
import type { Items, Value } from '../../runtime/value.js';
import { defaultOf } from '../../types/behavior.js';
import { runtimeTypeOf } from '../../types/boxing.js';
import { ARRAY_DEFINITIONS, EnumerableOf, ObjectType, UntypedEnumerable } from '../../types/core-types.js';
import { method, perSite } from '../../types/declare.js';
import { Enumerator, EnumeratorOf, IteratorItems, UntypedEnumerator } from '../../types/enumerators.js';
import type { Registry } from '../../types/registry.js';
import { itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { Sequence } from './sequence.js';

const BYTES_PER_WALK = 128;

class ItemsEnumerator extends Enumerator {
  #iterator: Iterator<Value> | undefined;

  constructor(
    readonly source: Items,
    itemType: Type,
  ) {
    super(itemType);
    meter.allocate(BYTES_PER_WALK);
    this.#iterator = iteratorOf(source);
  }

  moveNext(): boolean {
    const step = this.#iterator?.next();
    const hasItem = step !== undefined && !step.done;
    this.current = hasItem ? step.value : defaultOf(this.itemType);
    return hasItem;
  }

  /** As in .NET, a container's walk can go on after this. */
  dispose(): void {
    if (!(this.source instanceof Sequence)) return;
    const iterator = this.#iterator;
    this.#iterator = undefined;
    iterator?.return?.();
  }

  override reset(): void {
    if (this.source instanceof Sequence) super.reset();
    this.#iterator = iteratorOf(this.source);
    this.current = defaultOf(this.itemType);
  }
}

export function enumeratorOf(source: Items, itemType: Type): Enumerator {
  return source instanceof IteratorItems ? source.getEnumerator() : new ItemsEnumerator(source, itemType);
}

const DOC = 'A walk through the items, a step at a time.';

const ofItemType = perSite((site) => {
  const itemType = site.typeArgument('T');
  return (source: Items) => enumeratorOf(source, itemType);
});

const ofAnyType = (source: Items): Enumerator => enumeratorOf(source, itemTypeOf(runtimeTypeOf(source)) ?? ObjectType);

export function registerEnumerators(registry: Registry): void {
  registry.add(EnumeratorOf, UntypedEnumerator);
  registry.extend(EnumerableOf, () => [method('IEnumerator<T> GetEnumerator()', DOC, ofItemType)]);
  registry.extend(UntypedEnumerable, () => [method('IEnumerator GetEnumerator()', DOC, ofAnyType)]);
  for (const array of ARRAY_DEFINITIONS)
    registry.extend(array, () => [method('IEnumerator GetEnumerator()', DOC, ofItemType)]);
}
