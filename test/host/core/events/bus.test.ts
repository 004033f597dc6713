import { setImmediate as nextTurn } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { EventBus } from '../../../../src/host/bot/event-bus.js';
import { KNOWN_EVENTS } from '../../../../src/host/bot/features.js';
import { EventQueue } from '../../../../src/host/core/events/event-queue.js';
import { Inbox } from '../../../../src/host/core/events/inbox.js';
import { compilePattern } from '../../../../src/host/core/events/pattern.js';

const CHAT = 'twitch.chat.message';

function recordingBus(options = {}) {
  const seen = [];
  const bus = new EventBus({ now: () => 1000, ...options });
  bus.onError((thrown, _event, name) => seen.push(`caught ${thrown.message}${name && ` in ${name}`}`));
  const on = (pattern, label, more = {}) => bus.register(pattern, () => seen.push(label), more);
  const emit = (type, data = {}) => {
    bus.emit({ type, data });
    return seen.splice(0);
  };
  return { bus, seen, on, emit };
}

test('patterns match by segment', () => {
  const types = ['twitch', 'twitch.follow', 'twitch.chat.message', 'obs.scene'];
  const matching = (pattern) => types.filter(compilePattern(pattern));
  assert.equal(matching('twitch.*'), ['twitch.follow']);
  assert.equal(matching('twitch.**'), ['twitch', 'twitch.follow', 'twitch.chat.message']);
  assert.equal(matching('*.chat.message'), ['twitch.chat.message']);
  assert.equal(matching('**.message'), ['twitch.chat.message']);
  assert.equal(matching('twitch.f?llow'), ['twitch.follow']);
  assert.equal(matching('twitch.fol*'), ['twitch.follow']);
  assert.equal(matching('twitch?follow'), []);
  assert.equal(matching('**'), types);
});

test('handlers run by priority, then by module, whether or not they are for a command', () => {
  const { on, emit } = recordingBus();
  on('twitch.**', 'late', { priority: 9 });
  on(CHAT, 'command', { command: '!X', module: 'm' });
  on(CHAT, 'z', { module: 'z' });
  on('**', 'early', { priority: 1, module: 'z' });
  on(CHAT, 'a', { module: 'a' });
  assert.equal(emit(CHAT, { message: '!x 1' }), ['early', 'a', 'command', 'z', 'late']);
  assert.equal(emit(CHAT, { message: '!y' }), ['early', 'a', 'z', 'late']);
});

test('an event does not touch the handlers of other commands', () => {
  const { bus, emit } = recordingBus();
  let touches = 0;
  const counting = { get: (target, name) => (touches++, target[name]) };
  for (let key = 0; key < 200; key++) bus.register(CHAT, () => {}, new Proxy({ command: `!${key}` }, counting));
  emit(CHAT);
  touches = 0;
  emit(CHAT, { message: '!none' });
  assert.is(touches, 0);
  emit(CHAT, { message: '!7' });
  assert.is(touches, 1);
});

test('an event emitted by a handler waits for the other handlers', () => {
  const { bus, on, emit } = recordingBus();
  bus.register('a', () => bus.emit({ type: 'b' }));
  on('a', 'second of a');
  on('b', 'b');
  assert.equal(emit('a'), ['second of a', 'b']);
});

test('every filter must pass, and what a handler or a filter throws stops no other', () => {
  const { bus, on, emit } = recordingBus();
  bus.register('a', function buggy() {
    throw new Error('oops');
  });
  on('a', 'never', { filters: [() => assert.unreachable('filter')] });
  on('a', 'big', { filters: [() => true, ({ data }) => data.size > 5] });
  assert.equal(emit('a', { size: 1 }), ['caught oops in buggy', 'caught filter']);
  assert.is(emit('a', { size: 9 }).at(-1), 'big');
});

test('handlers go singly or by module, even during an event', () => {
  const { bus, seen, on, emit } = recordingBus();
  const unregister = on('a', 'single');
  const remover = () => seen.push(bus.unregisterModule('m'));
  bus.register('a', remover);
  on('a', 'owned', { module: 'm' });
  on('b', 'owned', { module: 'm' });
  assert.equal(emit('a'), ['single', 2]);
  unregister();
  assert.equal(emit('a'), [0]);
  assert.equal([bus.unregister('b', remover), bus.unregister('a', remover), emit('a')], [false, true, []]);
});

test('middleware changes or drops events, until it is removed', () => {
  const { bus, seen, emit } = recordingBus();
  const remove = bus.use((event) => (event.type === 'spam' ? null : { ...event, source: 'changed' }));
  bus.register('**', ({ source, timestamp }) => seen.push(`${source} ${timestamp}`));
  assert.equal(emit('spam'), []);
  assert.equal(emit('a'), ['changed 1000']);
  remove();
  assert.equal(emit('spam'), ['unknown 1000']);
});

test('no event overtakes one that async middleware holds', async () => {
  const { bus, seen } = recordingBus();
  bus.use((event) => (event.type === 'slow' ? nextTurn(event) : event));
  bus.use((event) => (event.type === 'bad' ? Promise.reject(new Error('no')) : event));
  bus.register('*', ({ type }) => seen.push(type));
  for (const type of ['slow', 'bad', 'quick']) bus.emit({ type });
  await bus.idle();
  assert.equal(seen, ['slow', 'caught no', 'bad', 'quick']);
});

test('async handlers run side by side, and stop waits for them', async () => {
  const { bus, seen, on, emit } = recordingBus();
  bus.register('a', async () => seen.push(await nextTurn('slow')));
  bus.register('a', () => Promise.reject(new Error('late')));
  on('*', 'quick');
  assert.equal(emit('a'), ['quick']);
  await bus.stop();
  assert.equal(emit('b'), ['caught late', 'slow']);
  const { averageDispatchMilliseconds, ...counts } = bus.stats();
  assert.ok(averageDispatchMilliseconds > 0);
  assert.equal(counts, {
    isRunning: false,
    queued: 1,
    emitted: 2,
    shed: 0,
    errors: 1,
    handlers: 3,
    handlersByPattern: { a: 2, '*': 1 },
  });
  bus.start();
  assert.equal(seen, ['quick']);
});

test('a full queue sheds plain chat first, and never a paid event', () => {
  const { bus, seen, emit } = recordingBus({ queueSize: 3 });
  bus.register('**', ({ type, data }) => seen.push(data.message ?? type));
  void bus.stop();
  emit('twitch.cheer');
  for (const message of ['!dice', 'one', 'two', 'three']) emit(CHAT, { message });
  bus.start();
  assert.equal([seen.splice(0), bus.stats().shed], [['twitch.cheer', '!dice', 'three'], 2]);
  void bus.stop();
  const paid = ['twitch.subscription', 'twitch.subscription.gift', 'twitch.channel_points', 'twitch.cheer'];
  for (const type of ['twitch.follow', ...paid, 'custom']) emit(type);
  bus.start();
  assert.equal(seen, paid);
});

test('handlers that do not end make events wait, so that memory stays bounded', () => {
  const { bus, emit } = recordingBus({ queueSize: 10 });
  bus.register(CHAT, () => new Promise(() => {}));
  for (let count = 0; count < 1500; count++) emit(CHAT, { message: 'hi' });
  assert.equal([bus.stats().queued, bus.stats().shed], [10, 490]);
});

test('the inbox of a live bot sheds chat, says so, and delivers paid events even as it closes', async () => {
  const seen = [];
  const inbox = new Inbox(
    KNOWN_EVENTS.isPaid,
    ({ type, data }) => seen.push(data.message ?? type),
    (text) => seen.push(text),
    2,
  );
  inbox.add({ type: 'twitch.cheer', data: {} });
  for (const message of ['one', 'two', 'three']) inbox.add({ type: CHAT, data: { message } });
  while (seen.length < 3) await nextTurn();
  assert.match(
    seen.splice(
      seen.findIndex((text) => text.includes('skipped')),
      1,
    )[0],
    '2 are skipped',
  );
  assert.equal(seen.splice(0), ['twitch.cheer', 'three']);
  inbox.add({ type: CHAT, data: { message: 'late' } });
  inbox.add({ type: 'twitch.cheer', data: {} });
  inbox.close();
  assert.equal(seen, ['twitch.cheer']);
});

test('in the inbox, a paid event overtakes a backlog, though not a ban of its own user', async () => {
  const seen = [];
  const deliver = ({ type, data }) => {
    seen.push(data.message ?? type);
    // It uses up a whole slice.
    if (data.message === 'slow') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  };
  const inbox = new Inbox(KNOWN_EVENTS.isPaid, deliver, assert.unreachable);
  const add = (type, name, message) => inbox.add({ type, data: { user: { id: name, username: name }, message } });
  add(CHAT, 'ann', 'slow');
  add(CHAT, 'ann', 'one');
  add('twitch.chat.user_banned', 'bo', 'time-out');
  add(CHAT, 'ann', 'two');
  add('twitch.cheer', 'cy', 'cheer of cy');
  add('twitch.cheer', 'bo', 'cheer of bo');
  while (seen.length < 6) await nextTurn();
  assert.equal(seen, ['slow', 'cheer of cy', 'one', 'time-out', 'cheer of bo', 'two']);
});

test('no paid event overtakes a cleared chat, which would withdraw its alert', () => {
  const queue = new EventQueue(10, KNOWN_EVENTS.isPaid);
  const types = [CHAT, 'twitch.chat.cleared', CHAT, 'twitch.cheer'];
  for (const type of types) queue.add({ type, data: {} });
  assert.equal(
    types.map(() => queue.takePaidFirst().type),
    [CHAT, 'twitch.chat.cleared', 'twitch.cheer', CHAT],
  );
});

test.run();
