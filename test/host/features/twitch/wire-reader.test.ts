import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { validateEvent } from '../../../../src/host/bot/bot.js';
import { WireReader } from '../../../../src/host/features/twitch/wire-reader.js';
import { banLine, chatLine, deletionLine, noticeLine, raidLine } from '../../../support/fake-twitch-lines.js';

const test = suite('wire reader');

const read = (line, reader = new WireReader()) => reader.read(line).map(({ type, data }) => [type, data]);
const dataOf = (line) => read(line)[0][1];
const user = (name) => ({ id: `id-${name}`, username: name.toLowerCase(), display_name: name });
const chatter = (name) => ({ ...user(name), badges: [] });

const notification = (id, type, event) =>
  JSON.stringify({
    metadata: { message_id: id, message_type: 'notification', subscription_type: type },
    payload: { event: { user_id: 'id-Ann', user_login: 'ann', user_name: 'Ann', ...event } },
  });

const recipient = { 'recipient-id': 'id-Bo', 'recipient-user-name': 'bo', 'recipient-display-name': 'Bo' };

test('a chat line gives its user, text and raw form', () => {
  const line = chatLine('Ann', 'hello :) there', { color: '#FF0000', id: 'm1' });
  const data = { user: { ...chatter('Ann'), color: '#FF0000' }, message: 'hello :) there', message_id: 'm1' };
  assert.equal(new WireReader().read(`${line}\r`), [
    { type: 'twitch.chat.message', data, source: 'twitch', raw: line },
  ]);
});

test("roles come from this room's badges alone", () => {
  const badgesOf = (tags) => dataOf(chatLine('Ann', 'hi', tags)).user.badges;
  assert.equal(badgesOf({ badges: 'broadcaster/1,founder/0' }), ['broadcaster', 'subscriber']);
  assert.equal(badgesOf({ badges: 'lead_moderator/1' }), ['moderator']);
  assert.equal(badgesOf({ badges: 'vip/1,subscriber/12' }), ['vip', 'subscriber']);
  assert.equal(badgesOf({ 'source-badges': 'moderator/1', 'source-room-id': 1 }), []);
});

test('/me, reply prefixes and repeat markers are taken off', () => {
  const reply = { 'reply-parent-display-name': '花子', 'reply-parent-user-login': 'hanako' };
  const cases = [
    ['\x01ACTION !dice\x01', {}, '!dice'],
    ['@花子 !hug', reply, '!hug'],
    ['@Hanako !hug', reply, '!hug'],
    ['@hanako2 !hug', reply, '@hanako2 !hug'],
    ['@Bo !hug', {}, '@Bo !hug'],
    ['!dice \u034F', {}, '!dice'],
    ['!dice \u{E0000} \u2800', {}, '!dice'],
    ['fine 😀', {}, 'fine 😀'],
  ];
  for (const [text, tags, expected] of cases) assert.is(dataOf(chatLine('Ann', text, tags)).message, expected);
});

test('a cheer is also a chat message, and can be anonymous', () => {
  const [chat, cheer] = read(chatLine('Ann', 'Cheer5 go', { bits: 5, id: 'm1' }));
  assert.is(chat[0], 'twitch.chat.message');
  assert.equal(cheer, ['twitch.cheer', { user: chatter('Ann'), bits: 5, message: 'Cheer5 go', message_id: 'm1' }]);
  assert.is(read(chatLine('AnAnonymousCheerer', 'Anon5', { bits: 5 }))[1][1].user, null);
});

test('subs, resubs and raids', () => {
  assert.equal(read(noticeLine('sub', 'Ann', { 'sub-plan': 'Prime', 'cumulative-months': 0 }, { tags: { id: '' } })), [
    ['twitch.subscription', { user: chatter('Ann'), tier: 'Prime', cumulative_months: 1 }],
  ]);
  assert.equal(
    read(
      noticeLine('resub', 'Ann', { 'sub-plan': 3000, 'cumulative-months': 9 }, { text: 'nine', tags: { id: 'm2' } }),
    ),
    [
      [
        'twitch.subscription',
        { user: chatter('Ann'), tier: '3000', cumulative_months: 9, message: 'nine', message_id: 'm2' },
      ],
    ],
  );
  assert.equal(read(raidLine('Ann', 7)), [['twitch.raid', { from_broadcaster: chatter('Ann'), viewers: 7 }]]);
});

test("a gift has the months given, and a community gift's id stays whole", () => {
  const single = { ...recipient, 'sub-plan': 2000, 'gift-months': 3, months: 11, 'origin-id': 5 };
  assert.equal(read(noticeLine('subgift', 'Ann', single)), [
    ['twitch.subscription.gift', { user: chatter('Ann'), recipient: user('Bo'), tier: '2000', months: 3 }],
  ]);
  const id = '18446744073709551001';
  const shared = { 'sub-plan': 1000, 'community-gift-id': id };
  assert.equal(read(noticeLine('submysterygift', 'AnAnonymousGifter', { ...shared, 'mass-gift-count': 2 })), [
    ['twitch.subscription.community_gift', { user: null, tier: '1000', total: 2, community_gift_id: id }],
  ]);
  const child = dataOf(noticeLine('subgift', 'AnAnonymousGifter', { ...shared, ...recipient }));
  assert.equal([child.user, child.community_gift_id], [null, id]);
});

test("another room's traffic raises nothing", () => {
  const foreign = { 'source-room-id': 2 };
  assert.equal(read(chatLine('Ann', 'Cheer5', { ...foreign, bits: 5 })), []);
  assert.equal(read(raidLine('Ann', 7, foreign)), []);
  assert.equal(read(noticeLine('sharedchatnotice', 'Ann', {}, { tags: foreign })), []);
  assert.is(read(raidLine('Ann', 7, { 'source-room-id': 1 })).length, 1);
});

test("the bot's own lines raise nothing", () => {
  const reader = new WireReader();
  reader.read(':tmi.twitch.tv 001 helperbot :Welcome');
  assert.equal(read(chatLine('HelperBot', '!dice'), reader), []);
  assert.is(read(chatLine('Ann', '!dice'), reader).length, 1);
});

test('follows and redemptions come once for each message id', () => {
  const reader = new WireReader();
  const follow = notification('a', 'channel.follow');
  assert.equal(read(follow, reader), [['twitch.follow', { user: user('Ann') }]]);
  assert.equal(read(follow, reader), []);
  const redeemed = { user_input: 'now', reward: { title: 'Stretch', cost: 50 } };
  assert.equal(read(notification('b', 'channel.channel_points_custom_reward_redemption.add', redeemed), reader), [
    ['twitch.channel_points', { user: user('Ann'), reward: 'Stretch', cost: 50, input: 'now' }],
  ]);
});

test('a deletion names its message, and its user if the message was seen', () => {
  const reader = new WireReader();
  reader.read(chatLine('Ann', 'rude', { id: 'm1', badges: 'vip/1' }));
  assert.equal(read(deletionLine('Ann', 'm1'), reader), [
    ['twitch.chat.message_deleted', { message_id: 'm1', user: user('Ann') }],
  ]);
  assert.equal(dataOf(deletionLine('Ann', 'm0')), { message_id: 'm0' });
  assert.throws(() => read(deletionLine('Ann', '')), /does not name its message/);
});

test('a timeout is a ban with seconds', () => {
  const banned = { id: 'id-Ann', username: 'ann' };
  assert.equal(read(banLine('Ann')), [['twitch.chat.user_banned', { user: banned }]]);
  assert.equal(dataOf(banLine('Ann', 600)), { user: banned, seconds: 600 });
  assert.throws(() => read(banLine('Ann', 'long')), /number of seconds/);
});

test('harmless lines give nothing', () => {
  const lines = [
    'PING :tmi.twitch.tv',
    ':tmi.twitch.tv RECONNECT',
    ':tmi.twitch.tv NOTICE * :Login authentication failed',
    noticeLine('viewermilestone', 'Ann', { category: 'something-new', value: 3 }),
    noticeLine('bitsbadgetier', 'Ann', { threshold: 100 }),
    '{"metadata":{"message_id":"k","message_type":"session_keepalive"},"payload":{}}',
    notification('c', 'channel.raid'),
  ];
  for (const line of lines) assert.equal(read(line), [], line);
});

test('a bad line says what is wrong, and the next still reads', () => {
  const reader = new WireReader();
  assert.throws(() => reader.read('hello there'), /not an event in JSON/);
  assert.throws(() => reader.read(':ann!ann@ann PRIVMSG #home'), /text is missing/);
  assert.throws(() => reader.read(raidLine('Ann', 'many')), /number of viewers/);
  assert.throws(() => reader.read(noticeLine('subgift', 'Ann', {})), /does not name its user/);
  assert.throws(() => reader.read('{"metadata":'), /not valid JSON/);
  assert.throws(() => reader.read(notification('d', 'channel.follow', { user_id: 4 })), /payload\.event\.user_id/);
  assert.is(reader.read(notification('d', 'channel.follow')).length, 1);
});

test('a line with a piece cut out gives valid events or a message of ours', () => {
  const reader = new WireReader();
  const lines = [chatLine('Ann', 'hi', { bits: 5 }), raidLine('Ann', 7), noticeLine('subgift', 'Ann', recipient)];
  const cut = fc.property(fc.constantFrom(...lines), fc.nat(250), fc.nat(60), (line, start, length) => {
    let events = [];
    try {
      events = reader.read(line.slice(0, start) + line.slice(start + length));
    } catch (thrown) {
      assert.match(thrown.message, /^This /);
    }
    for (const { type, data } of events) validateEvent({ type, data });
  });
  fc.assert(cut, { seed: 1, numRuns: 1000 });
});

test.run();
