// A script's own types, and JSON of unknown shape, as stored data.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { command, testBot } from '../../support/test-bot.js';

const store = (value) => `user.SetDatum("k", ${value});`;
const load = (type) => `var back = user.GetDatum<${type}>("k");`;

/** Runs each version of a command in turn on the same data, and gives what the last one says. */
function afterVersions(...versions) {
  const bot = testBot({});
  let said;
  for (const [declarations, body] of versions) {
    assert.equal(said ?? [], []);
    const { effects } = bot.save({ 'commands/go.tas': command(body, declarations) });
    assert.equal(effects, []);
    said = bot.chat('!go');
  }
  return said;
}

function roundTrip(declarations, type, value, shown) {
  return afterVersions([declarations, store(value)], [declarations, `${load(type)} Say($"${shown}");`]);
}

test('nested classes, records and enums come back', () => {
  const types = `enum Rarity { Common, Rare }
    record Item(string Name, Rarity Rarity, DateOnly? Found);
    class Bag { public Dictionary<Rarity, List<Item>> Items = new(); public (int, string) Tag; public Bag Inner; }`;
  const bag = `new Bag { Tag = (1, "a"), Inner = new Bag { Items = { [Rarity.Rare] = [new("gem", Rarity.Rare, new DateOnly(2024, 3, 9))] } } }`;
  assert.equal(roundTrip(types, 'Bag', bag, '{back.Tag} {back.Inner.Items[Rarity.Rare][0]}'), [
    '(1, a) Item { Name = gem, Rarity = Rare, Found = 03/09/2024 }',
  ]);
});

test('a priority queue comes back in its order', () => {
  const queue = 'new PriorityQueue<string, (int Tier, int Turn)>([("b", (2, 1)), ("a", (1, 2))])';
  assert.equal(roundTrip('', 'PriorityQueue<string, (int, int)>', queue, '{back.Dequeue()} {back.Peek()}'), ['a b']);
});

test('what needs its comparer to keep its order is refused', () => {
  const rule = 'Comparer<int>.Create((a, b) => b - a)';
  for (const made of ['new SortedSet<int>', 'new PriorityQueue<int, int>', 'ImmutableSortedSet.Create<int>']) {
    const [said] = afterVersions(['', `try { ${store(`${made}(${rule})`)} } catch (Exception e) { Say(e.Message); }`]);
    assert.match(said, 'its comparer would be lost');
  }
});

test('a computed setter does not overwrite the storage behind it', () => {
  const type =
    'class Wait { public int Seconds { get; set; } public int Minutes { get => Seconds / 60; set => Seconds = value * 60; } }';
  assert.equal(roundTrip(type, 'Wait', 'new Wait { Seconds = 90 }', '{back.Seconds}'), ['90']);
});

test('what is private or read-only comes back, whatever the constructor and the setters do', () => {
  const type = `class Pet {
    int meals; readonly List<int> log = new(); int _level;
    public string Name { get; }
    public int Age { get; private set; }
    public int Level { get => _level; set => _level = value + 1; }
    [JsonIgnore] public int Mood = 5;
    public Pet(string name, int years) { Name = name + "!"; Age = years * 7; }
    public Pet Feed() { log.Add(++meals); Mood = 9; Level = 1; return this; }
    public override string ToString() => $"{Name} {Age} {meals} {log.Count} {Level} {Mood}"; }`;
  assert.equal(roundTrip(type, 'Pet', 'new Pet("Rex", 2).Feed()', '{back}'), ['Rex! 14 1 1 2 5']);
});

test("a primary constructor's parameters come back", () => {
  const type = 'class Tally(string name, int n) { public string Name { get; } = name; public int Next() => ++n; }';
  assert.equal(roundTrip(type, 'Tally', 'new Tally("a", 4)', '{back.Name} {back.Next()}'), ['a 5']);
});

test('members can be added, removed and given a JSON name later', () => {
  const said = afterVersions(
    [
      'class P { public int Gold; public int Old; public string Title; }',
      store('new P { Gold = 3, Old = 1, Title = "sir" }'),
    ],
    [
      'class P { public int Gold { get; set; } public int Lives = 9; [JsonPropertyName("t")] public string Title; }',
      `${load('P')} Say($"{back.Gold} {back.Lives} {back.Title}");`,
    ],
  );
  assert.equal(said, ['3 9 sir']);
});

test('a parameter added to a record takes its default', () => {
  const said = afterVersions(
    ['record R(int A, int B);', store('new R(1, 2)')],
    ['record R(int A, string C, int D = 4);', `${load('R')} Say($"{back}");`],
  );
  assert.equal(said, ['R { A = 1, C = , D = 4 }']);
});

test('what .NET writes opens, though it lacks the private fields', () => {
  const type = `class Score {
    readonly int _points;
    public Score(int points) { _points = points; }
    public int Points => _points;
    [JsonPropertyName("at")] public DateTimeOffset When { get; set; }
    public List<string> Tags { get; } = new(); }`;
  const written = '{"Points":12,"at":"2024-03-09T18:30:00+01:00","Tags":["\\u00E9"]}';
  assert.equal(
    roundTrip(type, 'Score', `JsonNode.Parse("""${written}""")`, '{back.Points} {back.When} {back.Tags[0]}'),
    ['12 03/09/2024 18:30:00 +01:00 é'],
  );
});

test('JSON of unknown shape comes back', () => {
  const type = 'record All(JsonObject O, JsonArray A, JsonElement E, JsonElement Null, JsonDocument D);';
  const value = `new All(new JsonObject { ["a"] = 1.50m }, new JsonArray(true), JsonSerializer.SerializeToElement("x"),
    JsonDocument.Parse("null").RootElement, JsonDocument.Parse("[ 1 ]"))`;
  assert.equal(roundTrip(type, 'All', value, '{JsonSerializer.Serialize(back)}'), [
    '{"O":{"a":1.50},"A":[true],"E":"x","Null":null,"D":[1]}',
  ]);
});

test('JSON too deep to be read again is not stored', () => {
  const deep = `JsonDocument.Parse(new string('[', 64) + new string(']', 64))`;
  assert.match(afterVersions(['', store(`new[] { ${deep} }`)])[0], 'more than 64 deep');
});

test.run();
