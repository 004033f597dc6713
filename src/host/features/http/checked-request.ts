import { fail, failArgument } from '../../../runtime/failures.js';
import { noLongerThan } from '../../core/members/arguments.js';
import { currentRun } from '../../core/runs/run.js';
import { HostGuard } from './allowed-hosts.js';
import type { HttpRequest } from './effects.js';
import { Signing } from './signing.js';

export const LONGEST_LINE = 8_192;
export const LONGEST_BODY = 1_000_000;
const MOST_HEADERS = 50;
export const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7E]*$/;
/** They say where a request goes and where it ends. */
export const OWN_HEADERS = ['host', 'content-length', 'transfer-encoding', 'connection', 'upgrade', 'expect'];
/** CONNECT would open a tunnel to any host. */
const METHOD = /^(?!CONNECT$)[A-Z][A-Z-]{0,30}$/;

export type ScriptHeaders = Iterable<readonly [string, string | null]> | null;

/** The text of a body, and its content type. */
export type Content = readonly [body: string, type: string];

export function allowedUrl(written: string): URL {
  if (!/^\s*https?:\/\//i.test(noLongerThan('url', written, LONGEST_LINE)) || !URL.canParse(written)) {
    failArgument('ArgumentException', 'url', 'It must be a whole web address, like "https://example.com/page".');
  }
  const url = new URL(written);
  const { surroundings, owner } = currentRun();
  const refusal = surroundings.stateOf(HostGuard).refuse(url, owner.name);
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

/** Throws into the script unless it may send this. */
export function checkedRequest(
  method: string,
  url: string,
  content: Content | null,
  headers: ScriptHeaders,
): HttpRequest {
  if (!METHOD.test(noLongerThan('method', method, LONGEST_LINE).toUpperCase())) {
    failArgument(
      'ArgumentException',
      'method',
      'It must be a method like "PUT", "PATCH" or "DELETE", and not "CONNECT".',
    );
  }
  const request = {
    method: method.toUpperCase(),
    url: allowedUrl(url).href,
    headers: { ...(content && { 'content-type': content[1] }), ...checkedHeaders(headers) },
    body: content && noLongerThan('body', content[0], LONGEST_BODY),
  };
  currentRun().surroundings.stateOf(Signing).signer?.admit(request);
  return request;
}
