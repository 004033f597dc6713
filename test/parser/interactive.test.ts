import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseScript } from '../../src/parser/parse.js';
import { messagesOf } from './outline.js';

const interactive = { interactive: true };

// prettier-ignore
const COMPLETE = [
  '', '// note', '1 + 2', 'x', 'int x = 1', 'int x', 'if (a) b()', '[1, 2]', '[a, b]', 'record R(int X)', 'int F() => 1',
  'a(); b()', 'do a(); while (b)', 'using System', 'new List<int> { 1 }', 'a < b', 'x is int',
];

// prettier-ignore
const INCOMPLETE = [
  '1 +', 'a.', 'int x =', 'a ?', 'a ? b :', 'x =>', 'F(1,', 'F(', '[1, 2', '{', '/* note', '@"a', '"""\na', '$@"a{b',
  'void F()', 'void F() {', 'void F() {\nif (a) {\nb()', 'void F() {\n  a();\nb();', 'if (a)', 'if (a) { } else', 'while (a',
  'for (int i = 0;', 'foreach (var x in xs)', 'try { }', 'do { }', 'switch (a)', 'switch (a) { case 1:', 'class A',
  'enum E', 'enum E { A,', '[Command("a")]', 'x switch', 'new A { B =', 'F(() => {',
];

const WRONG = ['"abc', '1 + ;', 'F(1))', '}', 'void F() { int x = ;', 'a b c', '“ab” +', 'stackalloc int[1]'];

for (const text of COMPLETE) {
  test(`${JSON.stringify(text)} is complete`, () => {
    assert.equal(messagesOf(text, interactive), []);
    assert.is(parseScript(text, interactive).isIncomplete, false);
  });
}

for (const text of INCOMPLETE) {
  test(`${JSON.stringify(text)} waits for more`, () => assert.is(parseScript(text, interactive).isIncomplete, true));
}

for (const text of WRONG) {
  test(`${JSON.stringify(text)} is wrong whatever follows`, () => {
    const { diagnostics, isIncomplete } = parseScript(text, interactive);
    assert.equal([diagnostics.length > 0, isIncomplete], [true, false]);
  });
}

test('only the last `;` may be left out, and only in the REPL', () => {
  assert.equal(messagesOf('a()\nb()', interactive), ['1:4 A `;` is missing at the end of this statement.']);
  assert.equal(messagesOf('a()'), ['1:4 A `;` is missing at the end of this statement.']);
});

test("a statement's span includes its `;` when there is one", () => {
  assert.equal(parseScript('a ; ', interactive).script.members[0].span, { start: 0, end: 3 });
  assert.equal(parseScript('a  ', interactive).script.members[0].span, { start: 0, end: 1 });
});

test.run();
