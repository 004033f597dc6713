import type { ArrayElement } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import type { Grid, Value } from '../runtime/value.js';
import { requireFit } from '../types/array-fit.js';
import { isPolymorphic } from '../types/relations.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator, Frame } from './basics/frame.js';
import { ItemRef } from './basics/item-ref.js';
import { defineNode } from './basics/nodes.js';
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

/** An element of an array of one dimension. */
interface ElementParts {
  readonly target: Evaluator<Value[] | null>;
  readonly position: Evaluator<number>;
  /** For a null array or a bad index. */
  readonly refuse: (array: Value[] | null, index: number) => never;
}

function compileParts(compiler: Compiler, node: ArrayElement): ElementParts {
  return {
    target: compiler.value(node.target),
    position: compiler.value(node.indexes[0]),
    refuse: (array, index) =>
      array ? outOfRange(compiler.locate(node), index, array.length) : failOnNull(compiler.locate(node.target)),
  };
}

const readElement = defineNode((_kit, { target, position, refuse }: ElementParts) => (frame: Frame) => {
  const array = target(frame) ?? refuse(null, 0);
  const index = position(frame);
  return index >>> 0 < array.length ? array[index] : refuse(array, index);
});

export function compileElement(compiler: Compiler, node: ArrayElement): Evaluator {
  if (node.indexes.length === 1) return readElement(compileParts(compiler, node));
  const element = compileElementRef(compiler, node);
  return (frame) => element(frame).value;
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

const writeElement = defineNode(
  (_kit, { target, position, refuse }: ElementParts, value: Evaluator, check?: (array: object, value: Value) => void) =>
    (frame: Frame) => {
      const array = target(frame) ?? refuse(null, 0);
      const index = position(frame);
      const stored = value(frame);
      if (index >>> 0 >= array.length) refuse(array, index);
      check?.(array, stored);
      return (array[index] = stored);
    },
);

export function compileElementStore(compiler: Compiler, node: ArrayElement, value: Evaluator): Evaluator {
  if (node.indexes.length > 1) {
    const element = compileElementRef(compiler, node);
    return (frame) => (element(frame).value = value(frame));
  }
  const parts = compileParts(compiler, node);
  if (!isPolymorphic(compiler.resolve(node.type))) return writeElement(parts, value);
  const location = compiler.locate(node);
  return writeElement(parts, value, (array, stored) => checkFits(array, stored, location));
}
