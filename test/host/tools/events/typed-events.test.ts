import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { validateEvent } from '../../../../src/host/bot/bot.js';
import { readTypedEvents } from '../../../../src/host/tools/events/typed-events.js';

const dataOf = (line) => readTypedEvents(line)[0].data;

test('a name can carry roles', () => {
  assert.equal(dataOf(':chat @Ann/mod/vip !dice  20'), {
    user: { id: 'test-ann', username: 'ann', display_name: 'Ann', badges: ['moderator', 'vip'] },
    message: '!dice  20',
  });
});

test('a chat message can be a first one', () => {
  const { user, is_first_ever, is_first_of_stream } = dataOf(':chat ann/new/vip hi');
  assert.equal([user.badges, is_first_ever, is_first_of_stream], [['vip'], true, true]);
  assert.equal(Object.keys(dataOf(':chat ann/back hi')), ['user', 'message', 'is_first_of_stream']);
  assert.throws(() => readTypedEvents(':follow ann/new'), /`new` is no role/);
});

test('optional parts can be left out', () => {
  assert.equal(dataOf(':cheer anon'), { user: null, bits: 100, message: '' });
  assert.is(dataOf(':cheer bo 5 hi there').message, 'hi there');
  const { tier, cumulative_months, message } = dataOf(':sub bo prime hello');
  assert.equal([tier, cumulative_months, message], ['Prime', 1, 'hello']);
  const { reward, input } = dataOf(':redeem bo "Drink water" now');
  assert.equal([reward, input], ['Drink water', 'now']);
});

test('a gift bomb is one announcement and its gifts, under one id', () => {
  const events = readTypedEvents(':giftbomb bo 3 tier2');
  assert.is(events.length, 4);
  assert.is(events[0].data.total, 3);
  assert.is(new Set(events.map(({ data }) => data.community_gift_id)).size, 1);
});

test('each gives valid events', () => {
  const lines = ['chat a b', 'follow a', 'cheer a', 'raid a', 'sub a', 'gift a b', 'giftbomb a', 'redeem a b'];
  lines.push('powerup a', 'highlight a b', 'streak a', 'upgrade a prime', 'clearchat');
  lines.push('online', 'offline', 'update "Just Chatting" hi all', 'ad', 'hypetrain 3');
  for (const { type, data } of lines.flatMap((line) => readTypedEvents(`:${line}`))) {
    assert.equal(JSON.parse(JSON.stringify(validateEvent({ type, data }).data)), data);
  }
});

test('a wrong line says how to type it', () => {
  assert.throws(() => readTypedEvents(':folow ann'), /Did you mean `:follow`/);
  assert.throws(() => readTypedEvents(':relaod', [':reload']), /Did you mean `:reload`/);
  assert.throws(() => readTypedEvents(':raid'), /name is missing.*:raid NAME \[VIEWERS\]/);
  assert.throws(() => readTypedEvents(':raid cy many'), /`many` does not belong/);
  assert.throws(() => readTypedEvents(':cheer bo -5'), /-5 is not a whole number/);
  assert.throws(() => readTypedEvents(':chat ann/king hi'), /`king` is no role/);
});

test.run();
