import { failArgument, failOutOfRange } from '../../../runtime/failures.js';
import { ByteBuffer } from '../../../stdlib/bytes/byte-arrays.js';
import type { Encoding } from '../../../stdlib/bytes/encoding.js';
import { type ReaderOptions, StreamReader } from '../../../stdlib/io/readers.js';
import { StreamType } from '../../../stdlib/io/stream-types.js';
import { Stream } from '../../../stdlib/io/stream.js';
import { StreamWriter } from '../../../stdlib/io/writers.js';
import { construct, type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass, defineEnum } from '../../../types/define.js';
import type { Place } from './allowed-paths.js';
import { currentFiles } from './files-state.js';
import { failTaken, filePlace, isFile, requireFile, shownPathOf } from './places.js';

const namespace = 'System.IO';

export const MODES = { CreateNew: 1, Create: 2, Open: 3, OpenOrCreate: 4, Truncate: 5, Append: 6 };
export const ACCESS = { Read: 1, Write: 2, ReadWrite: 3 };

/** It holds no file open. Each read and write goes to the files as the run of that moment sees them. */
class FileStream extends Stream {
  constructor(
    readonly place: Place,
    access: number,
    private readonly isAppending: boolean,
  ) {
    super({ canRead: access !== ACCESS.Write, canWrite: access !== ACCESS.Read });
    if (isAppending) this.position = this.bytes.length;
  }

  protected override get closedMessage(): string {
    return 'Cannot access a closed file.';
  }

  get bytes(): Uint8Array {
    return currentFiles().readBytes(this.place.path) ?? new Uint8Array();
  }

  /** Since the last write, others may have added to the file, or the run that wrote may have failed. */
  override write(bytes: Uint8Array): void {
    if (this.isAppending) this.position = this.bytes.length;
    super.write(bytes);
  }

  protected edit(length: number): ByteBuffer {
    return currentFiles().edit(this.place, length);
  }
}

function checkMode(mode: number, access: number): void {
  const [modeName, accessName] = [Object.keys(MODES)[mode - 1], Object.keys(ACCESS)[access - 1]];
  if (!modeName || !accessName) failOutOfRange(modeName ? 'access' : 'mode', 'Enum value was out of legal range.');
  const needsWriting = mode !== MODES.Open && mode !== MODES.OpenOrCreate;
  if ((needsWriting && access === ACCESS.Read) || (mode === MODES.Append && access !== ACCESS.Write)) {
    failArgument(
      'ArgumentException',
      'access',
      `Combining FileMode: ${modeName} with FileAccess: ${accessName} is invalid.`,
    );
  }
}

export function openFile(written: string, mode: number, wanted?: number): Stream {
  const access = wanted ?? (mode === MODES.Append ? ACCESS.Write : ACCESS.ReadWrite);
  checkMode(mode, access);
  return openPlace(filePlace(written, mode === MODES.Open && access === ACCESS.Read ? 'read' : 'write'), mode, access);
}

export function openPlace(place: Place, mode: number, access: number): Stream {
  if (mode === MODES.Open || mode === MODES.Truncate) requireFile(place);
  if (mode === MODES.CreateNew && isFile(place)) failTaken(place);
  if (mode === MODES.Create || mode === MODES.Truncate || !isFile(place)) currentFiles().set(place, new ByteBuffer());
  return new FileStream(place, access, mode === MODES.Append);
}

export function openReader(written: string, options?: ReaderOptions): StreamReader {
  return new StreamReader(openFile(written, MODES.Open, ACCESS.Read), options);
}

export function openWriter(written: string, isAppending = false, encoding?: Encoding): StreamWriter {
  return new StreamWriter(openFile(written, isAppending ? MODES.Append : MODES.Create, ACCESS.Write), encoding);
}

export const readerMembers = (): MemberDeclaration[] => [
  construct(
    '(string path, Encoding? encoding = null, bool detectEncodingFromByteOrderMarks = true, int bufferSize = -1)',
    'One that reads a file, as UTF-8 unless an encoding or a byte-order mark says otherwise.',
    (path: string, encoding: Encoding | null, detects: boolean) =>
      openReader(path, { encoding, ignoresMark: !detects }),
  ),
  construct(
    '(string path, bool detectEncodingFromByteOrderMarks)',
    'One that reads a file as UTF-8.',
    (path: string, detects: boolean) => openReader(path, { ignoresMark: !detects }),
  ),
];

export const writerMembers = (): MemberDeclaration[] => [
  construct(
    '(string path, bool append = false, Encoding? encoding = null, int bufferSize = -1)',
    'One that replaces a file, or adds to its end.',
    openWriter,
  ),
];

const FileStreamType = defineClass('FileStream', {
  doc: 'A stream whose bytes are in a file.',
  namespace,
  instanceOf: FileStream,
  supertypes: () => [StreamType],
  members: () => [
    construct('(string path, FileMode mode)', 'Opens a file.', openFile),
    construct(
      '(string path, FileMode mode, FileAccess access, FileShare share = FileShare.Read, int bufferSize = 4096, bool useAsync = false)',
      'Opens a file to read, to write or for both. The last three make no difference.',
      openFile,
    ),
    construct(
      '(string path, FileMode mode, FileAccess access, FileShare share, int bufferSize, FileOptions options)',
      'The same, with options that make no difference.',
      openFile,
    ),
    property('string Name', 'The full path of its file.', ({ place }: FileStream) => shownPathOf(place.written)),
    method('void Flush(bool flushToDisk)', 'Does nothing: files reach the disk when the run succeeds.', () => {}),
  ],
});

export const FILE_STREAM_TYPES = [
  FileStreamType,
  defineEnum(
    'FileOptions',
    { None: 0, SequentialScan: 1 << 27, RandomAccess: 1 << 28, Asynchronous: 1 << 30, WriteThrough: 1 << 31 },
    { doc: 'Hints for speed, which make no difference.', namespace, isFlags: true },
  ),
  defineEnum('FileMode', MODES, { doc: 'Whether a file is made, emptied or taken as it is.', namespace }),
  defineEnum('FileAccess', ACCESS, { doc: 'What a file is opened for.', namespace, isFlags: true }),
  defineEnum(
    'FileShare',
    { None: 0, ...ACCESS, Delete: 4 },
    { doc: 'Makes no difference, since scripts lock no files.', namespace, isFlags: true },
  ),
];
