// twurple's ApiClient repeats a POST after a 5xx, and hangs on an answer without rate-limit headers. So this makes
// single calls through the layer below it, and decides for itself what is safe to repeat.
import { callTwitchApiRaw } from '@twurple/api-call';
import { LRUMap } from 'mnemonist';
import * as z from 'zod';
import type { Clock } from '../../../base/clock.js';
import { withoutSecrets } from '../../../base/secrets.js';
import { sleep } from '../../../base/waiting.js';
import { type EventUser, MADE_UP_ID_PREFIX } from '../../../core/events/event-user.js';
import { ANSWER_MS } from '../login/addresses.js';
import type { Login } from '../login/login.js';
import { failedWhileConnecting, unreachable } from '../sending/failures.js';
import type { HelixRequest } from './action-plan.js';

const RETRY_MS = [1_000, 2_000, 4_000, 8_000, 15_000, 30_000];
const LONGEST_RESET_MS = 60_000;
const REMEMBERED_USERS = 10_000;
const LOGIN = /^\w{1,25}$/;

const PROBLEM = z.object({ message: z.string().min(1) });
const USERS = z.object({ data: z.array(z.object({ id: z.string() })) });

/** `untaken` did nothing and may work later. After `unsure`, Twitch may or may not have acted. */
type FailureKind = 'refused' | 'untaken' | 'unsure';

/** Its message ends a sentence. */
export class HelixError extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly status?: number,
    readonly waitMs?: number,
  ) {
    super(message);
  }
}

export class Helix {
  readonly #ids = new LRUMap<string, string>(REMEMBERED_USERS);
  #isClosed = false;

  constructor(private readonly clock: Clock) {}

  /** Tries for about a minute, but never sends again what may have changed something. */
  async call(login: Login, request: HelixRequest, passingRefusals: readonly number[] = []): Promise<unknown> {
    for (const waitMs of RETRY_MS) {
      try {
        return await this.callOnce(login, request);
      } catch (thrown) {
        if (!(thrown instanceof HelixError)) throw thrown;
        if (thrown.kind !== 'untaken' && !passingRefusals.includes(thrown.status ?? 0)) throw thrown;
        await sleep(this.clock, thrown.waitMs ?? waitMs);
      }
    }
    return this.callOnce(login, request);
  }

  async callOnce(login: Login, request: HelixRequest): Promise<unknown> {
    const token = await login.token();
    try {
      return await this.#send(login, token, request);
    } catch (thrown) {
      if (!(thrown instanceof HelixError) || thrown.status !== 401) throw thrown;
      await login.check();
      const renewed = await login.token();
      if (renewed !== token) return this.#send(login, renewed, request);
      throw login.doubt ? new HelixError('untaken', login.doubt) : thrown;
    }
  }

  /** Saves a look-up, and is the only way to find someone by a display name in another alphabet. */
  remember({ id, username, display_name }: EventUser): void {
    if (id.startsWith(MADE_UP_ID_PREFIX)) return;
    this.#ids.set(username, id);
    if (display_name && !LOGIN.test(display_name)) this.#ids.set(display_name.toLowerCase(), id);
  }

  async idOf(login: Login, name: string, { isPatient = true } = {}): Promise<string> {
    const key = name.toLowerCase();
    let id = login.account?.login === key ? login.account.id : this.#ids.get(key);
    if (id === undefined && LOGIN.test(key)) {
      const request = { url: 'users', query: { login: key } };
      const answer = await (isPatient ? this.call(login, request) : this.callOnce(login, request));
      id = USERS.safeParse(answer).data?.data[0]?.id;
    }
    if (id === undefined) throw new HelixError('refused', `Twitch has no user ${name}`);
    this.#ids.set(key, id);
    return id;
  }

  close(): void {
    this.#isClosed = true;
  }

  async #send({ account }: Login, token: string | undefined, request: HelixRequest): Promise<unknown> {
    if (this.#isClosed) throw new HelixError('refused', 'the bot has stopped');
    if (!account || !token) throw new HelixError('refused', 'the login has ended');
    const inDoubt = (request.method ?? 'GET') === 'GET' ? 'untaken' : 'unsure';
    // twurple hands these to `fetch`, though its type for them is empty.
    const limits: object = { signal: AbortSignal.timeout(ANSWER_MS), redirect: 'error' };
    const response = await callTwitchApiRaw(request, account.clientId, token, undefined, limits).catch(
      (thrown: unknown) => {
        throw new HelixError(failedWhileConnecting(thrown) ? 'untaken' : inDoubt, unreachable(thrown));
      },
    );
    const body: unknown = await response.json().catch(() => undefined);
    const { ok, status, headers } = response;
    if (ok) return body;
    if (status >= 500) throw new HelixError(inDoubt, `Twitch has trouble of its own (error ${status})`, status);
    // Shoutouts and whispers have limits of their own, which also give 429 and which no short wait lifts.
    if (status === 429 && !(Number(headers.get('ratelimit-remaining')) > 0)) {
      const untilReset = Number(headers.get('ratelimit-reset')) * 1000 - this.clock.now();
      const waitMs = untilReset > 0 ? Math.min(untilReset, LONGEST_RESET_MS) : undefined;
      throw new HelixError('untaken', 'Twitch is getting too many requests', status, waitMs);
    }
    const reason = PROBLEM.safeParse(body).data?.message.replace(/\.$/, '') ?? `error ${status}`;
    throw new HelixError('refused', `Twitch says "${withoutSecrets(reason)}"`, status);
  }
}
