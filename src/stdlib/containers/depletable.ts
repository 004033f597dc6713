import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import type { Equality } from '../../types/behavior.js';
import { Random } from '../numbers/random.js';
import { chargeCopy, Collection, gather, positionIn, weightOf } from './container.js';

const BYTES_PER_ITEM = 24;

/** Items that are used up one at a time, and stay to be refilled. */
export abstract class Depletable extends Collection {
  #items: Value[] = [];
  #isActive: boolean[] = [];
  /** Positions of items. Those from `#drawn` on are the active ones. */
  #pool: number[] = [];
  #drawn = 0;

  constructor(
    items: Iterable<Value>,
    public autoRefill: boolean,
  ) {
    super();
    this.addAll(items);
  }

  /** Which of this many active items is next. */
  protected abstract choose(count: number): number;

  /** Of the active items. */
  get count(): number {
    return this.#pool.length - this.#drawn;
  }

  get totalCount(): number {
    return this.#items.length;
  }

  /** Undefined if there is none left. */
  popNext(): Value {
    if (this.count === 0 && this.autoRefill) this.reset();
    if (this.count === 0) return undefined;
    const chosen = this.#drawn + this.choose(this.count);
    const position = this.#pool[chosen];
    this.#pool[chosen] = this.#pool[this.#drawn++];
    this.#isActive[position] = false;
    return this.#items[position];
  }

  add(item: Value): void {
    meter.allocateItems(this.totalCount + 1, 1, BYTES_PER_ITEM);
    this.#pool.push(this.totalCount);
    this.#items.push(item);
    this.#isActive.push(true);
    this.version++;
  }

  addAll(items: Iterable<Value>): void {
    for (const item of gather(items)) this.add(item);
  }

  remove(item: Value, areEqual: Equality): boolean {
    const position = positionIn(this.#items, item, areEqual);
    if (position < 0) return false;
    this.#items.splice(position, 1);
    this.#isActive.splice(position, 1);
    this.version++;
    this.#refillPool();
    return true;
  }

  /** Turns up to `most` matches active or inactive, and tells whether any changed. */
  mark(sought: Value, areEqual: Equality, isActive: boolean, most: number): boolean {
    const positions: number[] = [];
    for (let position = 0; position < this.totalCount && positions.length < most; position++) {
      meter.tick(weightOf(sought));
      if (this.#isActive[position] !== isActive && areEqual(this.#items[position], sought)) positions.push(position);
    }
    this.markAt(positions, isActive);
    return positions.length > 0;
  }

  markAt(positions: readonly number[], isActive: boolean): void {
    for (const position of positions) this.#isActive[position] = isActive;
    this.#refillPool();
  }

  positionsWhere(isActive: boolean): number[] {
    const positions: number[] = [];
    for (let position = 0; position < this.totalCount; position++) {
      if (this.#isActive[position] === isActive) positions.push(position);
    }
    return positions;
  }

  available(): Value[] {
    chargeCopy(this.totalCount);
    return this.positionsWhere(true).map((position) => this.#items[position]);
  }

  reset(): void {
    this.#isActive.fill(true);
    this.#refillPool();
  }

  clear(): void {
    this.#items = [];
    this.#isActive = [];
    this.version++;
    this.#refillPool();
  }

  protected walk(): Iterator<Value> {
    return this.#items.values();
  }

  #refillPool(): void {
    this.#pool = this.positionsWhere(true);
    this.#drawn = 0;
    // Last, since the container outlives a run that hits its limit and must stay whole.
    meter.tick(this.totalCount >> 2);
  }
}

export class DepletableList extends Depletable {
  protected choose(): number {
    return 0;
  }
}

export class DepletableBag extends Depletable {
  readonly #random: Random;

  constructor(items: Iterable<Value>, autoRefill: boolean, random: Random | null = null) {
    super(items, autoRefill);
    this.#random = random ?? new Random();
  }

  protected choose(count: number): number {
    return this.#random.next(count);
  }
}
