import { AsyncLocalStorage } from 'node:async_hooks';
import { LiveOverlay } from '../features/alerts/queue/live-overlay.js';
import { Bot } from './bot.js';
import type { IconBoard } from '../features/canvas/icons/icon-board.js';
import { systemClock } from '../base/clock.js';
import type { Effect } from '../core/effects/effect.js';
import type { BusEvent, EventInput } from '../core/events/event.js';
import { Inbox } from '../core/events/inbox.js';
import type { Explanation } from '../core/handlers/explain.js';
import { ObsConnection } from '../features/obs/obs-connection.js';
import { durableSink } from '../core/runs/durable-sink.js';
import type { LoadReport } from '../core/scripts/script-loader.js';
import { API_PATH } from '../core/server/api/api.js';
import { openToken } from '../core/server/api/token.js';
import { writeOverlayFile } from '../features/alerts/overlay/overlay-file.js';
import { type RunningServer, type ServerOptions, startServer } from '../core/server/server.js';
import { obsMirrorOf } from '../features/obs/mirror.js';
import type { Settings } from '../core/runs/limits.js';
import { Caretaker } from '../core/store/caretaker.js';
import { openStore } from '../core/store/store.js';
import { addStudio, studioUrlOf } from '../tools/studio/routes.js';
import { Studio } from '../tools/studio/studio.js';
import { TwitchConnection } from '../features/twitch/twitch-connection.js';
import type { Log } from '../base/log.js';
import { logChanges, StatusBoard } from '../base/status-board.js';

export interface LiveOptions {
  readonly scriptsFolder: string;
  readonly dataFolder: string;
  readonly settings: Settings;
  /** Sees every effect. `isUnsent` marks what was meant for Twitch or OBS and does not go there. */
  show(effect: Effect, isUnsent: boolean): void;
}

/** A bot with Twitch and OBS as its sources, and with those and the overlay as its sink. */
export class LiveBot {
  readonly board = new StatusBoard();
  readonly overlay: LiveOverlay;
  /** Set while a test event is handled, and in any timer or callback that comes of it. */
  readonly #isTest = new AsyncLocalStorage<boolean>();
  readonly #log: Log = (level, text) => this.#show({ effect: 'log', level, text }, false);
  readonly #inbox = new Inbox(
    (event) => this.#isTest.run(false, () => this.#bot.emit(event)),
    (text) => this.#log('warning', text),
    undefined,
    (deliverSlice) => this.#isTest.run(false, () => this.#bot.surroundings.store.transactions.inGroup(deliverSlice)),
  );
  readonly #bot: Bot;
  readonly #twitch: TwitchConnection;
  readonly #obs: ObsConnection;
  readonly #caretaker: Caretaker;
  #server: RunningServer | undefined;
  #studio: Studio | undefined;

  constructor(private readonly options: LiveOptions) {
    const { scriptsFolder, dataFolder, settings } = options;
    const { channel } = settings.twitch;
    const clock = systemClock;
    const store = openStore(dataFolder);
    const { board } = this;
    const raise = (event: EventInput): void => this.#inbox.add(event);
    logChanges(board, this.#log);
    this.#caretaker = new Caretaker(store, clock, board);
    this.#twitch = new TwitchConnection({ channel, dataFolder, store, clock, board, log: this.#log, raise });
    this.overlay = new LiveOverlay({ scriptsFolder, store, settings, clock, board, log: this.#log });
    const sink = durableSink(store, (effect, event) => this.#play(effect, event));
    const outside = {
      reachesOutside: true,
      serverPort: () => this.#server?.port,
      queueState: () => this.overlay.queue.state,
    };
    this.#bot = new Bot({ scriptsFolder, store, settings, clock, random: Math.random, sink, ...outside });
    const mirror = obsMirrorOf(this.#bot.surroundings);
    this.#obs = new ObsConnection({ settings: settings.obs, mirror, clock, board, log: this.#log, raise });
  }

  get icons(): IconBoard {
    return this.#bot.icons;
  }

  get channel(): string | undefined {
    return this.#twitch.channel;
  }

  async serve(): Promise<Record<'studioUrl' | 'overlayUrl' | 'overlayPath' | 'apiUrl' | 'tokenPath', string>> {
    const { scriptsFolder, dataFolder, settings } = this.options;
    const api = { token: openToken(dataFolder), bot: this.#bot };
    const { port } = settings.server;
    const { queue } = this.overlay;
    const studio = (this.#studio = new Studio({ bot: this.#bot, board: this.board, queue }));
    const addRoutes: ServerOptions['addRoutes'] = (app) => addStudio(app, studio, api.token);
    this.#server = await startServer({ port, scriptsFolder, alerts: queue, api, icons: this.icons, addRoutes });
    this.overlay.start(this.#bot.bus);
    const { overlayUrl } = this.#server;
    const overlayPath = writeOverlayFile(dataFolder, overlayUrl);
    const studioUrl = studioUrlOf(overlayUrl, api.token);
    return {
      studioUrl,
      overlayUrl,
      overlayPath,
      apiUrl: new URL(API_PATH, overlayUrl).href,
      tokenPath: api.token.path,
    };
  }

  /** Loads the scripts, reloads them as they are saved, and joins the channel without waiting for Twitch. */
  async goLive(): Promise<LoadReport> {
    // First, so that what a script says as it loads is held for the channel.
    this.#twitch.start();
    this.#obs.start();
    const { drawings } = this.overlay.queue;
    const report = this.#bot.load();
    for (const [image, { icon, args }] of drawings) this.asTest(() => this.icons.takeSnapshot(icon, args, image));
    await this.#bot.watch();
    void this.#caretaker.start();
    return report;
  }

  /** Handles an event in the usual way, except that nothing which comes of it reaches Twitch. */
  test(event: EventInput): void {
    this.#isTest.run(true, () => this.#bot.emit(event));
    for (const reason of this.#bot.explainSilence()) this.#log('info', reason);
  }

  /** Nothing that comes of the action reaches Twitch. */
  asTest(action: () => void): void {
    this.#isTest.run(true, action);
  }

  explain(text: string): Explanation[] {
    return this.#bot.explain(text);
  }

  async close(): Promise<void> {
    const twitchClosed = this.#twitch.close();
    this.#obs.close();
    this.#caretaker.close();
    this.#inbox.close();
    this.overlay.close();
    await Promise.all([twitchClosed, this.#studio?.close(), this.#bot.close(), this.#server?.close()]);
  }

  #show(effect: Effect, isUnsent: boolean): void {
    this.options.show(effect, isUnsent);
    this.#studio?.feeds.live.addEffect(effect, isUnsent);
  }

  #play(effect: Effect, event: BusEvent | undefined): void {
    switch (effect.effect) {
      case 'chat':
      case 'whisper':
      case 'announcement':
      case 'timeout':
      case 'ban':
      case 'unban':
      case 'delete':
      case 'clear':
      case 'shoutout': {
        const isSent = !this.#isTest.getStore() && this.#twitch.send(effect);
        return this.#show(effect, !isSent);
      }
      case 'alert':
      case 'speech':
      case 'queue':
      case 'sound':
      case 'image':
      case 'text':
        this.#show(effect, false);
        return this.overlay.play(effect, event);
      case 'icon':
        this.overlay.noteSnapshot(effect);
        // A gauge may be updated every second, which would bury the rest.
        return this.#isTest.getStore() ? this.#show(effect, false) : undefined;
      case 'obs':
        return this.#show(effect, !this.#obs.send(effect));
      default:
        return this.#show(effect, false);
    }
  }
}
