import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseScript } from '../../src/parser/parse.js';
import { inMain } from './outline.js';

// The code, the part that is marked, and how the message names the feature.
const IN_A_FUNCTION = [
  ['var n = stackalloc int[1];', 'stackalloc', 'Pointers and'],
  ['ref int r = ref a[0];', 'ref', '`ref`'],
];

const AT_THE_TOP = [
  [
    'unsafe void F(int* q) { int x; int* p = &x; *p = 1; fixed (int* z = a) { } var s = stackalloc int[3]; }',
    'unsafe',
    'Pointers and',
  ],
];

function checkSignpost(text, marked, feature) {
  const { script, diagnostics } = parseScript(`${text}\nvoid After() { }`);
  assert.equal(
    diagnostics.map(({ code, span }) => [code, text.slice(span.start, span.end)]),
    [['unsupported', marked]],
  );
  assert.match(diagnostics[0].message, feature);
  assert.is(script.members.at(-1).name.text, 'After');
}

for (const [lines, marked, feature] of IN_A_FUNCTION)
  test(JSON.stringify(lines), () => checkSignpost(inMain(lines), marked, feature));

for (const [text, marked, feature] of AT_THE_TOP)
  test(JSON.stringify(text), () => checkSignpost(text, marked, feature));

test.run();
