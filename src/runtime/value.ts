/**
 * A value in a running script. Values carry no type tag: the checker knows their types.
 *
 * | Script type                          | Held as                                             |
 * | ------------------------------------ | --------------------------------------------------- |
 * | `bool`, `string`                     | boolean, string                                     |
 * | `char`, numbers up to 32 bits        | number                                              |
 * | `double`, `float`                    | number                                              |
 * | `long`, `ulong`; `decimal`           | bigint; Decimal                                     |
 * | enums                                | as their underlying type                            |
 * | `T?`                                 | null, or the plain value                            |
 * | `T[]`; `T[,]`                        | array; Grid                                         |
 * | tuples, anonymous objects            | array, never changed                                |
 * | other structs                        | anything that never changes                         |
 * | `IEnumerable<T>`                     | any Iterable that can be walked again               |
 * | `IEnumerator<T>`                     | Enumerator                                          |
 * | `Func`, `Action`                     | function                                            |
 * | `object`                             | null, a string, a class's instance, or a Box        |
 *
 * A value is never `undefined`.
 */
export type Value = unknown;

// An `IEnumerable<T>`, a `string?` and a `Predicate<T>`, as members receive them.
export type Items = Iterable<Value>;
export type Text = string | null;
export type Test = (item: Value) => boolean;

export type Delegate = (...args: Value[]) => Value;

/** A variable, as a `ref` or `out` parameter receives it. */
export interface Ref<T = Value> {
  value: T;
}

/** A variable that outlives one call. */
export class Cell implements Ref {
  constructor(public value: Value) {}
}

/** A list that the interpreter can read directly, which is quicker than through its members and its iterator. */
export interface Indexed {
  readonly items: readonly Value[];
  readonly version: number;
  setAt(index: number, item: Value): void;
  /** Throws if it has changed since it had this version. */
  checkVersion(version: number): void;
}

/** An array of several dimensions, stored row by row. */
export class Grid {
  constructor(
    readonly lengths: readonly number[],
    readonly items: Value[],
  ) {}

  [Symbol.iterator](): Iterator<Value> {
    return this.items[Symbol.iterator]();
  }
}

/** A string as an `IEnumerable<char>`. JavaScript's own iterator would give strings, not UTF-16 units. */
export class CharSequence {
  constructor(readonly text: string) {}

  /** No generator, since V8 cannot inline one. */
  [Symbol.iterator](): Iterator<number> {
    const { text } = this;
    let index = 0;
    return { next: () => ({ done: index >= text.length, value: text.charCodeAt(index++) }) as IteratorResult<number> };
  }
}
