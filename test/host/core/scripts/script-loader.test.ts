import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeFiles } from '../../../support/temp-folder.js';
import { command, testBot, texts } from '../../../support/test-bot.js';

const saying = (text) => command(`Say("${text}");`);
const COUNTER = command('Say($"{++shared} {++own}");', 'global int shared = 10; int own;');

test('a broken script gives one error, and stops no other', () => {
  const { atLoad, chat } = testBot({
    'commands/a.tas': command('int x = "a"; Nothing();'),
    'commands/b.tas': Buffer.from(`\uFEFF${saying('é')}`, 'utf16le'),
  });
  assert.equal(
    atLoad.map(({ script, line, problems }) => [script, line, problems.length]),
    [['commands/a.tas', 3, 2]],
  );
  assert.equal(chat('!b'), ['é']);
});

test('a reload keeps globals, and touches only what changed', () => {
  const { chat, save } = testBot({ 'commands/a.tas': COUNTER, 'commands/b.tas': COUNTER });
  assert.equal([chat('!a'), chat('!b')], [['11 1'], ['12 1']]);
  assert.equal(save({ 'commands/a.tas': `${COUNTER} // saved`, 'commands/b.tas': COUNTER }).loaded, ['commands/a.tas']);
  assert.equal([chat('!a'), chat('!b')], [['13 1'], ['14 2']]);
});

test('a broken save keeps the last good version, and is reported once', () => {
  const { chat, save } = testBot({ 'commands/a.tas': COUNTER });
  chat('!a');
  for (const broken of ['void HandleMessage(', '', command('', 'int x = int.Parse("x");')]) {
    const { failed, effects } = save({ 'commands/a.tas': broken });
    assert.equal([failed, effects.length], [['commands/a.tas'], 1]);
  }
  assert.equal(save({ 'commands/b.tas': saying('b') }).effects, []);
  assert.equal(chat('!a'), ['12 2']);
});

test('a script that lacks an extern loads once another declares it', () => {
  const { atLoad, chat, save } = testBot({ 'commands/a.tas': command('Say($"{deaths}");', 'extern int deaths;') });
  assert.is(atLoad.length, 1);
  assert.equal(save({ 'commands/b.tas': saying('b') }).effects, []);
  assert.equal(save({ 'events/z.tas': 'global int deaths = 4;' }).loaded, ['commands/a.tas', 'events/z.tas']);
  assert.equal(chat('!a'), ['4']);
});

test('a file that nothing runs gets one warning with a way out', () => {
  const hints = {
    'alerts/folow.tas': 'named follow.tas',
    'command/a.tas': 'named commands',
    'commands/!b.tas': 'b.tas answers !b',
    'commands/c.tas.txt': 'Rename it to c.tas',
    'commands/cs.cs': 'one of the actions, move it into that folder. If not, rename it to cs.tas',
    'commands/games/d.tas': 'straight into commands',
    'e.tas': 'alerts, commands, events',
  };
  const quiet = ['commands/.#a.tas', 'commands/a.tas~', 'commands/notes.txt', 'sounds/a.wav'];
  const { atLoad, save } = testBot(Object.fromEntries([...Object.keys(hints), ...quiet].map((name) => [name, ''])));
  assert.equal(
    texts(atLoad).map((text) => text.split(':')[0]),
    Object.keys(hints),
  );
  Object.values(hints).forEach((hint, index) => assert.match(atLoad[index].text, hint));
  assert.equal(save({}).effects, []);
});

test('watching sees new folders, saves by renaming, and deletes', async () => {
  const { bot, folder, chat, take } = testBot({});
  const logged = async () => {
    for (let tries = 0; tries < 500; tries++) {
      await sleep(20);
      const lines = texts(take());
      if (lines.length > 0) return lines;
    }
    return [];
  };
  try {
    await bot.watch();
    writeFiles(folder, { 'commands/a.tas': saying('one') });
    assert.equal([await logged(), chat('!a')], [['Loaded commands/a.tas.'], ['one']]);
    writeFiles(folder, { 'commands/a.tas.tmp': saying('two') });
    renameSync(join(folder, 'commands/a.tas.tmp'), join(folder, 'commands/a.tas'));
    assert.equal([await logged(), chat('!a')], [['Loaded commands/a.tas.'], ['two']]);
    rmSync(join(folder, 'commands'), { recursive: true });
    assert.equal([await logged(), chat('!a')], [['Removed commands/a.tas.'], []]);
  } finally {
    await bot.close();
  }
});

test.run();
