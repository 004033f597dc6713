import type { Convert, TypeTest } from '../checker/tree/tree.js';
import { fail } from '../runtime/failures.js';
import { type Converter, convertNumber, unchanged } from '../runtime/numeric-conversions.js';
import type { NumericKind } from '../runtime/numeric-kinds.js';
import { box, isInstance, viewAs } from '../types/boxing.js';
import { castHeld, numericKindOf } from '../types/casts.js';
import type { Type } from '../types/type.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator } from './basics/frame.js';
import { callNative } from './basics/native-calls.js';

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

export function compileConvert(compiler: Compiler, node: Convert): Evaluator {
  if (node.how === 'retype') return compiler.value(node.operand);
  const operand = compiler.value(node.operand);
  const from = compiler.resolve(node.operand.type);
  // A script's object knows its type, so it is held alike under any other.
  if (node.how === 'upcast' && from.kind === 'class' && from.definition.options.scriptClass) return operand;
  const converter = converterFor(node.how, from, compiler.resolve(node.type));
  return converter === unchanged ? operand : callNative(converter, [operand], compiler.locate(node));
}

export function compileTypeTest(compiler: Compiler, node: TypeTest): Evaluator {
  const operand = compiler.value(node.operand);
  const from = compiler.resolve(node.operand.type);
  const tested = compiler.resolve(node.tested);
  return (frame) => isInstance(box(from, operand(frame)), tested);
}
