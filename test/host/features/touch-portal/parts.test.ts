import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { Canvas } from 'skia-canvas';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { VirtualClock } from '../../../../src/host/base/virtual-clock.js';
import { DEFAULT_SETTINGS } from '../../../../src/host/bot/features.js';
import { IconStates } from '../../../../src/host/features/touch-portal/icon-states.js';
import { stateIdOf } from '../../../../src/host/features/touch-portal/ids.js';
import { LineSplitter } from '../../../../src/host/features/touch-portal/line-splitter.js';
import { TOUCH_PORTAL_SETTINGS } from '../../../../src/host/features/touch-portal/settings.js';

const test = suite("Touch Portal's parts");

test('it is off unless asked for, and an address gets the usual port', () => {
  assert.equal(TOUCH_PORTAL_SETTINGS.of(DEFAULT_SETTINGS), { enabled: false, address: '127.0.0.1:12136' });
  const { read } = TOUCH_PORTAL_SETTINGS.fields.address;
  assert.equal([' Desk-PC ', '10.0.0.2:80', '[::1]'].map(read), ['desk-pc:12136', '10.0.0.2:80', '[::1]:12136']);
  for (const wrong of [12136, '12136', ':12136', 'pc:0', 'pc:70000', 'http://pc', 'a@pc', 'my pc', '::1']) {
    assert.is(read(wrong), undefined, String(wrong));
  }
});

test('the id of a state is plain, and leads back to one name', () => {
  assert.equal(['big-goal2', 'a_b', '}$📯'].map(stateIdOf), [
    'tascript.icon.big-goal2',
    'tascript.icon.a_5f_b',
    'tascript.icon._7d__24__1f4ef_',
  ]);
  const leadsBack = (name) => {
    const [, spelt] = /^tascript\.icon\.([a-z\d_-]*)$/.exec(stateIdOf(name));
    return spelt.replace(/_([\da-f]+)_/g, (_all, hex) => String.fromCodePoint(parseInt(hex, 16))) === name;
  };
  fc.assert(fc.property(fc.oneof(fc.string(), fc.string({ unit: 'binary' })), leadsBack));
});

test('lines are the same wherever the packets end', () => {
  const bytes = Buffer.from('é📯\n\n123456789\n12345678\nunfinished');
  for (let size = 1; size <= bytes.length; size++) {
    const [splitter, lines] = [new LineSplitter(8), []];
    for (let start = 0; start < bytes.length; start += size)
      lines.push(...splitter.add(bytes.subarray(start, start + size)));
    assert.equal(lines, ['é📯', '', undefined, '12345678']);
  }
});

test('while the connection is slow, only the newest picture waits', async () => {
  const [clock, values] = [new VirtualClock(0), []];
  let onNewPicture, letThrough;
  const icon = { canBeDrawn: true, png: undefined, watch: (listener) => ((onNewPicture = listener), () => {}) };
  const send = ({ type, value }) => {
    if (type === 'stateUpdate') values.push(value);
    return new Promise((settle) => (letThrough = settle));
  };
  const states = new IconStates({ names: ['a'], find: () => icon, surroundings: { clock } }, send, assert.unreachable);
  states.refresh();
  const drawn = [];
  for (let side = 1; side <= 20; side++) {
    icon.png = await new Canvas(side, side, { gpu: false }).toBuffer('png');
    drawn.push(icon.png.toString('base64'));
    onNewPicture();
    clock.advanceTo(clock.now() + 1_000);
    await turn();
  }
  assert.equal(values, [drawn[0]]);
  letThrough();
  await turn();
  clock.advanceTo(clock.now() + 99);
  await turn();
  assert.is(values.length, 1);
  clock.advanceTo(clock.now() + 1);
  await turn();
  assert.equal(values, [drawn[0], drawn[19]]);
});

test.run();
