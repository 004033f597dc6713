import { failArgument } from '../../runtime/failures.js';
import type { Items, Value } from '../../runtime/value.js';
import { box, boxItems, runtimeTypeOf } from '../../types/boxing.js';
import { castHeld } from '../../types/casts.js';
import { ArrayOf, ObjectType, UntypedEnumerable } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { isSubtype } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { named } from '../containers/borrowed-members.js';
import { requireCapacity, requirePosition } from '../containers/bounds.js';
import { gather } from '../containers/container.js';
import { copyRange, listMembers } from '../containers/list-members.js';
import { listSupertypes } from '../containers/list-wrappers.js';
import { List } from '../containers/list.js';
import { asObjects, UNTYPED_NAMESPACE } from './as-objects.js';

class ArrayList extends List {}

function rangeMember(
  head: string,
  doc: string,
  run: (list: List, added: Value[], index?: number) => void,
): MemberDeclaration {
  const boxing = perSite((site) => (list: List, ...args: Value[]) => {
    const added = gather(args.pop() as Items).map((item) => box(site.typeArgument('T'), item));
    run(list, added, args[0] as number | undefined);
  });
  return method(`void ${head}`, doc, boxing);
}

function insertRange(list: List, added: Value[], index = list.count): void {
  requirePosition('index', index, list.count);
  list.insertAll(index, added);
}

function fromCollection(held: NonNullable<Value>): ArrayList {
  const type = runtimeTypeOf(held);
  if (!isSubtype(type, UntypedEnumerable)) failArgument('ArgumentException', 'c', `A ${type} is not a collection.`);
  return new ArrayList(gather(boxItems(held as Items)));
}

function toTypedArray(list: List, itemType: Type): Value {
  const items = gather(list.items).map((item) => castHeld(item, itemType));
  return box(ArrayOf.of(itemType), items);
}

const BORROWED =
  'Count this[] Capacity Insert RemoveAt RemoveRange Clear Contains IndexOf LastIndexOf BinarySearch Reverse CopyTo ToArray';

export const ArrayListType = defineClass('ArrayList', {
  doc: 'A list of values of any type, each held as an `object`. A `List<T>` spares the casts.',
  namespace: UNTYPED_NAMESPACE,
  instanceOf: ArrayList,
  supertypes: () => listSupertypes(ObjectType),
  fromItems: (items) => new ArrayList(items),
  members: () => [
    construct('()', 'An empty list.', () => new ArrayList()),
    construct('(int capacity)', 'An empty list. The capacity sets no limit.', (capacity: number) => {
      requireCapacity(capacity);
      return Object.assign(new ArrayList(), { capacity });
    }),
    construct('(object c)', 'A list of the items of a collection.', fromCollection),
    ...asObjects(named(listMembers(), `${BORROWED} Sort Remove`)),
    method('int Add(object? value)', 'Adds an item at the end, and gives its position.', (list: List, item: Value) => {
      list.add(item);
      return list.count - 1;
    }),
    rangeMember('AddRange<T>(IEnumerable<T> c)', 'Adds several items at the end.', insertRange),
    rangeMember('InsertRange<T>(int index, IEnumerable<T> c)', 'Puts several items at a position.', insertRange),
    method(
      'ArrayList GetRange(int index, int count)',
      'A new list of some items.',
      (list: List, index: number, count: number) => {
        return new ArrayList(copyRange(list, index, count));
      },
    ),
    method(
      'object ToArray(Type type)',
      'The items as a new array of that type. Cast it, as to `string[]`.',
      toTypedArray,
    ),
    method('object Clone()', 'A new list of the same items.', ({ items }: List) => new ArrayList(gather(items))),
    method('void TrimToSize()', 'Lowers `Capacity` to `Count`.', (list: List) => void (list.capacity = list.count)),
  ],
});
