import { fail, failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import type { Equality } from '../../types/behavior.js';
import { type Collection, ReadOnlyContainer } from './container.js';
import { HashTable } from './hash-table.js';

/** The value of a `KeyValuePair`. */
export type Pair = readonly [key: Value, value: Value];

function present(key: Value): Value {
  return key ?? failArgument('ArgumentNullException', 'key', 'Value cannot be null.');
}

export class Dictionary extends HashTable<Pair> {
  #values: Value[] = [];

  /** Undefined if the key is missing. */
  get(key: Value): Value {
    const slot = this.slotOf(present(key));
    return slot === undefined ? undefined : this.#values[slot];
  }

  set(key: Value, value: Value): void {
    this.#values[this.claimSlot(present(key))] = value;
  }

  tryAdd(key: Value, value: Value): boolean {
    const before = this.count;
    const slot = this.claimSlot(present(key));
    if (this.count > before) this.#values[slot] = value;
    return this.count > before;
  }

  /** Removes the key and gives its value, or undefined if it is missing. */
  take(key: Value): Value {
    const slot = this.freeSlot(present(key));
    if (slot === undefined) return undefined;
    const value = this.#values[slot];
    this.#values[slot] = null;
    return value;
  }

  add([key, value]: Pair): void {
    if (!this.tryAdd(key, value)) fail('ArgumentException', 'An item with the same key has already been added.');
  }

  remove(pair: Pair, areEqual: Equality): boolean {
    return this.contains(pair, areEqual) && this.take(pair[0]) !== undefined;
  }

  override contains(pair: Pair, areEqual: Equality): boolean {
    const value = this.get(pair[0]);
    return value !== undefined && areEqual([pair[0], value], pair);
  }

  override clear(): void {
    super.clear();
    this.#values = [];
  }

  /** A new one with the same rule for keys. */
  emptyLike(): Dictionary {
    return new Dictionary(this.keyOf);
  }

  keyView(): Collection {
    return new KeyView(this, () => this.walkSlots((slot) => this.keys[slot]));
  }

  valueView(): Collection {
    return new View(this, () => this.walkSlots((slot) => this.#values[slot]));
  }

  protected walk(): Iterator<Pair> {
    return this.walkSlots((slot) => [this.keys[slot], this.#values[slot]]);
  }
}

export function setAll<Filled extends Dictionary>(dictionary: Filled, pairs: Items): Filled {
  for (const [key, value] of pairs as Iterable<Pair>) {
    meter.tick();
    dictionary.set(key, value);
  }
  return dictionary;
}

function refuseChange(): never {
  return fail(
    'NotSupportedException',
    "A dictionary's Keys and Values are read-only.",
    'Change the dictionary itself.',
  );
}

/** `Keys` or `Values`, which follow the dictionary as it changes. */
class View extends ReadOnlyContainer {
  override readonly add = refuseChange;
  override readonly remove = refuseChange;
  override readonly clear = refuseChange;

  constructor(
    readonly dictionary: Dictionary,
    protected readonly walk: () => Iterator<Value>,
  ) {
    super();
  }

  get count(): number {
    return this.dictionary.count;
  }

  override [Symbol.iterator](): Iterator<Value> {
    return this.dictionary.guard(this.walk());
  }
}

class KeyView extends View {
  override contains(key: Value): boolean {
    return this.dictionary.get(key) !== undefined;
  }
}
