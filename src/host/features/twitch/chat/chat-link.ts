import type { AccessTokenWithUserId, AuthProvider } from '@twurple/auth';
import { ChatClient, Reconnect, RoomState, UserState } from '@twurple/chat';
import type { Clock } from '../../../base/clock.js';
import { Alarm } from '../../../base/waiting.js';
import { chatAddress } from '../login/addresses.js';
import type { Login } from '../login/login.js';
import { SCOPES } from '../login/scopes.js';
import { onSocketError, unreachable } from '../sending/failures.js';
import { type ChatListener, listenToChat } from './chat-events.js';
import type { ChatRole, Outgoing } from './outbox.js';
import { describeJoinRefusal, isHeldBack, refusesMessage } from './refusals.js';

const JOIN_MS = 30_000;
/** After this, no notice is taken to be about the message. */
const VERDICT_MS = 10_000;

export interface LinkFailure {
  readonly detail: string;
  readonly remedy: string;
  /** Reading without the account may still work. */
  readonly isOfAccount?: boolean;
}

export interface LinkOwner extends ChatListener {
  onJoined(link: ChatLink): void;
  onLimits(link: ChatLink): void;
  /** Twitch will close this connection soon. */
  onAskedToMove(link: ChatLink): void;
  onMessageRefused(reason: string): void;
  /** The link has closed itself. */
  onFailed(link: ChatLink, failure: LinkFailure): void;
}

const KEEPS_TRYING = 'The bot keeps trying.';

/** twurple's own provider would refresh by itself, and give up on an account after one 503. */
function authProviderOf(login: Login): AuthProvider {
  const scope = [SCOPES['reading chat'], SCOPES.talking];
  async function current(): Promise<AccessTokenWithUserId> {
    const accessToken = await login.token();
    if (!accessToken || !login.account) throw new Error('The login has ended.');
    return {
      accessToken,
      userId: login.account.id,
      scope,
      refreshToken: null,
      expiresIn: null,
      obtainmentTimestamp: 0,
    };
  }
  return {
    clientId: login.account?.clientId ?? '',
    getCurrentScopesForUser: () => scope,
    getAccessTokenForUser: current,
    getAccessTokenForIntent: current,
    getAnyAccessToken: current,
    refreshAccessTokenForIntent: () => login.check().then(current),
  };
}

function roleIn({ tags }: UserState): ChatRole {
  const badges = tags.get('badges') ?? '';
  if (tags.get('mod') === '1' || /\b(?:broadcaster|moderator|lead_moderator)\//.test(badges)) return 'moderator';
  return /\bvip\//.test(badges) ? 'vip' : 'viewer';
}

/** One connection to a channel's chat, from its start to its first failure. Without a login it only reads. */
export class ChatLink {
  role: ChatRole;
  slowModeSeconds = 0;
  readonly #client: ChatClient;
  readonly #deadline: Alarm;
  /** Twitch answers each message in turn: with the account's state if it took it, and else with a notice. */
  #unanswered: { readonly at: number; readonly sendPlainly?: () => void }[] = [];
  #socketError: unknown;
  #isJoined = false;
  #isClosed = false;

  constructor(
    readonly channel: string,
    readonly login: Login | undefined,
    private readonly clock: Clock,
    private readonly owner: LinkOwner,
  ) {
    this.role = login?.name === channel ? 'moderator' : 'viewer';
    this.#client = new ChatClient({
      ...chatAddress(),
      authProvider: login && authProviderOf(login),
      channels: [channel],
      // twurple's log can hold tokens. What matters in it also comes as events.
      logger: { custom: () => {} },
    });
    listenToChat(this.#client, owner);
    this.#watchLines();
    this.#watchFailures();
    this.#deadline = new Alarm(clock);
    this.#deadline.set(JOIN_MS, () => this.#failOffline());
    this.#client.connect();
    const { _connection } = this.#client.irc as unknown as { _connection: object };
    onSocketError(_connection, (thrown) => (this.#socketError = thrown));
  }

  /** Past twurple's queue, which cannot learn of a rank and forgets its messages at a drop. */
  send({ text, replyTo, isAction }: Outgoing, sendPlainly?: () => void): boolean {
    const { irc } = this.#client;
    if (this.#isClosed || !irc.isConnected) return false;
    if (isAction) irc.action(`#${this.channel}`, text);
    else irc.say(`#${this.channel}`, text, replyTo ? { 'reply-parent-msg-id': replyTo } : {});
    this.#forgetUnanswered();
    this.#unanswered.push({ at: this.clock.now(), sendPlainly });
    return true;
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#deadline.cancel();
    // After a refused login, twurple reconnects even a client that has quit.
    this.#client.irc.reconnect = () => {};
    // It also reconnects right after telling of a drop, so the quit must come later.
    queueMicrotask(() => this.#client.quit());
  }

  #watchLines(): void {
    const { irc } = this.#client;
    const receiveLine = irc.receiveLine.bind(irc);
    irc.receiveLine = (line) => {
      try {
        if (!this.#isClosed) receiveLine(line);
      } catch {
        this.owner.refuse('It is not in the form of a chat line.');
      }
    };
    irc.onTypedMessage(Reconnect, () => this.owner.onAskedToMove(this));
    irc.onTypedMessage(UserState, (line) => {
      this.#forgetUnanswered();
      this.#unanswered.shift();
      this.role = roleIn(line);
      this.owner.onLimits(this);
    });
    irc.onTypedMessage(RoomState, ({ tags }) => {
      if (tags.has('slow')) this.slowModeSeconds = Number(tags.get('slow')) || 0;
      if (this.#isJoined) return this.owner.onLimits(this);
      this.#isJoined = true;
      this.#deadline.cancel();
      this.owner.onJoined(this);
    });
    // twurple passes on only some of the refusals.
    irc.onAnyMessage(({ command, tags }) => {
      const reason = tags.get('msg-id') ?? '';
      if (command === 'NOTICE' && refusesMessage(reason)) this.#onRefusal(reason);
    });
  }

  #onRefusal(reason: string): void {
    this.#forgetUnanswered();
    const sendPlainly = this.#unanswered.shift()?.sendPlainly;
    if (sendPlainly && !isHeldBack(reason)) sendPlainly();
    else this.owner.onMessageRefused(reason);
  }

  #forgetUnanswered(): void {
    this.#unanswered = this.#unanswered.filter(({ at }) => this.clock.now() - at < VERDICT_MS);
  }

  #watchFailures(): void {
    const { channel, login } = this;
    const failLogin = (): void => {
      if (!login) return this.#failOffline();
      const detail = `Twitch does not let ${login.name} into chat just now.`;
      this.#fail({ detail, remedy: KEEPS_TRYING, isOfAccount: true });
    };
    this.#client.onDisconnect(() => this.#failOffline());
    this.#client.onTokenFetchFailure(failLogin);
    this.#client.onAuthenticationFailure(failLogin);
    this.#client.onJoinFailure((_channel, reason) => {
      if (this.#isJoined && reason === 'twurple_timeout') return;
      const isOfAccount = login !== undefined && reason === 'msg_banned';
      const remedy = isOfAccount ? `Unban ${login.name}. ${KEEPS_TRYING}` : KEEPS_TRYING;
      this.#fail({ detail: describeJoinRefusal(channel, reason), remedy, isOfAccount });
    });
  }

  #failOffline(): void {
    this.#fail({ detail: `Chat is offline: ${unreachable(this.#socketError)}.`, remedy: KEEPS_TRYING });
  }

  #fail(failure: LinkFailure): void {
    if (this.#isClosed) return;
    this.close();
    this.owner.onFailed(this, failure);
  }
}
