import { fail, failOutsideArray } from '../../runtime/failures.js';
import { Grid, type Value } from '../../runtime/value.js';
import { requireAllFit } from '../../types/array-fit.js';
import { box } from '../../types/boxing.js';
import { type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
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
