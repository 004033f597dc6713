import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { mistakesIn } from '../../tools/imports/rules.js';

const test = suite('the check of imports');

test('imports that point down the layers pass', () => {
  const imports = [
    ['host/bot/a.ts', 'host/core/runs/b.ts'],
    ['host/core/a.ts', 'host/core/runs/b.ts'],
    ['index.ts', 'host/bot/a.ts'],
  ];
  assert.equal(mistakesIn(imports), []);
});

test('a layer must not know one above it, nor a folder that is no layer', () => {
  assert.equal(mistakesIn([['host/core/runs/a.ts', 'host/features/obs/b.ts']]), [
    'host/core/runs/a.ts imports host/features/obs/b.ts, but host/core must not know host/features.',
  ]);
  assert.is(
    mistakesIn([
      ['checker/a.ts', 'stdlib/b.ts'],
      ['host/bot/a.ts', 'host/other/b.ts'],
    ]).length,
    2,
  );
});

test('a circle is found through different files, deeper folders and the parent', () => {
  const circles = [
    [
      ['stdlib/a/x/1.ts', 'stdlib/b/2.ts'],
      ['stdlib/b/3.ts', 'stdlib/c/4.ts'],
      ['stdlib/c/4.ts', 'stdlib/a/y/5.ts'],
    ],
    [
      ['stdlib/1.ts', 'stdlib/a/2.ts'],
      ['stdlib/a/3.ts', 'stdlib/4.ts'],
    ],
  ];
  assert.equal(
    circles.map((imports) => mistakesIn(imports).map((text) => text.split('\n').length)),
    [[4], [3]],
  );
});

test('the grammar may be recursive, within the parser', () => {
  assert.equal(
    mistakesIn([
      ['parser/a.ts', 'parser/grammar/b.ts'],
      ['parser/grammar/b.ts', 'parser/a.ts'],
    ]),
    [],
  );
  assert.is(mistakesIn([['parser/grammar/b.ts', 'checker/a.ts']]).length, 1);
});

test.run();
