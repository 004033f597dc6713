import { messageOf } from '../../../base/user-error.js';
import { Alarm, Backoff } from '../../../base/waiting.js';
import { type Helix, HelixError } from '../api/helix.js';
import type { TwitchContext } from '../login/context.js';
import type { Account, Login } from '../login/login.js';
import type { Ability } from '../login/scopes.js';
import { unreachable } from '../sending/failures.js';
import { FOLLOW_TOPIC, REDEMPTION_TOPIC } from './eventsub-events.js';
import { EventSubSession, type Frame } from './eventsub-session.js';
import type { Notifications } from './notifications.js';

export const RETRY_REFUSED_MS = 300_000;
const ALREADY_SUBSCRIBED = 409;
const KEEPS_TRYING = 'The bot keeps trying.';

interface Topic {
  readonly name: string;
  readonly type: string;
  readonly version: string;
  readonly ability: Ability;
  readonly isOpenToModerators: boolean;
}

const TOPICS: readonly Topic[] = [
  { name: 'Follows', type: FOLLOW_TOPIC, version: '2', ability: 'follows', isOpenToModerators: true },
  {
    name: 'Channel points',
    type: REDEMPTION_TOPIC,
    version: '1',
    ability: 'channel points',
    isOpenToModerators: false,
  },
];

interface Source {
  readonly channel: string;
  readonly login: Login;
  readonly account: Account;
}

/** A socket, and what it has been given so far. */
interface Session {
  readonly socket: EventSubSession;
  readonly subscribed: Set<Topic>;
  /** Since the last request for each. A revocation can overtake the answer to that. */
  readonly revoked: Set<Topic>;
  id?: string;
  isSubscribing?: boolean;
}

const keyOf = (source: Source | undefined): string => JSON.stringify([source?.channel, source?.account]);

/** Keeps follows and channel points coming, and shows how each is doing. */
export class EventSubFeed {
  readonly #retry: Alarm;
  readonly #backoff: Backoff;
  #source: Source | undefined;
  #topics: readonly Topic[] = [];
  #session: Session | undefined;

  constructor(
    private readonly context: TwitchContext,
    private readonly helix: Helix,
    private readonly notifications: Notifications,
  ) {
    this.#retry = new Alarm(context.clock);
    this.#backoff = new Backoff(context.clock);
  }

  /** With the same account, what works is left alone and the rest is tried again. */
  listen(channel: string | undefined, login: Login): void {
    const { account } = login;
    const source = channel && account ? { channel, login, account } : undefined;
    if (keyOf(source) !== keyOf(this.#source)) this.close();
    this.#source = source;
    this.#topics = TOPICS.filter((topic) => this.#admits(topic, login));
    if (this.#topics.length === 0) return this.#closeSession();
    for (const { name } of this.#missing()) this.context.board.set(name, 'starting', `${name} are being set up.`);
    this.#attempt();
  }

  close(): void {
    this.#source = undefined;
    this.#closeSession();
  }

  /** If not, its status says why. */
  #admits({ name, ability, isOpenToModerators }: Topic, login: Login): boolean {
    const { board } = this.context;
    const channel = this.#source?.channel;
    if (!channel) {
      const state = login.isSetUp && !login.account ? 'down' : 'off';
      board.set(name, state, `${name} need ${login.account ? 'a channel' : 'a login'}.`);
    } else if (!isOpenToModerators && login.name !== channel) {
      board.set(name, 'off', `${name} need the login of ${channel}.`, 'Run `tas login` as that account.');
    } else if (!login.can(ability)) {
      board.set(name, 'down', `${name} do not arrive: the login has no permission for them.`, login.remedy);
    } else return true;
    return false;
  }

  #missing(): Topic[] {
    return this.#topics.filter((topic) => !this.#session?.subscribed.has(topic));
  }

  #attempt(): void {
    this.#retry.cancel();
    if (this.#session) return void this.#subscribeMissing(this.#session);
    const socket = new EventSubSession(this.context.clock, {
      onWelcome: (id) => void this.#subscribeMissing(Object.assign(session, { id })),
      onNotification: (frame) => this.#onNotification(frame),
      onRevocation: (frame) => this.#onRevocation(frame),
      onUnreadable: () =>
        this.context.log('warning', 'A message from Twitch was skipped. It is not an EventSub frame.'),
      onEnded: (cause) => {
        this.#session = undefined;
        for (const topic of this.#topics) this.#reportDown(topic, unreachable(cause), KEEPS_TRYING);
        this.#retryIn(this.#backoff.next());
      },
    });
    const session: Session = { socket, subscribed: new Set(), revoked: new Set() };
    this.#session = session;
  }

  async #subscribeMissing(session: Session): Promise<void> {
    const source = this.#source;
    if (!source || !session.id || session.isSubscribing) return;
    session.isSubscribing = true;
    const failures = await Promise.all(this.#missing().map((topic) => this.#subscribe(topic, source, session)));
    session.isSubscribing = false;
    if (session !== this.#session) return;
    if (this.#missing().length === 0) return this.#backoff.succeeded();
    const isRefusal = failures.some(Boolean) && failures.every((failure) => !failure || failure.kind === 'refused');
    const waits = failures.map((failure) => failure?.waitMs ?? 0);
    this.#retryIn(isRefusal ? RETRY_REFUSED_MS : Math.max(this.#backoff.next(), ...waits));
  }

  /** Gives what went wrong, if anything did. */
  async #subscribe(topic: Topic, source: Source, session: Session): Promise<HelixError | undefined> {
    const { channel, login, account } = source;
    const { name, type, version, isOpenToModerators } = topic;
    let failure: HelixError | undefined;
    session.revoked.delete(topic);
    try {
      const channelId = await this.helix.idOf(login, channel, { isPatient: false });
      const condition = {
        broadcaster_user_id: channelId,
        ...(isOpenToModerators && { moderator_user_id: account.id }),
      };
      const jsonBody = { type, version, condition, transport: { method: 'websocket', session_id: session.id } };
      await this.helix.callOnce(login, { method: 'POST', url: 'eventsub/subscriptions', jsonBody });
    } catch (thrown) {
      failure = thrown instanceof HelixError ? thrown : new HelixError('unsure', messageOf(thrown));
    }
    if (session !== this.#session) return undefined;
    if (session.revoked.has(topic)) return new HelixError('refused', 'Twitch has withdrawn it');
    if (!failure || failure.status === ALREADY_SUBSCRIBED) {
      session.subscribed.add(topic);
      this.context.board.set(name, 'ok', `Listening for ${name.toLowerCase()}.`);
      return undefined;
    }
    const needsRank = failure.status === 403 && account.login !== channel;
    const remedy = needsRank ? `Make ${account.login} a moderator of ${channel}. ${KEEPS_TRYING}` : KEEPS_TRYING;
    this.#reportDown(topic, failure.message, remedy);
    return failure;
  }

  #onNotification(frame: Frame): void {
    const { raise, log } = this.context;
    try {
      for (const event of this.notifications.eventsOf(frame, this.#source?.channel ?? '')) raise(event);
    } catch (thrown) {
      log('warning', `A message from Twitch was skipped. ${messageOf(thrown)}`);
    }
  }

  #onRevocation({ metadata, payload: { subscription } }: Frame): void {
    const topic = this.#topics.find(({ type }) => type === (metadata.subscription_type ?? subscription?.type));
    const login = this.#source?.login;
    if (!topic || !login) return;
    this.#session?.subscribed.delete(topic);
    this.#session?.revoked.add(topic);
    const remedy = subscription?.status === 'version_removed' ? 'Update TAScript.' : login.remedy;
    this.#reportDown(topic, `Twitch has withdrawn them (${subscription?.status})`, remedy);
    this.#retryIn(RETRY_REFUSED_MS);
    void login.check();
  }

  #retryIn(milliseconds: number): void {
    // Twitch would close an unused socket, which would look like an outage.
    if (this.#session?.subscribed.size === 0) this.#closeSession();
    this.#retry.set(milliseconds, () => this.#attempt());
  }

  #closeSession(): void {
    this.#retry.cancel();
    this.#session?.socket.close();
    this.#session = undefined;
  }

  #reportDown({ name }: Topic, cause: string, remedy: string): void {
    this.context.board.set(name, 'down', `${name} do not arrive: ${cause}.`, remedy);
  }
}
