import { ScriptException } from '../../../runtime/failures.js';
import { detail } from '../../../stdlib/core/exception-members.js';
import { Closable, closeMember } from '../../../stdlib/io/closable.js';
import type { Stream } from '../../../stdlib/io/stream.js';
import { type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass, defineEnum } from '../../../types/define.js';
import { DisposableType } from '../../../types/disposable.js';
import { HEADER_NAME } from './checked-request.js';
import { streamOf } from './contents.js';
import { exchange, type Exchange, failureOf, finalUriOf, headersOf, type Outgoing, TIMED_OUT } from './exchange.js';
import type { HttpResponse } from './response.js';
import { reasonOf } from './status-codes.js';
import { WebHeaders } from './web-headers.js';

const namespace = 'System.Net';

const STATUSES = {
  Success: 0,
  NameResolutionFailure: 1,
  ConnectFailure: 2,
  ReceiveFailure: 3,
  SendFailure: 4,
  RequestCanceled: 6,
  ProtocolError: 7,
  ConnectionClosed: 8,
  TrustFailure: 9,
  SecureChannelFailure: 10,
  Timeout: 14,
  UnknownError: 16,
};

export class WebResponse extends Closable {
  readonly headers: WebHeaders;
  #stream: Stream | undefined;

  constructor(
    readonly answer: HttpResponse,
    readonly asked: Outgoing,
  ) {
    super();
    this.headers = WebHeaders.of(headersOf(answer).filter(([name]) => HEADER_NAME.test(name)));
  }

  get stream(): Stream {
    return (this.requireOpen().#stream ??= streamOf(this.answer.bytes));
  }

  header(name: string): string {
    return this.headers.get(name) ?? '';
  }
}

function failRequest(message: string, status: number, response: WebResponse | null = null): never {
  throw Object.assign(new ScriptException('WebException', message), {
    details: { Status: status, Response: response },
  });
}

/** For `WebClient` and `WebRequest`, to which an error's status is an exception. */
export function webExchange(outgoing: Outgoing): Exchange<WebResponse> {
  return exchange(outgoing).map((answer) => {
    if (answer === TIMED_OUT) failRequest('The operation has timed out.', STATUSES.Timeout);
    if (answer.status === 0) failRequest(failureOf(answer, outgoing.uri), STATUSES.ConnectFailure);
    const response = new WebResponse(answer, outgoing);
    if (answer.status < (outgoing.stopsAtRedirect ? 400 : 300)) return response;
    const message = `The remote server returned an error: (${answer.status}) ${reasonOf(answer)}.`;
    return failRequest(message, STATUSES.ProtocolError, response);
  });
}

export const webExceptionMembers = (): MemberDeclaration[] => [
  property(
    'WebExceptionStatus Status',
    '`ProtocolError` if the server answered, and otherwise `Timeout` or `ConnectFailure`.',
    ({ details }: ScriptException) => details?.Status ?? STATUSES.UnknownError,
  ),
  detail('WebResponse', 'Response', 'What the server answered, or null.'),
];

const ResponseType = defineClass('WebResponse', {
  doc: 'What a server answered to a `WebRequest`. It is always an `HttpWebResponse`.',
  namespace,
  isBase: true,
  supertypes: () => [DisposableType],
  members: () => [
    method('Stream GetResponseStream()', 'Its body.', ({ stream }: WebResponse) => stream),
    property('WebHeaderCollection Headers', 'Its headers.', ({ headers }: WebResponse) => headers),
    property('string ContentType', 'The kind of its body, or empty.', (response: WebResponse) =>
      response.header('Content-Type'),
    ),
    property('long ContentLength', 'The size of its body in bytes.', ({ answer }: WebResponse) =>
      BigInt(answer.bytes.length),
    ),
    property('Uri ResponseUri', 'Where it came from, after redirects.', ({ answer, asked }: WebResponse) =>
      finalUriOf(answer, asked.uri),
    ),
    closeMember(),
  ],
});

export const WEB_RESPONSE_TYPES = [
  ResponseType,
  defineClass('HttpWebResponse', {
    doc: 'A `WebResponse`, with its status.',
    namespace,
    instanceOf: WebResponse,
    supertypes: () => [ResponseType],
    members: () => [
      property('HttpStatusCode StatusCode', 'The status, like `OK`.', ({ answer }: WebResponse) => answer.status),
      property('string StatusDescription', "The server's words for the status.", ({ answer }: WebResponse) =>
        reasonOf(answer),
      ),
      property('string Method', 'That of the request.', ({ asked }: WebResponse) => asked.method),
      property(
        'string CharacterSet',
        "The name of its body's encoding, or empty.",
        (response: WebResponse) => /charset="?([\w-]+)/i.exec(response.header('Content-Type'))?.[1] ?? '',
      ),
      method(
        'string GetResponseHeader(string headerName)',
        "A header's value, or empty.",
        (response: WebResponse, name: string) => response.header(name),
      ),
    ],
  }),
  defineEnum('WebExceptionStatus', STATUSES, { doc: 'Why a request failed.', namespace }),
];
