import { setTimeout as sleep } from 'node:timers/promises';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { systemClock } from '../../../src/host/base/clock.js';
import { SLICE_MILLISECONDS } from '../../../src/host/base/lanes.js';

const test = suite('the system clock');

test("a script's many timers give way to other work and to other scripts, and can still be canceled", async () => {
  const [order, busy, other] = [[], {}, {}];
  const work = (index) => {
    order.push(index);
    if (index === 0) setImmediate(() => order.push('network'));
    if (index === 0) cancels[3]();
    for (const end = performance.now() + SLICE_MILLISECONDS + 1; performance.now() < end;);
  };
  const cancels = [0, 1, 2, 3, 4].map((index) => systemClock.after(0, () => work(index), false, busy));
  systemClock.after(0, () => order.push('other'), false, other);
  while (!order.includes(4)) await sleep(5);
  assert.equal(order.filter(Number.isInteger), [0, 1, 2, 4]);
  assert.ok(Math.max(order.indexOf('network'), order.indexOf('other')) < order.indexOf(4));
  assert.is(order.length, 6);
});

test.run();
