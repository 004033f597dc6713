import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fromJson, toJson } from '../../../src/stdlib/json/codec.js';
import { fromNewtonsoftJson, toNewtonsoftJson } from '../../../src/stdlib/newtonsoft/codec.js';
import { createStandardRegistry } from '../../../src/stdlib/standard-library.js';

const registry = createStandardRegistry();

test('what is written as one type is read as any that fits', () => {
  const json = toNewtonsoftJson(5, registry.type('int'), registry);
  const read = (type) => fromNewtonsoftJson(json, registry.type(type), registry);
  assert.equal(['long', 'string', 'double?', 'bool'].map(read), [5n, '5', 5, true]);
});

for (const written of ['JObject', 'JToken', 'ExpandoObject', 'Dictionary<string, JToken>', 'dynamic']) {
  test(`stored data keeps a ${written}`, () => {
    const [type, json] = [registry.type(written), '{"a":[1,2.5,"x",null],"b":{"c":true}}'];
    assert.is(toJson(fromJson(json, type, registry), type, registry), json);
  });
}

test.run();
