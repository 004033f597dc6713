import { LRUMap } from 'mnemonist';
import { Alarm, Backoff } from '../../../base/waiting.js';
import type { TwitchContext } from '../login/context.js';
import type { Login } from '../login/login.js';
import type { Standing } from '../sending/fair-queue.js';
import { newSenders } from './chat-events.js';
import type { ChatLine } from './chat-fields.js';
import { ChatLink, type LinkFailure, type LinkOwner } from './chat-link.js';
import { DeletedMessages } from './deleted-messages.js';
import { Outbox, type Outgoing } from './outbox.js';
import { describeMessageRefusal } from './refusals.js';

export const CHAT_STATUS = 'Chat';

const ECHO_MS = 5_000;
/** How long a replaced connection is still read, for the lines that were on their way. */
const OVERLAP_MS = 2_000;
const REMEMBERED_LINES = 10_000;

interface Wanted {
  readonly channel: string;
  readonly speaker?: Login;
  readonly speakerId?: string;
  /** The bot's own login, if it has one, even while that cannot talk. */
  readonly bot?: Login;
}

/** The bot's place in a channel's chat. Nothing that Twitch does or fails to do makes it throw. */
export class TwitchChat {
  readonly #outbox: Outbox;
  readonly #retry: Alarm;
  readonly #backoff: Backoff;
  readonly #seenLines = new LRUMap<string, true>(REMEMBERED_LINES);
  readonly #senders = newSenders();
  readonly #deleted = new DeletedMessages(this.#senders);
  readonly #owner: LinkOwner;
  /** The accounts that the bot has talked as. An echo can come after it has changed to another. */
  readonly #voices = new Set<string>();
  #wanted: Wanted | undefined;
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
      senders: this.#senders,
      raise: (event) => {
        this.#deleted.note(event);
        raise(event);
      },
      refuse: (reason) => log('warning', `A line from Twitch was skipped. ${reason}`),
      isOwn: (login, text, channel) => this.#isOwn(login, text, channel),
      isRepeat: (line) => this.#isRepeat(line),
      onJoined: (link) => this.#onJoined(link),
      onLimits: (link) => link === this.#joined && this.#takeLimits(link),
      onAskedToMove: (link) => link === this.#joined && !this.#joining && this.#open(this.#wanted?.speaker),
      onMessageRefused: (reason) => log('warning', describeMessageRefusal(reason)),
      onFailed: (link, failure) => this.#onFailed(link, failure),
    };
  }

  get isModerator(): boolean {
    return this.#joined?.role === 'moderator';
  }

  /** If the login cannot talk, chat is read anonymously. Asking again for the same changes nothing. */
  join(channel: string, login: Login, bot: Login | undefined): void {
    const speaker = login.canChat ? login : undefined;
    this.#howToTalk = login.remedy;
    const wanted = { channel, speaker, speakerId: speaker?.account?.id, bot };
    const isSame = channel === this.#wanted?.channel && wanted.speakerId === this.#wanted.speakerId;
    const isUnchanged = isSame && speaker === this.#wanted?.speaker && !this.#accountFailure;
    this.#wanted = wanted;
    if (isUnchanged) return this.#reportTalking();
    this.#accountFailure = undefined;
    this.#outbox.close();
    this.context.board.set(CHAT_STATUS, 'starting', `Joining ${channel}${speaker ? '' : ', only to read'}.`);
    this.#open(speaker);
  }

  /** False if the bot has no account to talk as, or no room for the message. */
  say(message: Outgoing, standing: Standing): boolean {
    return this.#wanted?.speaker !== undefined && this.#outbox.add(message, standing);
  }

  /** What is waiting to be said is dropped, since it is not meant for another channel. */
  leave(): void {
    this.#retry.cancel();
    this.#outbox.close();
    this.#outbox.dropWaiting();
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
    this.#voices.add(link.login.name ?? '');
    this.#reportTalking();
    this.#takeLimits(link);
    this.#outbox.open((message, sendPlainly) => {
      const fit = this.#deleted.fitToSend(message);
      return link.send(fit, fit.replyTo ? sendPlainly : undefined);
    });
  }

  #reportTalking(): void {
    const { login, channel } = this.#joined ?? {};
    if (!login || login !== this.#wanted?.speaker || this.#joining) return;
    const { bot = login } = this.#wanted;
    const joined = `Joined the chat of ${channel} as ${login.name}`;
    if (bot === login) return this.context.board.set(CHAT_STATUS, 'ok', `${joined}.`);
    const detail = `${joined}. The bot talks as you until its own login works again.`;
    this.context.board.set(CHAT_STATUS, 'ok', detail, bot.remedy);
  }

  /** The streamer writes from their own account too, so there only an echo of the bot's words is its own. */
  #isOwn(login: string, text: string, channel: string): boolean {
    if (login === this.#wanted?.bot?.name && login !== channel) return true;
    return this.#voices.has(login) && this.#outbox.hasSaid(text, ECHO_MS);
  }

  #takeLimits({ role, slowModeSeconds }: ChatLink): void {
    this.#outbox.setLimits(role, slowModeSeconds);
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
