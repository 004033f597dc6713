import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { completionsAt } from '../../src/editor/completion.js';
import { definitionAt } from '../../src/editor/definition.js';
import { hoverAt } from '../../src/editor/hover.js';
import { signaturesAt } from '../../src/editor/signature-help.js';
import { symbolsOf } from '../../src/editor/symbols.js';
import { editorRegistry, importableBy } from '../../src/host/tools/checking/diagnose-text.js';

const registry = editorRegistry();
const importable = importableBy(undefined, '');

/** `|` marks the cursor, and `§` the declaration. */
function at(service, marked) {
  const text = marked.replace('§', '');
  return service(text.replace('|', ''), text.indexOf('|'), registry, { importable });
}

function expectAll(read, expected) {
  for (const [marked, value] of Object.entries(expected)) assert.equal(read(marked), value, marked);
}

test('completion knows attributes, initialisers, imports and the start of a declaration', () => {
  expectAll((marked) => at(completionsAt, marked).items.map(({ name }) => name), {
    '[Coo|': ['Cooldown'],
    '[Command("!a"), Mo|]\nvoid F() { }': ['ModOnly'],
    '[Coo|]\nint x;': [],
    '[Cooldown(3, Pe|)] void F() { }': ['PerUser'],
    'void F() { var a = new StandardAlert { Duration = 1, Im|': ['ImageOverride', 'ImageText'],
    'class A { public int X; public int Y => 1; } A a = new() { | };': ['X'],
    'void F(int zed) { var a = new List<int> { z| }; }': ['zed'],
    'void F(int cool) { int[] a =\n[coo|]; }': ['cool'],
    'extern communic|': ['ICommunication communication'],
    'extern IEffects |': ['effects'],
    '/*\nextern IEffects |\n*/': [],
    '/*\n[Coo|\n*/': [],
    'glo|\nvoid F() { }': ['GlobalVariableValue', 'global'],
    'void F() { int zz| }': [],
  });
});

test('hover shows the declaration that is meant', () => {
  expectAll((marked) => at(hoverAt, marked)?.detail, {
    'void F() { var |n = 1.5; }': 'double n',
    'void F() { Math.A|bs(1L); }': 'long Abs(long value)',
    'void F(List<int> all) { all.Select(x => |x * 2': 'int x',
    'void F(List<string> all) { all.Fir|st(); }': 'string First<T>()',
    'void F(Li|st<int> all) { }': 'class List<T>',
    'record R(int N); int F(R r) => r.|N;': 'int N',
    'int F((int Low, int High) pair) => pair.H|igh;': 'int High',
    'extern IEffects eff|ects;': 'extern IEffects effects',
    '[Cool|down(1)] void F() { }': '[Cooldown]',
    'var all = new List<int> { |1 };': undefined,
    'string s = "Ma|th";': undefined,
  });
});

test('the comment above a declaration is its doc', () => {
  expectAll((marked) => at(hoverAt, marked).doc, {
    '// Not this.\n\n// One\r\n// two.\n[Button("a")]\nvoid F() { |F(); }': 'One two.',
    '/// <summary>Counts.</summary>\nint n; int F() => |n;': 'Counts.',
    '// Of the function.\nint F(int n) => |n;': '',
    '// Of the first.\nint F(int n) => 1;\n// Of the second.\nint F(string s) => |F("");': 'Of the second.',
  });
});

test('signature help marks the overload and the parameter, also in an unfinished call', () => {
  const active = (marked) => {
    const help = at(signaturesAt, marked);
    if (!help) return undefined;
    const { label, parameters, activeParameter } = help.signatures[help.activeSignature];
    const { start, end } = parameters[activeParameter];
    return `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`;
  };
  expectAll(active, {
    'void F() { Math.Max(1.5, |) }': 'double Max(double val1, «double val2»)',
    'void F() { Math.Max(1, Math.Abs(3)|\n int y; }': 'int Max(int val1, «int val2»)',
    'void F(int a, int b) { F(b: |': 'void F(int a, «int b»)',
    'void F(string a, int b) { F("x, y|", 1); }': 'void F(«string a», int b)',
    'void F(params int[] all) { F(1, 2, |); }': 'void F(«params int[] all»)',
    'void F(User user) { user?.GetDatum<int>(|\n}': 'int GetDatum<T>(«string key»)',
    'record R(int A, int B); R r = new(1, |);': 'new R(int A, «int B»)',
    '[Cooldown(|': '[Cooldown(«double seconds»)]',
    'void F() { Math.Max(1, 2)|; }': undefined,
    'void F(List<int> all) { all.ForEach(x => { | }); }': undefined,
  });
});

test('a name leads to its declaration', () => {
  for (const marked of [
    'int n; int F(int §n) => |n;',
    'void F(int a) { } void §F(string a) { |F(""); }',
    'enum E { §A } E e = E.|A;',
    'class §C { } |C c;',
    'class C { public int §P { get; set; } } C c = new C { |P = 1 };',
    'void F(object o) { if (o is int §n) Math.Abs(|n',
  ]) {
    assert.is(at(definitionAt, marked).span.start, marked.replace('|', '').indexOf('§'), marked);
  }
  assert.is(at(definitionAt, 'extern int n; int F() => |n;').imported, 'n');
  assert.is(at(definitionAt, 'int n = Math.A|bs(1);'), undefined);
});

test('an extension property has a hover and a declaration, and a base constructor its signature', () => {
  const block = 'static class E { extension(string s) { public int Size => 1; } } int n = "".Si|ze;';
  assert.is(at(hoverAt, block).detail, 'int Size');
  assert.is(at(definitionAt, block).span.start, block.indexOf('Size'));
  const labelsAt = (marked) => at(signaturesAt, `class A(int seed); ${marked}`).signatures.map(({ label }) => label);
  expectAll(labelsAt, {
    'class B : A { B() : base(|) { } }': ['new A(int seed)'],
    'class B() : A(|);': ['new A(int seed)'],
  });
});

test('the outline lists what is outside functions, in a broken script too', () => {
  const flat = (symbols) => symbols.flatMap(({ kind, name, children }) => [`${kind} ${name}`, ...flat(children)]);
  const text = 'const int A = 1, B = 2; enum E { X } record R(int N) { int M() => 1; } void F() { int local = ';
  assert.is(
    flat(symbolsOf(text)).join(', '),
    'constant A, constant B, enum E, enumValue X, class R, property N, function M, function F',
  );
});

test('any offset in any torn script gets an answer', () => {
  const whole = readFileSync(join(import.meta.dirname, '..', '..', 'scripts', 'events', 'raffle.tas'), 'utf8');
  const property = fc.property(fc.nat(whole.length), fc.nat(300), (offset, gap) => {
    const text = whole.slice(0, offset) + whole.slice(offset + gap);
    assert.ok(completionsAt(text, offset, registry).start <= offset);
    assert.ok((hoverAt(text, offset, registry)?.span.start ?? 0) <= offset);
    assert.ok((definitionAt(text, offset, registry)?.span.end ?? 0) <= text.length);
    assert.not.equal(signaturesAt(text, offset, registry)?.signatures, []);
    for (const { span, nameSpan } of symbolsOf(text))
      assert.ok(span.start <= nameSpan.start && nameSpan.end <= span.end);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.run();
