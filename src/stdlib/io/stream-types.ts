import { fail } from '../../runtime/failures.js';
import { construct, method, property } from '../../types/declare.js';
import { defineClass, defineEnum } from '../../types/define.js';
import { DisposableType } from '../../types/disposable.js';
import { packed, unpacked } from '../bytes/byte-arrays.js';
import { requireNotNegative, requireRange } from '../containers/bounds.js';
import { withAsyncTwin } from './async-twins.js';
import { closeMember, disposeAsyncMember } from './closable.js';
import { MemoryStream, Stream } from './stream.js';

const namespace = 'System.IO';

const SeekOriginType = defineEnum('SeekOrigin', ['Begin', 'Current', 'End'], {
  doc: 'Where `Seek` counts from.',
  namespace,
});

function seek(stream: Stream, offset: bigint, origin: number): bigint {
  const starts = [0, stream.position, stream.requireOpen().bytes.length];
  const position = Number(offset) + (starts[origin] ?? fail('ArgumentException', 'Invalid seek origin.'));
  if (position < 0) fail('IOException', 'An attempt was made to move the position before the beginning of the stream.');
  stream.moveTo(position);
  return BigInt(position);
}

function readInto(stream: Stream, target: number[], offset = 0, count = target.length): number {
  requireRange(offset, count, target.length);
  const bytes = stream.read(count);
  bytes.forEach((byte, index) => (target[offset + index] = byte));
  return bytes.length;
}

function readExactly(stream: Stream, target: number[], offset = 0, count = target.length): void {
  if (readInto(stream, target, offset, count) === count) return;
  fail('EndOfStreamException', 'Unable to read beyond the end of the stream.');
}

function write(stream: Stream, bytes: number[], offset?: number, count?: number): void {
  stream.write(packed(bytes, offset, count));
}

const BUFFERS = ['byte[] buffer', 'byte[] buffer, int offset, int count'];

export const StreamType = defineClass('Stream', {
  doc: 'Bytes that are read or written in turn.',
  namespace,
  isBase: true,
  instanceOf: Stream,
  supertypes: () => [DisposableType],
  members: () => [
    property('bool CanRead', 'Whether it can be read.', ({ access, isClosed }: Stream) => access.canRead && !isClosed),
    property(
      'bool CanWrite',
      'Whether it can be written.',
      ({ access, isClosed }: Stream) => access.canWrite && !isClosed,
    ),
    property('bool CanSeek', 'Whether it is still open.', ({ isClosed }: Stream) => !isClosed),
    property('long Length', 'How many bytes it has.', (stream: Stream) => BigInt(stream.requireOpen().bytes.length)),
    property(
      'long Position',
      'Where the next byte is read or written.',
      (stream: Stream) => BigInt(stream.requireOpen().position),
      (stream: Stream, position: bigint) => stream.moveTo(Number(position)),
    ),
    method('long Seek(long offset, SeekOrigin origin)', 'Moves the position, and gives it.', seek),
    method('void SetLength(long value)', 'Cuts it off, or adds zeros.', (stream: Stream, length: bigint) =>
      stream.setLength(Number(length)),
    ),
    ...BUFFERS.flatMap((buffer) => [
      ...withAsyncTwin(`int Read(${buffer})`, 'Reads into an array, and tells how many bytes came.', readInto),
      method(`void ReadExactly(${buffer})`, 'Reads into an array. Throws if too few bytes are left.', readExactly),
      ...withAsyncTwin(`void Write(${buffer})`, 'Writes bytes.', write),
    ]),
    method('int ReadByte()', 'The next byte, or -1 at the end.', (stream: Stream) => stream.read(1)[0] ?? -1),
    method('void WriteByte(byte value)', 'Writes one byte.', (stream: Stream, byte: number) => write(stream, [byte])),
    ...['', ', int bufferSize'].flatMap((more) =>
      withAsyncTwin(
        `void CopyTo(Stream destination${more})`,
        'Writes all that is left of it to another.',
        (stream: Stream, target: Stream) => target.write(stream.readRest()),
      ),
    ),
    ...withAsyncTwin('void Flush()', 'Does nothing, since nothing is held back.', () => {}),
    closeMember(),
    disposeAsyncMember(),
  ],
});

const MemoryStreamType = defineClass('MemoryStream', {
  doc: 'A stream whose bytes are in memory.',
  namespace,
  instanceOf: MemoryStream,
  supertypes: () => [StreamType],
  members: () => [
    construct('(int capacity = 0)', 'An empty one, which grows.', (capacity: number) => {
      requireNotNegative('capacity', capacity);
      return new MemoryStream();
    }),
    construct(
      '(byte[] buffer, bool writable = true)',
      'One with a copy of these bytes, which cannot grow.',
      (bytes: number[], canWrite: boolean) => new MemoryStream(packed(bytes), canWrite),
    ),
    construct(
      '(byte[] buffer, int index, int count)',
      'One with a copy of some of these bytes, which cannot grow.',
      (bytes: number[], start: number, count: number) => new MemoryStream(packed(bytes, start, count)),
    ),
    method('byte[] ToArray()', 'All its bytes, even once it is closed.', ({ bytes }: Stream) => unpacked(bytes)),
    method('void WriteTo(Stream stream)', 'Writes all its bytes to another.', (stream: Stream, target: Stream) =>
      target.write(stream.requireOpen().bytes),
    ),
  ],
});

export const STREAM_TYPES = [SeekOriginType, StreamType, MemoryStreamType];
