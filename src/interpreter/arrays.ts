import type { ArrayElement } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import type { Grid, Value } from '../runtime/value.js';
import { requireFit } from '../types/array-fit.js';
import { isPolymorphic } from '../types/relations.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator } from './basics/frame.js';
import { ItemRef } from './basics/item-ref.js';
import { compileSource } from './basics/operands.js';
import { failAt, failOnNull, located } from './basics/unwinding.js';

function outOfRange(location: Location, index: number, length: number): never {
  const hint = length === 0 ? 'It is empty.' : `The index was ${index}, and it must be from 0 to ${length - 1}.`;
  return failAt(location, 'IndexOutOfRangeException', 'Index was outside the bounds of the array.', hint);
}

export function compileElementRef(compiler: Compiler, node: ArrayElement): Evaluator<ItemRef> {
  const location = compiler.locate(node);
  const target = compiler.value<Value[] | Grid | null>(node.target);
  const ofTarget = compiler.locate(node.target);
  const indexes = node.indexes.map((index) => compiler.value<number>(index));
  const mayNotFit = isPolymorphic(compiler.resolve(node.type));
  return (frame) => {
    const array = target(frame) ?? failOnNull(ofTarget);
    const { items, lengths } = Array.isArray(array) ? { items: array, lengths: [array.length] } : array;
    let offset = 0;
    for (let dimension = 0; dimension < indexes.length; dimension++) {
      const index = indexes[dimension](frame);
      if (index >>> 0 >= lengths[dimension]) outOfRange(location, index, lengths[dimension]);
      offset = offset * lengths[dimension] + index;
    }
    return mayNotFit ? new CheckedItemRef(items, offset, array, location) : new ItemRef(items, offset);
  };
}

export function compileElement(compiler: Compiler, node: ArrayElement): Evaluator {
  if (node.indexes.length > 1) {
    const element = compileElementRef(compiler, node);
    return (frame) => element(frame).value;
  }
  const location = compiler.locate(node);
  const target = compileSource<Value[] | null>(compiler, node.target);
  const ofTarget = compiler.locate(node.target);
  const position = compileSource<number>(compiler, node.indexes[0]);
  return (frame) => {
    const array =
      (typeof target === 'number' ? (frame[target] as Value[] | null) : target(frame)) ?? failOnNull(ofTarget);
    const index = typeof position === 'number' ? (frame[position] as number) : position(frame);
    return index >>> 0 < array.length ? array[index] : outOfRange(location, index, array.length);
  };
}

function checkFits(array: object, value: Value, location: Location): void {
  try {
    requireFit(array, value);
  } catch (thrown) {
    throw located(thrown, location);
  }
}

/** An element of an array that may be of a narrower type than it is seen as. */
class CheckedItemRef extends ItemRef {
  constructor(
    items: Value[],
    index: number,
    readonly array: object,
    readonly location: Location,
  ) {
    super(items, index);
  }

  override get value(): Value {
    return super.value;
  }

  override set value(value: Value) {
    checkFits(this.array, value, this.location);
    super.value = value;
  }
}

export function compileElementStore(compiler: Compiler, node: ArrayElement, value: Evaluator): Evaluator {
  if (node.indexes.length > 1) {
    const element = compileElementRef(compiler, node);
    return (frame) => (element(frame).value = value(frame));
  }
  const location = compiler.locate(node);
  const target = compileSource<Value[] | null>(compiler, node.target);
  const ofTarget = compiler.locate(node.target);
  const position = compileSource<number>(compiler, node.indexes[0]);
  const mayNotFit = isPolymorphic(compiler.resolve(node.type));
  return (frame) => {
    const array =
      (typeof target === 'number' ? (frame[target] as Value[] | null) : target(frame)) ?? failOnNull(ofTarget);
    const index = typeof position === 'number' ? (frame[position] as number) : position(frame);
    const stored = value(frame);
    if (index >>> 0 >= array.length) outOfRange(location, index, array.length);
    if (mayNotFit) checkFits(array, stored, location);
    return (array[index] = stored);
  };
}
