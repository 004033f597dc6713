import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseScript } from '../../src/parser/parse.js';
import { inMain, messagesOf } from './outline.js';

const IN_A_FUNCTION = [
  ['Say(hello there");', '3:18 This text has no closing quote.'],
  ['Say(new[] { 1, 2);', '3:13 This `{` is never closed.'],
  ['int x = 1', '3:12 A `;` is missing at the end of this statement.'],
  ['int x = ;', '3:11 Expected a value here, but found `;`.'],
  ['int x =\nint y = 2;', '3:10 A value is missing after `=`.'],
  ['Say("hello);', '3:7 This text has no closing quote.'],
  ['Say("hello\nworld");', '3:7 This text has no closing quote.'],
  ["Say('hello');", '3:7 Single quotes hold exactly one plain character, so this is taken as a `string`.'],
  ["Say('it's');", '3:7 Single quotes hold exactly one plain character.'],
  ['Say("C:\\Users\\Me");', '3:10 A backslash in text starts a code such as `\\n`, and `\\U` is not one.'],
  ['Say("C:\\");', '3:7 This text has no closing quote.'],
  ['Say(“hello”);', '3:7 `“` is a curly quote, as word processors and web pages write them.'],
  ['Say($“hi {x}”);', '3:8 `“` is a curly quote, as word processors and web pages write them.'],
  ['Say("hello”);', '3:13 `”` is a curly quote, as word processors and web pages write them.'],
  ['Say("He said "hi" ok");', '3:17 Expected `,` here, but found `hi`.'],
  ['Say($"Hi {name");', '3:12 This `{` in the text is never closed.'],
  ['Say($"Hi {name how are you");', '3:12 This `{` in the text is never closed.'],
  ['Say($"Hi {user.', '3:12 This `{` in the text is never closed.'],
  ['Say($"Hi {user.}");', '3:18 Expected a name here, but found `}`.'],
  ['Say($"Hi {}");', '3:13 Expected a value here, but found `}`.'],
  ['Say($"Hi {a ? b : c}");', '3:13 In the braces of a text, this `:` starts a format.'],
  ['Say($"Hi name}");', '3:16 This `}` has no `{` before it.'],
  ['Say(`hi ${x}`);', '3:7 Text goes in double quotes, not backticks.'],
  ['Say("a" name);', '3:11 Expected `,` here, but found `name`.'],
  ['Say("a", );', '3:12 Expected a value here, but found `)`.'],
  ['Say("a";', '3:6 This `(` is never closed.'],
  ['Say("a"));', '3:11 This `)` has no `(` to close.'],
  ['Say(a,,b);', '3:9 Expected a value here, but found `,`.'],
  ['if (a) { } elseif (b) { } else { }', '3:14 There is no `elseif` in this language.'],
  ['if a > 1 { x(); }', '3:6 Expected `(` here, but found `a`.'],
  ['if (a > 1 { x(); }', '3:6 This `(` is never closed.'],
  ['if (a and b) { x(); }', '3:9 Expected `)` here, but found `and`.'],
  ['if (not a) { x(); }', '3:11 Expected `)` here, but found `a`.'],
  ['if (a === 1) { x(); }', '3:9 `===` is not an operator in this language.'],
  ['if (a); { x(); } else { y(); }', '3:20 `else` does not belong here.'],
  ['if (a) x() else y();', '3:13 A `;` is missing at the end of this statement.'],
  ['if (a) { } else (b) { x(); }', '3:19 An `else` has no condition.'],
  ['If (a) { x(); } else { y(); }', '3:3 `If` does not start a statement.'],
  ['whiel (a)\n{\n  x();\n}', '3:3 `whiel` does not start a statement.'],
  ['Return 5;', '3:3 `Return` does not start a statement.'],
  ['var l = New List<int>();', '3:15 Expected `;` here, but found `List`.'],
  ['var l = new List<int>;', '3:24 Expected `()` here, but found `;`.'],
  ['let x = 1;', '3:3 There is no `let` in this language.'],
  ['const x = 1;', '3:9 `x` needs a type before it.'],
  ['int class = 1;', '3:7 `class` is a reserved word, so it cannot be a name.'],
  ['int 2x = 1;', '3:7 `2x` is not a number.'],
  ['int x[5];', "3:8 An array's brackets go after its type, and are empty there."],
  ['int[5] x;', "3:6 An array's brackets go after its type, and are empty there."],
  ['string my name = "a";', '3:13 Expected `;` here, but found `name`.'],
  ['foreach (x in y) { }', '3:12 `x` needs a type before it.'],
  ['for (var x in y) { }', '3:3 A loop over the items of a list is a `foreach`.'],
  ['for (let x of y) { }', '3:3 A loop over the items of a list is a `foreach`.'],
  ['for (int i = 0, i < 3, i++) { }', '3:21 Expected `;` here, but found `<`.'],
  ['for (int i = 0; i < 3) { }', '3:24 Expected `;` here, but found `)`.'],
  ['foreach (int i = 0; i < 3; i++) { }', '3:18 Expected `in` here, but found `=`.'],
  ['switch (a) { x(); case 1: break; }', '3:16 Expected `case` here, but found `x`.'],
  ['try { x(); }', '3:3 This `try` has no `catch` or `finally`.'],
  ['try x(); catch { }', '3:7 Expected `{` here, but found `x`.'],
  ['user.\nint y = 1;', '3:8 A name is missing after `.`.'],
  ['user.\nvar y = 1;', '3:8 A name is missing after `.`.'],
  ['user.\nif (a) { }', '3:8 A name is missing after `.`.'],
  ['x = 5 # comment', '3:9 `#` has no meaning here.'],
  ['# comment', '3:3 `#` has no meaning here.'],
  ['x = $name;', '3:7 `$` has no meaning here.'],
  ['x = a ** 2;', '3:9 `**` is not an operator in this language.'],
  ['x = int(y);', '3:7 `int` is a type, but a value is needed here.'],
  ['x = { a: 1 };', '3:7 A value cannot start with `{` here.'],
  ['var x = new A { B: 1, C: 2 };', '3:20 A member gets its value with `=`, not `:`.'],
  ['var x = new[] { 1, 2\n3 };', '3:23 `,` is missing after `2`.'],
  ['x = a ? b;', '3:12 Expected `:` here, but found `;`.'],
  ['x = 1 +* 2;', '3:10 Expected a value here, but found `*`.'],
  ['x = (1 + 2;', '3:7 This `(` is never closed.'],
  ['x = [1, 2;', '3:7 This `[` is never closed.'],
  ['if (a) {\n  x();\ny();', '3:10 This `{` is never closed.'],
  ['if (a)\n  x();\n  }', '5:5 This `}` has no `{` to close.'],
  ['class A { }', '3:9 `A` cannot be declared inside a function.'],
  ['/* open', '3:3 This comment is never closed.'],
  ['x = @"open', '3:7 This text has no closing quote.'],
  ['count: int = 0;', '3:8 Expected `;` here, but found `:`.'],
  ['x = y switch { 1 => 2; _ => 3; };', '3:24 A `;` does not belong here.'],
  ['x = 1.;', '3:9 Expected a name here, but found `;`.'],
  ['try\n  x();\n}\ncatch { }', '3:6 A `{` is missing after `try`.'],
  ['if (a) int b = 1;', '3:10 A declaration cannot be the whole body of an `if`, an `else` or a loop.'],
  ['x = a ≠ b;', '3:9 `≠` only looks like `!=`.'],
];

const AT_THE_TOP = [
  ['function greet(name) { return 1; }', '1:1 There is no `function` in this language.'],
  ['Main() { x(); }', '1:1 The function `Main` needs the type of its result before its name.'],
  ['void Main { x(); }', '1:11 Expected `()` here, but found `{`.'],
  ['void Main();\n{ x(); }', '1:12 This `;` cuts the function off from its body.'],
  ['void Main()\n  x();\n}\nvoid B() {}', '1:12 A `{` is missing after `)`.'],
  ['void Main()\nvoid B() {}', '1:12 `{` is missing after `)`.'],
  ['void Main(string) { }', '1:17 Expected a name here, but found `)`.'],
  ['void Main(string a string b) { }', '1:20 Expected `,` here, but found `string`.'],
  ['void Main(User user { x(); }', '1:10 This `(` is never closed.'],
  ['void A() {\n  x();\n\nvoid B() {\n  y();\n}', '1:10 This `{` is never closed.'],
  ['void A() { } }\nvoid B() { }', '1:14 This `}` has no `{` to close.'],
  ['[Command("x")\nvoid A() { }', '1:1 This `[` is never closed.'],
  ['[Command("x")];\nvoid A() { }', '1:15 An attribute has no `;` after it.'],
  ['[Command("x")]', '1:15 A type is missing after `]`.'],
  ['int x = 5\n[Command("x")]\nvoid A() { }', '1:10 A `;` is missing at the end of this statement.'],
  ['string x = "a"\n[Command("x")]\nvoid A() { }', '1:15 A `;` is missing at the end of this statement.'],
  ['var x = new A()\n[Command("x")]\nvoid A() { }', '1:16 A `;` is missing at the end of this statement.'],
  ['global x = 5;', '1:8 `x` needs a type before it.'],
  ['enum A { B C }', '1:12 Expected `,` here, but found `C`.'],
  ['enum A { B; C; }', '1:11 A `;` does not belong here.'],
  ['class A { int X { get; set } }', '1:28 Expected `;` here, but found `}`.'],
  ['class A { x = 5; void F() {} }', '1:11 `x` needs a type before it.'],
  ['class A { if (a) { } void F() {} }', '1:11 `if` does not belong here.'],
  ['using System\nvoid A() { }', '1:13 A `;` is missing at the end of this statement.'],
  ['import foo from "bar";', '1:12 Expected `;` here, but found `from`.'],
  ['class A\n{\n  void F()\n    x();\n  }\n}', '3:11 A `{` is missing after `)`.'],
];

const HINTS = [
  ["Say('hello');", '"hello"'],
  ['Say("C:\\Users");', '@"C:'],
  ['if (a) { } elseif (b) { }', '`else if`'],
  ['if (a and b) { }', '`&&`'],
  ['If (a) { }', '`if`'],
  ['let a = 1;', '`var`'],
  ['Say($"{a ? b : c}");', '{(condition'],
  ['Say("say "hi"");', '`\\"`'],
  ['int a = 1', 'after `1`'],
];

for (const [lines, expected] of IN_A_FUNCTION)
  test(JSON.stringify(lines), () => assert.equal(messagesOf(inMain(lines)), [expected]));

for (const [text, expected] of AT_THE_TOP) test(JSON.stringify(text), () => assert.equal(messagesOf(text), [expected]));

test('a function without a type is told the one that goes with async', () => {
  assert.match(parseScript('async Main() { }').diagnostics[0].hint, '`async Task Main`');
  assert.match(parseScript('Main() { }').diagnostics[0].hint, '`void Main`');
});

for (const [lines, advice] of HINTS) {
  test(`the hint for ${lines}`, () => assert.match(parseScript(inMain(lines)).diagnostics[0].hint, advice));
}

test.run();
