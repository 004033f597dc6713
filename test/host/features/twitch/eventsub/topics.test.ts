import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { logChanges } from '../../../../../src/host/base/status-board.js';
import { validateEvent } from '../../../../../src/host/bot/bot.js';
import { LOOK_AT_FILE_MS } from '../../../../../src/host/features/twitch/login/login.js';
import { abilitiesOf, isExtra } from '../../../../../src/host/features/twitch/login/scopes.js';
import { EventLineReader } from '../../../../../src/host/tools/events/event-lines.js';
import { chatLine, noticeLine } from '../../../../support/fake-twitch-lines.js';
import { KNOWN_TOPICS } from '../../../../support/fake-twitch/eventsub.js';
import { cleanUpAfterEach } from '../../../../support/live-tas.js';
import { ALL_FEEDS, connect, connectFully } from '../../../../support/twitch-rig.js';
import { BITS, bitsUsed, CHAT_LINES, notificationLine, NOTIFICATIONS } from '../../../../support/twitch-samples.js';

const test = suite('every event of Twitch');
const defer = cleanUpAfterEach(test);

const plain = (events) => events.map(({ type, data }) => [type, data]);
const raisedBy = (samples) => samples.filter(({ length }) => length > 2).map((sample) => sample.slice(-2));
const EXPECTED = [...raisedBy(NOTIFICATIONS), ...raisedBy(CHAT_LINES)];

async function sendAll({ twitch, events, waitFor }) {
  for (const [type, payload] of NOTIFICATIONS) twitch.eventSub.notify(type, payload);
  await waitFor(() => events.at(-1)?.type === 'twitch.stream.offline');
  twitch.chat.send(...CHAT_LINES.map(([line]) => line));
  await waitFor(() => events.at(-1).type === 'twitch.chat.cleared');
  return plain(events);
}

/** With each warning that the board's changes have given. */
async function connectWatched(prepare) {
  const warnings = [];
  const rig = await connect(defer, { prepare });
  logChanges(rig.board, (level, text) => level === 'warning' && warnings.push(text));
  await rig.waitFor(() => rig.is('ok', 'Chat', 'Follows', 'Other events') && !rig.is('starting', 'Channel points'));
  return { ...rig, warnings };
}

test('each arrives live, once, and fits its declaration', async () => {
  const rig = await connectFully(defer);
  assert.equal(await sendAll(rig), EXPECTED);
  for (const { type, data } of rig.events) assert.equal(validateEvent({ type, data }).data, data);
  const names = 'built-in rewards, Power-ups, stream changes, ad breaks, polls, predictions and hype trains';
  assert.is(rig.board.get('Other events').detail, `Listening for ${names}.`);
});

test('each is read from a recording', async () => {
  const reader = new EventLineReader();
  const lines = [
    ...NOTIFICATIONS.map(([type, event]) => notificationLine(type, event)),
    ...CHAT_LINES.map(([line]) => line),
  ];
  const events = [];
  for (const line of lines) events.push(...(await reader.read(line)));
  assert.equal(plain(events), EXPECTED);
});

test('an outage is one warning for all the other events, and each arrives after it', async () => {
  const rig = await connectWatched(undefined);
  rig.twitch.isDown = true;
  rig.twitch.dropConnections();
  await rig.runUntil(() => rig.twitch.refusals > 3);
  rig.twitch.isDown = false;
  await rig.runUntil(() => rig.is('ok', ...ALL_FEEDS));
  assert.match(rig.warnings.join('\n'), /^Other events do not arrive: Twitch/m);
  assert.not.match(rig.warnings.join('\n'), /polls/i);
  assert.equal(await sendAll(rig), EXPECTED);
});

test('a login of the first release gets what it can with no warning, and a new one the rest', async () => {
  const without = abilitiesOf('broadcaster').filter(isExtra);
  const rig = await connectWatched((twitch, folder) => twitch.auth.logIn(folder, 'broadcaster', 'home', { without }));
  assert.is(
    rig.board.get('Other events').detail,
    'Listening for built-in rewards and stream changes. ' +
      'Power-ups, ad breaks, polls, predictions and hype trains need a new login.',
  );
  const isHeld = ([type]) => !/power_up|ad_break|poll|prediction|hype_train/.test(type);
  assert.equal(await sendAll(rig), EXPECTED.filter(isHeld));
  assert.is(rig.twitch.count('/subscriptions'), 6);

  rig.twitch.auth.logIn(rig.dataFolder, 'broadcaster', 'home');
  rig.pass(LOOK_AT_FILE_MS);
  await rig.waitFor(() => rig.twitch.eventSub.topics.length === KNOWN_TOPICS.size && rig.is('ok', ...ALL_FEEDS));
  assert.equal(rig.warnings, []);
});

test('a channel that is no affiliate does not look broken, and is not asked about again', async () => {
  const forbidden = new Set([...KNOWN_TOPICS.keys()].filter((type) => !/follow|stream|update/.test(type)));
  const rig = await connectWatched(({ eventSub }) => Object.assign(eventSub, { forbidden }));
  assert.equal(rig.warnings, []);
  assert.match(rig.board.get('Other events').detail, /^Listening for stream changes\. .* only for affiliates/);
  rig.twitch.dropConnections();
  await rig.waitFor(() => rig.is('down', 'Other events'));
  assert.ok(rig.is('off', 'Channel points'));
  await rig.runUntil(() => rig.is('ok', 'Follows', 'Other events'));
  assert.is(rig.twitch.count('/subscriptions'), KNOWN_TOPICS.size + 4);
});

test('one lost topic is named, and the rest go on', async () => {
  const rig = await connectFully(defer);
  rig.twitch.eventSub.revoke('channel.poll.end', 'version_removed');
  await rig.logs('Polls do not arrive: Twitch has withdrawn them (version_removed). Update TAScript.');
  assert.ok(rig.is('limited', 'Other events') && rig.is('ok', 'Follows', 'Channel points'));
});

test('a cheer counts once, whichever way comes first', async () => {
  const lines = [chatLine('Ann', 'Cheer100', { bits: 100 }), notificationLine(BITS, bitsUsed('cheer', 100))];
  for (const order of [lines, lines.toReversed()]) {
    const reader = new EventLineReader();
    const events = [...(await reader.read(order[0])), ...(await reader.read(order[1])), ...reader.rest()];
    assert.equal(
      events.flatMap(({ data }) => data.bits ?? []),
      [100],
    );
  }
});

test("the bot's own announcement raises nothing, though the streamer's does", async () => {
  const { twitch, connection, events, waitFor } = await connectFully(defer);
  connection.send({ effect: 'announcement', text: 'Back  soon', color: 'primary' });
  await waitFor(() => twitch.helix.done.length === 1);
  const announce = (id, text) => noticeLine('announcement', 'home', {}, { text, tags: { id } });
  twitch.chat.send(announce('other', 'Hello'), announce('echo', 'Back soon'), announce('again', 'Back soon'));
  await waitFor(() => events.at(-1)?.data.message_id === 'again');
  assert.equal(
    events.map(({ data }) => data.message_id),
    ['other', 'again'],
  );
});

test.run();
