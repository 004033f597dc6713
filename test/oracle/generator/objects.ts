// Programs about the script's own types: class trees with virtual calls, and structs that are copied and changed.

const METHODS = ['A', 'B'];

/** `virtuals` holds the names that the base class lets this one override, and is brought up to date. */
function methodOf(draft, owner, name, virtuals, hasBase) {
  const modifier = draft.pick(
    virtuals.has(name) ? ['override', 'override', 'sealed override', 'new virtual', 'new'] : ['new virtual', 'new'],
  );
  if (modifier === 'new' || modifier === 'sealed override') virtuals.delete(name);
  else virtuals.add(name);
  const inherited = hasBase && draft.chance(0.5) ? ` + base.${name}()` : '';
  // Only the first calls the second, so no program loops.
  const other = name === 'A' && draft.chance(0.5) ? ' + B()' : '';
  return `public ${modifier} string ${name}() => "${owner}.${name} "${inherited}${other};`;
}

function classOf(draft, classes) {
  const name = `C${classes.length}`;
  const base = classes.length > 0 ? draft.pick(classes) : undefined;
  const virtuals = new Set(base?.virtuals);
  const members = METHODS.filter(() => !base || draft.chance(0.6)).map((one) =>
    methodOf(draft, name, one, virtuals, !!base),
  );
  const hasInterface = draft.chance(0.4);
  if (hasInterface && draft.chance(0.4)) members.push(`string IFace.A() => "${name} explicit ";`);
  if (draft.chance(0.3)) members.push(`public ${name}() { Console.WriteLine(A()); }`);
  const bases = [base?.name, hasInterface && 'IFace'].filter(Boolean);
  const text = `class ${name}${bases.length > 0 ? ` : ${bases.join(', ')}` : ''} { ${members.join(' ')} }`;
  return { name, virtuals, text, lineage: [name, ...(base?.lineage ?? [])] };
}

export function virtualCalls(draft) {
  const classes = [];
  for (let count = 2 + draft.below(4); count > 0; count--) classes.push(classOf(draft, classes));
  const uses = draft.several(5, () => {
    const made = draft.pick(classes);
    const held = draft.variable(draft.pick(made.lineage), `new ${made.name}()`);
    return draft.either(
      () => `Show(${held}.${draft.pick(METHODS)}());`,
      () => `Show((${held} as IFace)?.${draft.pick(METHODS)}());`,
      () => `Show(new Func<string>(${held}.${draft.pick(METHODS)})());`,
      () => `Show((${held} as ${draft.pick(classes).name})?.A());`,
    );
  });
  const face = 'interface IFace { string A(); string B(); }';
  return [draft.finish(uses.join(' ')), face, ...classes.map(({ text }) => text)].join(' ');
}

const STRUCTS = `
  interface IStep { void Step(); }
  struct S : IStep {
    public int X; public int Y { get; set; } public int Sum { get => X + Y; set => X = value - Y; }
    public void Step() => X += 1 + Y; public S Stepped() { Step(); return this; }
    public override string ToString() => X + "/" + Y;
  }
  struct Two { public S First; public S Second { get; set; } public void Step() { First.Step(); Second.Step(); } }
  class Holder { public S Field; public readonly S Fixed; public S Property { get; set; } public static S Shared; }
  void ByValue(S s) => s.Step(); void ByReference(ref S s) => s.Step(); void Twice(ref int n) => n = n * 2 + 1;
  void Generic<T>(ref T s) where T : IStep => s.Step();`.replaceAll(/\s+/g, ' ');

const VARIABLES = ['a', 'b', 'two.First', 'holder.Field', 'Holder.Shared', 'array[0]', 'array[^1]', 'pair.Item1'];
const COPIES = ['two.Second', 'holder.Fixed', 'holder.Property', 'list[0]', 'a.Stepped()', 'maybe.Value'];
const START =
  'S a = default, b = new S { Y = 1 }; Two two = default; var holder = new Holder(); var array = new S[2]; ' +
  'var list = new List<S> { b }; var pair = (b, 0); S? maybe = b; IStep boxed = a;';

export function structCopies(draft) {
  const any = () => draft.pick([...VARIABLES, ...COPIES]);
  // Now and then it is no variable, which both sides must refuse.
  const variable = () => draft.pick(draft.chance(0.03) ? COPIES.slice(2) : VARIABLES);
  const steps = draft.several(8, () =>
    draft.either(
      () => `${any()}.Step();`,
      () => `${variable()} = ${any()};`,
      () => `${variable()}.${draft.pick(['X', 'Y', 'Sum'])}${draft.pick([' = 5', ' += 3', '++'])};`,
      () => `${draft.pick(['two.Second', 'holder.Property', 'list[0]', 'maybe', 'boxed'])} = ${any()};`,
      () => `ByValue(${any()});`,
      () => `${draft.pick(['ByReference', 'Generic'])}(ref ${draft.pick(VARIABLES)});`,
      () => `Twice(ref ${draft.pick(VARIABLES)}.X);`,
      () => `(${variable()}, ${variable()}) = (${any()}, ${any()});`,
      () => `${variable()} = ${any()} with { Sum = 9 };`,
      () => `new Action(() => ${any()}.Step())();`,
      () => `Show(${any()}.Equals(${draft.pick([any(), 'boxed'])}));`,
      () => draft.pick(['two.Step();', 'boxed.Step();']),
    ),
  );
  const shown = [...VARIABLES, ...COPIES, 'boxed'].map((one) => `{${one}}`).join(' ');
  return draft.finish(`${START} ${steps.join(' ')} Show($"${shown}");`) + STRUCTS;
}
