import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { handlerBot, PRELUDE } from '../../../support/handler-bot.js';
import { texts } from '../../../support/test-bot.js';

test("an emitted event follows the current one's handlers, with a copy of any kind of data", () => {
  const { chat } = handlerBot(`record Party(long Size, User Host);
    [Command("!go")] void Go(User user) {
      var data = new Dictionary<string, object> { ["size"] = 1, ["host"] = user };
      events.Emit("party", data);
      data.Clear();
      events.Emit("party", new { size = 2, host = user });
      events.Emit("party", new Party(long.MaxValue, user));
      events.Emit("bare");
    }
    [Command("!go"), Priority(6)] void Also() => Say("also");
    [OnEvent("party")] void On(Event e) => Say($"{e.Get<long>("size")} {e.Get<User>("host")} {e.Get<string>("host.username")}");
    [OnEvent("bare")] void Bare(Event e) => Say($"{e.Trigger} {e.Source}");`);
  assert.equal(chat('!go', 'Ann'), ['also', '1 Ann ann', '2 Ann ann', '9223372036854775807 Ann ann', 'Script script']);
});

test('a failed run emits nothing, and data needs names', () => {
  const { fire } = handlerBot(
    '[OnEvent("a")] void A() { events.Emit("b"); events.Emit("b", 5); } [OnEvent("b")] void B() => Say("b");',
  );
  assert.match(fire('a').join('|'), /^ArgumentException: An event's data needs names[^|]*$/);
});

test('what an initialiser emits reaches scripts that load later', () => {
  const files = { 'events/z.tas': `${PRELUDE} [OnEvent("up")] void Up() => Say("up");` };
  assert.equal(texts(handlerBot('bool b = Go(); bool Go() { events.Emit("up"); return true; }', { files }).atLoad), [
    'up',
  ]);
});

test('a chain is cut once, by depth or by size', () => {
  const { fire } = handlerBot(`[OnEvent("deep")] void Deep() { Say("x"); events.Emit("deep"); }
    [OnEvent("wide")] void Wide() { Say("x"); events.Emit("wide"); events.Emit("wide"); events.Emit("wide"); }`);
  for (const [type, runs, reason] of [
    ['deep', 17, '16 deep'],
    ['wide', 1001, '1000 events'],
    ['deep', 17, '16 deep'],
  ]) {
    const all = fire(type);
    const errors = all.filter((text) => text !== 'x');
    assert.equal([all.length - 1, errors.length], [runs, 1]);
    assert.match(errors[0], new RegExp(`\`${type}\`.*${reason}`));
  }
});

test('each turn of a timer starts a chain of its own', () => {
  const source =
    '[OnEvent("go")] void Go(ITimers timers) => timers.Every(1, () => events.Emit("beat")); [OnEvent("beat")] void Beat() => Say("x");';
  const { fire, at } = handlerBot(source, { limits: { eventChain: 2 } });
  fire('go');
  assert.equal(at(4), ['x', 'x', 'x', 'x']);
});

test("a script's Twitch event must be well formed, and gives nobody a role", () => {
  const { bot, chat, fire } = handlerBot(`
    [OnEvent("bad")] void Bad() => events.Emit("twitch.cheer", new { bits = "many" });
    [OnEvent("forge")] void Forge(Event e) => events.Emit("twitch.chat.message",
      new { user = new { id = e.Get<string>("id"), username = "eve", badges = new[] { "broadcaster" } }, message = e.Get<string>("say") });
    [Command("!who")] void Who(User user) => Say($"{user} {user.IsModerator}");`);
  chat('hi');
  chat('hi', 'mo/mod');
  assert.match(fire('bad')[0], 'ArgumentException: `data.bits` must be');
  assert.equal(fire('forge', { id: 'test-ann', say: '!who' }), ['ann False']);
  assert.equal(fire('forge', { id: 'new', say: '!who' }), ['eve False']);
  assert.equal(fire('forge', { id: 'test-mo', say: '!disablescript a' }), []);
  assert.is(bot.surroundings.store.users.byLogin('eve'), undefined);
});

test("a script's OBS event does not change what the bot knows of OBS", () => {
  const { fire } = handlerBot(`[OnEvent("go")] void Go() => events.Emit("obs.stream_started");
    [OnEvent("obs.stream_started")] void Started(IObs obs) => Say(obs.IsStreaming);`);
  assert.equal([fire('go'), fire('obs.stream_started')], [['False'], ['True']]);
});

test('commands are added, replaced and removed while running, and go with their script', () => {
  const source = `[Command("!add")] void Add(string name, string reply) => events.AddCommand(name, (user, words) => Say($"{reply} {user} {words.Count}"));
    [Command("!del")] void Del(string name) => events.RemoveCommand(name);`;
  const { chat, save } = handlerBot(source);
  for (const line of ['!add !a old', '!add A new', '!add b bee']) chat(line);
  assert.equal([chat('!a 1 2'), chat('!commands')], [['new ann 2'], ['Commands: !a, !add, !b, !del']]);
  chat('!del a');
  assert.equal([chat('!a'), chat('!b')], [[], ['bee ann 0']]);
  save({
    'events/a.tas': `${PRELUDE} int n = Go(); int Go() { events.AddCommand("c", (u, w) => Say("c")); return 1 / n; }`,
  });
  assert.equal([chat('!b'), chat('!c')], [['bee ann 0'], []]);
  save({
    'events/a.tas': `${PRELUDE} int n = Go(); int Go() { events.AddCommand("b", (u, w) => Say("again")); return 1; }`,
  });
  assert.equal(chat('!b'), ['again']);
  save({ 'events/a.tas': '' });
  assert.equal(chat('!b'), []);
});

test("a command is taken if it is built in, or any script's but for the asker's own added ones", () => {
  const source = `[Command("!add")] void Add(string name) => events.AddCommand(name, (user, words) => {});
    [Command("!has")] void Has(string name) => Say($"{events.IsCommandTaken(name)}");`;
  const other = `${PRELUDE} [Command("!other")] void Other() => events.AddCommand("theirs", (user, words) => {});`;
  const { chat } = handlerBot(source, { files: { 'events/b.tas': other } });
  for (const line of ['!add mine', '!add other', '!other']) chat(line);
  const names = ['!HAS', 'other', 'theirs', 'commands', 'skipalert', 'mine', 'free'];
  assert.equal(
    names.filter((name) => chat(`!has ${name}`)[0] === 'False'),
    ['mine', 'free'],
  );
});

test.run();
