import { meter } from '../../runtime/meter.js';
import type { Text, Value } from '../../runtime/value.js';
import { EnumerableOf, StringType } from '../../types/core-types.js';
import { construct, indexer, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { requireIndex } from '../containers/bounds.js';
import { gather } from '../containers/container.js';

interface Entry {
  readonly name: Text;
  values: string[];
}

/** Names, in any letter case, each with its values. */
export class NameValues {
  readonly #entries = new Map<Text | undefined, Entry>();

  get entries(): Entry[] {
    return gather(this.#entries.values());
  }

  get count(): number {
    return this.#entries.size;
  }

  /** Empty for a name that it lacks. */
  valuesOf(name: Text): readonly string[] {
    return this.#entries.get(keyOf(name))?.values ?? [];
  }

  has(name: Text): boolean {
    return this.#entries.has(keyOf(name));
  }

  get(name: Text): Text {
    return joined(this.valuesOf(name), ',');
  }

  add(name: Text, value: Text): void {
    meter.allocateItems(this.count + 1, 1, 128);
    const entry = this.#entries.get(keyOf(name)) ?? { name, values: [] };
    if (value !== null) entry.values.push(value);
    this.#entries.set(keyOf(name), entry);
  }

  set(name: Text, value: Text): void {
    const entry = this.#entries.get(keyOf(name));
    if (entry) entry.values = [];
    this.add(name, value);
  }

  remove(name: Text): boolean {
    return this.#entries.delete(keyOf(name));
  }

  clear(): void {
    this.#entries.clear();
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.entries.map(({ name }) => name).values();
  }
}

function keyOf(name: Text): Text | undefined {
  meter.tick(1 + ((name?.length ?? 0) >> 4));
  return name?.toLowerCase();
}

/** Null for no values. */
export function joined(values: readonly string[], separator: string): Text {
  meter.tick(values.length);
  meter.allocateString(values.reduce((sum, { length }) => sum + length + separator.length, 0));
  return values.length === 0 ? null : values.join(separator);
}

/** `a=1&b=2`. */
export function queryOf({ entries }: NameValues, escape: (text: string) => string): string {
  const pairs = entries.flatMap(({ name, values }) =>
    values.map((value) => (name ? `${escape(name)}=` : '') + escape(value)),
  );
  return joined(pairs, '&') ?? '';
}

function nameAt({ entries }: NameValues, index: number): Text {
  requireIndex(index, entries.length);
  return entries[index].name;
}

const get = (all: NameValues, name: Text): Text => all.get(name);
const set = (all: NameValues, name: Text, value: Text): void => all.set(name, value);
const getAt = (all: NameValues, index: number): Text => all.get(nameAt(all, index));
const GET_DOC = 'The values of a name, joined by commas; null if it has none.';

export const NameValuesType = defineClass('NameValueCollection', {
  doc: 'Names, in any letter case, each with one or more values. `foreach` gives the names.',
  namespace: 'System.Collections.Specialized',
  isBase: true,
  instanceOf: NameValues,
  supertypes: () => [EnumerableOf.of(StringType)],
  members: () => [
    construct('()', 'An empty one.', () => new NameValues()),
    indexer('string this[string? name]', GET_DOC, get, set),
    indexer('string this[int index]', 'The values of the name at a position.', getAt),
    method('string Get(string? name)', GET_DOC, get),
    method('string Get(int index)', 'The values of the name at a position.', getAt),
    method('string GetKey(int index)', 'The name at a position.', nameAt),
    method('string[] GetValues(string? name)', 'The values of a name, or null.', (all: NameValues, name: Text) =>
      all.valuesOf(name).length > 0 ? gather(all.valuesOf(name)) : null,
    ),
    method('void Add(string? name, string? value)', 'Adds a value.', (all: NameValues, name: Text, value: Text) =>
      all.add(name, value),
    ),
    method('void Set(string? name, string? value)', "Replaces a name's values.", set),
    method('void Remove(string? name)', 'Takes a name out.', (all: NameValues, name: Text) => void all.remove(name)),
    method('void Clear()', 'Takes all out.', (all: NameValues) => all.clear()),
    method('bool HasKeys()', 'Whether it has a name.', ({ entries }: NameValues) =>
      entries.some(({ name }) => name !== null),
    ),
    property('int Count', 'How many names it has.', ({ count }: NameValues) => count),
    ...['AllKeys', 'Keys'].map((name) => property(`string[] ${name}`, 'Its names.', gather)),
  ],
});
