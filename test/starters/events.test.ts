import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { validateAnswer } from '../../src/host/bot/bot.js';
import { project } from '../host/core/parameters/project.js';
import { ROOT } from '../support/live-tas.js';
import { tempFolder, writeFiles } from '../support/temp-folder.js';
import { command } from '../support/test-bot.js';

const test = suite('starter event scripts');

const ban = (bot, name, seconds) => {
  bot.emit({ type: 'twitch.chat.user_banned', data: { user: { id: `test-${name}`, username: name }, seconds } });
};

function starter(name, values = '', options = {}) {
  const files = [`events/${name}.tas`, 'sounds/sparkle.wav'].map((one) => [
    one,
    readFileSync(join(ROOT, 'scripts', one)),
  ]);
  return project(`[scripts."events/${name}"]\n${values}`, Object.fromEntries(files), options);
}

test('a raffle is run by moderators, counts a viewer once, outlives a restart and draws nobody twice', async () => {
  const options = { dataFolder: tempFolder() };
  const first = starter('raffle', '', options);
  first.chat('!join', 'early');
  assert.equal(first.chat('!raffle open mine'), ['No raffle is open.']);
  assert.equal(first.chat('!raffle OPEN a game', 'mo/mod'), ['A raffle for a game is open! Type !join to enter.']);
  for (const name of ['Ann', 'Bo', 'Ann']) first.chat('!join', name);
  assert.match(first.chat('!raffle open', 'mo/mod')[0], 'open already');
  await first.bot.close();

  const { chat, type, bot } = starter('raffle', '', options);
  assert.match(chat('!raffle draw', 'cy')[0], 'Entries so far: 2.');
  const winners = [chat('!raffle draw', 'mo/mod'), chat('!join', 'late'), type(':press draw raffle')];
  assert.equal(winners.flat().sort(), ['@Ann wins a game!', '@Bo wins a game!']);
  assert.equal(type(':press draw raffle'), ['There is nobody to draw.']);
  await bot.close();
});

test('a raffle loses those who are banned, but not those who are timed out, and a new one starts empty', () => {
  const { bot, chat } = starter('raffle');
  const enter = (...names) => names.forEach((name) => chat('!join', name));
  chat('!raffle open', 'mo/mod');
  enter('old', 'older');
  chat('!raffle draw', 'mo/mod');
  chat('!raffle open a key', 'mo/mod');
  enter('troll', 'ann');
  ban(bot, 'troll');
  ban(bot, 'ann', 10);
  const draws = [chat('!raffle draw', 'mo/mod'), chat('!raffle draw', 'mo/mod')];
  assert.equal(draws.flat(), ['@ann wins a key!', 'There is nobody to draw.']);
});

test('a raffle that was saved as one list goes on, with its tickets', () => {
  const { bot, chat } = starter('raffle');
  const { globalData, userData, users, transactions } = bot.surroundings.store;
  const Entries = ['Ann', 'Bo', 'Troll'].map((Name, index) => ({
    UserId: `test-${Name.toLowerCase()}`,
    Name,
    Tickets: index + 1,
  }));
  for (const { UserId, Name } of Entries) users.remember({ id: UserId, username: Name });
  globalData.set('raffle', JSON.stringify({ IsOpen: true, Prize: 'a mug', Entries }));
  transactions.commitRun();

  ban(bot, 'troll');
  for (const name of ['Bo', 'Cy']) chat('!join', name);
  assert.equal(chat('!raffle', 'Cy'), ['Type !join to enter the raffle for a mug. Entries so far: 3.']);
  assert.is(userData.get('raffle tickets', 'test-bo'), '2');
  const winners = [1, 2, 3].flatMap(() => chat('!raffle draw', 'mo/mod'));
  assert.equal(winners.sort(), ['@Ann wins a mug!', '@Bo wins a mug!', '@Cy wins a mug!']);
});

test('a text command outlives a restart, and gives way to a script that takes its name later', async () => {
  const options = { dataFolder: tempFolder() };
  const first = starter('textcommands', '', options);
  for (const line of ['!addcom a one', '!addcom b two', '!addcom c three', '!editcom b 2', '!delcom c']) {
    first.chat(line, 'mo/mod');
  }
  await first.bot.close();

  const { chat, bot, scriptsFolder } = starter('textcommands', '', options);
  assert.equal([chat('!a'), chat('!b'), chat('!c'), chat('!commands')], [['one'], ['2'], [], ['Commands: !a, !b']]);
  writeFiles(scriptsFolder, { 'commands/a.tas': command('Say("real");') });
  bot.reload();
  assert.equal(
    ['!a', '!delcom a', '!a'].map((line) => chat(line, 'mo/mod')),
    [['real'], ['Deleted !a.'], ['real']],
  );
  await bot.close();
});

test('the recipes work as they stand', () => {
  const page = readFileSync(join(ROOT, 'docs', 'recipes.md'), 'utf8');
  const recipes = [...page.matchAll(/^```csharp\n(.*?)^```$/gms)].map(([, code], index) => [
    `events/${index}.tas`,
    code,
  ]);
  const { atLoad, bot, chat, type, wait } = project(undefined, {
    ...Object.fromEntries(recipes),
    'sounds/chime.wav': '',
  });
  assert.equal([atLoad, wait(900), chat('!enter'), chat('!pick', 'mo/mod')], [[], [], [], ['@ann wins!']]);
  assert.match(wait(900)[0], 'Follow');
  assert.is(type(':redeem ann Stretch').at(-1), 'ann wants you to stretch!');
  assert.equal(type(':press Break'), ['Back in five minutes.']);
  bot.give(validateAnswer({ answer: 'twitch', path: 'streams', data: [{ viewer_count: 7 }] }));
  assert.equal(chat('!viewers'), ['7 are watching.']);
  assert.match(chat('!fact')[0], 'api.example.com');
});

test.run();
