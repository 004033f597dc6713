import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expressionOf, outline } from './outline.js';

const SHAPES = {
  operators: [
    ['a + b * c - d', '((a + (b * c)) - d)'],
    [
      'a || b && c | d ^ e & f == g < h << i + j * k',
      '(a || (b && (c | (d ^ (e & (f == (g < (h << (i + (j * k))))))))))',
    ],
    ['a ?? b ?? c', '(a ?? (b ?? c))'],
    ['a = b += c ??= d', '(a = (b += (c ??= d)))'],
    ['a >>= 1', '(a >>= 1)'],
    ['a >>>= 1', '(a >>>= 1)'],
    ['a >> b >>> c > d', '(((a >> b) >>> c) > d)'],
    ['a ? b : c ? d : e', '(a ? b : (c ? d : e))'],
    ['a ?.5 : 1', '(a ? real(digits=.5 type=double) : 1)'],
    ['a ?? throw new E()', '(a ?? throw(operand=new(type=E)))'],
    ['-a.b++', 'unary(operand=increment(operand=a.b operator=++) operator=-)'],
    [
      '!~+ ++a',
      'unary(operand=unary(operand=unary(operand=increment(isPrefix operand=a operator=++) operator=+) operator=~) operator=!)',
    ],
    ['i++.ToString()', 'increment(operand=i operator=++).ToString()'],
    ['a!.b!', 'a.b'],
    ['1..2', 'range(from=1 to=2)'],
    ['..^1', 'range(to=unary(operand=1 operator=^))'],
    ['a[1..]', 'element(arguments=[range(from=1)] target=a)'],
    ['-a..b + c', '(range(from=unary(operand=a operator=-) to=b) + c)'],
  ],
  members: [
    ['1.ToString()', '1.ToString()'],
    ['int.Parse(s)', 'int.Parse(s)'],
    ['this.x', 'this.x'],
  ],
  'generics or comparisons': [
    ['F<int, List<string>>(x)', 'F<int, List<string>>(x)'],
    ['F(a < b, c > d)', 'F((a < b), (c > d))'],
    ['F(a < b, c > (d))', 'F(a<b, c>(d))'],
    ['a < b >> c', '(a < (b >> c))'],
    ['a.B<int?[]>()', 'a.B<array(element=nullable(inner=int) rank=1)>()'],
    ['List<int>.Empty', 'List<int>.Empty'],
  ],
  'casts or parentheses': [
    ['(int)-x', 'cast(operand=unary(operand=x operator=-) type=int)'],
    ['(a) - b', '(parenthesized(operand=a) - b)'],
    ['(A)b', 'cast(operand=b type=A)'],
    ['(A)(b)', 'cast(operand=parenthesized(operand=b) type=A)'],
    ['(A)!b', 'cast(operand=unary(operand=b operator=!) type=A)'],
    ['(a)!.b', 'parenthesized(operand=a).b'],
    ['(a)[0]', 'element(arguments=[0] target=parenthesized(operand=a))'],
    ['(List<int>)[1]', 'cast(operand=collection(elements=[1]) type=List<int>)'],
    ['(int?)null', 'cast(operand=null type=nullable(inner=int))'],
    ['((int, int))t', 'cast(operand=t type=tuple(elements=[{type=int}, {type=int}]))'],
    ['(a) is B', 'is(operand=parenthesized(operand=a) pattern=constant(value=B))'],
    [
      '(a) with { X = 1 }',
      'with(initializer=initializer(elements=[memberInitializer(name=X value=1)]) target=parenthesized(operand=a))',
    ],
  ],
  lambdas: [
    ['x => y => x', 'lambda(body=lambda(body=x parameters=[{name=y}]) parameters=[{name=x}])'],
    ['(a, b) => { }', 'lambda(body={} parameters=[{name=a}, {name=b}])'],
    [
      'static (ref int a, int b = 1) => a',
      'lambda(body=a parameters=[{modifier=ref name=a type=int}, {defaultValue=1 name=b type=int}])',
    ],
    ['delegate (int x) { return x; }', 'lambda(body={return(value=x)} parameters=[{name=x type=int}])'],
    ['delegate { }', 'lambda(body={} ignoresParameters)'],
  ],
  '`?` in its many meanings': [
    ['a?.b.c()', 'conditionalAccess(access=receiver.b.c() target=a)'],
    [
      'a?.b?[0]',
      'conditionalAccess(access=conditionalAccess(access=element(arguments=[0] target=receiver) target=receiver.b) target=a)',
    ],
    ['(a?.b).c', 'parenthesized(operand=conditionalAccess(access=receiver.b target=a)).c'],
    ['a?.b = 1', '(conditionalAccess(access=receiver.b target=a) = 1)'],
    ['a ? [1] : [2]', '(a ? collection(elements=[1]) : collection(elements=[2]))'],
    ['a?[1]:[2]', '(a ? collection(elements=[1]) : collection(elements=[2]))'],
    ['c ? a?[0] : b', '(c ? conditionalAccess(access=element(arguments=[0] target=receiver) target=a) : b)'],
  ],
  'arguments and tuples': [
    [
      'F(x, name: 1, ref a, out var b, out List<int> c, out _, in d)',
      'F(x, {name=name value=1}, {modifier=ref value=a}, {modifier=out value=declaration(name=b type=var)}, {modifier=out value=declaration(name=c type=List<int>)}, {modifier=out value=_}, d)',
    ],
    ['a[1, 2]', 'element(arguments=[1, 2] target=a)'],
    ['(a, name: b)', 'tuple(elements=[a, {name=name value=b}])'],
    ['(a < b, c > d)', 'tuple(elements=[(a < b), (c > d)])'],
    [
      '(int a, List<int> b) = t',
      '(tuple(elements=[declaration(name=a type=int), declaration(name=b type=List<int>)]) = t)',
    ],
    [
      'var (a, (b, _)) = t',
      '(tuple(elements=[declaration(name=a type=var), tuple(elements=[declaration(name=b type=var), declaration(name=_ type=var)])]) = t)',
    ],
  ],
  as: [
    ['x as int? ?? 0', '(as(operand=x type=nullable(inner=int)) ?? 0)'],
    ['x as A ? b : c', '(as(operand=x type=A) ? b : c)'],
    ['a + b as C == d', '(as(operand=(a + b) type=C) == d)'],
  ],
  creation: [
    [
      'new A(1) { B = 2, C = { 3 }, [4] = 5, }',
      'new(arguments=[1] initializer=initializer(elements=[memberInitializer(name=B value=2), memberInitializer(name=C value=initializer(elements=[3])), indexInitializer(arguments=[4] value=5)]) type=A)',
    ],
    [
      'new Dictionary<string, int> { { "a", 1 } }',
      'new(initializer=initializer(elements=[initializer(elements=["a", 1])]) type=Dictionary<string, int>)',
    ],
    ['new(1, 2)', 'new(arguments=[1, 2])'],
    ['new int[3][]', 'newArray(element=array(element=int rank=1) rank=1 sizes=[3])'],
    ['new int[2, 3]', 'newArray(element=int rank=2 sizes=[2, 3])'],
    ['new int[][,] { }', 'newArray(element=array(element=int rank=2) initializer=initializer rank=1)'],
    ['new[] { 1 }', 'newArray(initializer=initializer(elements=[1]) rank=1)'],
    [
      'new (int, string Name)[2]',
      'newArray(element=tuple(elements=[{type=int}, {name=Name type=string}]) rank=1 sizes=[2])',
    ],
    [
      'new { Name = x, user.Color }',
      'newAnonymous(initializer=initializer(elements=[memberInitializer(name=Name value=x), user.Color]))',
    ],
    ['new System.Text.StringBuilder().Length', 'new(type=System.Text.StringBuilder).Length'],
    ['[1, ..others, ]', 'collection(elements=[1, {isSpread value=others}])'],
  ],
  keywords: [
    ['default', 'default'],
    ['default(int) + typeof(A)', '(default(type=int) + typeof(type=A))'],
    ['checked(a) + unchecked(b)', '(checked(operand=a) + unchecked(operand=b))'],
    ['nameof(a.b)', 'nameof(a.b)'],
    ['global::System.Math.PI', 'System.Math.PI'],
    [
      'a * b switch { 1 => x => x, _ when ready => c, }',
      '(a * switch(arms=[{pattern=constant(value=1) value=lambda(body=x parameters=[{name=x}])}, {guard=ready pattern=discard value=c}] subject=b))',
    ],
  ],
  names: [
    [
      'var + global + record + when + with + and + or + not + get + set + init + required + value + from + await + async',
      '(((((((((((((((var + global) + record) + when) + with) + and) + or) + not) + get) + set) + init) + required) + value) + from) + await) + async)',
    ],
    ['@class + größe + 名前', '((class + größe) + 名前)'],
  ],
};

for (const [topic, cases] of Object.entries(SHAPES)) {
  for (const [text, expected] of cases)
    test(`${topic}: ${text}`, () => assert.is(outline(expressionOf(text)), expected));
}

test('each node spans its own text', () => {
  const text = '-a.b(1)[2] + (int)c?.d';
  const textOf = ({ span }) => `_ = ${text}`.slice(span.start, span.end);
  const { left, right } = expressionOf(text);
  const nodes = [left, left.operand, left.operand.target, left.operand.target.callee, right, right.operand];
  assert.equal(nodes.map(textOf), ['-a.b(1)[2]', 'a.b(1)[2]', 'a.b(1)', 'a.b', '(int)c?.d', 'c?.d']);
});

test.run();
