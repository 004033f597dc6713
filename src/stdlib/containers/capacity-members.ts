import { type MemberDeclaration, method, property } from '../../types/declare.js';
import { requireCapacity } from './bounds.js';
import type { List } from './list.js';

/** .NET does not bother to trim a list that is fuller than this. */
const FULL_ENOUGH = 0.9;

export function capacityMembers(): MemberDeclaration[] {
  return [
    property(
      'int Capacity',
      'The room set aside, which grows by itself and sets no limit. For the number of items, use `Count`.',
      (list: List) => list.capacity,
      (list: List, capacity: number) => (list.capacity = capacity),
    ),
    method(
      'int EnsureCapacity(int capacity)',
      'Raises `Capacity` to at least this.',
      (list: List, capacity: number) => {
        requireCapacity(capacity);
        return list.ensureCapacity(capacity);
      },
    ),
    method('void TrimExcess()', 'Lowers `Capacity` to `Count`, unless it is close already.', (list: List) => {
      if (list.count < Math.trunc(list.capacity * FULL_ENOUGH)) list.capacity = list.count;
    }),
  ];
}
