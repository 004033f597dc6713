import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { deadlineMs, GRACE_MS } from '../../../../../src/host/features/alerts/overlay/stage.js';
import { LONGEST_WAIT_HOURS } from '../../../../../src/host/features/alerts/queue/alert-queue.js';
import { LONGEST_RENDERING_MS } from '../../../../../src/host/features/alerts/queue/renderings.js';
import { MOST_WAITING_ALERTS } from '../../../../../src/host/features/alerts/queue/waiting-line.js';
import { alertOf, testQueue } from '../../../../support/test-queue.js';

const test = suite('alert queue');

const titles = (alerts) => alerts.map(({ title }) => title);
const saying = (tts) => [{ tts, voice: '', pitch: '', speed: '', effect: '' }];

test('alerts wait for an overlay, then play one at a time', () => {
  const { clock, connect } = testQueue(['a', 'b']);
  clock.advanceTo(3_600_000);
  const overlay = connect();
  assert.equal(overlay.seen, ['a']);
  overlay.finish();
  assert.equal(overlay.seen, ['a', 'b']);
});

test('past the bound, speech goes first and then the oldest, with one warning', () => {
  const { queue, logged, connect } = testQueue(['first']);
  queue.add({ effect: 'speech', text: 'chatter', voice: '' });
  for (let index = 1; index < MOST_WAITING_ALERTS; index++) queue.add(alertOf(`n${index}`));
  assert.equal(titles(queue.state.waiting.slice(0, 2)), ['first', 'n1']);
  queue.add(alertOf('last'));
  assert.equal(connect().seen, ['n1']);
  assert.is(logged.length, 1);
});

test('endless text is cut between characters', () => {
  const { queue } = testQueue(['😀'.repeat(9000)]);
  assert.equal(titles(queue.state.waiting), ['😀'.repeat(2000)]);
});

test('a silent overlay meets the deadline, and its late word ends no other alert', () => {
  const { queue, clock, connect } = testQueue(['a', 'b', 'c']);
  const overlay = connect();
  const { id, alert } = overlay;
  clock.advanceTo(deadlineMs(alert) - 1);
  assert.equal(overlay.seen, ['a']);
  clock.advanceTo(deadlineMs(alert));
  queue.stage.finish(overlay, { type: 'done', id, broken: [] });
  assert.equal(overlay.seen, ['a', 'stop', 'b']);
});

test('the deadline leaves room for pauses and pictures, but is bounded', () => {
  const plain = { durationMs: 5000, image: null, marquee: [], audio: [] };
  assert.is(deadlineMs({ ...plain, audio: [{ pauseMs: 20_000 }] }), 25_000);
  assert.is(deadlineMs({ ...plain, image: {} }), 65_000);
  assert.is(deadlineMs({ ...plain, audio: Array(99).fill({ sound: {} }) }), 605_000);
});

test('one overlay neither cuts another short nor waits long for it', () => {
  const { clock, connect } = testQueue(['a', 'b']);
  const [hasty, stuck] = [connect(), connect()];
  hasty.finish();
  hasty.finish();
  clock.advanceTo(5000);
  assert.equal(stuck.seen, ['a']);
  clock.advanceTo(5000 + GRACE_MS);
  assert.equal([hasty.seen.join(), stuck.seen.join()], ['a,b', 'a,stop,b']);
});

test('an alert that is cut off comes again under its id, but not for ever', () => {
  const { queue, connect } = testQueue(['a', 'b']);
  const overlays = [1, 2, 3, 4].map(() => {
    const overlay = connect();
    queue.stage.disconnect(overlay);
    return overlay;
  });
  assert.is(overlays.map(({ seen }) => seen).join(), 'a,a,a,b');
  assert.is(overlays[1].id, overlays[0].id);
});

test('an alert that one overlay finished is not repeated when another leaves', () => {
  const { queue, connect } = testQueue(['a', 'b']);
  const [staying, leaving] = [connect(), connect()];
  staying.finish();
  queue.stage.disconnect(leaving);
  assert.equal(staying.seen, ['a', 'b']);
});

test("only the alert's own media can be reported broken", () => {
  const { queue, logged, connect } = testQueue();
  queue.add(alertOf('a', [{ sound: 'horn' }, { sound: 'bell' }]));
  const overlay = connect();
  overlay.finish([overlay.alert.audio[0].sound.url, 'made up']);
  assert.is(logged.length, 1);
  assert.match(logged[0], '"horn"');
});

test('skip, pause, replay, resume and clear, each told to listeners', () => {
  const { queue, connect } = testQueue(['a', 'b', 'c', 'd']);
  const overlay = connect();
  const heard = [];
  queue.onChange(() => heard.push(`${queue.state.playing?.title ?? '-'} ${titles(queue.state.waiting).join('')}`));
  queue.skip();
  queue.pause();
  overlay.finish();
  queue.replay();
  queue.skip(queue.state.waiting[1].id);
  queue.resume();
  queue.clear();
  assert.equal(heard, ['b cd', 'b cd', '- cd', '- bcd', '- bd', 'b d', '- ']);
  assert.equal(overlay.seen, ['a', 'stop', 'b', 'b', 'stop']);
});

test('a new queue has what had not ended, in order, and the pause', async () => {
  const { queue, store, connect } = testQueue(['a', 'b', 'c']);
  const overlay = connect();
  overlay.finish();
  queue.pause();
  await turn();
  const { state } = testQueue(['d'], { store }).queue;
  assert.equal([titles(state.waiting), state.isPaused, state.waiting[0].id], [['b', 'c', 'd'], true, overlay.id]);
});

test("yesterday's alerts and damaged ones are dropped with a word", async () => {
  const { store } = testQueue(['old']);
  await turn();
  store.transactions.connection.execute("INSERT INTO data VALUES ('alert queue', 'alert', 'x', '{}')");
  const { logged, connect } = testQueue(['new'], { store, now: LONGEST_WAIT_HOURS * 3_600_000 + 1 });
  assert.equal(connect().seen, ['new']);
  assert.match(logged.join(), /cannot be read.*12 hours/);
});

test('a store that cannot be written stops no alert', () => {
  const { queue, store, logged, connect } = testQueue();
  store.transactions.connection.execute('PRAGMA query_only = true');
  const overlay = connect();
  for (const text of ['a', 'b']) queue.add(alertOf(text));
  overlay.finish();
  assert.equal([overlay.seen, logged.length], [['a', 'b'], 1]);
});

test('speech is rendered while its alert waits, keeps its place, and is let go after', async () => {
  const speaker = {
    async *render([step]) {
      yield [step, Buffer.from(step.tts)];
    },
  };
  const { queue, connect } = testQueue([], { speaker });
  queue.add(alertOf('a', [{ pause: 1 }, ...saying('hello')]));
  queue.add(alertOf('b'));
  await turn();
  const overlay = connect();
  const { id, alert } = overlay;
  assert.equal([overlay.seen, String(queue.renderings.clipOf(id, 1))], [['a'], 'hello']);
  assert.is(alert.audio[1].sound.url, `/media/speech?alert=${id}&step=1`);
  overlay.finish();
  assert.is(queue.renderings.clipOf(id, 1), undefined);
});

test('an engine that hangs is stopped, and the alert plays without it', () => {
  const signals = [];
  const speaker = {
    async *render(_steps, signal) {
      signals.push(signal);
      yield await new Promise(() => {});
    },
  };
  const { queue, clock, connect } = testQueue([], { speaker });
  const overlay = connect();
  queue.add(alertOf('a', saying('hello')));
  assert.equal(overlay.seen, []);
  clock.advanceTo(LONGEST_RENDERING_MS);
  assert.equal([overlay.seen, overlay.alert.audio, signals[0].aborted], [['a'], [], true]);
});

test('after any actions, the disk matches the queue, and the queue drains by itself', async () => {
  const actions = [
    'add',
    'add',
    'cheer',
    'follows',
    'ban',
    'connect',
    'disconnect',
    'finish',
    'wait',
    'skip',
    'pause',
    'resume',
    'clear',
    'replay',
  ];
  const ids = ({ playing, waiting }) => [playing ?? [], waiting].flat().map(({ id }) => id);
  let followers = 0;
  const follow = (queue) => queue.add(alertOf('f'), { at: 0, rank: 'bulk', userId: String(++followers) });
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...actions), { minLength: 15, maxLength: 40 }),
    async (steps) => {
      const { queue, store, clock, connect } = testQueue();
      const overlays = [];
      for (const step of steps) {
        if (step === 'add') queue.add(alertOf('a'));
        else if (step === 'cheer') queue.add(alertOf('c'), { at: 0, rank: 'paid' });
        else if (step === 'follows') for (let count = 0; count < 4; count++) follow(queue);
        else if (step === 'ban') queue.withdraw((origin) => origin?.userId === String(followers - 1));
        else if (step === 'connect') overlays.push(connect());
        else if (step === 'disconnect') queue.stage.disconnect(overlays.shift());
        else if (step === 'finish') overlays[0]?.finish();
        else if (step === 'wait') clock.advanceTo(clock.elapsed + 4000);
        else queue[step]();
      }
      await turn();
      // A merged alert's id is made of those of its parts.
      const partIds = (state) => ids(state).flatMap((id) => id.split('_'));
      assert.equal(partIds(testQueue([], { store }).queue.state).sort(), partIds(queue.state).sort());
      queue.resume();
      connect();
      clock.finish();
      assert.equal(ids(queue.state), []);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test.run();
