import { sparingly } from '../../base/log.js';
import { senderIn } from '../../core/events/event-data.js';
import type { EventInput } from '../../core/events/event.js';
import type { Settings } from '../../core/runs/limits.js';
import type { Store } from '../../core/store/store.js';
import type { ActionPlan } from './api/action-plan.js';
import { Helix } from './api/helix.js';
import { TwitchActions } from './api/twitch-actions.js';
import { LiveArrivals } from './arrivals/live-arrivals.js';
import { HelixLine } from './asking/helix-line.js';
import type { Outgoing } from './chat/outbox.js';
import { CHAT_STATUS, TwitchChat } from './chat/twitch-chat.js';
import { EventSubFeed } from './eventsub/eventsub-feed.js';
import { Notifications } from './eventsub/notifications.js';
import { StreamCheck } from './eventsub/stream-check.js';
import { standInPort } from './login/addresses.js';
import type { TwitchContext } from './login/context.js';
import { Login } from './login/login.js';
import { howToLogIn } from './login/remedies.js';
import type { Ability, Role } from './login/scopes.js';
import { COMMON, type Standing } from './sending/fair-queue.js';
import { TWITCH_SETTINGS } from './settings.js';

export interface TwitchOptions extends TwitchContext {
  /** Without one, it is that of the broadcaster's login. */
  readonly channel?: string;
  readonly dataFolder: string;
  readonly store: Store;
  /** Nothing that comes of a test event is sent. */
  isTest?(): boolean;
}

/** All of Twitch as one source and one sink. It decides which login does what, anew whenever one changes. */
export class TwitchConnection {
  /** For what scripts await. */
  readonly line: HelixLine;
  readonly #broadcaster: Login;
  readonly #bot: Login;
  readonly #helix: Helix;
  readonly #chat: TwitchChat;
  readonly #feed: EventSubFeed;
  readonly #arrivals: LiveArrivals;
  readonly #actions: TwitchActions;
  #setChannel: string | undefined;
  #isRunning = false;

  constructor(private readonly options: TwitchOptions) {
    const { clock, board, dataFolder, store } = options;
    this.#setChannel = options.channel;
    // A wrong address must stop the bot before it starts, and not at some later attempt.
    standInPort();
    const log = sparingly(options.log, clock);
    const context: TwitchContext = { clock, board, log, raise: (event) => this.#arrivals.add(event) };
    const forLogins = { dataFolder, clock, board, onChange: () => this.#assignLogins() };
    this.#broadcaster = new Login('broadcaster', forLogins);
    this.#bot = new Login('bot', forLogins);
    this.#helix = new Helix(clock);
    this.line = new HelixLine({
      ...{ clock, helix: this.#helix, broadcaster: this.#broadcaster, bot: this.#bot },
      channel: () => this.channel,
      isTest: () => options.isTest?.() === true,
    });
    this.#chat = new TwitchChat(context);
    this.#arrivals = new LiveArrivals({
      clock,
      store,
      channel: () => this.channel ?? '',
      raise: (event) => this.#raise(event),
    });
    const streamCheck = new StreamCheck(clock, this.#helix, (stream) => this.#arrivals.catchUp(stream));
    this.#feed = new EventSubFeed(context, this.#helix, new Notifications(store), streamCheck);
    this.#actions = new TwitchActions(context, this.#helix, (ability) => this.#actorFor(ability));
  }

  get channel(): string | undefined {
    return this.#setChannel ?? this.#broadcaster.name;
  }

  loginOf(role: Role): Login {
    return role === 'bot' ? this.#bot : this.#broadcaster;
  }

  /** It does not wait for Twitch. */
  start(): void {
    this.#broadcaster.start();
    this.#bot.start();
    this.#isRunning = true;
    this.#assignLogins();
  }

  /** A login keeps the Client ID that it was made with, so only the channel counts. */
  settingsChanged(settings: Settings): void {
    const before = this.channel;
    this.#setChannel = TWITCH_SETTINGS.of(settings).channel;
    if (this.channel === before) return;
    this.raiseHeld();
    this.#chat.leave();
    this.#assignLogins();
  }

  say(message: Outgoing, standing: Standing): boolean {
    return this.#openChannel !== undefined && this.#chat.say(message, standing);
  }

  act(plan: ActionPlan, standing = COMMON): boolean {
    return (
      this.#openChannel !== undefined &&
      this.#actions.add(this.#arrivals.expectingEcho(plan), this.#openChannel, standing)
    );
  }

  raiseHeld(): void {
    this.#arrivals.releaseAll();
  }

  /** No event is raised after the call. */
  async close(): Promise<void> {
    this.#isRunning = false;
    this.raiseHeld();
    this.#chat.leave();
    this.#feed.close();
    this.#actions.close();
    this.#helix.close();
    await Promise.all([this.#broadcaster.close(), this.#bot.close()]);
  }

  get #openChannel(): string | undefined {
    return this.#isRunning && !this.options.isTest?.() ? this.channel : undefined;
  }

  /** The streamer's account stands in for a bot account that cannot talk. */
  get #speaker(): Login {
    if (this.#bot.canChat) return this.#bot;
    return this.#bot.isSetUp && !this.#broadcaster.canChat ? this.#bot : this.#broadcaster;
  }

  #actorFor(ability: Ability): Login {
    if (ability === 'whispers') return this.#bot.account ? this.#bot : this.#speaker;
    const isBotFit = this.#bot.can(ability) && (this.#chat.isModerator || !this.#broadcaster.can(ability));
    return isBotFit ? this.#bot : this.#broadcaster;
  }

  #assignLogins(): void {
    if (!this.#isRunning) return;
    this.line.forget();
    const { channel } = this;
    const speaker = this.#speaker;
    if (channel) {
      this.#chat.join(channel, speaker, this.#bot.isSetUp ? this.#bot : undefined);
    } else {
      this.#chat.leave();
      this.options.board.set(CHAT_STATUS, 'off', 'No channel is set.', howToLogIn('broadcaster'));
    }
    const isBotListening = !this.#broadcaster.account && this.#bot.account !== undefined;
    this.#feed.listen(channel, isBotListening ? this.#bot : this.#broadcaster);
  }

  #raise(event: EventInput): void {
    const user = senderIn(event);
    if (user) this.#helix.remember(user);
    this.line.notice(event);
    this.options.raise(event);
  }
}
