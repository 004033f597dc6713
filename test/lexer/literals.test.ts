import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CONTEXTUAL_WORDS, RESERVED_WORDS } from '../../src/lexer/words.js';
import { expressionOf, membersOf, messagesOf, outline } from '../parser/outline.js';

const NUMBERS = [
  ['1_000', '1000'],
  ['007', '7'],
  ['0xFF_ffu', '65535u'],
  ['0x1d', '29'],
  ['0b_101L', '5l'],
  ['18446744073709551615Lu', '18446744073709551615ul'],
  ['1.50', 'real(digits=1.50 type=double)'],
  ['.5f', 'real(digits=.5 type=float)'],
  ['2E-3', 'real(digits=2e-3 type=double)'],
  ['1e5D', 'real(digits=1e5 type=double)'],
  ['1_0.0_1m', 'real(digits=10.01 type=decimal)'],
  ['7f', 'real(digits=7 type=float)'],
  ['0xE+1', '(14 + 1)'],
];

for (const [text, expected] of NUMBERS) test(text, () => assert.is(outline(expressionOf(text)), expected));

for (const text of ['0x', '0b2', '1_', '1_.5', '1e', '5px', '1.5L', '1uu']) {
  test(`${text} is no number`, () => assert.equal(messagesOf(`_ = ${text};`), [`1:5 \`${text}\` is not a number.`]));
}

const TEXTS = [
  ['""', ''],
  [String.raw`"\'\"\\\0\a\b\e\f\n\r\t\v"`, '\'"\\\0\x07\b\x1b\f\n\r\t\v'],
  [String.raw`"\x41!\u00e9\U0001F600"`, 'A!é😀'],
  ['"“curly” {braces} // /* \'"', "“curly” {braces} // /* '"],
  ['@"C:\\a ""b""\r\nc"', 'C:\\a "b"\r\nc'],
  ['@""""', '"'],
  ['"""a "b" \\n"""', 'a "b" \\n'],
  ['""""a """ b""""', 'a """ b'],
  ['"""\n    a\n\n      b\n    """', 'a\n\n  b'],
  ['""" \r\n  a\r\n  b\r\n  """', 'a\r\nb'],
  ["'a'", 'a'],
  ["'\"'", '"'],
  [String.raw`'\''`, "'"],
  [String.raw`'\u2019'`, '’'],
  ["'’'", '’'],
];

for (const [text, value] of TEXTS) test(JSON.stringify(text), () => assert.is(expressionOf(text).value, value));

const INTERPOLATIONS = [
  ['$""', []],
  ['$"{{a}}\\n"', ['{a}\n']],
  ['$"a{b}{c}d"', ['a', '<b>', '<c>', 'd']],
  ['$"{{{a}}}"', ['{', '<a>', '}']],
  ['$"{a,5:#,0.0}"', ['<{alignment=5 format=#,0.0 value=a}>']],
  ['$"{a:hh\\\\:mm}"', ['<{format=hh\\:mm value=a}>']],
  ['$@"{a:hh\\:mm}"', ['<{format=hh\\:mm value=a}>']],
  ['$"{(a ? "}" : F(b: 1)):x}"', ['<{format=x value=parenthesized(operand=(a ? "}" : F({name=b value=1})))}>']],
  ['$"{$"{a}b"}c"', ['<interpolation(parts=[a, b])>', 'c']],
  ['$"{F(() => { return; })}"', ['<F(lambda(body={return}))>']],
  ['$"{a\n  + b\n}"', ['<(a + b)>']],
  ['@$"\\""{a}\n"', ['\\"', '<a>', '\n']],
  ['$"""a "{b}" c"""', ['a "', '<b>', '" c']],
  ['$$"""{a} {{{b:x}}}"""', ['{a} {', '<{format=x value=b}>', '}']],
  ['$"""\n  {a} b\n   {c}\n  """', ['<a>', ' b\n ', '<c>']],
];

for (const [text, expected] of INTERPOLATIONS) {
  test(JSON.stringify(text), () => {
    const parts = expressionOf(text).parts.map((part) => (typeof part === 'string' ? part : `<${outline(part)}>`));
    assert.equal(parts, expected);
  });
}

test('a raw string must be indented as far as its closing quotes', () => {
  assert.equal(messagesOf('_ = """\n a\n  """;'), [
    '1:5 Every line of this text must be indented at least as far as its closing quotes.',
  ]);
  assert.equal(messagesOf('_ = """\n a""";'), ['1:5 The closing quotes need a line of their own.']);
});

test('odd spaces, zero-width characters and a byte order mark are white space', () => {
  const [declared] = membersOf('\ufeffint\u00a0a\u200b=\u2003\u30001\u202f\u2060;');
  assert.is(outline(declared), 'variables(declarators=[{initializer=1 name=a}] type=int)');
});

test('any line end closes a comment', () => {
  assert.is(membersOf('// a\ra();// b\r\nb();// c\nc();// d\u2028d();/* e */').length, 4);
});

test('lines that only direct a compiler are ignored', () => {
  assert.is(membersOf("#nullable enable\n  #region Ann's {\nint a;\n#endregion\n#pragma warning disable").length, 1);
});

test('a reserved word is a name only with `@`, and a contextual word always is', () => {
  for (const word of [...CONTEXTUAL_WORDS, ...[...RESERVED_WORDS].map((reserved) => `@${reserved}`)]) {
    assert.is(membersOf(`int ${word} = 1; ${word} = ${word} + 1;`)[0].declarators[0].name.text, word.replace('@', ''));
  }
  for (const word of RESERVED_WORDS) {
    assert.equal(messagesOf(`int ${word} = 1;`), [`1:5 \`${word}\` is a reserved word, so it cannot be a name.`]);
  }
});

test.run();
