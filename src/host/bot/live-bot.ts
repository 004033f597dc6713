import { AsyncLocalStorage } from 'node:async_hooks';
import { systemClock } from '../base/clock.js';
import { logChanges, StatusBoard } from '../base/status-board.js';
import { messageOf } from '../base/user-error.js';
import { LOG } from '../core/effects/core-effects.js';
import type { BusEvent, EventInput } from '../core/events/event.js';
import { Inbox } from '../core/events/inbox.js';
import type { Outside } from '../core/feature.js';
import { durableSink } from '../core/runs/durable-sink.js';
import type { Settings } from '../core/runs/limits.js';
import type { LoadReport } from '../core/scripts/script-loader.js';
import { API_PATH } from '../core/server/api/api.js';
import { openToken, type Token } from '../core/server/api/token.js';
import type { Site } from '../core/server/server.js';
import { SERVER_SETTINGS } from '../core/server/settings.js';
import { Caretaker } from '../core/store/caretaker.js';
import { openStore } from '../core/store/store.js';
import { ALERTS } from '../features/alerts/feature.js';
import { startBeacon, writeOverlayFile } from '../features/alerts/overlay/overlay-file.js';
import type { LiveOverlay } from '../features/alerts/queue/live-overlay.js';
import { OBS } from '../features/obs/feature.js';
import type { ObsConnection } from '../features/obs/obs-connection.js';
import { TWITCH } from '../features/twitch/feature.js';
import type { TwitchConnection } from '../features/twitch/twitch-connection.js';
import { Bot } from './bot.js';
import { EFFECTS, KNOWN_EVENTS } from './features.js';
import type { KnownEffect } from './known-effect.js';
import { LiveParts } from './live-parts.js';
import { LiveSettings } from './live-settings.js';
import { RepeatedErrors } from './repeated-errors.js';
import { type SettingChange, withChanges } from './setting-changes.js';
import { type SettingFlags, withFlags } from './setting-flags.js';

export interface LiveOptions {
  readonly scriptsFolder: string;
  readonly dataFolder: string;
  /** Those of tas.toml, as the bot starts. It follows the file from then on. */
  readonly settings: Settings;
  readonly flags?: SettingFlags;
  /** The port that pages are open on already, which it starts on whatever the settings say. */
  readonly port?: number;
  /** Sees every effect. `isUnsent` marks what was meant for Twitch or OBS and does not go there. */
  show(effect: KnownEffect, isUnsent: boolean): void;
}

export interface Addresses {
  readonly overlayUrl: string;
  readonly overlayPath: string;
  readonly apiUrl: string;
  readonly token: Token;
}

/** A bot with Twitch and OBS as its sources, and with those and the overlay as its sink. */
export class LiveBot {
  readonly board = new StatusBoard();
  readonly bot: Bot;
  readonly settings: LiveSettings;
  /** Set while a test event is handled, and in any timer or callback that comes of it. */
  readonly #isTest = new AsyncLocalStorage<boolean>();
  readonly #inbox = new Inbox(
    KNOWN_EVENTS.isPaid,
    (event) => this.#isTest.run(false, () => this.bot.emit(event)),
    (text) => this.bot.surroundings.log('warning', text),
    undefined,
    (deliverSlice) => this.#isTest.run(false, () => this.bot.surroundings.store.transactions.inGroup(deliverSlice)),
  );
  readonly #parts = new LiveParts();
  readonly #caretaker: Caretaker;
  readonly #repeats = new RepeatedErrors(systemClock, (text) =>
    this.options.show(LOG.of({ level: 'error', text }), false),
  );
  #stopBeacon: (() => Promise<void>) | undefined;
  #isClosed = false;

  constructor(private readonly options: LiveOptions) {
    const { scriptsFolder, dataFolder, flags = {} } = options;
    const settings = withFlags(options.settings, flags);
    const [clock, store] = [systemClock, openStore(dataFolder)];
    const sink = durableSink(store, (effect: KnownEffect, event, script) => this.#play(effect, event, script));
    const outside = { reachesOutside: true, serverPort: () => this.#parts.port };
    this.bot = new Bot({ scriptsFolder, store, settings, clock, random: Math.random, sink, ...outside });
    logChanges(this.board, this.bot.surroundings.log);
    this.#caretaker = new Caretaker(store, clock, this.board);
    this.settings = new LiveSettings({
      ...{ surroundings: this.bot.surroundings, board: this.board, flags, server: this.#parts.server },
      take: (changed) => this.#isClosed || this.takeSettings(changed),
      onMoved: () => this.followMove(this.#parts.overlayUrl),
    });
    this.bot.beforeReload = () => this.settings.refresh();
  }

  get overlay(): LiveOverlay {
    return this.#parts.of(ALERTS);
  }

  get twitch(): TwitchConnection {
    return this.#parts.of(TWITCH);
  }

  get obs(): ObsConnection {
    return this.#parts.of(OBS);
  }

  get dataFolder(): string {
    return this.options.dataFolder;
  }

  get channel(): string | undefined {
    return this.twitch.channel;
  }

  /** `addRoutes` adds pages that are no feature's, such as the studio. */
  async serve(addRoutes?: (site: Site, token: Token) => void): Promise<Addresses> {
    const { bot, board } = this;
    const { dataFolder } = this.options;
    const token = openToken(dataFolder);
    const outside: Outside = {
      ...{ surroundings: bot.surroundings, bus: bot.bus, board, dataFolder, bot },
      raise: (event) => this.#inbox.add(event),
      isTest: () => this.#isTest.getStore() === true,
    };
    const port = this.options.port ?? SERVER_SETTINGS.of(bot.surroundings.settings).port;
    const overlayUrl = await this.#parts.open(outside, {
      port,
      api: { token, bot },
      addRoutes: (site) => addRoutes?.(site, token),
    });
    const overlayPath = writeOverlayFile(dataFolder, overlayUrl);
    this.#stopBeacon = startBeacon(dataFolder, overlayUrl);
    return { overlayUrl, overlayPath, apiUrl: new URL(API_PATH, overlayUrl).href, token };
  }

  /** Loads the scripts, reloads them as they are saved, and joins the channel without waiting for Twitch. */
  async goLive(): Promise<LoadReport> {
    // First, so that what a script says as it loads is held for the channel.
    this.#parts.start();
    const report = this.bot.load();
    this.asTest(() => this.#parts.afterLoad());
    await this.bot.watch();
    void this.#caretaker.start();
    return report;
  }

  /** Writes settings to tas.toml and puts them into effect: all of them, or none and a `UserError` that says why. */
  changeSettings(changes: readonly SettingChange[]): Promise<void> {
    return this.settings.rewrite((text) => withChanges(text, changes));
  }

  /** Handles an event in the usual way, except that nothing which comes of it reaches Twitch. */
  test(event: EventInput): void {
    this.#isTest.run(true, () => this.bot.emit(event));
    for (const reason of this.bot.explainSilence()) this.bot.surroundings.log('info', reason);
  }

  /** Nothing that comes of the action reaches Twitch. */
  asTest(action: () => void): void {
    this.#isTest.run(true, action);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#caretaker.close();
    this.#parts.raiseHeld();
    // The paid events that are waiting reach the overlay's queue, which keeps them.
    this.#inbox.close();
    this.#repeats.close();
    await Promise.all([this.#parts.close(), this.bot.close(), this.#stopBeacon?.()]);
  }

  protected takeSettings(settings: Settings): void {
    this.bot.takeSettings(settings);
    this.#parts.settingsChanged(settings);
  }

  /** The server has another port now. */
  protected followMove(overlayUrl: string): void {
    const { dataFolder } = this.options;
    const { log } = this.bot.surroundings;
    void this.#stopBeacon?.();
    this.#stopBeacon = startBeacon(dataFolder, overlayUrl);
    log('info', `The bot has moved to ${new URL(overlayUrl).origin}. Change any address that you typed in elsewhere.`);
    try {
      writeOverlayFile(dataFolder, overlayUrl);
    } catch (thrown) {
      // The old file finds the new address through the beacon.
      log('warning', messageOf(thrown));
    }
  }

  #play(effect: KnownEffect, event: BusEvent | undefined, script: string | undefined): void {
    // Whoever tries something wants to see each answer.
    const isTried = this.#isTest.getStore() || event?.source === 'terminal';
    if (!isTried && this.#repeats.absorbs(effect)) return;
    const isShown = !EFFECTS.get(effect.effect)?.isRoutine || this.#isTest.getStore();
    this.#parts.play(effect, event, (isUnsent) => isShown && this.options.show(effect, isUnsent), script);
  }
}
