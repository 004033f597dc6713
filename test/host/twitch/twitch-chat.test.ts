import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { chatAddress } from '../../../src/host/twitch/addresses.js';
import { signInWithToken } from '../../../src/host/twitch/sign-in.js';
import { TwitchChat } from '../../../src/host/twitch/twitch-chat.js';
import { VirtualClock } from '../../../src/host/virtual-clock.js';
import { BOT_TOKEN, FakeTwitch } from '../../support/fake-twitch.js';
import { chatLine, raidLine } from '../../support/fake-twitch-lines.js';
import { cleanUpAfterEach, until } from '../../support/live-tas.js';

const test = suite('Twitch chat');
const defer = cleanUpAfterEach(test);

/** The variable is never taken back, so that a straggling request cannot reach the real Twitch. */
async function join(token, prepare = (_twitch) => {}) {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  Object.assign(process.env, twitch.environment);
  twitch.accounts.set('owner', { login: 'home', scopes: ['chat:read', 'chat:edit'] });
  prepare(twitch);
  const [events, logged, clock] = [[], [], new VirtualClock(0)];
  const chat = new TwitchChat({
    channel: 'home',
    signIn: token && signInWithToken(token),
    clock,
    log: (_level, text) => logged.push(text),
    raise: (event) => events.push(event),
  });
  defer(() => chat.close());
  await chat.connect();
  const logs = (text, times = 1) =>
    until(
      () => logged.filter((line) => line.includes(text)).length >= times,
      () => `${text} in ${logged}`,
    );
  return { twitch, chat, events, logged, logs, clock };
}

test('without a token it reads, and says nothing', async () => {
  const { twitch, chat, events, logs } = await join(undefined);
  await logs('Reading the chat of home');
  assert.match(twitch.joins[0], /^justinfan/);
  assert.is(chat.say('hello'), false);
  twitch.send(raidLine('Ann', 'many'), raidLine('Ann', 3));
  await until(() => events.length > 0);
  await logs('A line from Twitch was skipped');
  assert.equal([events.map(({ data }) => data.viewers), twitch.validations], [[3], 0]);
});

test('with a token it talks, ignores its own account, and reports a refusal', async () => {
  const { twitch, chat, events, logs } = await join(` "oauth:${BOT_TOKEN}" `);
  assert.is(chat.say('/ban ann'), true);
  await until(() => twitch.said.length > 0);
  assert.equal([twitch.joins, twitch.said], [['helperbot'], ['\u2215ban ann']]);
  twitch.send(chatLine('HelperBot', '!dice'), chatLine('Ann', 'hi'));
  twitch.send('@msg-id=msg_slowmode :tmi.twitch.tv NOTICE #home :Wait.');
  await logs('chat is in slow mode');
  assert.equal(
    events.map(({ data }) => data.message),
    ['hi'],
  );
});

test("on the broadcaster's account, only the bot's own words are ignored", async () => {
  const { twitch, chat, events } = await join('owner');
  chat.say('!echo');
  await until(() => twitch.said.length > 0);
  twitch.send(chatLine('Home', '!echo'), chatLine('Home', '!dice'));
  await until(() => events.length > 0);
  assert.equal(
    events.map(({ data }) => data.message),
    ['!dice'],
  );
});

for (const [name, token, prepare, complaint] of [
  ['a dead token', 'deadtoken', undefined, 'has expired or is wrong'],
  ['a mangled token', 'dead tøken', undefined, 'characters that no token has'],
  ['a missing scope', BOT_TOKEN, (twitch) => twitch.accounts.get(BOT_TOKEN).scopes.pop(), 'permission chat:edit'],
  ['a refused login', BOT_TOKEN, (twitch) => (twitch.refusesLogins = true), 'refused the token'],
]) {
  test(`${name} is named, never shown, and the bot still reads`, async () => {
    const { twitch, chat, logged, logs } = await join(token, prepare);
    await logs('Reading the chat');
    assert.match(logged[0], complaint);
    assert.not.match(logged.join(), token);
    assert.equal([logged.length, twitch.joins.length, chat.say('hello')], [2, 1, false]);
  });
}

test('an outage at the start is said once, and keeps the token', async () => {
  const { twitch, logged, clock } = await join(BOT_TOKEN, (fake) => (fake.isDown = true));
  await until(() => (clock.finish(), twitch.refusals >= 3));
  twitch.isDown = false;
  await until(() => (clock.finish(), logged.length > 1));
  assert.equal(logged, [
    'Twitch cannot be reached. The bot keeps running, and keeps trying.',
    'Joined the chat of home as helperbot.',
  ]);
});

test('after a dropped connection it rejoins, and sends what it held', async () => {
  const { twitch, chat, events, logs } = await join('owner');
  await logs('Joined');
  twitch.isDown = true;
  twitch.dropConnections();
  await logs('cannot be reached');
  chat.say('held');
  twitch.isDown = false;
  await until(() => twitch.said.length > 0);
  twitch.send(raidLine('Ann', 3), chatLine('Bo', 'last'));
  await until(() => events.at(-1)?.data.message === 'last');
  assert.equal([twitch.said, twitch.joins.length, events.length], [['held'], 2, 2]);
});

test('a refused join is explained, and tried again', async () => {
  const { twitch, logged, logs, clock } = await join(undefined, (fake) => (fake.joinRefusal = 'msg_channel_suspended'));
  await logs('suspended or does not exist');
  twitch.joinRefusal = undefined;
  clock.finish();
  await logs('Reading the chat');
  assert.is(logged.length, 2);
});

test('the stand-in for Twitch can only be a port', () => {
  const before = process.env.TWURPLE_MOCK_API_PORT;
  defer(() => (process.env.TWURPLE_MOCK_API_PORT = before ?? ''));
  for (const value of ['80@example.invalid', '80/x', '99999']) {
    process.env.TWURPLE_MOCK_API_PORT = value;
    assert.throws(chatAddress, /port on this computer/);
  }
});

test.run();
