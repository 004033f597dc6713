export interface Signpost {
  readonly message: string;
  /** What to write instead. */
  readonly hint: string;
  /** Its uses hang together, as those of pointers do, so only the first in a script is reported. */
  readonly isSaidOnce?: boolean;
}

/** The parts of C# that scripts do not have. */
export const SIGNPOSTS = {
  asyncStreams: {
    message: '`await foreach` and `await using` are not supported.',
    hint: 'Leave out `await`. To walk what a task gives, write `foreach (var item in await task)`.',
  },
  inheritance: {
    message: 'Inheritance is not supported: a class cannot extend a class or implement an interface.',
    hint: 'Remove the `:` and what follows it. To share code, keep the other object in a field.',
  },
  base: {
    message: '`base` is not supported, since classes have no inheritance.',
    hint: 'Keep the other object in a field, and use that field.',
    isSaidOnce: true,
  },
  virtual: {
    message: '`abstract` and `virtual` are not supported, since classes have no inheritance.',
    hint: 'Remove the word. For behaviour that varies, keep a `Func` or an `Action` in a field.',
    isSaidOnce: true,
  },
  struct: {
    message: 'A `struct` is not supported.',
    hint: 'Write a `record`, which also compares by value, or a `class`.',
  },
  interface: {
    message: 'Declaring an `interface` is not supported.',
    hint: 'Use a `class` or a `record` directly, or pass a `Func` or an `Action`.',
  },
  delegate: {
    message: 'Declaring a `delegate` type is not supported.',
    hint: 'Use `Func<int, string>` for a function with a result, and `Action<int>` for one without.',
  },
  event: {
    message: 'Declaring an `event` is not supported.',
    hint: 'Keep a `List<Action>`, or handle an event of your own with `[OnEvent("my.event")]`.',
  },
  genericClass: {
    message: 'A generic class of your own is not supported.',
    hint: 'Write the class for the one type that you need. Generic functions do work.',
  },
  operator: {
    message: 'Declaring an `operator` is not supported.',
    hint: 'Write a method with a name, such as `Add(other)`.',
  },
  indexer: {
    message: 'Declaring an indexer (`this[…]`) is not supported.',
    hint: 'Write methods such as `Get(index)` and `Set(index, value)`.',
  },
  finalizer: {
    message: 'A finalizer (`~Name()`) is not supported.',
    hint: 'Remove it: memory is freed for you.',
  },
  alias: {
    message: 'A `using` alias is not supported.',
    hint: "Remove this line and write the type's own name.",
  },
  unsafe: {
    message: 'Pointers and `unsafe` code (`fixed`, `stackalloc`, `sizeof`) are not supported.',
    hint: 'Use an array or a `List`, and `ref` parameters to change a variable.',
    isSaidOnce: true,
  },
  refLocal: {
    message: '`ref` variables and `ref` results are not supported.',
    hint: 'Use the variable itself. `ref` parameters do work.',
  },
} satisfies Record<string, Signpost>;

export type Feature = keyof typeof SIGNPOSTS;
