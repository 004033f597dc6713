import fc from 'fast-check';
import { parse } from 'smol-toml';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { withValue } from '../../../../src/host/core/parameters/toml-layout.js';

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
