import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { action, actionBot, actionFiles } from '../../../support/action-bot.js';
import { runTas } from '../../../support/run-tas.js';
import { tempFolder } from '../../../support/temp-folder.js';

const show = (...names) => action(`Say($"${names.map((name) => `{args["${name}"]}`).join('|')}");`);
const NAME = show('actionName');
const command = (keys) => `[[actions.go.commands]]\n${keys}\n`;
const trigger = (name, keys) => `[[actions.${name}.triggers]]\n${keys}\n`;

test('aliases match at the start, alone or anywhere, and take the place of !NAME', () => {
  const toml = [
    command('aliases = ["!so", "!so long", "hey bot"]'),
    command('aliases = ["!Ping"]\nlocation = "exact"\ncase_sensitive = true'),
    command('aliases = ["c++"]\nlocation = "anywhere"'),
  ].join('');
  const bot = actionBot({ go: show('command', 'rawInput') }, toml);
  const answers = {
    '!SO @Bo': ['!so|@Bo'],
    '!so long all': ['!so long|all'],
    'Hey  bot, hi': [],
    'Hey  bot hi': ['hey bot|hi'],
    '!sofa': [],
    '!Ping': ['!Ping|'],
    '!ping': [],
    '!Ping x': [],
    'I like C++17': ['c++|I like C++17'],
    '!go': [],
  };
  for (const [message, wanted] of Object.entries(answers)) assert.equal(bot.chat(message), wanted, message);
});

test('a regex gives its groups, and counters count', () => {
  const bot = actionBot(
    { go: show('match[1]', 'sides', 'counter', 'userCounter') },
    command("regex = '^(\\d+)d(?<sides>\\d+)'"),
  );
  assert.equal([...bot.chat('2D6'), ...bot.chat('no'), ...bot.chat('1d20', 'bo')], ['2|6|1|1', '1|20|2|1']);
});

test('a reply tells what it answers', () => {
  const { bot, take } = actionBot({ go: show('isReply', 'reply.userLogin', 'reply.msgBody') });
  const tags = String.raw`@id=2;reply-parent-msg-id=1;reply-parent-user-login=bo;reply-parent-msg-body=a\sb\:c\\s`;
  const data = { user: { id: '1', username: 'ann' }, message: '!go' };
  bot.emit({ type: 'twitch.chat.message', data, raw: `${tags} :ann!ann@ann.tmi.twitch.tv PRIVMSG #home :@bo !go` });
  assert.is(take()[0].text, String.raw`True|bo|a b;c\s`);
});

test('cooldowns hold for all but the broadcaster', () => {
  const bot = actionBot(
    { go: show('user') },
    command('aliases = ["!a", "!b"]\nglobal_cooldown = 5\nuser_cooldown = 20'),
  );
  assert.equal([...bot.chat('!a'), ...bot.chat('!b', 'mo/mod'), ...bot.chat('!a', 'me/broadcaster')], ['ann', 'me']);
  bot.until(6);
  assert.equal([...bot.chat('!a'), ...bot.chat('!a', 'bo')], ['bo']);
});

test('groups and users are let in, or kept out', () => {
  const listed = 'groups = ["VIPs", "Crew"]\nusers = ["Cy", "twitch_test-di"]';
  const toml = `[streamerbot]\ngroups = { crew = ["Eve"] }\n${command(`aliases = ["!in"]\n${listed}`)}${command(`aliases = ["!out"]\ndeny = true\n${listed}`)}`;
  const bot = actionBot(
    { go: show('user'), join: action('CPH.AddUserToGroup((string)args["user"], Platform.Twitch, "CREW");') },
    toml,
  );
  bot.chat('!join', 'fay');
  const who = (message) =>
    ['ann', 'bo/vip', 'cy', 'di', 'eve', 'fay', 'me/broadcaster'].flatMap((name) => bot.chat(message, name));
  assert.equal(who('!in'), ['bo', 'cy', 'di', 'eve', 'fay', 'me']);
  assert.equal(who('!out'), ['ann', 'me']);
});

test('a command that starts switched off is switched on by its id', () => {
  const id = '0f8fad5b-d9cb-469f-a165-70867728950e';
  const on = action('foreach (var c in CPH.GetCommands()) if (!c.Enabled) CPH.EnableCommand(c.Id.ToString());');
  const bot = actionBot({ go: show('commandId'), on }, command(`aliases = ["!a"]\nid = "${id}"\nenabled = false`));
  assert.equal([...bot.chat('!a'), ...bot.chat('!on'), ...bot.chat('!a')], [id]);
});

test('an exact amount beats a range, which beats any, and always fires besides', () => {
  const keys = {
    any: '',
    range: 'min = 100',
    exact: 'min = 500\nmax = 500',
    off: 'min = 1\nmax = 1',
    log: 'always = true',
  };
  const toml = Object.entries(keys).map(([name, more]) => trigger(name, `on = "cheer"\n${more}`));
  const actions = Object.fromEntries(Object.keys(keys).map((name) => [name, NAME]));
  const bot = actionBot(actions, `[actions.off]\nenabled = false\n${toml.join('')}`);
  assert.equal(bot.type(':cheer ann 1'), ['any', 'log']);
  assert.equal(bot.type(':cheer ann 100'), ['log', 'range']);
  assert.equal(bot.type(':cheer ann 500'), ['exact', 'log']);
});

const TRIGGERS = [
  [
    'on = "chat"',
    ':chat bo/mod a b&c',
    ['__source', 'role', 'input1', 'rawInputUrlEncoded'],
    'TwitchChatMessage|3|b&c|a+b%26c',
    ':follow ann',
  ],
  ['on = "first_words"', ':chat bo/back hi', ['message', 'firstMessage'], 'hi|False', ':chat bo hi'],
  [
    'on = "follow"',
    ':follow Bo',
    ['user', 'userName', 'eventSource', 'broadcastUserName'],
    'Bo|bo|Twitch|streamer',
    ':raid bo',
  ],
  ['on = "cheer"\nmax = 50', ':cheer bo 50 Cheer50 yay', ['bits', 'messageStripped'], '50|yay', ':cheer bo 51'],
  ['on = "sub"\ntiers = ["prime"]', ':sub bo 1 Prime', ['tier'], 'prime', ':sub bo 1 1000'],
  ['on = "resub"', ':sub bo 7 tier2', ['tier', 'cumulative'], 'tier 2|7', ':sub bo 1'],
  ['on = "gift"', ':gift bo Cy 3', ['recipientUser', 'monthsGifted', 'fromGiftBomb'], 'Cy|3|False', ':sub bo'],
  ['on = "gift_bomb"\nmin = 2', ':giftbomb bo 2', ['gifts', 'anonymous'], '2|False', ':giftbomb bo 1'],
  ['on = "raid"', ':raid bo 12', ['user', 'viewers'], 'bo|12', ':follow bo'],
  [
    'on = "reward"\nreward = "hydrate"',
    ':redeem bo Hydrate now',
    ['rewardName', 'rawInput'],
    'Hydrate|now',
    ':redeem bo Other',
  ],
  [
    'on = "built_in_reward"',
    ':highlight bo look',
    ['rewardType', 'message'],
    'send_highlighted_message|look',
    ':chat bo x',
  ],
  ['on = "stream_online"', ':online', ['__source'], 'TwitchStreamOnline', ':offline'],
  ['on = "stream_offline"', ':offline', ['__source'], 'TwitchStreamOffline', ':online'],
  ['on = "button"\nname = "Horn"', ':press horn', ['__source'], 'Test', ':press other'],
  ['on = "event"\nname = "twitch.ad_break"', ':ad 30', ['seconds'], '30', ':online'],
];

for (const [keys, line, names, wanted, other] of TRIGGERS) {
  test(`the trigger ${keys.split('\n')[0]} gives its arguments`, () => {
    const bot = actionBot({ go: show(...names) }, trigger('go', keys));
    assert.equal(
      [...bot.atLoad, ...bot.type(line), ...bot.type(other), ...bot.chat('!go').slice(keys === 'on = "chat"' ? 1 : 0)],
      [wanted],
    );
  });
}

test('arguments have the types that scripts cast them to', () => {
  const casts =
    '(int)args["bits"] + " " + (bool)args["isVip"] + " " + (EventType)args["__source"] + ((Guid)args["actionId"] != Guid.Empty)';
  const bot = actionBot(
    { go: action(`Say(${casts}); Say(CPH.GetEventType() == EventType.TwitchCheer);`) },
    trigger('go', 'on = "cheer"'),
  );
  assert.equal(bot.type(':cheer bo/vip 5'), ['5 True TwitchCheerTrue', 'True']);
});

test('started fires once, when all actions have loaded', () => {
  const bot = actionBot({ a: action('CPH.RunAction("z");'), z: action('Say("z");') }, trigger('a', 'on = "started"'));
  assert.equal(bot.atLoad, ['z']);
  assert.equal(bot.save({ 'scripts/actions/a.cs': action('Say("again");') }), []);
});

test('a custom trigger gets the arguments in each of their forms', () => {
  const fire = `CPH.SetArgument("n", 1); CPH.TriggerCodeEvent("Boss"); CPH.TriggerCodeEvent("other");
    CPH.TriggerCodeEvent("boss", new Dictionary<string, object> { ["n"] = 2 }); CPH.TriggerCodeEvent("boss", "{\\"n\\": 3}");`;
  const bot = actionBot(
    { go: show('n', '__source'), fire: action(fire) },
    trigger('go', 'on = "custom"\nname = "boss"'),
  );
  assert.equal(bot.chat('!fire'), ['1|CustomCodeEvent', '2|CustomCodeEvent', '3|CustomCodeEvent']);
});

test('a timer waits for its seconds and its lines', () => {
  const bot = actionBot({ go: show('timerName', 'counter') }, '[[actions.go.timers]]\nseconds = 10\nlines = 2');
  assert.equal([...bot.chat('one'), ...bot.until(60)], []);
  assert.equal(bot.chat('two'), ['go|1']);
  assert.equal([...bot.chat('one'), ...bot.chat('two'), ...bot.until(69)], []);
  assert.equal(bot.until(70), ['go|2']);
});

test('a random timer stays in its range, and the actions that share it run together', () => {
  const timer = 'id = "t"\nseconds = 10\nmax_seconds = 20\n';
  const bot = actionBot({ a: NAME, b: NAME }, `[[actions.a.timers]]\n${timer}[[actions.b.timers]]\n${timer}`);
  const times = [];
  for (let second = 1; second <= 300; second++) {
    const said = bot.until(second);
    if (said.length > 0) times.push(second);
    assert.equal(said, said.length > 0 ? ['a', 'b'] : []);
  }
  const gaps = times.map((time, index) => time - (times[index - 1] ?? 0));
  assert.ok(gaps.every((gap) => gap >= 10 && gap <= 20) && new Set(gaps).size > 3, String(gaps));
});

test('a script starts, shortens and stops a timer', () => {
  const actions = {
    go: NAME,
    on: action('CPH.SetTimerInterval("t", 3); CPH.EnableTimer("Fuse");'),
    off: action('CPH.DisableTimerById("t");'),
  };
  const bot = actionBot(
    actions,
    '[[actions.go.timers]]\nname = "Fuse"\nid = "t"\nseconds = 60\nenabled = false\nrepeat = false',
  );
  assert.equal([...bot.until(100), ...bot.chat('!on'), ...bot.until(102)], []);
  assert.equal(bot.until(200), ['go']);
  assert.equal([...bot.chat('!on'), ...bot.chat('!off'), ...bot.until(300)], []);
});

test('a change in tas.toml holds at once, and a wrong one leaves what worked', () => {
  const bot = actionBot({ go: NAME }, command('aliases = ["!a"]'));
  bot.save({ 'tas.toml': command('aliases = ["!b"]') });
  assert.equal([...bot.chat('!a'), ...bot.chat('!b')], ['go']);
  assert.equal(bot.save({ 'tas.toml': command('aliases = ["!c"]\ngroup_s = ["VIPs"]') }), [
    'A command has no `group_s`.',
  ]);
  assert.equal([...bot.chat('!c'), ...bot.chat('!b')], ['go']);
});

test('an action whose section has both keys and tables reloads, and can be switched off and on', () => {
  const toml = `[actions.go]\nname = "Go"\n${command('aliases = ["!a"]')}${trigger('go', 'on = "follow"')}`;
  const bot = actionBot({ go: NAME }, toml);
  bot.save({ 'scripts/actions/go.cs': action('Say("new");') });
  assert.equal(bot.chat('!disablescript go', 'mo/mod'), ['Disabled actions/go.cs.']);
  assert.equal(bot.chat('!enablescript go', 'mo/mod').at(-1), 'Enabled actions/go.cs.');
  assert.equal(bot.chat('!a'), ['new']);
});

test('[[bindings]] gives an action a second command', () => {
  const bot = actionBot({ go: show('command', 'input0') }, '[[bindings]]\nscript = "actions/go"\ncommand = "!x"');
  assert.equal(
    [...bot.atLoad, ...bot.chat('!x 1'), ...bot.chat('!go 2'), ...bot.type(':action go').slice(1)],
    ['!x|1', '!go|2'],
  );
});

const MISTAKES = {
  '[actions.gone]': 'There is no script `actions/gone`.',
  '[actions]\ngo = 1': '`go` under [actions] belongs to no script.',
  '[actions.go]\nenabled = "no"': '`enabled` must be true or false.',
  '[actions.go]\ncommands = ["!a"]': '`commands` must be a list of tables',
  [command('name = "x"')]: 'A command needs either `aliases` or a `regex`.',
  [command('regex = "("')]: 'Invalid pattern',
  [trigger('go', 'on = "bits"')]: '`on` must be one of "chat"',
  [trigger('go', 'on = "follow"\nmin = 1')]: 'This trigger has no `min`.',
  [trigger('go', 'on = "raid"\nmin = 5\nmax = 2')]: '`max` is less than `min`.',
  [trigger('go', 'on = "custom"')]: 'needs a `name`.',
  '[[actions.go.timers]]\nseconds = 0': '`seconds` must be 1 or more',
};

test('a wrong list, a wrong choice and a section without a file each get a way out', async () => {
  const toml = `[actions.go]\ncommands = ["!a"]\n${trigger('go', 'on = "Follow"')}[actions.something-deleted]`;
  const { stdout } = await runTas(tempFolder({ 'tas.toml': toml, ...actionFiles({ go: NAME }) }), ['check']);
  assert.match(stdout, /`\[\[actions.NAME.commands\]\]`.*`aliases = /);
  assert.match(stdout, 'Did you mean `follow`?');
  assert.match(stdout, 'If you have deleted or renamed it');
});

test('each mistake in a section is named', () => {
  for (const [toml, message] of Object.entries(MISTAKES))
    assert.match(actionBot({ go: NAME }, toml).atLoad.join(), message);
});

test.run();
