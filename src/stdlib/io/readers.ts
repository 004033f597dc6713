import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Text } from '../../runtime/value.js';
import { construct, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { DisposableType } from '../../types/disposable.js';
import { decodeMarked, type Encoding, markedEncodingOf, UTF8 } from '../bytes/encoding.js';
import { copyInto, requireRange } from '../containers/bounds.js';
import { unitsOf } from '../text/units.js';
import { withAsyncTwin } from './async-twins.js';
import { Closable, closeMember } from './closable.js';
import type { Stream } from './stream.js';

const namespace = 'System.IO';

export abstract class TextReader extends Closable {
  #text = '';
  #position = 0;

  protected override get closedMessage(): string {
    return 'Cannot read from a closed TextReader.';
  }

  /** All the text that has come since the last call. */
  protected abstract fetch(): string;

  get isAtEnd(): boolean {
    if (this.requireOpen().#position === this.#text.length) [this.#text, this.#position] = [this.fetch(), 0];
    return this.#text === '';
  }

  peek(): number {
    return this.isAtEnd ? -1 : this.#text.charCodeAt(this.#position);
  }

  read(most: number): string {
    if (this.isAtEnd) return '';
    const part = this.#text.slice(this.#position, this.#position + most);
    meter.allocateString(part.length, 0);
    this.#position += part.length;
    return part;
  }

  readLine(): Text {
    if (this.isAtEnd) return null;
    const lineEnd = /\r\n?|\n|$/g;
    lineEnd.lastIndex = this.#position;
    const { index, 0: ending } = lineEnd.exec(this.#text) as RegExpExecArray;
    const line = this.read(index - this.#position);
    meter.tick(1 + (line.length >> 4));
    this.#position += ending.length;
    return line;
  }

  dropUnread(): void {
    this.#position = this.#text.length;
  }
}

export class StringReader extends TextReader {
  constructor(private unread: string) {
    super();
  }

  protected fetch(): string {
    const text = this.unread;
    this.unread = '';
    return text;
  }
}

export interface ReaderOptions {
  readonly encoding?: Encoding | null;
  readonly ignoresMark?: boolean;
  readonly leavesOpen?: boolean;
}

export class StreamReader extends TextReader {
  encoding: Encoding;

  constructor(
    readonly stream: Stream,
    private readonly options: ReaderOptions = {},
  ) {
    super();
    if (stream.isClosed || !stream.access.canRead) fail('ArgumentException', 'Stream was not readable.');
    this.encoding = options.encoding ?? UTF8;
  }

  protected fetch(): string {
    const bytes = this.stream.readRest();
    const marked = markedEncodingOf(bytes);
    const isOwnMark = marked?.facts.codePage === this.encoding.facts.codePage;
    if (!marked || (this.options.ignoresMark && !isOwnMark)) return this.encoding.decode(bytes);
    this.encoding = marked;
    return decodeMarked(bytes, marked);
  }

  override dispose(): void {
    super.dispose();
    if (!this.options.leavesOpen) this.stream.dispose();
  }
}

function readInto(reader: TextReader, target: number[], start: number, count: number): number {
  requireRange(start, count, target.length);
  const units = unitsOf(reader.read(count));
  copyInto(units, target, start);
  return units.length;
}

const TextReaderType = defineClass('TextReader', {
  doc: 'Text that is read in turn.',
  namespace,
  isBase: true,
  supertypes: () => [DisposableType],
  members: () => [
    ...withAsyncTwin('string ReadLine()', 'The next line, or null at the end.', (reader: TextReader) =>
      reader.readLine(),
    ),
    ...withAsyncTwin('string ReadToEnd()', 'All that is left.', (reader: TextReader) => reader.read(Infinity)),
    method('int Read()', 'The next character, or -1 at the end.', (reader: TextReader) =>
      reader.isAtEnd ? -1 : reader.read(1).charCodeAt(0),
    ),
    ...['Read', 'ReadBlock'].flatMap((name) =>
      withAsyncTwin(
        `int ${name}(char[] buffer, int index, int count)`,
        'Reads into an array, and tells how many characters came.',
        readInto,
      ),
    ),
    method('int Peek()', 'The next character, which stays unread; -1 at the end.', (reader: TextReader) =>
      reader.peek(),
    ),
    closeMember(),
  ],
});

const StringReaderType = defineClass('StringReader', {
  doc: 'Reads a string a line or a character at a time.',
  namespace,
  instanceOf: StringReader,
  supertypes: () => [TextReaderType],
  members: () => [construct('(string s)', 'One at the start of the text.', (text: string) => new StringReader(text))],
});

export const StreamReaderType = defineClass('StreamReader', {
  doc: 'Reads the text in a stream or a file.',
  namespace,
  instanceOf: StreamReader,
  supertypes: () => [TextReaderType],
  members: () => [
    construct(
      '(Stream stream, Encoding? encoding = null, bool detectEncodingFromByteOrderMarks = true, int bufferSize = -1, bool leaveOpen = false)',
      'One that reads UTF-8, unless an encoding or a byte-order mark says otherwise.',
      (stream: Stream, encoding: Encoding | null, detects: boolean, _size: number, leavesOpen: boolean) =>
        new StreamReader(stream, { encoding, ignoresMark: !detects, leavesOpen }),
    ),
    construct(
      '(Stream stream, bool detectEncodingFromByteOrderMarks)',
      'One that reads UTF-8.',
      (stream: Stream, detects: boolean) => new StreamReader(stream, { ignoresMark: !detects }),
    ),
    property('bool EndOfStream', 'Whether all has been read.', (reader: StreamReader) => reader.isAtEnd),
    property('Stream BaseStream', 'What it reads from.', ({ stream }: StreamReader) => stream),
    property('Encoding CurrentEncoding', 'How it reads the bytes.', ({ encoding }: StreamReader) => encoding),
    method('void DiscardBufferedData()', "Goes on from the stream's position.", (reader: StreamReader) =>
      reader.dropUnread(),
    ),
  ],
});

export const READER_TYPES = [TextReaderType, StringReaderType, StreamReaderType];
