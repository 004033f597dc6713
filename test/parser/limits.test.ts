import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseScript } from '../../src/parser/parse.js';

function codesOf(text) {
  return parseScript(text, { interactive: true }).diagnostics.map(({ code }) => code);
}

/** What comes before the levels, what opens one, the core, what closes one, and what comes after. */
const NESTINGS = {
  parentheses: ['', '(', '1', ')'],
  calls: ['', '1 + a.F(', '1', ')'],
  indexes: ['', 'a[', '1', ']'],
  collections: ['', '[', '1', ']'],
  constructors: ['', 'new A(', '1', ')'],
  initialisers: ['', '1 + new A { B = ', '1', '}'],
  interpolations: ['', '$"{', '1', '}"'],
  'unary operators': ['', '!', 'a', ''],
  casts: ['', '(int)', 'a', ''],
  lambdas: ['', 'x => ', '1', ''],
  conditionals: ['', 'a ? b : ', '1', ''],
  assignments: ['', 'a = ', '1', ''],
  '`??`': ['', 'a ?? ', '1', ''],
  '`?.`': ['a', '?.b', '', ''],
  'switch expressions': ['', 'a switch { 1 => ', '1', '}'],
  'property patterns': ['a is ', '{ A: 1 or ', '_', '}'],
  '`not` patterns': ['a is ', 'not ', 'null', ''],
  deconstructions: ['var ', '(a, ', 'b', ')', ' = t'],
  'generic types': ['', 'List<', 'int', '>', ' a'],
  'tuple types': ['', '(int, ', 'int', ')', ' a'],
  'array types': ['int', '[]', '', '', ' a'],
  blocks: ['', '{', '', '}'],
  'ifs with braces': ['', 'if (a) {', 'b++;', '}'],
  'ifs without braces': ['', 'if (a) ', 'b++;', ''],
  loops: ['', 'foreach (var a in b) {', '', '}'],
  switches: ['', 'switch (a) { case 1: ', 'break;', '}'],
  functions: ['', 'void F() {', '', '}'],
  classes: ['', 'class A {', '', '}'],
  namespaces: ['', 'namespace A {', '', '}'],
};

for (const [name, [before, open, core, close, after = '']] of Object.entries(NESTINGS)) {
  const nested = (levels) => before + open.repeat(levels) + core + close.repeat(levels) + after;
  test(`${name} nest 200 deep and no deeper`, () => {
    assert.equal(codesOf(nested(200)), []);
    assert.equal(codesOf(nested(201)), ['too-deep']);
    assert.equal(codesOf(nested(2000)), ['too-deep']);
  });
}

test('a lambda with a block is two levels', () => {
  const nested = (count) => '() => { var f = '.repeat(count) + '1' + '; }'.repeat(count);
  assert.equal(codesOf(nested(100)), []);
  assert.equal(codesOf(nested(101)), ['too-deep']);
});

const CHAINS = {
  sums: ['a', ' + b'],
  calls: ['a', '.b()'],
  indexes: ['a', '[0]'],
  '`else if`': ['if (a) { }', ' else if (b) { }'],
};

for (const [name, [start, link]] of Object.entries(CHAINS)) {
  test(`${name} chain to 1,000 links and no further`, () => {
    assert.equal(codesOf(start + link.repeat(1000)), []);
    assert.equal(codesOf(start + link.repeat(1001)), ['too-deep']);
  });
}

test('links add up along a path, but not across statements', () => {
  const links = ' + b'.repeat(600);
  assert.equal(codesOf(`(a${links})${links}`), ['too-deep']);
  assert.equal(codesOf(`a${links}; a${links};`), []);
});

test('many comparisons in a list are not taken for nested generics', () => {
  assert.equal(codesOf(`F(${'a < b, '.repeat(500)}c)`), []);
});

test('a source of 1 MB parses, and a larger one is refused', () => {
  assert.equal(codesOf(' '.repeat(1024 * 1024)), []);
  assert.equal(codesOf(' '.repeat(1024 * 1024 + 1)), ['too-large']);
});

test('the messages stop at 100', () => {
  const codes = codesOf('int a = ;\n'.repeat(500));
  assert.equal([codes.length, codes.at(-1)], [101, 'too-many-errors']);
});

test('a refusal leaves the parser fit for the next script', () => {
  codesOf('('.repeat(300));
  assert.equal(codesOf('('.repeat(200) + '1' + ')'.repeat(200)), []);
});

test.run();
