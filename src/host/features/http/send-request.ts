// Loaded only when a script sends a request.
import { lookup } from 'node:dns';
import { type IncomingMessage, request as requestPlainly } from 'node:http';
import { request as requestSecurely } from 'node:https';
import type { LookupFunction } from 'node:net';
import { addAbortSignal, pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { codePageNamed } from '../../base/files/code-pages.js';
import { decodeText, guessFor } from '../../base/files/decode-text.js';
import { readAtMost } from '../../base/read-at-most.js';
import { refusalOfLookup } from './allowed-hosts.js';
import type { HttpRequest } from './effects.js';
import { HttpResponse, type Received } from './response.js';

const MOST_MEGABYTES = 4;
const MOST_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

/** Why the script may not ask an address, if it may not. */
type Refuse = (url: URL) => string | undefined;

const DECOMPRESSORS = new Map<string, () => Transform>([
  ['gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);

const CAUSES: Readonly<Record<string, string>> = {
  ENOTFOUND: 'No server has that name.',
  EAI_AGAIN: "The server's name could not be looked up. The internet may be down.",
  ECONNREFUSED: 'Nothing is listening at that address.',
  ECONNRESET: 'The server closed the connection before it had answered in full.',
};

const guardedLookup: LookupFunction = (name, options, callback) => {
  lookup(name, options, (error, found, family) => {
    if (error) return callback(error, found, family);
    const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
    const refusal = addresses.map((address) => refusalOfLookup(name, address)).find(Boolean);
    callback(refusal ? new Error(refusal) : null, found, family);
  });
};

function ask({ method, url, headers, body, bytes }: HttpRequest, signal: AbortSignal): Promise<IncomingMessage> {
  const request = url.startsWith('https:') ? requestSecurely : requestPlainly;
  const content = body === null ? undefined : (bytes ?? Buffer.from(body));
  // Node would send the body of a DELETE without saying how long it is.
  const length = content && { 'content-length': content.length };
  const allHeaders = { 'user-agent': 'TAScript', 'accept-encoding': 'gzip, br', ...headers, ...length };
  return new Promise((resolve, reject) => {
    request(url, { method, headers: allHeaders, signal, lookup: guardedLookup, agent: false }, resolve)
      .on('error', reject)
      .on('close', () => reject(new Error(CAUSES.ECONNRESET)))
      .end(content);
  });
}

function decoderOf(bytes: Buffer, contentType: string, url: string): () => string {
  return () => {
    const [, charset] = /charset="?([\w-]+)/i.exec(contentType) ?? [];
    // Many servers name a code page and send UTF-8 all the same.
    const named = charset && guessFor(bytes) ? codePageNamed(charset) : undefined;
    return named?.decode(bytes) ?? decodeText(bytes, `An answer from ${new URL(url).host}`);
  };
}

async function readBody(answer: IncomingMessage, { method, url }: HttpRequest, signal: AbortSignal): Promise<Received> {
  const isEmpty =
    method === 'HEAD' || [204, 304].includes(answer.statusCode ?? 0) || answer.headers['content-length'] === '0';
  const decompressor = isEmpty ? undefined : DECOMPRESSORS.get(answer.headers['content-encoding']?.toLowerCase() ?? '');
  // Its reader hears of the pipeline's errors.
  const stream: Readable = decompressor ? pipeline(answer, decompressor(), () => {}) : answer;
  const bytes = await readAtMost(addAbortSignal(signal, stream), MOST_MEGABYTES * 1024 * 1024);
  if (!bytes) throw new Error(`The answer is larger than ${MOST_MEGABYTES} MB.`);
  const contentType = answer.headers['content-type'] ?? '';
  return { bytes, url, reason: answer.statusMessage ?? '', decode: decoderOf(bytes, contentType, url) };
}

function redirected(request: HttpRequest, status: number, location: string, refuse: Refuse): HttpRequest {
  if (!URL.canParse(location, request.url)) throw new Error('The server redirected to something that is no address.');
  const [from, to] = [new URL(request.url), new URL(location, request.url)];
  const refusal = refuse(to);
  if (refusal) throw new Error(`The server redirected the request. ${refusal}`);
  if (from.protocol === 'https:' && to.protocol === 'http:')
    throw new Error('The server redirected from https to http.');
  // The script's headers may hold a key that is meant for the first server alone.
  const { 'content-type': contentType, ...others } = request.headers;
  const headers = to.origin === from.origin ? others : {};
  // As in a browser: 301 and 302 turn only a POST into a GET.
  const becomesGet = status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
  if (becomesGet) return { method: 'GET', url: to.href, headers, body: null };
  return { ...request, url: to.href, headers: { ...headers, ...(contentType && { 'content-type': contentType }) } };
}

async function follow(first: HttpRequest, refuse: Refuse, signal: AbortSignal): Promise<HttpResponse> {
  let request = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const answer = await ask(request, signal);
    const { statusCode: status = 0, headers } = answer;
    if (!REDIRECTS.includes(status) || !headers.location || first.stopsAtRedirect) {
      return HttpResponse.answered(status, await readBody(answer, request, signal), headers);
    }
    answer.destroy();
    request = redirected(request, status, headers.location, refuse);
  }
  throw new Error(`The server redirected more than ${MOST_REDIRECTS} times.`);
}

export function sendRequest(request: HttpRequest, refuse: Refuse, signal: AbortSignal): Promise<HttpResponse> {
  return follow(request, refuse, signal).catch((thrown: NodeJS.ErrnoException) => {
    throw new Error(CAUSES[thrown.code ?? ''] ?? (thrown.message || thrown.code));
  });
}
