// `^1` and `1..3` as values. As in .NET, an index is held as its number, or as `~number` if it counts from the end.
import { failOutOfRange } from '../../runtime/failures.js';
import { construct, method, property } from '../../types/declare.js';
import { defineStruct } from '../../types/define.js';
import type { Type } from '../../types/type.js';

export type HeldRange = readonly [start: number, end: number];

const END = ~0;
const namespace = 'System';

export const offsetOf = (index: number, length: number): number => (index < 0 ? length - ~index : index);
const formatIndex = (index: number): string => (index < 0 ? `^${~index}` : String(index));

function newIndex(value: number, fromEnd = false): number {
  if (value < 0) failOutOfRange('value');
  return fromEnd ? ~value : value;
}

function offsetAndLength([from, to]: HeldRange, length: number): readonly number[] {
  const [start, end] = [offsetOf(from, length), offsetOf(to, length)];
  if (start < 0 || start > end || end > length) failOutOfRange('length');
  return [start, end - start];
}

export const IndexType: Type = defineStruct('Index', {
  doc: 'A position that can count from the end, written `2` or `^1`.',
  namespace,
  traits: () => ({ defaultValue: 0, format: formatIndex }),
  members: () => [
    construct('(int value, bool fromEnd = false)', 'A position. From the end, 1 is the last item.', newIndex),
    method('static implicit operator Index(int value)', 'A position from the start.', (value: number) =>
      newIndex(value),
    ),
    method('static Index FromStart(int value)', 'A position from the start.', (value: number) => newIndex(value)),
    method('static Index FromEnd(int value)', 'As `^value`.', (value: number) => newIndex(value, true)),
    property('static Index Start', 'That of the first item.', () => 0),
    property('static Index End', 'The one past the last item: `^0`.', () => END),
    property('int Value', 'Its number.', (index: number) => (index < 0 ? ~index : index)),
    property('bool IsFromEnd', 'Whether it counts from the end.', (index: number) => index < 0),
    method('int GetOffset(int length)', 'The position from the start, among so many items.', offsetOf),
  ],
});

export const RangeType: Type = defineStruct('Range', {
  doc: 'The positions from a start up to, but without, an end, written `1..3` or `..^1`.',
  namespace,
  traits: () => ({
    defaultValue: [0, 0],
    format: (range: HeldRange) => range.map(formatIndex).join('..'),
    key: (range: HeldRange) => range.join(),
  }),
  members: () => [
    construct('(Index start, Index end)', 'As `start..end`.', (start: number, end: number) => [start, end]),
    method('static Range StartAt(Index start)', 'As `start..`.', (start: number) => [start, END]),
    method('static Range EndAt(Index end)', 'As `..end`.', (end: number) => [0, end]),
    property('static Range All', 'As `..`.', () => [0, END]),
    property('Index Start', 'Its first position.', ([start]: HeldRange) => start),
    property('Index End', 'The position after its last.', ([, end]: HeldRange) => end),
    method(
      '(int Offset, int Length) GetOffsetAndLength(int length)',
      'Where it starts among so many items, and how many it takes. Throws if it does not fit.',
      offsetAndLength,
    ),
  ],
});
