import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { EventBus } from '../../../src/host/events/bus.js';
import { compilePattern } from '../../../src/host/events/pattern.js';
import { VirtualClock } from '../../../src/host/virtual-clock.js';

function recordingBus() {
  const seen = [];
  const bus = new EventBus({
    clock: new VirtualClock(1000),
    keyOf: (event) => event.data.key,
    onError: (thrown) => seen.push(`caught ${thrown.message}`),
  });
  const on = (pattern, label, more = {}) => bus.register({ pattern, handle: () => seen.push(label), ...more });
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

test('handlers run by priority, then by owner, whether or not they have a key', () => {
  const { on, emit } = recordingBus();
  on('a.*', 'late', { priority: 9 });
  on('a.b', 'keyed', { key: 'x', owner: 'm' });
  on('a.b', 'z', { owner: 'z' });
  on('**', 'early', { priority: 1, owner: 'z' });
  on('a.b', 'a', { owner: 'a' });
  assert.equal(emit('a.b', { key: 'x' }), ['early', 'a', 'keyed', 'z', 'late']);
  assert.equal(emit('a.b', { key: 'y' }), ['early', 'a', 'z', 'late']);
});

test('an event does not touch the handlers of other keys', () => {
  const { bus, emit } = recordingBus();
  let touches = 0;
  const counting = { get: (target, name) => (touches++, target[name]) };
  for (let key = 0; key < 200; key++) bus.register(new Proxy({ pattern: 'a', key: `${key}`, handle() {} }, counting));
  emit('a');
  touches = 0;
  emit('a', { key: 'none' });
  assert.is(touches, 0);
  emit('a', { key: '7' });
  assert.is(touches, 1);
});

test('an event emitted by a handler waits for the other handlers', () => {
  const { bus, on, emit } = recordingBus();
  bus.register({ pattern: 'a', handle: () => bus.emit({ type: 'b', data: {} }) });
  on('a', 'second of a');
  on('b', 'b');
  assert.equal(emit('a'), ['second of a', 'b']);
});

test('a handler that throws stops no other', () => {
  const { bus, on, emit } = recordingBus();
  bus.register({ pattern: 'a', handle: () => assert.unreachable('oops') });
  on('a', 'next');
  assert.equal(emit('a'), ['caught oops', 'next']);
});

test('handlers go singly or by owner, even during an event', () => {
  const { bus, seen, on, emit } = recordingBus();
  const unregister = on('a', 'single');
  bus.register({ pattern: 'a', handle: () => seen.push(bus.unregisterOwner('m')) });
  on('a', 'owned', { owner: 'm' });
  on('b', 'owned', { owner: 'm' });
  assert.equal(emit('a'), ['single', 2]);
  unregister();
  assert.equal(emit('a'), [0]);
});

test('middleware changes or drops events', () => {
  const { bus, seen, emit } = recordingBus();
  bus.use((event) => (event.type === 'spam' ? null : { ...event, source: 'changed' }));
  bus.register({ pattern: '**', handle: ({ source, timestamp }) => seen.push(`${source} ${timestamp}`) });
  assert.equal(emit('spam'), []);
  assert.equal(emit('a'), ['changed 1000']);
});

test.run();
