import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseScript } from '../../src/parser/parse.js';
import { membersOf, outline } from './outline.js';

const SHAPES = {
  variables: [
    ['int a = 1, b;', 'variables(declarators=[{initializer=1 name=a}, {name=b}] type=int)'],
    [
      'int[] a = { 1, 2 };',
      'variables(declarators=[{initializer=initializer(elements=[1, 2]) name=a}] type=array(element=int rank=1))',
    ],
    ['int[][,] a;', 'variables(declarators=[{name=a}] type=array(element=array(element=int rank=2) rank=1))'],
    ['int?[]? a;', 'variables(declarators=[{name=a}] type=nullable(inner=array(element=nullable(inner=int) rank=1)))'],
    ['List<List<int>> a = [];', 'variables(declarators=[{initializer=collection name=a}] type=List<List<int>>)'],
    ['System.Text.StringBuilder a;', 'variables(declarators=[{name=a}] type=System.Text.StringBuilder)'],
    [
      '(int, string Name) a;',
      'variables(declarators=[{name=a}] type=tuple(elements=[{type=int}, {name=Name type=string}]))',
    ],
  ],
  'declaration or expression': [
    ['A? a = null;', 'variables(declarators=[{initializer=null name=a}] type=nullable(inner=A))'],
    ['a ? b : c;', '(a ? b : c);'],
    ['a ? b(1) : c;', '(a ? b(1) : c);'],
    ['A? F() => null;', 'function(body=null name=F returnType=nullable(inner=A))'],
    ['a < b;', '(a < b);'],
    ['(a, b) = (b, a);', '(tuple(elements=[a, b]) = tuple(elements=[b, a]));'],
    [
      'global int a = 1; extern ICommunication b; const double C = NaN;',
      'variables(declarators=[{initializer=1 name=a}] modifiers=[global] type=int) variables(declarators=[{name=b}] modifiers=[extern] type=ICommunication) variables(declarators=[{initializer=NaN name=C}] modifiers=[const] type=double)',
    ],
    [
      'global (int, int) a;',
      'variables(declarators=[{name=a}] modifiers=[global] type=tuple(elements=[{type=int}, {type=int}]))',
    ],
    [
      'var var = 1; var = 2; global = 3; record.X(); int record;',
      'variables(declarators=[{initializer=1 name=var}] type=var) (var = 2); (global = 3); record.X(); variables(declarators=[{name=record}] type=int)',
    ],
  ],
  'control flow': [
    [
      'if (a) b(); else if (c) d(); else { }',
      'if(condition=a otherwise=if(condition=c otherwise={} then=d();) then=b();)',
    ],
    ['if (a) if (b) c(); else d();', 'if(condition=a then=if(condition=b otherwise=d(); then=c();))'],
    ['while (a) { break; continue; }', 'while(body={break continue} condition=a)'],
    ['do a(); while (b);', 'do(body=a(); condition=b)'],
    ['for (;;) ;', 'for(body=empty)'],
    [
      'for (int i = 0, j = 1; i < j; i++, j--) { }',
      'for(body={} condition=(i < j) initializers=[variables(declarators=[{initializer=0 name=i}, {initializer=1 name=j}] type=int)] steps=[increment(operand=i operator=++);, increment(operand=j operator=--);])',
    ],
    ['for (i = 0, j = 1; ; ) { }', 'for(body={} initializers=[(i = 0);, (j = 1);])'],
    ['foreach (var x in xs) { }', 'foreach(body={} collection=xs variable=declaration(name=x type=var))'],
    [
      'foreach (var (a, b) in xs) { }',
      'foreach(body={} collection=xs variable=tuple(elements=[declaration(name=a type=var), declaration(name=b type=var)]))',
    ],
    [
      'foreach ((int a, int b) in xs) { }',
      'foreach(body={} collection=xs variable=tuple(elements=[declaration(name=a type=int), declaration(name=b type=int)]))',
    ],
    [
      'foreach ((int, int) pair in xs) { }',
      'foreach(body={} collection=xs variable=declaration(name=pair type=tuple(elements=[{type=int}, {type=int}])))',
    ],
    [
      'switch (a) { case 1: case A | B: b(); break; case int n when n > 0: default: return; }',
      'switch(sections=[{labels=[{pattern=constant(value=1)}, {pattern=constant(value=(A | B))}] statements=[b();, break]}, {labels=[{guard=(n > 0) pattern=shape(name=n type=int)}, {}] statements=[return]}] subject=a)',
    ],
    [
      'switch (a, b) { case (1, _): break; }',
      'switch(sections=[{labels=[{pattern=shape(positional=[constant(value=1), discard])}] statements=[break]}] subject=tuple(elements=[a, b]))',
    ],
    [
      'try { } catch (E e) when (a) { throw; } catch (F) { throw e; } catch { } finally { }',
      'try(body={} catches=[{body={throw} filter=a name=e type=E}, {body={throw(value=e)} type=F}, {body={}}] finally={})',
    ],
    ['checked { } unchecked { }', 'checkedBlock(body={} isChecked) checkedBlock(body={})'],
  ],
  functions: [
    [
      'void F() { static int G(int x) => x; return 1; }',
      'function(body={function(body=x modifiers=[static] name=G parameters=[{name=x type=int}] returnType=int) return(value=1)} name=F returnType=void)',
    ],
    [
      'int F(this A a, ref int b, out int c, in int d, int e = 1, params int[] f) => 0;',
      'function(body=0 name=F parameters=[{modifier=this name=a type=A}, {modifier=ref name=b type=int}, {modifier=out name=c type=int}, {name=d type=int}, {defaultValue=1 name=e type=int}, {modifier=params name=f type=array(element=int rank=1)}] returnType=int)',
    ],
    [
      'T F<T, U>(T a) where T : class, IComparable<T>, new() where U : struct { }',
      'function(body={} constraints=[{bounds=[class, IComparable<T>, new] parameter=T}, {bounds=[struct] parameter=U}] name=F parameters=[{name=a type=T}] returnType=T typeParameters=[T, U])',
    ],
    [
      '[Command("!a", RequiresMod = true), Cooldown(seconds: 3)] [ModOnly] public void F() { };',
      'function(attributes=[{arguments=["!a", {name=RequiresMod value=true}] name=Command}, {arguments=[{name=seconds value=3}] name=Cooldown}, {name=ModOnly}] body={} modifiers=[public] name=F returnType=void)',
    ],
  ],
  types: [
    [
      'enum Rank : byte { Low, [Description("x")] High = 5, }',
      'enum(members=[{name=Low}, {attributes=[{arguments=["x"] name=Description}] initializer=5 name=High}] name=Rank underlyingType=byte)',
    ],
    [
      'record Score(string Name, int Points);',
      'class(isRecord keyword=class name=Score parameters=[{name=Name type=string}, {name=Points type=int}])',
    ],
    ['record class A { }', 'class(isRecord keyword=class name=A)'],
    [
      'class A(int x) { private static readonly int y = 1; }',
      'class(keyword=class members=[variables(declarators=[{initializer=1 name=y}] modifiers=[private, static, readonly] type=int)] name=A parameters=[{name=x type=int}])',
    ],
    [
      'class A { A() : this(1) { } public A(int x) => F(); public override string ToString() => ""; }',
      'class(keyword=class members=[constructor(body={} chained={arguments=[1] to=this} name=A), constructor(body=F() modifiers=[public] name=A parameters=[{name=x type=int}]), function(body="" modifiers=[public, override] name=ToString returnType=string)] name=A)',
    ],
    [
      'class A { public required int X { get; private set; } = 1; int Y => 2; int Z { get => 1; init { } } class B { } }',
      'class(keyword=class members=[property(accessors=[{keyword=get}, {keyword=set modifiers=[private]}] initializer=1 modifiers=[public, required] name=X type=int), property(accessors=[{body=2 keyword=get}] name=Y type=int), property(accessors=[{body=1 keyword=get}, {body={} keyword=init}] name=Z type=int), class(keyword=class name=B)] name=A)',
    ],
  ],
  namespaces: [
    [
      'using System; using static System.Math; global using A.B; namespace N.M { namespace O { int a; } int b; }',
      'variables(declarators=[{name=a}] type=int) variables(declarators=[{name=b}] type=int)',
    ],
    ['namespace N; int a;', 'variables(declarators=[{name=a}] type=int)'],
  ],
};

for (const [topic, cases] of Object.entries(SHAPES)) {
  for (const [text, expected] of cases)
    test(`${topic}: ${text}`, () => assert.is(membersOf(text).map(outline).join(' '), expected));
}

test('attributes aimed at the script belong to it', () => {
  const { script } = parseScript('[script: A(1)] [assembly: B] [C] void F() { }');
  assert.is(outline(script.attributes), '[{arguments=[1] name=A}, {name=B}]');
  assert.is(outline(script.members[0].attributes), '[{name=C}]');
});

test.run();
