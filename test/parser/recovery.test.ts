import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseScript } from '../../src/parser/parse.js';
import { inMain, messagesOf, outline } from './outline.js';

function bodyOf(lines) {
  return outline(parseScript(inMain(lines)).script.members[0].body);
}

function namesOf(text) {
  return parseScript(text).script.members.map((member) => member.name?.text ?? member.kind);
}

test('a declaration with a broken initialiser keeps its variable', () => {
  assert.is(bodyOf('int a = ;'), '{variables(declarators=[{initializer=invalid name=a}] type=int) Done();}');
});

test('a broken statement leaves its neighbours whole', () => {
  assert.is(bodyOf('First();\nSay(1 + );\n) ]\nLast()'), '{First(); Say((1 + invalid)); invalid Last(); Done();}');
});

test('a dot with nothing after it keeps its target, for completion', () => {
  assert.is(bodyOf('Say(user.);'), '{Say(user.); Done();}');
  assert.is(bodyOf('user.\nreturn;'), '{user.; return Done();}');
  assert.is(bodyOf('Say($"{user.}");'), '{Say(interpolation(parts=[user.])); Done();}');
  const [{ body }] = parseScript('void F() { Say(user.').script.members;
  assert.equal(body.statements[0].expression.arguments[0].value.name, { text: '', span: { start: 20, end: 20 } });
});

test('an unclosed block reaches to the end of the text', () => {
  const text = 'void F() {\n  int a;\n  ';
  assert.is(parseScript(text).script.members[0].body.span.end, text.length);
});

test('the functions after a missing or spare brace stay at the top level', () => {
  assert.equal(namesOf('void A()\n{\n  if (a) {\n    b();\n}\nvoid B() { }'), ['A', 'B']);
  assert.equal(namesOf('void A()\n  b();\n}\nvoid B() { }'), ['A', 'B']);
  assert.equal(namesOf('void A()\n{\n  b();\n  }\n  c();\n}\nvoid B() { }'), ['A', 'B']);
});

test('a brace left open on one line ends with that line', () => {
  assert.is(bodyOf('a = new B { 1;'), '{(a = new(initializer=initializer(elements=[1]) type=B)); Done();}');
});

test('wrong quotes and foreign words parse as what was meant', () => {
  assert.is(bodyOf("Say('hi', “ho”);"), '{Say("hi", "ho"); Done();}');
  assert.is(bodyOf('let a = b === c;'), '{variables(declarators=[{initializer=(b == c) name=a}] type=var) Done();}');
  assert.is(bodyOf('if (a) { } elseif (b) { }'), '{if(condition=a otherwise=if(condition=b then={}) then={}) Done();}');
});

test('what is unsupported leaves the names that other code uses', () => {
  assert.equal(namesOf('struct P { } class A : B { } async Task F() { }'), ['P', 'A', 'F']);
  assert.is(
    bodyOf('using var a = stackalloc int[1];'),
    '{variables(declarators=[{initializer=invalid name=a}] isUsing type=var) Done();}',
  );
});

test('independent mistakes are all reported, in order', () => {
  assert.equal(messagesOf(inMain('int a = 1\nSay(\'hi\');\nif (a > ) { b = ; }\nSay("C:\\Users");\nF(a;')), [
    '3:12 A `;` is missing at the end of this statement.',
    '4:7 Single quotes hold exactly one plain character, so this is taken as a `string`.',
    '5:11 Expected a value here, but found `)`.',
    '5:19 Expected a value here, but found `;`.',
    '6:10 A backslash in text starts a code such as `\\n`, and `\\U` is not one.',
    '7:4 This `(` is never closed.',
  ]);
});

test.run();
