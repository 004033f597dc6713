import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { chatAddress, oauthAddress } from '../../../../../src/host/features/twitch/login/addresses.js';
import { banLine, chatLine, clearLine, deletionLine, raidLine } from '../../../../support/fake-twitch-lines.js';
import { cleanUpAfterEach } from '../../../../support/live-tas.js';
import { ALL_FEEDS, connect, connectFully } from '../../../../support/twitch-rig.js';

const test = suite('Twitch chat');
const defer = cleanUpAfterEach(test);

const WITH_BOT = { logins: { broadcaster: 'home', bot: 'helperbot' } };

/** What has been raised by the time a line sent now arrives. */
async function heard({ twitch, events, waitFor }) {
  twitch.chat.send(chatLine('Zed', 'last'));
  await waitFor(() => events.at(-1)?.data.message === 'last');
  return events.slice(0, -1).map(({ type, data }) => data.message ?? type);
}

test('without a login it reads, and sends nothing', async () => {
  const rig = await connect(defer, { logins: {} });
  await rig.logs('Reading the chat of home');
  assert.match(rig.twitch.chat.joins[0], /^justinfan/);
  assert.is(rig.say('hello'), false);
  rig.twitch.chat.send(raidLine('Ann', 'many'), ':ann!a@a PRIVMSG #no/name :hi', raidLine('Ann', 3));
  assert.equal([await heard(rig), rig.twitch.requests], [['twitch.raid'], []]);
  assert.match(rig.logged.join(), 'A line from Twitch was skipped');
});

test('the bot account talks and replies, never in commands, and is not heard', async () => {
  const rig = await connectFully(defer, WITH_BOT);
  const { chat } = rig.twitch;
  rig.connection.send({ effect: 'chat', text: '/ban ann', message_id: 'm7' });
  await rig.waitFor(() => chat.said.length > 0);
  assert.equal([chat.joins, [...chat.replies]], [['helperbot'], [['\u2215ban ann', 'm7']]]);
  chat.send(chatLine('HelperBot', '!dice'), chatLine('Ann', 'hi'));
  assert.equal(await heard(rig), ['hi']);
});

test('a /me goes out as one', async () => {
  const { twitch, connection, waitFor } = await connectFully(defer);
  connection.send({ effect: 'chat', text: 'waves', is_action: true });
  await waitFor(() => twitch.chat.said.length > 0);
  assert.equal(twitch.chat.said, ['\x01ACTION waves\x01']);
});

test('a refused reply goes once as plain chat, unless AutoMod is holding it', async () => {
  const rig = await connectFully(defer);
  const { chat } = rig.twitch;
  const refusals = { gone: 'invalid_parent', held: 'msg_rejected' };
  chat.messageRefusal = (text, parent) => (text === 'to never' ? 'msg_r9k' : refusals[parent]);
  for (const id of ['first', 'never', 'held', 'gone', 'last']) {
    rig.connection.send({ effect: 'chat', text: `to ${id}`, message_id: id });
  }
  await rig.waitFor(() => chat.said.length === 3);
  assert.equal(
    [chat.said, [...chat.replies.values()]],
    [
      ['to first', 'to last', 'to gone'],
      ['first', 'last'],
    ],
  );
  for (const cause of ['AutoMod is holding it', 'only unique messages']) await rig.logs(cause);
});

test('a reply to a message that is known to be gone is plain from the start', async () => {
  const rig = await connectFully(defer);
  const { chat } = rig.twitch;
  chat.send(chatLine('Ann', 'a', { id: 'm1' }), chatLine('Bo', 'b', { id: 'm2' }), deletionLine('Ann', 'm1'));
  chat.send(banLine('Bo', 1), chatLine('Bo', 'sorry', { id: 'm3' }));
  await heard(rig);
  for (const id of ['m1', 'm2', 'm3']) rig.connection.send({ effect: 'chat', text: id, message_id: id });
  await rig.waitFor(() => chat.said.length === 3);
  assert.equal([...chat.replies.keys()], ['m3']);
  chat.send(clearLine());
  await rig.waitFor(() => rig.events.at(-1).type === 'twitch.chat.cleared');
  rig.connection.send({ effect: 'chat', text: 'too late', message_id: 'm3' });
  await rig.waitFor(() => chat.said.length === 4);
  assert.not(chat.replies.has('too late'));
});

test("the streamer's account stands in for a dead bot login, until that works again", async () => {
  const rig = await connectFully(defer, WITH_BOT);
  const { chat, auth, helix } = rig.twitch;
  auth.revoke('helperbot');
  await rig.runUntil(() => rig.is('down', 'Bot login'), 600_000);
  await rig.runUntil(() => rig.board.get('Chat').detail.includes('as home. The bot talks as you until'));
  assert.match(rig.board.get('Chat').remedy, 'tas login --bot');
  await rig.runUntil(() => chat.clients.size === 1, 500);
  rig.say('!echo');
  rig.connection.send({ effect: 'whisper', to: 'bo', text: 'psst' });
  await rig.waitFor(() => chat.said.length > 0 && helix.done.length > 0);
  chat.send(chatLine('Home', '!echo'), chatLine('HelperBot', '!late'), chatLine('Home', '!dice'));
  assert.equal([await heard(rig), helix.done[0][1].from_user_id], [['!dice'], '1']);
  auth.logIn(rig.dataFolder, 'bot', 'helperbot');
  await rig.runUntil(() => rig.board.get('Chat').detail === 'Joined the chat of home as helperbot.');
});

test('each kind of refusal is told once, also those that twurple keeps to itself', async () => {
  const rig = await connectFully(defer);
  const reasons = ['msg_slowmode', 'msg_slowmode', 'unrecognized_cmd', 'msg_rejected', 'msg_new_rule', 'slow_on'];
  rig.twitch.chat.send(...reasons.map((reason) => `@msg-id=${reason} :tmi.twitch.tv NOTICE #home :No.`));
  await heard(rig);
  const causes = rig.logged.flatMap((line) => /refused a chat message: ([^.]+)/.exec(line)?.[1] ?? []);
  assert.equal(causes, ['chat is in slow mode', 'it was taken for a command', 'AutoMod is holding it', 'msg_new_rule']);
});

test("on the broadcaster's account, only the bot's own words are ignored", async () => {
  const rig = await connectFully(defer);
  rig.say('!echo  me');
  rig.twitch.chat.send(chatLine('Home', '!echo me'), chatLine('Home', '!dice'));
  assert.equal(await heard(rig), ['!dice']);
});

test('the bot learns that it is a moderator, and then stops pausing', async () => {
  const { twitch, say, pass, waitFor } = await connectFully(defer, WITH_BOT);
  for (const text of ['a', 'b', 'c', 'd']) say(text);
  await waitFor(() => twitch.chat.said.length > 0);
  assert.equal(twitch.chat.said, ['a']);
  twitch.moderators.add('helperbot');
  pass(1_200);
  await waitFor(() => twitch.chat.said.length === 4);
});

test('an outage at the start is said once', async () => {
  const rig = await connect(defer, { prepare: (twitch) => (twitch.isDown = true) });
  await rig.runUntil(() => rig.twitch.refusals >= 15, 1_000);
  rig.twitch.isDown = false;
  await rig.runUntil(() => rig.is('ok', 'Login', ...ALL_FEEDS), 200);
  assert.equal(
    rig.logged.filter((line) => /chat/i.test(line)),
    ['Chat is offline: Twitch cannot be reached. The bot keeps trying.', 'Joined the chat of home as home.'],
  );
  assert.is(rig.logged.length, 10);
});

test('after a drop it rejoins with a renewed token, and sends what it held', async () => {
  const rig = await connectFully(defer);
  const { twitch } = rig;
  twitch.auth.expireTokens();
  twitch.dropConnections();
  await rig.waitFor(() => rig.is('down', 'Chat'));
  rig.say('held');
  await rig.runUntil(() => twitch.chat.said.length > 0);
  twitch.chat.send(raidLine('Ann', 3));
  assert.equal([await heard(rig), twitch.chat.said], [['twitch.raid'], ['held']]);
  assert.equal([twitch.chat.clients.size, twitch.count('/token')], [1, 1]);
});

test('RECONNECT moves to a new connection with no gap, and nothing twice', async () => {
  const rig = await connectFully(defer);
  const { chat } = rig.twitch;
  chat.askToMove();
  chat.send(chatLine('Ann', 'before', { id: 'm1' }));
  await rig.waitFor(() => chat.joins.length === 2);
  rig.say('!mine');
  await rig.waitFor(() => chat.said.length > 0);
  chat.send(raidLine('Bo', 3), deletionLine('Ann', 'm1'), banLine('Ann', 5));
  const moderation = ['twitch.chat.message_deleted', 'twitch.chat.user_banned'];
  assert.equal(await heard(rig), ['before', 'twitch.raid', ...moderation]);
  await rig.runUntil(() => chat.clients.size === 1, 500);
  assert.equal([rig.events.length, rig.events[2].data.user.id], [5, 'id-Ann']);
  assert.not.match(rig.logged.join(), 'offline');
});

for (const [name, complaint, spoil] of [
  ['a refused login', 'does not let helperbot into chat', (chat, is) => (chat.refusesLogins = is)],
  ['a ban', 'Unban helperbot', (chat, is) => (chat.joinRefusal = (nick) => is && nick === 'helperbot' && 'msg_banned')],
]) {
  test(`after ${name} the bot reads on, and talks again once it may`, async () => {
    const rig = await connect(defer, { ...WITH_BOT, prepare: ({ chat }) => spoil(chat, true) });
    await rig.logs(complaint);
    assert.equal(await heard(rig), []);
    rig.say('held');
    spoil(rig.twitch.chat, false);
    await rig.runUntil(() => rig.twitch.chat.said.length > 0);
    assert.equal([rig.is('ok', 'Chat'), rig.twitch.chat.said, rig.events.length], [true, ['held'], 1]);
  });
}

test('a refused join is explained, and tried again', async () => {
  const prepare = ({ chat }) => (chat.joinRefusal = () => 'msg_channel_suspended');
  const rig = await connect(defer, { logins: {}, prepare });
  await rig.logs('suspended or does not exist');
  rig.twitch.chat.joinRefusal = () => undefined;
  await rig.runUntil(() => rig.is('limited', 'Chat'));
  assert.is(rig.logged.length, 2);
});

test('closing leaves no socket, and opens none later', async () => {
  const { twitch, connection, waitFor, clock } = await connectFully(defer);
  await connection.close();
  assert.ok(clock.finish());
  await waitFor(() => twitch.chat.clients.size + twitch.eventSub.sockets.size === 0);
  assert.equal([twitch.chat.joins.length, twitch.eventSub.socketsSoFar], [1, 1]);
});

test('the stand-in for Twitch can only be a port', () => {
  const before = process.env.TWURPLE_MOCK_API_PORT;
  defer(() => (process.env.TWURPLE_MOCK_API_PORT = before ?? ''));
  for (const value of ['80@example.invalid', '80/x', '99999', '0']) {
    process.env.TWURPLE_MOCK_API_PORT = value;
    assert.throws(chatAddress, /port on this computer/);
    assert.throws(() => oauthAddress('token'), /port on this computer/);
  }
});

test.run();
