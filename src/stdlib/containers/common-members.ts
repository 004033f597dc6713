// Members that several containers declare alike.
import type { Ref, Value } from '../../runtime/value.js';
import { requireAllFit } from '../../types/array-fit.js';
import { defaultOf, type Equality, equalityOf } from '../../types/behavior.js';
import { type MemberDeclaration, method, perSite, property, type Specialized } from '../../types/declare.js';
import { copyInto, requireCapacity } from './bounds.js';
import type { KeyRule, OrderRule } from './comparers.js';
import { type Collection, type Container, gather } from './container.js';

/** For a member that takes one `T` and looks for it. */
export function searching<C>(run: (container: C, item: Value, areEqual: Equality) => unknown): Specialized {
  return perSite((site) => {
    const areEqual = equalityOf(site.typeArgument('T'));
    return (container: C, item: Value) => run(container, item, areEqual);
  });
}

/** For `bool TryX(out T result)`, given a function that gives undefined where there is nothing. */
export function trying<C>(take: (container: C) => Value | undefined): Specialized {
  return perSite((site) => {
    const fallback = defaultOf(site.typeArgument('T'));
    return (container: C, result: Ref) => {
      const item = take(container);
      result.value = item === undefined ? fallback : item;
      return item !== undefined;
    };
  });
}

export function countMember(doc = 'The number of items.'): MemberDeclaration {
  return property('int Count', doc, (container: Container) => container.count);
}

export function isEmptyMember(): MemberDeclaration {
  return property('bool IsEmpty', 'Whether it has no items.', (container: Container) => container.count === 0);
}

export function keyRuleMember(typeParameter: string): MemberDeclaration {
  const signature = `IEqualityComparer<${typeParameter}> Comparer`;
  return property(signature, 'Its rule for what is the same.', ({ keyOf }: KeyRule): KeyRule => ({ keyOf }));
}

export function orderRuleMember(typeParameter: string): MemberDeclaration {
  const signature = `IComparer<${typeParameter}> Comparer`;
  return property(signature, 'Its rule for the order.', ({ compare }: OrderRule): OrderRule => ({ compare }));
}

/** For containers that keep no `Capacity`. */
export function roomMembers(): MemberDeclaration[] {
  return [
    method(
      'int EnsureCapacity(int capacity)',
      'Does nothing: it grows by itself.',
      (container: Container, capacity: number) => {
        requireCapacity(capacity);
        return Math.max(capacity, container.count);
      },
    ),
    method('void TrimExcess()', 'Does nothing: memory is freed for you.', () => {}),
  ];
}

export function clearMember(): MemberDeclaration {
  return method('void Clear()', 'Removes everything.', (container: Container) => container.clear());
}

export function containsMember(doc = 'Whether it holds the item.'): MemberDeclaration {
  const contains = searching((container: Container, item, areEqual) => container.contains(item, areEqual));
  return method('bool Contains(T item)', doc, contains);
}

export function removeMember(doc = 'Removes the first match, and tells whether there was one.'): MemberDeclaration {
  const remove = searching((collection: Collection, item, areEqual) => collection.remove(item, areEqual));
  return method('bool Remove(T item)', doc, remove);
}

export function copyingTo<C>(itemsOf: (container: C) => readonly Value[]): Specialized {
  return perSite((site) => {
    const itemType = site.typeArgument('T');
    return (container: C, target: Value[], start: number) => {
      const items = itemsOf(container);
      requireAllFit(itemType, target, items);
      copyInto(items, target, start);
    };
  });
}

export function copyToMember(): MemberDeclaration {
  return method(
    'void CopyTo(T[] array, int arrayIndex = 0)',
    'Copies the items into an array, from the given position on.',
    copyingTo<Iterable<Value>>(gather),
  );
}

export function toArrayMember(): MemberDeclaration {
  return method('T[] ToArray()', 'The items as a new array, in the order that `foreach` gives them.', gather);
}
