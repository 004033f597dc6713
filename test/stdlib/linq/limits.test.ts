import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../../support/run-script.js';

// Unlike a `Range`, it does not know its count.
const ENDLESS = 'Enumerable.InfiniteSequence(0, 1)';

const limitOf = (code, limits) => runScript(`void Main() { ${code} }`, { limits }).limit;

for (const ending of [
  'ToList()',
  'Reverse().ElementAt(1)',
  'Order().First()',
  'Distinct().Count()',
  'GroupBy(n => 0).First()',
  'ToLookup(n => n)',
  'CountBy(n => n).First()',
  'ToDictionary(n => n)',
  'Chunk(1000).First()',
  'TakeLast(1000).First()',
  'SkipLast(1000).First()',
]) {
  test(`${ending} cannot pass the item limit`, () => {
    assert.is(limitOf(`${ENDLESS}.${ending};`, { containerItems: 100 }), 'items');
  });
}

for (const ending of ['Count()', 'Max()', 'Average()', 'Contains(-1)', 'OfType<string>().Any()']) {
  test(`${ending} keeps to the time limit`, () => {
    assert.is(limitOf(`${ENDLESS}.${ending};`, { seconds: 0.02 }), 'time');
  });
}

test('a query that doubles without ever giving an item keeps to the time limit', () => {
  const code = 'var q = Enumerable.Empty<int>(); for (int i = 0; i < 60; i++) q = q.Concat(q); q.Any();';
  assert.is(limitOf(code, { seconds: 0.02 }), 'time');
});

for (const step of ['Where(n => true)', 'SkipWhile(n => false)', 'Order()', 'Union(q)']) {
  test(`a very long chain of ${step} fails as too deep`, () => {
    const code = `var q = Enumerable.Range(0, 1); for (int i = 0; i < 50000; i++) q = q.${step}; q.ToList();`;
    assert.is(limitOf(code, {}), 'callDepth');
  });
}

test.run();
