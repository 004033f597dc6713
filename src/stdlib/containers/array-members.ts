import { fail, failOutsideArray } from '../../runtime/failures.js';
import { Grid, type Value } from '../../runtime/value.js';
import { requireAllFit } from '../../types/array-fit.js';
import { box, runtimeTypeOf } from '../../types/boxing.js';
import { castHeld } from '../../types/casts.js';
import { ObjectType } from '../../types/core-types.js';
import { type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { copyingTo } from './common-members.js';
import { gather } from './container.js';

/** What arrays of every rank have. */
function membersOf<A>(lengthsOf: (array: A) => readonly number[], copy: (array: A) => A): MemberDeclaration[] {
  const lengthOf = (array: A, dimension: number): number => {
    return lengthsOf(array)[dimension] ?? fail('IndexOutOfRangeException', 'Array does not have that many dimensions.');
  };
  return [
    property('int Rank', 'The number of dimensions.', (array: A) => lengthsOf(array).length),
    method('int GetLength(int dimension)', 'The size of one dimension, counted from 0.', lengthOf),
    method('int GetUpperBound(int dimension)', 'The last index of one dimension.', (array: A, dimension: number) => {
      return lengthOf(array, dimension) - 1;
    }),
    method(
      'int GetLowerBound(int dimension)',
      'The first index of one dimension: 0.',
      (array: A, dimension: number) => {
        lengthOf(array, dimension);
        return 0;
      },
    ),
    property('long LongLength', 'The number of items, as a `long`.', (array: A) => {
      return BigInt(lengthsOf(array).reduce((product, length) => product * length));
    }),
    method(
      'object Clone()',
      "A new array of the same items. Cast it to the array's type.",
      perSite((site) => (array: A) => box(site.receiverType, copy(array))),
    ),
  ];
}

export function arrayMembers(): MemberDeclaration[] {
  return [
    property('int Length', 'The number of items.', (array: Value[]) => array.length),
    method(
      'void CopyTo(T[] array, int index)',
      'Copies the items into another array, from a position on.',
      copyingTo((array: Value[]) => array),
    ),
    method(
      'object GetValue(int index)',
      'The item at a position, as an `object`.',
      perSite((site) => (array: Value[], index: number) => {
        if (index < 0 || index >= array.length) failOutsideArray();
        return box(site.typeArgument('T'), array[index]);
      }),
    ),
    method(
      'void SetValue(T value, int index)',
      'Replaces the item at a position.',
      perSite((site) => (array: Value[], item: Value, index: number) => {
        if (index < 0 || index >= array.length) failOutsideArray();
        requireAllFit(site.typeArgument('T'), array, [item]);
        array[index] = item;
      }),
    ),
    ...membersOf((array: Value[]) => [array.length], gather),
  ];
}

export function gridMembers(): MemberDeclaration[] {
  return [
    property('int Length', 'The number of items in all dimensions together.', (grid: Grid) => grid.items.length),
    ...membersOf(
      (grid: Grid) => grid.lengths,
      (grid) => new Grid(grid.lengths, gather(grid.items)),
    ),
  ];
}

type AnyArray = Value[] | Grid;

/** For a variable of the type `Array`, whose items are known only in a run. */
export function anyArrayMembers(): MemberDeclaration[] {
  const itemsOf = (array: AnyArray): Value[] => (Array.isArray(array) ? array : array.items);
  const itemTypeIn = (array: AnyArray, index: number): Type => {
    if (!Array.isArray(array)) fail('ArgumentException', 'Array was not a one-dimensional array.');
    if (index < 0 || index >= array.length) failOutsideArray();
    return itemTypeOf(runtimeTypeOf(array)) ?? ObjectType;
  };
  return [
    property('int Length', 'The number of items.', (array: AnyArray) => itemsOf(array).length),
    property('int Rank', 'The number of dimensions.', (array: AnyArray) =>
      Array.isArray(array) ? 1 : array.lengths.length,
    ),
    method('object GetValue(int index)', 'The item at a position.', (array: AnyArray, index: number) => {
      return box(itemTypeIn(array, index), itemsOf(array)[index]);
    }),
    method(
      'void SetValue(object? value, int index)',
      'Replaces the item at a position.',
      (array: AnyArray, item: Value, index: number) => {
        itemsOf(array)[index] = castHeld(item, itemTypeIn(array, index));
      },
    ),
  ];
}
