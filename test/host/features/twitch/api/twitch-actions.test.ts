import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { PACES } from '../../../../../src/host/features/twitch/api/twitch-actions.js';
import { chatLine } from '../../../../support/fake-twitch-lines.js';
import { cleanUpAfterEach } from '../../../../support/live-tas.js';
import { connect, connectFully, failConnections } from '../../../../support/twitch-rig.js';

const test = suite('Twitch actions');
const defer = cleanUpAfterEach(test);

const AS_HOME = { broadcaster_id: '1', moderator_id: '1' };
const BAN = { effect: 'ban', user: 'ann', user_id: '7', reason: '' };

/** The routes of what has been done by the time an unban asked for now is. */
async function doneBy({ connection, twitch: { helix }, runUntil }) {
  connection.send({ effect: 'unban', user: 'zed', user_id: '0' });
  await runUntil(() => helix.done.at(-1)?.[1].user_id === '0', 500);
  return helix.done.slice(0, -1).map(([route]) => route);
}

test('each effect is one request', async () => {
  const { twitch, connection, waitFor } = await connectFully(defer);
  const shoutout = { from_broadcaster_id: '1', to_broadcaster_id: 'id-bo', moderator_id: '1' };
  const cases = [
    [
      { effect: 'whisper', to: 'Bo', text: 'psst' },
      'POST whispers',
      { from_user_id: '1', to_user_id: 'id-bo' },
      { message: 'psst' },
    ],
    [
      { effect: 'announcement', text: 'hi', color: 'blue' },
      'POST chat/announcements',
      AS_HOME,
      { message: 'hi', color: 'blue' },
    ],
    [{ effect: 'shoutout', user: 'bo' }, 'POST chat/shoutouts', shoutout],
    [BAN, 'POST moderation/bans', AS_HOME, { data: { user_id: '7', reason: '' } }],
    [
      { ...BAN, effect: 'timeout', seconds: 5 },
      'POST moderation/bans',
      AS_HOME,
      { data: { user_id: '7', duration: 5, reason: '' } },
    ],
    [{ effect: 'unban', user: 'bo' }, 'DELETE moderation/bans', { ...AS_HOME, user_id: 'id-bo' }],
    [{ effect: 'delete', user: 'bo', message_id: 'm1' }, 'DELETE moderation/chat', { ...AS_HOME, message_id: 'm1' }],
    [{ effect: 'clear' }, 'DELETE moderation/chat', AS_HOME],
  ];
  for (const [effect, route, query, body] of cases) {
    assert.ok(connection.send(effect));
    await waitFor(() => twitch.helix.done.length > 0);
    assert.equal(twitch.helix.done.splice(0), [[route, query, body]]);
  }
  assert.is(twitch.count('/users'), 1);
});

test('a deletion without an id never clears the chat', async () => {
  const rig = await connectFully(defer);
  for (const message_id of [null, '', ' '])
    assert.not(rig.connection.send({ effect: 'delete', user: 'a', message_id }));
  assert.equal(await doneBy(rig), []);
});

test('the bot account whispers, and moderates only as a moderator', async () => {
  const { twitch, connection, waitFor, events, say } = await connectFully(defer, {
    logins: { broadcaster: 'home', bot: 'helperbot' },
  });
  const act = async (effect) => connection.send(effect) && (await waitFor(() => twitch.helix.done.pop()))[1];
  assert.is((await act(BAN)).moderator_id, '1');
  twitch.moderators.add('helperbot');
  say('hello');
  await waitFor(() => twitch.chat.said.length > 0);
  twitch.chat.send(chatLine('hanako', 'hi', { 'display-name': '花子' }));
  await waitFor(() => events.length > 0);
  assert.is((await act(BAN)).moderator_id, 'id-helperbot');
  const whisper = { effect: 'whisper', to: '花子', text: 'hi' };
  assert.equal(await act(whisper), { from_user_id: 'id-helperbot', to_user_id: 'id-hanako' });
});

for (const fault of [{ status: 503 }, { hangsUp: true }]) {
  test(`a POST that ends in ${JSON.stringify(fault)} is never sent twice`, async () => {
    const rig = await connectFully(defer);
    rig.twitch.spoil('/bans', { ...fault, acts: true });
    rig.connection.send(BAN);
    assert.equal(await doneBy(rig), ['POST moderation/bans']);
    assert.match(rig.logged.at(-1), 'The ban of ann may have failed');
  });
}

test('a look-up is repeated after a 503, and an action after a 429', async () => {
  const rig = await connectFully(defer);
  const reset = Math.ceil(rig.clock.now() / 1000) + 5;
  rig.twitch.spoil('/users', { status: 503 });
  rig.twitch.spoil('/bans', { status: 429, headers: { 'ratelimit-remaining': 0, 'ratelimit-reset': reset } });
  rig.connection.send({ ...BAN, user_id: undefined });
  assert.equal(await doneBy(rig), ['POST moderation/bans']);
  assert.ok(rig.clock.now() >= reset * 1000);
});

for (const fault of [{ status: 409 }, { status: 429, headers: { 'ratelimit-remaining': 9 } }]) {
  test(`a ban, a timeout and an unban are sent again after ${fault.status}`, async () => {
    const rig = await connectFully(defer);
    for (const effect of ['ban', 'unban', 'timeout']) {
      rig.twitch.spoil('/bans', fault);
      rig.connection.send({ ...BAN, effect, seconds: 5 });
      await rig.runUntil(() => rig.twitch.helix.done.pop(), 500);
    }
    assert.is(rig.twitch.count('/bans'), 6);
    assert.not.match(rig.logged.join(), 'failed');
  });
}

/** With a ban on its way, whose connection has failed once. */
async function failingRig(details) {
  const rig = await connectFully(defer, { prepare: ({ helix }) => (helix.channel.isLive = true) });
  // With an answer still unread, its closed socket would look fit to carry the ban.
  await rig.waitFor(() => rig.events.length > 0);
  rig.twitch.close();
  await rig.waitFor(() => rig.is('down', 'Chat', 'Follows'));
  await rig.twitch.listen();
  const failures = failConnections(defer, details);
  rig.connection.send(BAN);
  await rig.waitFor(() => failures.count > 0);
  return { ...rig, failures };
}

for (const details of [
  { code: 'EHOSTUNREACH', syscall: 'connect' },
  { code: 'EACCES', syscall: 'connect' },
  { code: 'ETIMEDOUT' },
  { code: 'ECONNRESET', syscall: 'read' },
  { code: 'CERT_HAS_EXPIRED' },
]) {
  test(`a request that fails with ${details.code} while connecting is sent again`, async () => {
    const rig = await failingRig(details);
    rig.failures.end();
    assert.equal(await doneBy(rig), ['POST moderation/bans']);
  });
}

test('every part of the connection names a certificate that is at fault', async () => {
  const rig = await failingRig({ code: 'SELF_SIGNED_CERT_IN_CHAIN' });
  const cause = 'because its certificate is not trusted (SELF_SIGNED_CERT_IN_CHAIN). An antivirus program';
  await rig.runUntil(
    () => rig.logged.some((line) => line.startsWith('The ban of ann failed') && line.includes(cause)),
    5_000,
  );
  rig.pass(3_600_000);
  await rig.runUntil(() => ['Login', 'Chat', 'Follows'].every((name) => rig.board.get(name).detail.includes(cause)));
});

test('the shoutout for a raid gets past a full line, and goes next', async () => {
  const rig = await connectFully(defer);
  const shoutOut = (user_id, ...cause) => rig.connection.send({ effect: 'shoutout', user: 'bo', user_id }, ...cause);
  for (let count = 0; count < 10; count++) shoutOut('8', undefined, 'so.tas');
  assert.ok(shoutOut('9', { type: 'twitch.raid', data: {}, context: {} }, 'so.tas'));
  await rig.runUntil(() => rig.twitch.helix.done.length === 2, 5_000);
  assert.is(rig.twitch.helix.done[1][1].to_broadcaster_id, '9');
});

test('an action waits out an outage in which no connection can be made', async () => {
  const rig = await connectFully(defer);
  rig.twitch.close();
  await rig.runUntil(() => rig.clock.elapsed > 1_000, 500);
  rig.connection.send(BAN);
  await rig.runUntil(() => rig.clock.elapsed > 3_000, 500);
  await rig.twitch.listen();
  assert.equal(await doneBy(rig), ['POST moderation/bans']);
});

test('a refusal is told with its cause, and not repeated', async () => {
  const { twitch, connection, logs } = await connect(defer, { logins: { bot: 'helperbot' } });
  twitch.spoil('/shoutouts', { status: 429, headers: { 'ratelimit-remaining': 9 }, body: { message: 'Too soon.' } });
  connection.send({ effect: 'shoutout', user: 'bo' });
  connection.send({ effect: 'whisper', to: 'nobody', text: 'hi' });
  connection.send(BAN);
  await logs('The shoutout to bo failed: Twitch says "Too soon".');
  await logs('The whisper to nobody failed: Twitch has no user nobody.');
  await logs('The ban of ann failed: Twitch says "The user is not a moderator". Make helperbot a moderator of home.');
});

test('shoutouts wait their turn, are bounded, and hold up nothing else', async () => {
  const rig = await connectFully(defer);
  const { gapMs, mostWaiting } = PACES.shoutout;
  const taken = Array.from({ length: 10 }, () => rig.connection.send({ effect: 'shoutout', user: 'bo', user_id: '8' }));
  assert.is(taken.filter(Boolean).length, mostWaiting + 1);
  assert.is(rig.logged.filter((line) => line.includes('shoutouts were dropped')).length, 1);
  await rig.waitFor(() => rig.twitch.helix.done.length > 0);
  assert.equal(await doneBy(rig), ['POST chat/shoutouts']);
  rig.pass(gapMs - 10_000 - rig.clock.elapsed);
  await rig.runUntil(() => rig.twitch.count('/shoutouts') === 2, 1_000);
  assert.ok(rig.clock.elapsed >= 120_000);
});

test('without a login it says how to get one', async () => {
  const { connection, logged } = await connect(defer, { logins: {} });
  assert.not(connection.send(BAN));
  assert.match(logged[0], /no login that allows bans and timeouts.*tas login`/);
});

test.run();
