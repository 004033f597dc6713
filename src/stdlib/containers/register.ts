import {
  ArrayOf,
  CollectionOf,
  CubeOf,
  GridOf,
  ListInterfaceOf,
  ReadOnlyCollectionOf,
  ReadOnlyListOf,
} from '../../types/core-types.js';
import type { Registry } from '../../types/registry.js';
import { arrayMembers, gridMembers } from './array-members.js';
import { ComparerClassOf, ComparerOf, EqualityComparerClassOf, EqualityComparerOf } from './comparers.js';
import { DepletableBagOf, DepletableListOf, DepletableOf } from './depletable-types.js';
import {
  DictionaryInterfaceOf,
  DictionaryOf,
  KeyValuePairOf,
  ReadOnlyDictionaryOf,
  SortedDictionaryOf,
} from './dictionary-types.js';
import { HashSetOf, ReadOnlySetOf, SetInterfaceOf } from './hash-set.js';
import {
  collectionMembers,
  listInterfaceMembers,
  readOnlyCollectionMembers,
  readOnlyListMembers,
} from './interface-members.js';
import { LinkedListNodeOf, LinkedListOf } from './linked-list.js';
import { listMembers } from './list-members.js';
import { CollectionClassOf, ObservableCollectionOf, ReadOnlyCollectionClassOf } from './list-wrappers.js';
import { ListOf } from './list.js';
import { OrderedDictionaryOf, SortedListOf } from './listed-dictionary-types.js';
import { PriorityQueueOf } from './priority-queue.js';
import { QueueOf } from './queue.js';
import { RingBufferOf } from './ring-buffer.js';
import { SortedSetOf } from './sorted-set.js';
import { StackOf } from './stack.js';

export function registerContainers(registry: Registry): void {
  registry.add(ListOf, QueueOf, StackOf, HashSetOf, SetInterfaceOf);
  registry.add(ComparerOf, ComparerClassOf, EqualityComparerOf, EqualityComparerClassOf);
  registry.add(DictionaryOf, SortedDictionaryOf, DictionaryInterfaceOf, ReadOnlyDictionaryOf, KeyValuePairOf);
  registry.add(SortedSetOf, ReadOnlySetOf, SortedListOf, OrderedDictionaryOf);
  registry.add(LinkedListOf, LinkedListNodeOf, PriorityQueueOf);
  registry.add(ReadOnlyCollectionClassOf, CollectionClassOf, ObservableCollectionOf);
  registry.add(RingBufferOf, DepletableOf, DepletableListOf, DepletableBagOf);
  registry.extend(ListOf, listMembers);
  registry.extend(ArrayOf, arrayMembers);
  registry.extend(GridOf, gridMembers);
  registry.extend(CubeOf, gridMembers);
  registry.extend(ReadOnlyCollectionOf, readOnlyCollectionMembers);
  registry.extend(ReadOnlyListOf, readOnlyListMembers);
  registry.extend(CollectionOf, collectionMembers);
  registry.extend(ListInterfaceOf, listInterfaceMembers);
}
