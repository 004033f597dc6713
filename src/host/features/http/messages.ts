import type { ScriptException } from '../../../runtime/failures.js';
import type { Text } from '../../../runtime/value.js';
import { createException, detail } from '../../../stdlib/core/exception-members.js';
import { Closable, required } from '../../../stdlib/io/closable.js';
import { joined } from '../../../stdlib/web/name-values.js';
import { type Uri, URI_KINDS } from '../../../stdlib/web/uri.js';
import { construct, type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';
import { DisposableType } from '../../../types/disposable.js';
import { field } from '../../core/members/field.js';
import { ByteContent, type HttpContent, ReceivedContent } from './contents.js';
import { type Address, ADDRESS_TYPES, headersOf, uriOf } from './exchange.js';
import { asToken } from './header-values.js';
import { isContentHeader, RequestHeaders, ResponseHeaders } from './headers.js';
import type { HttpResponse } from './response.js';
import { reasonFor, reasonOf } from './status-codes.js';

const namespace = 'System.Net.Http';

export class HttpMethod {
  constructor(readonly name: string) {}
}

const keyOf = ({ name }: HttpMethod): string => name.toUpperCase();
const areSame = (a: HttpMethod | null, b: HttpMethod | null): boolean => (a && keyOf(a)) === (b && keyOf(b));

const MethodType = defineClass('HttpMethod', {
  doc: 'What a request asks for, like `GET`.',
  namespace,
  instanceOf: HttpMethod,
  traits: () => ({ format: ({ name }: HttpMethod) => name, key: keyOf }),
  members: () => [
    construct('(string method)', 'One with this name.', (name: string) => new HttpMethod(asToken(name))),
    ...['Get', 'Post', 'Put', 'Patch', 'Delete', 'Head', 'Options'].map((name) =>
      property(`static HttpMethod ${name}`, `\`${name.toUpperCase()}\`.`, () => new HttpMethod(name.toUpperCase())),
    ),
    property('string Method', 'Its name.', ({ name }: HttpMethod) => name),
    method('static bool operator ==(HttpMethod? a, HttpMethod? b)', 'Whether both are the same.', areSame),
    method(
      'static bool operator !=(HttpMethod? a, HttpMethod? b)',
      'Whether they differ.',
      (a: HttpMethod | null, b: HttpMethod | null) => !areSame(a, b),
    ),
  ],
});

export class RequestMessage extends Closable {
  readonly headers = new RequestHeaders();
  uri: Uri | null;
  isSent = false;

  constructor(
    public method = new HttpMethod('GET'),
    address: Address | null = null,
    public content: HttpContent | null = null,
  ) {
    super();
    this.uri = address ? uriOf(address, URI_KINDS.RelativeOrAbsolute) : null;
  }

  override dispose(): void {
    super.dispose();
    this.content?.dispose();
  }
}

const RequestMessageType = defineClass('HttpRequestMessage', {
  doc: 'A request, for `HttpClient.SendAsync`.',
  namespace,
  instanceOf: RequestMessage,
  supertypes: () => [DisposableType],
  members: () => [
    construct('()', 'A `GET` without an address.', () => new RequestMessage()),
    ...ADDRESS_TYPES.map((type) =>
      construct(
        `(HttpMethod method, ${type}? requestUri)`,
        'One for an address.',
        (verb: HttpMethod, address: Address | null) => new RequestMessage(verb, address),
      ),
    ),
    property(
      'HttpMethod Method',
      'What it asks for.',
      (request: RequestMessage) => request.method,
      (request: RequestMessage, verb: HttpMethod | null) => void (request.method = required(verb)),
    ),
    field<RequestMessage>('Uri RequestUri', 'Where it goes.', 'uri'),
    field<RequestMessage>('HttpContent Content', 'Its body, or null.', 'content'),
    property(
      'HttpRequestHeaders Headers',
      "Its headers, which outrank the client's.",
      ({ headers }: RequestMessage) => headers,
    ),
  ],
});

export class ResponseMessage extends Closable {
  readonly headers = new ResponseHeaders();
  content: HttpContent = new ByteContent(new Uint8Array());
  request: RequestMessage | null = null;
  ownReason: Text = null;

  constructor(public status = 200) {
    super();
  }

  static of(response: HttpResponse, request: RequestMessage): ResponseMessage {
    const message = new ResponseMessage(response.status);
    Object.assign(message, { request, content: new ReceivedContent(response), ownReason: reasonOf(response) });
    for (const [name, value] of headersOf(response)) {
      (isContentHeader(name) ? message.content : message).headers.append(name, value);
    }
    return message;
  }

  get reason(): Text {
    return this.ownReason ?? reasonFor(this.status);
  }

  get isSuccess(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  requireSuccess(): this {
    if (this.isSuccess) return this;
    const reason = this.reason ? ` (${this.reason})` : '';
    throw requestException(
      `Response status code does not indicate success: ${this.status}${reason}.`,
      null,
      this.status,
    );
  }

  override dispose(): void {
    super.dispose();
    this.content.dispose();
  }

  override toString(): string {
    const lines = [...this.headers.pairs, ...this.content.headers.pairs].map(
      ([name, value]) => `  ${name}: ${value}\n`,
    );
    const start = `StatusCode: ${this.status}, ReasonPhrase: '${this.reason ?? '<null>'}', Version: 1.1`;
    return `${start}, Content: System.Net.Http.HttpContent, Headers:\n{\n${joined(lines, '') ?? ''}}`;
  }
}

const ResponseMessageType = defineClass('HttpResponseMessage', {
  doc: 'What a server answered to an `HttpClient`.',
  namespace,
  instanceOf: ResponseMessage,
  supertypes: () => [DisposableType],
  traits: () => ({ format: (message: ResponseMessage) => message.toString() }),
  members: () => [
    construct(
      '(HttpStatusCode statusCode = HttpStatusCode.OK)',
      'One with an empty body.',
      (status: number) => new ResponseMessage(status),
    ),
    field<ResponseMessage>('HttpStatusCode StatusCode', 'The status, like `OK` or `NotFound`.', 'status'),
    property(
      'string ReasonPhrase',
      "The server's words for the status.",
      ({ reason }: ResponseMessage) => reason,
      (message: ResponseMessage, reason: Text) => void (message.ownReason = reason),
    ),
    property(
      'bool IsSuccessStatusCode',
      'Whether the status is from 200 to 299.',
      ({ isSuccess }: ResponseMessage) => isSuccess,
    ),
    method(
      'HttpResponseMessage EnsureSuccessStatusCode()',
      'Throws an `HttpRequestException` unless it is a success.',
      (message: ResponseMessage) => message.requireSuccess(),
    ),
    property(
      'HttpContent Content',
      'Its body.',
      ({ content }: ResponseMessage) => content,
      (message: ResponseMessage, content: HttpContent | null) =>
        void (message.content = content ?? new ByteContent(new Uint8Array())),
    ),
    property('HttpResponseHeaders Headers', 'Its headers.', ({ headers }: ResponseMessage) => headers),
    field<ResponseMessage>('HttpRequestMessage RequestMessage', 'What it answers, after redirects.', 'request'),
  ],
});

export function requestException(message: Text, inner: ScriptException | null, status: number | null): ScriptException {
  return Object.assign(createException('HttpRequestException', message), { inner, details: { StatusCode: status } });
}

export const requestExceptionMembers = (): MemberDeclaration[] => [
  construct(
    '(string? message, Exception? inner, HttpStatusCode? statusCode)',
    'An exception that has a status.',
    requestException,
  ),
  detail('HttpStatusCode?', 'StatusCode', 'What the server answered; null if it did not.'),
];

export const MESSAGE_TYPES = [MethodType, RequestMessageType, ResponseMessageType];
