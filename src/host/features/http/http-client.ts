import { fail, failOutOfRange, ScriptException } from '../../../runtime/failures.js';
import type { Value } from '../../../runtime/value.js';
import { unpacked } from '../../../stdlib/bytes/byte-arrays.js';
import { Closable } from '../../../stdlib/io/closable.js';
import type { Token } from '../../../stdlib/tasks/cancellation.js';
import { millisecondsOf } from '../../../stdlib/tasks/time-outs.js';
import { TICKS_PER_MILLISECOND } from '../../../stdlib/time/calendar.js';
import { orFail, type Uri } from '../../../stdlib/web/uri.js';
import { construct, type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass, defineEnum } from '../../../types/define.js';
import { DisposableType } from '../../../types/disposable.js';
import { field } from '../../core/members/field.js';
import { type HttpContent, streamOf } from './contents.js';
import {
  type Address,
  ADDRESS_TYPES,
  awaitable,
  bothForms,
  exchange,
  type Exchange,
  failureOf,
  finalUriOf,
  TIMED_OUT,
  USUAL_TIMEOUT_MS,
} from './exchange.js';
import { RequestHeaders } from './headers.js';
import { idleLoginSettings, idleSetting } from './idle-settings.js';
import { HttpMethod, requestException, RequestMessage, ResponseMessage } from './messages.js';

const namespace = 'System.Net.Http';
const TOKEN = 'CancellationToken cancellationToken = default';

class Handler extends Closable {
  followsRedirects = true;
}

export class HttpClient extends Closable {
  readonly headers = new RequestHeaders();
  baseAddress: Uri | null = null;
  timeout = BigInt(USUAL_TIMEOUT_MS) * TICKS_PER_MILLISECOND;

  constructor(private readonly handler = new Handler()) {
    super();
  }

  send(request: RequestMessage, token: Token): Exchange<ResponseMessage> {
    this.requireOpen();
    if (request.isSent) {
      const message = 'The request message was already sent. Cannot send the same request message multiple times.';
      fail('InvalidOperationException', message);
    }
    const [uri, content] = [this.#wholeUriOf(request), request.content?.requireOpen()];
    const usual = this.headers.pairs.filter(([name]) => request.headers.textOf(name) === null);
    const milliseconds = millisecondsOf(this.timeout, 'value');
    const started = exchange({
      method: request.method.name,
      uri,
      headers: [...request.headers.pairs, ...usual, ...(content?.headers.pairs ?? [])],
      bytes: content?.bytes,
      stopsAtRedirect: !this.handler.followsRedirects,
      milliseconds,
      token,
    });
    request.isSent = true;
    return started.map((response) => {
      if (response === TIMED_OUT) throw timeOutAfter(milliseconds);
      if (response.status === 0) throw requestException(failureOf(response, uri), null, null);
      request.uri = finalUriOf(response, uri);
      return ResponseMessage.of(response, request);
    });
  }

  ask(verb: string, address: Address | null, content: HttpContent | null, token: Token): Exchange<ResponseMessage> {
    return this.send(new RequestMessage(new HttpMethod(verb), address, content), token);
  }

  /** The body of an answer that must be a success. */
  download(address: Address | null, token: Token): Exchange<HttpContent> {
    return this.ask('GET', address, null, token).map((message) => message.requireSuccess().content);
  }

  #wholeUriOf({ uri }: RequestMessage): Uri {
    if (uri?.partsIfAny) return uri;
    if (this.baseAddress) return orFail(this.baseAddress.resolve(uri?.original ?? ''));
    return fail(
      'InvalidOperationException',
      'An invalid request URI was provided. Either the request URI must be an absolute URI or BaseAddress must be set.',
      'A whole address is like "https://example.com/page".',
    );
  }
}

function timeOutAfter(milliseconds: number): ScriptException {
  const message = `The request was canceled due to the configured HttpClient.Timeout of ${milliseconds / 1000} seconds elapsing.`;
  const inner = new ScriptException('TimeoutException', 'The operation was canceled.');
  return Object.assign(new ScriptException('TaskCanceledException', message), { inner });
}

function setTimeLimit(client: HttpClient, timeout: bigint): void {
  if (millisecondsOf(timeout, 'value') === 0 && timeout <= 0n) failOutOfRange('value');
  client.timeout = timeout;
}

function addressMembers(type: string): MemberDeclaration[] {
  const address = `${type}? requestUri`;
  const asking = (
    name: string,
    more: string,
    start: (client: HttpClient, address: Address, ...rest: never[]) => Exchange,
  ): MemberDeclaration =>
    method(
      `Task<HttpResponseMessage> ${name}Async(${address}, ${more}${TOKEN})`,
      `Sends a \`${name.toUpperCase()}\`, and gives the answer, whatever its status.`,
      awaitable(start),
    );
  const downloading = (
    result: string,
    name: string,
    doc: string,
    read: (content: HttpContent) => Value,
  ): MemberDeclaration =>
    method(
      `Task<${result}> Get${name}Async(${address}, ${TOKEN})`,
      `Fetches ${doc}. Throws an \`HttpRequestException\` unless that succeeds.`,
      awaitable((client: HttpClient, at: Address, token: Token) => client.download(at, token).map(read)),
    );
  return [
    ...['Get', 'Delete'].map((name) =>
      asking(name, '', (client, at, token: Token) => client.ask(name.toUpperCase(), at, null, token)),
    ),
    asking('Get', 'HttpCompletionOption completionOption, ', (client, at, _option: number, token: Token) =>
      client.ask('GET', at, null, token),
    ),
    ...['Post', 'Put', 'Patch'].map((name) =>
      asking(name, 'HttpContent? content, ', (client, at, content: HttpContent | null, token: Token) =>
        client.ask(name.toUpperCase(), at, content, token),
      ),
    ),
    downloading('string', 'String', 'text', ({ text }) => text),
    downloading('byte[]', 'ByteArray', 'bytes', ({ bytes }) => unpacked(bytes)),
    downloading('Stream', 'Stream', 'bytes, as a stream', ({ bytes }) => streamOf(bytes)),
  ];
}

const sendMembers = (more: string): MemberDeclaration[] =>
  bothForms(
    `HttpResponseMessage Send(HttpRequestMessage request, ${more}${TOKEN})`,
    'Sends a request, and waits for the answer.',
    'Async',
    (client: HttpClient, request: RequestMessage, ...rest: Value[]) => client.send(request, rest.at(-1) as Token),
  );

const ClientType = defineClass('HttpClient', {
  doc: 'Sends web requests to the hosts that tas.toml allows.',
  namespace,
  instanceOf: HttpClient,
  supertypes: () => [DisposableType],
  members: () => [
    construct('()', 'One without headers.', () => new HttpClient()),
    construct(
      '(HttpClientHandler handler, bool disposeHandler = true)',
      "One with a handler's settings.",
      (handler: Handler) => new HttpClient(handler),
    ),
    field<HttpClient>('Uri BaseAddress', 'Where an address that is not whole starts.', 'baseAddress'),
    property(
      'TimeSpan Timeout',
      'How long a request may take. `http_seconds` in tas.toml holds too.',
      ({ timeout }: HttpClient) => timeout,
      setTimeLimit,
    ),
    property(
      'HttpRequestHeaders DefaultRequestHeaders',
      'The headers of each of its requests.',
      ({ headers }: HttpClient) => headers,
    ),
    ...ADDRESS_TYPES.flatMap(addressMembers),
    ...['', 'HttpCompletionOption completionOption, '].flatMap(sendMembers),
  ],
});

const HandlerType = defineClass('HttpClientHandler', {
  doc: 'Settings for an `HttpClient`.',
  namespace,
  instanceOf: Handler,
  supertypes: () => [DisposableType],
  members: () => [
    construct('()', 'The usual settings.', () => new Handler()),
    field<Handler>('bool AllowAutoRedirect', 'Whether redirects are followed.', 'followsRedirects'),
    idleSetting('DecompressionMethods AutomaticDecompression', 'answers are always unpacked', 0),
    idleSetting('bool UseCookies', 'no cookies are kept', false),
    idleSetting('bool UseProxy', 'requests use no proxy', false),
    ...idleLoginSettings(),
  ],
});

export const CLIENT_TYPES = [
  ClientType,
  HandlerType,
  defineEnum('HttpCompletionOption', ['ResponseContentRead', 'ResponseHeadersRead'], {
    doc: 'Makes no difference, since an answer is always read whole.',
    namespace,
  }),
];
