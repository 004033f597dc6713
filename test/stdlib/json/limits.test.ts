import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../../support/run-script.js';

const run = (body, limits = {}) => runScript(`void Main() { ${body} }`, { limits });

for (const use of ['node.ToJsonString()', 'node.ToString()', 'node.DeepClone()', 'JsonSerializer.Serialize(node)']) {
  test(`${use} refuses a node that nests very deep`, () => {
    const { problem } = run(`JsonNode node = 1; for (int i = 0; i < 20000; i++) node = new JsonArray(node); ${use};`);
    assert.match(problem.message, 'more than 64 deep');
  });
}

test('a node that doubles meets the memory limit', () => {
  const body = 'JsonNode node = 1; while (true) node = new JsonArray(node, node.DeepClone());';
  assert.is(run(body, { megabytes: 2 }).limit, 'memory');
});

test('an element that doubles meets the limit on strings', () => {
  const body =
    'JsonElement e = JsonSerializer.SerializeToElement(1); while (true) e = JsonSerializer.SerializeToElement(new[] { e, e });';
  assert.is(run(body, { stringLength: 10_000 }).limit, 'stringLength');
});

test('an object holds no more items than any container', () => {
  const body = 'var o = new JsonObject(); for (int i = 0; ; i++) o[$"{i}"] = i;';
  assert.is(run(body, { containerItems: 100 }).limit, 'items');
});

test.run();
