import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { openStore } from '../../../../../src/host/core/store/store.js';
import { RETRY_REFUSED_MS } from '../../../../../src/host/features/twitch/eventsub/eventsub-feed.js';
import { WELCOME_MS } from '../../../../../src/host/features/twitch/eventsub/eventsub-session.js';
import { LOOK_AT_FILE_MS } from '../../../../../src/host/features/twitch/login/login.js';
import { FOLLOW, KNOWN_TOPICS, REDEMPTION } from '../../../../support/fake-twitch/eventsub.js';
import { cleanUpAfterEach } from '../../../../support/live-tas.js';
import { tempFolder } from '../../../../support/temp-folder.js';
import { connect, connectFully } from '../../../../support/twitch-rig.js';

const test = suite('EventSub');
const defer = cleanUpAfterEach(test);

const BOTH = ['Follows', 'Channel points'];
const ALL = [...BOTH, 'Other events'];

/** What has been raised by the time a redemption sent now arrives. */
async function heard({ twitch, events, waitFor }) {
  twitch.eventSub.redeem('Zed', 'last');
  await waitFor(() => events.at(-1)?.data.reward === 'last');
  return events.slice(0, -1).map(({ data }) => data.reward ?? data.user.username);
}

async function recover(rig) {
  await rig.waitFor(() => rig.is('down', ...BOTH));
  await rig.runUntil(() => rig.is('ok', ...ALL) && rig.twitch.eventSub.sockets.size === 1);
}

test('it takes every topic, and none that chat brings too', async () => {
  const rig = await connectFully(defer);
  assert.equal(rig.twitch.eventSub.topics, [...KNOWN_TOPICS.keys()].sort());
  rig.twitch.eventSub.redeem('Ann', 'Stretch', { id: 'r1' });
  await heard(rig);
  const user = { id: 'id-Ann', username: 'ann', display_name: 'Ann' };
  assert.equal(rig.events[0].data, { user, reward: 'Stretch', cost: 50, redemption_id: 'r1' });
});

test('a repeat is dropped, also after a new socket', async () => {
  const rig = await connectFully(defer);
  const { eventSub } = rig.twitch;
  for (const message_id of ['a', 'a']) eventSub.redeem('Ann', 'Stretch', { id: 'r1' }, { message_id });
  await rig.waitFor(() => rig.events.length > 0);
  rig.twitch.dropConnections();
  await recover(rig);
  for (const id of ['r1', 'r2']) eventSub.redeem('Ann', 'Stretch', { id });
  assert.equal([await heard(rig), eventSub.socketsSoFar], [['Stretch', 'Stretch'], 2]);
});

test('a user follows once, across restarts too, and a stale follow is ignored', async () => {
  const folder = tempFolder();
  for (const expected of [['ann'], []]) {
    const store = openStore(folder);
    const rig = await connectFully(defer, { store });
    for (const name of ['Ann', 'Ann']) rig.twitch.eventSub.follow(name);
    rig.twitch.eventSub.follow('Bo', { followed_at: '2020-01-01T00:00:00.123456789Z' });
    assert.equal(await heard(rig), expected);
    await rig.connection.close();
    store.close();
  }
});

test('a wrong clock on this computer loses nothing', async () => {
  const rig = await connectFully(defer);
  const time = '2020-01-01T00:00:00Z';
  rig.twitch.eventSub.follow('Ann', { followed_at: time }, { message_timestamp: time });
  assert.equal(await heard(rig), ['ann']);
});

test('a notification that overtakes its subscription counts', async () => {
  const prepare = (twitch) => twitch.spoil('/subscriptions', { acts: true, until: new Promise(() => {}) });
  const { twitch, events, waitFor } = await connect(defer, { prepare });
  await waitFor(() => twitch.eventSub.topics.length === KNOWN_TOPICS.size);
  twitch.eventSub.follow('Ann');
  twitch.eventSub.redeem('Ann', 'Stretch');
  await waitFor(() => events.length === 2);
});

test('session_reconnect keeps the subscriptions, and all that comes meanwhile', async () => {
  const rig = await connectFully(defer);
  const { eventSub } = rig.twitch;
  let sent = 0;
  for (const sockets of [2, 3]) {
    eventSub.askToMove();
    await rig.waitFor(
      () => eventSub.follow(`u${sent++}`) && eventSub.socketsSoFar === sockets && eventSub.sockets.size === 1,
    );
  }
  assert.equal([(await heard(rig)).length, rig.twitch.count('/subscriptions')], [sent, KNOWN_TOPICS.size]);
  assert.not.match(rig.logged.join(), 'do not arrive');
});

test('a move that fails starts afresh', async () => {
  const rig = await connectFully(defer);
  rig.twitch.eventSub.askToMove('nowhere');
  await recover(rig);
  assert.equal(await heard(rig), []);
});

test('a drop in the middle of a move, asked for twice, leaves no stray socket', async () => {
  const rig = await connectFully(defer);
  const { twitch } = rig;
  const before = twitch.handshakes;
  let release;
  twitch.handshakesWaitFor = new Promise((resolve) => (release = resolve));
  twitch.eventSub.askToMove();
  twitch.eventSub.askToMove();
  await rig.waitFor(() => twitch.handshakes > before);
  twitch.dropConnections();
  await rig.waitFor(() => rig.is('down', ...BOTH));
  release();
  await recover(rig);
  assert.equal(await heard(rig), []);
});

test('a socket that falls silent, or never welcomes, is replaced', async () => {
  const prepare = ({ eventSub }) => Object.assign(eventSub, { keepaliveSeconds: 0.05, sendsKeepalives: false });
  const rig = await connect(defer, { prepare });
  const { eventSub } = rig.twitch;
  await rig.waitFor(() => rig.is('down', ...BOTH));
  Object.assign(eventSub, { keepaliveSeconds: 10, sendsWelcome: false });
  rig.pass(250);
  await rig.waitFor(() => eventSub.socketsSoFar === 2);
  eventSub.sendsWelcome = true;
  rig.pass(WELCOME_MS);
  await recover(rig);
});

test('a frame that makes no sense is skipped', async () => {
  const rig = await connectFully(defer);
  for (const text of ['<html>', 'null', '{"metadata":{}}']) rig.twitch.eventSub.sendRaw(text);
  rig.twitch.eventSub.follow('Ann', { user_id: 7 });
  assert.equal([await heard(rig), rig.twitch.eventSub.socketsSoFar], [[], 1]);
  assert.match(rig.logged.join(), /not an EventSub frame.*`payload.event.user_id`/);
});

for (const fault of [{ status: 429 }, { status: 503 }, { status: 503, acts: true }]) {
  test(`a subscription that meets ${JSON.stringify(fault)} is made on the same socket`, async () => {
    const rig = await connect(defer, { prepare: (twitch) => twitch.spoil('/subscriptions', fault) });
    await rig.logs('do not arrive');
    await rig.runUntil(() => rig.is('ok', ...ALL));
    assert.equal([rig.twitch.eventSub.topics.length, rig.twitch.eventSub.socketsSoFar], [KNOWN_TOPICS.size, 1]);
  });
}

test('a revoked topic shows as down alone, and a new login brings it back', async () => {
  const rig = await connectFully(defer);
  rig.twitch.eventSub.revoke(FOLLOW);
  await rig.logs('Follows do not arrive: Twitch has withdrawn them (authorization_revoked). Log in under Set up');
  assert.equal([await heard(rig), rig.is('ok', 'Channel points')], [[], true]);
  rig.twitch.auth.logIn(rig.dataFolder, 'broadcaster', 'home');
  rig.pass(LOOK_AT_FILE_MS);
  await rig.waitFor(() => rig.is('ok', ...ALL));
  assert.equal([rig.twitch.eventSub.socketsSoFar, rig.twitch.chat.joins.length], [1, 1]);
});

test('a revocation that overtakes the answer to its subscription holds', async () => {
  let release;
  const until = new Promise((resolve) => (release = resolve));
  const prepare = (twitch) => KNOWN_TOPICS.forEach(() => twitch.spoil('/subscriptions', { acts: true, until }));
  const rig = await connect(defer, { prepare });
  const { eventSub } = rig.twitch;
  await rig.waitFor(() => eventSub.topics.length === KNOWN_TOPICS.size);
  eventSub.revoke(FOLLOW);
  await rig.logs('withdrawn');
  release();
  await rig.runUntil(() => eventSub.topics.length === KNOWN_TOPICS.size && rig.is('ok', ...ALL), RETRY_REFUSED_MS / 5);
});

test('a revoked login is noticed at once', async () => {
  const { twitch, is, waitFor } = await connectFully(defer);
  twitch.auth.revoke('home');
  twitch.eventSub.revoke(REDEMPTION);
  await waitFor(() => is('down', 'Login', ...BOTH) && is('limited', 'Chat') && twitch.eventSub.sockets.size === 0);
});

test('a bot account alone gets follows once it is a moderator', async () => {
  const rig = await connect(defer, { logins: { bot: 'helperbot' } });
  await rig.logs('Make helperbot a moderator of home');
  await rig.logs('Listening for stream changes. Built-in rewards, Power-ups, ad breaks, polls, predictions and hype');
  assert.match(rig.board.get('Channel points').detail, 'need the login of home');
  rig.twitch.moderators.add('helperbot');
  rig.pass(RETRY_REFUSED_MS);
  await rig.waitFor(() => rig.is('ok', 'Follows'));
});

test.run();
