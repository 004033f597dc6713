import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Text, Value } from '../../../runtime/value.js';
import type { ScriptTask } from '../../../runtime/waiting/task.js';
import { ByteBuffer, packed, unpacked } from '../../../stdlib/bytes/byte-arrays.js';
import { decodeMarked, type Encoding, encodingNamed, UTF8 } from '../../../stdlib/bytes/encoding.js';
import { gather } from '../../../stdlib/containers/container.js';
import type { Pair } from '../../../stdlib/containers/dictionary.js';
import { asyncSignatureOf, endedTask, withAsyncTwin } from '../../../stdlib/io/async-twins.js';
import { Closable } from '../../../stdlib/io/closable.js';
import { randomLetters } from '../../../stdlib/io/path-type.js';
import { MemoryStream, type Stream } from '../../../stdlib/io/stream.js';
import { escapeData } from '../../../stdlib/web/escapes.js';
import { joined } from '../../../stdlib/web/name-values.js';
import { EnumerableOf } from '../../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';
import { DisposableType } from '../../../types/disposable.js';
import type { Type, TypeOptions } from '../../../types/type.js';
import { asMediaType, checkedText, DispositionType, HeaderValue, MediaTypeType, quoted } from './header-values.js';
import { ContentHeaders } from './headers.js';
import type { HttpResponse } from './response.js';

const namespace = 'System.Net.Http';

/** The body of a request or of an answer. */
export abstract class HttpContent extends Closable {
  readonly headers = new ContentHeaders();

  constructor(contentType?: string) {
    super();
    this.headers.measure = () => this.bytes.length;
    if (contentType) this.headers.append('Content-Type', contentType);
  }

  abstract get bytes(): Uint8Array;

  get text(): string {
    const charSet = this.headers.objectOf('Content-Type', MediaTypeType)?.parameter('charset');
    return decodeMarked(this.bytes, encodingNamed(charSet ?? '') ?? UTF8);
  }
}

export class ByteContent extends HttpContent {
  constructor(
    readonly bytes: Uint8Array,
    contentType?: string,
  ) {
    super(contentType);
  }
}

export class ReceivedContent extends HttpContent {
  constructor(private readonly response: HttpResponse) {
    super();
  }

  get bytes(): Uint8Array {
    return this.response.bytes;
  }

  override get text(): string {
    return this.response.body;
  }
}

class StringContent extends ByteContent {
  constructor(text: string, encoding: Encoding | null = null, mediaType: Text | HeaderValue = null) {
    super((encoding ?? UTF8).encode(text));
    const named = (type: string): string => `${asMediaType(type)}; charset=${(encoding ?? UTF8).facts.webName}`;
    this.headers.set('Content-Type', mediaType instanceof HeaderValue ? mediaType : named(mediaType ?? 'text/plain'));
  }
}

export const FORM_TYPE = 'application/x-www-form-urlencoded';

class FormContent extends ByteContent {
  constructor(fields: Iterable<Pair>) {
    const escape = (text: Value): string => escapeData((text as Text) ?? '').replaceAll('%20', '+');
    const pairs = gather(fields).map(([name, value]) => `${escape(name)}=${escape(value)}`);
    super(UTF8.encode(joined(pairs, '&') ?? ''), FORM_TYPE);
  }
}

class StreamContent extends HttpContent {
  #bytes: Uint8Array | undefined;

  constructor(private readonly stream: Stream) {
    super();
  }

  get bytes(): Uint8Array {
    return (this.#bytes ??= new ByteBuffer().write(this.stream.readRest()).view);
  }

  override dispose(): void {
    super.dispose();
    this.stream.dispose();
  }
}

class MultipartContent extends HttpContent {
  readonly #parts: HttpContent[] = [];

  constructor(private readonly boundary = randomLetters(32)) {
    super(`multipart/form-data; boundary="${checkedText(boundary)}"`);
  }

  get bytes(): Uint8Array {
    const whole = new ByteBuffer();
    const addLine = (line = ''): ByteBuffer => whole.write(UTF8.encode(`${line}\r\n`));
    for (const { headers, bytes } of this.#parts) {
      addLine(`--${this.boundary}`);
      for (const [name, value] of headers.pairs) addLine(`${name}: ${checkedText(value)}`);
      addLine().write(bytes);
      addLine();
    }
    return addLine(`--${this.boundary}--`).view;
  }

  [Symbol.iterator](): Iterator<HttpContent> {
    return gather(this.#parts).values();
  }

  add(part: HttpContent, name?: string, fileName?: string): void {
    if (part instanceof MultipartContent) fail('NotSupportedException', 'A form cannot hold another form.');
    meter.allocateItems(this.#parts.length + 1, 1);
    this.#parts.push(part);
    if (part.headers.textOf('Content-Disposition') !== null) return;
    const disposition = new HeaderValue(DispositionType, 'form-data');
    if (name) disposition.setParameter('name', quoted(name));
    if (fileName) disposition.text += `; filename=${quoted(fileName)}; filename*=utf-8''${escapeData(fileName)}`;
    part.headers.set('Content-Disposition', disposition);
  }
}

/** A stream of its own, which cannot change the bytes. */
export const streamOf = (bytes: Uint8Array): Stream => new MemoryStream(bytes, false);

function reading(signature: string, doc: string, read: (content: HttpContent) => Value): MemberDeclaration {
  const start = (content: HttpContent): ScriptTask => endedTask(() => read(content.requireOpen()));
  return method(asyncSignatureOf(signature), doc, start);
}

export const ContentType = defineClass('HttpContent', {
  doc: 'The body of a request or of an answer.',
  namespace,
  isBase: true,
  instanceOf: HttpContent,
  supertypes: () => [DisposableType],
  members: () => [
    property('HttpContentHeaders Headers', 'What describes it.', ({ headers }: HttpContent) => headers),
    reading('string ReadAsString()', 'Its text.', ({ text }) => text),
    reading('byte[] ReadAsByteArray()', 'Its bytes.', ({ bytes }) => unpacked(bytes)),
    ...withAsyncTwin('Stream ReadAsStream()', 'Its bytes, as a stream.', (content: HttpContent) =>
      streamOf(content.requireOpen().bytes),
    ),
    method('Task CopyToAsync(Stream stream)', 'Writes its bytes to a stream.', (content: HttpContent, target: Stream) =>
      endedTask(() => target.write(content.requireOpen().bytes)),
    ),
  ],
});

function defineContent(name: string, doc: string, options: TypeOptions): Type {
  return defineClass(name, { doc, namespace, supertypes: () => [ContentType], ...options });
}

const ByteContentType = defineContent('ByteArrayContent', 'A body of bytes.', {
  isBase: true,
  instanceOf: ByteContent,
  members: () =>
    ['', ', int offset, int count'].map((more) =>
      construct(
        `(byte[] content${more})`,
        'One with these bytes.',
        (bytes: number[], offset?: number, count?: number) => new ByteContent(packed(bytes, offset, count)),
      ),
    ),
});

const STRING_DOC = 'One with this text, as `text/plain` in UTF-8 unless it is told otherwise.';

export const CONTENT_TYPES = [
  ContentType,
  ByteContentType,
  defineContent('StringContent', 'A body of text.', {
    instanceOf: StringContent,
    supertypes: () => [ByteContentType],
    members: () => [
      ...[
        'Encoding? encoding = null, string? mediaType = null',
        'Encoding? encoding, MediaTypeHeaderValue mediaType',
      ].map((more) =>
        construct(
          `(string content, ${more})`,
          STRING_DOC,
          (text: string, encoding: Encoding | null, type: Text | HeaderValue) =>
            new StringContent(text, encoding, type),
        ),
      ),
      construct(
        '(string content, MediaTypeHeaderValue mediaType)',
        STRING_DOC,
        (text: string, type: HeaderValue) => new StringContent(text, null, type),
      ),
    ],
  }),
  defineContent('FormUrlEncodedContent', 'A body like `a=1&b=2`.', {
    instanceOf: FormContent,
    supertypes: () => [ByteContentType],
    members: () => [
      construct(
        '(IEnumerable<KeyValuePair<string, string>> nameValueCollection)',
        'One with these fields.',
        (fields: Iterable<Pair>) => new FormContent(fields),
      ),
    ],
  }),
  defineContent('StreamContent', 'A body that comes from a stream.', {
    instanceOf: StreamContent,
    members: () => [
      construct(
        '(Stream content)',
        'One with what is left of a stream.',
        (stream: Stream) => new StreamContent(stream),
      ),
    ],
  }),
  defineContent('MultipartFormDataContent', 'A form whose fields can be files.', {
    instanceOf: MultipartContent,
    supertypes: () => [ContentType, EnumerableOf.of(ContentType)],
    members: () => [
      ...['()', '(string boundary)'].map((parameters) =>
        construct(parameters, 'An empty one.', (boundary?: string) => new MultipartContent(boundary)),
      ),
      ...['', ', string name', ', string name, string fileName'].map((more) =>
        method(
          `void Add(HttpContent content${more})`,
          'Adds a field.',
          (form: MultipartContent, part: HttpContent, name?: string, fileName?: string) =>
            form.add(part, name, fileName),
        ),
      ),
    ],
  }),
];
