import { fail, failArgument } from '../../../runtime/failures.js';
import type { Delegate, Value } from '../../../runtime/value.js';
import { type CallSite, type MemberDeclaration, method, perSite } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { noLongerThan } from '../../core/members/arguments.js';
import { wireJson } from '../../core/members/json-members.js';
import { JobQueue } from '../../core/runs/jobs.js';
import { laterCall } from '../../core/runs/later.js';
import { currentRun } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import { refusalOf } from './allowed-hosts.js';
import { HTTP_REQUEST, type HttpRequest } from './effects.js';
import { HttpResponse } from './response.js';
import { HTTP_LIMITS } from './settings.js';

const LONGEST_LINE = 8_192;
const LONGEST_BODY = 1_000_000;
const MOST_HEADERS = 50;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7E]*$/;
/** They say where a request goes and where it ends. */
const OWN_HEADERS = ['host', 'content-length', 'transfer-encoding', 'connection', 'upgrade', 'expect'];
const CALLBACK = 'Action<HttpResponse>? callback = null';

type ScriptHeaders = Iterable<readonly [string, string | null]> | null;

/** The text of a body, and its content type. */
type Content = readonly [body: string, type: string];

export class Http extends BotState {
  readonly jobs = new JobQueue(this.surroundings, 8);
}

function allowedUrl(written: string): URL {
  if (!/^\s*https?:\/\//i.test(noLongerThan('url', written, LONGEST_LINE)) || !URL.canParse(written)) {
    failArgument('ArgumentException', 'url', 'It must be a whole web address, like "https://example.com/page".');
  }
  const url = new URL(written);
  const refusal = refusalOf(url, currentRun().surroundings);
  return refusal ? fail('UnauthorizedAccessException', refusal) : url;
}

function checkedHeaders(headers: ScriptHeaders): Record<string, string> {
  const refuse = (message: string): never => failArgument('ArgumentException', 'headers', message);
  const checked: [string, string][] = [];
  for (const [written, value] of headers ?? []) {
    const name = noLongerThan('headers', written, LONGEST_LINE).toLowerCase();
    if (!HEADER_NAME.test(written)) refuse(`"${written}" is no name of a header.`);
    if (OWN_HEADERS.includes(name)) refuse(`The bot sets the ${written} header itself.`);
    if (!HEADER_VALUE.test(noLongerThan('headers', value ?? '', LONGEST_LINE))) {
      refuse(`The ${written} header has a line break or a character beyond ASCII.`);
    }
    if (checked.push([name, value ?? '']) > MOST_HEADERS) refuse(`A request can have ${MOST_HEADERS} headers at most.`);
  }
  return Object.fromEntries(checked);
}

function send(
  http: Http,
  written: string,
  content: Content | null,
  headers: ScriptHeaders,
  callback: Delegate | null,
): void {
  const run = currentRun();
  const { surroundings, owner } = run;
  const url = allowedUrl(written);
  const request: HttpRequest = {
    method: content ? 'POST' : 'GET',
    url: url.href,
    headers: { ...(content && { 'content-type': content[1] }), ...checkedHeaders(headers) },
    body: content && noLongerThan('body', content[0], LONGEST_BODY),
  };
  if (!surroundings.reachesOutside) return run.add(HTTP_REQUEST.of(request));

  // Only the host is named, since the rest of an address is often a secret.
  const warnOfFailure = ({ error }: HttpResponse): void => {
    const text = `${owner.name}: The request to ${url.host} failed. ${error}`;
    if (error) surroundings.log('warning', text);
  };
  const deliver = callback ? laterCall(run, callback) : warnOfFailure;
  run.afterCommit(() => {
    http.jobs.add({
      seconds: HTTP_LIMITS.of(surroundings.settings).httpSeconds,
      setting: 'http_seconds',
      start: async (signal) => (await import('./send-request.js')).sendRequest(request, surroundings, signal),
      failed: (reason) => new HttpResponse(0, '', reason),
      deliver,
    });
  });
}

/** One overload without headers, and one with. */
function postMethods(
  start: string,
  doc: string,
  contentOf: (body: Value, site: CallSite) => Content,
): MemberDeclaration[] {
  return [
    method(
      `void ${start}, ${CALLBACK})`,
      `${doc}.`,
      perSite((site) => (http: Http, url: string, body: Value, callback: Delegate | null) => {
        send(http, url, contentOf(body, site), null, callback);
      }),
    ),
    method(
      `void ${start}, IDictionary<string, string> headers, ${CALLBACK})`,
      `${doc}, with headers.`,
      perSite((site) => (http: Http, url: string, body: Value, headers: ScriptHeaders, callback: Delegate | null) => {
        send(http, url, contentOf(body, site), headers, callback);
      }),
    ),
  ];
}

export const HttpType = defineInterface('IHttp', {
  doc: 'Sends web requests to the hosts that tas.toml allows. Get it with `extern IHttp http;`.',
  instanceOf: Http,
  members: () => [
    method(
      `void Get(string url, ${CALLBACK})`,
      'Fetches an address. The answer goes to the callback, later.',
      (http: Http, url: string, callback: Delegate | null) => send(http, url, null, null, callback),
    ),
    method(
      `void Get(string url, IDictionary<string, string> headers, ${CALLBACK})`,
      'Fetches an address, with headers. The answer goes to the callback, later.',
      (http: Http, url: string, headers: ScriptHeaders, callback: Delegate | null) =>
        send(http, url, null, headers, callback),
    ),
    ...postMethods('Post(string url, string body', 'Sends text to an address', (body) => {
      return [body as string, 'text/plain; charset=utf-8'];
    }),
    ...postMethods(
      'PostJson(string url, object body',
      'Sends a value like `new { content = "Hi" }`, or text that is JSON already, as JSON',
      (body, site) => [typeof body === 'string' ? body : wireJson(body, site), 'application/json'],
    ),
  ],
});
