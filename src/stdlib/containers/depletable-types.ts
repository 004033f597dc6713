import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import { defaultOf } from '../../types/behavior.js';
import { CollectionOf } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import type { Random } from '../numbers/random.js';
import { clearMember, containsMember, countMember, removeMember, searching, trying } from './common-members.js';
import { type Depletable, DepletableBag, DepletableList } from './depletable.js';
import { List } from './list.js';

const popNext = perSite((site) => {
  const fallback = defaultOf(site.typeArgument('T'));
  return (container: Depletable) => {
    const item = container.popNext();
    if (item !== undefined) return item;
    const advice = container.totalCount === 0 ? 'Add items first.' : 'Call Reset(), or set AutoRefill to true.';
    meter.environment.warn(`PopNext found no item left in this ${site.receiverType}. ${advice}`);
    return fallback;
  };
});

function marking(name: string, doc: string, isActive: boolean, most: number): MemberDeclaration {
  const mark = searching((container: Depletable, item, areEqual) => container.mark(item, areEqual, isActive, most));
  return method(`bool ${name}(T item)`, doc, mark);
}

function members(): MemberDeclaration[] {
  const containsDoc = 'Whether it holds the item, used up or not.';
  return [
    countMember('The number of items that are not used up.'),
    property('int TotalCount', 'The number of items, used up or not.', (container: Depletable) => container.totalCount),
    property(
      'bool AutoRefill',
      'Whether `PopNext` starts over once every item is used up.',
      (container: Depletable) => container.autoRefill,
      (container: Depletable, autoRefill: boolean) => void (container.autoRefill = autoRefill),
    ),
    method(
      'T PopNext()',
      "Uses up the next item and gives it. With none left, warns and gives the type's default.",
      popNext,
    ),
    method(
      'bool TryPopNext(out T item)',
      'Uses up the next item, and tells whether there was one.',
      trying((container: Depletable) => container.popNext()),
    ),
    method('void Add(T item)', 'Adds an item, ready for use.', (container: Depletable, item: Value) =>
      container.add(item),
    ),
    method('void AddRange(IEnumerable<T> items)', 'Adds several items.', (container: Depletable, items: Items) => {
      container.addAll(items);
    }),
    removeMember('Removes the first match for good, and tells whether there was one.'),
    containsMember(containsDoc),
    { ...containsMember(containsDoc), signature: 'bool ContainsAnywhere(T item)' },
    method('List<T> GetAvailable()', 'A new list of the items that are not used up.', (container: Depletable) => {
      return new List(container.available());
    }),
    marking('DepleteValue', 'Uses up the first unused match, and tells whether there was one.', false, 1),
    marking('DepleteAllValue', 'Uses up every unused match, and tells whether there was one.', false, Infinity),
    marking('RefreshValue', 'Brings back the first used match, and tells whether there was one.', true, 1),
    marking('RefreshAllValue', 'Brings back every used match, and tells whether there was one.', true, Infinity),
    marking('ReplenishValue', 'The same as `RefreshValue`.', true, 1),
    marking('ReplenishAllValue', 'The same as `RefreshAllValue`.', true, Infinity),
    method('void Reset()', 'Brings back every item.', (container: Depletable) => container.reset()),
    clearMember(),
  ];
}

export const DepletableOf = defineGeneric('interface', 'IDepletable', ['T'], {
  doc: 'Items that are used up one at a time and can be brought back. `foreach` gives them all, used up or not.',
  supertypes: (item) => [CollectionOf.of(item)],
  members,
});

export const DepletableListOf = defineGeneric('class', 'DepletableList', ['T'], {
  doc: 'Items that are handed out in order, each once until it is refilled.',
  instanceOf: DepletableList,
  supertypes: (item) => [DepletableOf.of(item)],
  members: () => [
    construct('()', 'An empty list.', () => new DepletableList([], false)),
    construct(
      '(IEnumerable<T> items, bool autoRefill = false)',
      'A list of these items.',
      (items: Items, autoRefill: boolean) => new DepletableList(items, autoRefill),
    ),
  ],
});

export const DepletableBagOf = defineGeneric('class', 'DepletableBag', ['T'], {
  doc: 'Items that are handed out at random, with no repeat until it is refilled.',
  instanceOf: DepletableBag,
  supertypes: (item) => [DepletableOf.of(item)],
  members: () => [
    construct(
      '(bool autoRefill = false, Random? random = null)',
      'An empty bag.',
      (autoRefill: boolean, random: Random | null) => new DepletableBag([], autoRefill, random),
    ),
    construct(
      '(IEnumerable<T> items, bool autoRefill = false, Random? random = null)',
      'A bag of these items.',
      (items: Items, autoRefill: boolean, random: Random | null) => new DepletableBag(items, autoRefill, random),
    ),
  ],
});
