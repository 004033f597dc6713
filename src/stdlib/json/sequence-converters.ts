// Arrays and the containers that JSON holds as a list.
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { keyerOf } from '../../types/behavior.js';
import { box } from '../../types/boxing.js';
import { ArrayOf, BoolType, IntType } from '../../types/core-types.js';
import { isSubtype, itemTypeOf } from '../../types/relations.js';
import { tupleOf } from '../../types/tuples.js';
import type { Type } from '../../types/type.js';
import { ConcurrentBagOf, ConcurrentStackOf } from '../concurrent/lines.js';
import { Collection, gather } from '../containers/container.js';
import { DepletableBagOf, DepletableListOf, DepletableOf } from '../containers/depletable-types.js';
import { type Depletable, DepletableBag, DepletableList } from '../containers/depletable.js';
import { HashSet, HashSetOf, ReadOnlySetOf, SetInterfaceOf } from '../containers/hash-set.js';
import { List, ListOf } from '../containers/list.js';
import { PriorityQueue, PriorityQueueOf } from '../containers/priority-queue.js';
import { RingBuffer, RingBufferOf } from '../containers/ring-buffer.js';
import { ownOrderOf, SortedSet } from '../containers/sorted-set.js';
import { StackOf } from '../containers/stack.js';
import { IMMUTABLE_NAMESPACE } from '../immutable/copying.js';
import { ImmutableStackOf } from '../immutable/lists.js';
import { ReadOnlySet } from '../immutable/read-only.js';
import type { Conversion, Converter } from './conversion.js';
import type { JsonNode, JsonObject } from './json-node.js';

// A RingBuffer or a depletable is more than its items, so its lossless form is an object: its state, and `Items`.
const ITEMS = 'Items';
const STATE = {
  Size: IntType,
  Depleted: ArrayOf.of(IntType),
  AutoRefill: BoolType,
  IsBag: BoolType,
};

interface State {
  Size?: number;
  /** Positions in `Items`. */
  Depleted?: number[] | null;
  AutoRefill?: boolean;
  IsBag?: boolean;
}

const isDepletable = ({ definition }: Type): boolean =>
  [DepletableOf, DepletableListOf, DepletableBagOf].includes(definition);

function stateOf(container: Iterable<Value>, type: Type): State | undefined {
  if (type.definition === RingBufferOf) return { Size: (container as RingBuffer).size };
  if (!isDepletable(type)) return undefined;
  const depletable = container as Depletable;
  const IsBag = depletable instanceof DepletableBag;
  return { Depleted: depletable.positionsWhere(false), AutoRefill: depletable.autoRefill, IsBag };
}

function writeItems(items: Iterable<Value>, itemType: Type, conversion: Conversion): JsonNode[] {
  const written = gather(items).filter((item) => !conversion.omitsAsCycle(item));
  return written.map((item, index) => conversion.at(index, () => conversion.write(item, itemType)));
}

function readItems(nodes: JsonNode[], itemType: Type, conversion: Conversion): Value[] {
  meter.allocateItems(nodes.length);
  return nodes.map((node, index) => conversion.at(index, () => conversion.read(node, itemType)));
}

function writeWithState(items: Iterable<Value>, itemType: Type, state: State, conversion: Conversion): JsonObject {
  const entries: JsonObject = new Map([[ITEMS, conversion.at(ITEMS, () => writeItems(items, itemType, conversion))]]);
  for (const [name, value] of Object.entries(state)) {
    conversion.at(name, () => entries.set(name, conversion.write(value, STATE[name as keyof State])));
  }
  return entries;
}

function readWithState(node: JsonObject, itemType: Type, conversion: Conversion): [Value[], State] | undefined {
  const nodes = node.get(ITEMS);
  if (!Array.isArray(nodes) || node.size === 1) return undefined;
  const state: Record<string, Value> = {};
  for (const [name, value] of node) {
    if (name === ITEMS) continue;
    if (!Object.hasOwn(STATE, name)) return undefined;
    state[name] = conversion.at(name, () => conversion.read(value, STATE[name as keyof State]));
  }
  return [conversion.at(ITEMS, () => readItems(nodes, itemType, conversion)), state];
}

function makeDepletable(type: Type, items: Value[], state: State): Depletable | undefined {
  const depleted = state.Depleted ?? [];
  if (depleted.some((position) => position < 0 || position >= items.length)) return undefined;
  const isBag = type.definition === DepletableOf ? state.IsBag : type.definition === DepletableBagOf;
  const depletable = new (isBag ? DepletableBag : DepletableList)(items, state.AutoRefill ?? false);
  depletable.markAt(depleted, false);
  return depletable;
}

function makeRing(newestFirst: Value[], size = Math.max(newestFirst.length, 1)): RingBuffer | undefined {
  return size < newestFirst.length ? undefined : new RingBuffer(size, newestFirst.reverse());
}

const STACKS = [StackOf, ConcurrentStackOf, ConcurrentBagOf, ImmutableStackOf];

type Maker = (items: Value[], state: State) => Value | undefined;

/** Makes a container whose `foreach` gives these items. Undefined for a type that JSON cannot make. */
function makerOf(type: Type, itemType: Type, { options }: Conversion): Maker | undefined {
  const { fromItems } = type.definition.options;
  // .NET writes the top first and pushes in that order, which turns a stack over.
  const isTurnedBack = options.isLossless && STACKS.includes(type.definition);
  if (fromItems) return (items) => fromItems(isTurnedBack ? items.reverse() : items, type);
  switch (type.definition) {
    case ArrayOf:
      return (items) => items;
    case SetInterfaceOf:
    case ReadOnlySetOf:
      return (items) => box(HashSetOf.of(itemType), new HashSet(keyerOf(itemType), items));
    case RingBufferOf:
      return (items, state) => makeRing(items, state.Size);
    case ListOf:
      return (items) => new List(items);
  }
  if (isDepletable(type)) return (items, state) => makeDepletable(type, items, state);
  const listType = ListOf.of(itemType);
  return isSubtype(listType, type) ? (items) => box(listType, new List(items)) : undefined;
}

/** Without its comparer, such a container would give its items in another order, or could not be read at all. */
function requireOwnOrder(held: Value, type: Type, conversion: Conversion): void {
  const container =
    held instanceof ReadOnlySet && type.definition.options.namespace === IMMUTABLE_NAMESPACE ? held.inner : held;
  const isOrdered = container instanceof SortedSet || container instanceof PriorityQueue;
  if (!isOrdered || type.kind === 'interface' || container.compare === ownOrderOf(type.typeArguments.at(-1) as Type))
    return;
  conversion.refuse(type, 'its comparer would be lost', 'Store a List, and make this from it where it is needed.');
}

export function sequenceConverter(type: Type, outer: Conversion): Converter | undefined {
  const isHeap = type.definition === PriorityQueueOf && outer.options.isLossless;
  const itemType = isHeap ? tupleOf(type.typeArguments) : itemTypeOf(type);
  if (!itemType) return undefined;
  if (type.kind === 'array' && type.definition !== ArrayOf) {
    outer.refuse(type, 'it has several dimensions', `Use an array of arrays, ${itemType}[][].`);
  }
  const make = makerOf(type, itemType, outer);
  const refuse = (): never => outer.refuse(type, 'it cannot be made again from its items', 'Use a List.');
  if (!make && outer.options.isLossless) refuse();
  return {
    write(container: Iterable<Value>, conversion) {
      if (conversion.options.isLossless) requireOwnOrder(container, type, conversion);
      const state = conversion.options.isLossless ? stateOf(container, type) : undefined;
      return state
        ? writeWithState(container, itemType, state, conversion)
        : writeItems(container, itemType, conversion);
    },
    read(node, conversion) {
      if (!make) return refuse();
      if (Array.isArray(node)) return make(readItems(node, itemType, conversion), {});
      const parts =
        node instanceof Map && conversion.options.isLossless ? readWithState(node, itemType, conversion) : undefined;
      return parts && make(...parts);
    },
    populate(container: Iterable<Value>, node, conversion) {
      if (!(container instanceof Collection && Array.isArray(node)) || container.isReadOnly) return false;
      for (const item of readItems(node, itemType, conversion)) container.add(item);
      return true;
    },
  };
}
