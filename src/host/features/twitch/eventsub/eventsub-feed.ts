import { messageOf } from '../../../base/user-error.js';
import { Alarm, Backoff } from '../../../base/waiting.js';
import { type Helix, HelixError } from '../api/helix.js';
import type { TwitchContext } from '../login/context.js';
import type { Account, Login } from '../login/login.js';
import { howToLogIn } from '../login/remedies.js';
import { isBroadcasterOnly } from '../login/scopes.js';
import { unreachable } from '../sending/failures.js';
import { STREAM_CHANGES } from './channel-topics.js';
import { EventSubSession, type Frame } from './eventsub-session.js';
import { FeedStatus, lineOf, LISTENING, STARTING, type TopicStatus } from './feed-status.js';
import type { Notifications } from './notifications.js';
import type { StreamCheck } from './stream-check.js';
import { TOPICS } from './topic-reader.js';
import type { Topic } from './topic.js';

export const RETRY_REFUSED_MS = 300_000;
const FORBIDDEN = 403;
const ALREADY_SUBSCRIBED = 409;
const KEEPS_TRYING = 'The bot keeps trying.';

const FOR_AFFILIATES: TopicStatus = { state: 'off', predicate: 'are only for affiliates and partners' };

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

const notArriving = (cause: string, remedy: string): TopicStatus => ({
  state: 'down',
  predicate: `do not arrive: ${cause}`,
  remedy,
});

const keyOf = (source: Source | undefined): string => JSON.stringify([source?.channel, source?.account]);

/** Why the login cannot have a topic, if it cannot. What a line of its own does not promise is no fault. */
function obstacleTo({ subject: { ability, line } }: Topic, login: Login, channel?: string): TopicStatus | undefined {
  if (!channel) {
    const state = line && login.isSetUp && !login.account ? 'down' : 'off';
    return { state, predicate: `need ${login.account ? 'a channel' : 'a login'}` };
  }
  if (!ability) return undefined;
  if (isBroadcasterOnly(ability) && login.name !== channel) {
    return {
      state: 'off',
      predicate: `need the login of ${channel}`,
      remedy: howToLogIn('broadcaster', 'Log in as that account'),
    };
  }
  if (login.can(ability)) return undefined;
  const { remedy } = login;
  if (!line) return { state: 'off', predicate: 'need a new login', remedy };
  return notArriving('the login has no permission for them', remedy);
}

/** Keeps every topic coming that the login can have, and shows how they are doing. */
export class EventSubFeed {
  readonly #retry: Alarm;
  readonly #backoff: Backoff;
  readonly #status: FeedStatus;
  #source: Source | undefined;
  #topics: readonly Topic[] = [];
  #session: Session | undefined;

  constructor(
    private readonly context: TwitchContext,
    private readonly helix: Helix,
    private readonly notifications: Notifications,
    private readonly streamCheck: StreamCheck,
  ) {
    this.#status = new FeedStatus(context.board);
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
    for (const topic of this.#missing()) this.#status.set(topic, STARTING);
    this.#status.showAll();
    if (this.#topics.length === 0) return this.#closeSession();
    this.#attempt();
  }

  close(): void {
    this.#source = undefined;
    this.#closeSession();
  }

  /** If not, its status says why. */
  #admits(topic: Topic, login: Login): boolean {
    const obstacle = obstacleTo(topic, login, this.#source?.channel);
    this.#status.set(topic, obstacle ?? LISTENING);
    return !obstacle;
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
        this.#closeSession();
        this.#reportDown(this.#topics, unreachable(cause), KEEPS_TRYING);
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
    const lines = [...new Set(this.#missing().map(lineOf))];
    const failures = (await Promise.all(lines.map((line) => this.#subscribeLine(line, source, session)))).flat();
    session.isSubscribing = false;
    if (session !== this.#session) return;
    if (this.#missing().length === 0) return this.#backoff.succeeded();
    const isRefusal = failures.some(Boolean) && failures.every((failure) => !failure || failure.kind === 'refused');
    const waits = failures.map((failure) => failure?.waitMs ?? 0);
    this.#retryIn(isRefusal ? RETRY_REFUSED_MS : Math.max(this.#backoff.next(), ...waits));
  }

  async #subscribeLine(line: string, source: Source, session: Session): Promise<(HelixError | undefined)[]> {
    const topics = this.#missing().filter((topic) => lineOf(topic) === line);
    const failures = await Promise.all(topics.map((topic) => this.#subscribe(topic, source, session)));
    if (session !== this.#session) return failures;
    this.#status.show(line);
    const hearsStream = topics.some((topic) => topic.subject === STREAM_CHANGES && session.subscribed.has(topic));
    if (hearsStream) this.streamCheck.start(source.login, source.channel);
    return failures;
  }

  /** Gives what went wrong, if anything did. */
  async #subscribe(topic: Topic, source: Source, session: Session): Promise<HelixError | undefined> {
    const { channel, login, account } = source;
    const { type, version, subject } = topic;
    let failure: HelixError | undefined;
    session.revoked.delete(topic);
    try {
      const channelId = await this.helix.idOf(login, channel, { isPatient: false });
      const condition = topic.conditionFor(channelId, account.id);
      const jsonBody = { type, version, condition, transport: { method: 'websocket', session_id: session.id } };
      await this.helix.callOnce(login, { method: 'POST', url: 'eventsub/subscriptions', jsonBody });
    } catch (thrown) {
      failure = thrown instanceof HelixError ? thrown : new HelixError('unsure', messageOf(thrown));
    }
    if (session !== this.#session) return undefined;
    if (session.revoked.has(topic)) return new HelixError('refused', 'Twitch has withdrawn it');
    if (!failure || failure.status === ALREADY_SUBSCRIBED) {
      session.subscribed.add(topic);
      this.#status.set(topic, LISTENING);
      return undefined;
    }
    // The login is the channel's own and has the scope, so there is no other reason for this answer.
    if (failure.status === FORBIDDEN && subject.isForAffiliates) {
      this.#topics = this.#topics.filter((other) => other !== topic);
      this.#status.set(topic, FOR_AFFILIATES);
      return undefined;
    }
    const needsRank = failure.status === FORBIDDEN && account.login !== channel;
    const remedy = needsRank ? `Make ${account.login} a moderator of ${channel}. ${KEEPS_TRYING}` : KEEPS_TRYING;
    this.#status.set(topic, notArriving(failure.message, remedy));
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
    this.#reportDown([topic], `Twitch has withdrawn them (${subscription?.status})`, remedy);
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
    this.streamCheck.stop();
    this.#session?.socket.close();
    this.#session = undefined;
  }

  #reportDown(topics: readonly Topic[], cause: string, remedy: string): void {
    for (const topic of topics) this.#status.set(topic, notArriving(cause, remedy));
    for (const line of new Set(topics.map(lineOf))) this.#status.show(line);
  }
}
