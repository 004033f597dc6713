import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../../support/run-script.js';

const GROWTH = [
  ['JsonConvert.SerializeObject(new[] { text, text })', 'stringLength'],
  ['new JProperty(text, text).ToString()', 'stringLength'],
  ['dynamic d = new JValue(text); d += d', 'stringLength'],
  ['new JArray(Enumerable.Range(0, int.MaxValue))', 'items'],
  ['var a = new JArray(1); while (true) a.Merge(a)', 'items'],
  ['var o = new JObject(); for (int i = 0; ; i++) o["k" + i] = i', 'items'],
  ['JArray.Parse("[[[[[1]]]]]").SelectTokens("[0,0,0][0,0,0][0,0,0][0,0,0][0,0,0]")', 'items'],
];

for (const [code, limit] of GROWTH) {
  test(`${code} cannot pass its limit`, () => {
    const script = `void Main() { var text = new string(' ', 90); ${code}; }`;
    assert.is(runScript(script, { limits: { stringLength: 100, containerItems: 100 } }).limit, limit);
  });
}

for (const use of ['deep.ToString()', 'deep.DeepClone()', 'deep.ToObject<object>()', 'new JArray().Merge(deep)']) {
  test(`${use} refuses tokens that nest further than the stack would take`, () => {
    const nesting = 'var deep = new JArray(); for (int i = 0; i < 20000; i++) deep = new JArray((object)deep);';
    assert.match(runScript(`void Main() { ${nesting} ${use}; }`).problem.message, 'nests more than');
  });
}

test.run();
