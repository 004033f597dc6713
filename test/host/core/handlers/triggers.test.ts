import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { handlerBot, PRELUDE } from '../../../support/handler-bot.js';
import { texts } from '../../../support/test-bot.js';

test('a function with several triggers runs once for an event, in order of priority', () => {
  const { typed, fire } = handlerBot(`
    [OnEvent("twitch.follow"), OnEvent("twitch.*"), Priority(9)] void Late(Event e) => Say(e.Type);
    [OnEvent("**"), Priority(1)] void Early(Trigger trigger) => Say(trigger);
    [OnEvent("obs.stream_*")] void Stream(Event e) => Say(e.Source);`);
  assert.equal(typed(':follow ann'), ['Twitch', 'twitch.follow']);
  assert.equal(typed(':chat ann hi'), ['Chat']);
  assert.equal(fire('obs.stream_started'), ['Obs', 'unknown']);
  assert.equal(fire('mine'), ['Other']);
});

test('commands have several names, in any case, and narrow an OnEvent for chat', () => {
  const { chat } = handlerBot(`
    [OnEvent("twitch.chat.message"), Command("!Hi", "hello")] void Hi(List<string> words) => Say(words.Count);
    [Command("!ban", RequiresMod = true)] void Ban() => Say("banned");`);
  assert.equal([chat('!HI a b'), chat('!hello \u{E0000}'), chat('!high'), chat('hi')], [['2'], ['0'], [], []]);
  assert.equal([chat('!ban'), chat('!ban', 'mo/mod')], [[], ['banned']]);
});

test('keywords match whole words', () => {
  const { chat } = handlerBot(`
    [Keyword("cat", "good game", "c++", "草")] void Any() => Say("yes");
    [Keyword("GG", CaseSensitive = true)] void Exact() => Say("yes");`);
  for (const hit of ['Cat!', 'scat cat', 'a GOOD game', 'c++20', '大草原', 'GG']) assert.equal(chat(hit), ['yes'], hit);
  for (const miss of ['category', 'écat', 'cat_', 'gg', 'good games']) assert.equal(chat(miss), [], miss);
});

test('a regex gives its match', () => {
  const { chat } = handlerBot(String.raw`
    [Regex(@"remind (\d+) (.+)", IgnoreCase = true)] void Remind(Match m) => Say($"{m.Groups[2]} in {m.Groups[1]}");`);
  assert.equal([chat('REMIND 5 tea'), chat('remind me')], [['tea in 5'], []]);
});

test('a slow regex is held to the time limit', () => {
  const { chat } = handlerBot(
    String.raw`[Regex(@"^(a+)+\1\1b$"), OnEvent("twitch.chat.message", Timeout = 0.02)] void Slow() { }`,
  );
  assert.match(chat(`${'a'.repeat(60)}cb`)[0], 'more than 0.02 s');
});

test('buttons match in any case, pass the conditions on users, and are listed', () => {
  const { bot, fire } = handlerBot(`
    [Button("Air Horn"), Command("!horn"), ModOnly] void Horn(Event e, User user, int times = 2) => Say($"{e.Trigger} {user} {times}");
    [Button("b")] void Other() { }`);
  assert.equal(fire('button.press', { label: 'air horn' }), ['Button Anonymous 2']);
  assert.equal(fire('button.press', { label: 7 }), []);
  assert.equal(bot.buttons, ['Air Horn', 'b']);
});

test('timers tick on the clock, swap with their script, and let a simulation end', () => {
  const { bot, at, save } = handlerBot('int n; [Every(10)] void Tick(Trigger t) => Say($"{t} {++n}");');
  assert.equal(at(25), ['Timer 1', 'Timer 2']);
  save({ 'events/a.tas': `${PRELUDE} [Every(10)] void Tick() => Say("new");` });
  assert.equal([at(34), at(35)], [[], ['new']]);
  bot.surroundings.clock.finish();
  assert.equal(at(35), []);
});

test('a retry is a fresh run, and never follows a limit', () => {
  const { fire } = handlerBot(`int tries;
    [OnEvent("flaky", Retries = 2)] void Flaky(IScriptHelper data) {
      data.SetGlobalDatum("n", data.GetGlobalDatum<int>("n") + 1);
      Say($"try {++tries}, stored {data.GetGlobalDatum<int>("n")}");
      if (tries != 3) throw new Exception("no");
    }
    [OnEvent("stuck", Retries = 5, Timeout = 0.01)] void Stuck() { while (true) { } }`);
  assert.equal(fire('flaky'), ['Exception: no', 'Exception: no', 'try 3, stored 1']);
  assert.is(fire('flaky').length, 3);
  assert.equal(fire('stuck'), ['Limit reached: The script ran for more than 0.01 s.']);
});

test('a regex that does not match does not save a handler from its pause', () => {
  const { bot, chat, fire } = handlerBot(
    '[Regex("x")] void X() { } [OnEvent("stuck", Timeout = 0.01)] void S() { while (true) { } }',
  );
  for (let round = 0; round < 3; round++) {
    fire('stuck');
    chat('hello');
  }
  assert.equal(bot.statuses[0].pausedHandlers, ['S']);
  assert.match(bot.explain('stuck').at(-1).handlers[0].reason, 'Limit');
  fire('stuck');
  assert.match(bot.explain('stuck').at(-1).handlers[0].reason, 'paused');
});

test('parameters are filled by type', () => {
  const { typed } = handlerBot(`
    [OnEvent("twitch.cheer"), OnEvent("twitch.subscription")]
    void Thank(Sub sub, ICommunication chat, User user, Cheer cheer) => chat.SendPublicChatMessage($"{user} {cheer?.Quantity} {sub?.Tier}");
    [OnEvent("twitch.raid")] void Raid(User raider) => Say(raider);
    [OnEvent("twitch.subscription.gift")] void Gift(GiftSub gift, Event e) => Say($"{gift.Months} {e.Get<User>("recipient")}");`);
  assert.equal([':cheer anon 5', ':sub bo 3 tier2', ':raid Cy', ':gift bo Di 6'].flatMap(typed), [
    'Anonymous 5',
    'bo  2',
    'Cy',
    '6 Di',
  ]);
});

test('a script can have types of its own named Event and Trigger', () => {
  const { chat } = handlerBot(
    'record Event(int N); enum Trigger { A } [Command("!x")] void X(Trigger t) => Say($"{t} {new Event(1).N}");',
  );
  assert.equal(chat('!x a'), ['A 1']);
});

test('Get converts what it can, and what is missing is the default', () => {
  const { emit } = handlerBot(`enum Color { Red, Blue } record Spot(int X, string Name);
    [OnEvent("data")] void Read(Event e) {
      Say($"{e.Get<int>("text")} {e.Get<string>("n")} {e.Get<int>("n")} {e.Get<long>("list.1")} {e.Get<Color>("color")}");
      Say($"{e.Get<List<int>>("list").Count} {e.Get<Spot>("spot").Name} {e.Get<int>("spot.x")} {e.Get<bool>("on")}");
      Say($"{e.Get<int>("none")} {e.Get<string>("a.b") == null} {e.Get<int?>("nil") == null} {e.Get("color", 7)}");
      Say($"{e.Has("nil")} {e.Has("spot.X")} {e.Has("constructor")} {e.Timestamp.Year}");
    }
    [OnEvent("bad")] void Bad(Event e) => e.Get<int>("n");`);
  const data = { text: '12', n: 2.5, list: [1, 2], color: 'blue', spot: { X: 1, Name: 'a' }, on: false, nil: null };
  assert.equal(texts(emit('data', data)), ['12 2.5 2 2 Blue', '2 a 1 False', '0 True True 7', 'False True False 1970']);
  assert.match(texts(emit('bad', { n: 'many' }))[0], 'InvalidCastException: The event\'s n is "many"');
});

test.run();
