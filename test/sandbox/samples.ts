// Expressions for the values that the members are called with.

const HUGE_TEXTS = ['a', ' ', '9', '\\n', 'é', '{0}', 'a,', '[', '\\"', '(a)', 'y', '%41', '<'];

const TEXTS = [
  ...['a', '', 'a b', '12', 'red', '\\0\\ud800 \\n', '__proto__', 'constructor', 'toString', '2024-01-02', '[1]'],
  ...['D999999999', 'N999999999', '{0,999999}', '{0:F999999999}', '1e999999999', '(a*)*b', '$_$_', '(a{999}){999}'],
].map((text) => `"${text}"`);

const WHOLE_TYPES = ['sbyte', 'byte', 'short', 'ushort', 'uint', 'long', 'ulong'];
const extremes = (name) => ['1', '0', `${name}.MaxValue`, `${name}.MinValue`];
const reals = (name) => [...extremes(name), '-3', '1e9f', `${name}.NaN`, `${name}.PositiveInfinity`, `${name}.Epsilon`];

export const DECLARATIONS = `
  record Link(Link Next);
  class Ring { public Ring Next { get; set; } }
  Ring Looped() { var ring = new Ring(); ring.Next = ring; return ring; }
  Link Deep(int depth) { Link link = null; for (int i = 0; i < depth; i++) link = new Link(link); return link; }
  string Times(string text, int length) { while (text.Length < length) text += text; return text; }
  IEnumerable<T> Endless<T>(T item) => Enumerable.Repeat(0, int.MaxValue).SelectMany(n => Enumerable.Repeat(item, 999));
  extern ICommunication communication; extern IScriptHelper scriptHelper; extern IEventBus events;
  extern IEffects effects; extern IAlerts alerts; extern ITimers timers; extern ITwitch twitch; extern IObs obs;
  extern IIcons icons; extern IHttp http; extern IFiles files; extern IPrograms programs; extern ILogger logger;`;

const SERVICES = [...DECLARATIONS.matchAll(/extern (\w+) (\w+);/g)].map(([, type, name]) => [type, [name]]);

function namedSamples(size) {
  const long = `Times("a", ${size})`;
  return new Map([
    ...SERVICES,
    ...WHOLE_TYPES.map((name) => [name, extremes(name)]),
    ['int', [...extremes('int'), '-1', '2', '100000', String(size), '900000000']],
    ['double', reals('double')],
    ['float', reals('float')],
    ['decimal', [...extremes('decimal'), '1e-28m']],
    ['bool', ['true', 'false']],
    ['char', ["'a'", "'\\0'", "'\\ud800'", "'\\uffff'"]],
    ['string', [...TEXTS, ...HUGE_TEXTS.map((text) => `Times("${text}", ${size})`)]],
    [
      'object',
      ['1', '"a"', 'NaN', long, 'Looped()', 'Deep(20000)', 'Endless(1)', 'new[] { 1 }', '(Action)(() => { })'],
    ],
    ['IEnumerable', ['new[] { 1 }', '"a"', 'Endless(1)']],
    ['Array', ['new[] { 1 }', 'new string[2, 2]', `new int[${size}]`]],
    ['User', ['scriptHelper.GetUserByTwitchLogin("ann")']],
    ['IFormatProvider', ['CultureInfo.InvariantCulture']],
    ['IEqualityComparer<string>', ['StringComparer.OrdinalIgnoreCase', 'StringComparer.InvariantCulture']],
    ['IComparer<string>', ['StringComparer.OrdinalIgnoreCase', 'StringComparer.InvariantCulture']],
    ['Capture', ['Regex.Match("a", "a")']],
    ['JsonDocument', ['JsonDocument.Parse("[1, {\\"a\\": null}]")']],
    ['CanvasContext', ['new Canvas(9, 9).GetContext()']],
    ['Image', ['new Canvas(2, 2)']],
    ['Match', ['Regex.Match("a b", "(a) (c)?")', `Regex.Match(${long}, "(a)*")`]],
  ]);
}

const FILLED = /^(List|HashSet|SortedSet|Queue|Stack|LinkedList|Depletable(List|Bag))$/;

/** `size` is the length of the large texts and containers. The first sample of a type is an everyday value. */
export function samplesOf(type, size) {
  const named = namedSamples(size).get(String(type));
  if (named) return named;
  const { name, options } = type.definition;
  const inner = (one) => samplesOf(one, size).map((sample) => `(${one})(${sample})`);
  if (type.kind === 'enum') return [0, 1, -1, 2 ** 31 - 1].map((value) => `(${type})(${value})`);
  if (type.kind === 'nullable') return inner(type.nonNullable);
  if (options.invoke) {
    const { parameters, returnType } = options.invoke(...type.typeArguments);
    const head = `(${parameters.map((_, index) => `p${index}`)}) =>`;
    if (String(returnType) === 'void') return [`${head} { }`];
    return [...inner(returnType).slice(0, 4), ...inner(returnType).slice(-1), 'default'].map((it) => `${head} ${it}`);
  }
  const [item, value] = type.typeArguments;
  if (!item) return type.isValueType ? ['default', `${type}.MaxValue`, `${type}.MinValue`] : [`new ${type}()`];
  if (options.rank > 1) return [`new ${item}[${Array(options.rank).fill(2)}]`];
  if (name === 'IComparer') return [`Comparer<${item}>.Default`, `Comparer<${item}>.Create((a, b) => -1)`];
  if (name === 'IEqualityComparer') return [`EqualityComparer<${item}>.Default`];
  const [plain = `default(${item})`, ...odd] = inner(item);
  const many = (sample) => `Enumerable.Repeat(${sample}, ${size >> 3})`;
  const counted = `Enumerable.Range(0, ${size >> 4}).Select(n => ${String(item) === 'int' ? 'n' : '$"{n}"'})`;
  const few = `new ${item}[] { ${plain}, default }`;
  const sequences = [few, `new ${item}[0]`, many(plain), many('default(' + item + ')'), counted];
  if (odd.length > 0) sequences.push(`Enumerable.Repeat(${odd.at(-1)}, 5000)`);
  if (name === 'IEnumerable') return [...sequences, `Endless(${plain})`, `Endless(${odd.at(-1)})`];
  if (type.kind === 'array') return sequences.map((items) => `${items}.ToArray()`);
  if (name === 'IOrderedEnumerable') return sequences.map((items) => `${items}.Order()`);
  if (name === 'IGrouping') return [`${few}.GroupBy(item => item).First()`];
  if (name === 'ISet') return sequences.map((items) => `${items}.ToHashSet()`);
  if (name === 'IDepletable') return sequences.map((items) => `new DepletableBag<${item}>(${items})`);
  if (FILLED.test(name)) return sequences.map((items) => `new ${type}(${items})`);
  if (!value) return sequences.map((items) => `${items}.ToList()`);
  return [`new ${type}()`, `${counted}.ToDictionary(key => key, key => default(${value}))`];
}
