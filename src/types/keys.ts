// Most values have a key that a JavaScript `Map` can compare. Those whose equality a script defines do not.
import { meter } from '../runtime/meter.js';
import type { Value } from '../runtime/value.js';

export interface EqualityRule {
  readonly equals: (a: Value, b: Value) => boolean;
  /** The same for equal values, as a `Map` sees it. */
  readonly hash: (value: Value) => unknown;
}

/** The key of a value that only a function can compare. */
export class ComparedKey {
  constructor(
    readonly value: Value,
    readonly rule: EqualityRule,
  ) {}
}

/** The key of a tuple or a record that holds such a value. */
class JoinedKey extends ComparedKey {}

/** As in `Equals`, NaN equals itself. */
export function sameKey(a: unknown, b: unknown): boolean {
  if (a === b || (a !== a && b !== b)) return true;
  if (!(a instanceof ComparedKey && b instanceof ComparedKey)) return false;
  return a.constructor === b.constructor && a.rule.equals(a.value, b.value);
}

/** The same for equal keys, and never a ComparedKey. */
export function roughKey(key: unknown): unknown {
  return key instanceof ComparedKey ? roughKey(key.rule.hash(key.value)) : key;
}

let lastIdentity = 0;
const identities = new WeakMap<object, number>();

/** A number that stands for this very object. */
export function identityOf(value: object): number {
  let identity = identities.get(value);
  if (identity === undefined) identities.set(value, (identity = ++lastIdentity));
  return identity;
}

const PART_BY_PART: EqualityRule = {
  equals(a, b) {
    const [keys, others] = [a as unknown[], b as unknown[]];
    return keys.length === others.length && keys.every((key, index) => sameKey(key, others[index]));
  },
  hash: (keys) => joinKeys((keys as unknown[]).map(roughKey)),
};

/** Joins keys into one that is the same exactly when all of them are. */
export function joinKeys(keys: readonly unknown[]): string | ComparedKey {
  let joined = '';
  for (const key of keys) {
    if (typeof key === 'string') joined += `${key.length}"${key}`;
    else if (key === null || (typeof key !== 'object' && typeof key !== 'function')) joined += `${String(key)},`;
    else if (key instanceof ComparedKey) return new JoinedKey(keys, PART_BY_PART);
    else joined += `#${identityOf(key)}`;
  }
  meter.tick(keys.length);
  meter.allocateString(joined.length);
  return joined;
}

/** As `GetHashCode` gives it. */
export function hashOf(exactKey: unknown): number {
  const key = roughKey(exactKey);
  if (typeof key === 'boolean' || (typeof key === 'number' && Number.isInteger(key))) return Number(key) | 0;
  const text = joinKeys([key]) as string;
  meter.tick(text.length >> 4);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** Keys that are spread more thinly stay out of the array. */
const MOST_PLACES_PER_KEY = 2;

const isIndex = (key: unknown): key is number => typeof key === 'number' && key >>> 0 === key;

/** A `Map` that also takes ComparedKeys. */
export class KeyMap<V> {
  readonly #entries = new Map<unknown, V>();
  /** The ComparedKeys among the entries' keys, by their rough keys. */
  #buckets: Map<unknown, ComparedKey[]> | undefined;
  /** Scripts test a key, read it and write it in a row, and looking up a text costs more than all the rest of that. */
  #lastText: string | undefined = undefined;
  #lastFound: V | undefined = undefined;
  /** The entries again whose keys are whole numbers below its length, which an array finds far sooner. */
  #byIndex: (V | undefined)[] = [];

  get size(): number {
    return this.#entries.size;
  }

  get(key: unknown): V | undefined {
    if (isIndex(key) && key < this.#byIndex.length) return this.#byIndex[key];
    if (typeof key === 'string') return key === this.#lastText ? this.#lastFound : this.#getByText(key);
    // Most maps have no buckets, and that is quicker to ask than the key's class.
    const isCompared = this.#buckets !== undefined && key instanceof ComparedKey;
    return this.#entries.get(isCompared ? this.#findIn(this.#bucketOf(key), key) : key);
  }

  /** The key must be a new one. */
  add(key: unknown, value: V): void {
    this.#forgetLast();
    if (key instanceof ComparedKey) {
      const rough = roughKey(key);
      this.#buckets ??= new Map();
      if (!this.#buckets.get(rough)?.push(key)) this.#buckets.set(rough, [key]);
    }
    this.#entries.set(key, value);
    if (isIndex(key)) this.#addByIndex(key, value);
  }

  delete(key: unknown): void {
    this.#forgetLast();
    if (isIndex(key) && key < this.#byIndex.length) this.#byIndex[key] = undefined;
    if (!(key instanceof ComparedKey)) return void this.#entries.delete(key);
    const bucket = this.#bucketOf(key);
    const held = this.#findIn(bucket, key);
    if (!this.#entries.delete(held)) return;
    bucket.splice(bucket.indexOf(held), 1);
    if (bucket.length === 0) this.#buckets?.delete(roughKey(key));
  }

  clear(): void {
    this.#forgetLast();
    this.#entries.clear();
    this.#byIndex = [];
    this.#buckets = undefined;
  }

  values(): MapIterator<V> {
    return this.#entries.values();
  }

  #addByIndex(key: number, value: V): void {
    const byIndex = this.#byIndex;
    if (key < byIndex.length) byIndex[key] = value;
    else if (key < this.size * MOST_PLACES_PER_KEY)
      while (byIndex.length <= key) byIndex.push(this.#entries.get(byIndex.length));
  }

  #getByText(key: string): V | undefined {
    this.#lastText = key;
    return (this.#lastFound = this.#entries.get(key));
  }

  #forgetLast(): void {
    this.#lastText = this.#lastFound = undefined;
  }

  #bucketOf(key: ComparedKey): ComparedKey[] {
    return this.#buckets?.get(roughKey(key)) ?? [];
  }

  #findIn(bucket: readonly ComparedKey[], key: ComparedKey): ComparedKey {
    return bucket.find((held) => sameKey(held, key)) ?? key;
  }
}
