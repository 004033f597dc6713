import { fail } from '../../runtime/failures.js';
import type { Text, Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import { ObjectType } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { DisposableType } from '../../types/disposable.js';
import { packed } from '../bytes/byte-arrays.js';
import { type Encoding, UNMARKED_UTF8, Utf16 } from '../bytes/encoding.js';
import { requireRange } from '../containers/bounds.js';
import { formatComposite } from '../text/composite-format.js';
import { asText, stringFromUnits } from '../text/units.js';
import { StringBuilder } from '../utilities/string-builder.js';
import { withAsyncTwin } from './async-twins.js';
import { Closable, closeMember, disposeAsyncMember } from './closable.js';
import type { Stream } from './stream.js';

const namespace = 'System.IO';

export abstract class TextWriter extends Closable {
  newLine = '\n';

  protected override get closedMessage(): string {
    return 'Cannot write to a closed TextWriter.';
  }

  abstract readonly encoding: Encoding;

  protected abstract take(text: string): void;

  write(text: string): void {
    this.requireOpen().take(text);
  }

  flush(): void {}
}

class StringWriter extends TextWriter {
  readonly encoding = new Utf16(false, false);

  constructor(readonly builder = new StringBuilder()) {
    super();
  }

  protected take(text: string): void {
    this.builder.append(text);
  }
}

/** It holds nothing back, but for half an emoji, so that what a run writes stands or falls with that run. */
export class StreamWriter extends TextWriter {
  readonly encoding: Encoding;
  isAutoFlush = false;
  #owesMark: boolean;
  #firstHalf = '';

  constructor(
    readonly stream: Stream,
    encoding: Encoding | null = null,
    private readonly leavesOpen = false,
  ) {
    super();
    if (stream.isClosed || !stream.access.canWrite) fail('ArgumentException', 'Stream was not writable.');
    this.encoding = encoding ?? UNMARKED_UTF8;
    this.#owesMark = stream.position === 0;
  }

  protected take(text: string): void {
    const whole = this.#firstHalf + text;
    this.#firstHalf = /[\uD800-\uDBFF]/.exec(whole.slice(-1))?.[0] ?? '';
    this.#send(whole.slice(0, whole.length - this.#firstHalf.length));
  }

  override flush(): void {
    this.requireOpen().#send(this.#firstHalf);
    this.#firstHalf = '';
  }

  override dispose(): void {
    if (!this.isClosed && !this.stream.isClosed) this.flush();
    super.dispose();
    if (!this.leavesOpen) this.stream.dispose();
  }

  #send(text: string): void {
    const { preamble } = this.encoding.facts;
    if (this.#owesMark && preamble.length > 0) this.stream.write(packed(preamble));
    this.#owesMark = false;
    if (text !== '') this.stream.write(this.encoding.encode(text));
  }
}

function writeMembers(name: string, doc: string, endingOf: (writer: TextWriter) => string): MemberDeclaration[] {
  const format = formatterOf(ObjectType);
  const writing =
    <Args extends unknown[]>(textOf: (...args: Args) => string) =>
    (writer: TextWriter, ...args: Args): void =>
      writer.write(textOf(...args) + endingOf(writer));
  return [
    ...withAsyncTwin(
      `void ${name}(string? value)`,
      doc,
      writing((text: Text) => text ?? ''),
    ),
    ...withAsyncTwin(`void ${name}(char value)`, doc, writing(asText)),
    method(`void ${name}(object? value)`, doc, writing(format)),
    method(
      `void ${name}(char[]? buffer)`,
      doc,
      writing((units: number[] | null) => stringFromUnits(units ?? [])),
    ),
    method(
      `void ${name}(char[] buffer, int index, int count)`,
      doc,
      writing((units: number[], start: number, count: number) => {
        requireRange(start, count, units.length);
        return stringFromUnits(units.slice(start, start + count));
      }),
    ),
    method(
      `void ${name}(string format, params object[]? arg)`,
      `${doc} \`{0}\` in the format stands for the first of the others.`,
      writing((pattern: string, args: Value[] | null) => formatComposite(pattern, args ?? [null])),
    ),
  ];
}

const TextWriterType = defineClass('TextWriter', {
  doc: 'Takes text a piece at a time.',
  namespace,
  isBase: true,
  instanceOf: TextWriter,
  supertypes: () => [DisposableType],
  members: () => [
    ...writeMembers('Write', 'Writes a value.', () => ''),
    ...writeMembers('WriteLine', 'Writes a value and ends the line.', ({ newLine }) => newLine),
    ...withAsyncTwin('void WriteLine()', 'Ends the line.', (writer: TextWriter) => writer.write(writer.newLine)),
    property(
      'string NewLine',
      'What ends a line: `\\n`, unless it is set.',
      ({ newLine }: TextWriter) => newLine,
      (writer: TextWriter, text: Text) => void (writer.newLine = text ?? '\n'),
    ),
    property('Encoding Encoding', 'How it stores text.', ({ encoding }: TextWriter) => encoding),
    ...withAsyncTwin('void Flush()', 'Not needed, since text is passed on at once.', (writer: TextWriter) =>
      writer.flush(),
    ),
    closeMember(),
    disposeAsyncMember(),
  ],
});

const StringWriterType = defineClass('StringWriter', {
  doc: 'Collects text, which `ToString()` gives.',
  namespace,
  instanceOf: StringWriter,
  supertypes: () => [TextWriterType],
  traits: () => ({ format: ({ builder }: StringWriter) => builder.slice() }),
  members: () => [
    construct('()', 'An empty one.', () => new StringWriter()),
    construct(
      '(StringBuilder sb)',
      'One that adds to a builder.',
      (builder: StringBuilder) => new StringWriter(builder),
    ),
    method('StringBuilder GetStringBuilder()', 'What it adds to.', ({ builder }: StringWriter) => builder),
  ],
});

export const StreamWriterType = defineClass('StreamWriter', {
  doc: 'Writes text to a stream or a file.',
  namespace,
  instanceOf: StreamWriter,
  supertypes: () => [TextWriterType],
  members: () => [
    construct(
      '(Stream stream, Encoding? encoding = null, int bufferSize = -1, bool leaveOpen = false)',
      'One that writes UTF-8, unless it is given an encoding.',
      (stream: Stream, encoding: Encoding | null, _size: number, leavesOpen: boolean) =>
        new StreamWriter(stream, encoding, leavesOpen),
    ),
    property('Stream BaseStream', 'What it writes to.', ({ stream }: StreamWriter) => stream),
    property(
      'bool AutoFlush',
      'Makes no difference, since text is passed on at once.',
      ({ isAutoFlush }: StreamWriter) => isAutoFlush,
      (writer: StreamWriter, isOn: boolean) => void (writer.isAutoFlush = isOn),
    ),
  ],
});

export const WRITER_TYPES = [TextWriterType, StringWriterType, StreamWriterType];
