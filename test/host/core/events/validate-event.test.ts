import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { validateEvent } from '../../../../src/host/bot/bot.js';

const user = { id: '1', username: 'ann' };

test('each wrong field is named, with what it must be', () => {
  const cheer = (data) => () => validateEvent({ type: 'twitch.cheer', data });
  assert.throws(cheer({ user, bits: '100' }), /`data.bits` must be a whole number.*not "100"/);
  assert.throws(cheer({ user, bits: -1 }), /`data.bits` must be a whole number from 0/);
  assert.throws(cheer({ user, bits: 2 ** 31 }), /`data.bits` must be a whole number from 0/);
  assert.throws(cheer({ user: { id: '1' } }), /`data.user.username` is missing.*`data.bits` is missing/);
  assert.throws(cheer({ user: 'ann', bits: 1 }), /`data.user` must be a user like/);
  assert.throws(cheer({ user: { ...user, badges: ['mod'] }, bits: 1 }), /one of "broadcaster"/);
  assert.throws(() => validateEvent({ type: 'twitch.follow', data: { user: null } }), /`data.user` must be a user/);
  assert.throws(() => validateEvent({ type: 'a', at: 'soon' }), /`at` must be a number of seconds/);
  assert.throws(() => validateEvent([]), /An event must be an object/);
});

test('a misspelt Twitch event is refused, and a custom one is not', () => {
  assert.throws(() => validateEvent({ type: 'twitch.folow' }), /Did you mean `twitch.follow`/);
  assert.equal(validateEvent({ type: 'party.start', at: 2 }), { at: 2, type: 'party.start', data: {} });
});

test('numbers serve as ids and tiers, null as absent, and other fields stay', () => {
  const written = { user: { id: 7, username: 'ann', color: null }, tier: 2000, streak: 3 };
  const { data } = validateEvent({ type: 'twitch.subscription', data: written });
  assert.equal([data.user.id, data.user.color, data.tier, data.streak], ['7', undefined, '2000', 3]);
});

test.run();
