import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { VirtualClock } from '../../../src/host/base/virtual-clock.js';

test('timers fire in order, each at its own time, and the clock never goes back', () => {
  const clock = new VirtualClock(1000);
  const fired = [];
  const note = (label) => () => fired.push(`${label} ${clock.now()}`);
  clock.after(50, () => clock.after(100, note('nested')));
  clock.after(10, note('first'));
  clock.after(10, note('second'));
  clock.after(5, note('cancelled'))();
  clock.advanceTo(60);
  clock.advanceTo(20);
  assert.equal([clock.elapsed, fired], [60, ['first 1010', 'second 1010']]);
  clock.finish();
  assert.is(fired[2], 'nested 1150');
});

test.run();
