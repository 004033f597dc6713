// Programs of jumps, iterators and disposal. Each step prints a number of its own, so the output is the path taken.

export const FLOW_HELPERS = [
  'IEnumerable<int> Walked(int mark, int count) { try { for (int i = 0; i < count; i++) yield return mark + i; } finally { Console.Write($"w{mark} "); } }',
  'IDisposable Held(int mark) { var walk = Opened().GetEnumerator(); walk.MoveNext(); return walk; IEnumerable<int> Opened() { try { yield return 0; } finally { Console.Write($"d{mark} "); } } }',
  'int Risky(int item, int bad) => item % 5 == bad ? throw new InvalidOperationException() : item;',
];

/** Writes the statements of one function. A `place` says which jumps are allowed there, and whether it can yield. */
class Body {
  #marks = 0;

  constructor(readonly draft) {}

  mark() {
    return ++this.#marks;
  }

  note() {
    return `Console.Write("${this.mark()} ");`;
  }

  /** `fuel` runs out, so that each backward jump is taken only so often. */
  condition() {
    return `--fuel > 0 && fuel % ${2 + this.draft.below(3)} == ${this.draft.below(2)}`;
  }

  simple(place) {
    const { draft } = this;
    if (draft.chance(0.4)) return `if (${this.condition()}) ${draft.pick(place.jumps)};`;
    if (place.canYield && draft.chance(0.6)) return `yield return ${this.mark()};`;
    return place.canAwait && draft.chance(0.4) ? 'await Task.Yield();' : this.note();
  }

  block(outer, depth) {
    const { draft } = this;
    const label = draft.chance(0.4) ? draft.name() : undefined;
    const place = label ? withJumps(outer, `goto ${label}`, `goto ${label}`) : outer;
    const statements = draft.several(3, () => this.statement(place, depth));
    if (label) statements.splice(draft.below(statements.length + 1), 0, `${label}: ${this.note()}`);
    if (draft.chance(0.15)) statements.unshift(`using var ${draft.name()} = Held(${this.mark()});`);
    return `{ ${statements.join(' ')} }`;
  }

  statement(place, depth) {
    const { draft } = this;
    if (depth === 0 || draft.chance(0.3)) return this.simple(place);
    const block = (inner = place) => this.block(inner, depth - 1);
    const inLoop = withJumps(place, 'break', 'continue');
    const unyielding = { ...place, canYield: false };
    const inSwitch = withJumps(place, 'break', 'goto case 0', 'goto case 1', 'goto default');
    // Roslyn cuts the `finally` of an async iterator short after a `finally` inside it, while it is disposed of.
    const cleanUp = () =>
      place.isStream ? `{ await Task.Yield(); ${this.note()} }` : block({ ...unyielding, jumps: [THROW] });
    const counter = draft.name();
    return draft.either(
      () => `if (${this.condition()}) ${block()} else ${block()}`,
      () => `for (int ${counter} = 0; ${counter} < 2; ${counter}++) ${block(inLoop)}`,
      () => `foreach (int ${counter} in ${this.query(this.walked())}) ${block(inLoop)}`,
      () => `using (Held(${this.mark()})) ${block()}`,
      () => `try ${block()} finally ${cleanUp()}`,
      () => `try ${block(unyielding)} catch (InvalidOperationException) ${block(unyielding)}`,
      () =>
        `switch (fuel % 3) { ${['case 0', 'default', 'case 1'].map((one) => `${one}: ${block(inSwitch)} break;`).join(' ')} }`,
    );
  }

  walked() {
    return `Walked(${this.mark()}, ${this.draft.below(4)})`;
  }

  query(source) {
    const { draft } = this;
    if (draft.chance(0.4)) return source;
    const operator = draft.either(
      () => `${draft.pick(['Take', 'Skip', 'Append', 'Prepend', 'SkipLast'])}(${1 + draft.below(2)})`,
      () => `${draft.pick(['Where', 'TakeWhile', 'SkipWhile'])}(n => Risky(n, ${draft.below(12)}) % 3 > 0)`,
      () => `${draft.pick(['Concat', 'Union', 'Except'])}(${this.walked()})`,
      () => `Zip(${this.walked()}, (a, b) => a + b)`,
      () => `SelectMany(n => Walked(n, 2))`,
      () => draft.pick(['Distinct()', 'DefaultIfEmpty()', 'Select(n => n + 1)']),
    );
    return this.query(`${source}.${operator}`);
  }

  consumer(source) {
    const { draft } = this;
    const query = this.query(source);
    return draft.either(
      () => `foreach (int item in ${query}) { Console.Write($"<{item}> "); if (item % 4 == ${draft.below(6)}) break; }`,
      () => `Console.Write(string.Join(",", ${query}));`,
      () => `Console.Write(${query}.FirstOrDefault(n => Risky(n, ${draft.below(8)}) % 2 == 0));`,
      () =>
        `using var walk = ${query}.GetEnumerator(); for (int i = ${draft.below(4)}; i > 0 && walk.MoveNext(); i--) Console.Write($"<{walk.Current}> ");`,
    );
  }
}

const THROW = 'throw new InvalidOperationException()';

const withJumps = (place, ...jumps) => ({ ...place, jumps: [...place.jumps, ...jumps] });

export function flowProgram(draft) {
  const body = new Body(draft);
  const [canYield, canAwait] = [draft.chance(0.6), draft.chance(0.3)];
  draft.waits = canAwait;
  const jumps = [THROW, canYield ? 'yield break' : 'return'];
  const statements = body.block({ jumps, canYield, canAwait, isStream: canYield && canAwait }, 2);
  const start = `int fuel = ${10 + draft.below(20)};`;
  if (!canYield) return draft.finish(`${start} ${statements}`);
  const iterator = `IEnumerable<int> Items(int fuel) { ${statements} yield return 0; }`;
  const items = `Items(${10 + draft.below(20)})`;
  if (!canAwait) return draft.finish(`${iterator} ${body.consumer(items)}`);
  const loop = `await foreach (int item in ${items}) { Console.Write($"<{item}> "); if (item % 4 == 0) break; }`;
  return draft.finish(`async ${iterator.replace('IEnumerable', 'IAsyncEnumerable')} ${loop}`);
}
