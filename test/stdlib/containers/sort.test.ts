import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DEFAULT_LIMITS } from '../../../src/runtime/environment.js';
import { meter } from '../../../src/runtime/meter.js';
import { sortItems } from '../../../src/stdlib/containers/sort.js';
import { testEnvironment } from '../../support/run-script.js';

const ascending = (a, b) => a - b;
const numbers = fc.array(fc.integer({ min: 0, max: 50 }), { maxLength: 200, size: 'max' });

test('any list comes out in order', () => {
  const check = (items) => {
    const expected = items.toSorted(ascending);
    sortItems(items, ascending);
    assert.equal(items, expected);
  };
  fc.assert(fc.property(numbers, check), { seed: 1 });
});

test('a comparer that contradicts itself loses no item', () => {
  const { random } = testEnvironment();
  const check = (items, comparer) => {
    const shuffled = [...items];
    sortItems(shuffled, comparer);
    assert.equal(shuffled.sort(ascending), items.toSorted(ascending));
  };
  const comparers = fc.constantFrom(
    () => -1,
    () => 1,
    () => random() - 0.5,
  );
  fc.assert(fc.property(numbers, comparers, check), { seed: 1 });
});

test('a sort stops when the time is up', () => {
  const items = Array.from({ length: 5000 }, (_, index) => -index);
  const sort = () =>
    meter.during(testEnvironment(), { ...DEFAULT_LIMITS, seconds: 0 }, () => sortItems(items, ascending));
  assert.throws(sort, (failure) => failure.limit === 'time');
});

test.run();
