import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { project } from '../host/parameters/project.js';
import { ROOT } from '../support/live-tas.js';
import { tempFolder } from '../support/temp-folder.js';

const test = suite('starter event scripts');

function starter(name, values = '', options = {}) {
  const files = [`events/${name}.tas`, 'sounds/sparkle.wav'].map((one) => [
    one,
    readFileSync(join(ROOT, 'scripts', one)),
  ]);
  return project(`[scripts."events/${name}"]\n${values}`, Object.fromEntries(files), options);
}

test('the reminder is silent until it has a message', () => {
  const { chat, wait } = starter('reminder');
  for (let count = 0; count < 10; count++) chat('hi');
  assert.equal(wait(3600), []);
});

test('the reminder waits for both the time and chat, and its lines take turns', () => {
  const { chat, wait } = starter('reminder', 'Message = """\r\none\r\n\r\n two\r\n"""\nMinutes = 2\nChatMessages = 2');
  const talk = () => [chat('a'), chat('b')];
  chat('hi');
  assert.equal(wait(3600), []);
  chat('hi');
  assert.equal(wait(60), ['one']);
  talk();
  assert.equal([wait(60), wait(60), wait(600)], [[], ['two'], []]);
  talk();
  assert.equal(wait(60), ['one']);
});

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
  assert.match(chat('!raffle draw')[0], 'Entries so far: 2.');
  const winners = [chat('!raffle draw', 'mo/mod'), chat('!join', 'late'), type(':press draw raffle')];
  assert.equal(winners.flat().sort(), ['@Ann wins a game!', '@Bo wins a game!']);
  assert.equal(type(':press draw raffle'), ['There is nobody to draw.']);
  await bot.close();
});

test('a cancelled raffle has no winner', () => {
  const { chat } = starter('raffle');
  for (const message of ['!raffle open', '!join', '!raffle cancel']) chat(message, 'mo/mod');
  assert.equal(chat('!raffle draw', 'mo/mod'), ['There is nobody to draw.']);
});

test("subscribers' tickets raise their chance", () => {
  const { chat } = starter('raffle', 'SubscriberTickets = 9');
  let wins = 0;
  for (let round = 0; round < 100; round++) {
    chat('!raffle open', 'mo/mod');
    for (const name of ['ann', 'bo/sub']) chat('!join', name);
    if (chat('!raffle draw', 'mo/mod')[0].startsWith('@bo')) wins++;
  }
  assert.ok(wins > 75 && wins < 100, `${wins} wins`);
});

test('the reward answers its own title alone, and keeps count', () => {
  assert.is(starter('hydrate').type(':redeem Ann hydrate').length, 3);
  const { type } = starter('hydrate', 'Reward = "Drink up"\nSound = ""');
  assert.equal(type(':redeem Ann Hydrate'), []);
  type(':redeem Bo "drink UP"');
  assert.equal(type(':redeem Ann "Drink up"'), ['Ann says: have a drink!', 'Thanks, Ann! That is sip number 2.']);
});

test('the recipes work as they stand', () => {
  const page = readFileSync(join(ROOT, 'docs', 'recipes.md'), 'utf8');
  const recipes = [...page.matchAll(/^```csharp\n(.*?)^```$/gms)].map(([, code], index) => [
    `events/${index}.tas`,
    code,
  ]);
  const { atLoad, chat, type, wait } = project(undefined, { ...Object.fromEntries(recipes), 'sounds/chime.wav': '' });
  assert.equal([atLoad, wait(900), chat('!enter'), chat('!pick', 'mo/mod')], [[], [], [], ['@ann wins!']]);
  assert.match(wait(900)[0], 'Follow');
  assert.is(type(':redeem ann Stretch').at(-1), 'ann wants you to stretch!');
  assert.equal(type(':press Break'), ['Back in five minutes.']);
  assert.match(chat('!fact')[0], 'api.example.com');
});

test.run();
