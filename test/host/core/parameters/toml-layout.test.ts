import fc from 'fast-check';
import { parse } from 'smol-toml';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { withoutValue, withValue } from '../../../../src/host/core/parameters/toml-layout.js';

const test = suite('editing TOML');

const OWN = ['scripts', 'a/b', 'X'];
const BOUND = ['bindings', 0, 'values', 'X'];
const CASES = [
  [OWN, '', '[scripts."a/b"]\nX = 1\n'],
  [OWN, '# X = 0', '# X = 0\n\n[scripts."a/b"]\nX = 1\n'],
  [OWN, '[scripts."a/b"] # c\r\n\r\n[z]\r\n', '[scripts."a/b"] # c\r\nX = 1\r\n\r\n[z]\r\n'],
  [OWN, '[scripts."a/b"]\n  Y = 2 # c\n# z\n[z]', '[scripts."a/b"]\n  Y = 2 # c\n  X = 1\n# z\n[z]'],
  [
    OWN,
    `[scripts.'a/b']\nY = """😀\nX = 0"""\n"X" = '''\n''' # c`,
    `[scripts.'a/b']\nY = """😀\nX = 0"""\n"X" = 1 # c`,
  ],
  [OWN, '[scripts]\n"a/b".Y = 2\n', '[scripts]\n"a/b".Y = 2\n"a/b".X = 1\n'],
  [OWN, '[scripts]\nc.Y = 2\n', '[scripts]\nc.Y = 2\n\n[scripts."a/b"]\nX = 1\n'],
  [OWN, 'scripts."a/b".Y = 2\n[z]\n', 'scripts."a/b".Y = 2\nscripts."a/b".X = 1\n[z]\n'],
  [OWN, 'scripts = {}', 'scripts = { "a/b".X = 1 }'],
  [
    BOUND,
    '[[bindings]]\nc = 2\n[[bindings]]\nvalues.X = 0',
    '[[bindings]]\nc = 2\nvalues.X = 1\n[[bindings]]\nvalues.X = 0',
  ],
  [BOUND, '[[bindings]]\n[bindings.values]\n', '[[bindings]]\n[bindings.values]\nX = 1\n'],
  [BOUND, 'bindings = [{ values = { Y = 2 } }]', 'bindings = [{ values = { Y = 2, X = 1 } }]'],
];

test('a value goes where it belongs, and all else stays', () => {
  for (const [path, before, after] of CASES) assert.is(withValue(before, path, 1), after);
});

test('a key stays out of the list and the section that come before it', () => {
  const set = (text) => withValue(text, ['allow', 'folder'], 'f');
  assert.is(set('[allow]\nhosts = [\n  "a",\n]\n'), '[allow]\nhosts = [\n  "a",\n]\nfolder = "f"\n');
  assert.is(set('[allow]\n[allow.paths]\na = 1\n'), '[allow]\nfolder = "f"\n[allow.paths]\na = 1\n');
  assert.is(set('[allow.paths]\na = 1\n'), '[allow.paths]\na = 1\n\n[allow]\nfolder = "f"\n');
});

test('a list with a line for each item keeps its notes', () => {
  const set = (text, ...items) => withValue(text, ['x'], items);
  assert.is(set('x = ["a"] # c', 'a', 'b'), 'x = ["a", "b"] # c');
  assert.is(
    set('x = [\r\n  "a", # c\r\n  "b" # d\r\n]', 'a', 'b', 'e', 'f'),
    'x = [\r\n  "a", # c\r\n  "b", # d\r\n  "e",\r\n  "f",\r\n]',
  );
  assert.is(set('x = [\n  # c\n  "a",\n  "b", # d\n]', 'b'), 'x = [\n  # c\n  "b", # d\n]');
  assert.is(set('x = [\n  "a"\n]', 'b'), 'x = [\n  "b",\n]');
  assert.is(set('x = ["a",\n  "b"]', 'c'), 'x = ["c"]');
});

test('a value or a table is removed, and all else stays', () => {
  const cases = [
    ['[a]\r\n# c\r\nx = 1\r\ny = 2\r\n', '[a]\r\n# c\r\ny = 2\r\n'],
    ['[a]\nx = [\n  1,\n] # c\n', '[a]\n# c\n'],
    ['a.x.p = 1\na.y = 2\na.x.q = 3', 'a.y = 2\n'],
    ['a = { x = 1, y = 2 }', 'a = { y = 2 }'],
    ['a = { y = 2, x = 1 }', 'a = { y = 2 }'],
    ['a = { x = 1 }', 'a = { }'],
    ['[a.x]\n# c\np = 1\n[b]\nx = 1\n', '# c\n[b]\nx = 1\n'],
    ['[b]\nx = 1\n', '[b]\nx = 1\n'],
  ];
  for (const [before, after] of cases) assert.is(withoutValue(before, ['a', 'x']), after);
  assert.is(withoutValue('[[b]]\nx = 1\n[b.v]\ny = [1]\n[[b]]\nx = 2\n', ['b', 0]), '[[b]]\nx = 2\n');
  assert.is(withoutValue('b = [{ x = 1 }, { x = 2 }]', ['b', 0]), 'b = [{ x = 2 }]');
});

test('any value reads back as it was given', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' }));
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((one) => !Object.is(one, -0));
  const property = fc.property(
    fc.constantFrom(...CASES),
    fc.oneof(text, number, fc.boolean()),
    ([path, before], value) => {
      const twice = withValue(withValue(before, path, value), path, value);
      assert.is(
        path.reduce((table, key) => table[key], parse(twice)),
        value,
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.run();
