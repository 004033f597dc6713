// A script reaches no JavaScript object. Files, hosts and programs are tested with their services.
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSettings } from '../../src/host/bot/load-settings.js';
import { handlerBot } from '../support/handler-bot.js';
import { runScript } from '../support/run-script.js';
import { serviceBot } from '../support/service-bot.js';
import { tempFolder } from '../support/temp-folder.js';
import { command, testBot, texts } from '../support/test-bot.js';

const test = suite('sandbox, reach');

const NAMES = ['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'valueOf'];
const builtIns = () => [Object, Object.prototype, Array.prototype, Function.prototype].map(Reflect.ownKeys);
const before = builtIns();

function printed(body, declarations = '') {
  const { diagnostics, problem, output } = runScript(`${declarations} void Main() { ${body} }`);
  const refusal = diagnostics.find(({ severity }) => severity === 'error');
  return refusal?.code ?? problem?.message ?? output.trim().replaceAll('\n', ' ');
}

for (const name of NAMES) {
  test(`${name} is a name like any other in the language`, () => {
    const json = `"{\\"${name}\\":7}"`;
    const cases = [
      ['7', `int ${name} = 7; Console.Write(${name});`],
      ['7', `Console.Write(${name}(${name}: 7));`, `int ${name}(int ${name}) => ${name};`],
      [`${name} { X = 7 }`, `Console.Write(new ${name}(7));`, `record ${name}(int X);`],
      [
        `${name} False`,
        `Console.Write($"{E.${name}} {Enum.TryParse<DayOfWeek>("${name}", out _)}");`,
        `enum E { ${name} }`,
      ],
      [`{"${name}":7}`, `Console.Write(JsonSerializer.Serialize(new { ${name} = 7 }));`],
      ['7', `Console.Write(JsonSerializer.Deserialize<R>(${json}).${name});`, `record R(int ${name});`],
      ['7', `Console.Write(JsonSerializer.Deserialize<Dictionary<string, int>>(${json})["${name}"]);`],
      ['False', `Console.Write(JsonDocument.Parse("{}").RootElement.TryGetProperty("${name}", out _));`],
      ['False', `Console.Write(new Dictionary<string, int>().ContainsKey("${name}"));`],
      ['a', `Console.Write(Regex.Match("a", "(?<${name}>a)").Groups["${name}"]);`],
      ['False', `Console.Write(Regex.Match("a", "a").Groups["${name}"].Success);`],
      ['unknown-name', `Console.Write(${name});`],
      ['unknown-type', `${name} x;`],
    ];
    for (const [expected, body, declarations] of cases) assert.is(printed(body, declarations), expected, body);
    for (const value of ['"a"', 'new int[1]', '((object)1)', '(1, 2)', 'Math', 'typeof(int)', '((Action)Main)']) {
      assert.is(printed(`var x = ${value}.${name};`), 'unknown-member', value);
    }
    assert.match(printed(`Regex.IsMatch("a", @"\\p{${name}}");`), /^RegexParseException/);
  });

  test(`${name} is a name like any other in the bot`, () => {
    const bot = handlerBot(
      `global int ${name} = 7; extern IScriptHelper scriptHelper;
      [OnEvent("${name}")] void On(Event e) { Say(e.Has("${name}")); Say(e.Has("a.${name}")); Say(e.Get<int>("${name}.x", 0)); }
      [Command("!emit")] void Emit() => events.Emit("${name}", new { ${name} = new { x = 7 }, a = new int[0] });
      [Command("!${name}")] void Keep(User user) {
        Say(user.GetDatum<int>("${name}") + scriptHelper.GetGlobalDatum<int>("${name}"));
        user.SetDatum("${name}", ${name}); scriptHelper.SetGlobalDatum("${name}", 1); }`,
    );
    assert.equal(bot.fire(name, { a: {} }), ['False', 'False', '0']);
    assert.equal(bot.chat('!emit'), ['True', 'False', '7']);
    assert.equal([...bot.chat(`!${name}`, name), ...bot.chat(`!${name}`, name)], ['0', '8']);
    assert.equal(testBot({}).chat(`!${name}`), []);
    assert.match(texts(testBot({ 'events/a.tas': `extern object ${name};` }).atLoad)[0], name);
  });

  test(`${name} is no setting, and can name an icon or a header`, () => {
    const settingsOf = (toml) => loadSettings(`${tempFolder({ 'tas.toml': toml })}/scripts`);
    for (const toml of [`${name} = 1`, `[${name}]\nport = 1`, `[limits]\n${name} = 1`, `[icons.a]\n${name} = 1`]) {
      assert.throws(() => settingsOf(toml), /There is no setting/, toml);
    }
    assert.is(settingsOf(`[icons.${name}]`).icons[0].name, name.toLowerCase());
    const { send } = serviceBot(`icons.Update("${name}");`, { declarations: 'extern IIcons icons;' });
    assert.match(send().at(-1).text, new RegExp(`icon.*${name}`, 'i'));
    const headers = `new Dictionary<string, string> { ["${name}"] = "1" }`;
    const toml = '[allow]\nhosts = ["localhost:1"]';
    const [request] = serviceBot(`http.Get("http://localhost:1/", ${headers});`, {
      toml,
      reachesOutside: false,
    }).send();
    assert.equal(Object.values(request.headers), ['1']);
  });
}

test('no built-in object has changed', () => assert.equal(builtIns(), before));

test('JavaScript and reflection have no names', () => {
  for (const name of ['globalThis', 'process', 'require', 'eval', 'Function', 'Reflect', 'arguments']) {
    assert.is(printed(`var x = ${name};`), 'unknown-name', name);
  }
  assert.not.match(printed('Console.Write("a".GetType().GetMethods().Length);'), /^\d/);
});

test('a value of the wrong type gets no further than the cast', () => {
  const casts = [
    '((string)(object)new List<int>()).Trim()',
    '((List<string>)(object)new List<int> { 1 })[0].Trim()',
    '((string[])(object)new[] { 1 })[0].Trim()',
    '((IEnumerable<object>)(object)new[] { 1 }).First().ToString()',
    '((Func<string>)(object)(Func<int>)(() => 1))().Trim()',
    '(((string, int))(object)(1, "a")).Item1.Trim()',
    'new object[] { new Random() }.Cast<string>().First().Trim()',
    'As<string>(new Random()).Trim()',
    '((List<object>)(IEnumerable<object>)new List<string>()).Count',
    '((Action<object>)(Action<string>)(text => text.Trim())).ToString()',
  ];
  for (const cast of casts) {
    assert.match(printed(`Console.Write(${cast});`, 'T As<T>(object x) => (T)x;'), /^InvalidCastException/, cast);
  }
});

test('an array that is seen as one of objects takes only its own kind', () => {
  const writes = [
    'seen[0] = wrong',
    'Array.Fill(seen, wrong)',
    'Array.Copy(new[] { wrong }, seen, 1)',
    'new[] { wrong }.CopyTo(seen, 0)',
    'new List<object> { wrong }.CopyTo(seen)',
    'new Queue<object>(new[] { wrong }).CopyTo(seen, 0)',
    '((IList<object>)seen)[0] = wrong',
    'Set(ref seen[0], wrong)',
    'Put(seen, wrong)',
    '(seen[0], _) = (wrong, 1)',
    'seen[0] ??= wrong',
  ];
  const helpers = 'void Set(ref object o, object v) => o = v; void Put<T>(T[] all, T v) => all[0] = v;';
  const outcomes = writes.map((write) => {
    const body = `var texts = new string[1]; object[] seen = texts; object wrong = new Random(); ${write};`;
    return [write, printed(`${body} Console.Write(texts[0]?.Trim());`, helpers)];
  });
  const isStopped = /^ArrayTypeMismatchException/;
  assert.equal(
    outcomes.filter(([, outcome]) => !isStopped.test(outcome)),
    [],
  );
});

test('JSON, stored data and globals make no object of the bot', () => {
  for (const type of ['IFiles', 'Func<int>', 'Regex', 'Type', 'Event', 'TimerHandle']) {
    const [said] = serviceBot(`Say($"made {JsonSerializer.Deserialize<${type}>("{}")}");`).go();
    assert.match(said, /^(NotSupported|Json|InvalidOperation)Exception/, type);
  }
  const kept = serviceBot('user.SetDatum("k", new[] { 1 }); Say(user.GetDatum<string[]>("k")[0].Trim());');
  assert.match(kept.go()[0], /^\w+Exception/);
  const { atLoad } = testBot({
    'events/a.tas': 'class Box { public int X; } global Box shared = new Box();',
    'events/b.tas': 'class Box { public string X; } extern Box shared;',
  });
  assert.equal(
    atLoad.map(({ script }) => script),
    ['events/a.tas', 'events/b.tas'],
  );
});

test('a callback that is kept acts in the run that calls it, under its limits', () => {
  const bot = testBot(
    {
      'commands/keep.tas': command('kept = n => { while (n-- > 0) Say("x"); };', 'global Action<int> kept;'),
      'commands/use.tas': command('kept(int.Parse(words[0]));', 'extern Action<int> kept;'),
    },
    { limits: { effects: 3 } },
  );
  assert.equal([bot.chat('!keep'), bot.chat('!use 2')], [[], ['x', 'x']]);
  assert.match(bot.chat('!use 4').join(), /^Limit reached: .* more than 3 effects/);
});

test('a function from another script gives no way into its folder', () => {
  const other = 'extern IFiles files; global IFiles lent = files; global Func<string, bool> has = files.Exists;';
  const files = { 'scripts/events/other.tas': other, 'files/events/other/secret.txt': 'x' };
  const declarations = 'extern IFiles lent; extern Func<string, bool> has;';
  assert.equal(serviceBot('Say($"{lent.Exists("secret.txt")} {has("secret.txt")}");', { files, declarations }).go(), [
    'False False',
  ]);
});

test.run();
