import { fail } from '../../../runtime/failures.js';
import type { Text } from '../../../runtime/value.js';
import { withAsyncTwin } from '../../../stdlib/io/async-twins.js';
import { required } from '../../../stdlib/io/closable.js';
import { MemoryStream, type Stream } from '../../../stdlib/io/stream.js';
import { FOR_EVER, millisecondsOf } from '../../../stdlib/tasks/time-outs.js';
import type { Uri } from '../../../stdlib/web/uri.js';
import { type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';
import { field } from '../../core/members/field.js';
import { type Address, ADDRESS_TYPES, bothForms, type Exchange, uriOf, USUAL_TIMEOUT_MS } from './exchange.js';
import { idleLoginSettings, idleSetting } from './idle-settings.js';
import { WebHeaders } from './web-headers.js';
import { webExchange, type WebResponse } from './web-response.js';

const namespace = 'System.Net';

class WebRequest {
  method = 'GET';
  headers = new WebHeaders();
  milliseconds = USUAL_TIMEOUT_MS;
  contentLength = -1n;
  followsRedirects = true;
  #body: MemoryStream | undefined;
  #started: Exchange<WebResponse> | undefined;

  constructor(readonly uri: Uri) {}

  get body(): Stream {
    if (/^(?:GET|HEAD)$/i.test(this.method)) {
      const hint = 'Set `Method = "POST"` first.';
      fail('ProtocolViolationException', 'Cannot send a content-body with this verb-type.', hint);
    }
    return (this.#body ??= new MemoryStream());
  }

  /** It is sent once, however often its answer is asked for. */
  send(): Exchange<WebResponse> {
    const { method, uri, headers, milliseconds, followsRedirects } = this;
    const bytes = this.#body?.bytes;
    const outgoing = { method, uri, headers: headers.pairs, bytes, milliseconds, stopsAtRedirect: !followsRedirects };
    return (this.#started ??= webExchange(outgoing));
  }
}

function create(address: Address): WebRequest {
  const uri = uriOf(address);
  return /^https?$/.test(uri.parts.scheme)
    ? new WebRequest(uri)
    : fail('NotSupportedException', 'The URI prefix is not recognized.');
}

function headerMember(header: string): MemberDeclaration {
  return property(
    `string ${header.replace('-', '')}`,
    `\`${header}\`, or null.`,
    ({ headers }: WebRequest) => headers.get(header),
    ({ headers }: WebRequest, value: Text) => headers.replace(header, value),
  );
}

function setTimeLimit(request: WebRequest, milliseconds: number): void {
  request.milliseconds = millisecondsOf(milliseconds, 'value');
}

const RequestType = defineClass('WebRequest', {
  doc: 'One web request, to a host that tas.toml allows. It is always an `HttpWebRequest`.',
  namespace,
  isBase: true,
  members: () => [
    ...ADDRESS_TYPES.flatMap((type) => [
      method(`static WebRequest Create(${type} requestUri)`, 'A `GET` that is not sent yet.', create),
      method(`static HttpWebRequest CreateHttp(${type} requestUri)`, 'A `GET` that is not sent yet.', create),
    ]),
    property('Uri RequestUri', 'Where it goes.', ({ uri }: WebRequest) => uri),
    property(
      'string Method',
      'What it asks for, like `POST`.',
      (request: WebRequest) => request.method,
      (request: WebRequest, name: Text) => void (request.method = required(name)),
    ),
    property(
      'WebHeaderCollection Headers',
      'Its headers.',
      ({ headers }: WebRequest) => headers,
      (request: WebRequest, headers: WebHeaders | null) =>
        void (request.headers = WebHeaders.of(required(headers).pairs)),
    ),
    headerMember('Content-Type'),
    field<WebRequest>('long ContentLength', 'Not needed, since the bot counts the bytes.', 'contentLength'),
    property(
      'int Timeout',
      'How many milliseconds it may take. `http_seconds` in tas.toml holds too.',
      ({ milliseconds }: WebRequest) => milliseconds,
      setTimeLimit,
    ),
    ...withAsyncTwin('Stream GetRequestStream()', 'Where its body is written.', ({ body }: WebRequest) => body),
    ...bothForms(
      'WebResponse GetResponse()',
      'Sends it, and waits for the answer. Throws a `WebException` unless that is a success.',
      'Async',
      (request: WebRequest) => request.send(),
    ),
    idleSetting('bool PreAuthenticate', 'a header that is set is always sent', false),
    ...idleLoginSettings(),
  ],
});

export const WEB_REQUEST_TYPES = [
  RequestType,
  defineClass('HttpWebRequest', {
    doc: 'A `WebRequest`, with more of its headers.',
    namespace,
    instanceOf: WebRequest,
    supertypes: () => [RequestType],
    members: () => [
      ...['Accept', 'User-Agent', 'Referer', 'Host'].map(headerMember),
      field<WebRequest>('bool AllowAutoRedirect', 'Whether redirects are followed.', 'followsRedirects'),
      idleSetting('DecompressionMethods AutomaticDecompression', 'answers are always unpacked', 0),
      idleSetting('bool KeepAlive', 'each request has a connection of its own', false),
      idleSetting('int ReadWriteTimeout', '`Timeout` holds for all of it', FOR_EVER),
    ],
  }),
];
