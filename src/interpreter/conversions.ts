import type { Convert, TypeTest } from '../checker/tree/tree.js';
import { fail } from '../runtime/failures.js';
import { type Converter, convertNumber, unchanged } from '../runtime/numeric-conversions.js';
import type { NumericKind } from '../runtime/numeric-kinds.js';
import type { Value } from '../runtime/value.js';
import { box, isInstance, viewAs } from '../types/boxing.js';
import { castHeld, numericKindOf } from '../types/casts.js';
import { isSubtype } from '../types/relations.js';
import type { Type } from '../types/type.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator, Frame } from './basics/frame.js';
import { callNative, guarded } from './basics/native-calls.js';
import { defineNode } from './basics/nodes.js';
import { TypeMemo } from './basics/type-memo.js';
import { compileLongCast } from './loose-longs.js';

const unwrap: Converter = (value) => {
  return (
    value ?? fail('InvalidOperationException', 'Nullable object must have a value.', 'Give a value for null with `??`.')
  );
};

function converterFor(how: Exclude<Convert['how'], 'retype'>, from: Type, to: Type): Converter {
  switch (how) {
    case 'numeric':
    case 'checkedNumeric':
      return convertNumber(
        numericKindOf(from) as NumericKind,
        numericKindOf(to) as NumericKind,
        how === 'checkedNumeric',
      );
    case 'unwrap':
      return unwrap;
    case 'upcast':
      return (value) => viewAs(box(from, value), to);
    case 'cast':
      return (value) => castHeld(box(from, value), to);
    case 'tryCast':
      return (value) => {
        const held = box(from, value);
        return isInstance(held, to) ? viewAs(held, to) : null;
      };
  }
}

/** Answers at once for an object of a script's class, which knows its type. */
const testObject = defineNode(
  ({ ScriptObject }, operand: Evaluator, fits: TypeMemo<boolean>, otherwise: (value: Value) => boolean) =>
    (frame: Frame) => {
      const value = operand(frame);
      return value instanceof ScriptObject ? fits.answerFor(value.type) : otherwise(value);
    },
);

const castObject = defineNode(
  ({ ScriptObject }, operand: Evaluator, fits: TypeMemo<boolean>, otherwise: Converter) =>
    (frame: Frame) => {
      const value = operand(frame);
      return value instanceof ScriptObject && fits.answerFor(value.type) ? value : otherwise(value);
    },
);

const fitting = (wanted: Type): TypeMemo<boolean> => new TypeMemo((type) => isSubtype(type, wanted.nonNullable));

export function compileConvert(compiler: Compiler, node: Convert): Evaluator {
  if (node.how === 'retype') return compiler.value(node.operand);
  const ofLong = compileLongCast(compiler, node);
  if (ofLong) return ofLong;
  const operand = compiler.value(node.operand);
  const from = compiler.resolve(node.operand.type);
  // A script's object knows its type, so it is held alike under any other.
  if (node.how === 'upcast' && from.kind === 'class' && from.definition.options.scriptClass) return operand;
  const [to, location] = [compiler.resolve(node.type), compiler.locate(node)];
  const converter = converterFor(node.how, from, to);
  if (converter === unchanged) return operand;
  const mayBeObject = (node.how === 'cast' || node.how === 'tryCast') && !from.isValueType;
  return mayBeObject
    ? castObject(operand, fitting(to), guarded(converter, [], location))
    : callNative(converter, [operand], location);
}

export function compileTypeTest(compiler: Compiler, node: TypeTest): Evaluator {
  const operand = compiler.value(node.operand);
  const from = compiler.resolve(node.operand.type);
  const tested = compiler.resolve(node.tested);
  return testObject(operand, fitting(tested), (value) => isInstance(box(from, value), tested));
}
