import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  constant,
  construct,
  defineClass,
  defineEnum,
  defineGeneric,
  defineInterface,
  defineStatic,
  defineStruct,
  Engine,
  fail,
  indexer,
  method,
  property,
  ScriptError,
} from '../../src/index.js';

class Lamp {
  brightness = 0;
  secret = 'not declared';
}

class Slot {
  constructor(public item) {}
}

const Light = defineInterface('ILight', {
  members: () => [method('void Off()', 'Darkens it.', (lamp) => void (lamp.brightness = 0))],
});

function setBrightness(lamp, value) {
  if (value > 100) fail('ArgumentOutOfRangeException', 'Too bright.');
  lamp.brightness = value;
}

const LampType = defineClass('Lamp', {
  instanceOf: Lamp,
  supertypes: () => [Light],
  members: () => [
    construct('()', 'A dark lamp.', () => new Lamp()),
    property('int Brightness', 'From 0 to 100.', (lamp) => lamp.brightness, setBrightness),
    method('void Break()', 'Has a bug.', (lamp) => lamp.missing.part),
  ],
});

const SlotOf = defineGeneric('class', 'Slot', ['T'], {
  instanceOf: Slot,
  members: () => [
    construct('(T item)', 'Holds an item.', (item) => new Slot(item)),
    indexer('T this[string key]', 'The item.', (slot) => slot.item),
    method('bool TryTake(out T item)', 'Takes the item.', (slot, item) => (item.value = slot.item) !== null),
  ],
});

const Bits = defineStruct('Bits', {
  traits: () => ({ defaultValue: 0, format: (count) => `${count} bits` }),
  members: () => [
    method('static implicit operator Bits(int count)', 'From a count.', (count) => count),
    method('static Bits operator +(Bits a, Bits b)', 'Adds.', (a, b) => a + b),
  ],
});

const Mood = defineEnum('Mood', ['Calm', 'Hyped'], {});

const Room = defineStatic('Room', {
  members: () => [
    constant('int Lamps', 'How many.', 3),
    method(
      'static string Shout(this string text, Mood mood = Mood.Hyped)',
      'Louder.',
      (text, mood) => text + '!'.repeat(mood),
    ),
  ],
});

function engineWith(options = {}) {
  const engine = new Engine(options);
  engine.registry.add(Light, LampType, SlotOf, Bits, Mood, Room);
  return engine;
}

const evaluate = (body) => engineWith().load('a.tas', `string F() { ${body} }`).entryPoint('string F()')();

function problemsOf(action) {
  try {
    action();
  } catch (thrown) {
    assert.instance(thrown, ScriptError);
    return thrown.problems;
  }
  return assert.unreachable('it did not fail');
}

test('a script uses a class, its interface and a provided object', () => {
  const engine = engineWith();
  const lamp = new Lamp();
  engine.provide('desk', LampType, lamp);
  const script = engine.load(
    'a.tas',
    'extern Lamp desk; int Up(int by) => desk.Brightness += by; void Off() { ILight light = desk; light.Off(); }',
  );
  assert.is(script.entryPoint('int Up(int by)')(40), 40);
  assert.is(lamp.brightness, 40);
  script.entryPoint('void Off()')();
  assert.is(lamp.brightness, 0);
});

test('generic classes, structs, operators, enums, statics and extensions', () => {
  assert.is(evaluate('new Slot<long>(4).TryTake(out long n); return $"{n / 3} {new Slot<char>(\'x\')["k"]}";'), '1 x');
  assert.is(evaluate('Bits some = 5; return $"{some + 2} {default(Bits)}";'), '7 bits 0 bits');
  assert.is(evaluate('return "hi".Shout() + "ho".Shout(Mood.Calm) + Room.Lamps + Mood.Hyped;'), 'hi!ho3Hyped');
  assert.is(
    evaluate('object held = new Slot<int>(1); return $"{held is Slot<int>} {held is Slot<long>} {held is ILight}";'),
    'True False False',
  );
});

test('a script reaches only what is declared, and only in its own engine', () => {
  assert.match(problemsOf(() => evaluate('return new Lamp().secret;'))[0].message, '`Lamp` has no `secret`');
  assert.match(problemsOf(() => evaluate('return "".constructor;'))[0].message, 'has no `constructor`');
  assert.match(problemsOf(() => new Engine().load('a.tas', 'Lamp lamp;'))[0].message, 'no type named `Lamp`');

  const extended = new Engine();
  extended.registry.extend(extended.registry.type('int'), () => [property('bool IsEven', 'Even.', (n) => n % 2 === 0)]);
  assert.is(extended.load('a.tas', 'bool F() => 4.IsEven;').entryPoint('bool F()')(), true);
  assert.is(problemsOf(() => new Engine().load('a.tas', 'bool F() => 4.IsEven;')).length, 1);
});

test('a member is found once it is added, though a script has asked for it before', () => {
  const engine = new Engine();
  const load = () => engine.load('a.tas', 'bool F() => 4.IsEven;');
  assert.is(problemsOf(load).length, 1);
  engine.registry.extend(engine.registry.type('int'), () => [property('bool IsEven', 'Even.', (n) => n % 2 === 0)]);
  assert.is(load().entryPoint('bool F()')(), true);
});

test("a member's exception can be caught, and its JavaScript error cannot", () => {
  assert.is(
    evaluate('try { new Lamp().Brightness = 200; return ""; } catch (ArgumentException e) { return e.Message; }'),
    'Too bright.',
  );
  const [problem] = problemsOf(() => evaluate('try { new Lamp().Break(); } catch { } return "";'));
  assert.match(problem.message, 'The bot failed here');
});

test('problems carry their place', () => {
  assert.equal(
    problemsOf(() => new Engine().load('a.tas', '\nint x = y;')).map(({ script, line, column }) => [
      script,
      line,
      column,
    ]),
    [['a.tas', 2, 9]],
  );
  const script = new Engine().load('b.tas', 'int Share(int n) =>\n  10 / n;');
  assert.equal(
    problemsOf(() => script.entryPoint('int Share(int n)')(0)).map(({ line, column }) => [line, column]),
    [[2, 3]],
  );
  assert.match(problemsOf(() => script.entryPoint('int Share(string n)'))[0].hint, '`int Share(string n)`');
  assert.throws(() => script.entryPoint('int Share(int n)')(), /a value for each/);
});

test('output, the clock and limits are handed in', () => {
  let output = '';
  const engine = new Engine({
    write: (text) => (output += text),
    now: () => Date.UTC(2030, 0, 1),
    limits: { callDepth: 5 },
  });
  const script = engine.load('a.tas', 'void Year() => Console.WriteLine(DateTime.UtcNow.Year); void Deep() => Deep();');
  script.entryPoint('void Year()')();
  assert.is(output, '2030\n');
  assert.match(problemsOf(script.entryPoint('void Deep()'))[0].message, 'more than 5 deep');
});

test('a signature that names an unknown type says so', () => {
  const engine = new Engine();
  engine.registry.add(defineStatic('Odd', { members: () => [method('static Ghost Find()', 'Finds.', () => null)] }));
  assert.throws(() => engine.load('a.tas', 'object x = Odd.Find();'), /names Ghost, which is not registered/);
});

test("an embedder's types and members outrank the library's, which still finds its own", () => {
  class Road {}
  const engine = new Engine();
  const own = (name) =>
    defineClass(name, { instanceOf: Road, members: () => [construct('()', 'One.', () => new Road())] });
  engine.registry.add(own('Range'), own('Uri'));
  engine.registry.extend(engine.registry.type('string'), () => [
    method('Uri ToUri()', 'Its road.', () => new Road()),
    method('string Trim()', 'Ours.', () => 'ours'),
  ]);
  const script = engine.load(
    'a.tas',
    `string Show() { Range range = new Range(); Uri road = "a".ToUri(); var part = 1..;
      return " a ".Trim() + "-a-".Trim('-') + "abc"[part] + new UriBuilder("https://a.example").Uri.Host; }`,
  );
  assert.is(script.entryPoint('string Show()')(), 'oursabca.example');
  assert.throws(() => engine.registry.add(own('Uri')), /Uri is registered already/);
});

test.run();
