import { setImmediate as settle } from 'node:timers/promises';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { asPlainChat, LONGEST_WAIT_MS, MOST_WAITING_MESSAGES, Outbox } from '../../../src/host/twitch/outbox.js';
import { VirtualClock } from '../../../src/host/virtual-clock.js';

const test = suite('outbox');

function setUp() {
  const [sent, logged, clock] = [[], [], new VirtualClock(0)];
  const outbox = new Outbox(clock, (_level, text) => logged.push(text));
  async function open() {
    outbox.open(async (text) => void sent.push(text));
    await settle();
  }
  return { sent, logged, clock, outbox, open };
}

test('no text is a chat command', () => {
  assert.is(asPlainChat('/ban ann'), '\u2215ban ann');
  assert.is(asPlainChat(' \0\t.ban ann'), '\u2024ban ann');
  assert.is(asPlainChat('\x01ACTION hi\x01'), 'ACTION hi');
  assert.is(asPlainChat('a\r\nJOIN #b 1/2.'), 'a  JOIN #b 1/2.');
});

test('a message caught by a lost connection goes out on the next, in order', async () => {
  const { sent, outbox, open } = setUp();
  outbox.open(() => new Promise(() => {}));
  for (const text of ['one', ' ', 'two']) outbox.add(text);
  outbox.close();
  await open();
  assert.equal(sent, ['one', 'two']);
});

test('it is bounded, and warns once', async () => {
  const { sent, logged, outbox, open } = setUp();
  for (let count = 0; count < MOST_WAITING_MESSAGES + 50; count++) outbox.add(`message ${count}`);
  await open();
  assert.equal([sent.length, logged.length], [MOST_WAITING_MESSAGES, 1]);
});

test('a stale message is dropped with a warning', async () => {
  const { sent, logged, clock, outbox, open } = setUp();
  outbox.add('old');
  clock.advanceTo(LONGEST_WAIT_MS + 1);
  outbox.add('new');
  await open();
  assert.equal(sent, ['new']);
  assert.match(logged[0], 'dropped');
});

test.run();
