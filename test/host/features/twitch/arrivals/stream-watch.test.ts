import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { VirtualClock } from '../../../../../src/host/base/virtual-clock.js';
import { openStore } from '../../../../../src/host/core/store/store.js';
import { SILENCE_MS } from '../../../../../src/host/features/twitch/arrivals/stream-memory.js';
import { STREAM_LAG_MS, StreamWatch } from '../../../../../src/host/features/twitch/arrivals/stream-watch.js';
import { STREAM_OFFLINE, STREAM_ONLINE } from '../../../../../src/host/features/twitch/events/channel-events.js';
import { CHAT } from '../../../../../src/host/features/twitch/events/twitch-events.js';
import { chatLine } from '../../../../support/fake-twitch-lines.js';
import { cleanUpAfterEach } from '../../../../support/live-tas.js';
import { tempFolder } from '../../../../support/temp-folder.js';
import { ALL_FEEDS, connectFully } from '../../../../support/twitch-rig.js';
import { wentLive } from '../../../../support/twitch-samples.js';

const test = suite('the stream and its first messages');
const defer = cleanUpAfterEach(test);

const changesIn = ({ events }) =>
  events.filter(({ type }) => type.startsWith('twitch.stream')).map(({ data }) => data.stream_id ?? 'offline');

/** Those of the names whose message is the first of the stream. */
async function firstAmong({ twitch, events, waitFor }, ...names) {
  const before = events.length;
  twitch.chat.send(...names.map((name) => chatLine(name, 'hi')));
  await waitFor(() => events.length === before + names.length);
  return events.slice(before).flatMap(({ data }) => (data.is_first_of_stream ? data.user.display_name : []));
}

/** Runs until the bot has read one more answer about the stream. It asks for no third, so a new socket starts over. */
async function comeBack(rig, streams) {
  const asked = rig.twitch.count('/streams');
  rig.twitch.dropConnections();
  await rig.waitFor(() => rig.is('down', 'Other events'));
  rig.twitch.helix.streams = streams;
  await rig.runUntil(() => rig.is('ok', ...ALL_FEEDS));
  await rig.runUntil(() => rig.twitch.count('/streams') === asked + 2, STREAM_LAG_MS / 4);
}

test('first messages are right across restarts, and a stream is told of once', async () => {
  const folder = tempFolder();
  const runs = [
    { listed: 's1', told: ['s1'], writers: ['Ann', 'Ann', 'Bo'], firsts: ['Ann', 'Bo'] },
    { listed: 's1', told: [], writers: ['Ann', 'Cy'], firsts: ['Cy'] },
    { listed: undefined, told: [], writers: ['Ann'], firsts: [] },
    { listed: 's2', told: ['s2'], writers: ['Ann', 'Cy', 'Ann'], firsts: ['Ann', 'Cy'] },
  ];
  for (const { listed, told, writers, firsts } of runs) {
    const store = openStore(folder);
    const prepare = ({ helix }) => (helix.streams = listed ? [wentLive(listed)] : []);
    const rig = await connectFully(defer, { store, prepare });
    await rig.runUntil(() => rig.twitch.count('/streams') === 2, STREAM_LAG_MS / 4);
    assert.equal([changesIn(rig), await firstAmong(rig, ...writers)], [told, firsts]);
    await rig.connection.close();
    store.close();
  }
});

test('going live makes everyone new', async () => {
  const rig = await connectFully(defer);
  assert.equal(await firstAmong(rig, 'Ann', 'Ann'), ['Ann']);
  rig.twitch.eventSub.notify('stream.online', wentLive('s1'));
  await rig.waitFor(() => changesIn(rig).length === 1);
  assert.equal(await firstAmong(rig, 'Ann', 'Ann'), ['Ann']);
});

test('what an outage hid is told after it, even if the first look-up fails', async () => {
  const rig = await connectFully(defer, { prepare: (twitch) => twitch.spoil('/streams', { status: 503 }) });
  await rig.runUntil(() => rig.twitch.count('/streams') === 3, STREAM_LAG_MS / 4);
  for (const ids of [['s1'], ['s1'], ['s2'], []])
    await comeBack(
      rig,
      ids.map((id) => wentLive(id)),
    );
  assert.equal(changesIn(rig), ['s1', 'offline', 's2', 'offline']);
});

function watching() {
  const clock = new VirtualClock(Date.parse('2026-03-01T19:00:00Z'));
  const watch = new StreamWatch(clock, 'home');
  const isFirst = () => watch.pass(CHAT.of(CHAT.sample)).data.is_first_of_stream === true;
  return { clock, watch, isFirst };
}

test('a list that lags does not undo a notification', () => {
  const { watch } = watching();
  watch.pass(STREAM_ONLINE.of({ stream_id: 's1' }));
  assert.equal(watch.catchUp(undefined), []);
  assert.ok(watch.pass(STREAM_OFFLINE.of({})));
  assert.equal([watch.catchUp(wentLive('s1')), watch.pass(STREAM_OFFLINE.of({}))], [[], undefined]);
});

test('with no word from Twitch, a long silence begins a stream, and word of it does not begin another', () => {
  const { clock, watch, isFirst } = watching();
  assert.equal([isFirst(), isFirst()], [true, false]);
  clock.advanceTo(SILENCE_MS - 1);
  assert.not(isFirst());
  clock.advanceTo(2 * SILENCE_MS);
  assert.ok(isFirst());
  assert.is(watch.catchUp(wentLive('s1', new Date(clock.now() - 60_000).toISOString())).length, 1);
  clock.advanceTo(4 * SILENCE_MS);
  assert.not(isFirst());
});

test.run();
