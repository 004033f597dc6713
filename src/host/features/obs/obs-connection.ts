import { AsyncResource } from 'node:async_hooks';
import type { Clock } from '../../base/clock.js';
import { type Log, onceEach, sparingly } from '../../base/log.js';
import type { ValuesOf } from '../../base/settings/setting.js';
import { inStudioOr, type StatusBoard } from '../../base/status-board.js';
import { Alarm, Backoff } from '../../base/waiting.js';
import type { EventInput } from '../../core/events/event.js';
import type { Settings } from '../../core/runs/limits.js';
import { failureLine, NOT_CONNECTED, type ObsAnswer, type ObsEffect } from './effects.js';
import { ObsEventFeed } from './event-feed.js';
import { OBS_EVENTS } from './events.js';
import type { ObsMirror } from './mirror.js';
import { answerTo } from './requests.js';
import { ANSWER_MS, codeOf, ObsSession } from './session.js';
import { OBS_SETTINGS, USUAL_OBS_ADDRESS } from './settings.js';

const OBS_STATUS = 'OBS';

const WRONG_PASSWORD = 4009;
/** The streamer has pressed Kick, after which the protocol forbids coming back unasked. */
const KICKED = 4011;
/** Someone who has just opened OBS should not wait long for the bot. */
const LONGEST_RETRY_MS = 4_000;
const MOST_WAITING = 2_000;

const OBS_MENU = 'Tools > WebSocket Server Settings in OBS';
const HOW_TO_SET_UP = inStudioOr(
  `Copy the password from ${OBS_MENU} to Set up`,
  'to `password` under [obs] in tas.toml',
);

export interface ObsOptions {
  readonly settings: ValuesOf<typeof OBS_SETTINGS>;
  readonly mirror: ObsMirror;
  readonly clock: Clock;
  readonly board: StatusBoard;
  readonly log: Log;
  raise(event: EventInput): void;
}

/** Stays connected to OBS for as long as the bot runs, whichever of the two starts first. */
export class ObsConnection {
  #settings: ObsOptions['settings'];
  readonly #retry: Alarm;
  #backoff: Backoff;
  readonly #logOnce: Log;
  readonly #logSparingly: Log;
  #session: ObsSession | undefined;
  /** Present while the session is ready for requests. */
  #feed: ObsEventFeed | undefined;
  /** OBS works on several requests at once, so each waits here for the one before. */
  #lastTurn: Promise<void> = Promise.resolve();
  #waiting = 0;
  #isFirstAttempt = false;
  #hasConnected = false;
  #isUnanswered = false;
  #isClosed = false;

  constructor(private readonly options: ObsOptions) {
    const { settings, clock, log } = options;
    this.#settings = settings;
    this.#retry = new Alarm(clock);
    this.#backoff = new Backoff(clock);
    this.#logOnce = onceEach(log);
    this.#logSparingly = sparingly(log, clock);
  }

  get #isSetUp(): boolean {
    return this.#settings.address !== undefined || this.#settings.password !== undefined;
  }

  get address(): string {
    return this.#settings.address ?? USUAL_OBS_ADDRESS;
  }

  /** Present while OBS is ready for requests. */
  get session(): ObsSession | undefined {
    return this.#feed && this.#session;
  }

  /** Whether the last attempt found no server, or lost it. */
  get isUnanswered(): boolean {
    return this.#isUnanswered;
  }

  start(): void {
    const { board, mirror } = this.options;
    mirror.isFedByObs = this.#isSetUp;
    if (!this.#isSetUp) return board.set(OBS_STATUS, 'off', 'The bot is not set up to steer OBS.', HOW_TO_SET_UP);
    board.set(OBS_STATUS, 'starting', `Connecting to OBS at ${this.address}.`);
    // What scripts ask for as they load waits for this one attempt.
    this.#isFirstAttempt = true;
    const settings = this.#settings;
    this.#lastTurn = Promise.all([this.#lastTurn, this.#connect()]).then(() => {
      if (settings === this.#settings) this.#isFirstAttempt = false;
    });
  }

  settingsChanged(all: Settings): void {
    const settings = OBS_SETTINGS.of(all);
    if (settings.address === this.#settings.address && settings.password === this.#settings.password) return;
    this.#startOver(settings);
  }

  /** Connects without waiting for the next retry, even after a kick. It resolves once the attempt has ended. */
  async tryNow(): Promise<void> {
    // A copy, which makes any attempt that is under way an outdated one.
    if (!this.#feed && !this.#isFirstAttempt) this.#startOver({ ...this.#settings });
    await this.#lastTurn;
  }

  #startOver(settings: ObsOptions['settings']): void {
    this.#settings = settings;
    this.#retry.cancel();
    this.#backoff = new Backoff(this.options.clock);
    this.#session?.end();
    this.#session = this.#feed = undefined;
    this.#hasConnected = this.#isUnanswered = false;
    this.options.mirror.forget();
    this.start();
  }

  /** Tells whether it is on its way. What cannot go now is reported and dropped: a late scene change does harm. */
  send(effect: ObsEffect): boolean {
    if (!this.#isSetUp) {
      this.#logOnce('warning', `Requests to OBS are only shown here. ${HOW_TO_SET_UP}`);
      return false;
    }
    // Bound, so that the answer to a test event stays a test.
    const onAnswer = effect.onAnswer && AsyncResource.bind(effect.onAnswer);
    const deliver = (answer: ObsAnswer): void => this.#deliver({ ...effect, onAnswer }, answer);
    const isOpen = this.#feed !== undefined || this.#isFirstAttempt;
    if (!isOpen || this.#waiting >= MOST_WAITING) {
      deliver({ error: isOpen ? `${MOST_WAITING} requests are waiting for OBS already.` : NOT_CONNECTED });
      return false;
    }
    const deadline = this.options.clock.now() + ANSWER_MS;
    this.#waiting++;
    this.#lastTurn = this.#lastTurn.then(async () => {
      deliver(await this.#answer(effect, deadline));
      this.#waiting--;
    });
    return true;
  }

  close(): void {
    this.#isClosed = true;
    this.#retry.cancel();
    this.#session?.end();
  }

  async #answer(effect: ObsEffect, deadline: number): Promise<ObsAnswer> {
    const { clock, mirror } = this.options;
    if (!this.#session || this.#session.isOver || !this.#feed) return { error: NOT_CONNECTED };
    if (this.#feed.isLoadingScenes) return { error: 'OBS is loading another collection of scenes.' };
    if (clock.now() > deadline) return { error: 'OBS is too far behind with its requests.' };
    const answer = await answerTo(this.#session, effect);
    // Its event comes only when the transition has ended.
    if ('data' in answer && effect.request === 'SetCurrentProgramScene') mirror.assume(effect);
    return answer;
  }

  #deliver(effect: ObsEffect, answer: ObsAnswer): void {
    const { onAnswer, isAwaited } = effect;
    if (this.#isClosed) return;
    if ('error' in answer && !isAwaited) this.#logSparingly('warning', failureLine(effect, answer.error));
    // On a later turn, so that a callback which tries again cannot hold up the bot.
    if (onAnswer) this.options.clock.after(0, () => onAnswer(answer));
  }

  async #connect(): Promise<void> {
    const { mirror, clock, board, raise } = this.options;
    const settings = this.#settings;
    const isOutdated = (): boolean => settings !== this.#settings;
    const { OBSWebSocket } = await import('obs-websocket-js/json');
    if (this.#isClosed || isOutdated()) return;
    const session = (this.#session = new ObsSession(new OBSWebSocket(), clock));
    const feed = new ObsEventFeed(session, mirror, raise);
    try {
      await session.open(this.address, settings.password);
      // Newer versions of OBS refuse requests while they start, and so count as not there yet.
      await feed.start();
    } catch (thrown) {
      session.end();
      return isOutdated() ? undefined : this.#onDown(session.closeCode ?? codeOf(thrown));
    }
    if (isOutdated()) return;
    this.#feed = feed;
    this.#hasConnected = true;
    this.#isUnanswered = false;
    raise(OBS_EVENTS.connected.of({}, 'obs'));
    void session.ended.then(() => this.#isClosed || raise(OBS_EVENTS.disconnected.of({}, 'obs')));
    this.#backoff.succeeded();
    board.set(OBS_STATUS, 'ok', `Connected to OBS at ${this.address}.`);
    void session.ended.then(() => isOutdated() || this.#onDown(session.closeCode));
  }

  #onDown(code: unknown): void {
    const { mirror, board } = this.options;
    this.#feed = undefined;
    mirror.forget();
    if (this.#isClosed) return;
    this.#isUnanswered = code !== KICKED && code !== WRONG_PASSWORD;
    if (code === KICKED) {
      const detail = `The bot was kicked under ${OBS_MENU}, so it stays away.`;
      return board.set(OBS_STATUS, 'down', detail, 'To connect again, press Connect under Set up in the studio.');
    }
    const isRefused = code === WRONG_PASSWORD;
    if (isRefused) {
      const detail = this.#settings.password === undefined ? 'OBS wants a password.' : 'OBS refused the password.';
      board.set(OBS_STATUS, 'down', detail, HOW_TO_SET_UP);
    } else if (this.#hasConnected) {
      board.set(OBS_STATUS, 'down', 'The connection to OBS is lost.', 'The bot connects again when OBS is back.');
    } else {
      const remedy = `The bot connects once OBS is open, with its server enabled under ${OBS_MENU}.`;
      board.set(OBS_STATUS, 'down', `OBS does not answer at ${this.address}.`, remedy);
    }
    const waitMs = this.#backoff.next();
    this.#retry.set(isRefused ? waitMs : Math.min(waitMs, LONGEST_RETRY_MS), () => void this.#connect());
  }
}
