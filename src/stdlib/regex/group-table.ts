/** A group's number or its name. */
export type GroupKey = number | string;

/** A pattern's groups in the order of their numbers, which can have gaps. The whole match comes first. */
export class GroupTable {
  readonly numbers: readonly number[];
  readonly names: readonly string[];
  readonly #places = new Map<GroupKey, number>();

  /** Named groups take the lowest numbers that the others leave free. */
  constructor(keys: Iterable<GroupKey>) {
    const distinct = [...new Set([0, ...keys])];
    const namesByNumber = new Map<number, string>();
    for (const key of distinct) if (typeof key === 'number') namesByNumber.set(key, String(key));
    let free = 1;
    for (const key of distinct) {
      while (namesByNumber.has(free)) free++;
      if (typeof key === 'string') namesByNumber.set(free, key);
    }
    const inOrder = [...namesByNumber].sort(([a], [b]) => a - b);
    this.numbers = inOrder.map(([number]) => number);
    this.names = inOrder.map(([, name]) => name);
    inOrder.forEach(([number, name], place) => this.#places.set(number, place).set(name, place));
  }

  /** -1 if there is no such group. */
  placeOf(key: GroupKey): number {
    return this.#places.get(key) ?? -1;
  }
}
