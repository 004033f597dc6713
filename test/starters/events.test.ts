import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { project } from '../host/core/parameters/project.js';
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
