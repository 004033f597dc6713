import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import type { Keyer } from '../../types/behavior.js';
import { unbox } from '../../types/boxing.js';
import { KeyMap } from '../../types/keys.js';
import { Collection, gather } from './container.js';

const BYTES_PER_ENTRY = 56;

/**
 * Keys in numbered slots. As in .NET, `foreach` goes by slot, a new key takes the slot that was freed last, and only
 * a new key disturbs a running `foreach`.
 */
export abstract class HashTable<T> extends Collection<T> {
  /** Undefined in a free slot. */
  protected keys: Value[] = [];
  readonly #slots = new KeyMap<number>();
  #freeSlots: number[] = [];

  constructor(readonly keyOf: Keyer) {
    super();
  }

  get count(): number {
    return this.#slots.size;
  }

  has(key: Value): boolean {
    return this.slotOf(key) !== undefined;
  }

  clear(): void {
    this.#slots.clear();
    this.keys = [];
    this.#freeSlots = [];
  }

  protected slotOf(key: Value): number | undefined {
    return this.#slots.get(this.#mapKey(key));
  }

  /** The key's slot, which is a new one if the key is. */
  protected claimSlot(key: Value): number {
    const mapKey = this.#mapKey(key);
    const known = this.#slots.get(mapKey);
    if (known !== undefined) return known;
    meter.allocateItems(this.count + 1, 1, BYTES_PER_ENTRY);
    const slot = this.#freeSlots.pop() ?? this.keys.length;
    this.#slots.add(mapKey, slot);
    this.keys[slot] = key;
    this.version++;
    return slot;
  }

  protected freeSlot(key: Value): number | undefined {
    const mapKey = this.#mapKey(key);
    const slot = this.#slots.get(mapKey);
    if (slot === undefined) return undefined;
    this.#slots.delete(mapKey);
    this.keys[slot] = undefined;
    this.#freeSlots.push(slot);
    return slot;
  }

  protected *walkSlots<Item>(itemAt: (slot: number) => Item): Iterator<Item> {
    for (let slot = 0; slot < this.keys.length; slot++) {
      if (this.keys[slot] === undefined) meter.tick();
      else yield itemAt(slot);
    }
  }

  /**
   * For the containers whose order .NET leaves open. It gives small whole numbers in order there, so they are here
   * too. Keys that come or go during the walk are left out.
   */
  protected *walkByNumber<Item>(itemAt: (slot: number) => Item, direction = 1): Iterator<Item> {
    const keys = gather(this.keys);
    const slots = [...this.#slots.values()];
    const numberAt = (slot: number): Value => unbox(keys[slot]);
    meter.tick(keys.length);
    if (slots.every((slot) => Number.isInteger(numberAt(slot)) || typeof numberAt(slot) === 'bigint')) {
      slots.sort((a, b) => direction * (Number(numberAt(a)) - Number(numberAt(b))));
    }
    for (const slot of slots) if (Object.is(this.keys[slot], keys[slot])) yield itemAt(slot);
  }

  #mapKey(key: Value): unknown {
    if (typeof key === 'string') meter.tick(key.length >> 4);
    return this.keyOf(key);
  }
}
