import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { RingBuffer } from '../../../src/stdlib/containers/ring-buffer.js';

const step = fc.tuple(fc.constantFrom('add', 'add', 'add', 'take', 'set', 'resize'), fc.nat(6));

test('it behaves as a newest-first array that is cut to its size', () => {
  const check = (steps) => {
    const ring = new RingBuffer(3);
    let model = [];
    steps.forEach(([action, number], item) => {
      const index = number % model.length;
      if (action === 'resize') ring.resize(number);
      else if (action === 'add' || model.length === 0) {
        ring.add(item);
        model.unshift(item);
      } else if (action === 'take') assert.is(ring.takeAt(index), model.splice(index, 1)[0]);
      else ring.setAt(index, (model[index] = item));
      model = model.slice(0, ring.size);
      assert.equal([...ring], model);
      assert.equal(
        model.map((_, position) => ring.at(position)),
        model,
      );
    });
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 60, size: 'max' }), check), { seed: 1 });
});

test.run();
