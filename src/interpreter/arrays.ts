import type { ArrayElement } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import type { Grid, Value } from '../runtime/value.js';
import { requireFit } from '../types/array-fit.js';
import { isPolymorphic } from '../types/relations.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator, Frame } from './basics/frame.js';
import { ItemRef } from './basics/item-ref.js';
import { writeRef } from './basics/leaves.js';
import { defineNode } from './basics/nodes.js';
import { failAt, failOnNull, located } from './basics/unwinding.js';

function outOfRange(location: Location, index: number, length: number): never {
  const hint = length === 0 ? 'It is empty.' : `The index was ${index}, and it must be from 0 to ${length - 1}.`;
  return failAt(location, 'IndexOutOfRangeException', 'Index was outside the bounds of the array.', hint);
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

/** Where an element is among the items of an array of several dimensions. */
type Offset = (frame: Frame, lengths: readonly number[]) => number;

const offsetBy = defineNode(
  (_kit, outer: Offset | undefined, dimension: number, position: Evaluator<number>, refuse: Refusal): Offset =>
    (frame, lengths) => {
      const before = outer ? outer(frame, lengths) : 0;
      const index = position(frame);
      if (index >>> 0 >= lengths[dimension]) refuse(index, lengths[dimension]);
      return before * lengths[dimension] + index;
    },
);

type Refusal = (index: number, length: number) => never;

interface GridParts {
  readonly target: Evaluator<Grid | null>;
  readonly offset: Offset;
  readonly ofTarget: Location;
}

function compileGridParts(compiler: Compiler, node: ArrayElement): GridParts {
  const target = compiler.value<Grid | null>(node.target);
  const refuse: Refusal = (index, length) => outOfRange(compiler.locate(node), index, length);
  let offset: Offset | undefined;
  for (const [dimension, index] of node.indexes.entries())
    offset = offsetBy(offset, dimension, compiler.value(index), refuse);
  return { target, offset: offset as Offset, ofTarget: compiler.locate(node.target) };
}

const readInGrid = defineNode(({ failOnNull }, { target, offset, ofTarget }: GridParts) => (frame: Frame) => {
  const { items, lengths } = target(frame) ?? failOnNull(ofTarget);
  return items[offset(frame, lengths)];
});

export function compileElement(compiler: Compiler, node: ArrayElement): Evaluator {
  return node.indexes.length === 1
    ? readElement(compileParts(compiler, node))
    : readInGrid(compileGridParts(compiler, node));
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

type CheckedRefMaker = (items: Value[], index: number, array: object) => ItemRef;

const elementRef = defineNode(
  ({ ItemRef }, { target, position, refuse }: ElementParts, checked?: CheckedRefMaker) =>
    (frame: Frame) => {
      const array = target(frame) ?? refuse(null, 0);
      const index = position(frame);
      if (index >>> 0 >= array.length) refuse(array, index);
      return checked ? checked(array, index, array) : new ItemRef(array, index);
    },
);

const refInGrid = defineNode(
  ({ ItemRef, failOnNull }, { target, offset, ofTarget }: GridParts, checked?: CheckedRefMaker) =>
    (frame: Frame) => {
      const grid = target(frame) ?? failOnNull(ofTarget);
      const index = offset(frame, grid.lengths);
      return checked ? checked(grid.items, index, grid) : new ItemRef(grid.items, index);
    },
);

export function compileElementRef(compiler: Compiler, node: ArrayElement): Evaluator<ItemRef> {
  const location = compiler.locate(node);
  const checked: CheckedRefMaker | undefined = isPolymorphic(compiler.resolve(node.type))
    ? (items, index, array) => new CheckedItemRef(items, index, array, location)
    : undefined;
  return node.indexes.length === 1
    ? elementRef(compileParts(compiler, node), checked)
    : refInGrid(compileGridParts(compiler, node), checked);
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
  if (node.indexes.length > 1) return writeRef(compileElementRef(compiler, node), value);
  const parts = compileParts(compiler, node);
  if (!isPolymorphic(compiler.resolve(node.type))) return writeElement(parts, value);
  const location = compiler.locate(node);
  return writeElement(parts, value, (array, stored) => checkFits(array, stored, location));
}
