import { LRUMap } from 'mnemonist';
import { newSenders } from './chat-events.js';
import type { ChatLine } from './chat-fields.js';
import { ChatLink, type LinkFailure, type LinkOwner } from './chat-link.js';
import type { TwitchContext } from '../login/context.js';
import type { Login } from '../login/login.js';
import { Outbox } from './outbox.js';
import { describeMessageRefusal } from './refusals.js';
import { Alarm, Backoff } from '../../../base/waiting.js';

export const CHAT_STATUS = 'Chat';

const ECHO_MS = 5_000;
/** How long a replaced connection is still read, for the lines that were on their way. */
const OVERLAP_MS = 2_000;
const REMEMBERED_LINES = 10_000;

/** The bot's place in a channel's chat. Nothing that Twitch does or fails to do makes it throw. */
export class TwitchChat {
  readonly #outbox: Outbox;
  readonly #retry: Alarm;
  readonly #backoff: Backoff;
  readonly #seenLines = new LRUMap<string, true>(REMEMBERED_LINES);
  readonly #owner: LinkOwner;
  #wanted: { readonly channel: string; readonly speaker?: Login; readonly speakerId?: string } | undefined;
  #joined: ChatLink | undefined;
  /** It takes over once it has joined, so that a planned change misses nothing. */
  #joining: ChatLink | undefined;
  #leaving: ChatLink | undefined;
  #accountFailure: LinkFailure | undefined;
  #howToTalk = '';

  constructor(private readonly context: TwitchContext) {
    const { clock, log, raise } = context;
    this.#outbox = new Outbox(clock, log);
    this.#retry = new Alarm(clock);
    this.#backoff = new Backoff(clock);
    this.#owner = {
      senders: newSenders(),
      raise,
      refuse: (reason) => log('warning', `A line from Twitch was skipped. ${reason}`),
      isOwn: (login, text, channel) =>
        login === this.#wanted?.speaker?.name && (login !== channel || this.#outbox.hasSaid(text, ECHO_MS)),
      isRepeat: (line) => this.#isRepeat(line),
      onJoined: (link) => this.#onJoined(link),
      onLimits: (link) => link === this.#joined && this.#takeLimits(link),
      onAskedToMove: (link) => link === this.#joined && !this.#joining && this.#open(this.#wanted?.speaker),
      onMessageRefused: (reason) => log('warning', describeMessageRefusal(reason)),
      onFailed: (link, failure) => this.#onFailed(link, failure),
    };
  }

  get isModerator(): boolean {
    return this.#joined?.rank === 'moderator';
  }

  /** If the login cannot talk, chat is read anonymously. Asking again for the same changes nothing. */
  join(channel: string, login: Login): void {
    const speaker = login.can('reading chat') && login.can('talking') ? login : undefined;
    this.#howToTalk = login.remedy;
    const wanted = { channel, speaker, speakerId: speaker?.account?.id };
    const isSame = channel === this.#wanted?.channel && wanted.speakerId === this.#wanted.speakerId;
    if (isSame && speaker === this.#wanted?.speaker && !this.#accountFailure) return;
    this.#wanted = wanted;
    this.#accountFailure = undefined;
    this.#outbox.close();
    this.context.board.set(CHAT_STATUS, 'starting', `Joining ${channel}${speaker ? '' : ', only to read'}.`);
    this.#open(speaker);
  }

  /** False if the bot has no account to talk as. */
  say(text: string, replyTo?: string): boolean {
    if (!this.#wanted?.speaker) return false;
    this.#outbox.add(text, replyTo);
    return true;
  }

  leave(): void {
    this.#retry.cancel();
    this.#outbox.close();
    for (const link of [this.#joined, this.#joining, this.#leaving]) link?.close();
    this.#wanted = this.#joined = this.#joining = undefined;
  }

  #open(login: Login | undefined): void {
    if (!this.#wanted) return;
    this.#retry.cancel();
    this.#joining?.close();
    this.#joining = new ChatLink(this.#wanted.channel, login, this.context.clock, this.#owner);
  }

  #onJoined(link: ChatLink): void {
    const replaced = this.#joined;
    this.#leaving?.close();
    [this.#leaving, this.#joined, this.#joining] = [replaced, link, undefined];
    if (replaced) this.context.clock.after(OVERLAP_MS, () => replaced.close());
    this.#outbox.close();
    if (!link.login && this.#accountFailure) return this.#readUntilAdmitted(this.#accountFailure);
    this.#accountFailure = undefined;
    this.#backoff.succeeded();
    if (!link.login) {
      const detail = `Reading the chat of ${link.channel}. Without a login, replies are shown here and not sent.`;
      return this.context.board.set(CHAT_STATUS, 'limited', detail, this.#howToTalk);
    }
    this.context.board.set(CHAT_STATUS, 'ok', `Joined the chat of ${link.channel} as ${link.login.name}.`);
    this.#takeLimits(link);
    this.#outbox.open((text, replyTo) => link.send(text, replyTo));
  }

  #takeLimits({ rank, slowModeSeconds }: ChatLink): void {
    this.#outbox.setLimits(rank, slowModeSeconds);
  }

  #onFailed(link: ChatLink, failure: LinkFailure): void {
    if (link === this.#joining) this.#joining = undefined;
    else if (link === this.#joined) {
      this.#joined = undefined;
      this.#outbox.close();
    } else return;
    if (this.#joining) return;

    if (failure.isOfAccount) {
      this.#accountFailure = failure;
      void link.login?.check();
      return this.#joined ? this.#readUntilAdmitted(failure) : this.#open(undefined);
    }
    if (!this.#joined) this.context.board.set(CHAT_STATUS, 'down', failure.detail, failure.remedy);
    this.#retryLater();
  }

  #readUntilAdmitted({ detail, remedy }: LinkFailure): void {
    this.context.board.set(CHAT_STATUS, 'limited', `${detail} Meanwhile the bot only reads chat.`, remedy);
    this.#retryLater();
  }

  #retryLater(): void {
    this.#retry.set(this.#backoff.next(), () => this.#open(this.#wanted?.speaker));
  }

  /** Deletions and bans have no id, but their time makes each line unique. */
  #isRepeat({ tags, rawLine }: ChatLine): boolean {
    const key = tags.get('id') || (tags.has('tmi-sent-ts') && rawLine);
    if (!key) return false;
    if (this.#seenLines.has(key)) return true;
    this.#seenLines.set(key, true);
    return false;
  }
}
