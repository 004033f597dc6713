import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { handlerBot, PRELUDE } from '../../../support/handler-bot.js';
import { command } from '../../../support/test-bot.js';

const test = suite('scripts that wait');

const DATA = `extern IScriptHelper scriptHelper;
  void Store(int n) => scriptHelper.SetGlobalDatum("n", n);
  [Command("!n")] void Show() => Say(scriptHelper.GetGlobalDatum<int>("n"));`;

test('a wait commits what came before it, and a failure undoes only its own stretch', () => {
  const { chat, at } = handlerBot(`${DATA} [Command("!go")] async Task Go() {
    Store(1); Say("before"); await Task.Delay(5000); Store(2); Say("never"); throw new Exception("burnt"); }`);
  assert.equal([chat('!go'), chat('!n'), at(5), chat('!n')], [['before'], ['1'], ['Exception: burnt'], ['1']]);
});

test('an error after a wait has the calls that led to it', () => {
  const { bot, chat, take } = handlerBot(`async Task Inner() { await Task.Delay(1); Sleepy(); }
    void Sleepy() { Thread.Sleep(1); throw new Exception("deep"); }
    [Command("!go")] async Task Go() => await Inner();`);
  chat('!go');
  bot.surroundings.clock.advanceTo(10);
  const [{ problems }] = take();
  const calls = problems[0].stack.map(
    ({ functionName, file, span }) => `${functionName} ${file.positionAt(span.start).line}`,
  );
  assert.equal(calls, ['Sleepy 2', 'Inner 1', 'Go 3']);
});

test('handlers, entry points, callbacks and added commands can all wait', () => {
  const files = {
    'commands/hi.tas': command('Thread.Sleep(1000); Say("command");'),
    'alerts/follow.tas':
      'async Task<IAlert> GetAlertData(User user) { await Task.Delay(2000); return new StandardAlert { Duration = 7 }; }',
  };
  const { bot, chat, type, take, at } = handlerBot(
    `[Command("!go")] async void Go(ITimers timers) {
      timers.After(3, () => { Thread.Sleep(1000); Say("timer"); });
      events.AddCommand("!more", async (user, words) => { await Task.Delay(1000); Say("added"); });
      await Task.Delay(5000); Say("void"); }`,
    { files },
  );
  assert.equal([chat('!hi'), chat('!go'), type(':follow bo'), at(1)], [[], [], [], ['command']]);
  bot.surroundings.clock.advanceTo(2000);
  assert.is(take()[0].duration, 7);
  assert.equal([chat('!more'), at(9)], [[], ['added', 'timer', 'void']]);
});

test('what follows a wait answers its own event, even if another handler ends the wait', () => {
  const { type } = handlerBot(`TaskCompletionSource<string> answer = new();
    [Command("!ask")] async Task Ask(ITwitch twitch) => twitch.Reply(await answer.Task);
    [Command("!tell")] void Tell(ITwitch twitch) { answer.SetResult("heard"); twitch.Reply("told"); }`);
  type(':chat ann !ask');
  assert.equal(
    type(':chat bo !tell').map(({ text, to }) => `${text} ${to}`),
    ['told bo', 'heard ann'],
  );
});

test('an exception that nobody awaits is reported once, and one that is awaited later is not', () => {
  const { chat, at } = handlerBot(`${DATA}
    async Task Fail(int ms) { await Task.Delay(ms); Store(ms); throw new Exception($"after {ms}"); }
    [Command("!drop")] async Task Drop() { _ = Fail(1000); await Task.Delay(2000); Say("on"); }
    [Command("!now")] void Now() { _ = Fail(0); Say("stands"); }
    [Command("!keep")] async Task Keep() { Task kept = Fail(1000); await Task.Delay(2000); }
    [Command("!late")] async Task Late() { Task kept = Fail(1000); await Task.Delay(2000); try { await kept; } catch (Exception) { Say("caught"); } }`);
  assert.equal([chat('!drop'), at(1), chat('!n'), at(2)], [[], ['Exception: after 1000'], ['0'], ['on']]);
  assert.equal(chat('!now'), ['stands', 'Exception: after 0']);
  assert.equal([chat('!keep'), at(3), at(4)], [[], [], ['Exception: after 1000']]);
  assert.equal([chat('!late'), at(9)], [[], ['caught']]);
});

test('work that began in a stretch which failed does not go on', () => {
  const { bot, chat, at } = handlerBot(`async Task Other() { Say("half"); await Task.Delay(1000); Say("other half"); }
    [Command("!go")] void Go() { _ = Other(); throw new Exception("no"); }`);
  assert.equal([chat('!go'), at(5), bot.surroundings.waits.count], [['Exception: no'], [], 0]);
});

test('what a failed stretch awaited ends without running the script again', () => {
  const { chat, at } = handlerBot(`int woken;
    async Task Listen() { try { await events.NextAsync("never", 9); } catch (Exception) { woken++; } }
    [Command("!go")] void Go() { _ = Listen(); throw new Exception("no"); }
    [Command("!woken")] void Show() => Say(woken);`);
  assert.equal([chat('!go'), at(10), chat('!woken')], [['Exception: no'], [], ['0']]);
});

test('waits that take no time share one allowance, and a real wait starts afresh', () => {
  const source = `[Command("!spin")] async Task Spin() { while (true) await Task.Yield(); }
    [Command("!talk")] async Task Talk(int ms) { for (int i = 0; i < 8; i++) { Say(i); await Task.Delay(ms); await Task.Yield(); } }`;
  assert.match(handlerBot(source, { limits: { seconds: 0.2 } }).chat('!spin')[0], 'ran for more than 0.2 s');
  const { chat, at } = handlerBot(source, { limits: { effects: 3 } });
  assert.match(chat('!talk 0').slice(3)[0], 'more than 3 effects');
  assert.equal([...chat('!talk 1'), ...at(1)].join(''), '01234567');
});

test('saving or disabling a script ends its waits', () => {
  const source = `[Command("!go")] async Task Go() { try { await Task.Delay(1000); } finally { Say("late"); } }`;
  const { bot, chat, save, at } = handlerBot(source);
  chat('!go');
  save({ 'events/a.tas': `${PRELUDE}${source} ` });
  chat('!go');
  bot.setEnabled('events/a.tas', false);
  const { waits, pending } = bot.surroundings;
  assert.equal([waits.count, waits.timers, pending.size], [0, 0, 0]);
  assert.equal(at(5), ['events/a.tas: 1 call that was waiting has been ended.']);
});

test('a save says how many waits it has ended', () => {
  const source = '[Command("!go")] async Task Go() => await Task.Delay(1000);';
  const { bot, chat, save } = handlerBot(source);
  const notices = [];
  bot.surroundings.log = (_level, text) => notices.push(text);
  chat('!go');
  chat('!go', 'bo');
  save({ 'events/a.tas': `${PRELUDE}${source} ` });
  save({ 'events/a.tas': `${PRELUDE}${source}  ` });
  assert.equal(
    notices.filter((text) => text.includes('waiting')),
    ['events/a.tas: 2 calls that were waiting have been ended.'],
  );
});

test('a request that fails unawaited is blamed on the line that made it', () => {
  const { emit } = handlerBot(`extern ITwitch twitch;
    [OnEvent("go")] void Go() {
      _ = twitch.GetFollowerCountAsync(); }`);
  const [{ file, span, hint }] = emit('go', {}).find(({ effect }) => effect === 'error').problems;
  assert.is(file.positionAt(span.start).line, 3);
  assert.match(hint, 'Nothing awaited');
});

test('the wait after the 10,000th gets a clear error, and the others go on', () => {
  const { fire, at } = handlerBot(
    `int woken; [OnEvent("go")] async Task Go() { await Task.Delay(1000); if (++woken == 10000) Say("all"); }`,
  );
  for (let count = 0; count < 10_000; count++) fire('go');
  assert.match(fire('go')[0], '10000 calls are waiting already');
  assert.equal(at(1), ['all']);
});

test('a cooldown begins at the first commit', () => {
  const { chat } = handlerBot(`[Command("!go"), Cooldown(30)] async Task Go() { Say("in"); await Task.Delay(5000); }`);
  assert.equal([chat('!go'), chat('!go')], [['in'], []]);
});

test('[OneAtATime] lines calls up, past a failure, and by name across handlers', () => {
  const { chat, at } = handlerBot(`
    [Command("!a"), OneAtATime("Stage")] async Task A(string word) { Say(word); await Task.Delay(1000); Say(int.Parse(word)); }
    [Command("!b"), OneAtATime("stage")] void B() => Say("b");
    [Command("!c"), OneAtATime] void C() => Say("c");`);
  assert.equal([chat('!a 1'), chat('!a x'), chat('!b'), chat('!c')], [['1'], [], [], ['c']]);
  assert.equal(at(1), ['1', 'x']);
  assert.equal(at(2).slice(1), ['b']);
  assert.equal(chat('!b'), ['b']);
});

test('NextAsync gives each later event once, null when time is up, and what its filter throws', () => {
  const { chat, at } = handlerBot(`
    [Command("!echo")] async Task Echo() {
      while (await events.NextAsync("twitch.chat.*", 10, e => e.Get<string>("message") != "skip") is { } next) Say(next.Get<string>("message"));
      Say("over"); }
    [Command("!bad")] async Task Bad() {
      try { await events.NextAsync("twitch.**", 10, e => int.Parse(e.Get<string>("message")) > 0); } catch (FormatException) { Say("caught"); } }`);
  assert.equal(
    ['!echo', 'one', 'skip', 'two'].map((text) => chat(text)),
    [[], ['one'], [], ['two']],
  );
  assert.equal([at(10), chat('three'), chat('!bad'), chat('x')], [['over'], [], [], ['caught']]);
});

test("a function from another script can block, and a variable's first value cannot", () => {
  const files = {
    'events/b.tas': 'global Action nap = () => Thread.Sleep(1000);',
    'events/c.tas': 'int n = Task.Run(() => 1).Result;',
  };
  const { atLoad, chat, at } = handlerBot(`extern Action nap; [Command("!go")] void Go() { nap(); Say("up"); }`, {
    files,
  });
  assert.match(atLoad[0].message, 'cannot wait here');
  assert.equal([chat('!go'), at(1)], [[], ['up']]);
});

test.run();
