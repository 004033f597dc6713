import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import {
  originOf,
  Withdrawals,
  WITHDRAWING_EVENTS,
} from '../../../../../src/host/features/alerts/queue/withdrawals.js';
import { LINE_KEPT_MS, LINE_WAIT_MS } from '../../../../../src/host/features/twitch/arrivals/line-pairing.js';
import { EventLineReader } from '../../../../../src/host/tools/events/event-lines.js';
import { banLine, chatLine, clearLine, deletionLine, raidLine } from '../../../../support/fake-twitch-lines.js';
import { REDEMPTION } from '../../../../support/fake-twitch/eventsub.js';
import { cleanUpAfterEach } from '../../../../support/live-tas.js';
import { connectFully } from '../../../../support/twitch-rig.js';
import {
  BITS,
  bitsUsed,
  BUILT_IN,
  builtIn,
  notificationLine,
  redeemed,
  written,
} from '../../../../support/twitch-samples.js';

const test = suite('a reward and its chat line');
const defer = cleanUpAfterEach(test);

const line = (id, text = 'say this', name = 'Ann', reward = 'speak') =>
  chatLine(name, text, { id, 'custom-reward-id': reward });
const reward = (text = 'say this') => notificationLine(REDEMPTION, redeemed(text));

async function replay(...lines) {
  const reader = new EventLineReader();
  const events = [];
  for (const one of lines) events.push(...(await reader.read(one)));
  return [...events, ...reader.rest()];
}

const isReward = ({ type }) => /channel_points|built_in|power_up/.test(type);
const idsIn = (events) => events.filter(isReward).map(({ data }) => data.message_id);

/** Sends a follow behind it, to know when the reward has come. */
async function redeemLive({ twitch, events, waitFor }, follower) {
  twitch.eventSub.notify(REDEMPTION, redeemed('say this', { id: follower }));
  twitch.eventSub.follow(follower);
  await waitFor(() => events.some(({ data }) => data.user?.display_name === follower));
}

test('live, they are paired in either order', async () => {
  const rig = await connectFully(defer);
  rig.twitch.chat.send(line('m1'));
  await rig.waitFor(() => rig.events.length === 1);
  await redeemLive(rig, 'x1');
  await redeemLive(rig, 'x2');
  rig.twitch.chat.send(line('m2'));
  await rig.waitFor(() => idsIn(rig.events).length === 2);
  rig.pass(LINE_WAIT_MS);
  const ids = rig.events.filter(isReward).map(({ data }) => [data.redemption_id, data.reward_id, data.message_id]);
  assert.equal(ids, [
    ['x1', 'speak', 'm1'],
    ['x2', 'speak', 'm2'],
  ]);
});

test('live, a reward without its line comes after a short wait, or when the bot stops', async () => {
  const rig = await connectFully(defer);
  await redeemLive(rig, 'x1');
  assert.equal(idsIn(rig.events), []);
  rig.pass(LINE_WAIT_MS);
  assert.equal(idsIn(rig.events), [undefined]);
  await redeemLive(rig, 'x2');
  rig.connection.raiseHeld();
  assert.equal(idsIn(rig.events), [undefined, undefined]);
});

test('each line serves one reward, of the same user, reward and words', async () => {
  assert.equal(idsIn(await replay(line('a'), line('b'), reward(), reward(), reward())), ['a', 'b', undefined]);
  assert.equal(idsIn(await replay(reward(' say   this '), reward(), line('a'), line('b', 'say this \u034F'))), [
    'a',
    'b',
  ]);
  const others = [line('a', 'say that'), line('b', 'say this', 'Bo'), line('c', 'say this', 'Ann', 'sing')];
  assert.equal(idsIn(await replay(...others, chatLine('Ann', 'say this'), reward())), [undefined]);
});

test('built-in rewards and Power-ups find their lines too', async () => {
  const highlight = builtIn('b', { type: 'send_highlighted_message', channel_points: 100 }, written('look'));
  const effect = bitsUsed('power_up', 30, { power_up: { type: 'message_effect' }, message: written('wow') });
  const events = await replay(
    chatLine('Ann', 'look', { id: 'plain' }),
    chatLine('Ann', 'look', { id: 'a', 'msg-id': 'highlighted-message' }),
    notificationLine(BUILT_IN, highlight),
    notificationLine(BITS, effect),
    chatLine('Ann', 'wow', { id: 'b', 'msg-id': 'animated-message' }),
  );
  assert.equal(idsIn(events), ['a', 'b']);
});

test("a reward gets its line's emotes", async () => {
  const [event] = await replay(
    reward('Kappa'),
    chatLine('Ann', 'Kappa', { 'custom-reward-id': 'speak', emotes: '25:0-4' }),
  );
  assert.equal(event.data.emotes, [{ id: '25', name: 'Kappa' }]);
});

test('a recording keeps its order, and its times count', async () => {
  const tick = (at) => JSON.stringify({ at, type: 'tick' });
  const events = await replay(reward(), tick(1), line('a'));
  assert.equal(
    events.map(({ type }) => type),
    ['twitch.channel_points', 'tick', 'twitch.chat.message'],
  );
  assert.equal(idsIn(events), ['a']);
  assert.equal(idsIn(await replay(reward(), tick(3), line('a'))), [undefined]);
  assert.equal(idsIn(await replay(line('a'), tick(LINE_KEPT_MS / 1000 + 1), reward())), [undefined]);
});

/** For each event that is no deletion, whether its alerts are withdrawn in the end. */
function withdrawnAmong(inputs) {
  const events = inputs.map((event, timestamp) => ({ context: {}, ...event, timestamp }));
  const withdrawals = new Withdrawals();
  for (const event of events) if (WITHDRAWING_EVENTS.includes(event.type)) withdrawals.note(event);
  return events.flatMap((event) => originOf(event) ?? []).map((origin) => withdrawals.covers(origin));
}

test('whatever removes the line withdraws the reward, whenever that comes', async () => {
  for (const removal of [deletionLine('Ann', 'a'), banLine('Ann', 60), clearLine()]) {
    assert.equal(withdrawnAmong(await replay(reward(), line('a'), removal)), [true, true], removal);
    assert.equal(withdrawnAmong(await replay(line('a'), removal, reward())), [true, true], removal);
  }
});

test('a ban withdraws a reward that is still waiting for its line', async () => {
  const rig = await connectFully(defer);
  await redeemLive(rig, 'x1');
  rig.twitch.chat.send(banLine('Ann'));
  await rig.waitFor(() => rig.events.length === 3);
  assert.equal(withdrawnAmong(rig.events), [false, true]);
});

test('a cleared chat spares what had no message, and what comes after it', async () => {
  const events = await replay(chatLine('Bo', 'rude'), raidLine('Cy', 5), reward(''), clearLine(), line('a'), reward());
  assert.equal(withdrawnAmong(events), [true, false, false, false, false]);
});

test.run();
