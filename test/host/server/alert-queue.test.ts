import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { AlertQueue, deadlineMs, GRACE_MS, MOST_WAITING_ALERTS } from '../../../src/host/server/alert-queue.js';
import { VirtualClock } from '../../../src/host/virtual-clock.js';

const test = suite('alert queue');

const alertOf = (text, audio = []) => ({ durationMs: 5000, image: null, text: [{ text }], marquee: [], audio });

function setUp(...texts) {
  const [logged, clock] = [[], new VirtualClock(0)];
  const queue = new AlertQueue(clock, (_level, text) => logged.push(text));
  for (const text of texts) queue.add(alertOf(text));
  function connect() {
    const overlay = {
      id: 0,
      seen: [],
      send({ type, id, alert }) {
        overlay.seen.push(alert?.text[0].text ?? type);
        overlay.id = id ?? overlay.id;
      },
      finish: (broken = []) => queue.finish(overlay, { type: 'done', id: overlay.id, broken }),
    };
    queue.connect(overlay);
    return overlay;
  }
  return { queue, clock, logged, connect };
}

test('alerts wait for an overlay, then play one at a time', () => {
  const { clock, logged, connect } = setUp('a', 'b');
  clock.advanceTo(3_600_000);
  assert.is(logged.length, 1);
  const overlay = connect();
  assert.equal(overlay.seen, ['a']);
  overlay.finish();
  assert.equal(overlay.seen, ['a', 'b']);
});

test('past the bound the oldest go, with one warning', () => {
  const { logged, connect } = setUp(...Array.from({ length: MOST_WAITING_ALERTS + 5 }, (_, index) => `n${index}`));
  assert.equal(connect().seen, ['n5']);
  assert.is(logged.filter((text) => text.includes('dropped')).length, 1);
});

test('a silent overlay meets the deadline, and its late word ends no other alert', () => {
  const { queue, clock, connect } = setUp('a', 'b', 'c');
  const overlay = connect();
  const { id } = overlay;
  clock.advanceTo(deadlineMs(alertOf('a')) - 1);
  assert.equal(overlay.seen, ['a']);
  clock.advanceTo(deadlineMs(alertOf('a')));
  queue.finish(overlay, { type: 'done', id, broken: [] });
  assert.equal(overlay.seen, ['a', 'stop', 'b']);
});

test('the deadline leaves room for pauses, but is bounded', () => {
  assert.is(deadlineMs(alertOf('a', [{ pauseMs: 20_000 }])), 25_000);
  assert.is(deadlineMs(alertOf('a', Array(99).fill({ sound: {} }))), 605_000);
});

test('one overlay neither cuts another short nor waits long for it', () => {
  const { queue, clock, connect } = setUp();
  const [hasty, stuck] = [connect(), connect()];
  for (const text of ['a', 'b']) queue.add(alertOf(text));
  hasty.finish();
  hasty.finish();
  clock.advanceTo(5000);
  assert.equal(stuck.seen, ['a']);
  clock.advanceTo(5000 + GRACE_MS);
  assert.equal(
    [hasty.seen, stuck.seen],
    [
      ['a', 'b'],
      ['a', 'stop', 'b'],
    ],
  );
});

test('an alert cut off by a reload plays again, once', () => {
  const { queue, connect } = setUp('a', 'b');
  const seen = [1, 2, 3].flatMap(() => {
    const overlay = connect();
    queue.disconnect(overlay);
    return overlay.seen;
  });
  assert.equal(seen, ['a', 'a', 'b']);
});

test('an alert that one overlay finished is not repeated when another leaves', () => {
  const { queue, connect } = setUp();
  const [staying, leaving] = [connect(), connect()];
  for (const text of ['a', 'b']) queue.add(alertOf(text));
  staying.finish();
  queue.disconnect(leaving);
  assert.equal(staying.seen, ['a', 'b']);
});

test("only the alert's own media can be reported broken", () => {
  const { queue, logged, connect } = setUp();
  const overlay = connect();
  queue.add(alertOf('a', [{ sound: { name: 'horn', url: '/horn' } }, { sound: { name: 'bell', url: '/bell' } }]));
  overlay.finish(['/horn', 'made up']);
  assert.is(logged.length, 1);
  assert.match(logged[0], '"horn"');
});

test.run();
