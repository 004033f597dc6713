import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { handlerBot } from '../../../support/handler-bot.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { command } from '../../../support/test-bot.js';

const MOD = 'mo/mod';

test('!commands lists what that viewer may use, unless a script has the name', () => {
  const source = '[Command("!b")] [ModOnly] void B() { } [Command("!c"), Hidden] void C() => Say("c");';
  const { chat, save } = handlerBot(source, { files: { 'commands/dice.tas': command('') } });
  assert.equal([chat('!commands'), chat('!c')], [['Commands: !dice'], ['c']]);
  assert.equal(chat('!commands', MOD), [
    'Commands: !b, !dice, !disablescript, !enablescript, !skipalert, !pausealerts, !resumealerts, !clearalerts, !replayalert',
  ]);
  save({ 'commands/commands.tas': command('Say("mine");') });
  assert.equal(chat('!commands'), ['mine']);
});

test('moderators switch scripts off and on, timers included, across saves and restarts', async () => {
  const source = 'global int total = 7; [Every(10)] void Tick() => Say("tick");';
  const options = {
    dataFolder: tempFolder({}),
    files: { 'commands/n.tas': command('Say($"{total}");', 'extern int total;') },
  };
  const first = handlerBot(source, options);
  assert.equal(first.chat('!disablescript a'), []);
  assert.equal(first.chat('!disablescript A', MOD), ['Disabled events/a.tas.']);
  first.save({ 'events/a.tas': 'global int total; [Every(1)] void Tick() => throw new Exception();' });
  assert.equal(first.at(30), []);
  await first.bot.close();

  const { bot, chat, at } = handlerBot(source, options);
  assert.equal(
    bot.statuses.map(({ state }) => state),
    ['running', 'disabled'],
  );
  assert.equal([at(30), chat('!n')], [[], ['7']]);
  assert.equal(chat('!enablescript events/a.tas', MOD), ['Enabled events/a.tas.']);
  assert.equal(at(40), ['tick']);
  await bot.close();
});

test('a name that is missing, unknown or shared gets a helpful reply', () => {
  const { chat } = handlerBot('', { files: { 'commands/a.tas': command('Say("a");'), 'commands/dice.tas': '?' } });
  assert.equal(chat('!disablescript', MOD), ['Usage: !disablescript <script>']);
  assert.equal(chat('!disablescript dcie', MOD), ['There is no script of that name. Did you mean dice?']);
  assert.equal(chat('!disablescript a', MOD), ['Name one of these: commands/a.tas, events/a.tas']);
  assert.equal([chat('!disablescript !a', MOD), chat('!a')], [['Disabled commands/a.tas.'], []]);
  assert.is(chat('!enablescript dice', MOD).at(-1), 'Enabled commands/dice.tas, but it has an error.');
});

test.run();
