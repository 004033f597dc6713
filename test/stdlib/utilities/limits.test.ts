import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../../support/run-script.js';

const GROWTH = [
  ["new StringBuilder().Append('a', int.MaxValue)", 'stringLength'],
  ['new StringBuilder().Length = int.MaxValue', 'stringLength'],
  ['new StringBuilder().AppendJoin(",", Enumerable.Range(0, int.MaxValue))', 'stringLength'],
  ['new StringBuilder(text).Insert(0, text)', 'stringLength'],
  ['new StringBuilder(text).Replace(" ", text)', 'stringLength'],
  ['Uri.EscapeDataString(text)', 'stringLength'],
  ['Convert.ToBase64String(new byte[90])', 'stringLength'],
  ['Convert.ToHexString(new byte[90])', 'stringLength'],
  ["Encoding.UTF8.GetBytes(new string('é', 90))", 'items'],
  ['int[] items = null; Array.Resize(ref items, int.MaxValue)', 'items'],
];

for (const [code, limit] of GROWTH) {
  test(`${code} cannot pass its limit`, () => {
    const script = `void Main() { var text = new string(' ', 90); ${code}; }`;
    assert.is(runScript(script, { limits: { stringLength: 100, containerItems: 100 } }).limit, limit);
  });
}

test.run();
