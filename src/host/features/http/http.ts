import type { Delegate, Value } from '../../../runtime/value.js';
import type { ScriptTask } from '../../../runtime/waiting/task.js';
import { type CallSite, type MemberDeclaration, method, perSite } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { Answers, NO_ANSWER } from '../../core/answers/answers.js';
import { wireJson } from '../../core/members/json-members.js';
import { JobQueue } from '../../core/runs/jobs.js';
import { laterCall, outsideTask } from '../../core/runs/later.js';
import { currentRun } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import { HostGuard } from './allowed-hosts.js';
import { HTTP_ANSWER, type HttpAnswer, questionsOf, responseOf } from './answers.js';
import { checkedRequest, type Content, type ScriptHeaders } from './checked-request.js';
import { type HttpRequest, requestEffect } from './effects.js';
import { HttpResponse } from './response.js';
import { HTTP_LIMITS } from './settings.js';
import { Signing } from './signing.js';

const CALLBACK = 'Action<HttpResponse>? callback = null';
const HEADERS = 'IDictionary<string, string>? headers = null';

export class Http extends BotState {
  readonly jobs = new JobQueue(this.surroundings, 8);

  /** For use after a run's commit. */
  fetch(request: HttpRequest, script: string, deliver: (response: HttpResponse) => void): void {
    const { surroundings } = this;
    if (!surroundings.reachesOutside) {
      const take = (answer?: HttpAnswer): void => deliver(answer ? responseOf(answer) : HttpResponse.failed(NO_ANSWER));
      // Without the method, so that the next answer for this address replaces the one that is copied from the log.
      return surroundings.stateOf(Answers).ask(HTTP_ANSWER, questionsOf(request), take, { url: request.url });
    }
    // Now, while it is known whether a test event has led here. A failure is the job's to tell.
    const signed = surroundings.stateOf(Signing).signer?.sign(request);
    signed?.catch(() => {});
    const refuse = (url: URL): string | undefined => surroundings.stateOf(HostGuard).refuse(url, script);
    this.jobs.add({
      seconds: HTTP_LIMITS.of(surroundings.settings).httpSeconds,
      setting: 'http_seconds',
      async start(signal) {
        // It may have waited for its turn, or behind a delay.
        const refusal = refuse(new URL(request.url));
        if (refusal) throw new Error(refusal);
        return (await import('./send-request.js')).sendRequest((await signed) ?? request, refuse, signal);
      },
      failed: HttpResponse.failed,
      deliver,
    });
  }
}

/** Offline, the callback is called only if an answer was given. */
function send(http: Http, request: HttpRequest, callback: Delegate | null): void {
  const run = currentRun();
  const { surroundings, owner } = run;
  if (!surroundings.reachesOutside) {
    run.add(requestEffect(request));
    if (!surroundings.stateOf(Answers).find(HTTP_ANSWER, questionsOf(request))) return;
  }
  // Only the host is named, since the rest of an address is often a secret.
  const warnOfFailure = ({ error }: HttpResponse): void => {
    const text = `${owner.name}: The request to ${new URL(request.url).host} failed. ${error}`;
    if (error) surroundings.log('warning', text);
  };
  const deliver = callback ? laterCall(run, callback) : warnOfFailure;
  run.afterCommit(() => http.fetch(request, owner.name, deliver));
}

export function sendAsync(http: Http, request: HttpRequest): ScriptTask {
  const run = currentRun();
  if (!run.surroundings.reachesOutside) run.add(requestEffect(request));
  return outsideTask(run, (task) => http.fetch(request, run.owner.name, (response) => task.resolve(response)));
}

const textContent = (body: Value): Content => [body as string, 'text/plain; charset=utf-8'];

/** With a callback, without headers and with them; and to await. */
function postMethods(
  name: string,
  parameters: string,
  doc: string,
  contentOf: (body: Value, site: CallSite) => Content,
): MemberDeclaration[] {
  return [
    method(
      `void ${name}(${parameters}, ${CALLBACK})`,
      `${doc}.`,
      perSite((site) => (http: Http, url: string, body: Value, callback: Delegate | null) => {
        send(http, checkedRequest('POST', url, contentOf(body, site), null), callback);
      }),
    ),
    method(
      `void ${name}(${parameters}, IDictionary<string, string> headers, ${CALLBACK})`,
      `${doc}, with headers.`,
      perSite((site) => (http: Http, url: string, body: Value, headers: ScriptHeaders, callback: Delegate | null) => {
        send(http, checkedRequest('POST', url, contentOf(body, site), headers), callback);
      }),
    ),
    method(
      `Task<HttpResponse> ${name}Async(${parameters}, ${HEADERS})`,
      `${doc}, and gives the answer.`,
      perSite((site) => (http: Http, url: string, body: Value, headers: ScriptHeaders) => {
        return sendAsync(http, checkedRequest('POST', url, contentOf(body, site), headers));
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
      (http: Http, url: string, callback: Delegate | null) =>
        send(http, checkedRequest('GET', url, null, null), callback),
    ),
    method(
      `void Get(string url, IDictionary<string, string> headers, ${CALLBACK})`,
      'Fetches an address, with headers. The answer goes to the callback, later.',
      (http: Http, url: string, headers: ScriptHeaders, callback: Delegate | null) =>
        send(http, checkedRequest('GET', url, null, headers), callback),
    ),
    method(
      `Task<HttpResponse> GetAsync(string url, ${HEADERS})`,
      'Fetches an address, and gives the answer. A failure is an answer too: see `IsSuccess`.',
      (http: Http, url: string, headers: ScriptHeaders) => sendAsync(http, checkedRequest('GET', url, null, headers)),
    ),
    ...postMethods('Post', 'string url, string body', 'Sends text to an address', textContent),
    ...postMethods(
      'PostJson',
      'string url, object body',
      'Sends a value like `new { content = "Hi" }`, or text that is JSON already, as JSON',
      (body, site) => [typeof body === 'string' ? body : wireJson(body, site), 'application/json'],
    ),
    method(
      `Task<HttpResponse> SendAsync(string method, string url, object? body = null, ${HEADERS})`,
      'Sends a request with any method, like "PUT", and gives the answer. A body that is not text is sent as JSON.',
      perSite((site) => (http: Http, verb: string, url: string, body: Value, headers: ScriptHeaders) => {
        const contentOf = (): Content =>
          typeof body === 'string' ? textContent(body) : [wireJson(body, site), 'application/json'];
        return sendAsync(http, checkedRequest(verb, url, body === null ? null : contentOf(), headers));
      }),
    ),
  ],
});
