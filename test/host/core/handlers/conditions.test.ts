import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { handlerBot, PRELUDE } from '../../../support/handler-bot.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { command } from '../../../support/test-bot.js';

const WHO = ['ann', 'mo/mod', 'su/sub', 'vi/vip', 'boss/broadcaster', 'Nightbot'];

for (const [attribute, admitted] of Object.entries({
  ModOnly: 'mo boss',
  SubscriberOnly: 'su boss',
  VIPOnly: 'vi boss',
  'SubscriberOnly(AllowMods = true)': 'mo su boss',
  'VIPOnly(AllowMods = true)': 'mo vi boss',
  NotBot: 'ann mo su vi boss',
  'Users("@ANN", "vi")': 'ann vi',
  'Users("ann", "boss", Deny = true), NotBot': 'mo su vi',
})) {
  test(`[${attribute}] admits ${admitted}`, () => {
    const { chat } = handlerBot(`[Command("!x"), ${attribute}] void X(User user) => Say(user);`);
    assert.is(WHO.flatMap((name) => chat('!x', name)).join(' '), admitted);
  });
}

for (const [attribute, passes, fails] of [
  ['MinBits(100)', { bits: 100 }, { bits: 99 }],
  ['MinViewers(5)', { viewers: 5 }, {}],
  ['MinValue("a.b", 2)', { a: { b: '2' } }, { a: { b: '' } }],
  ['MaxValue("n", 1.5)', { n: 1.5 }, { n: null }],
  ['HasKey("n")', { n: 0 }, { m: 0 }],
  ['MatchValue("tier", 3000)', { tier: '3000' }, { tier: '1000' }],
  ['MatchValue("on", false), MatchValue("s", "x")', { on: false, s: 'x' }, { on: false, s: 'y' }],
  ['Filter(nameof(Even)), Filter(nameof(Big))', { n: 12 }, { n: 2 }],
]) {
  test(`[${attribute}] holds for ${JSON.stringify(passes)} only`, () => {
    const { fire } = handlerBot(`[OnEvent("mine"), ${attribute}] void X() => Say("ran");
      bool Even(Event e) => e.Get<int>("n") % 2 == 0; bool Big(Event e, User user) => e.Get<int>("n") > 9;`);
    assert.equal([fire('mine', passes), fire('mine', fails)], [['ran'], []]);
  });
}

test('[Users] takes display names', () => {
  const { fire } = handlerBot('[Command("!x"), Users("@さくら")] void X() => Say("ran");');
  const from = (user) => fire('twitch.chat.message', { user, message: '!x' });
  assert.equal(from({ id: '1', username: 'sakura', display_name: 'さくら' }), ['ran']);
  assert.equal(from({ id: '2', username: 'hana', display_name: 'はな' }), []);
});

test('an event that a script emits passes no condition on a role, whomever it names', () => {
  const { chat } = handlerBot(`[Command("!as")] void As(User user, string message) {
      events.Emit("twitch.chat.message", new { user, message }); events.Emit("button.press", new { label = message }); }
    [Command("!mod"), ModOnly] void A() => Say("mod");
    [Command("!needs", RequiresMod = true)] void B() => Say("needs");
    [Command("!vip"), VIPOnly(AllowMods = true)] void C() => Say("vip");
    [Button("sub"), Command("!sub"), SubscriberOnly] void D() => Say("sub");
    [Command("!open"), Users("boss"), NotBot, Cooldown(9, ModsExempt = true)] void E() => Say("open");`);
  const emitted = (message) => chat(`!as ${message}`, 'boss/broadcaster');
  assert.equal(['!mod', '!needs', '!vip', '!sub', 'sub', '!open', '!open'].flatMap(emitted), ['open']);
  assert.equal(chat('!mod', 'boss/broadcaster'), ['mod']);
});

test('conditions also go on the entry points of commands and alerts', () => {
  const files = {
    'commands/b.tas': command('Say("b");').replace(
      'void HandleMessage',
      '[ModOnly, Cooldown(5), Command("!c")] void HandleMessage',
    ),
    'alerts/cheer.tas': '[MinBits(50)] IAlert GetAlertData(User user, Cheer cheer) => new StandardAlert();',
  };
  const { chat, type, at } = handlerBot('', { files });
  assert.equal([chat('!b'), chat('!b', 'mo/mod'), chat('!c', 'mo/mod')], [[], ['b'], []]);
  at(5);
  assert.equal(chat('!c', 'mo/mod'), ['b']);
  assert.equal([type(':cheer bo 49').length, type(':cheer bo 50').length], [0, 1]);
});

test('a cooldown is for each user, and its message goes out once a window', () => {
  const { chat, at } = handlerBot('[Command("!x"), Cooldown(30, Message = "wait")] void X() => Say("ran");');
  assert.equal([chat('!x'), chat('!x'), chat('!x'), chat('!x', 'bo')], [['ran'], ['wait'], [], ['ran']]);
  at(30);
  assert.equal([chat('!x'), chat('!x')], [['ran'], ['wait']]);
});

test('exempt moderators neither wait nor make others wait', () => {
  const { chat, at } =
    handlerBot(`[Command("!x"), Cooldown(5, PerUser = false, ModsExempt = true), Cooldown(60, ModsExempt = true)]
    void X(User user) => Say(user);`);
  assert.equal(
    ['mo/mod', 'ann', 'bo', 'mo/mod'].flatMap((name) => chat('!x', name)),
    ['mo', 'ann', 'mo'],
  );
  at(5);
  assert.equal(
    ['ann', 'bo'].flatMap((name) => chat('!x', name)),
    ['bo'],
  );
});

test('a mismatch or a failure spends no cooldown', () => {
  const { chat } = handlerBot('[Command("!x"), Cooldown(30)] void X(int n) => Say(6 / n);');
  assert.match(chat('!x')[0], 'Usage');
  assert.match(chat('!x 0')[0], 'DivideByZero');
  assert.equal([chat('!x 2'), chat('!x 2')], [['3'], []]);
});

test('a cooldown outlives a reload and a restart, and a test event holds up no viewer', async () => {
  const source = '[Command("!x"), Cooldown(30, PerUser = false)] void X() => Say("ran");';
  const dataFolder = tempFolder({});
  const real = ({ fire }) => fire('twitch.chat.message', { user: { id: '1', username: 'ann' }, message: '!x' });
  const first = handlerBot(source, { dataFolder });
  assert.equal([first.chat('!x'), real(first)], [['ran'], ['ran']]);
  first.save({ 'events/a.tas': `${PRELUDE} void Added() { } ${source}` });
  assert.equal(real(first), []);
  await first.bot.close();
  const second = handlerBot(source, { dataFolder });
  assert.equal(real(second), []);
  second.at(30);
  assert.equal(real(second), ['ran']);
  await second.bot.close();
});

test.run();
