import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { misfitOf } from '../../../../../src/host/tools/studio/data/misfit.js';
import { jsonOf, typedValueOf } from '../../../../../src/host/tools/studio/data/typed-value.js';

test('numbers keep every digit, and are taken as people write them', () => {
  const kept = ['0', '9223372036854775807', '79228162514264337593543950335', '1.10', '-0.5', '1E+300'];
  const mended = { ' 500 ': '500', '+7': '7', '007': '7', '.5': '0.5', '-.5': '-0.5', '-0': '0', '00.0': '0.0' };
  for (const [typed, json] of [...kept.map((one) => [one, one]), ...Object.entries(mended)]) {
    assert.is(jsonOf({ kind: 'number', typed }), json);
  }
  for (const typed of ['', '-', '1,000', '1 000', '5.', 'e5', '0x10', 'NaN', '٣', '--1']) {
    assert.throws(() => jsonOf({ kind: 'number', typed }), /no number/, typed);
  }
  assert.throws(() => jsonOf({ kind: 'number', typed: '1e999' }), /too large/);
});

test('a value is shown by its kind', () => {
  assert.equal(typedValueOf('"it\\u0027s 5"'), { kind: 'text', typed: "it's 5" });
  assert.equal(typedValueOf('false'), { kind: 'truth', typed: 'false' });
  const json = '{"a":[9007199254740993,1.50],"\\u00E9":{},"c":"[ , ]"}';
  const typed = '{\n  "a": [\n    9007199254740993,\n    1.50\n  ],\n  "é": {},\n  "c": "[ , ]"\n}';
  assert.equal(typedValueOf(json), { kind: 'json', typed });
  assert.is(jsonOf({ kind: 'json', typed }), json.replace('\\u00E9', 'é'));
});

test('any value comes back as it was shown', () => {
  const values = fc.jsonValue({ stringUnit: 'binary', maxDepth: 4 }).map((value) => JSON.stringify(value));
  fc.assert(fc.property(values, (json) => assert.is(jsonOf(typedValueOf(json)), json)));
});

test('broken JSON is refused with its line', () => {
  assert.throws(() => jsonOf({ kind: 'json', typed: '[\n1,\n2 3]' }), /no JSON\. Line 3: /);
  assert.throws(() => jsonOf({ kind: 'json', typed: '[hello]' }), /no JSON.*double quotes/);
  assert.throws(() => jsonOf({ kind: 'json', typed: '['.repeat(5_000) + ']'.repeat(5_000) }), /too deeply/);
});

test('a change that a script could not read is named, wherever it is', () => {
  const misfits = [
    ['5', '"5"', 'It was a whole number, and would be text.'],
    ['5', '5.0', 'It was a whole number, and would be a number with a decimal point.'],
    ['5', '2147483648', 'It was a whole number, and would be a whole number too large for an `int`.'],
    ['true', 'null', 'It was true or false, and would be nothing (`null`).'],
    ['"2026-02-03T04:05:06Z"', '"2026-02-31T04:05:06Z"', 'It was a date, and would be text.'],
    ['"00:05:00"', '"5 minutes"', 'It was a time, and would be text.'],
    ['[1]', '{}', 'It was a list, and would be an object.'],
    ['[1,2]', '[1,2,"3"]', '`[2]` was a whole number, and would be text.'],
    ['{"ann":1}', '{"ann":1,"bo":true}', '`bo` was a whole number, and would be true or false.'],
    ['[{"A":1,"B":"x"}]', '[{"A":2,"B":"x"},{"A":"x"}]', '`[1].A` was a whole number, and would be text.'],
  ];
  for (const [before, after, words] of misfits) assert.is(misfitOf(before, after), words);

  const fitting = [
    ['5', '-2147483648'],
    ['0.5', '7'],
    ['9000000000', '1'],
    ['"x"', '"2026-02-03"'],
    ['null', '"x"'],
    ['[]', '[1]'],
    ['[1,2.5,null]', '[null,0.5]'],
    ['{"A":1,"B":"x"}', '{"B":"5"}'],
  ];
  for (const [before, after] of fitting) assert.is(misfitOf(before, after), undefined, `${before} to ${after}`);
});

test.run();
