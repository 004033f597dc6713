import { ChatClient, RoomState } from '@twurple/chat';
import { LRUMap } from 'mnemonist';
import type { Clock } from '../clock.js';
import type { EventInput } from '../events/event.js';
import type { Log } from '../live/log.js';
import { type ChatAddress, chatAddress } from './addresses.js';
import { listenToChat } from './chat-events.js';
import { Outbox } from './outbox.js';
import { describeJoinRefusal, describeMessageRefusal } from './refusals.js';
import type { Account, SignIn } from './sign-in.js';

const FIRST_RETRY_MS = 1_000;
const LONGEST_RETRY_MS = 60_000;
const HANDSHAKE_MS = 15_000;
const ECHO_MS = 5_000;
const REMEMBERED_MESSAGES = 100;

const UNREACHABLE = 'Twitch cannot be reached. The bot keeps running, and keeps trying.';
const ONLY_READING = 'Until then the bot only reads chat.';

export interface TwitchChatOptions {
  readonly channel: string;
  /** Without it, chat is read anonymously. */
  readonly signIn?: SignIn;
  readonly clock: Clock;
  readonly log: Log;
  raise(event: EventInput): void;
}

/** The bot's place in a channel's chat. Nothing that Twitch does or fails to do makes it throw. */
export class TwitchChat {
  readonly #address: ChatAddress = chatAddress();
  readonly #outbox: Outbox;
  readonly #sentAt = new LRUMap<string, number>(REMEMBERED_MESSAGES);
  #signIn: SignIn | undefined;
  #client: ChatClient | undefined;
  #cancelRetry: (() => void) | undefined;
  #retryMs = FIRST_RETRY_MS;
  #status: string | undefined;
  #isClosed = false;

  constructor(private readonly options: TwitchChatOptions) {
    this.#signIn = options.signIn;
    this.#outbox = new Outbox(options.clock, options.log);
  }

  async connect(): Promise<void> {
    const answer = await this.#signIn?.().catch(() => 'unreachable' as const);
    if (this.#isClosed) return;
    if (answer === 'unreachable') return this.#retryLater(UNREACHABLE);
    if (answer && 'refusal' in answer) return this.#fallBackToReading(answer.refusal);
    this.#open(answer);
  }

  /** False if the bot has no account to talk as. */
  say(text: string): boolean {
    if (this.#signIn) this.#outbox.add(text);
    return this.#signIn !== undefined;
  }

  close(): void {
    this.#isClosed = true;
    this.#cancelRetry?.();
    this.#dropClient();
  }

  #open(account: Account | undefined): void {
    const { channel, clock, log, raise } = this.options;
    const client = new ChatClient({
      ...this.#address,
      authProvider: account?.authProvider,
      channels: [channel],
      connectionOptions: { wsOptions: { handshakeTimeout: HANDSHAKE_MS } },
      isAlwaysMod: account?.login === channel,
      // twurple's log can hold tokens. What matters in it also comes as events.
      logger: { custom: () => {} },
    });
    this.#client = client;
    listenToChat(client, {
      raise,
      refuse: (reason) => log('warning', `A line from Twitch was skipped. ${reason}`),
      isEcho: (text) => clock.now() - (this.#sentAt.get(text) ?? -Infinity) < ECHO_MS,
    });
    this.#watch(client, account);
    client.connect();
  }

  #watch(client: ChatClient, account: Account | undefined): void {
    const { channel, log } = this.options;
    let isJoined = false;
    client.irc.onTypedMessage(RoomState, () => {
      if (!isJoined && client === this.#client) this.#onJoined(client, account);
      isJoined = true;
    });
    // twurple reconnects and rejoins by itself after a lost connection, but not after the failures below.
    client.onDisconnect((isManual) => {
      isJoined = false;
      this.#outbox.close();
      if (!isManual) this.#report('warning', UNREACHABLE);
    });
    client.onJoinFailure((_channel, reason) => {
      const problem = describeJoinRefusal(channel, reason);
      if (account && reason === 'msg_banned') this.#fallBackToReading(`${problem} Unban it and start again.`);
      else if (!isJoined && client.irc.isRegistered) this.#retryLater(problem);
    });
    client.onTokenFetchFailure(() => this.#retryLater());
    client.onAuthenticationFailure(() => {
      if (account) this.#fallBackToReading(`Twitch refused the token of ${account.login}. Start again with a new one.`);
      else this.#retryLater(UNREACHABLE);
    });
    client.onMessageFailed((_channel, reason) => log('warning', describeMessageRefusal(reason)));
    client.onMessageRatelimit(() => log('warning', describeMessageRefusal('msg_ratelimit')));
  }

  #onJoined(client: ChatClient, account: Account | undefined): void {
    const { channel, clock } = this.options;
    this.#retryMs = FIRST_RETRY_MS;
    if (!account) return this.#report('info', `Reading the chat of ${channel}. Replies are shown here, and not sent.`);
    this.#report('info', `Joined the chat of ${channel} as ${account.login}.`);
    this.#outbox.open((text) => {
      this.#sentAt.set(text, clock.now());
      return client.say(channel, text);
    });
  }

  #fallBackToReading(problem: string): void {
    this.#report('warning', `${problem} ${ONLY_READING}`);
    this.#signIn = undefined;
    this.#dropClient();
    this.#open(undefined);
  }

  #retryLater(problem?: string): void {
    if (problem) this.#report('warning', problem);
    this.#dropClient();
    this.#cancelRetry = this.options.clock.after(this.#retryMs, () => void this.connect());
    this.#retryMs = Math.min(this.#retryMs * 2, LONGEST_RETRY_MS);
  }

  #dropClient(): void {
    const client = this.#client;
    this.#client = undefined;
    this.#outbox.close();
    if (!client) return;
    client.removeListener();
    // After a refused login, twurple reconnects even a client that has quit.
    client.irc.reconnect = () => {};
    client.quit();
  }

  /** Says only what has changed, so that a long outage is one line. */
  #report(level: 'info' | 'warning', status: string): void {
    if (status !== this.#status) this.options.log(level, status);
    this.#status = status;
  }
}
