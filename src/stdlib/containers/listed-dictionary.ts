// Dictionaries whose entries also have positions.
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import type { Comparer, Equality } from '../../types/behavior.js';
import { requireIndex } from './bounds.js';
import { type Collection, Listing } from './container.js';
import { Dictionary } from './dictionary.js';
import { binarySearch } from './sort.js';

export abstract class ListedDictionary extends Dictionary {
  protected orderedKeys: Value[] = [];

  /** Negative if the key is missing. */
  abstract positionOf(key: Value): number;

  keyAt(index: number): Value {
    requireIndex(index, this.count);
    return this.orderedKeys[index];
  }

  valueAt(index: number): Value {
    return this.get(this.keyAt(index));
  }

  override clear(): void {
    super.clear();
    this.orderedKeys = [];
    this.version++;
  }

  override keyView(): Collection {
    return new ListedView(this, super.keyView(), (index) => this.keyAt(index));
  }

  override valueView(): Collection {
    return new ListedView(this, super.valueView(), (index) => this.valueAt(index));
  }

  protected override freeSlot(key: Value): number | undefined {
    const position = this.positionOf(key);
    if (position < 0) return undefined;
    meter.tick(this.count >> 4);
    this.version++;
    return super.freeSlot(this.orderedKeys.splice(position, 1)[0]);
  }

  protected override *walkSlots<Item>(itemAt: (slot: number) => Item): Iterator<Item> {
    for (const key of this.orderedKeys) yield itemAt(super.slotOf(key) as number);
  }
}

/** `Keys` or `Values`, which can also be read by position. */
class ListedView extends Listing {
  constructor(
    readonly dictionary: Dictionary,
    readonly view: Collection,
    readonly at: (index: number) => Value,
  ) {
    super();
  }

  get count(): number {
    return this.dictionary.count;
  }

  override contains(sought: Value, areEqual: Equality): boolean {
    return this.view.contains(sought, areEqual);
  }

  protected walk(): Iterator<Value> {
    return this.view[Symbol.iterator]();
  }
}

/** The comparer alone says which keys are the same, so a key is found by searching, and the table only stores. */
export class SortedDictionary extends ListedDictionary {
  constructor(readonly compare: Comparer) {
    super((key) => key);
  }

  positionOf(key: Value): number {
    return binarySearch(this.orderedKeys, key, this.compare);
  }

  override emptyLike(): Dictionary {
    return new SortedDictionary(this.compare);
  }

  protected override slotOf(key: Value): number | undefined {
    const position = this.positionOf(key);
    return position < 0 ? undefined : super.slotOf(this.orderedKeys[position]);
  }

  protected override claimSlot(key: Value): number {
    const position = this.positionOf(key);
    if (position >= 0) return super.claimSlot(this.orderedKeys[position]);
    const slot = super.claimSlot(key);
    meter.tick(this.count >> 4);
    this.orderedKeys.splice(~position, 0, key);
    return slot;
  }
}

export class OrderedDictionary extends ListedDictionary {
  positionOf(key: Value): number {
    const slot = this.slotOf(key);
    if (slot === undefined) return -1;
    meter.tick(this.count >> 2);
    return this.orderedKeys.findLastIndex((held) => Object.is(held, this.keys[slot]));
  }

  moveLastTo(position: number): void {
    meter.tick(this.count >> 4);
    this.orderedKeys.splice(position, 0, this.orderedKeys.pop());
  }

  protected override claimSlot(key: Value): number {
    const slot = super.claimSlot(key);
    if (this.count > this.orderedKeys.length) this.orderedKeys.push(key);
    return slot;
  }
}
