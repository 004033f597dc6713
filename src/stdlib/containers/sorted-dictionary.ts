import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import type { Comparer } from '../../types/behavior.js';
import { Dictionary } from './dictionary.js';
import { binarySearch } from './sort.js';

/** The comparer alone says which keys are the same, so a key is found by searching, and the table only stores. */
export class SortedDictionary extends Dictionary {
  #sortedKeys: Value[] = [];

  constructor(readonly compare: Comparer) {
    super((key) => key);
  }

  override clear(): void {
    super.clear();
    this.#sortedKeys = [];
    this.version++;
  }

  protected override slotOf(key: Value): number | undefined {
    const position = binarySearch(this.#sortedKeys, key, this.compare);
    return position < 0 ? undefined : super.slotOf(this.#sortedKeys[position]);
  }

  protected override claimSlot(key: Value): number {
    const position = binarySearch(this.#sortedKeys, key, this.compare);
    if (position >= 0) return super.claimSlot(this.#sortedKeys[position]);
    const slot = super.claimSlot(key);
    meter.tick(this.count >> 4);
    this.#sortedKeys.splice(~position, 0, key);
    return slot;
  }

  protected override freeSlot(key: Value): number | undefined {
    const position = binarySearch(this.#sortedKeys, key, this.compare);
    if (position < 0) return undefined;
    meter.tick(this.count >> 4);
    this.version++;
    return super.freeSlot(this.#sortedKeys.splice(position, 1)[0]);
  }

  protected override *walkSlots<Item>(itemAt: (slot: number) => Item): Iterator<Item> {
    for (const key of this.#sortedKeys) yield itemAt(super.slotOf(key) as number);
  }
}
