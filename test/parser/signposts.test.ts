import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseScript } from '../../src/parser/parse.js';
import { inMain } from './outline.js';

// The code, the part that is marked, and how the message names the feature.
const IN_A_FUNCTION = [
  ['var n = sizeof(int);', 'sizeof', 'Pointers and'],
  ['ref int r = ref a[0];', 'ref', '`ref`'],
];

const AT_THE_TOP = [
  ['class A : B, IC { A() : base(1) { } override void F() { base.F(); } }', ': B, IC', 'Inheritance is'],
  ['abstract class A { public abstract void F(); public virtual void G() { } }', 'abstract', '`abstract`'],
  ['struct P { public int X; }', 'struct', '`struct`'],
  ['readonly record struct P(int X);', 'struct', '`struct`'],
  ['interface I { void F(); }', 'interface', 'Declaring an'],
  ['public delegate void D(int x);', 'delegate', 'Declaring a'],
  ['class A { public event Action<int> E; }', 'event', 'Declaring an'],
  ['class Box<T> where T : class { T V; }', '<', 'A generic'],
  ['class A { public static A operator +(A a, A b) => a; }', 'operator', 'Declaring an'],
  ['class A { public static implicit operator int(A a) { return 1; } }', 'implicit', 'Declaring an'],
  ['class A { public int this[int i] { get { return 1; } } }', 'this', 'Declaring an'],
  ['class A { ~A() { } }', '~', 'A finalizer'],
  ['using L = System.Collections.Generic.List<int>;', 'using', '`using`'],
  [
    'unsafe void F(int* q) { int x; int* p = &x; *p = 1; fixed (int* z = a) { } var s = stackalloc int[3]; }',
    'unsafe',
    'Pointers and',
  ],
];

function checkSignpost(text, marked, feature) {
  const { script, diagnostics } = parseScript(`${text}\nvoid After() { }`);
  assert.equal(
    diagnostics.map(({ code, span }) => [code, text.slice(span.start, span.end)]),
    [['unsupported', marked]],
  );
  assert.match(diagnostics[0].message, feature);
  assert.is(script.members.at(-1).name.text, 'After');
}

for (const [lines, marked, feature] of IN_A_FUNCTION)
  test(JSON.stringify(lines), () => checkSignpost(inMain(lines), marked, feature));

for (const [text, marked, feature] of AT_THE_TOP)
  test(JSON.stringify(text), () => checkSignpost(text, marked, feature));

test.run();
