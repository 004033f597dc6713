// What tokens do when they are held as `dynamic`.
import { binaryOperation, type OperandKind, type Operator } from '../../runtime/arithmetic.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import { Box } from '../../types/boxing.js';
import { BoolType, ObjectType } from '../../types/core-types.js';
import { type DynamicBehavior, giveDynamicBehavior } from '../../types/dynamic.js';
import { convertScalar } from './scalars.js';
import { isCastable } from './token-casts.js';
import { compareAs, sharedNumberType } from './token-comparison.js';
import { tokenOf } from './token-content.js';
import { JArrayType, JContainerType, JObjectType, JPropertyType, JTokenType, JValueType } from './token-types.js';
import { type ObjectToken, ValueToken } from './tokens.js';

const ORDER_TESTS: Partial<Record<Operator, (order: number) => boolean>> = {
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

function calculate(operator: Operator, a: Value, b: Value): ValueToken | undefined {
  if (operator === '+' && (typeof a === 'string' || typeof b === 'string')) {
    const texts = [a, b].map((held) => formatterOf(ObjectType)(held));
    meter.allocateString(texts[0].length + texts[1].length);
    return new ValueToken(texts.join(''));
  }
  if (a === null || b === null) return new ValueToken(null);
  const both = [a, b] as [NonNullable<Value>, NonNullable<Value>];
  const type = sharedNumberType(...both);
  if (!type) return undefined;
  const [first, second] = both.map((held) => convertScalar(held, type));
  return new ValueToken(new Box(type, binaryOperation(type.numeric as OperandKind, operator, false)(first, second)));
}

const VALUE_BEHAVIOR: DynamicBehavior<ValueToken> = {
  convert({ held }, to) {
    if (held === null) return to.admitsNull ? null : undefined;
    const isPlain = isCastable(to) || to.nonNullable.kind === 'enum';
    return isPlain ? convertScalar(held as NonNullable<Value>, to.nonNullable) : undefined;
  },
  operate({ held, kind }, operator, given) {
    const other = given instanceof ValueToken ? given.held : given;
    const test = ORDER_TESTS[operator];
    if (test) return new Box(BoolType, test(compareAs(kind, held, other)));
    return '+-*/'.includes(operator) ? calculate(operator, held, other) : undefined;
  },
};

export function makeTokensDynamic(): void {
  for (const type of [JTokenType, JContainerType, JArrayType, JPropertyType]) giveDynamicBehavior(type, {});
  giveDynamicBehavior(JValueType, VALUE_BEHAVIOR);
  giveDynamicBehavior<ObjectToken>(JObjectType, {
    member: (object, name) => object.get(name),
    setMember: (object, name, held) => object.set(name, tokenOf(held)),
  });
}
