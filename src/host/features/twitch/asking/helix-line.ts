import type { Clock } from '../../../base/clock.js';
import { messageOf } from '../../../base/user-error.js';
import { sleep } from '../../../base/waiting.js';
import type { EventInput } from '../../../core/events/event.js';
import type { HelixRequest } from '../api/action-plan.js';
import { type Helix, HelixError } from '../api/helix.js';
import { AD_BREAK, STREAM_OFFLINE, STREAM_ONLINE, STREAM_UPDATED } from '../events/channel-events.js';
import { FOLLOW } from '../events/twitch-events.js';
import type { Login } from '../login/login.js';
import { howToLogIn } from '../login/remedies.js';
import { type Ability, isBroadcasterOnly, type Role } from '../login/scopes.js';
import { type Call, type Page, TwitchFailure } from './call.js';
import { KeptAnswers } from './kept-answers.js';
import { asCount, asItems, asText, isItem } from './records.js';
import type { Line } from './twitch-desk.js';

/** Twitch allows a login 800 requests a minute. The rest is left to moderation. */
export const MOST_A_MINUTE = { 'look-ups': 400, changes: 200 };
const MINUTE_MS = 60_000;
/** Someone is waiting for the answer, so there is one more try, and only soon. */
export const RETRY_MS = 1_000;

/** The paths whose kept answers an event makes wrong. */
const OUTDATED_BY = new Map<string, readonly string[]>([
  [FOLLOW.type, ['channels/followers']],
  [STREAM_ONLINE.type, ['streams', 'channels/ads']],
  [STREAM_OFFLINE.type, ['streams', 'channels/ads']],
  [STREAM_UPDATED.type, ['streams', 'channels']],
  [AD_BREAK.type, ['channels/ads']],
]);

export interface LineOptions {
  readonly clock: Clock;
  readonly helix: Helix;
  readonly broadcaster: Login;
  readonly bot: Login;
  channel(): string | undefined;
  isTest(): boolean;
}

interface Caller {
  readonly login: Login;
  readonly channel: string;
}

function pageOf(body: unknown): Page | undefined {
  if (!isItem(body) || !(Array.isArray(body.data) || body.data === null)) return undefined;
  const cursor = isItem(body.pagination) ? asText(body.pagination.cursor) : '';
  return { items: asItems(body.data), total: body.total === undefined ? undefined : asCount(body.total), cursor };
}

function failureOf(thrown: unknown): TwitchFailure {
  if (thrown instanceof TwitchFailure) return thrown;
  if (!(thrown instanceof HelixError)) return new TwitchFailure(messageOf(thrown));
  // Only a refusal's status tells something about the request.
  const status = thrown.kind === 'refused' ? thrown.status : undefined;
  return new TwitchFailure(thrown.message, { status, isUnsure: thrown.kind === 'unsure' });
}

/** Makes scripts' calls to Helix, each with the right login. It shares look-ups, and keeps within Twitch's rate. */
export class HelixLine implements Line {
  readonly #kept: KeptAnswers;
  /** When the requests of the last minute left. */
  readonly #sentAt = { 'look-ups': [] as number[], changes: [] as number[] };

  constructor(private readonly options: LineOptions) {
    this.#kept = new KeptAnswers(options.clock);
  }

  isTest(): boolean {
    return this.options.isTest();
  }

  accountOf(role: Role): ReturnType<Line['accountOf']> {
    const { broadcaster, bot, channel } = this.options;
    if (role === 'bot') return bot.account ?? broadcaster.account;
    const login = channel();
    return login === broadcaster.account?.login ? broadcaster.account : login ? { login } : undefined;
  }

  async credentials(): ReturnType<Line['credentials']> {
    const { broadcaster } = this.options;
    const [token, { account }] = [await broadcaster.token(), broadcaster];
    if (!token || !account) throw new Error(`The streamer is not logged in to Twitch. ${broadcaster.remedy}`);
    return { token, clientId: account.clientId };
  }

  obstacleTo(ability: Ability | undefined): TwitchFailure | undefined {
    const caller = this.#callerFor(ability);
    return caller instanceof TwitchFailure ? caller : undefined;
  }

  async send(call: Call, ability: Ability | undefined): Promise<Page | TwitchFailure> {
    const caller = this.#callerFor(ability);
    if (caller instanceof TwitchFailure) return caller;
    const { method, path, freshSeconds = 0, outdates } = call;
    const ask = (): Promise<Page | TwitchFailure> => this.#request(call, caller).catch(failureOf);
    if (!method) {
      const question = call.query?.({ channelId: caller.channel, actorId: caller.login.role });
      return this.#kept.share(path, JSON.stringify(question), freshSeconds * 1000, ask);
    }
    const outcome = await ask();
    for (const stale of [path, outdates ?? path]) this.#kept.outdate(stale);
    return outcome;
  }

  /** Before any script hears of the event. */
  notice({ type }: EventInput): void {
    for (const path of OUTDATED_BY.get(type) ?? []) this.#kept.outdate(path);
  }

  /** For when a login has changed. */
  forget(): void {
    this.#kept.clear();
  }

  #callerFor(ability: Ability | undefined): Caller | TwitchFailure {
    const { broadcaster, bot } = this.options;
    const channel = this.options.channel();
    const { remedy } =
      !broadcaster.isSetUp && bot.isSetUp && !(ability && isBroadcasterOnly(ability)) ? bot : broadcaster;
    // A login other than the channel's own works only as a moderator, which the bot's is likelier to be.
    const logins = (broadcaster.name === channel ? [broadcaster, bot] : [bot, broadcaster]).filter(
      (one) => one.account,
    );
    if (logins.length === 0) return new TwitchFailure('the bot is not logged in to Twitch', { remedy });
    if (!channel) return new TwitchFailure('no channel is set', { remedy: howToLogIn('broadcaster') });
    if (ability && isBroadcasterOnly(ability) && broadcaster.account?.login !== channel) {
      return new TwitchFailure(`it takes the login of ${channel}`, {
        remedy: howToLogIn('broadcaster', 'Log in as that account'),
      });
    }
    const login = logins.find((one) => !ability || one.can(ability));
    return login ? { login, channel } : new TwitchFailure(`the login has no permission for ${ability}`, { remedy });
  }

  async #request(call: Call, { login, channel }: Caller): Promise<Page> {
    const { helix } = this.options;
    const { method, path, isPatient = false } = call;
    this.#admit(method ? 'changes' : 'look-ups');
    const attempt = async (): Promise<Page> => {
      const channelId = await helix.idOf(login, channel, { isPatient });
      const asker = { channelId, actorId: login.account?.id ?? '' };
      const request: HelixRequest = { method, url: path, query: call.query?.(asker), jsonBody: call.body?.(asker) };
      const page = pageOf(await (isPatient ? helix.call(login, request) : helix.callOnce(login, request)));
      // Many changes are answered with nothing. A look-up that is must not pass for "nothing found".
      if (!page && !method) throw new HelixError('untaken', "Twitch's answer cannot be read");
      return { items: [], ...page, isForGuest: asker.actorId !== channelId };
    };
    try {
      return await attempt();
    } catch (thrown) {
      const isPassing = thrown instanceof HelixError && thrown.kind === 'untaken' && (thrown.waitMs ?? 0) <= RETRY_MS;
      if (isPatient || !isPassing) throw thrown;
      await sleep(this.options.clock, RETRY_MS);
      return attempt();
    }
  }

  #admit(kind: keyof typeof MOST_A_MINUTE): void {
    const [now, times, most] = [this.options.clock.now(), this.#sentAt[kind], MOST_A_MINUTE[kind]];
    while (times.length > 0 && Math.abs(now - times[0]) >= MINUTE_MS) times.shift();
    if (times.length >= most)
      throw new TwitchFailure(`scripts have made ${most} ${kind} in a minute, which is the most`);
    times.push(now);
  }
}
