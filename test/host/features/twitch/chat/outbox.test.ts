import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { VirtualClock } from '../../../../../src/host/base/virtual-clock.js';
import { RANKS } from '../../../../../src/host/core/events/event.js';
import { LONGEST_WAIT_MS, MOST_WAITING_MESSAGES, Outbox } from '../../../../../src/host/features/twitch/chat/outbox.js';
import { asPlainChat } from '../../../../../src/host/features/twitch/chat/plain-chat.js';

const test = suite('outbox');

function setUp(rank = 'moderator', slowModeSeconds = 0) {
  const [sent, times, logged, clock] = [[], [], [], new VirtualClock(0)];
  const outbox = new Outbox(clock, (_level, text) => logged.push(text));
  outbox.setLimits(rank, slowModeSeconds);
  const open = () => outbox.open(({ text }) => Boolean(sent.push(text) && times.push(clock.now())));
  const add = (count, script, rank = 'usual') => {
    for (let index = 0; index < count; index++) outbox.add({ text: `${script} ${index}` }, { script, rank });
  };
  const countOf = (script) => sent.filter((text) => text.startsWith(script)).length;
  return { sent, times, logged, clock, outbox, open, add, countOf };
}

function sendAll(texts, rank, slowModeSeconds = 0) {
  const { outbox, open, clock, sent, times } = setUp(rank, slowModeSeconds);
  open();
  for (const text of texts) outbox.add({ text });
  clock.finish();
  return { sent, times };
}

test('no text is a chat command', () => {
  assert.is(asPlainChat('/ban ann'), '\u2215ban ann');
  assert.is(asPlainChat(' \0\t.ban ann'), '\u2024ban ann');
  assert.is(asPlainChat('\u200B /me'), '\u200B \u2215me');
  assert.is(asPlainChat('\x01ACTION hi\x01'), 'ACTION hi');
  assert.is(asPlainChat('a\r\nJOIN #b 1/2.'), 'a  JOIN #b 1/2.');
});

test('a message caught by a lost connection goes out on the next, in order', () => {
  const { sent, outbox, open } = setUp();
  outbox.open(() => false);
  for (const text of ['one', ' ', 'two']) outbox.add({ text });
  outbox.close();
  open();
  assert.equal(sent, ['one', 'two']);
});

test('it is bounded, and warns once', () => {
  const { sent, logged, clock, outbox, open } = setUp();
  for (let count = 0; count < MOST_WAITING_MESSAGES + 50; count++) outbox.add({ text: `message ${count}` });
  open();
  clock.finish();
  assert.equal([sent.length, logged.length], [MOST_WAITING_MESSAGES, 1]);
});

test('a stale message is dropped with a warning', () => {
  const { sent, logged, clock, outbox, open } = setUp();
  outbox.add({ text: 'old' });
  clock.advanceTo(LONGEST_WAIT_MS + 1);
  outbox.add({ text: 'new' });
  open();
  assert.equal(sent, ['new']);
  assert.match(logged[0], 'dropped');
});

test("no pattern of bursts and reconnects passes Twitch's limits", () => {
  const burst = fc.tuple(fc.nat(60), fc.nat(20_000), fc.boolean());
  const property = fc.property(fc.constantFrom('viewer', 'moderator'), fc.array(burst), (rank, bursts) => {
    const { outbox, open, clock, times } = setUp(rank);
    for (const [count, pauseMs, reconnects] of bursts) {
      if (reconnects) outbox.close();
      for (let index = 0; index < count; index++)
        outbox.add({ text: `message ${index}` }, { script: `s${index % 3}`, rank: RANKS[count % 3] });
      open();
      clock.advanceTo(clock.elapsed + pauseMs);
    }
    const isSpaced = (count, span) => times.slice(count).every((time, index) => time - times[index] > span);
    assert.ok(rank === 'viewer' ? isSpaced(20, 30_000) && isSpaced(1, 1_000) : isSpaced(100, 30_000));
  });
  fc.assert(property, { seed: 5, numRuns: 60 });
});

for (const [role, longestMs] of [
  ['moderator', 0],
  ['viewer', 2_400],
]) {
  test(`in a flood of follows, a ${role} still thanks for a cheer and answers a command at once`, () => {
    const { sent, clock, open, add } = setUp(role);
    open();
    add(240, 'follow', 'bulk');
    clock.advanceTo(25_000);
    add(1, 'dice');
    add(1, 'cheer', 'paid');
    clock.advanceTo(25_000 + longestMs);
    assert.equal(sent.slice(-2), ['dice 0', 'cheer 0']);
  });
}

test('a script that floods chat leaves room for another, both in the outbox and in the limit', () => {
  const { sent, clock, open, add, countOf } = setUp();
  open();
  add(500, 'spam');
  add(1, 'dice');
  assert.is(sent.at(-1), 'dice 0');
  add(40, 'quiz');
  clock.finish();
  assert.is(countOf('quiz'), 40);
});

test('scripts take turns, each in its own order, with what was paid for first and follows last', () => {
  const { sent, open, add } = setUp();
  add(1, 'follow', 'bulk');
  add(3, 'a');
  add(2, 'b');
  add(1, 'cheer', 'paid');
  open();
  assert.equal(sent, ['cheer 0', 'a 0', 'b 0', 'a 1', 'b 1', 'a 2', 'follow 0']);
});

test('what was paid for outlasts a full outbox and a long wait, and shuts out no command', () => {
  const { clock, open, add, countOf } = setUp('viewer');
  add(150, 'gift', 'paid');
  add(150, 'follow', 'bulk');
  add(5, 'dice');
  open();
  clock.finish();
  assert.equal([countOf('gift'), countOf('dice')], [150, 5]);
});

test('slow mode holds back all but VIPs and moderators', () => {
  const timesOf = (rank) => sendAll(['a', 'b'], rank, 10).times;
  assert.equal(['viewer', 'vip', 'moderator'].map(timesOf), [
    [0, 10_200],
    [0, 1_200],
    [0, 0],
  ]);
});

test('a repeat gets an unseen marker, where Twitch would refuse it', () => {
  assert.equal(sendAll(['a b', 'a  b', 'a b'], 'viewer').sent, ['a b', 'a  b \u034F', 'a b']);
  assert.equal(sendAll(['a', 'a'], 'moderator').sent, ['a', 'a']);
  assert.is(sendAll(['a'.repeat(500), 'a'.repeat(500)], 'viewer').sent[1].length, 500);
});

test.run();
