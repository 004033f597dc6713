import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { command, testBot } from '../../../support/test-bot.js';

const TYPES = `
  interface IPrize { string Label { get; } }
  abstract class Item(string name) : IPrize { int uses; public void Use() => uses++; public virtual string Label => name + uses; }
  class Sword(string name, int edge) : Item(name) { int uses = 7; public override string Label => base.Label + "/" + edge + "/" + uses; }
  class Stick() : Item("stick") { public event Action Snapped; public int Length { get; set => field = Math.Min(value, 9); } }
  record struct Coins(int Count) : IPrize { public string Label => Count + " coins"; }
  struct Spot { public int X; public int Y { get; set; } }
  class Shelf<T> : IEnumerable<T>
  {
      readonly List<T> items = new();
      public string Owner;
      public void Add(T item) => items.Add(item);
      public IEnumerator<T> GetEnumerator() => items.GetEnumerator();
      IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
  }
  class Loot : List<string> { public int Gold; }`;

/** One script stores, and another, with types of its own, reads. */
function across(store, read, typesOfReader = TYPES) {
  const bot = testBot({
    'commands/put.tas': command(store) + TYPES,
    'commands/get.tas': command(read) + typesOfReader,
  });
  assert.equal(bot.atLoad, []);
  return [...bot.chat('!put'), ...bot.chat('!get')];
}

const STORE_PRIZES = `var sword = new Sword("sword", 3); sword.Use();
  var stick = new Stick { Length = 20 }; stick.Snapped += () => { };
  user.SetDatum("k", new List<IPrize> { sword, stick, new Coins(5), null });`;

test('objects under a base class or an interface come back as what they were', () => {
  const read = `var all = user.GetDatum<List<IPrize>>("k");
    Say(string.Join(" ", all.Select(prize => prize?.Label ?? "none")) + " " + ((Stick)all[1]).Length);`;
  assert.equal(across(STORE_PRIZES, read), ['sword1/3/7 stick0 5 coins none 9']);
});

test('a reader that lacks the class is told so', () => {
  const [message] = across(STORE_PRIZES, 'user.GetDatum<List<IPrize>>("k");', 'interface IPrize { }');
  assert.match(message, /"Sword".*no such class derives from IPrize/);
});

test('an object stored under its base class also opens as its interface and as its own class', () => {
  const store = 'user.SetDatum<Item>("k", new Sword("axe", 1));';
  assert.equal(across(store, 'Say(user.GetDatum<IPrize>("k").Label + user.GetDatum<Sword>("k").Label);'), [
    'axe0/1/7axe0/1/7',
  ]);
});

test('structs and generic classes come back whole, and the default struct stays blank', () => {
  const store =
    'var shelf = new Shelf<Spot> { new Spot { X = 1, Y = 2 }, default }; shelf.Owner = "ann"; user.SetDatum("k", shelf);';
  const read = `var shelf = user.GetDatum<Shelf<Spot>>("k");
    Say(shelf.Owner + string.Concat(shelf.Append(default).Select(spot => $" {spot.X},{spot.Y}")) + " " + user.GetDatum<Spot>("none").X);`;
  assert.equal(across(store, read), ['ann 1,2 0,0 0,0 0']);
});

test('a class that derives from a container is refused, since its own fields would be lost', () => {
  assert.match(across('user.SetDatum("k", new Loot());', '')[0], 'it derives from List<string>');
});

test.run();
