import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { validateAnswer } from '../../src/host/bot/bot.js';
import { ROOT } from '../support/live-tas.js';
import { ofKind, testBot } from '../support/test-bot.js';

const test = suite('starter scripts');

const folder = join(ROOT, 'scripts');
const names = readdirSync(folder, { recursive: true }).filter((name) => name.includes('.'));
const FILES = Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));

const starters = () => testBot(FILES);

test('they load without an error or a warning', () => {
  const { loaded, failed, warnings } = testBot({}).save(FILES);
  assert.equal([loaded.length, failed, warnings], [25, [], []]);
});

test('the media of each alert exists', () => {
  const bot = starters();
  bot.bot.give(validateAnswer({ answer: 'twitch', path: 'users', data: [] }));
  for (const line of [
    ':follow Ann',
    ':cheer Bo 1',
    ':cheer Bo 1500 wow',
    ':raid Cy 1',
    ':raid Cy 20',
    ':sub Di 1 prime',
    ':sub Di 12 tier3 a year',
    ':gift Ann Bo',
    ':giftbomb Ann 5',
  ]) {
    const effects = bot.type(line).filter(({ effect }) => effect !== 'chat' && effect !== 'icon');
    assert.equal(
      effects.map(({ effect }) => effect),
      ['alert'],
      line,
    );
  }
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

test("any words of a moderator's get one reply that is no Twitch command, and never an error", () => {
  const bot = starters();
  const known = fc.constantFrom(...'! !! !a a A /ban .ban {user} {target} @ " "" İ é \0'.split(' '), 'x'.repeat(201));
  const words = fc.array(fc.oneof(known, known, fc.string({ unit: 'binary' })), { maxLength: 2 });
  const commands = fc.constantFrom('uptime', 'followage', 'so', 'title', 'game', 'addcom', 'editcom', 'delcom');
  const property = fc.property(commands, words, (name, typed) => {
    const effects = bot.type(`:chat mo/mod !${name} ${typed.join(' ')}`);
    const [reply, ...more] = ofKind(effects, 'chat');
    assert.equal([ofKind(effects, 'error'), more], [[], []]);
    assert.match(reply.text, /^[@A-Z]/);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.run();
