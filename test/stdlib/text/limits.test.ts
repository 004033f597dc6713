import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../../support/run-script.js';

const limits = { stringLength: 1000, containerItems: 100 };

const GROWTH = [
  ["new string('a', 2000000000)", 'stringLength'],
  ['text.PadLeft(2000000000)', 'stringLength'],
  ['text.Replace("a", text)', 'stringLength'],
  ['text.Insert(0, text)', 'stringLength'],
  ['string.Join(text, 1, 2, 3)', 'stringLength'],
  ['string.Concat(text, text)', 'stringLength'],
  ['string.Format("{0}{0}", text)', 'stringLength'],
  ['string.Format("{0,999999}", 1)', 'stringLength'],
  ["text.Split('a')", 'items'],
  ['text.ToCharArray()', 'items'],
];

for (const [expression, limit] of GROWTH) {
  test(`${expression} meets a limit`, () => {
    const script = `void Main() { string text = new string('a', 600); object made = ${expression}; }`;
    assert.is(runScript(script, { limits }).limit, limit);
  });
}

for (const search of ['Contains', 'LastIndexOf']) {
  test(`${search} with near misses at every position stops at the time limit`, () => {
    const script = `void Main() { string a = new string('a', 2000000); (a + a + a).${search}(a + "b" + a); }`;
    assert.is(runScript(script, { limits: { seconds: 0.05 } }).limit, 'time');
  });
}

test.run();
