import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { checkPaths } from '../../../../src/host/tools/checking/check-paths.js';
import { texts } from '../../../support/test-bot.js';
import { HUG, project } from './project.js';

const test = suite('bindings');

const binding = (lines, script = 'commands/hug') => `[[bindings]]\nscript = "${script}"\n${lines}\n`;
const PAT = binding('command = "Pat"\nvalues = { Verb = "pats" }');
const TOML = `[scripts."commands/hug"]\nTimes = 2\n${PAT}${binding('button = "Big hug"\nvalues.Times = 5')}`;

test("each has its own variables, and its values come before the script's", () => {
  const { chat, type, bot } = project(TOML);
  assert.equal([chat('!hug'), chat('!hug'), chat('!pat'), type(':press big HUG')].flat(), [
    'hugs 2 False Warm #1',
    'hugs 2 False Warm #2',
    'pats 2 False Warm #1',
    'hugs 5 False Warm #1',
  ]);
  assert.equal(bot.buttons, ['Big hug']);
});

test('each has its own cooldowns, and keeps the conditions', () => {
  const { chat } = project(PAT, { 'commands/hug.tas': HUG.replace('Cooldown(0)', 'Cooldown(60), ModOnly') });
  const replies = [chat('!pat'), ...['!hug', '!pat', '!hug', '!pat'].map((message) => chat(message, 'bo/mod'))];
  assert.equal(
    replies.map(({ length }) => length),
    [0, 1, 1, 0, 0],
  );
});

test("a script's other handlers run once, and its globals are shared", () => {
  const script = `extern ICommunication communication; global int total = 0; [Parameter] int Step = 1;
    [Command("!add", "!plus")] void Add(int times = 1) { total += Step * times; }
    [OnEvent("twitch.follow")] void Tell() => communication.SendPublicChatMessage($"{total}");`;
  const { chat, type } = project(binding('command = "!ten"\nvalues.Step = 10', 'events/a'), { 'events/a.tas': script });
  for (const message of ['!add', '!ten 3']) chat(message);
  assert.equal(type(':follow bo'), ['31']);
});

test('one that is changed, broken or removed leaves the others alone', () => {
  const { bot, save, chat, toml, take } = project(TOML);
  bot.setParameter('commands/hug.tas (!pat)', 'Loud', true);
  assert.equal(take(), ['Loaded commands/hug.tas (!pat).']);
  assert.is(toml(), TOML.replace('"pats"', '"pats", Loud = true'));
  const { failed, said } = save(TOML.replace('"pats"', '1'));
  assert.equal(failed, ['commands/hug.tas (!pat)']);
  assert.equal(said, ['`Verb` in the binding for !pat must be text in quotes, not 1.']);
  assert.equal(chat('!pat'), ['pats 2 True Warm #1']);
  const { removed, loaded } = save(TOML.replace(PAT, ''));
  assert.equal([removed, loaded, chat('!pat')], [['commands/hug.tas (!pat)'], [], []]);
});

test('disabling a script disables its bindings, and a binding can be disabled alone', () => {
  const { chat } = project(PAT);
  const after = (order) => {
    chat(order, 'bo/mod');
    return [chat('!hug').length, chat('!pat').length];
  };
  assert.equal(['!disablescript hug', '!enablescript hug', '!disablescript !pat', '!enablescript pat'].map(after), [
    [0, 0],
    [1, 1],
    [1, 0],
    [1, 1],
  ]);
});

test('one that cannot work says why, at load and in a check', () => {
  const scripts = {
    'commands/hug.tas': HUG,
    'events/none.tas': '',
    'events/two.tas': '[Command("!a")] void A() {} [Command("!b")] void B() {}',
    'events/words.tas': '[Command("!c")] void C(User user, int amount) {}',
  };
  const expected = {
    [binding('')]: 'either a `command` or a `button`',
    [binding('command = "two words"')]: 'No command can be "two words"',
    [binding('button = "b"\nVerb = "x"')]: 'A binding has no `Verb`',
    [PAT + PAT]: 'commands/hug.tas (!pat) is set up further up already',
    [binding('button = "b"', 'events/none')]: 'no command or button to bind',
    [binding('button = "b"', 'events/two')]: 'could mean: `A`, `B`',
    [binding('button = "b"', 'events/words')]: "`amount` must come from a command's words",
    '[bindings]\nscript = "a"': 'in double brackets',
  };
  for (const [toml, message] of Object.entries(expected)) {
    const { atLoad, scriptsFolder, chat } = project(toml, scripts);
    assert.is(atLoad.length, 1, toml);
    assert.match(atLoad[0].message, message);
    assert.equal(texts(checkPaths([scriptsFolder]).problems), texts(atLoad));
    assert.is(chat('!hug').length, 1);
  }
});

test.run();
