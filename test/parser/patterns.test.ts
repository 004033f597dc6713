import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expressionOf, outline } from './outline.js';

const SHAPES = {
  combinations: [
    ['x is null', 'is(operand=x pattern=constant(value=null))'],
    [
      'x is not null and not ""',
      'is(operand=x pattern=and(left=not(pattern=constant(value=null)) right=not(pattern=constant(value=""))))',
    ],
    [
      'x is 1 or 2 and 3 or 4',
      'is(operand=x pattern=or(left=or(left=constant(value=1) right=and(left=constant(value=2) right=constant(value=3))) right=constant(value=4)))',
    ],
    [
      'x is (1 or 2) and < 5',
      'is(operand=x pattern=and(left=or(left=constant(value=1) right=constant(value=2)) right=relational(operator=< value=5)))',
    ],
    ['x is >= 1 + 1 && y', '(is(operand=x pattern=relational(operator=>= value=(1 + 1))) && y)'],
  ],
  constants: [
    ['x is A | b', '(is(operand=x pattern=constant(value=A)) | b)'],
    ['x is Rank.Gold', 'is(operand=x pattern=constant(value=Rank.Gold))'],
    ['x is int.MaxValue', 'is(operand=x pattern=constant(value=int.MaxValue))'],
    ['x is (int)2.5', 'is(operand=x pattern=constant(value=cast(operand=real(digits=2.5 type=double) type=int)))'],
    ['x is int', 'is(operand=x pattern=shape(type=int))'],
  ],
  types: [
    ['x is List<int>', 'is(operand=x pattern=shape(type=List<int>))'],
    ['x is int[] a', 'is(operand=x pattern=shape(name=a type=array(element=int rank=1)))'],
    ['x is int ? a : b', '(is(operand=x pattern=shape(type=int)) ? a : b)'],
    ['x is A ? a : b', '(is(operand=x pattern=constant(value=A)) ? a : b)'],
    ['x is A a ? b : c', '(is(operand=x pattern=shape(name=a type=A)) ? b : c)'],
  ],
  shapes: [
    ['x is var y', 'is(operand=x pattern=shape(name=y type=var))'],
    ['x is var (a, b)', 'is(operand=x pattern=shape(positional=[shape(name=a type=var), shape(name=b type=var)]))'],
    ['x is { }', 'is(operand=x pattern=shape)'],
    [
      'x is User { IsVip: true, Name.Length: > 3 } u',
      'is(operand=x pattern=shape(name=u properties=[{path=[IsVip] pattern=constant(value=true)}, {path=[Name, Length] pattern=relational(operator=> value=3)}] type=User))',
    ],
    ['x is (1, _)', 'is(operand=x pattern=shape(positional=[constant(value=1), discard]))'],
    [
      'x is Score(var name, points: > 5)',
      'is(operand=x pattern=shape(positional=[shape(name=name type=var), relational(operator=> value=5)] type=Score))',
    ],
    [
      'x is ["add", var name, .. var rest] all',
      'is(operand=x pattern=list(elements=[constant(value="add"), shape(name=name type=var), slice(pattern=shape(name=rest type=var))] name=all))',
    ],
    ['x is [_, ..]', 'is(operand=x pattern=list(elements=[discard, slice]))'],
    ['x is nameof(a)', 'is(operand=x pattern=constant(value=nameof(a)))'],
  ],
};

for (const [topic, cases] of Object.entries(SHAPES)) {
  for (const [text, expected] of cases)
    test(`${topic}: ${text}`, () => assert.is(outline(expressionOf(text)), expected));
}

test('empty braces and brackets are kept, since they test for a value', () => {
  assert.equal(expressionOf('x is { }').pattern.properties, []);
  assert.equal(expressionOf('x is A()').pattern.positional, []);
  assert.is(expressionOf('x is A a').pattern.properties, undefined);
});

test.run();
