import { failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { NumericKind } from '../../runtime/numeric-kinds.js';
import type { Value } from '../../runtime/value.js';
import { dotnetNameOf } from '../../types/behavior.js';
import { BoolType, NUMERIC_TYPES } from '../../types/core-types.js';
import { type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineStatic } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { requireIndex } from '../containers/bounds.js';
import { packed, unpacked } from './byte-arrays.js';

/** How a type lies in memory, with the low byte first. */
interface Layout {
  readonly size: number;
  read(view: DataView): Value;
  write(view: DataView, value: never): void;
}

type Accessor = 'Int16' | 'Uint16' | 'Int32' | 'Uint32' | 'BigInt64' | 'BigUint64' | 'Float32' | 'Float64';

function layoutOf(accessor: Accessor): Layout {
  return {
    size: Number(accessor.slice(-2)) / 8,
    read: (view) => view[`get${accessor}`](0, true),
    write: (view, value) => view[`set${accessor}`](0, value, true),
  };
}

const BOOL: Layout = {
  size: 1,
  read: (view) => view.getUint8(0) !== 0,
  write: (view, value: boolean) => view.setUint8(0, Number(value)),
};

function viewOf(value: Value, { size, write }: Layout): DataView {
  const view = new DataView(new ArrayBuffer(size));
  write(view, value as never);
  return view;
}

function bytesAt(bytes: number[], start: number, count: number): Uint8Array {
  requireIndex(start, bytes.length, 'startIndex');
  if (start + count > bytes.length) {
    const message =
      'The array starting from the specified index is not long enough to read a value of the specified type.';
    failArgument('ArgumentException', 'value', message);
  }
  return packed(bytes, start, count);
}

function withDashes(bytes: number[], start = 0, count = bytes.length - start): string {
  if (bytes.length === 0 && start === 0 && count === 0) return '';
  const part = bytesAt(bytes, start, count);
  meter.allocateString(3 * count);
  meter.tick(count);
  return Array.from(part, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join('-');
}

function membersFor(type: Type, layout: Layout): MemberDeclaration[] {
  return [
    method(`static byte[] GetBytes(${type} value)`, 'Its bytes, the lowest first.', (value: Value) =>
      unpacked(new Uint8Array(viewOf(value, layout).buffer)),
    ),
    method(
      `static ${type} To${dotnetNameOf(type)}(byte[] value, int startIndex = 0)`,
      'The value that the bytes from this position stand for.',
      (bytes: number[], start: number) => layout.read(new DataView(bytesAt(bytes, start, layout.size).buffer)),
    ),
  ];
}

function sameBits(signature: string, from: Accessor, to: Accessor): MemberDeclaration {
  const [source, target] = [layoutOf(from), layoutOf(to)];
  return method(signature, 'The same bits, read as another type.', (value: Value) =>
    target.read(viewOf(value, source)),
  );
}

const ACCESSORS: readonly (readonly [NumericKind, Accessor])[] = [
  ['char', 'Uint16'],
  ['short', 'Int16'],
  ['ushort', 'Uint16'],
  ['int', 'Int32'],
  ['uint', 'Uint32'],
  ['long', 'BigInt64'],
  ['ulong', 'BigUint64'],
  ['float', 'Float32'],
  ['double', 'Float64'],
];

export const BitConverterType = defineStatic('BitConverter', {
  doc: 'Turns numbers into bytes, and back.',
  namespace: 'System',
  members: () => [
    property('static bool IsLittleEndian', 'Always true: the lowest byte comes first.', () => true),
    ...membersFor(BoolType, BOOL),
    ...ACCESSORS.flatMap(([kind, accessor]) => membersFor(NUMERIC_TYPES[kind], layoutOf(accessor))),
    ...['', ', int startIndex', ', int startIndex, int length'].map((more) =>
      method(`static string ToString(byte[] value${more})`, 'The bytes in hex, like `0A-FF`.', withDashes),
    ),
    sameBits('static long DoubleToInt64Bits(double value)', 'Float64', 'BigInt64'),
    sameBits('static double Int64BitsToDouble(long value)', 'BigInt64', 'Float64'),
    sameBits('static int SingleToInt32Bits(float value)', 'Float32', 'Int32'),
    sameBits('static float Int32BitsToSingle(int value)', 'Int32', 'Float32'),
  ],
});
