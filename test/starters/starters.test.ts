import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT } from '../support/live-tas.js';
import { ofKind, testBot, texts } from '../support/test-bot.js';

const test = suite('starter scripts');

const folder = join(ROOT, 'scripts');
const names = readdirSync(folder, { recursive: true }).filter((name) => name.includes('.'));
const FILES = Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));

const starters = () => testBot(FILES);
const joined = (segments) => texts(segments).join('');

function expectReplies(bot, conversation) {
  for (const [name, message, reply] of conversation) assert.equal(bot.chat(message, name), [reply]);
}

test('they load without an error or a warning', () => {
  const { loaded, failed, warnings } = testBot({}).save(FILES);
  assert.equal([loaded.length, failed, warnings], [14, [], []]);
});

test('each event gives one alert, whose media exists', () => {
  const bot = starters();
  const expected = {
    ':follow Ann': 'Ann just followed!',
    ':cheer Bo 1': 'Bo cheered 1 bit!',
    ':cheer Bo 1500 wow': 'Bo cheered 1,500 bits!|Bo: wow',
    ':raid Cy 1': 'Cy is raiding!',
    ':raid Cy 20': 'Cy is raiding with 20 viewers!',
    ':sub Di 1 prime': 'Di just subscribed with Prime!',
    ':sub Di 12 tier3 a year': 'Di has been subscribed for 12 months at Tier 3!|Di: a year',
    ':gift Ann Bo 6 tier2': 'Ann gave a 6-month Tier 2 sub to Bo!',
    ':gift anon Bo': 'Someone kind gave a sub to Bo!',
    ':giftbomb Ann 5': 'Ann gave 5 subs to the community!',
    ':giftbomb anon 1': 'Someone kind gave a sub to the community!',
  };
  for (const [line, shown] of Object.entries(expected)) {
    const effects = bot.type(line).filter(({ effect }) => effect !== 'chat');
    assert.equal(
      effects.map(({ effect }) => effect),
      ['alert'],
      line,
    );
    assert.is([joined(effects[0].text), joined(effects[0].marquee)].filter(Boolean).join('|'), shown);
  }
  assert.equal(ofKind(bot.type(':follow Ann'), 'alert'), []);
});

test('!voice chooses how a cheer is read', () => {
  const bot = starters();
  const heard = () => ofKind(bot.type(':cheer ann 1 hi'), 'alert')[0].audio.at(-1);
  assert.match(bot.chat('!voice <b>')[0], "Add a voice's name");
  assert.equal(bot.chat('!voice Zira x-low FAST'), ['@ann Your voice is saved.']);
  assert.equal(heard(), { tts: 'hi', voice: 'zira', pitch: 'X_Low', speed: 'Fast', effect: '' });
  bot.chat('!voice reset');
  assert.equal(heard(), { tts: 'hi', voice: '', pitch: 'Unassigned', speed: 'Unassigned', effect: '' });
});

test('!dice shows every face and adds up, and refuses nonsense', () => {
  const bot = starters();
  const faces = new Set(Array.from({ length: 100 }, () => bot.chat('!dice')[0]));
  assert.equal(
    [...faces].sort(),
    [1, 2, 3, 4, 5, 6].map((face) => `@ann rolled ${face}.`),
  );
  const [first, second, third, total] = bot.chat('!dice 3D8')[0].match(/\d+/g).map(Number);
  assert.is(first + second + third, total);
  for (const word of ['0', '-4', 'd', '21d6', '1d2d3', 'xd6', '99999999999']) {
    assert.match(bot.chat(`!dice ${word}`)[0], 'Try !dice');
  }
});

test('!8ball gives every answer before it repeats one', () => {
  const bot = starters();
  const round = () => new Set(Array.from({ length: 12 }, () => bot.chat('!8ball well?')[0]));
  assert.equal([round().size, round().size], [12, 12]);
  assert.match(bot.chat('!8ball')[0], 'Ask me a question');
});

test('only moderators change !deaths', () => {
  expectReplies(starters(), [
    ['ann', '!deaths +', 'Deaths: 0'],
    ['mo/mod', '!deaths -', 'Deaths: 0'],
    ['mo/mod', '!deaths set 9', 'Deaths: 9'],
    ['me/broadcaster', '!deaths +', 'Deaths: 10'],
    ['mo/mod', '!deaths set many', 'Deaths: 10. To change it, add + or - or set 10 to the command.'],
    ['ann', '!deaths', 'Deaths: 10'],
  ]);
});

test('!points are collected daily, and cannot be made from nothing', () => {
  const bot = starters();
  expectReplies(bot, [
    ['bo', '!points top', '@bo Nobody has points yet. Type !points to be the first.'],
    ['ann', '!points', '@ann You collected your daily 100, and have 100 points.'],
    ['ann', '!points', '@ann You have 100 points.'],
    ['ann', '!points give @BO 101', '@ann You have only 100 points.'],
    ['ann', '!points give bo -5', '@ann Name a viewer and a whole number above 0, like: !points give @name 50'],
    ['ann', '!points give ann 5', '@ann Those points are yours already.'],
    ['ann', '!points give ghost 5', '@ann I have not seen that viewer in chat yet.'],
    ['ann', '!points award ann 5', '@ann Only moderators can award points.'],
    ['ann', '!points give @bo 1', '@ann bo now has 1 point.'],
    ['mo/mod', '!points award bo 2147483647', '@mo bo now has 2,147,483,648 points.'],
    ['bo', '!points top', '@bo 1. bo (2,147,483,648), 2. ann (99)'],
  ]);
  bot.bot.surroundings.clock.advanceTo(20 * 3_600_000);
  assert.equal(bot.chat('!points'), ['@ann You collected your daily 100, and have 199 points.']);
});

test('!quote keeps its numbers', () => {
  expectReplies(starters(), [
    ['ann', '!quote', 'There are no quotes yet. A moderator can save one with !quote add.'],
    ['ann', '!quote add mine', '@ann Only moderators can change the quotes.'],
    ['mo/mod', '!quote add first', 'Saved as quote #1.'],
    ['mo/mod', '!quote add a "big" Dragon', 'Saved as quote #2.'],
    ['mo/mod', '!quote remove #1', 'Removed quote #1.'],
    ['mo/mod', '!quote remove 1', 'There is no quote with that number.'],
    ['ann', '!quote 1', 'There is no such quote.'],
    ...['', ' 2', ' dragon'].map((words) => ['ann', `!quote${words}`, 'Quote #2: a "big" Dragon']),
  ]);
});

test('any words get a reply, and never an error', () => {
  const bot = starters();
  const known = fc.constantFrom(
    ...'add remove give award set top + - @ # d ann 0 1 -1 2147483647 -2147483648 \0'.split(' '),
  );
  const words = fc.array(fc.oneof(known, known, fc.string({ unit: 'binary' })), { maxLength: 4 });
  const commands = fc.constantFrom('dice', '8ball', 'deaths', 'points', 'quote');
  const property = fc.property(commands, words, fc.constantFrom('ann', 'mo/mod'), (name, typed, user) => {
    const effects = bot.type(`:chat ${user} !${name} ${typed.join(' ')}`);
    assert.equal(
      effects.map(({ effect }) => effect),
      ['chat'],
    );
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.run();
