// The one way by which .NET's clients reach the `http` service.
import { failArgument } from '../../../runtime/failures.js';
import type { Value } from '../../../runtime/value.js';
import type { Waiting } from '../../../runtime/waiting/fiber.js';
import { ScriptTask } from '../../../runtime/waiting/task.js';
import { resultOf, startAsync } from '../../../runtime/waiting/waits.js';
import { UTF8 } from '../../../stdlib/bytes/encoding.js';
import { taskSignatureOf } from '../../../stdlib/io/async-twins.js';
import { NO_TOKEN, type Token } from '../../../stdlib/tasks/cancellation.js';
import { limitTime } from '../../../stdlib/tasks/time-outs.js';
import { authorityOf, Uri } from '../../../stdlib/web/uri.js';
import {
  blocking,
  type Implementation,
  type MemberDeclaration,
  method,
  type Specialized,
} from '../../../types/declare.js';
import { currentRun } from '../../core/runs/run.js';
import { checkedRequest, LONGEST_BODY, OWN_HEADERS } from './checked-request.js';
import type { HttpRequest } from './effects.js';
import { Http, sendAsync } from './http.js';
import { HttpResponse } from './response.js';

/** .NET's, unless a script sets another. */
export const USUAL_TIMEOUT_MS = 100_000;

export const TIMED_OUT = HttpResponse.failed('The operation has timed out.');

export interface Outgoing {
  readonly method: string;
  readonly uri: Uri;
  readonly headers: readonly (readonly [name: string, value: string])[];
  readonly bytes?: Uint8Array;
  readonly stopsAtRedirect?: boolean;
  readonly milliseconds: number;
  readonly token?: Token;
}

/** A request on its way, and what its caller gets or throws once it has ended. */
export class Exchange<Result = Value> {
  constructor(
    private readonly answered: ScriptTask,
    private readonly finish: (response: HttpResponse) => Result,
  ) {}

  map<Next>(next: (result: Result) => Next): Exchange<Next> {
    return new Exchange(this.answered, (response) => next(this.finish(response)));
  }

  *wait(isBlocking: boolean): Waiting {
    return this.finish((yield* resultOf(this.answered, isBlocking)) as HttpResponse) ?? null;
  }
}

function requestOf({ method, uri, headers, bytes, stopsAtRedirect }: Outgoing): HttpRequest {
  if (bytes && bytes.length > LONGEST_BODY) {
    failArgument('ArgumentException', 'content', `A request can carry ${LONGEST_BODY} bytes at most.`);
  }
  // Scripts set these out of habit, and the bot sets them itself.
  const own = headers.filter(([name]) => !OWN_HEADERS.includes(name.toLowerCase()));
  const request = checkedRequest(method, uri.absolute, null, own);
  return { ...request, stopsAtRedirect, ...(bytes && { body: UTF8.decode(bytes), bytes: bytes.slice() }) };
}

/** Throws at once unless the script may send this. No answer is an answer too, with the status 0. */
export function exchange(outgoing: Outgoing): Exchange<HttpResponse> {
  const { milliseconds, token = NO_TOKEN } = outgoing;
  const request = requestOf(outgoing);
  const answered = token.isCanceled ? new ScriptTask() : sendAsync(currentRun().surroundings.stateOf(Http), request);
  limitTime(token.govern(answered), milliseconds, () => answered.resolve(TIMED_OUT));
  return new Exchange(answered, (response) => response);
}

type Starter = (...args: never[]) => Exchange;

export const awaitable = (start: Starter): Implementation => {
  return (...args) => startAsync(start(...args).wait(false));
};

export const waited = (start: Starter): Specialized => blocking((...args) => start(...args).wait(true));

/** A blocking method, and its form to await, whose name has the suffix. */
export function bothForms(signature: string, doc: string, suffix: string, start: Starter): MemberDeclaration[] {
  return [
    method(signature, doc, waited(start)),
    method(taskSignatureOf(signature, suffix), 'The same, to await.', awaitable(start)),
  ];
}

/** Only the host is named, since the rest of an address is often a secret. */
export const failureOf = ({ error }: HttpResponse, { parts }: Uri): string =>
  `The request to ${authorityOf(parts)} failed. ${error}`;

/** Each of the answer's headers with each of its values. */
export function headersOf({ headers }: HttpResponse): [name: string, value: string][] {
  const titled = (name: string): string => name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  return Object.entries(headers).flatMap(([name, values = []]) =>
    [values].flat().map((value): [string, string] => [titled(name), value]),
  );
}

export const finalUriOf = ({ received }: HttpResponse, asked: Uri): Uri => (received ? Uri.of(received.url) : asked);

/** Members take an address as text or as a `Uri`. */
export type Address = string | Uri;

export const ADDRESS_TYPES = ['string', 'Uri'];

export function uriOf(address: Address, kind?: number): Uri {
  return address instanceof Uri ? address : Uri.of(address, kind);
}
